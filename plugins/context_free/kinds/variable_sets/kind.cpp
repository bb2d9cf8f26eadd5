#include "checkers/formats/spelling.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/context_free/formats/sets_text.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/kinds/variable_sets/options.pb.h"
#include "plugins/context_free/kinds/variable_sets/phrases.h"

namespace nerode::context_free::variable_sets_kind {
namespace {

using Members = std::vector<Member>;

/// Beyond this, working out which wrong sets follow from others would take too long.
constexpr std::size_t kMostVariablesTraced = 100;

/// In the order of SetType.
constexpr std::array<const Phrase<0>*, 7> kDefinitions{
    &say::kRecallNullable,  &say::kRecallGenerating, &say::kRecallReachable, &say::kRecallUseless,
    &say::kRecallUnitPairs, &say::kRecallFirst,      &say::kRecallFollow};

struct SetsTask {
  GivenGrammar given;
  std::vector<SetType> asked;
  /// For each type that is asked for: one set, or one per variable.
  std::map<SetType, std::vector<Members>> solution;
  ProblemSettings settings;
};

template <class Flags>
Members members_of(const Flags& flags) {
  Members members;
  for (std::uint32_t i = 0; i < flags.size(); ++i) {
    if (flags[i]) members.emplace_back(i, 0);
  }
  return members;
}

std::vector<Members> members_of_each(const std::vector<Lookaheads>& sets) {
  std::vector<Members> members;
  members.reserve(sets.size());
  for (const Lookaheads& set : sets) members.push_back(members_of(set));
  return members;
}

std::vector<Members> solve(SetType type, const Grammar& grammar, Budget& budget) {
  switch (type) {
    case SetType::kNullable:
      return {members_of(variables_deriving(Yield::kEmptyWord, grammar))};
    case SetType::kGenerating:
      return {members_of(variables_deriving(Yield::kAnyWord, grammar))};
    case SetType::kReachable:
      return {members_of(reachable_variables(grammar))};
    case SetType::kUnitPairs:
      return {unit_pairs(grammar, budget)};
    case SetType::kFirst:
      return members_of_each(first_sets(grammar, budget));
    case SetType::kFollow:
      return members_of_each(follow_sets(grammar, first_sets(grammar, budget), budget));
    case SetType::kUseless:
      break;
  }
  std::vector<bool> useless = useful_variables(grammar);
  useless.flip();
  return {members_of(useless)};
}

class SetsChecker {
 public:
  SetsChecker(const SetsTask& task, const Source& answer)
      : task_(task),
        grammar_(task.given->grammar()),
        written_(read_sets_text(answer.text, grammar_, task.given->alphabet(), task.asked)) {}

  Outcome check() {
    for (const auto& [name, set] : written_) {
      if (has(task_.asked, name.type) || has(unasked_, name.type)) continue;
      unasked_.push_back(name.type);
      outcome_.messages.push_back(note_at(set.position, say::kSetNotAsked(show_set_type(name.type))));
    }
    std::vector<StepTally> parts;
    parts.reserve(task_.asked.size());
    for (const SetType type : task_.asked) parts.push_back(check_type(type));
    award_steps(outcome_, task_.settings, parts);
    return std::move(outcome_);
  }

