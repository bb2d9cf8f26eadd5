#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "checkers/sets/scanner.h"
#include "checkers/sets/term.h"

namespace nerode::sets {

/// Decides where a run of letters is several names, as in `wcw^R` or `a^nb^n`. A run stays whole unless the
/// rest of the text gives a reason to split it.
class NameSplitter {
 public:
  /// All arguments must outlive it.
  NameSplitter(const Scanner& scanner, const Alphabet& alphabet, const std::vector<Variable>& variables);

  [[nodiscard]] std::optional<std::uint32_t> variable(std::string_view name) const;
  [[nodiscard]] bool is_variable(std::string_view name, Type type) const;
  /// How often the text has it as a whole run.
  [[nodiscard]] std::size_t mentions(std::string_view name) const;

  /// Symbols and word variables. Just the run if it does not split.
  [[nodiscard]] std::vector<std::string_view> word_names(std::string_view run) const;
  /// Number variables that are multiplied. Just the run if it does not split.
  [[nodiscard]] std::vector<std::string_view> number_names(std::string_view run) const;
  /// The part of the run that is an exponent without brackets. `raised` says that a `^` follows the run.
  [[nodiscard]] std::string_view exponent_name(std::string_view run, bool raised) const;

  /// Whether it is one of the letters that textbooks keep for words.
  [[nodiscard]] static bool is_usual_word_name(std::string_view name);

 private:
  [[nodiscard]] std::optional<std::vector<std::string_view>> split(std::string_view run, Type type,
                                                                   bool guessing) const;

  const Alphabet& alphabet_;
  const std::vector<Variable>& variables_;
  std::map<std::string, std::size_t, std::less<>> mentions_;
};

}  // namespace nerode::sets
