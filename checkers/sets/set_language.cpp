#include "checkers/sets/set_language.h"

#include "checkers/sets/membership.h"
#include "checkers/sets/parser.h"
#include "checkers/sets/phrases.h"
#include "checkers/sets/run_matcher.h"
#include "checkers/sets/set_sampler.h"
#include "checkers/sets/set_slicer.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"

namespace nerode {
namespace {

class SetLanguage : public Language, public RunLanguage {
 public:
  explicit SetLanguage(sets::SetDefinition set) : set_(std::move(set)) {}

  bool contains(WordView word, Budget& budget) const override { return sets::is_member(set_, word, budget); }

  bool contains_runs(const RunWord& word, Budget& budget) const override {
    return sets::is_member(set_, word, budget);
  }

  std::unique_ptr<Slicer> slicer(SliceStore& store, std::uint32_t /*symbols*/,
                                 Budget& /*budget*/) const override {
    return sets::set_slicer(set_, *this, store);
  }

  std::unique_ptr<Sampler> sampler(Budget& /*budget*/) const override { return sets::set_sampler(set_); }

 private:
  sets::SetDefinition set_;
};

/// A search for numbers that never ends is better reported now than as undecided answers later. It shows on
/// the shortest words already.
void check_decidable(const Language& language, const Alphabet& alphabet) {
  constexpr std::size_t kWords = 40;
  constexpr std::size_t kLongest = 8;
  std::vector<Word> words(1);
  for (std::size_t i = 0; i < words.size(); ++i) {
    const Word word = words[i];
    if (!within_budget(kSetMembershipBudget,
                       [&](Budget& budget) { return language.contains(word, budget); })) {
      fail({}, say::kSetUndecidable(alphabet.show(word)));
    }
    for (Symbol symbol = 0; symbol < alphabet.size() && words.size() < kWords && word.size() < kLongest;
         ++symbol) {
      words.emplace_back(word).push_back(symbol);
    }
  }
}

}  // namespace

LanguagePtr read_set(std::string_view text, const Alphabet& alphabet, const Conventions& conventions,
                     std::vector<Diagnostic>& warnings) {
  if (alphabet.size() == 0) fail({}, say::kSetNeedsAlphabet());
  sets::Parser parser(text, alphabet, conventions.find("plus"));
  auto language = std::make_shared<SetLanguage>(parser.read_set());
  check_decidable(*language, alphabet);
  append(warnings, parser.warnings());
  return language;
}

}  // namespace nerode