 private:
  /// FIRST and FOLLOW sets count whole, and also if only another mistake made them wrong.
  StepTally check_type(SetType type) {
    const std::vector<Members>& solution = task_.solution.at(type);
    const std::vector<Members> implied = type == SetType::kFollow ? follow_from_written_first() : solution;
    std::vector<Diagnostic> mistakes;
    std::vector<std::string> follow_ups;
    bool has_slip = has_own_slip(type);
    for (Variable variable = 0; variable < solution.size(); ++variable) {
      const SetName name{type, variable};
      const auto set = written_.find(name);
      if (set == written_.end()) {
        mistakes.push_back(error_at({}, say::kSetMissing(show_set_name(name, grammar_))));
      } else if (const auto wrong = first_difference(set->second.members, solution[variable], type)) {
        // Sets that only explain each other need one slip among them.
        const bool may_follow = has_slip && !set->second.members.empty();
        const bool follows = !first_difference(set->second.members, implied[variable], type) ||
                             (may_follow && follows_from_others(name));
        if (!follows) {
          has_slip = true;
          mistakes.push_back(mistake_at(set->second.position, complaint(name, set->second.members, *wrong)));
        } else {
          follow_ups.push_back(show_set_name(name, grammar_));
        }
      }
    }
    const StepTally tally =
        is_per_variable(type)
            ? StepTally{solution.size(), solution.size() - mistakes.size() - follow_ups.size(),
                        follow_ups.size(), say::kTallySets(show_set_type(type))}
            : overlap(type);
    const bool needs_definition = has_level(mistakes, Level::kCounterexample);
    if (!follow_ups.empty()) {
      mistakes.push_back(
          {say::kSetFollowsFromMistake(list_of(follow_ups)), {}, Severity::kNote, Level::kCounterexample});
    }
    outcome_.require(say::kClaimSet(show_set_type(type)), std::move(mistakes));
    if (needs_definition)
      outcome_.messages.push_back(hint_at({}, (*kDefinitions[static_cast<std::size_t>(type)])()));
    return tally;
  }

  /// Of the members of the student's set and the right one, those that are in both.
  [[nodiscard]] StepTally overlap(SetType type) const {
    const Members& right = task_.solution.at(type).front();
    StepTally tally{.steps = std::max<std::size_t>(right.size(), 1),
                    .subject = say::kTallyMembers(show_set_type(type))};
    const auto set = written_.find({type});
    if (set == written_.end()) return tally;
    Members common;
    std::ranges::set_intersection(set->second.members, right, std::back_inserter(common));
    const std::size_t all = set->second.members.size() + right.size() - common.size();
    tally.steps = std::max<std::size_t>(all, 1);
    tally.right = all == 0 ? 1 : common.size();
    return tally;
  }

  /// The student's FIRST or FOLLOW sets, with the right ones where there are none.
  [[nodiscard]] std::vector<Lookaheads> own_sets(SetType type) const {
    Budget budget(kStepsBudget);
    std::vector<Lookaheads> sets = first_sets(grammar_, budget);
    if (type == SetType::kFollow) sets = follow_sets(grammar_, sets, budget);
    for (const auto& [name, set] : written_) {
      if (name.type != type || !has(task_.asked, type)) continue;
      sets[name.variable].reset();
      for (const Member& member : set.members) {
        if (member.first != kMisplacedMark) sets[name.variable].set(member.first);
      }
    }
    return sets;
  }

  [[nodiscard]] bool follows_from_others(SetName name) const {
    if (!is_per_variable(name.type) || grammar_.variables.size() > kMostVariablesTraced) return false;
    const std::vector<Lookaheads> first = own_sets(SetType::kFirst);
    const Lookaheads implied =
        name.type == SetType::kFirst
            ? first_from_others(grammar_, first, name.variable)
            : follow_from_others(grammar_, first, own_sets(SetType::kFollow), name.variable);
    return !first_difference(written_.at(name).members, members_of(implied), name.type);
  }

  /// Whether some set of the type is wrong even going by the student's other sets.
  [[nodiscard]] bool has_own_slip(SetType type) const {
    return std::ranges::any_of(written_, [&](const auto& entry) {
      const auto& [name, set] = entry;
      return name.type == type &&
             first_difference(set.members, task_.solution.at(type)[name.variable], type) &&
             !follows_from_others(name);
    });
  }

  static bool has_level(const std::vector<Diagnostic>& messages, Level level) {
    return std::ranges::find(messages, level, &Diagnostic::level) != messages.end();
  }

  [[nodiscard]] std::optional<Member> first_difference(const Members& own, const Members& right,
                                                       SetType type) const {
    Members different;
    std::ranges::set_symmetric_difference(own, right, std::back_inserter(different));
    // A grammar that has `$` brings its own end marker, and books then list no other.
    if (type == SetType::kFollow && task_.given->alphabet().contains("$"))
      std::erase(different, Member{kNoSymbol, 0});
    return different.empty() ? std::nullopt : std::optional(different.front());
  }

  [[nodiscard]] Message complaint(SetName name, const Members& own, Member wrong) const {
    const Phrase<2>& phrase = has(own, wrong) ? say::kSetHasExtra : say::kSetLacks;
    return phrase(show_set_name(name, grammar_),
                  show_member(wrong, name.type, grammar_, task_.given->alphabet()));
  }

