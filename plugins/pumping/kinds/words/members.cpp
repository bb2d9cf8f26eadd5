#include "plugins/pumping/kinds/words/members.h"

#include <array>
#include <set>
#include <utility>

#include "checkers/formats/replies.h"
#include "checkers/plugin/warnings.h"
#include "checkers/scoring/steps.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/pumping/formats/phrases.h"
#include "plugins/pumping/formats/word_text.h"
#include "plugins/pumping/kinds/phrases.h"
#include "plugins/pumping/kinds/words/phrases.h"
#include "plugins/pumping/theory/budgets.h"

namespace nerode::pumping {
namespace {

constexpr std::uint32_t kLengthsSearched = 1'000;
constexpr std::array kSides{Side::kMembers, Side::kNonMembers};

template <class Value>
struct BySide {
  std::array<Value, 2> values;

  Value& operator[](Side side) { return values[static_cast<std::size_t>(side)]; }
  const Value& operator[](Side side) const { return values[static_cast<std::size_t>(side)]; }
};

/// The first words that meet the demands.
struct FirstWords {
  std::vector<Word> words;
  /// If there are too few, there is no other that is shorter than this.
  std::uint32_t reached = 0;
};

struct MembersTask {
  Subject subject;
  WordDemands demands;
  /// Only if the shortest are asked for.
  BySide<FirstWords> first;
};

FirstWords first_words(const Subject& subject, const WordDemands& demands, Side side) {
  FirstWords first;
  const auto take = [&](const Word& word) {
    first.words.push_back(word);
    if (first.words.size() == demands.wanted(side)) return Next::kStop;
    return demands.distinct_lengths ? Next::kLength : Next::kWord;
  };
  const std::uint32_t longest = demands.max_length.value_or(demands.min_length + kLengthsSearched);
  within_budget(demands.wanted(side) == 0 ? 0 : kListingBudget, [&](Budget& budget) {
    budget.spend();
    for_each_word(subject, side, demands.min_length, longest, take, first.reached, budget);
  });
  return first;
}

/// The side that a heading such as `not in L` or a verdict such as `yes` names.
std::optional<Side> side_named(std::string_view label, const Alphabet& alphabet) {
  if (alphabet.read(label)) return std::nullopt;
  std::string plain = lowercase(label);
  std::ranges::replace(plain, '_', ' ');
  if (plain.size() > 1) std::ranges::replace(plain, '-', ' ');
  const std::vector<std::string_view> words = split_at_spaces(plain);
  const auto says = [&](Signs whole, Signs starts) {
    return std::ranges::any_of(words, [&](std::string_view word) {
      return has(whole, word) ||
             std::ranges::any_of(starts, [&](auto start) { return word.starts_with(start); });
    });
  };
  if (std::ranges::any_of(words, means_no) ||
      says({"not", "out", "outside", "-", "✗", "außerhalb"},
           {"non", "nicht", "kein", "reject", "abgelehnt", "verworfen", "negativ", "∉", "\\notin",
            "complement", "komplement"}))
    return Side::kNonMembers;
  if (std::ranges::any_of(words, means_yes) ||
      says({"in", "inside", "+", "✓", "l", "enthalten", "\\in"},
           {"member", "accept", "akzeptiert", "element", "mitglied", "positiv", "∈"}))
    return Side::kMembers;
  return std::nullopt;
}

class ListReader {
 public:
  explicit ListReader(const MembersTask& task) : alphabet_(task.subject.alphabet) {
    if (task.demands.non_members == 0) side_ = Side::kMembers;
    if (task.demands.members == 0) side_ = Side::kNonMembers;
  }

  BySide<std::vector<WrittenWord>> read(std::string_view text) && {
    for (const Snippet line : list_lines(text, alphabet_)) {
      const std::vector<Snippet> pieces = split_at_signs(line, {";"});
      for (const Snippet piece : alphabet_.contains(";") ? std::vector{line} : pieces) take(piece);
    }
    if (lists_[Side::kMembers].empty() && lists_[Side::kNonMembers].empty())
      fail({1, 1}, say::kNoWordsListed());
    return std::move(lists_);
  }

