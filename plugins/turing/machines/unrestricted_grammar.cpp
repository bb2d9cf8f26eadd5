#include "plugins/turing/machines/unrestricted_grammar.h"

#include <algorithm>

#include "checkers/support/index.h"
#include "checkers/words/slice_store.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/theory/budgets.h"

namespace nerode::turing {
namespace {

class GrammarSlicer : public Slicer {
 public:
  GrammarSlicer(const Grammar& grammar, const std::optional<Weights>& weights, SliceStore& store)
      : search_(grammar, weights.value_or(Weights(grammar.variables.size(), true))),
        monotone_(weights.has_value()),
        store_(store) {}

  Slice next(Budget& budget) override {
    // Without weights to go by, only a grammar with finitely many forms can be listed.
    const auto derive = [&](Budget& share) { search_.derive_up_to(monotone_ ? length_ : UINT32_MAX, share); };
    const std::uint64_t before = budget.left();
    if (!budget.attempt(kDerivationSearchBudget - spent_, derive)) throw OutOfBudget();
    spent_ += before - budget.left();
    Slice slice = kNoWords;
    for (const Word& word : search_.words_of_length(length_++)) {
      slice = store_.unite(slice, store_.of_word(word, budget), budget);
    }
    return slice;
  }

 private:
  FormSearch search_;
  bool monotone_;
  SliceStore& store_;
  std::uint32_t length_ = 0;
  std::uint64_t spent_ = 0;
};

}  // namespace

UnrestrictedGrammar::UnrestrictedGrammar(Alphabet alphabet, Grammar grammar)
    : Machine(std::move(alphabet)), grammar_(std::move(grammar)), weights_(monotone_weights(grammar_)) {}

UnrestrictedGrammar::Derivability UnrestrictedGrammar::search_for(WordView word, Budget& budget) const {
  const auto search_by = [&](const Weights& weights, std::uint32_t heaviest, std::uint64_t work) {
    FormSearch search(grammar_, weights);
    const bool ended = budget.attempt(std::min(work, kDerivationSearchBudget), [&](Budget& share) {
      for (std::uint32_t weight = 0; weight <= heaviest && !search.is_exhausted(); ++weight) {
        share.spend();
        search.derive_up_to(weight, share);
        if (weight >= word.size() && search.derivation_of(word)) break;
      }
    });
    Derivability found{search.derivation_of(word)};
    found.ruled_out = ended && !found.derivation;
    return found;
  };
  const Weights by_length(grammar_.variables.size(), true);
  if (weights_) {
    Derivability found = search_by(*weights_, count_of(word), budget.left() / 2);
    if (found.derivation || found.ruled_out || *weights_ == by_length) return found;
  }
  return search_by(by_length, UINT32_MAX - 1, budget.left());
}

bool UnrestrictedGrammar::contains(WordView word, Budget& budget) const {
  const Derivability found = search_for(word, budget);
  if (!found.derivation && !found.ruled_out) throw OutOfBudget();
  std::optional<Form> form = Form{Item::variable(grammar_.start)};
  for (const DerivationStep step : found.derivation.value_or(std::vector<DerivationStep>())) {
    if (form) form = rewritten(grammar_, *form, step);
  }
  if (form && std::ranges::equal(*form, word, {}, {}, Item::terminal)) return true;
  return plainly_derives(grammar_, weights_, word, budget);
}

std::unique_ptr<Slicer> UnrestrictedGrammar::slicer(SliceStore& store, std::uint32_t /*symbols*/,
                                                    Budget& /*budget*/) const {
  return std::make_unique<GrammarSlicer>(grammar_, weights_, store);
}

Trace UnrestrictedGrammar::trace_of(const std::vector<DerivationStep>& steps) const {
  const GrammarWriter writer(grammar_, alphabet());
  Form form{Item::variable(grammar_.start)};
  std::size_t applied = 0;
  return make_trace({say::kHeadingRule(), say::kHeadingForm()}, steps.size() + 1, [&](std::uint64_t row) {
    for (; applied < row; ++applied) form = *rewritten(grammar_, form, steps[applied]);
    return std::vector<Message>{row == 0 ? "" : writer.rule(grammar_.rules[steps[row - 1].rule]),
                                writer.form(form)};
  });
}

Run UnrestrictedGrammar::run(WordView word, const RunOptions& options, Budget& budget) const {
  const Derivability found = search_for(word, budget);
  Run run{.result = found.ruled_out ? RunResult::kReject : RunResult::kUnknown};
  if (found.derivation) run = {.result = RunResult::kAccept, .steps = found.derivation->size()};
  if (!options.explain) return run;
  run.explanation = {found.ruled_out ? say::kAllFormsTried() : say::kNoDerivationFound()};
  if (found.derivation)
    run.explanation = {.message = say::kDerivationIsShown(), .blocks = {trace_of(*found.derivation)}};
  run.explanation->severity = Severity::kNote;
  return run;
}

Message UnrestrictedGrammar::noun() const {
  return say::kAnUnrestrictedGrammar();
}

}  // namespace nerode::turing
