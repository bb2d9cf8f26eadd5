#include "host/system/names.h"

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode::host {
namespace {

std::string without_dots(std::string name) {
  std::erase(name, '.');
  return name;
}

bool ends_in(std::string_view name, std::string_view id) {
  if (!name.ends_with(id)) return false;
  return !is_digit(id) || !is_digit(last_character(name.substr(0, name.size() - id.size())));
}

/// An extension has a letter, so that `1.2` has none.
std::string_view without_extension(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  if (dot == kNowhere || dot == 0 || !is_letter(name.substr(dot + 1))) return name;
  return name.substr(0, dot);
}

/// Strips the `-1` of Canvas, or the ` (2)` of ILIAS and of browsers.
std::string_view without_counter(std::string_view stem) {
  const bool bracketed = stem.ends_with(')');
  const std::string_view inner = stem.substr(0, stem.size() - (bracketed ? 1 : 0));
  const std::size_t before = inner.find_last_not_of("0123456789");
  if (before == kNowhere || before + 1 == inner.size() || inner[before] != (bracketed ? '(' : '-'))
    return stem;
  return trim(inner.substr(0, before));
}

}  // namespace

std::string comparable_name(std::string_view name) {
  const std::string lower = lowercase(name);
  std::string kept;
  bool separated = false;
  for (const std::string_view character : characters(lower)) {
    const bool counts = is_letter_or_digit(character);
    if (counts && separated && is_digit(character) && is_digit(last_character(kept))) kept += '.';
    if (counts) kept += character;
    separated = !counts;
  }
  return kept;
}

std::optional<std::size_t> problem_named(std::string_view name, const std::vector<std::string>& ids) {
  const std::string given = comparable_name(name);
  std::optional<std::size_t> best;
  // Longer first; and of two that differ only in a separator between numbers, the one that has it right.
  std::pair<std::size_t, bool> best_rank;
  for (std::size_t i = 0; i < ids.size(); ++i) {
    const std::string id = comparable_name(ids[i]);
    const bool exact = ends_in(given, id);
    const bool loose =
        has(id, '.') ? ends_in(without_dots(given), without_dots(id)) : without_dots(given) == id;
    const std::pair rank(without_dots(id).size(), exact);
    if ((exact || loose) && rank > best_rank) {
      best = i;
      best_rank = rank;
    }
  }
  return best;
}

std::optional<std::size_t> problem_of_file(std::string_view path, const std::vector<std::string>& ids) {
  const std::vector<std::string_view> parts = split(path, '/');
  const auto named_exactly = [&](std::string_view name) -> std::optional<std::size_t> {
    const auto found = std::ranges::find(ids, comparable_name(name), comparable_name);
    return found == ids.end() ? std::nullopt : std::optional<std::size_t>(found - ids.begin());
  };
  if (const auto whole = named_exactly(parts.back())) return whole;

  const auto length = [&](std::optional<std::size_t> id) {
    return id ? comparable_name(ids[*id]).size() : 0;
  };
  std::string_view stem = parts.back();
  // Twice, for the `.jff.txt` of a system that hides extensions.
  for (int extension = 0; extension < 2; ++extension) {
    stem = without_extension(stem);
    const auto as_is = problem_named(stem, ids);
    const auto uncounted = problem_named(without_counter(stem), ids);
    // A number in brackets is a counter for sure; after a hyphen it may be part of the id.
    if (uncounted && (stem.ends_with(')') || length(uncounted) > length(as_is))) return uncounted;
    if (as_is) return as_is;
  }
  return parts.size() > 1 ? named_exactly(parts[parts.size() - 2]) : std::nullopt;
}

bool is_litter(std::string_view path) {
  constexpr std::array<std::string_view, 3> kLitter{"__macosx", "thumbs.db", "desktop.ini"};
  return std::ranges::any_of(split(path, '/'), [&](std::string_view part) {
    const bool hidden = part.starts_with('.') && part != "." && part != "..";
    return hidden || part.ends_with('~') || part.starts_with("~$") || has(kLitter, lowercase(part));
  });
}

bool leaves_its_folder(std::string_view path) {
  const std::vector<std::string_view> parts = split(path, '/');
  return parts.size() > 1 && std::ranges::any_of(parts, [](std::string_view part) {
           return part.empty() || part == ".." || (part.size() == 2 && part.ends_with(':'));
         });
}

}  // namespace nerode::host