 private:
  void take(Snippet line) {
    if (line.empty() || (line.text.starts_with('|') && take_row(line))) return;
    if (const std::optional<KeyedLine> keyed = alphabet_.read(line.text) ? std::nullopt : keyed_line(line)) {
      if (const std::optional<Side> side = side_named(keyed->key.text, alphabet_))
        return read_words(keyed->value, alphabet_, lists_[*(side_ = side)]);
      if (const std::optional<Side> side = side_named(keyed->value.text, alphabet_))
        return read_words(keyed->key, alphabet_, lists_[*side]);
      if (side_ && has(Signs{"words", "wörter"}, lowercase(keyed->key.text))) line = keyed->value;
    }
    if (take_statements(line) || take_row(line)) return;
    if (const std::optional<Side> side = side_named(line.text, alphabet_)) {
      side_ = side;
      return;
    }
    if (!side_) fail(line.position, say::kListWithoutHeading());
    read_words(line, alphabet_, lists_[*side_]);
  }

  /// As in `ab, ε ∈ L, ba ∉ L`.
  bool take_statements(Snippet line) {
    if (line.text.ends_with('.')) line = line.first(line.text.size() - 1);
    if (!line.text.ends_with('L') || alphabet_.read(line.text)) return false;
    const Signs signs{"∈",        "∉",          "\\in",    "\\notin",  " is not in ", " ist nicht in ",
                      " not in ", " nicht in ", " is in ", " ist in ", " in "};
    for (Snippet statement : split_at_signs(line, {"L"})) {
      if (statement.text.starts_with(',')) statement = statement.from(1);
      if (statement.empty()) continue;
      // With the space or the L that follows, which the signs need.
      const Snippet whole{{statement.text.data(), statement.text.size() + 1}, statement.position};
      const Snippet words = split_at_signs(whole, signs).front();
      const std::optional<Side> side =
          side_named(statement.from(std::min(words.text.size(), statement.text.size())).text, alphabet_);
      if (!side || words.empty() || side_named(words.text, alphabet_) ||
          has(Signs{"words", "wörter"}, lowercase(words.text)))
        return false;
      read_words(words, alphabet_, lists_[*side]);
    }
    return true;
  }

  /// A table has a column for each side, or a word and its side in each row.
  bool take_row(Snippet line) {
    if (alphabet_.contains("|") || line.text.find('|') == std::string_view::npos) return false;
    std::vector<Snippet> cells = split_at_signs(line, {"|"});
    if (cells.size() == 4) cells = {cells[1], cells[2]};
    if (cells.size() != 2) return false;
    const std::optional<Side> left = side_named(cells[0].text, alphabet_);
    const std::optional<Side> right = side_named(cells[1].text, alphabet_);
    if (!columns_.empty()) {
      for (const std::size_t column : {0, 1}) read_words(cells[column], alphabet_, lists_[columns_[column]]);
    } else if (left && right) {
      columns_ = {*left, *right};
    } else if (left) {
      read_words(cells[1], alphabet_, lists_[*left]);
    } else if (right && std::exchange(in_table_, true)) {
      read_words(cells[0], alphabet_, lists_[*right]);
    } else if (right && is_word(cells[0], alphabet_)) {
      lists_[*right].push_back(read_word(cells[0], alphabet_));
    }
    return left || right || !columns_.empty();
  }

  const Alphabet& alphabet_;
  BySide<std::vector<WrittenWord>> lists_;
  std::optional<Side> side_;
  std::vector<Side> columns_;
  /// A row of a word and its side has been seen, so this one is no heading.
  bool in_table_ = false;
};

Message noun_for(Side side) {
  return side == Side::kMembers ? say::kMembersNoun() : say::kNonMembersNoun();
}

/// Judges one of the two lists.
class ListJudge {
 public:
  ListJudge(const MembersTask& task, Side side, Outcome& outcome)
      : task_(task), demands_(task.demands), side_(side), outcome_(outcome) {}

