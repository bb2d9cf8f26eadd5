#include "plugins/pumping/kinds/pumpability.h"

#include <set>

#include "checkers/scoring/steps.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/pumping/kinds/phrases.h"
#include "plugins/pumping/problems/referee.h"
#include "plugins/pumping/theory/budgets.h"

namespace nerode::pumping {
namespace {

constexpr std::uint32_t kLengthsTested = 24;

using Classes = std::vector<std::uint32_t>;

/// Where a word has led, and for each decomposition where else its pumped words have.
struct Situation {
  std::uint32_t own = 0;
  /// Sorted. One that holds the dead class is left out, as it is bound to fail.
  std::vector<Classes> others;

  auto operator<=>(const Situation&) const = default;
};

class UnpumpableSearch {
 public:
  UnpumpableSearch(const Quotient& quotient, Budget& budget) : quotient_(quotient), budget_(budget) {}

  std::vector<Word> words() && {
    path_ = {quotient_.start};
    if (quotient_.start != quotient_.dead) explore({quotient_.start});
    return std::move(words_);
  }

 private:
  /// False if no continuation can fail for this decomposition.
  bool add(Classes classes, Situation& situation) {
    budget_.spend(20 + 8 * classes.size());
    if (quotient_.dead && has(classes, *quotient_.dead)) return true;
    std::erase(classes, situation.own);
    sort_unique(classes);
    situation.others.push_back(std::move(classes));
    return !situation.others.back().empty();
  }

  std::optional<Situation> after(const Situation& situation, Symbol symbol) {
    budget_.spend(10);
    Situation next{quotient_.step(situation.own, symbol)};
    if (next.own == quotient_.dead) return std::nullopt;
    for (Classes classes : situation.others) {
      for (std::uint32_t& one : classes) one = quotient_.step(one, symbol);
      if (!add(std::move(classes), next)) return std::nullopt;
    }
    sort_unique(next.others);
    return next;
  }

  /// Adds the decompositions whose y ends where the prefix does.
  bool add_decompositions(Situation& situation) {
    for (std::size_t start = 0; start < prefix_.size(); ++start) {
      const WordView loop = WordView(prefix_).subspan(start);
      Classes classes;
      for (std::uint32_t one = path_[start]; !has(classes, one); one = quotient_.after(one, loop)) {
        budget_.spend(loop.size() + classes.size() / 4 + 1);
        classes.push_back(one);
      }
      if (!add(std::move(classes), situation)) return false;
    }
    sort_unique(situation.others);
    return true;
  }

  [[nodiscard]] bool defeats_all(const Situation& situation) const {
    const auto rejects = [&](std::uint32_t one) { return !quotient_.accepting[one]; };
    return !rejects(situation.own) && std::ranges::all_of(situation.others, [&](const Classes& classes) {
      return std::ranges::any_of(classes, rejects);
    });
  }

  std::optional<Word> completion(const Situation& start) {
    std::set<Situation> seen{start};
    std::vector<std::pair<const Situation*, Word>> queue{{&*seen.begin(), prefix_}};
    for (std::size_t at = 0; at < queue.size(); ++at) {
      const Situation& situation = *queue[at].first;
      if (defeats_all(situation)) return queue[at].second;
      for (Symbol symbol = 0; symbol < quotient_.symbols; ++symbol) {
        std::optional<Situation> next = after(situation, symbol);
        if (!next) continue;
        budget_.spend(100 + 40 * next->others.size() + 4 * queue[at].second.size());
        const auto [stored, is_new] = seen.insert(std::move(*next));
        if (is_new) queue.emplace_back(&*stored, joined(queue[at].second, Word{symbol}));
      }
    }
    return std::nullopt;
  }

  /// A prefix that passes a class twice can be pumped, so the recursion is no deeper than there are classes.
  void explore(const Situation& situation) {
    const std::optional<Word> word = completion(situation);
    if (!word) return;
    if (words_.size() == prefix_.size()) words_.push_back(*word);
    if (comes_before(*word, words_[prefix_.size()])) words_[prefix_.size()] = *word;
    const std::size_t live = quotient_.size() - (quotient_.dead ? 1 : 0);
    for (Symbol symbol = 0; symbol < quotient_.symbols && words_.size() < live; ++symbol) {
      std::optional<Situation> next = after(situation, symbol);
      if (!next) continue;
      prefix_.push_back(symbol);
      path_.push_back(next->own);
      if (add_decompositions(*next)) explore(*next);
      prefix_.pop_back();
      path_.pop_back();
    }
  }

