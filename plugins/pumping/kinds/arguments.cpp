#include "plugins/pumping/kinds/arguments.h"

#include <array>

#include "checkers/plugin/warnings.h"
#include "checkers/sets/expression.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/pumping/kinds/phrases.h"
#include "plugins/pumping/kinds/pumpability.h"
#include "plugins/pumping/problems/referee.h"
#include "plugins/pumping/theory/budgets.h"

namespace nerode::pumping {
namespace {

/// What reading a candidate, and judging one, is taken to cost.
constexpr std::uint64_t kCostOfReading = 200'000;
constexpr std::uint64_t kCostOfJudging = 1'000'000;
constexpr unsigned kHeaviest = 10;
/// Candidates are first tried for these values.
constexpr std::int64_t kFirstSample = 3;
constexpr std::size_t kSamples = 3;

struct Growth {
  /// An exponent in p, or nothing for a single symbol.
  std::string_view text;
  /// Lighter words are tried first.
  unsigned weight;
};

constexpr auto kGrowths = std::to_array<Growth>({{"p", 2},
                                                 {"", 2},
                                                 {"(p + 1)", 3},
                                                 {"(2p)", 3},
                                                 {"(p + 2)", 4},
                                                 {"(2p + 1)", 4},
                                                 {"(3p)", 4},
                                                 {"(p^2)", 4},
                                                 {"(2^p)", 4},
                                                 {"nextprime(p)", 4},
                                                 {"(p^3)", 5},
                                                 {"(3^p)", 5},
                                                 {"(p!)", 5},
                                                 {"(p + p!)", 5}});

std::string spelling_of(const std::string& symbol) {
  return is_letter_or_digit(symbol) && first_character(symbol) == symbol ? symbol : '"' + symbol + '"';
}

/// A word in blocks, each a power of one symbol.
struct Shape {
  struct Block {
    Symbol symbol;
    std::size_t growth;
  };
  std::vector<Block> blocks;
};

class Shapes {
 public:
  Shapes(const Alphabet& alphabet, Budget& budget) : alphabet_(alphabet), budget_(budget) {
    for (std::size_t growth = 0; growth < kGrowths.size(); ++growth) {
      const std::string_view text = kGrowths[growth].text;
      const Expression exponent(text.empty() ? "1" : text, Expression::Type::kNumber, {.numbers = {"p"}}, {});
      for (std::size_t sample = 0; sample < kSamples; ++sample) {
        const Number value = kFirstSample + static_cast<std::int64_t>(sample);
        counts_[growth][sample] =
            static_cast<std::uint64_t>(*exponent.number({.numbers = {value}}, budget)->small());
      }
    }
  }

  /// Whether the test holds for a shape that starts as `shape` does and weighs that much more.
  bool any(Shape& shape, unsigned weight, const std::function<bool()>& test) const {
    budget_.spend(alphabet_.size() + 10);
    if (weight == 0) return test();
    for (Symbol symbol = 0; symbol < alphabet_.size(); ++symbol) {
      if (!shape.blocks.empty() && shape.blocks.back().symbol == symbol) continue;
      for (std::size_t growth = 0; growth < kGrowths.size() && kGrowths[growth].weight <= weight; ++growth) {
        shape.blocks.push_back({symbol, growth});
        if (any(shape, weight - kGrowths[growth].weight, test)) return true;
        shape.blocks.pop_back();
      }
    }
    return false;
  }

  [[nodiscard]] RunWord word(const Shape& shape, std::size_t sample, RunWord front = {}) const {
    budget_.spend(30);
    for (const auto& [symbol, growth] : shape.blocks) front.add(symbol, counts_[growth][sample]);
    return front;
  }

  [[nodiscard]] std::string text(const Shape& shape, char variable) const {
    std::vector<std::string> blocks;
    for (const auto& [symbol, growth] : shape.blocks) {
      std::string exponent(kGrowths[growth].text);
      const std::size_t start = exponent.starts_with("nextprime") ? exponent.find('(') : 0;
      std::replace(exponent.begin() + static_cast<std::ptrdiff_t>(start), exponent.end(), 'p', variable);
      blocks.push_back(spelling_of(alphabet_.name(symbol)) + (exponent.empty() ? "" : '^' + exponent));
    }
    return blocks.empty() ? "ε" : join(blocks, " ");
  }

