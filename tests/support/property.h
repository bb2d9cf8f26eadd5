#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "checkers/words/word.h"

/// RapidCheck properties without RapidCheck's headers, which are slow to compile and to lint.
namespace nerode::testing {

/// The random values of one case. RapidCheck generates them and shrinks them towards the lower bounds.
class Draw {
 public:
  /// From 0 to `bound` - 1.
  std::uint32_t below(std::uint32_t bound);
  /// Both ends included.
  std::uint32_t between(std::uint32_t least, std::uint32_t most) { return least + below(most - least + 1); }
  bool one_in(std::uint32_t odds) { return below(odds) == odds - 1; }
  Word word(std::uint32_t symbols, std::uint32_t longest) {
    return word_of_length(symbols, between(0, longest));
  }
  Word word_of_length(std::uint32_t symbols, std::uint32_t length);
  template <class Options>
  const auto& pick(const Options& options) {
    return options[below(static_cast<std::uint32_t>(options.size()))];
  }

  /// Shown if this is the case that fails in the end.
  void log(const std::string& text) { log_ += text + '\n'; }
  [[nodiscard]] const std::string& logged() const { return log_; }

 private:
  std::string log_;
};

/// Fails the current test with the smallest case for which `holds` is false or throws.
/// The seed is fixed, so every run tries the same cases.
void check_property(int cases, const std::function<bool(Draw&)>& holds);

/// All words up to a length, by length and then alphabet order.
[[nodiscard]] std::vector<Word> words_up_to(std::uint32_t longest, std::uint32_t symbols);

}  // namespace nerode::testing
