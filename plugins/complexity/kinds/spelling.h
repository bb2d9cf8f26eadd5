#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

/// Takes the typesetting out of a written solution.
namespace nerode::complexity {

/// The same for `v1`, `V_1` and `v₁`.
[[nodiscard]] inline std::string plain_name(std::string_view name) {
  std::string plain;
  for (const std::string_view character : characters(name)) {
    const char32_t code = code_point(character);
    if (character != "_")
      plain += code >= U'₀' && code <= U'₉' ? std::to_string(code - U'₀') : lowercase(character);
  }
  return plain;
}

/// Puts plain signs in the place of LaTeX, padded so that what follows keeps its column.
[[nodiscard]] inline std::string without_latex(std::string_view text) {
  using Spelling = std::pair<std::string_view, std::string_view>;
  // A command stands before those that it starts with.
  constexpr auto kSpellings = std::to_array<Spelling>(
      {{"$", ""},        {"\\{", "{"},         {"\\}", "}"},      {"\\(", ""},           {"\\)", ""},
       {"\\[", ""},      {"\\]", ""},          {"\\,", ""},       {"\\;", ""},           {"\\ ", ""},
       {"\\\\", ";"},    {"\\quad", ""},       {"\\left", ""},    {"\\rightarrow", "→"}, {"\\right", ""},
       {"\\top", "⊤"},   {"\\to", "→"},        {"\\bot", "⊥"},    {"\\mapsto", "↦"},     {"\\neg", "¬"},
       {"\\lnot", "¬"},  {"\\overline", "¬"},  {"\\bar", "¬"},    {"\\land", "∧"},       {"\\wedge", "∧"},
       {"\\cup", "∪"},   {"\\emptyset", "∅"},  {"\\langle", "("}, {"\\rangle", ")"},     {"\\text", ""},
       {"\\mathrm", ""}, {"\\varnothing", "∅"}});
  constexpr std::size_t kLongestIndex = 12;
  std::string plain;
  while (!text.empty()) {
    const auto* found = std::ranges::find_if(
        kSpellings, [&](const Spelling& spelling) { return text.starts_with(spelling.first); });
    const std::size_t close =
        text.starts_with("_{") ? text.substr(0, kLongestIndex).find('}') : std::string::npos;
    std::size_t taken = 1;
    if (found != kSpellings.end()) {
      taken = found->first.size();
      plain.append(taken - (found->second.empty() ? 0 : 1), ' ').append(found->second);
    } else if (close != std::string::npos) {
      taken = close + 1;
      plain.append("_").append(text.substr(2, close - 2)).append("  ");
    } else {
      plain += text.front();
    }
    text.remove_prefix(taken);
  }
  return plain;
}

}  // namespace nerode::complexity
