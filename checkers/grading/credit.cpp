#include "checkers/grading/credit.h"

#include <cmath>

#include "checkers/equivalence/effort.h"
#include "checkers/grading/census.h"
#include "checkers/grading/phrases.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"

namespace nerode {
namespace {

/// What the nearest miss can earn.
constexpr double kMostForWrongLanguage = 0.9;
/// The host gives no wrong answer more.
constexpr double kMostForWrong = 0.99;
/// Any tiny machine is a few edits from any other, so an edit counts only for this many parts.
constexpr std::size_t kPartsPerChange = 4;

constexpr std::size_t kCountedLength = 24;
/// Where the first member or the first other word is long, counting goes this many times as far.
constexpr std::size_t kStretch = 4;
/// How far to look for the end of a list of examples.
constexpr std::uint32_t kLongestListed = 128;
constexpr std::size_t kMostRowsShown = 6;

/// The words of one length, by what the reference and the answer make of them.
struct WordCounts {
  long double members_kept = 0;
  long double missing = 0;
  long double surplus = 0;
  long double others_kept_out = 0;
};

using Counts = std::span<const WordCounts>;
/// The members, or the other words: those that the answer gets right, and those that it gets wrong.
struct Side {
  long double WordCounts::*right;
  long double WordCounts::*wrong;
  /// The words that the answer puts on this side by mistake.
  long double WordCounts::*strays;

  [[nodiscard]] bool occurs_in(const WordCounts& counts) const { return counts.*right + counts.*wrong > 0; }
};
constexpr Side kMembers{&WordCounts::members_kept, &WordCounts::missing, &WordCounts::surplus};
constexpr Side kOthers{&WordCounts::others_kept_out, &WordCounts::surplus, &WordCounts::missing};

double mean_overlap(Counts counts, const Side& side) {
  long double sum = 0;
  std::size_t lengths = 0;
  for (const WordCounts& row : counts) {
    const long double either = row.*side.right + row.missing + row.surplus;
    if (either == 0) continue;
    sum += row.*side.right / either;
    ++lengths;
  }
  return lengths == 0 ? 1 : static_cast<double>(sum / static_cast<long double>(lengths));
}

/// One for each row, as far as the budget goes. Words with foreign symbols are surplus.
std::vector<WordCounts> count_words(Census& census, std::uint32_t symbols, Budget& budget) {
  std::vector<WordCounts> counts;
  SliceStore& store = census.store();
  budget.attempt(budget.left(), [&](Budget&) {
    for (const Census::Row& row : census.rows()) {
      // Each set is counted for itself, since a difference of two huge counts would lose a few words.
      const Slice kept = store.subtract(row.wanted, row.missing, budget);
      const Slice others =
          store.subtract(store.all_words(symbols, count_of(counts), budget), row.wanted, budget);
      counts.push_back({store.count(kept, budget), store.count(row.missing, budget),
                        store.count(row.surplus, budget),
                        store.count(store.subtract(others, row.surplus, budget), budget)});
    }
  });
  return counts;
}

/// From 0 to 1: the mean Jaccard index of the two languages, times that of their complements. Each mean is
/// over the lengths at which either side has a word. So the few members of a sparse language weigh as much as
/// the few gaps in a dense one, and neither no words nor all words agree with anything else.
double agreement(Counts counts) {
  return mean_overlap(counts, kMembers) * mean_overlap(counts, kOthers);
}

/// Whether the answer has nothing on this side, or gets only its short words right. The latter unmasks a list
/// of examples however it is padded, while an answer that is wrong throughout may still be one slip away.
bool gives_out(Counts counts, const Side& side, bool side_is_finite) {
  std::vector<WordCounts> rows;
  std::size_t last = 0;
  for (std::size_t length = 0; length < counts.size(); ++length) {
    if (!side.occurs_in(counts[length])) continue;
    rows.push_back(counts[length]);
    last = length;
  }
  const auto some_right = [&](const WordCounts& row) { return row.*side.right > 0; };
  const auto some = [&](const WordCounts& row) { return some_right(row) || row.*side.strays > 0; };
  if (rows.empty()) return false;
  if (std::ranges::none_of(counts, some)) return true;
  if (side_is_finite || 2 * last < counts.size() || rows.size() == 1) return false;
  const std::size_t late = std::min(rows.size() - 1, std::max<std::size_t>(rows.size() / 4, 3));
  if (std::ranges::any_of(Counts(rows).last(late), some_right)) return false;
  return std::ranges::any_of(rows, some_right) || std::ranges::none_of(counts.last(counts.size() / 2), some);
}

Message decimal(double value) {
  const long thousandths = std::lround(value * 1000);
  return say::kCreditDecimal(thousandths / 1000, std::to_string(1000 + thousandths % 1000).substr(1));
}

Message whole_number(long double count) {
  constexpr long double kLargestInFull = 1e18L;
  if (count < kLargestInFull) return static_cast<std::uint64_t>(count);
  return "≈ 10^" + std::to_string(std::lround(std::log10(count)));
}

int percent(double share) {
  constexpr double kRoundingSlack = 1e-9;
  return static_cast<int>(std::min(share, kMostForWrong) * 100 + kRoundingSlack);
}

/// The words that a draft's quick test accepts, for a grammar whose words cannot be listed exactly.
class QuicklyFound : public Language {
 public:
  explicit QuicklyFound(const Draft& draft) : draft_(draft) {}

