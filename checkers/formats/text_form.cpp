#include "checkers/formats/text_form.h"

#include <array>

#include "checkers/formats/cursor.h"
#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

constexpr std::array<std::string_view, 2> kCommonKeys{"type", "alphabet"};

std::size_t arrow_size(std::string_view text) {
  for (const std::string_view arrow : kRuleArrows) {
    if (text.starts_with(arrow)) return arrow.size();
  }
  return 0;
}

bool is_comment_line(std::string_view line, std::size_t line_count) {
  line = trim(line);
  // The fence of a code block, copied from Markdown.
  if (line.starts_with("```") && line.find('`', 3) == std::string_view::npos) return true;
  // A lone "#" is an empty comment, unless it is all there is and so must be a symbol.
  return line == "#" ? line_count > 1 : line.starts_with('#') && is_space(line.substr(1));
}

/// The size of the quoted text at the start, with both quotes.
std::size_t quoted_size(std::string_view text, Position position) {
  const char quote = text.front();
  if (text.starts_with(std::string(3, quote))) return 3;
  const std::size_t close = text.find(quote, 1);
  if (close == std::string_view::npos) fail(position, say::kUnclosedQuote(std::string(1, quote)));
  return close + 1;
}

std::vector<Atom> scan_line(std::string_view line, std::uint32_t number, const PrimeTest& is_prime) {
  std::vector<Atom> atoms;
  Cursor cursor(line, {number, 1});
  bool after_space = true;
  while (!cursor.rest().empty() && !cursor.rest().starts_with("//")) {
    const std::string_view rest = cursor.rest();
    const std::string_view before(line.data(), line.size() - rest.size());
    const bool is_gap = is_space(rest);
    const Position position = cursor.position();
    if (rest[0] == '"' || (rest[0] == '\'' && !is_prime(before, rest.substr(1)))) {
      const std::string_view quoted = cursor.take(quoted_size(rest, position));
      atoms.push_back({quoted.substr(1, quoted.size() - 2), position, Atom::Type::kQuoted, after_space});
    } else if (const std::size_t arrow = arrow_size(rest)) {
      atoms.push_back({cursor.take(arrow), position, Atom::Type::kArrow, after_space});
    } else if (is_gap) {
      cursor.take_character();
    } else {
      atoms.push_back({cursor.take_character(), position, Atom::Type::kCharacter, after_space});
    }
    after_space = is_gap;
  }
  return atoms;
}

/// The number of atoms before the colon of something shaped like `key:`, or 0.
std::size_t key_length(Atoms line) {
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i].is(":")) return i;
    if (!line[i].is_character() || !(is_letter(line[i].text) || line[i].is("_"))) return 0;
  }
  return 0;
}

void add_header(TextForm& form, const std::string& key, Position position, Atoms value) {
  auto header = std::ranges::find(form.headers, key, &Header::key);
  if (header == form.headers.end()) header = form.headers.insert(header, {key, position});
  const std::size_t first = header->value.size();
  append(header->value, value);
  if (!value.empty()) header->value[first].after_space = true;
}

/// The key of the header that starts here, or nothing.
std::string key_at(Atoms line, std::span<const std::string_view> keys) {
  constexpr std::size_t kLongestKey = 32;
  const std::string key =
      lowercase(spell(line.first(key_length(line.first(std::min(line.size(), kLongestKey))))));
  return has(keys, key) || has(kCommonKeys, key) ? key : std::string();
}

/// A header's value ends where the next header starts, or at a semicolon that a move or rule follows.
std::size_t value_length(Atoms rest, std::span<const std::string_view> keys) {
  std::size_t after_semicolon = 0;
  for (std::size_t i = 1; i < rest.size(); ++i) {
    if (rest[i].is_arrow()) return after_semicolon > 0 ? after_semicolon : rest.size();
    if (rest[i - 1].is(";")) after_semicolon = i;
    const bool apart = rest[i].after_space || rest[i - 1].is(";") || rest[i - 1].is(",");
    if (apart && !key_at(rest.subspan(i), keys).empty()) return i;
  }
  return rest.size();
}

/// A semicolon that stands by itself is a symbol.
Atoms without_terminator(Atoms value) {
  const bool ends = value.size() > 1 && (value.back().is(";") || value.back().is(",")) &&
                    !value.back().after_space && !value[value.size() - 2].is(",");
  return ends ? value.first(value.size() - 1) : value;
}

