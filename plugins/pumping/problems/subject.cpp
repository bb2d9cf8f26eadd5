#include "plugins/pumping/problems/subject.h"

#include <set>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/words/slice_store.h"
#include "plugins/pumping/formats/clauses.h"
#include "plugins/pumping/theory/budgets.h"

namespace nerode::pumping {
namespace {

bool is_boolean(Operator op) {
  return op == Operator::kUnion || op == Operator::kIntersection || op == Operator::kDifference ||
         op == Operator::kComplement;
}

bool has_set_within_reach(const Reference& reference) {
  if (reference.operands.empty()) return reference.type == "set";
  return (is_boolean(reference.op) || reference.op == Operator::kReverse) &&
         std::ranges::any_of(reference.operands, has_set_within_reach);
}

RunTest test_for(const LanguagePtr& language) {
  const auto* by_runs = dynamic_cast<const RunLanguage*>(language.get());
  return [language, by_runs](const RunWord& word, Budget& budget) {
    return by_runs != nullptr ? by_runs->contains_runs(word, budget)
                              : language->contains(word.spelled(budget), budget);
  };
}

RunTest combined(Operator op, std::vector<RunTest> tests) {
  return [op, tests = std::move(tests)](const RunWord& word, Budget& budget) {
    const auto passes = [&](const RunTest& test) { return test(word, budget); };
    if (op == Operator::kReverse) return tests.front()(word.reversed(), budget);
    if (op == Operator::kComplement) return !passes(tests.front());
    if (op == Operator::kUnion) return std::ranges::any_of(tests, passes);
    if (op == Operator::kIntersection) return std::ranges::all_of(tests, passes);
    return passes(tests.front()) && std::none_of(tests.begin() + 1, tests.end(), passes);
  };
}

/// Takes the reference apart as far as that leads to sets, which decide by runs.
RunTest run_test_for(const Reference& reference, const ReferenceReader& reader, const Alphabet& alphabet,
                     Budget& budget) {
  if (reference.operands.empty() || !has_set_within_reach(reference))
    return test_for(reader.read(reference, alphabet, budget));
  std::vector<RunTest> tests;
  tests.reserve(reference.operands.size());
  for (const Reference& operand : reference.operands)
    tests.push_back(run_test_for(operand, reader, alphabet, budget));
  return combined(reference.op, std::move(tests));
}

/// The exponents in a text of any form, as the 50 in `(a^50)*`.
void collect_exponents(std::string_view text, std::vector<std::uint64_t>& constants) {
  for (std::size_t at = text.find('^'); at != text.npos; at = text.find('^', at + 1)) {
    const std::size_t from = std::min(text.find_first_not_of("({", at + 1), text.size());
    const std::string_view digits = text.substr(from, text.find_first_not_of("0123456789", from) - from);
    if (const std::optional<std::uint64_t> exponent = parse_natural(digits))
      constants.push_back(std::min(*exponent, RunWord::kLongest));
  }
}

void collect_constants(const Reference& reference, Subject& subject) {
  for (const Reference& operand : reference.operands) collect_constants(operand, subject);
  if (reference.type != "set") return collect_exponents(reference.source.text, subject.constants);
  try {
    sets::Parser parser(reference.source.text, subject.alphabet, subject.settings.conventions.find("plus"));
    Formula{parser.read_set().terms}.collect_constants(subject.constants);
  } catch (const InputError&) {
    // The operand of a homomorphism has an alphabet of its own.
    collect_exponents(reference.source.text, subject.constants);
  }
}

/// Recurses once for each symbol, as the store does.
Next visit_slice(const SliceStore& store, Slice slice, Word& word,
                 const std::function<Next(const Word&)>& visit, Budget& budget) {
  budget.spend(4);
  if (slice == kEmptyWord) return visit(word);
  if (slice == kNoWords) return Next::kWord;
  for (const SliceArc& arc : store.arcs(slice)) {
    word.push_back(arc.symbol);
    const Next next = visit_slice(store, arc.rest, word, visit, budget);
    word.pop_back();
    if (next != Next::kWord) return next;
  }
  return Next::kWord;
}

}  // namespace

std::uint32_t Quotient::after(std::uint32_t from, WordView word) const {
  for (const Symbol symbol : word) from = step(from, symbol);
  return from;
}

std::vector<Word> Quotient::representatives(Budget& budget) const {
  std::vector<Word> words(1);
  std::vector<std::uint32_t> classes{start};
  std::vector<bool> seen(size());
  seen[start] = true;
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      const std::uint32_t target = step(classes[i], symbol);
      if (seen[target]) continue;
      budget.spend(20 + 2 * words[i].size());
      seen[target] = true;
      classes.push_back(target);
      words.push_back(joined(words[i], Word{symbol}));
    }
  }
  return words;
}