  [[nodiscard]] bool contains(WordView word, Budget& budget) const override {
    return draft_.react_to(word, budget) == Reaction::kAccepts;
  }

 private:
  const Draft& draft_;
};

class Assessor {
 public:
  Assessor(const LanguageTask& task, const WrongAnswer& attempt, Outcome& outcome)
      : task_(task), attempt_(attempt), outcome_(outcome), first_(task.ignore_empty_word ? 1 : 0) {}

  void assess() {
    counts_ = count(*attempt_.machine);
    if (counts_.size() <= kLeastLength && attempt_.draft != nullptr) {
      counts_ = count(QuicklyFound(*attempt_.draft));
      counted_quickly_ = true;
    }
    if (const std::optional<Message> reason = why_nothing()) return award(0, {*reason});

    const Counts all = Counts(counts_).first(counted_lengths());
    const std::size_t middle = std::max(all.size() / 2, first_);
    const bool counted = all.size() > kLeastLength;
    const double overall = counted ? agreement(all.subspan(first_)) : 0;
    const double late = counted ? agreement(all.subspan(middle)) : 0;
    const double words = std::sqrt(overall * late);
    const double form = breaks_form() ? task_.settings.wrong_form_credit : 1;
    const double edits = nearness();

    Message how = say::kCreditFormula(decimal(form), decimal(words), decimal(edits),
                                      breaks_form() ? say::kCreditFormBroken() : say::kCreditFormKept());
    how = how.followed_by(counted
                              ? say::kCreditAgreement(all.size() - 1, decimal(overall), middle, decimal(late))
                              : say::kCreditNotCounted());
    if (counted && counted_quickly_) how = how.followed_by(say::kCreditShortForms());
    how = how.followed_by(edits > 0 ? say::kCreditChanges(*attempt_.changes) : say::kCreditNoRepair());
    award(form * kMostForWrongLanguage * (words + (1 - words) * edits),
          {.message = how, .blocks = table(all)});
  }

 private:
  [[nodiscard]] std::vector<WordCounts> count(const Language& answer) const {
    Census census(task_, answer, kLongestListed, allowance_for(task_.settings.effort).answer_slices);
    Budget budget(kCountingBudget);
    return count_words(census, task_.alphabet.size(), budget);
  }