/// Takes the headers from the start of a line, and returns the number of their atoms.
std::size_t take_headers(Atoms line, std::span<const std::string_view> keys, TextForm& form) {
  Atoms rest = line;
  for (std::string key = key_at(rest, keys); !key.empty(); key = key_at(rest, keys)) {
    const Atoms after_colon = rest.subspan(key_length(rest) + 1);
    const std::size_t length = value_length(after_colon, keys);
    add_header(form, key, rest.front().position, without_terminator(after_colon.first(length)));
    rest = after_colon.subspan(length);
  }
  return line.size() - rest.size();
}

}  // namespace

const Header* TextForm::header(std::string_view key) const {
  const auto found = std::ranges::find(headers, key, &Header::key);
  return found == headers.end() ? nullptr : &*found;
}

std::optional<Reading::Declared> TextForm::declared(const ConventionInfo& convention) const {
  const Header* found = header(convention.key);
  if (found == nullptr) return std::nullopt;
  return Reading::Declared{lowercase(spell(found->value)), found->position};
}

bool follows_name(std::string_view before, std::string_view /*after*/) {
  const std::string_view last = last_character(before);
  if (last != "'") return is_letter_or_digit(last) || last == "}";
  // The apostrophes in a row may be primes, as in S'', or a quote that closes before the next, as in 'a''b'.
  constexpr std::size_t kMostPrimes = 8;
  std::size_t primes = 0;
  for (; before.ends_with('\'') && primes < kMostPrimes; ++primes) before.remove_suffix(1);
  const std::string_view name = last_character(before);
  before.remove_suffix(name.size());
  return (is_letter_or_digit(name) || name == "}") && !before.ends_with('\'');
}

TextForm scan_text_form(std::string_view text, std::span<const std::string_view> keys,
                        const PrimeTest& is_prime) {
  TextForm form;
  const std::vector<std::string_view> lines = split_lines(text);
  for (std::uint32_t i = 0; i < lines.size(); ++i) {
    if (is_comment_line(lines[i], lines.size())) continue;
    std::vector<Atom> atoms = scan_line(lines[i], i + 1, is_prime);
    atoms.erase(atoms.begin(), atoms.begin() + static_cast<std::ptrdiff_t>(take_headers(atoms, keys, form)));
    if (!atoms.empty()) form.lines.push_back(std::move(atoms));
  }
  return form;
}

std::optional<Reading::Declared> peek_header(std::string_view text, std::string_view key) {
  std::uint32_t number = 0;
  for (const std::string_view line : split_lines(text)) {
    ++number;
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos || arrow_size(line.substr(colon)) > 0) continue;
    if (lowercase(trim(line.substr(0, colon))) != key) continue;
    std::string_view value = line.substr(colon + 1);
    value = value.substr(0, value.find("//"));
    if (key == "type") value = value.substr(0, value.find(';'));
    return Reading::Declared{lowercase(trim(value)), {number, 1}};
  }
  return std::nullopt;
}

bool starts_with_arrow(std::string_view text) {
  return arrow_size(text) > 0;
}

bool contains_arrow(std::string_view text) {
  for (std::string_view line : split_lines(text)) {
    if (is_comment_line(line, 2)) continue;
    line = line.substr(0, line.find("//"));
    for (std::size_t at = 0; at < line.size(); ++at) {
      const bool quoted = at > 0 && (line[at - 1] == '"' || line[at - 1] == '\'') &&
                          !follows_name(line.substr(0, at - 1), {});
      if (!quoted && arrow_size(line.substr(at)) > 0) return true;
    }
  }
  return false;
}

std::string spell(Atoms atoms) {
  std::string text;
  for (const Atom& atom : atoms) {
    if (atom.after_space && !text.empty()) text += ' ';
    text += atom.is_quoted() ? '\'' + std::string(atom.text) + '\'' : std::string(atom.text);
  }
  return text;
}

Position end_of(Atoms atoms) {
  const Atom& last = atoms.back();
  const std::size_t width = character_count(last.text) + (last.is_quoted() ? 2 : 0);
  return {last.position.line, last.position.column + static_cast<std::uint32_t>(width)};
}

void reject_unknown_header(Atoms line, std::span<const std::string_view> keys) {
  const std::size_t length = key_length(line);
  if (length == 0) return;
  std::vector<std::string> known(keys.begin(), keys.end());
  known.insert(known.end(), kCommonKeys.begin(), kCommonKeys.end());
  const std::string key = abbreviated(spell(line.first(length)));
  fail(line.front().position, say::kUnknownHeader(key).followed_by(suggestion(key, known)));
}

}  // namespace nerode