  const Quotient& quotient_;
  Budget& budget_;
  Word prefix_;
  Classes path_;
  std::vector<Word> words_;
};

struct WayOut {
  Cuts cuts;
  std::uint64_t exponent = 0;
  Word result;
};

std::optional<WayOut> way_out(const Language& language, const Word& word, const Cuts& cuts,
                              std::uint64_t most, Budget& budget) {
  const RunWord runs(word);
  for (std::uint64_t exponent = 0; exponent <= most; exponent += exponent == 0 ? 2 : 1) {
    Word result = pumped(runs, cuts, exponent, budget).spelled(budget);
    if (!language.contains(result, budget)) return WayOut{cuts, exponent, std::move(result)};
  }
  return std::nullopt;
}

/// For each decomposition, an exponent up to `most` that leads out of the language. Nothing if one has none.
std::optional<std::vector<WayOut>> ways_out(const Language& language, const Word& word, Lemma lemma,
                                            std::uint64_t length, std::uint64_t most, Budget& budget) {
  std::vector<WayOut> ways;
  const auto fails = [&](const Cuts& cuts) {
    std::optional<WayOut> way = way_out(language, word, cuts, most, budget);
    if (way) ways.push_back(std::move(*way));
    return way.has_value();
  };
  const auto all_fail_after = [&](std::uint64_t u, std::uint64_t v, std::uint64_t limit) {
    if (lemma == Lemma::kRegular) return u == v || fails({u, v, v, v});
    for (std::uint64_t w = v; w <= limit; ++w) {
      for (std::uint64_t x = u == v ? w + 1 : w; x <= limit; ++x) {
        if (!fails({u, v, w, x})) return false;
      }
    }
    return true;
  };
  const std::uint64_t sliding = lemma == Lemma::kRegular ? 0 : 1;
  for (std::uint64_t u = 0; u < word.size(); ++u) {
    const std::uint64_t limit = std::min<std::uint64_t>(sliding * u + length, word.size());
    for (std::uint64_t v = u; v <= limit; ++v) {
      if (!all_fail_after(u, v, limit)) return std::nullopt;
    }
  }
  return ways;
}

struct NumberTask {
  Subject subject;
  bool least = true;
  std::uint32_t number = 0;
  /// For each smaller length, a word that cannot be pumped with it.
  std::vector<Word> witnesses;
  /// Of the claim that the number suffices.
  Reach reach;
};

/// Replays the word, which cannot be pumped with that length.
Diagnostic refutation(const NumberTask& task, std::uint32_t length) {
  constexpr std::size_t kMostRows = 15;
  const Subject& subject = task.subject;
  const Word& word = task.witnesses[length];
  const auto shown = [&](WordView part) { return Table::Cell{RunWord(part).show(subject.alphabet)}; };
  Budget budget(kWaysOutBudget);
  const std::uint64_t most = subject.quotient ? subject.quotient->size() : word.size() + 1;
  const auto ways = ways_out(*subject.language, word, Lemma::kRegular, length, most, budget);
  confirm(ways && word.size() >= length && subject.language->contains(word, budget));
  if (ways->empty()) return mistake_at({}, say::kNothingToPump(shown(word).text));
  Table table{.headings = {"x", "y", "z", "i", say::kHeadingPumpedOut()}};
  for (const auto& [cuts, exponent, result] : std::span(*ways).first(std::min(ways->size(), kMostRows))) {
    const WordView whole = word;
    table.rows.push_back({shown(whole.first(cuts[0])),
                          shown(whole.subspan(cuts[0], cuts[1] - cuts[0])),
                          shown(whole.subspan(cuts[1])),
                          {exponent},
                          shown(result)});
  }
  Message message = say::kCannotBePumped(length, shown(word).text);
  if (ways->size() > kMostRows)
    message = message.followed_by(say::kFirstDecompositions(kMostRows, ways->size()));
  Diagnostic mistake = mistake_at({}, message);
  mistake.blocks.emplace_back(std::move(table));
  return mistake;
}

/// The one number in a text such as `p = 3` or `The pumping number of L_1 is 3.`.
std::uint64_t read_number(std::string_view text) {
  std::optional<std::uint64_t> number;
  for (const Snippet line : content_lines(text)) {
    for (const Snippet piece : split_at_signs(line, {" ", "\t", "=", ":", "$", "**", "`"})) {
      const bool qualifies = split_at_signs(piece, {"<", ">", "!", "≤", "≥", "≠"}).size() > 1 ||
                             has(Signs{"not", "nicht", "than", "als"}, lowercase(piece.text));
      if (qualifies) fail(piece.position, say::kOneNumberWanted());
      std::string_view digits = piece.text;
      if (digits.ends_with('.')) digits.remove_suffix(1);
      const std::optional<std::uint64_t> read = parse_natural(digits);
      if (read && number) fail(piece.position, say::kOneNumberWanted());
      if (read) number = read;
    }
  }
  if (!number) fail({1, 1}, say::kOneNumberWanted());
  return *number;
}

Outcome grade(const NumberTask& task, const Source& answer) {
  const std::uint64_t given = read_number(answer.text);
  Outcome outcome = inspected();
  if (given < task.number) {
    outcome.require(say::kClaimLengthSuffices(given), refutation(task, static_cast<std::uint32_t>(given)));
    outcome.counterexamples.push_back(
        {task.subject.alphabet.write(task.witnesses[given]), "PUMPABLE", "NOT_PUMPABLE"});
    return outcome;
  }
  outcome.reach = task.reach;
  outcome.claims.push_back({say::kClaimLengthSuffices(given), true,
                            task.subject.quotient ? say::kByClassSearch() : say::kByPumpingShortWords(),
                            task.reach});
  // Books differ on whether the empty language has the pumping number 0 or 1.
  const bool too_large = given > std::max(task.number, 1U);
  if (task.least) {
    outcome.require(
        say::kClaimLeastLength(),
        too_large ? std::optional(mistake_at({}, say::kSmallerLengthWorks(given - 1))) : std::nullopt);
  }
  return outcome;
}

void find_exactly(NumberTask& task, std::optional<std::uint32_t> stated) {
  const auto words = within_budget(
      kPumpingNumberBudget, [&](Budget& budget) { return unpumpable_words(*task.subject.quotient, budget); });
  if (!words) fail_option("reference", say::kNumberOutOfReach());
  task.witnesses = *words;
  task.number = count_of(*words);
  task.reach = {Certainty::kProved};
  if (stated && std::max(*stated, 1U) != std::max(task.number, 1U))
    fail_option("number", say::kNumberIsOther(task.number));
}

void test_stated(NumberTask& task, std::uint32_t stated) {
  const Subject& subject = task.subject;
  const std::uint64_t work = scaled(kStatedNumberBudget, subject.settings.effort);
  const PumpingTest test = test_pumping(subject, Lemma::kRegular, stated, work);
  if (test.unpumpable)
    fail_option("number", say::kStatedNumberFails(subject.alphabet.show(*test.unpumpable), stated));
  if (test.reached <= stated) fail_option("reference", say::kNumberOutOfReach());
  task.number = stated;
  task.reach = {Certainty::kTested, test.reached - 1};
  for (std::uint32_t length = 0; length < stated; ++length) {
    const PumpingTest below = test_pumping(subject, Lemma::kRegular, length, kStatedNumberBudget);
    if (!below.unpumpable)
      fail_option("number", say::kStatedNumberNotLeast(length, std::max(below.reached, 1U) - 1));
    task.witnesses.push_back(*below.unpumpable);
  }
}

}  // namespace

std::vector<Word> unpumpable_words(const Quotient& quotient, Budget& budget) {
  return UnpumpableSearch(quotient, budget).words();
}

PumpingTest test_pumping(const Subject& subject, Lemma lemma, std::uint32_t length, std::uint64_t work) {
  PumpingTest test;
  within_budget(work, [&](Budget& budget) {
    const auto try_word = [&](const Word& word) {
      if (!ways_out(*subject.language, word, lemma, length, word.size() + 1, budget)) return Next::kWord;
      test.unpumpable = word;
      return Next::kStop;
    };
    for_each_word(subject, Side::kMembers, length, std::min(length, UINT32_MAX / 2) + kLengthsTested,
                  try_word, test.reached, budget);
  });
  return test;
}

Grader prepare_pumping_number(Subject subject, const NumberDemands& demands, Preparation& preparation) {
  const auto task = std::make_shared<NumberTask>(NumberTask{std::move(subject), demands.least});
  if (task->subject.quotient) {
    find_exactly(*task, demands.stated);
  } else if (demands.stated) {
    test_stated(*task, *demands.stated);
  } else {
    fail_option("reference", say::kNumberNeeded());
  }
  preparation.offer.statement.push_back(
      captioned(demands.least ? say::kAskPumpingNumber() : say::kAskPumpingLength()));
  preparation.offer.answer_template = "p = \n";
  preparation.offer.solve = [task] {
    Solution solution{"p = " + std::to_string(task->number) + '\n'};
    if (task->number > 0) {
      const Diagnostic below = refutation(*task, task->number - 1);
      solution.steps.push_back(captioned(below.message, below.blocks));
    }
    return std::optional(solution);
  };
  return [task](const Source& answer) { return grade(*task, answer); };
}

}  // namespace nerode::pumping
