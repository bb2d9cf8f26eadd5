#include "plugins/complexity/kinds/logic.h"

#include <stdexcept>

#include "checkers/equivalence/phrases.h"
#include "checkers/formats/phrases.h"
#include "checkers/formats/reading.h"
#include "checkers/grading/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/phrases.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/formats/logic_tokens.h"
#include "plugins/complexity/formats/phrases.h"
#include "plugins/complexity/kinds/phrases.h"
#include "plugins/complexity/theory/budgets.h"
#include "plugins/complexity/theory/logic/equivalence.h"

namespace nerode::complexity::logic {
namespace {

constexpr std::size_t kMostTableVariables = 16;
constexpr std::size_t kMostWarnings = 3;
constexpr std::size_t kMostGatesShown = 40;

Written read(std::string_view text, Notation notation, const Context& context) {
  return notation == Notation::kFormula ? read_formula(text, context) : read_circuit(text, context);
}

Context context_for(const Task& task, const Conventions& conventions) {
  return {task.variables, task.allows_helpers ? OtherNames::kAreNew : OtherNames::kMayBeKnown, conventions};
}

/// Puts x2 before x10.
auto natural_key(const std::string& name) {
  const std::size_t stem = std::min(name.find_first_of("0123456789"), name.size());
  return std::tuple(name.substr(0, stem), name.size(), name);
}

Position first_use(const Circuit& circuit, Variable variable) {
  return std::ranges::find_if(circuit.gates,
                              [&](const Gate& gate) {
                                return gate.connective == Connective::kVariable && gate.variable == variable;
                              })
      ->position;
}

Assignment read_bits(std::string_view text, std::size_t wanted, std::size_t variables) {
  const std::string digits = join(split_at_spaces(text), "");
  if (digits.size() != wanted || digits.find_first_not_of("01") != std::string::npos) {
    fail({}, say::kLogicBitsWanted(variables, wanted));
  }
  Assignment bits(wanted);
  for (std::size_t i = 0; i < wanted; ++i) bits[i] = digits[i] == '1';
  return bits;
}

Circuit disjunction_of(const std::vector<Assignment>& models, std::uint32_t variables) {
  if (variables == 0) fail({}, say::kLogicVariablesNeeded());
  Circuit circuit{.variables = variables};
  for (Variable variable = 0; variable < variables; ++variable) {
    circuit.gates.push_back({Connective::kVariable, {}, variable});
    circuit.gates.push_back({Connective::kNot, {2 * variable}});
  }
  Gate all{models.empty() ? Connective::kFalse : Connective::kOr};
  for (const Assignment& model : models) {
    all.operands.push_back(count_of(circuit.gates));
    Gate& row = circuit.gates.emplace_back(Gate{Connective::kAnd});
    for (Variable variable = 0; variable < variables; ++variable) {
      row.operands.push_back(2 * variable + (model[variable] ? 0 : 1));
    }
  }
  circuit.output = count_of(circuit.gates);
  circuit.gates.push_back(std::move(all));
  return circuit;
}

struct Comparison {
  Differences differences;
  Message method;
  /// Otherwise a direction without a difference may have one.
  bool complete = true;
};

/// Each method has inputs on which it explodes and the other does not, so they take turns.
Comparison compare(const Circuit& left, const Circuit& right, std::uint32_t shared, Effort effort) {
  const auto by_diagrams = [&](std::uint64_t work) {
    return within_budget(std::min(scaled(work, effort), kLargestDiagramBudget), [&](Budget& budget) {
      return differences_by_diagrams(left, right, shared, budget);
    });
  };
  const auto by_solver = [&](const Circuit& holding, const Circuit& failing) {
    return within_budget(scaled(kMiterBudget, effort), [&](Budget& budget) {
      return difference_by_solver(holding, failing, shared, budget);
    });
  };
  if (const auto found = by_diagrams(kFirstDiagramBudget)) return {*found, say::kLogicByDiagrams()};
  const auto only_left = by_solver(left, right);
  const auto only_right = by_solver(right, left);
  const bool complete = only_left && only_right;
  if (const auto found = complete ? std::nullopt : by_diagrams(kLastDiagramBudget)) {
    return {*found, say::kLogicByDiagrams()};
  }
  return {
      {only_left.value_or(std::nullopt), only_right.value_or(std::nullopt)}, say::kLogicBySolver(), complete};
}

/// "x1 = 0, x2 = 1", for the variables from `first` on.
std::string spelled(const Assignment& values, const NameTable& names, Variable first = 0) {
  std::vector<std::string> pieces;
  for (Variable variable = first; variable < values.size(); ++variable) {
    pieces.push_back(names.name(variable) + (values[variable] ? " = 1" : " = 0"));
  }
  return join(pieces, ", ");
}

Diagnostic gate_values(const Written& answer, const std::vector<bool>& values) {
  Table table{{say::kLogicHeadingGate(), say::kLogicHeadingValue()}};
  for (const Written::Entry& entry : answer.entries) {
    const Gate& gate = answer.circuit.gates[entry.gate];
    const std::string content = gate.connective == Connective::kVariable
                                    ? answer.variables.name(gate.variable)
                                    : std::string(sign_of(gate.connective));
    table.rows.push_back({{entry.label + " (" + content + ')'},
                          {values[entry.gate] ? "1" : "0", entry.gate == answer.circuit.output}});
  }
  return {say::kLogicGateValues(), {}, Severity::kNote, Level::kHint, {std::move(table)}};
}

/// How the answer comes to its value under an assignment of all its variables.
std::optional<Diagnostic> hint_for(const Written& answer, const Assignment& assignment) {
  const Circuit& circuit = answer.circuit;
  const std::vector<bool> values = evaluate(circuit, assignment);
  if (answer.entries.size() > kMostGatesShown) return std::nullopt;
  if (answer.entries.size() > 1) return gate_values(answer, values);
  const bool value = values[circuit.output];
  const Connective decided_by_one = value ? Connective::kOr : Connective::kAnd;
  std::uint32_t part = circuit.output;
  while (circuit.gates[part].connective == decided_by_one) {
    part =
        *std::ranges::find_if(circuit.gates[part].operands, [&](auto gate) { return values[gate] == value; });
  }
  if (part == circuit.output) return std::nullopt;
  return Diagnostic{value ? say::kLogicPartIsTrue() : say::kLogicPartIsFalse(), start_of(circuit, part),
                    Severity::kNote, Level::kHint};
}

/// Replays an assignment under which the answer has the value `actual` and the reference has not.
/// A replay that disagrees is a defect, and must not become a grade.
void record_difference(const Task& task, const Written& answer, const Assignment& assignment, bool actual,
                       Outcome& outcome) {
  std::optional<Assignment> extension;
  const std::optional<bool> agrees = within_budget(kAssignmentReplayBudget, [&](Budget& budget) {
    extension = satisfying_extension(answer.circuit, assignment, budget);
    return extension.has_value() == actual &&
           satisfying_extension(task.reference, assignment, budget).has_value() != actual;
  });
  if (!agrees) return;
  if (!*agrees) throw std::logic_error("an assignment did not replay");

  const std::string input = spelled(assignment, answer.variables);
  Message sentence = (actual ? say::kLogicWronglyTrue : say::kLogicWronglyFalse)(
      input.empty() ? say::kLogicAnyAssignment() : Message('`' + input + '`'),
      task.notation == Notation::kFormula ? say::kLogicYourFormula() : say::kLogicYourCircuit());
  const bool has_helpers = answer.circuit.variables > assignment.size();
  if (has_helpers) {
    sentence = sentence.followed_by(
        actual
            ? say::kLogicWithHelpers('`' + spelled(*extension, answer.variables, count_of(assignment)) + '`')
            : say::kLogicNoHelpersDo());
  }
  outcome.counterexamples.push_back(
      {input, actual ? "0" : "1", actual ? "1" : "0", false, Counterexample::Input::kInstance});
  outcome.messages.push_back({.message = std::move(sentence), .level = Level::kCounterexample});
  if (has_helpers && !actual) return;
  if (auto hint = hint_for(answer, extension.value_or(assignment)))
    outcome.messages.push_back(std::move(*hint));
}

void check_function(const Task& task, const Written& answer, Outcome& outcome) {
  // Where helpers are not allowed, any other variable is one that the reference happens to ignore.
  const std::uint32_t shared = task.allows_helpers ? task.variables.size() : answer.variables.size();
  const Comparison comparison = compare(answer.circuit, task.reference, shared, task.settings.effort);
  const auto& [only_answer, only_reference] = comparison.differences;
  if (only_answer) record_difference(task, answer, *only_answer, true, outcome);
  if (only_reference) record_difference(task, answer, *only_reference, false, outcome);
  const bool holds = outcome.counterexamples.empty();
  if (holds && (only_answer || only_reference || !comparison.complete)) {
    if (outcome.verdict != Verdict::kWrong) outcome.leave_open(say::kOutOfBudget());
    return;
  }
  if (holds && outcome.verdict == Verdict::kWrong) {
    outcome.messages.push_back(note_at({}, say::kLogicOnlyFormWrong()));
  }
  if (!holds) outcome.lower_to(Verdict::kWrong);
  outcome.reach.certainty = Certainty::kProved;
  const Message subject = task.allows_helpers ? say::kLogicClaimProjected() : say::kLogicClaimFunction();
  outcome.claims.insert(outcome.claims.begin(),
                        {subject, holds, comparison.method, outcome.reach,
                         holds ? say::kLogicProved(subject, comparison.method) : Message()});
}

void note_other_variables(const Task& task, const Written& answer, Outcome& outcome) {
  const std::vector<std::string>& names = answer.variables.names();
  const std::vector<std::string> others(names.begin() + task.variables.size(), names.end());
  if (task.allows_helpers) {
    if (!others.empty()) outcome.messages.push_back(note_at({}, say::kLogicHelpersAre(list_of(others))));
    return;
  }
  for (Variable other = 0; other < std::min(others.size(), kMostWarnings); ++other) {
    Message warning = say::kLogicForeignVariable(others[other]);
    if (task.variables.size() > 0)
      warning = warning.followed_by(say::kChoicesAre(list_of(task.variables.names())));
    outcome.messages.push_back(warning_at(first_use(answer.circuit, task.variables.size() + other), warning));
  }
}

void note_unused_gate(const Written& answer, Outcome& outcome) {
  const std::vector<bool> used = used_gates(answer.circuit);
  const auto unused = std::find_if(answer.entries.rbegin(), answer.entries.rend(), [&](const auto& entry) {
    return !used[entry.gate] && !answer.circuit.gates[entry.gate].operands.empty();
  });
  if (unused == answer.entries.rend()) return;
  outcome.messages.push_back(
      warning_at(answer.circuit.gates[unused->gate].position, say::kLogicUnusedGate(unused->label)));
}

Outcome judge_written(const Task& task, const Written& answer) {
  Outcome outcome{.messages = answer.notes};
  note_other_variables(task, answer, outcome);
  note_unused_gate(answer, outcome);
  check_demands(task, answer, outcome);
  check_function(task, answer, outcome);
  return outcome;
}

/// Keeps the best of several readings, and the first of equally good ones.
class BestReading {
 public:
  explicit BestReading(const Task& task) : task_(task) {}