  StepTally judge(const std::vector<WrittenWord>& list, const std::vector<WrittenWord>& other_list,
                  Budget& budget) && {
    std::set<Word> seen;
    for (const WrittenWord& written : list) {
      if (seen.insert(written.word).second) {
        take(written, budget);
      } else {
        outcome_.messages.push_back(note_at(written.position, say::kListedTwice(shown(written.word))));
      }
    }
    const std::uint32_t wanted = demands_.wanted(side_);
    if (demands_.shortest && counted_.size() >= wanted) check_shortest(budget);
    const std::size_t right = std::min<std::size_t>(counted_.size(), wanted) - too_long_;
    if (counted_.size() + wrong_ + open_ < wanted) {
      const Message few = demands_.distinct_lengths
                              ? say::kTooFewLengths(noun_for(side_), wanted, counted_.size() + wrong_)
                              : say::kTooFewWords(noun_for(side_), wanted, counted_.size() + wrong_);
      slips_.push_back({error_at({}, few)});
    }
    if (open_ == 0 || !slips_.empty()) record_slips(outcome_, noun_for(side_), slips_);
    // Otherwise listing every short word on both sides would earn all the points.
    const auto is_hedged = [&](const WrittenWord& written) {
      return std::ranges::count(other_list, written.word, &WrittenWord::word) > 0;
    };
    return {.steps = std::max<std::size_t>(wanted, right + wrong_),
            .right = right - std::min<std::size_t>(right, std::ranges::count_if(counted_, is_hedged)),
            .subject = noun_for(side_),
            .weight = wanted};
  }

 private:
  [[nodiscard]] std::string shown(const Word& word) const { return task_.subject.alphabet.show(word); }

  void reject(const WrittenWord& written, Message message) {
    ++wrong_;
    slips_.push_back({mistake_at(written.position, std::move(message))});
  }

  void take(const WrittenWord& written, Budget& budget) {
    constexpr std::size_t kMostCounterexamples = 3;
    const Word& word = written.word;
    if (word.size() < demands_.min_length)
      return reject(written, say::kListedTooShort(shown(word), word.size(), demands_.min_length));
    if (word.size() > demands_.max_length.value_or(UINT32_MAX))
      return reject(written, say::kListedTooLong(shown(word), word.size(), *demands_.max_length));
    const std::optional<bool> member = budget.attempt(
        budget.left() / 2, [&](Budget& share) { return task_.subject.language->contains(word, share); });
    if (!member) {
      if (open_++ == 0) outcome_.leave_open(say::kListedUndecided(shown(word)));
    } else if (*member != (side_ == Side::kMembers)) {
      if (wrong_ < kMostCounterexamples) {
        outcome_.counterexamples.push_back({task_.subject.alphabet.write(word), *member ? "ACCEPT" : "REJECT",
                                            *member ? "REJECT" : "ACCEPT"});
      }
      reject(written, *member ? say::kListedIsMember(shown(word)) : say::kListedIsNoMember(shown(word)));
    } else if (!demands_.distinct_lengths || !has_length(word.size())) {
      counted_.push_back(written);
    }
  }

  [[nodiscard]] bool has_length(std::size_t length) const {
    return std::ranges::any_of(counted_,
                               [&](const WrittenWord& other) { return other.word.size() == length; });
  }

  /// Words beyond the number that is asked for may be as long as they like.
  void check_shortest(Budget& budget) {
    const FirstWords& first = task_.first[side_];
    const std::uint32_t wanted = demands_.wanted(side_);
    std::ranges::stable_sort(counted_, {}, [](const WrittenWord& written) { return written.word.size(); });
    counted_.resize(wanted);
    for (const Word& word : first.words) {
      const bool listed = demands_.distinct_lengths
                              ? has_length(word.size())
                              : std::ranges::count(counted_, word, &WrittenWord::word) > 0;
      if (listed || too_long_ == wanted) continue;
      const WrittenWord& longest = counted_[wanted - 1 - too_long_];
      if (word.size() >= longest.word.size()) break;
      confirm(task_.subject.language->contains(word, budget) == (side_ == Side::kMembers));
      ++too_long_;
      slips_.push_back(
          {mistake_at(longest.position, say::kShorterWordExists(shown(longest.word), shown(word)))});
    }
    const bool all_known =
        first.words.size() == wanted || (wanted > 0 && counted_.back().word.size() <= first.reached);
    if (too_long_ == 0 && !all_known) outcome_.leave_open(say::kShortestUnknown(first.reached));
  }

