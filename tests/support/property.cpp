#include "tests/support/property.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

namespace nerode::testing {

std::uint32_t Draw::below(std::uint32_t bound) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::uint32_t>(0, bound));
}

Word Draw::word_of_length(std::uint32_t symbols, std::uint32_t length) {
  Word drawn(length);
  for (Symbol& symbol : drawn) symbol = below(symbols);
  return drawn;
}

void check_property(int cases, const std::function<bool(Draw&)>& holds) {
  const auto property = [&] {
    Draw draw;
    if (!holds(draw)) RC_FAIL(draw.logged());
  };
  rc::detail::TestParams parameters;
  parameters.seed = 1959;
  parameters.maxSuccess = cases;
  rc::detail::TestListenerAdapter silence;
  const rc::detail::TestResult result =
      rc::detail::checkProperty(rc::detail::toProperty(property), {}, parameters, silence, {});
  if (result.is<rc::detail::SuccessResult>()) return;
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  ADD_FAILURE() << report.str();
}

std::vector<Word> words_up_to(std::uint32_t longest, std::uint32_t symbols) {
  std::vector<Word> words{{}};
  for (std::size_t next = 0; next < words.size() && words[next].size() < longest; ++next) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      words.push_back(words[next]);
      words.back().push_back(symbol);
    }
  }
  return words;
}

}  // namespace nerode::testing