  /// `read` gives nothing if the text cannot be meant that way.
  void consider(const std::function<std::optional<Written>()>& read, const std::optional<Diagnostic>& note) {
    if (best_ && best_->verdict == Verdict::kCorrect) return;
    Outcome outcome;
    try {
      const std::optional<Written> answer = read();
      if (!answer) return;
      outcome = judge_written(task_, *answer);
      if (note) outcome.messages.insert(outcome.messages.begin(), *note);
    } catch (const OpenConvention&) {
      throw;
    } catch (const InputError& error) {
      outcome = {.verdict = Verdict::kInvalid, .messages = {error.diagnostic()}};
    }
    if (!best_ || merit(outcome) > merit(*best_)) best_ = std::move(outcome);
  }

  void consider_under(const Conventions& conventions, std::string_view text,
                      const std::optional<Diagnostic>& note) {
    const Context context = context_for(task_, conventions);
    consider([&] { return read(text, task_.notation, context); }, note);
    if (task_.notation == Notation::kFormula) consider([&] { return read_last_step(text, context); }, note);
  }

  [[nodiscard]] Outcome take() { return std::move(*best_); }

 private:
  static std::pair<Verdict, std::ptrdiff_t> merit(const Outcome& outcome) {
    return {outcome.verdict,
            -std::ranges::count(outcome.claims, false, &Claim::holds) - std::ssize(outcome.counterexamples)};
  }