  const MembersTask& task_;
  const WordDemands& demands_;
  Side side_;
  Outcome& outcome_;
  std::vector<WrittenWord> counted_;
  std::vector<Slip> slips_;
  std::size_t wrong_ = 0;
  std::size_t too_long_ = 0;
  std::size_t open_ = 0;
};

Outcome grade(const MembersTask& task, const Source& answer) {
  const std::string text = without_markup(answer.text, task.subject.alphabet);
  const BySide<std::vector<WrittenWord>> lists = ListReader(task).read(text);
  Outcome outcome = inspected();
  Budget budget(kWordListBudget);
  std::vector<StepTally> tallies;
  for (const Side side : kSides) {
    if (task.demands.wanted(side) == 0 && lists[side].empty()) continue;
    const Side other = side == Side::kMembers ? Side::kNonMembers : Side::kMembers;
    const StepTally tally = ListJudge(task, side, outcome).judge(lists[side], lists[other], budget);
    if (tally.weight > 0) tallies.push_back(tally);
  }
  std::ranges::stable_sort(outcome.counterexamples, {},
                           [](const Counterexample& found) { return found.input.size(); });
  award_steps(outcome, task.subject.settings, tallies);
  return outcome;
}

std::string heading_for(Side side) {
  return side == Side::kMembers ? "in: " : "not in: ";
}

std::optional<Solution> solve(const MembersTask& task) {
  Solution solution;
  for (const Side side : kSides) {
    const std::vector<Word> words = first_words(task.subject, task.demands, side).words;
    if (words.size() < task.demands.wanted(side)) return std::nullopt;
    if (!words.empty()) solution.text += heading_for(side) + write_words(words, task.subject.alphabet) + '\n';
  }
  return solution;
}

Message statement_of(const MembersTask& task) {
  const WordDemands& demands = task.demands;
  Message text = demands.non_members == 0 ? say::kAskMembers(demands.members)
                 : demands.members == 0   ? say::kAskNonMembers(demands.non_members)
                                          : say::kAskBothSides(demands.members, demands.non_members);
  text = text.followed_by(say::kAskEmptyWordAs());
  if (demands.min_length > 0) text = text.followed_by(say::kAskLeastLength(demands.min_length));
  if (demands.max_length) text = text.followed_by(say::kAskGreatestLength(*demands.max_length));
  if (demands.distinct_lengths) text = text.followed_by(say::kAskDistinctLengths());
  return demands.shortest ? text.followed_by(say::kAskShortestMembers()) : text;
}

}  // namespace

Grader prepare_members(Subject subject, const WordDemands& demands, Preparation& preparation) {
  if (demands.members == 0 && demands.non_members == 0) fail_option("members", say::kNoWordsAsked());
  if (demands.min_length > demands.max_length.value_or(kLongestListedWord))
    fail_option("require.min_length", say::kLengthsExclude());
  const auto task = std::make_shared<MembersTask>(MembersTask{std::move(subject), demands});
  for (const Side side : kSides) {
    const std::string field = side == Side::kMembers ? "members" : "non_members";
    if (demands.wanted(side) > kMostListedWords)
      fail_option(field, say::kTooManyWordsAsked(kMostListedWords));
    if (demands.wanted(side) > 0) preparation.offer.answer_template += heading_for(side) + '\n';
    if (!demands.shortest && !preparation.validating) continue;
    const FirstWords& first = task->first[side] = first_words(task->subject, demands, side);
    if (first.words.size() < demands.wanted(side))
      warn_of_option(
          field,
          say::kNotEnoughWords(first.words.size(), std::max(first.reached, 1U) - 1, demands.wanted(side)),
          preparation);
  }
  preparation.offer.statement.push_back(captioned(statement_of(*task)));
  preparation.offer.solve = [task] { return solve(*task); };
  return [task](const Source& answer) { return grade(*task, answer); };
}

}  // namespace nerode::pumping