  [[nodiscard]] std::vector<Members> follow_from_written_first() const {
    Budget budget(kStepsBudget);
    return members_of_each(follow_sets(grammar_, own_sets(SetType::kFirst), budget));
  }

  const SetsTask& task_;
  const Grammar& grammar_;
  std::map<SetName, WrittenSet> written_;
  std::vector<SetType> unasked_;
  Outcome outcome_ = inspected();
};

/// A line per set. `members_of_set` gives what stands between its braces.
template <class MembersOfSet>
std::string write_sets(const SetsTask& task, MembersOfSet&& members_of_set) {
  std::string text;
  for (const auto& [type, sets] : task.solution) {
    for (Variable variable = 0; variable < sets.size(); ++variable) {
      text +=
          show_set_name({type, variable}, task.given->grammar()) + (is_per_variable(type) ? " = {" : ": {");
      text += members_of_set(type, sets[variable]) + "}\n";
    }
  }
  return text;
}

Solution model_answer(const SetsTask& task) {
  const Alphabet& alphabet = task.given->alphabet();
  Solution solution{write_sets(task, [&](SetType type, const Members& members) {
    std::vector<std::string> names;
    for (const Member& member : members) {
      const std::string name = show_member(member, type, task.given->grammar(), alphabet);
      const bool is_terminal = is_per_variable(type) && member.first < alphabet.size();
      // A grammar that has `$` brings its own end marker.
      if (type == SetType::kFollow && !is_terminal && alphabet.contains("$")) continue;
      names.push_back(is_terminal ? spell_symbol(name, "#$+*%@&!()-") : name);
    }
    return join(names, ", ");
  })};
  for (const SetType type : task.asked)
    solution.steps.push_back(captioned((*kDefinitions[static_cast<std::size_t>(type)])()));
  return solution;
}

void make_offer(const SetsTask& task, Offer& offer) {
  std::vector<std::string> names;
  names.reserve(task.asked.size());
  for (const SetType type : task.asked) names.push_back(show_set_type(type));
  const Message asked = say::kAskSets(join(names, "`, `"));
  offer.statement.push_back(
      captioned(has(task.asked, SetType::kFollow) ? asked.followed_by(say::kAskEndMark()) : asked));
  offer.answer_template = write_sets(task, [](SetType, const Members&) { return std::string("…"); });
  offer.solve = [task] { return model_answer(task); };
}

static_assert(static_cast<int>(SetType::kUnitPairs) + 1 == options::VariableSets::SET_UNIT_PAIRS &&
              static_cast<int>(SetType::kFollow) + 1 == options::VariableSets::SET_FOLLOW);

Grader prepare(const options::VariableSets& options, Preparation& preparation) {
  SetsTask task{given_grammar(options, preparation)};
  // Variables that never finish are the point of many such problems.
  std::erase_if(preparation.warnings, [](const Diagnostic& warning) {
    return warning.message.code() == say::kVariableNeverFinishes.code();
  });
  if (options.sets().empty()) fail_option("sets", say::kNoSetsAsked());
  for (const int set : options.sets()) task.asked.push_back(static_cast<SetType>(set - 1));
  sort_unique(task.asked);
  const Grammar& grammar = task.given->grammar();
  for (const SetType type : task.asked) {
    task.solution[type] = prepared("sets", [&](Budget& budget) { return solve(type, grammar, budget); });
  }
  if (is_per_variable(task.asked.back()) && has(useful_variables(grammar), false))
    warn_of_option("sets", say::kLookaheadsWithUselessRules(), preparation);
  task.settings = preparation.settings;
  make_offer(task, preparation.offer);
  return [task](const Source& answer) { return SetsChecker(task, answer).check(); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "variable-sets",
                    .summary = say::kAboutVariableSets(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "nullable: {U, V}\n"
                                   "unit pairs: (U, V)\n"
                                   "FIRST(U) = {x, ε}\n"
                                   "FOLLOW(U) = {y, $}\n"},
                   prepare);
}

}  // namespace nerode::context_free::variable_sets_kind