  const Task& task_;
  std::optional<Outcome> best_;
};

}  // namespace

void set_variables(const std::vector<std::string>& names, Task& task) {
  if (names.size() > kMostVariables)
    fail_option("variables", say::kTooMany(kMostVariables, say::kLogicVariables()));
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::string field = element_of("variables", i);
    const std::vector<Token> tokens = reading_option(field, [&] { return scan_logic(names[i], {}); });
    const Token& name = tokens.front();
    if (tokens.size() != 2 || name.type != Token::Type::kName)
      fail_option(field, say::kLogicNotAVariable(names[i]));
    if (task.variables.contains(name.text)) fail_option(field, say::kLogicVariableTwice(name.text));
    task.variables.add(name.text);
  }
}

void set_reference(std::string_view text, std::optional<Notation> notation, Task& task) {
  const Conventions& conventions = task.settings.conventions;
  if (!notation) notation = looks_like_circuit(text, conventions) ? Notation::kCircuit : Notation::kFormula;
  if (task.variables.size() == 0) {
    std::vector<std::string> names = read(text, *notation, {.conventions = conventions}).variables.names();
    std::ranges::sort(names, {}, natural_key);
    for (const std::string& name : names) task.variables.add(name);
  }
  Written written = read(text, *notation, context_for(task, conventions));
  if (const Variable other = task.variables.size();
      written.variables.size() > other && !task.allows_helpers) {
    fail(first_use(written.circuit, other), say::kLogicReferenceForeign(written.variables.name(other)));
  }
  task.reference = std::move(written.circuit);
}

