#include "checkers/sets/names.h"

#include <algorithm>

#include "checkers/text/unicode.h"
#include "checkers/words/segment.h"

namespace nerode::sets {
namespace {

/// A letter with its subscript or primes, as in `w`, `n_1` or `w'`.
std::string_view first_short_name(std::string_view run) {
  std::size_t size = first_character(run).size();
  if (run.substr(size).starts_with('_')) size += 1 + first_character(run.substr(size + 1)).size();
  while (run.substr(size).starts_with('\'')) ++size;
  return run.substr(0, size);
}

bool is_numbered_letter(std::string_view run) {
  return run.size() == 2 && is_letter(run) && is_digit(run.substr(1));
}

}  // namespace

NameSplitter::NameSplitter(const Scanner& scanner, const Alphabet& alphabet,
                           const std::vector<Variable>& variables)
    : alphabet_(alphabet), variables_(variables) {
  for (std::size_t offset = 0; offset < scanner.text().size();) {
    const std::string_view name = scanner.name_at(offset);
    if (!name.empty()) ++mentions_[std::string(name)];
    offset +=
        name.empty() ? first_character(std::string_view(scanner.text()).substr(offset)).size() : name.size();
  }
}

std::optional<std::uint32_t> NameSplitter::variable(std::string_view name) const {
  const auto found = std::ranges::find(variables_, name, &Variable::name);
  if (found == variables_.end()) return std::nullopt;
  return static_cast<std::uint32_t>(found - variables_.begin());
}

bool NameSplitter::is_variable(std::string_view name, Type type) const {
  const std::optional<std::uint32_t> index = variable(name);
  return index && variables_[*index].type == type;
}

std::size_t NameSplitter::mentions(std::string_view name) const {
  const auto found = mentions_.find(name);
  return found == mentions_.end() ? 0 : found->second;
}

bool NameSplitter::is_usual_word_name(std::string_view name) {
  return !name.empty() && name.front() >= 'u' && name.front() <= 'z';
}

std::optional<std::vector<std::string_view>> NameSplitter::split(std::string_view run, Type type,
                                                                 bool guessing) const {
  NameTable names = type == Type::kWord ? alphabet_.table() : NameTable();
  for (const Variable& known : variables_) {
    if (known.type == type) names.add(known.name);
  }
  for (std::string_view rest = run; !rest.empty(); rest.remove_prefix(first_character(rest).size())) {
    const std::string_view name = first_short_name(rest);
    if (!is_letter(name) || variable(name) || (type == Type::kNumber && alphabet_.contains(name))) continue;
    if (mentions(name) > 0 || (guessing && is_usual_word_name(name))) names.add(name);
  }
  Segmentation split = segment(run, names);
  const bool explained =
      std::ranges::all_of(split.parts, [&](std::string_view part) { return names.contains(part); });
  if (!explained || split.ambiguous()) return std::nullopt;
  return std::move(split.parts);
}

std::vector<std::string_view> NameSplitter::word_names(std::string_view run) const {
  if (variable(run) || (is_numbered_letter(run) && mentions(run) > 1)) return {run};
  // A variable that occurs only once says nothing, so `ww` can hardly be meant as one.
  const bool guessing = mentions(run) <= 1 && !is_numbered_letter(run);
  return split(run, Type::kWord, guessing).value_or(std::vector{run});
}

std::vector<std::string_view> NameSplitter::number_names(std::string_view run) const {
  if (variable(run)) return {run};
  if (auto parts = split(run, Type::kNumber, false)) return std::move(*parts);
  // Beside an `n`, a lone `nk` is a multiple of it, and no number of its own.
  std::vector<std::string_view> letters = characters(run);
  const auto may_be_number = [&](std::string_view letter) {
    return is_letter(letter) && !alphabet_.contains(letter);
  };
  const auto is_mentioned = [&](std::string_view letter) { return mentions(letter) > 0; };
  if (letters.size() == 2 && mentions(run) == 1 && std::ranges::all_of(letters, may_be_number) &&
      std::ranges::any_of(letters, is_mentioned)) {
    return letters;
  }
  return {run};
}

std::string_view NameSplitter::exponent_name(std::string_view run, bool raised) const {
  const std::string_view first = first_short_name(run);
  if (first == run || (variable(run) && !raised)) return run;
  if (raised) return first;
  const std::string_view rest = run.substr(first.size());
  if (!split(rest, Type::kWord, true)) return run;
  const bool first_is_known = variable(first) || mentions(first) > 0;
  return first_is_known || (mentions(run) <= 1 && !is_numbered_letter(run)) ? first : run;
}

}  // namespace nerode::sets