 private:
  const Alphabet& alphabet_;
  Budget& budget_;
  std::array<std::array<std::uint64_t, kSamples>, kGrowths.size()> counts_{};
};

/// The answer with the weakest assumption under which it is correct, if it is under `name >= 3`.
std::optional<std::string> with_assumption(const std::string& answer, char name, std::int64_t least,
                                           const std::function<Outcome(std::string_view)>& judge,
                                           Budget& budget) {
  std::optional<std::string> best;
  for (std::int64_t bound = kFirstSample; bound >= least; --bound) {
    budget.spend(best ? 0 : kCostOfJudging);
    const std::string assumption = std::string("assume ") + name + " >= " + std::to_string(bound) + '\n';
    const std::string text = (bound == least ? "" : assumption) + answer;
    if (judge(text).verdict != Verdict::kCorrect) break;
    best = text;
  }
  return best;
}

std::string notation_of(const ProofTask& task) {
  return task.notation.empty() ? notations_for(task.lemma, task.subject.alphabet).front() : task.notation;
}

/// As in "w = xyz".
std::string equation_of(const ProofTask& task) {
  const std::string notation = notation_of(task);
  const std::string name = notation.find('w') == std::string::npos   ? "w"
                           : notation.find('z') == std::string::npos ? "z"
                                                                     : "s";
  return name + " = " + notation;
}

/// The parts that are pumped, as in "y" or "vx".
std::string pumped_parts(const ProofTask& task) {
  const std::string notation = notation_of(task);
  const std::vector<std::string_view> parts = characters(notation);
  return std::string(parts[1]) + std::string(task.lemma == Lemma::kRegular ? "" : parts[3]);
}

std::vector<std::string> usual_exponents(const ProofTask& task) {
  const std::string parts = pumped_parts(task);
  std::vector<std::string> choices{"i = 2", "i = 0", "i = |" + equation_of(task).substr(0, 1) + "| + 1",
                                   "i = p!/|" + parts + "| + 1"};
  for (const std::string& symbol : task.subject.alphabet.names()) {
    const std::string condition = "if " + parts + " contains " + spelling_of(symbol);
    choices.push_back(condition + ": i = 0\notherwise: i = 2");
    choices.push_back(condition + ": i = 2\notherwise: i = 0");
  }
  return choices;
}

std::optional<std::string> proof_with(const ProofTask& task, const std::string& word, Budget& budget) {
  const std::string equation = equation_of(task);
  const std::string head = equation.substr(0, 1) + " = " + word + '\n' + equation + '\n';
  budget.spend(kCostOfReading);
  const Proof proof = read_proof(head + "i = 0", task.lemma, {}, task.subject.alphabet).front();
  Referee referee(task.subject, proof);
  if (!referee.word_is_suitable(kFirstSample, budget) || !referee.word_is_suitable(kFirstSample + 1, budget))
    return std::nullopt;
  const auto judge = [&](std::string_view text) { return judge_proof(task, text); };
  for (const std::string& exponents : usual_exponents(task)) {
    if (auto text = with_assumption(head + exponents + '\n', 'p', 1, judge, budget)) return text;
  }
  return std::nullopt;
}

/// Tries shapes from light to heavy. `attempt` gets the weight, and gives an answer if it finds one.
std::optional<Solution> search(
    const Alphabet& alphabet,
    const std::function<std::optional<std::string>(const Shapes&, unsigned, Budget&)>& attempt) {
  try {
    Budget budget(kArgumentSearchBudget);
    const Shapes shapes(alphabet, budget);
    for (unsigned weight = 2; weight <= kHeaviest; ++weight) {
      if (std::optional<std::string> text = attempt(shapes, weight, budget))
        return Solution{std::move(*text), {captioned(say::kArgumentFoundByTrial())}};
    }
  } catch (const OutOfBudget&) {
    return std::nullopt;
  } catch (const InputError&) {
    // Some symbols cannot be written in a pattern.
    return std::nullopt;
  }
  return std::nullopt;
}

/// Judging a candidate needs no advice and no leniency.
template <class Task>
Task for_search(const Task& task) {
  Task plain{task.subject};
  plain.subject.settings.feedback = Level::kVerdict;
  plain.subject.settings.scoring = Scoring::kAllOrNothing;
  return plain;
}

std::optional<Solution> solve(const ProofTask& given) {
  if (given.is_hopeless()) return std::nullopt;
  ProofTask task = for_search(given);
  task.lemma = given.lemma;
  task.notation = given.notation;
  return search(task.subject.alphabet, [&](const Shapes& shapes, unsigned weight, Budget& budget) {
    Shape shape;
    std::optional<std::string> text;
    shapes.any(shape, weight, [&] {
      for (std::size_t sample = 0; sample < kSamples; ++sample) {
        if (!task.subject.contains(shapes.word(shape, sample), budget)) return false;
      }
      text = proof_with(task, shapes.text(shape, 'p'), budget);
      return text.has_value();
    });
    return text;
  });
}

bool separates_samples(const Subject& subject, const Shapes& shapes, const Shape& word, const Shape& suffix,
                       Budget& budget) {
  const auto contains = [&](std::size_t front, std::size_t back) {
    return subject.contains(shapes.word(suffix, back, shapes.word(word, front)), budget);
  };
  const auto separates = [&](std::size_t first, std::size_t second) {
    return contains(first, first) != contains(second, first);
  };
  return (separates(0, 1) && separates(0, 2) && separates(1, 2)) ||
         (separates(1, 0) && separates(2, 0) && separates(2, 1));
}

std::optional<Solution> solve(const FamilyTask& given) {
  if (given.subject.known == Known::kRegular) return std::nullopt;
  const FamilyTask task = for_search(given);
  const auto judge = [&](std::string_view text) { return judge_family(task, text); };
  return search(task.subject.alphabet, [&](const Shapes& shapes, unsigned weight, Budget& budget) {
    Shape word;
    Shape suffix;
    std::optional<std::string> text;
    const auto works = [&] {
      if (!separates_samples(task.subject, shapes, word, suffix, budget)) return false;
      text =
          with_assumption("words: " + shapes.text(word, 'i') + "\nsuffix: " + shapes.text(suffix, 'i') + '\n',
                          'i', 0, judge, budget);
      return text.has_value();
    };
    for (unsigned front = 2; front < weight && !text; ++front)
      shapes.any(word, front, [&] { return shapes.any(suffix, weight - front, works); });
    return text;
  });
}

/// The warning if the short words can all be pumped with a small length.
std::optional<Message> seems_pumpable(const ProofTask& task) {
  constexpr std::uint32_t kLargest = 3;
  for (std::uint32_t length = 1; length <= kLargest; ++length) {
    const PumpingTest test = test_pumping(task.subject, task.lemma, length, kSeemsPumpableBudget);
    if (!test.unpumpable && test.reached > 3 * length + 3)
      return say::kSeemsPumpable(test.reached - 1, length);
  }
  return std::nullopt;
}

void validate(const ProofTask& task, Preparation& preparation) {
  if (task.is_hopeless()) {
    return warn_of_option(
        "reference",
        task.subject.known == Known::kRegular ? say::kRegularCanBePumped() : say::kContextFreeCanBePumped(),
        preparation);
  }
  if (const std::optional<Message> warning = seems_pumpable(task); warning && !solve(task))
    warn_of_option("reference", *warning, preparation);
}

Message statement_of(const ProofTask& task) {
  const std::string notation = notation_of(task);
  const std::vector<std::string_view> parts = characters(notation);
  const bool regular = task.lemma == Lemma::kRegular;
  std::string result;
  for (std::size_t part = 0; part < parts.size(); ++part)
    result += std::string(parts[part]) + (part % 2 == 1 ? "^i " : " ");
  const std::string window = join(std::span(parts).subspan(regular ? 0 : 1, regular ? 2 : 3), "");
  return say::kAskProof(equation_of(task), window, pumped_parts(task), trim(result));
}

}  // namespace

Grader prepare_proof(ProofTask task, Preparation& preparation) {
  if (!task.notation.empty() && !is_notation(task.notation, task.lemma, task.subject.alphabet))
    fail_option("parts", say::kNotANotation(parts_in(task.lemma),
                                            notations_for(task.lemma, task.subject.alphabet).front()));
  const auto shared = std::make_shared<const ProofTask>(std::move(task));
  if (preparation.validating) validate(*shared, preparation);
  const std::string equation = equation_of(*shared);
  preparation.offer.statement.push_back(captioned(statement_of(*shared)));
  preparation.offer.statement.push_back(captioned(say::kHowToWriteProof(pumped_parts(*shared))));
  preparation.offer.answer_template =
      "assume p >= 1\n" + equation.substr(0, 1) + " = \n" + equation + "\ni = \n";
  preparation.offer.solve = [shared] { return solve(*shared); };
  return [shared](const Source& answer) { return judge_proof(*shared, answer.text); };
}

Grader prepare_family(FamilyTask task, Preparation& preparation) {
  const auto shared = std::make_shared<const FamilyTask>(std::move(task));
  if (preparation.validating && shared->subject.known == Known::kRegular)
    warn_of_option("reference", say::kRegularHasNoFamily(), preparation);
  preparation.offer.statement.push_back(captioned(say::kAskFamily()));
  preparation.offer.answer_template = "assume i >= 0\nwords: \nsuffix: \n";
  preparation.offer.solve = [shared] { return solve(*shared); };
  return [shared](const Source& answer) { return judge_family(*shared, answer.text); };
}

}  // namespace nerode::pumping
