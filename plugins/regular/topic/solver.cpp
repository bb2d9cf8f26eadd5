#include "plugins/regular/topic/solver.h"

#include <algorithm>

#include "checkers/grading/phrases.h"
#include "checkers/support/budgets.h"
#include "plugins/regular/machines/automaton_machine.h"
#include "plugins/regular/machines/linear_grammar_machine.h"
#include "plugins/regular/machines/regex_machine.h"
#include "plugins/regular/topic/inference.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/topic.h"
#include "plugins/regular/topic/writers.h"

namespace nerode::regular {
namespace {

constexpr std::uint32_t kMostInferredStates = 128;

using Step = void (AutomatonWork::*)();
/// What is done to the first automaton before an answer is made of it.
using Route = std::vector<Step>;

const std::vector<Route>& all_routes() {
  static const std::vector<Route> routes{{},
                                         {&AutomatonWork::reduce},
                                         {&AutomatonWork::reduce, &AutomatonWork::minimize},
                                         {&AutomatonWork::determinize_backwards}};
  return routes;
}

/// Where the empty word does not matter, deciding it the other way may save a state.
std::vector<Route> with_other_empty_word(std::vector<Route> routes, const LanguageTask& task) {
  for (std::size_t i = 0, count = routes.size(); i < count && task.ignore_empty_word; ++i) {
    Route route{&AutomatonWork::toggle_empty_word};
    append(route, routes[i]);
    routes.push_back(std::move(route));
  }
  return routes;
}

using Finish = std::function<Solution(AutomatonWork&, Budget&)>;

void add_attempts(const Origin& origin, const std::vector<Route>& routes, const Finish& finish,
                  std::vector<Attempt>& attempts) {
  for (const Route& route : routes) {
    attempts.emplace_back([origin, route, finish](Budget& budget) -> std::optional<Solution> {
      std::optional<AutomatonWork> work = origin(budget);
      if (!work) return std::nullopt;
      for (const Step step : route) std::invoke(step, *work);
      return finish(*work, budget);
    });
  }
}

Origin required_origin(const LanguageTask& task) {
  Origin origin = origin_of(task);
  if (Budget budget(kConstructionBudget); !origin(budget))
    fail({}, say::kNoSmallDfaFound(kMostInferredStates));
  return origin;
}

/// Tries the automaton as it is and some smaller ones, since the size of the result is hard to foresee.
Solution shortest_expression(const AutomatonWork& start, const Alphabet& alphabet, FileFormat format,
                             Budget& budget) {
  // An expression of about this size is not worth a detour.
  constexpr std::uint64_t kShortEnough = 24;
  std::optional<std::pair<Regex, Steps>> best;
  for (const Route& route : all_routes()) {
    budget.attempt(budget.left() / 3, [&](Budget& share) {
      AutomatonWork work = start;
      for (const Step step : route) std::invoke(step, work);
      RegexBuilder builder(share);
      const RegexBuilder::Term term = work.expression(builder);
      if (!best || builder.size(term) < measure(best->first).symbols)
        best = {builder.regex(term), work.steps()};
    });
    if (best && measure(best->first).symbols <= kShortEnough) break;
  }
  if (!best) throw OutOfBudget();
  return solution_from(best->first, alphabet, best->second, format, budget);
}

Solution written_as(RegexBuilder& builder, RegexBuilder::Term term, Steps steps, const Alphabet& alphabet,
                    EmptyWordSigns signs, Budget& budget) {
  Regex regex = builder.regex(term);
  const auto is_empty_word = [](const Regex::Node& node) { return node.op == Regex::Op::kEmptyWord; };
  if (signs == EmptyWordSigns::kForbidden && std::ranges::any_of(regex.nodes, is_empty_word)) {
    steps.tell(say::kStepRegexWithoutEpsilon());
    regex = builder.without_epsilon(term);
  }
  return solution_from(regex, alphabet, steps, FileFormat::kText, budget);
}

/// The machine as it is, if it is an expression or a grammar.
std::optional<Solution> rewritten(const Language& language, const Alphabet& alphabet, FileFormat format,
                                  Budget& budget) {
  if (const auto* regex = dynamic_cast<const RegexMachine*>(&language))
    return solution_from(regex->written().regex, alphabet, {}, format, budget);
  if (const auto* grammar = dynamic_cast<const LinearGrammarMachine*>(&language))
    return solution_from(grammar->grammar(), alphabet, {}, format, budget);
  return std::nullopt;
}

Attempt reference_as_it_is(const LanguageTask& task) {
  return
      [task](Budget& budget) { return rewritten(*task.reference, task.alphabet, FileFormat::kText, budget); };
}

Solution convert(const Conversion& conversion, Budget& budget) {
  const Machine& machine = *conversion.machine;
  const std::string_view type = conversion.type;
  const auto* grammar = dynamic_cast<const LinearGrammarMachine*>(&machine);
  const bool stays = type.empty() ||
                     (type == "regex" && dynamic_cast<const RegexMachine*>(&machine) != nullptr) ||
                     (type == "regular-grammar" && grammar != nullptr);
  if (stays) {
    if (auto same = rewritten(machine, conversion.alphabet, conversion.format, budget))
      return std::move(*same);
  }
  std::optional<AutomatonWork> work = AutomatonWork::start(machine, conversion.alphabet, budget);
  if (!work) fail({}, say::kConversionNotOffered(machine.noun(), type.empty() ? "text" : type));
  if (type.empty()) return work->solution(conversion.format);
  // The ε-moves of an expression's automaton would only make the subsets long.
  if (type.ends_with("dfa") && dynamic_cast<const AutomatonMachine*>(&machine) == nullptr)
    work->remove_epsilon_moves();
  return convert_automaton(std::move(*work), conversion, budget);
}

}  // namespace

Origin origin_of(const LanguageTask& task) {
  if (dynamic_cast<const RegularMachine*>(task.reference.get()) != nullptr) {
    return [task](Budget& budget) { return AutomatonWork::start(*task.reference, task.alphabet, budget); };
  }
  const Inference inference = infer_dfa(task, kMostInferredStates);
  return [inference, alphabet = task.alphabet](Budget& budget) -> std::optional<AutomatonWork> {
    if (!inference.dfa) return std::nullopt;
    Automaton dfa = named_automaton(*inference.dfa);
    Steps steps;
    steps.show(say::kStepFromWords(inference.tested_length), write_automaton(dfa, alphabet));
    return AutomatonWork(std::move(dfa), std::move(steps), alphabet, budget);
  };
}

std::vector<Attempt> automaton_attempts(const LanguageTask& task, AutomatonGoal goal) {
  std::vector<Route> routes = all_routes();
  if (goal.deterministic) {
    // A written automaton is there to be worked on. For anything else, the best answer is the smallest.
    const bool is_written = dynamic_cast<const AutomatonMachine*>(task.reference.get()) != nullptr;
    routes = {is_written ? Route{&AutomatonWork::minimize}
                         : Route{&AutomatonWork::remove_epsilon_moves, &AutomatonWork::minimize},
              {&AutomatonWork::reduce, &AutomatonWork::minimize}};
    if (is_written && !goal.minimal) routes.insert(routes.begin(), {&AutomatonWork::determinize});
  }
  const auto finish = [goal](AutomatonWork& work, Budget& /*budget*/) {
    if (goal.epsilon_free) work.remove_epsilon_moves();
    if (goal.single_start) work.unite_starts();
    if (goal.complete) work.complete();
    Solution solution = work.solution(FileFormat::kText);
    solution.extension = goal.deterministic ? "dfa" : "nfa";
    return solution;
  };
  std::vector<Attempt> attempts;
  add_attempts(required_origin(task), with_other_empty_word(routes, task), finish, attempts);
  return attempts;
}

std::vector<Attempt> regex_attempts(const LanguageTask& task, EmptyWordSigns signs) {
  const Origin origin = required_origin(task);
  const Alphabet& alphabet = task.alphabet;
  std::vector<Attempt> attempts;
  if (const auto written = std::dynamic_pointer_cast<const RegexMachine>(task.reference)) {
    attempts.push_back(reference_as_it_is(task));
    attempts.emplace_back([written, alphabet, signs](Budget& budget) {
      Steps steps;
      steps.show(say::kStepStart(), write_regex(written->written().regex, alphabet));
      steps.tell(say::kStepSimplified());
      RegexBuilder builder(budget);
      return written_as(builder, builder.add(written->written().regex), steps, alphabet, signs, budget);
    });
  }
  if (signs == EmptyWordSigns::kAllowed) {
    const auto shortest = [alphabet](AutomatonWork& work, Budget& budget) {
      return shortest_expression(work, alphabet, FileFormat::kText, budget);
    };
    add_attempts(origin, {Route()}, shortest, attempts);
  }
  const auto eliminate = [alphabet, signs](AutomatonWork& work, Budget& budget) {
    RegexBuilder builder(budget);
    const RegexBuilder::Term term = work.expression(builder);
    return written_as(builder, term, work.steps(), alphabet, signs, budget);
  };
  add_attempts(origin, with_other_empty_word(all_routes(), task), eliminate, attempts);
  return attempts;
}

std::vector<Attempt> linear_grammar_attempts(const LanguageTask& task, std::optional<Side> side) {
  const Origin origin = required_origin(task);
  std::vector<Route> routes = all_routes();
  // The automaton of an expression has many states that nobody would want a variable for.
  if (dynamic_cast<const AutomatonMachine*>(task.reference.get()) == nullptr) routes.erase(routes.begin());
  std::vector<Attempt> attempts;
  if (dynamic_cast<const LinearGrammarMachine*>(task.reference.get()) != nullptr)
    attempts.push_back(reference_as_it_is(task));
  for (const Side tried : {Side::kRight, Side::kLeft}) {
    if (side && side != tried) continue;
    for (const Endings endings : {Endings::kEmptyRules, Endings::kTerminalRules}) {
      const auto finish = [alphabet = task.alphabet, tried, endings](AutomatonWork& work, Budget& budget) {
        const Grammar grammar = work.grammar(tried, endings);
        return solution_from(grammar, alphabet, work.steps(), FileFormat::kText, budget);
      };
      add_attempts(origin, with_other_empty_word(routes, task), finish, attempts);
    }
  }
  return attempts;
}

Solution convert_automaton(AutomatonWork work, const Conversion& conversion, Budget& budget) {
  const std::string_view type = conversion.type;
  if (type == "regex") return shortest_expression(work, conversion.alphabet, conversion.format, budget);
  if (type == "regular-grammar" || type.ends_with("-linear")) {
    if (dynamic_cast<const AutomatonMachine*>(conversion.machine.get()) == nullptr) work.reduce();
    const Grammar grammar =
        work.grammar(type == "left-linear" ? Side::kLeft : Side::kRight, Endings::kEmptyRules);
    return solution_from(grammar, conversion.alphabet, work.steps(), conversion.format, budget);
  }
  if (type == "epsilon-free-nfa") work.remove_epsilon_moves();
  if (type == "dfa" || type == "complete-dfa") work.determinize();
  if (type == "complete-dfa") work.complete();
  if (type == "minimal-dfa" || type == "min-dfa") work.minimize();
  return work.solution(conversion.format);
}

const Converter& converter() {
  static const Converter all{{"dfa", "complete-dfa", "minimal-dfa", "min-dfa", "nfa", "epsilon-free-nfa",
                              "regex", "regular-grammar", "right-linear", "left-linear"},
                             convert};
  return all;
}

}  // namespace nerode::regular
