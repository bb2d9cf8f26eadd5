#include "plugins/pumping/kinds/nerode_classes/classes.h"

#include <map>

#include "checkers/formats/phrases.h"
#include "checkers/plugin/warnings.h"
#include "checkers/scoring/steps.h"
#include "checkers/support/index.h"
#include "plugins/pumping/formats/class_text.h"
#include "plugins/pumping/formats/phrases.h"
#include "plugins/pumping/kinds/nerode_classes/phrases.h"
#include "plugins/pumping/kinds/phrases.h"
#include "plugins/pumping/theory/budgets.h"

namespace nerode::pumping {
namespace {

/// Where each pair of them is to be separated.
constexpr std::size_t kMostWords = 100;

struct ClassTask {
  Subject subject;
  ClassDemands demands;
};

bool separates(const Subject& subject, const Word& left, const Word& right, const Word& suffix,
               Budget& budget) {
  budget.spend(20 + left.size() + right.size() + 2 * suffix.size());
  return subject.language->contains(joined(left, suffix), budget) !=
         subject.language->contains(joined(right, suffix), budget);
}

/// The first suffix that separates two words. Nothing means that there is none if the subject has a quotient,
/// and otherwise only that no short one does.
std::optional<Word> find_suffix(const Subject& subject, const Word& left, const Word& right, Budget& budget) {
  if (const std::optional<Quotient>& quotient = subject.quotient) {
    const auto [first, second] = std::pair(quotient->class_of(left), quotient->class_of(right));
    return first == second ? std::nullopt : std::optional(quotient->separating_suffix(first, second, budget));
  }
  return budget.attempt(kSuffixBudget, [&](Budget& share) {
    Word suffix;
    while (!separates(subject, left, right, suffix, share)) {
      auto place = suffix.rbegin();
      for (; place != suffix.rend() && ++*place == subject.alphabet.size(); ++place) *place = 0;
      if (place == suffix.rend()) suffix.push_back(0);
    }
    return suffix;
  });
}

class ClassJudge {
 public:
  explicit ClassJudge(const ClassTask& task) : subject_(task.subject), demands_(task.demands) {}

  Outcome judge(ClassAnswer answer) && {
    std::vector<StepTally> tallies;
    if (demands_.words.empty()) {
      if (answer.representatives.empty()) answer.representatives = words_in(answer.pairs);
      tallies.push_back(judge_representatives(answer.representatives));
    } else {
      words_ = demands_.words;
    }
    if (demands_.suffixes) {
      const StepTally pairs = judge_pairs(answer);
      if (pairs.steps > 0) tallies.push_back(pairs);
    }
    award_steps(outcome_, subject_.settings, tallies);
    return std::move(outcome_);
  }

 private:
  enum class Status { kOpen, kRight, kWrong };

  [[nodiscard]] std::string shown(const Word& word) const { return subject_.alphabet.show(word); }

  static std::vector<WrittenWord> words_in(const std::vector<ClassAnswer::Pair>& pairs) {
    std::vector<WrittenWord> words;
    for (const ClassAnswer::Pair& pair : pairs) {
      for (const WrittenWord* written : {&pair.left, &pair.right}) {
        if (std::ranges::count(words, written->word, &WrittenWord::word) == 0) words.push_back(*written);
        if (words.size() > kMostWords)
          fail(written->position, say::kTooMany(kMostWords, say::kListedWords()));
      }
    }
    return words;
  }

  /// Leaves the first word of each class in `words_`.
  StepTally judge_representatives(const std::vector<WrittenWord>& given) {
    const Quotient& quotient = *subject_.quotient;
    const std::vector<Word> first_words = quotient.representatives(budget_);
    std::vector<std::size_t> least_length(quotient.size());
    for (const Word& word : first_words) least_length[quotient.class_of(word)] = word.size();
    std::map<std::uint32_t, const WrittenWord*> met;
    std::vector<Slip> repeats;
    std::vector<Slip> long_ones;
    for (const WrittenWord& written : given) {
      const std::uint32_t which = quotient.class_of(written.word);
      const auto [earlier, is_new] = met.emplace(which, &written);
      if (is_new) {
        words_.push_back(written.word);
        if (demands_.shortest && written.word.size() > least_length[which])
          long_ones.push_back(
              {mistake_at(written.position, say::kShorterInClass(shown(written.word), least_length[which]))});
      } else if (earlier->second->word != written.word) {
        spares_.push_back(written.word);
        repeats.push_back({mistake_at(written.position,
                                      say::kSameClass(shown(earlier->second->word), shown(written.word)))});
      }
    }
    record_slips(outcome_, say::kClaimClassesDiffer(), repeats);
    const auto missing = std::ranges::find_if(
        first_words, [&](const Word& word) { return !met.contains(quotient.class_of(word)); });
    record_slips(outcome_, say::kClaimAllClasses(),
                 missing == first_words.end() ? std::vector<Slip>() : std::vector{missing_class(*missing)});
    if (demands_.shortest) record_slips(outcome_, say::kClaimShortestRepresentatives(), long_ones);
    // Spare words count against the answer, or a long list would be sure to earn nearly all.
    return {.steps = quotient.size() + repeats.size(),
            .right = met.size() - long_ones.size(),
            .subject = say::kTallyNerodeClasses()};
  }