void set_models(const std::vector<std::string>& rows, Task& task) {
  const std::uint32_t variables = task.variables.size();
  std::vector<Assignment> models;
  for (std::size_t i = 0; i < rows.size() && variables > 0; ++i) {
    reading_option(element_of("reference.models", i),
                   [&] { models.push_back(read_bits(rows[i], variables, variables)); });
  }
  task.reference = disjunction_of(models, variables);
}

void set_table(std::string_view column, Task& task) {
  const std::uint32_t variables = task.variables.size();
  if (variables == 0) fail({}, say::kLogicVariablesNeeded());
  if (variables > kMostTableVariables) fail({}, say::kTooMany(kMostTableVariables, say::kLogicVariables()));
  const Assignment values = read_bits(column, std::size_t{1} << variables, variables);
  std::vector<Assignment> models;
  for (std::size_t row = 0; row < values.size(); ++row) {
    if (!values[row]) continue;
    Assignment& model = models.emplace_back();
    for (std::uint32_t bit = variables; bit-- > 0;) model.push_back((row >> bit) % 2 == 1);
  }
  task.reference = disjunction_of(models, variables);
}

std::optional<bool> constant_value(const Task& task) {
  for (const Connective constant : {Connective::kFalse, Connective::kTrue}) {
    const Comparison found = compare(task.reference, {{{constant}}}, task.variables.size(), Effort::kQuick);
    if (found.complete && found.differences == Differences()) return constant == Connective::kTrue;
  }
  return std::nullopt;
}

Written first_reading(const Task& task, std::string_view text) {
  Conventions conventions = task.settings.conventions;
  const auto read_once = [&] {
    const Context context = context_for(task, conventions);
    try {
      return read(text, task.notation, context);
    } catch (const InputError&) {
      if (task.notation == Notation::kCircuit) throw;
      if (std::optional<Written> last = read_last_step(text, context)) return std::move(*last);
      throw;
    }
  };
  try {
    return read_once();
  } catch (const OpenConvention& open) {
    conventions.set(open.convention().key, open.convention().values.front());
    return read_once();
  }
}

Outcome judge(const Task& task, const Source& answer) {
  BestReading best(task);
  Conventions conventions = task.settings.conventions;
  try {
    best.consider_under(conventions, answer.text, std::nullopt);
  } catch (const OpenConvention& open) {
    const std::string_view key = open.convention().key;
    for (const std::string_view value : open.convention().values) {
      conventions.set(key, value);
      best.consider_under(conventions, answer.text,
                          note_at(open.diagnostic().position, say::kBetterReading(key, value)));
    }
  }
  return best.take();
}

}  // namespace nerode::complexity::logic