Word Quotient::separating_suffix(std::uint32_t left, std::uint32_t right, Budget& budget) const {
  struct Visit {
    std::pair<std::uint32_t, std::uint32_t> classes;
    std::size_t parent;
    Symbol symbol;
  };
  std::vector<Visit> visits{{{left, right}, 0, 0}};
  std::set seen{visits.front().classes};
  std::size_t at = 0;
  for (; accepting[visits.at(at).classes.first] == accepting[visits[at].classes.second]; ++at) {
    budget.spend(std::uint64_t{40} * symbols);
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      const std::pair both(step(visits[at].classes.first, symbol), step(visits[at].classes.second, symbol));
      if (seen.insert(both).second) visits.push_back({both, at, symbol});
    }
  }
  Word suffix;
  for (; at != 0; at = visits[at].parent) suffix.push_back(visits[at].symbol);
  std::ranges::reverse(suffix);
  return suffix;
}

bool Subject::contains(const RunWord& word, Budget& budget) const {
  constexpr std::uint64_t kShort = 24;
  constexpr std::uint64_t kWorkPerSymbol = 2'000;
  if (run_test && word.size() > kShort) {
    const std::uint64_t share = std::min(word.size(), RunWord::kLongestSpelled) * kWorkPerSymbol;
    if (const auto member = budget.attempt(share, [&](Budget& part) { return run_test(word, part); }))
      return *member;
  }
  return language->contains(word.spelled(budget), budget);
}

std::vector<std::uint64_t> Subject::landmarks(std::vector<std::uint64_t> of_answer) const {
  constexpr std::size_t kMostLandmarks = 12;
  constexpr std::uint64_t kLargestFactor = 1'000;
  std::vector<std::uint64_t> numbers = std::move(of_answer);
  append(numbers, constants);
  std::erase_if(numbers, [](std::uint64_t number) { return number <= 2; });
  sort_unique(numbers);
  if (numbers.size() > kMostLandmarks) numbers.erase(numbers.begin(), numbers.end() - kMostLandmarks);
  if (numbers.size() > 1 && numbers.back() <= kLargestFactor)
    numbers.push_back(numbers.back() * numbers[numbers.size() - 2]);
  return numbers;
}

Subject read_subject(const Topic& topic, const LanguageOptions& options, Preparation& preparation) {
  Topic for_reading = topic;
  for_reading.needs_slices = [](const Language&) { return false; };
  for_reading.tutor = nullptr;
  // No machine is graded, so nothing is to be prepared for hints on one, or for its partial credit.
  const ProblemSettings settings = preparation.settings;
  preparation.settings.scoring = Scoring::kAllOrNothing;
  preparation.settings.feedback = Level::kVerdict;
  LanguageTask task = prepare_language_task(for_reading, options, preparation);
  preparation.settings = settings;
  preparation.offer = {.statement = std::move(preparation.offer.statement)};
  Subject subject{settings, std::move(task.alphabet), task.reference};
  collect_constants(options.reference, subject);
  sort_unique(subject.constants);
  if (!has_set_within_reach(options.reference)) return subject;
  std::vector<Diagnostic> given_already;
  Budget budget(kReferenceBudget);
  subject.run_test = options.reference.operands.empty()
                         ? test_for(subject.language)
                         : run_test_for(options.reference, {topic, settings.conventions, given_already},
                                        subject.alphabet, budget);
  return subject;
}

void for_each_word(const Subject& subject, Side side, std::uint32_t shortest, std::uint32_t longest,
                   const std::function<Next(const Word&)>& visit, std::uint32_t& reached, Budget& budget) {
  SliceStore store;
  const std::uint32_t symbols = subject.alphabet.size();
  const std::unique_ptr<Slicer> slicer = subject.language->slicer(store, symbols, budget);
  for (reached = 0; reached <= longest; ++reached) {
    if (reached > kLongestSlice) throw OutOfBudget();
    Slice slice = slicer->next(budget);
    if (reached < shortest) continue;
    if (side == Side::kNonMembers)
      slice = store.subtract(store.all_words(symbols, reached, budget), slice, budget);
    Word word;
    if (visit_slice(store, slice, word, visit, budget) == Next::kStop) return;
  }
}

void confirm(bool confirmed) {
  if (!confirmed) throw std::logic_error("a finding was not confirmed by its replay");
}

}  // namespace nerode::pumping