  Slip missing_class(const Word& word) {
    constexpr std::size_t kMostRows = 20;
    Table table{.headings = {say::kHeadingYourWord(), say::kHeadingSuffix(), say::kHeadingMember(),
                             say::kHeadingNonMember()}};
    for (const Word& other : words_) {
      const Word suffix = *find_suffix(subject_, word, other, budget_);
      confirm(separates(subject_, word, other, suffix, budget_));
      const bool inside = subject_.language->contains(joined(word, suffix), budget_);
      if (table.rows.size() == kMostRows) continue;
      table.rows.push_back({{shown(other)},
                            {shown(suffix)},
                            {shown(joined(inside ? word : other, suffix))},
                            {shown(joined(inside ? other : word, suffix))}});
    }
    outcome_.counterexamples.push_back({subject_.alphabet.write(word), "REPRESENTED", "MISSING", true});
    Slip slip{mistake_at({}, say::kClassMissing(shown(word)))};
    slip.mistake.blocks.emplace_back(std::move(table));
    const Quotient& quotient = *subject_.quotient;
    if (quotient.class_of(word) == quotient.dead) slip.reason = say::kDeadClassCounts();
    return slip;
  }

  /// Nothing for a spare word, whose pairs are not held against the answer a second time.
  [[nodiscard]] std::optional<std::size_t> index_of(const WrittenWord& written) const {
    const auto found = std::ranges::find(words_, written.word);
    if (found != words_.end()) return static_cast<std::size_t>(found - words_.begin());
    if (!has(spares_, written.word)) fail(written.position, say::kNotAmongTheWords(shown(written.word)));
    return std::nullopt;
  }

  Status judge_suffix(const Word& left, const Word& right, const WrittenWord& suffix) {
    if (separates(subject_, left, right, suffix.word, budget_)) return Status::kRight;
    const Word first = joined(left, suffix.word);
    const Word second = joined(right, suffix.word);
    const auto& phrase = subject_.language->contains(first, budget_) ? say::kBothInside : say::kBothOutside;
    const Message message = say::kSuffixFails(shown(suffix.word), shown(left), shown(right));
    slips_.push_back({mistake_at(suffix.position, message.followed_by(phrase(shown(first), shown(second))))});
    if (subject_.quotient && !find_suffix(subject_, left, right, budget_))
      slips_.back().reason = say::kNoSuffixSeparates();
    return Status::kWrong;
  }

  /// `complaint` says what is wrong if they are not.
  Status judge_equivalence(const Word& left, const Word& right, Position position, const Message& complaint) {
    const std::optional<Word> suffix = find_suffix(subject_, left, right, budget_);
    if (!suffix) {
      if (!subject_.quotient) outcome_.leave_open(say::kEquivalenceUnknown(shown(left), shown(right)));
      return Status::kRight;
    }
    confirm(separates(subject_, left, right, *suffix, budget_));
    slips_.push_back({mistake_at(position, complaint), say::kSuffixThatSeparates(shown(*suffix))});
    return Status::kWrong;
  }

  Status judge_by_list(const Word& left, const Word& right, const std::vector<WrittenWord>& suffixes) {
    const auto works = [&](const WrittenWord& suffix) {
      return separates(subject_, left, right, suffix.word, budget_);
    };
    if (std::ranges::any_of(suffixes, works)) return Status::kRight;
    if (!suffixes.empty())
      return judge_equivalence(left, right, suffixes.front().position,
                               say::kNoListedSuffix(shown(left), shown(right)));
    slips_.push_back({error_at({}, say::kPairMissing(shown(left), shown(right)))});
    return Status::kWrong;
  }

  StepTally judge_pairs(const ClassAnswer& answer) {
    std::map<std::pair<std::size_t, std::size_t>, Status> statuses;
    for (const auto& [left, right, suffix] : answer.pairs) {
      const std::optional<std::size_t> first = index_of(left);
      const std::optional<std::size_t> second = index_of(right);
      if (!first || !second || first == second) continue;
      Status& status = statuses[std::minmax(*first, *second)];
      if (status == Status::kWrong) continue;
      status = suffix ? judge_suffix(left.word, right.word, *suffix)
                      : judge_equivalence(left.word, right.word, left.position,
                                          say::kNotEquivalentWords(shown(left.word), shown(right.word)));
    }
    StepTally tally{.subject = say::kTallyWordPairs()};
    for (std::size_t first = 0; first < words_.size(); ++first) {
      for (std::size_t second = first + 1; second < words_.size(); ++second) {
        Status& status = statuses[{first, second}];
        if (status == Status::kOpen) status = judge_by_list(words_[first], words_[second], answer.suffixes);
        tally.right += status == Status::kRight ? 1 : 0;
      }
    }
    const std::size_t words = demands_.words.empty() ? subject_.quotient->size() : words_.size();
    tally.steps = words * (words - 1) / 2;
    record_slips(outcome_, say::kClaimPairsSettled(), slips_);
    return tally;
  }

