#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

/// Takes the typesetting out of a written solution.
namespace nerode::complexity {

/// The same for `v1`, `V_1` and `v₁`.
[[nodiscard]] inline std::string plain_name(std::string_view name) {
  std::string plain;
  for (const std::string_view character : characters(name)) {
    if (const auto digit = subscript_digit(character)) {
      plain += *digit;
    } else if (character != "_") {
      plain += lowercase(character);
    }
  }
  return plain;
}

/// A command stands before those that it starts with.
[[nodiscard]] inline std::vector<Respelling> latex_in_certificates() {
  std::vector<Respelling> all = respellings_of("→ ↦ ⊤ ⊥ ¬ ∧ ∪ ∅");
  std::erase_if(all, [](const Respelling& one) { return !one.typed.starts_with('\\'); });
  all.insert(all.end(), {{"\\{", "{"},
                         {"\\}", "}"},
                         {"\\\\", ";"},
                         {"\\overline", "¬"},
                         {"\\bar", "¬"},
                         {"\\langle", "("},
                         {"\\rangle", ")"}});
  for (const std::string_view layout : {"$", "\\(", "\\)", "\\[", "\\]", "\\,", "\\;", "\\ ", "\\quad",
                                        "\\left", "\\right", "\\text", "\\mathrm"})
    all.push_back({layout, ""});
  return all;
}

/// Puts plain signs in the place of LaTeX, padded so that what follows keeps its column.
[[nodiscard]] inline std::string without_latex(std::string_view text) {
  static const std::vector<Respelling> spellings = latex_in_certificates();
  constexpr std::size_t kLongestIndex = 12;
  std::string plain;
  while (!text.empty()) {
    const bool may_be_latex = text.starts_with('\\') || text.starts_with('$');
    const auto found =
        !may_be_latex ? spellings.end() : std::ranges::find_if(spellings, [&](const Respelling& one) {
          return text.starts_with(one.typed);
        });
    const std::size_t close =
        text.starts_with("_{") ? text.substr(0, kLongestIndex).find('}') : std::string::npos;
    std::size_t taken = 1;
    if (found != spellings.end()) {
      taken = found->typed.size();
      plain.append(taken - (found->meant.empty() ? 0 : 1), ' ').append(found->meant);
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
