#include "checkers/grading/nature.h"

#include "checkers/grading/phrases.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"

namespace nerode {
namespace {

/// A statement that was tested on fewer lengths is not worth making.
constexpr std::size_t kLeastLengths = 5;

using Row = Census::Row;
using Known = std::optional<Amount>;

/// Each statement must agree with the witnesses and the census. Where the topic can decide it, that is the
/// last word; elsewhere it counts as tested.
class Diagnosis {
 public:
  Diagnosis(const LanguageTask& task, const MachinePtr& answer, const Comparison& comparison, Census& census)
      : task_(task),
        answer_(answer),
        comparison_(comparison),
        census_(census),
        rows_(census.rows()),
        algebra_(task, answer->alphabet().size()),
        missing_(algebra_.amount_of(algebra_.apply(Operator::kDifference, task.reference, answer))),
        surplus_(algebra_.amount_of(algebra_.apply(Operator::kDifference, answer, task.reference))) {
    for (std::size_t length = 0; length < rows_.size(); ++length) {
      if (rows_[length].missing != kNoWords) note(longest_missing_, length);
      if (rows_[length].surplus != kNoWords) note(longest_surplus_, length);
    }
    if (comparison.wrongly_rejected) note(longest_missing_, comparison.wrongly_rejected->word.size());
    if (comparison.wrongly_accepted) note(longest_surplus_, comparison.wrongly_accepted->word.size());
    for (const Comparison::Refutation& refutation : comparison.refutations) {
      if (refutation.example.expected == "ACCEPT") note(longest_missing_, refutation.word.size());
    }
  }

  std::vector<Message> describe() {
    if (!longest_missing_ && !longest_surplus_) {
      state(say::kHintOnlyHalting(), {});
      return found_;
    }
    const std::size_t longest = std::max(longest_missing_.value_or(0), longest_surplus_.value_or(0));
    if (longest == 0 && state(say::kHintOnlyEmptyWord(), {missing_, surplus_}, Amount::kOnlyEmptyWord)) {
      return found_;
    }
    if (is_complement() || is_reverse()) return found_;
    if (!longest_surplus_) state(say::kHintTooFew(), {surplus_});
    if (!longest_missing_) state(say::kHintTooMany(), {missing_});
    if (missing_ && surplus_) {
      state(say::kHintFinitelyMany(), {missing_, surplus_}, Amount::kFinite);
    } else if (has_long_members_and_agrees_past(longest)) {
      state(say::kHintOnlyShortWords(longest), {missing_, surplus_}, Amount::kFinite);
    }
    if (algebra_.amount_of(answer_) == Amount::kFinite &&
        algebra_.amount_of(task_.reference) == Amount::kInfinite) {
      found_.push_back(say::kHintFiniteAnswer().followed_by(say::kHintProved()));
    }
    return found_;
  }

 private:
  static void note(std::optional<std::size_t>& longest, std::size_t length) {
    longest = std::max(longest.value_or(0), length);
  }

  /// Makes a statement that holds exactly if each of these languages has at most so many words.
  bool state(const Message& statement, const std::vector<Known>& amounts, Amount most = Amount::kNone) {
    if (std::ranges::any_of(amounts, [&](Known amount) { return amount > most; })) return false;
    const bool proved = !amounts.empty() && !has(amounts, std::nullopt);
    if (!proved && rows_.size() < kLeastLengths) return false;
    found_.push_back(statement.followed_by(proved ? say::kHintProved() : say::kHintTested(rows_.size() - 1)));
    return true;
  }

  /// A gap between the words of a sparse language must not pass for agreement.
  [[nodiscard]] bool has_long_members_and_agrees_past(std::size_t longest) const {
    if (2 * longest + kLeastLengths > rows_.size()) return false;
    const auto rest = std::span(rows_).subspan(longest + 1);
    return std::ranges::count_if(rest, [](const Row& row) { return row.wanted != kNoWords; }) >= 2;
  }

  /// Whether `image` turns the answer's words of each length into the reference's. It must have been put to
  /// the test, by a length on which they differ.
  template <class Image>
  bool maps_onto_reference(const Image& image) {
    const auto check = [&](Budget& budget) {
      for (std::uint32_t length = census_.first_length(); length < rows_.size(); ++length) {
        if (image(rows_[length].given, length, budget) != rows_[length].wanted) return false;
      }
      return !std::ranges::all_of(rows_, &Row::agrees);
    };
    return within_budget(kImageSliceBudget, check).value_or(false);
  }

  bool state_equal(const Message& statement, const LanguagePtr& left, const LanguagePtr& right) {
    return state(statement, {algebra_.amount_of(algebra_.apply(Operator::kDifference, left, right)),
                             algebra_.amount_of(algebra_.apply(Operator::kDifference, right, left))});
  }

  bool is_complement() {
    SliceStore& store = census_.store();
    const std::uint32_t symbols = task_.alphabet.size();
    const auto others = [&](Slice given, std::uint32_t length, Budget& budget) {
      const Slice all = store.all_words(symbols, length, budget);
      // With words over foreign symbols it is no complement, and no slice has this number.
      return store.subtract(given, all, budget) == kNoWords ? store.subtract(all, given, budget) : UINT32_MAX;
    };
    return maps_onto_reference(others) &&
           state_equal(say::kHintComplement(), answer_,
                       Algebra(task_, symbols).apply(Operator::kComplement, task_.reference));
  }

  bool is_reverse() {
    const auto backwards = [&](Slice given, std::uint32_t, Budget& budget) {
      return census_.store().reverse(given, budget);
    };
    return comparison_.refutations.empty() && maps_onto_reference(backwards) &&
           state_equal(say::kHintReverse(), answer_, algebra_.apply(Operator::kReverse, task_.reference));
  }

  const LanguageTask& task_;
  LanguagePtr answer_;
  const Comparison& comparison_;
  Census& census_;
  const std::vector<Row>& rows_;
  Algebra algebra_;
  // How many words are wrong in each direction.
  Known missing_;
  Known surplus_;
  // Of the words that are known to be.
  std::optional<std::size_t> longest_missing_;
  std::optional<std::size_t> longest_surplus_;
  std::vector<Message> found_;
};

}  // namespace

std::vector<Message> describe_error(const LanguageTask& task, const MachinePtr& answer,
                                    const Comparison& comparison, Census& census) {
  return Diagnosis(task, answer, comparison, census).describe();
}

}  // namespace nerode