  const Subject& subject_;
  const ClassDemands& demands_;
  Budget budget_{kClassesBudget};
  Outcome outcome_ = inspected();
  /// Those whose pairs are to be settled, and further ones of their classes.
  std::vector<Word> words_;
  std::vector<Word> spares_;
  std::vector<Slip> slips_;
};

/// A line for each pair, which ends in what `tail` gives.
std::string pair_lines(const std::vector<Word>& words, const Alphabet& alphabet,
                       const std::function<std::string(const Word&, const Word&)>& tail) {
  std::string text;
  for (auto left = words.begin(); left != words.end(); ++left) {
    for (auto right = left + 1; right != words.end(); ++right)
      text += write_words({*left, *right}, alphabet) + ": " + tail(*left, *right) + '\n';
  }
  return text;
}

Table class_table(const Subject& subject, const std::vector<Word>& words) {
  const Quotient& quotient = *subject.quotient;
  std::vector<std::string> names(quotient.size());
  for (const Word& word : words) names[quotient.class_of(word)] = '[' + subject.alphabet.show(word) + ']';
  Table table{.headings = {say::kHeadingNerodeClass()}};
  append(table.headings, subject.alphabet.names());
  for (const Word& word : words) {
    const std::uint32_t which = quotient.class_of(word);
    std::vector<Table::Cell>& row = table.rows.emplace_back();
    row.push_back({names[which], quotient.accepting[which]});
    for (Symbol symbol = 0; symbol < quotient.symbols; ++symbol)
      row.push_back({names[quotient.step(which, symbol)]});
  }
  return table;
}

/// Nothing if some pair is not settled.
std::optional<Solution> solve(const ClassTask& task) {
  const Subject& subject = task.subject;
  Budget budget(kClassesBudget);
  Solution solution;
  std::vector<Word> words = task.demands.words;
  if (words.empty()) {
    words = subject.quotient->representatives(budget);
    solution.text = "representatives: " + write_words(words, subject.alphabet) + '\n';
    solution.steps.push_back(captioned(say::kClassesAndSuccessors(), {class_table(subject, words)}));
  }
  if (!task.demands.suffixes) return solution;
  bool settled = true;
  solution.text += pair_lines(words, subject.alphabet, [&](const Word& left, const Word& right) {
    const std::optional<Word> suffix = settled ? find_suffix(subject, left, right, budget) : std::nullopt;
    settled = suffix || subject.quotient;
    return suffix ? write_word(*suffix, subject.alphabet) : "equivalent";
  });
  return settled ? std::optional(solution) : std::nullopt;
}

void check_demands(const ClassTask& task) {
  const std::vector<Word>& words = task.demands.words;
  if (words.empty()) {
    const std::size_t most = task.demands.suffixes ? kMostWords : kMostListedWords;
    if (task.subject.quotient->size() > most)
      fail_option("reference", say::kTooManyClasses(task.subject.quotient->size(), most));
    return;
  }
  std::vector<Word> distinct = words;
  sort_unique(distinct);
  if (words.size() < 2 || words.size() > kMostWords || distinct.size() < words.size())
    fail_option("words", say::kWordsToSeparate(kMostWords));
}

void fill_offer(const ClassTask& task, Offer& offer) {
  const auto& [suffixes, words, shortest] = task.demands;
  const Alphabet& alphabet = task.subject.alphabet;
  if (!words.empty()) {
    offer.statement.push_back(
        captioned(say::kAskSuffixesForWords(), {Listing{write_words(words, alphabet)}}));
    offer.answer_template = pair_lines(words, alphabet, [](const Word&, const Word&) { return ""; });
    return;
  }
  Message text = say::kAskRepresentatives().followed_by(say::kAskEmptyWordAs());
  if (shortest) text = text.followed_by(say::kAskShortestRepresentatives());
  offer.statement.push_back(captioned(suffixes ? text.followed_by(say::kAskSuffixes()) : text));
  offer.answer_template = suffixes ? "representatives: \n// u, v: z\n" : "representatives: \n";
}

}  // namespace

Grader prepare_classes(Subject subject, ClassDemands demands, Preparation& preparation) {
  const auto task = std::make_shared<const ClassTask>(ClassTask{std::move(subject), std::move(demands)});
  check_demands(*task);
  if (preparation.validating && !task->subject.quotient && !solve(*task))
    warn_of_option("words", say::kPairsNotSettled(), preparation);
  fill_offer(*task, preparation.offer);
  preparation.offer.solve = [task] { return solve(*task); };
  return [task](const Source& answer) {
    const Alphabet& alphabet = task->subject.alphabet;
    const std::string text = without_markup(answer.text, alphabet);
    const ClassAnswer written =
        task->demands.suffixes ? read_separations(text, alphabet) : read_representatives(text, alphabet);
    Outcome outcome = ClassJudge(*task).judge(written);
    if (written.description)
      outcome.messages.push_back(note_at(*written.description, say::kDescriptionsUnchecked()));
    return outcome;
  };
}

}  // namespace nerode::pumping
