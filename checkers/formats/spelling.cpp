#include "checkers/formats/spelling.h"

#include <algorithm>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

/// Leaves room below the limit on names for what a construction appends.
constexpr std::size_t kLongestMadeName = 60;

/// Readers take Λ for ε, and Σ for any symbol.
bool is_name_character(std::string_view character) {
  if (names_empty_word(character) || character == "Λ" || character == "Σ") return false;
  return is_letter_or_digit(character) || character.starts_with('_') || subscript_digit(character);
}

bool is_safe_in_quotes(std::string_view name) {
  const auto is_safe = [](std::string_view character) {
    return is_name_character(character) || character == "∅" || character == "✓" ||
           (character.size() == 1 && has(std::string_view(" {}[](),.+*#=|'-"), character.front()));
  };
  return !trim(name).empty() && name.size() <= limits::kNameBytes && !names_empty_word(name) &&
         std::ranges::all_of(characters(name), is_safe);
}

}  // namespace

bool is_plain_name(std::string_view name) {
  constexpr std::size_t kMostPrimes = 3;
  const std::string_view stem = name.substr(0, name.find_last_not_of('\'') + 1);
  const std::size_t primes = name.size() - stem.size();
  return is_letter_or_digit(stem) && name.size() <= limits::kNameBytes && !names_empty_word(name) &&
         primes <= kMostPrimes && (primes == 0 || is_letter_or_digit(last_character(stem))) &&
         std::ranges::all_of(characters(stem), is_name_character);
}

std::string plain_name(std::string_view name) {
  std::string plain;
  bool apart = false;
  for (const std::string_view character : characters(name)) {
    const bool counts = is_name_character(character) && is_letter_or_digit(character);
    if (counts && plain.size() < kLongestMadeName) plain.append(apart ? "_" : "").append(character);
    apart = !counts && !plain.empty();
  }
  return names_empty_word(plain) ? plain + "_1" : plain;
}

std::string fresh_name(const std::string& wanted, NameTable& taken) {
  std::string name = wanted;
  if (taken.contains(name) && is_plain_name(wanted + '\'')) name = wanted + '\'';
  const std::string stem = wanted.substr(0, wanted.find_last_not_of('\'') + 1) + '_';
  // Past the first few numbers, the table's size is one that is most likely free.
  constexpr std::uint32_t kLowNumbers = 30;
  for (std::uint32_t number = 1; taken.contains(name); ++number) {
    name = stem + std::to_string(number <= kLowNumbers ? number : number + taken.size());
  }
  taken.add(name);
  return name;
}

std::vector<std::string> distinct_names(const std::vector<std::string>& names, NameTable taken,
                                        const std::function<bool(std::string_view)>& fits,
                                        const std::function<std::string(std::string_view)>& substitute) {
  std::vector<std::string> result(names.size());
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (fits(names[i]) && !taken.contains(names[i])) result[i] = fresh_name(names[i], taken);
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (result[i].empty()) result[i] = fresh_name(substitute(names[i]), taken);
  }
  return result;
}

std::vector<std::string> spell_states(const std::vector<std::string>& names, const NameTable& reserved) {
  std::vector<std::string> spelled = distinct_names(names, reserved, is_safe_in_quotes, [](auto name) {
    const std::string plain = plain_name(name);
    return plain.empty() ? "q" : plain;
  });
  for (std::string& name : spelled) {
    if (!is_plain_name(name)) name.insert(0, 1, '"').push_back('"');
  }
  return spelled;
}

std::string spell_symbol(std::string_view name, std::string_view plain_signs) {
  if ((is_plain_name(name) && !name.ends_with('\'')) || (name.size() == 1 && has(plain_signs, name.front())))
    return std::string(name);
  const char quote = has(name, '\'') ? '"' : '\'';
  if (has(name, quote) || std::ranges::any_of(characters(name), is_control))
    fail({}, say::kSymbolUnwritable(abbreviated(name)));
  return quote + std::string(name) + quote;
}

std::string spell_empty_word(const Alphabet& alphabet) {
  return alphabet.contains("ε") ? "''" : "ε";
}

std::string opening_lines(std::string_view type, const Alphabet& alphabet, Headers headers) {
  if (headers == Headers::kOmitted) return {};
  std::vector<std::string> symbols;
  for (const std::string& name : alphabet.names()) symbols.push_back(spell_symbol(name));
  return header_line("type", {std::string(type)}) + (symbols.empty() ? "" : header_line("alphabet", symbols));
}

std::string header_line(std::string_view key, const std::vector<std::string>& values) {
  return std::string(key) + (values.empty() ? ":" : ": ") + join(values, " ") + '\n';
}

}  // namespace nerode