  [[nodiscard]] std::optional<Message> why_nothing() const {
    const Algebra algebra(task_, task_.alphabet.size());
    const auto ignores = [&](const Side& side, const LanguagePtr& given, const LanguagePtr& wanted) {
      const std::optional<Amount> has = algebra.amount_of(given);
      const std::optional<Amount> should = algebra.amount_of(wanted);
      const Counts counts = Counts(counts_).subspan(std::min(first_, counts_.size()));
      const auto occurs = [&](const WordCounts& row) { return side.occurs_in(row); };
      // Where it is not known, a side counts as infinite if it has words among the longest that were listed.
      const bool infinite =
          should ? should == Amount::kInfinite : std::ranges::any_of(counts.last(counts.size() / 2), occurs);
      if (has == Amount::kNone && should != Amount::kNone) return true;
      if (has && has != Amount::kInfinite && infinite) return true;
      return counts.size() > kLeastLength && gives_out(counts, side, !infinite);
    };
    if (ignores(kMembers, attempt_.machine, task_.reference)) return say::kCreditTooFew();
    if (ignores(kOthers, algebra.apply(Operator::kComplement, attempt_.machine),
                algebra.apply(Operator::kComplement, task_.reference))) {
      return say::kCreditTooMany();
    }
    return std::nullopt;
  }

  /// It depends on the reference alone, as long as the answer's words can be listed that far.
  [[nodiscard]] std::size_t counted_lengths() const {
    std::size_t longest = kCountedLength;
    for (const Side& side : {kMembers, kOthers}) {
      const auto first =
          std::ranges::find_if(counts_, [&](const WordCounts& row) { return side.occurs_in(row); });
      if (first != counts_.end()) longest = std::max(longest, kStretch * (first - counts_.begin()));
    }
    return std::min(longest + 1, counts_.size());
  }

  /// Not to halt on a word outside the language is a fault of form, as the accepted words may be right.
  [[nodiscard]] bool breaks_form() const {
    const auto outside = [](const Comparison::Refutation& found) {
      return found.example.expected != "ACCEPT";
    };
    const auto broken = std::ranges::count(outcome_.claims, false, &Claim::holds);
    return broken > (attempt_.comparison.refuted() ? 1 : 0) ||
           std::ranges::any_of(attempt_.comparison.refutations, outside);
  }

  [[nodiscard]] double nearness() const {
    if (!attempt_.changes || *attempt_.changes * kPartsPerChange > attempt_.draft->parts()) return 0;
    return std::ldexp(1, -static_cast<int>(*attempt_.changes));
  }

  /// The first lengths on which the answer is wrong.
  [[nodiscard]] static std::vector<Block> table(Counts counts) {
    Table table{{say::kCreditLength(), say::kCreditMembers(), say::kCreditMissing(), say::kCreditSurplus()}};
    for (std::size_t length = 0; length < counts.size(); ++length) {
      const WordCounts& row = counts[length];
      if (row.missing + row.surplus == 0) continue;
      if (table.rows.size() == kMostRowsShown) {
        table.rows.push_back({{"…"}, {""}, {""}, {""}});
        break;
      }
      table.rows.push_back({{length},
                            {whole_number(row.members_kept + row.missing)},
                            {whole_number(row.missing)},
                            {whole_number(row.surplus)}});
    }
    if (table.rows.empty()) return {};
    return {std::move(table)};
  }

  /// The figures tell of the error and of its repair, so they are a hint. The share itself is not.
  void award(double share, Diagnostic figures) {
    outcome_.partial_credit = share;
    outcome_.messages.push_back(note_at({}, say::kCreditShare(percent(share))));
    figures.severity = Severity::kNote;
    figures.level = Level::kHint;
    outcome_.messages.push_back(std::move(figures));
  }

  const LanguageTask& task_;
  const WrongAnswer& attempt_;
  Outcome& outcome_;
  /// The first length that counts.
  std::size_t first_;
  std::vector<WordCounts> counts_;
  bool counted_quickly_ = false;
};

}  // namespace

void award_credit(const LanguageTask& task, const WrongAnswer& attempt, Outcome& outcome) {
  if (!attempt.machine || attempt.is_the_given) {
    outcome.messages.push_back(
        note_at({}, attempt.is_the_given ? say::kCreditForGiven() : say::kCreditNotComparable()));
  } else if (!attempt.comparison.refuted() && !attempt.comparison.left_open) {
    outcome.partial_credit = std::min(task.settings.wrong_form_credit, kMostForWrong);
    outcome.messages.push_back(note_at({}, say::kCreditWrongForm(percent(outcome.partial_credit))));
  } else {
    Assessor(task, attempt, outcome).assess();
  }
}

}  // namespace nerode
