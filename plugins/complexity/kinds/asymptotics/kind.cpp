#include "plugins/complexity/formulas.h"

#include "checkers/grading/options.h"
#include "checkers/entry/wire.h"
#include "checkers/equivalence/effort.h"
#include "checkers/support/index.h"
#include "plugins/complexity/formats/growth_parser.h"
#include "plugins/complexity/formats/logic_tokens.h"
#include "plugins/complexity/formulas.pb.h"
#include "plugins/complexity/kinds/asymptotics/asymptotics.h"
#include "plugins/complexity/judges/growth_catalogue.h"
#include "plugins/complexity/kinds/logic.h"
#include "plugins/complexity/judges/logic_catalogue.h"
#include "plugins/complexity/kinds/resource_bound/resources.h"
#include "plugins/turing/topic/solver.h"
#include "plugins/turing/exercise_catalogue.h"
#include "plugins/turing/machines/statements.h"
#include "plugins/turing/topic/topic.h"

// From the options of the four kinds to plain values.
namespace nerode::complexity {
namespace {

using formula_options::Asymptotics;
using formula_options::BooleanFunction;
using formula_options::Formula;
using formula_options::ResourceBound;
using growth::OptionText;
using logic::Connective;
using logic::Notation;

std::optional<std::uint32_t> stated(bool is_set, std::uint32_t value) {
  return is_set ? std::optional(value) : std::nullopt;
}

void read_reference(const BooleanFunction& reference, logic::Task& task) {
  const auto from_text = [&](const std::string& field, const std::string& text,
                             std::optional<Notation> notation) {
    reading_option("reference." + field, [&] { logic::set_reference(text, notation, task); });
  };
  switch (reference.form_case()) {
    case BooleanFunction::kText:
      return from_text("text", reference.text(), std::nullopt);
    case BooleanFunction::kFormula:
      return from_text("formula", reference.formula(), Notation::kFormula);
    case BooleanFunction::kCircuit:
      return from_text("circuit", reference.circuit(), Notation::kCircuit);
    case BooleanFunction::kFile:
      return from_text("file",
                       reading_option("reference.file", [&] { return source_from(reference.file()); }).text,
                       std::nullopt);
    case BooleanFunction::kModels: {
      const auto& rows = reference.models().items();
      return reading_option("reference.models", [&] { logic::set_models({rows.begin(), rows.end()}, task); });
    }
    case BooleanFunction::kTable:
      return reading_option("reference.table", [&] { logic::set_table(reference.table(), task); });
    case BooleanFunction::FORM_NOT_SET:
      fail_option("reference", say::kLogicReferenceMissing());
  }
}

/// Adds what formulas and circuits have in common.
template <class Options>
Grader logic_grader(const Options& options, Notation notation, logic::Demands demands,
                    Preparation& preparation) {
  // In the order of the enum Gate.
  constexpr std::array kGates{Connective::kNot,   Connective::kAnd, Connective::kOr,  Connective::kXor,
                              Connective::kNand,  Connective::kNor, Connective::kIff, Connective::kImplies,
                              Connective::kFalse, Connective::kTrue};
  const auto& require = options.require();
  for (const int gate : require.basis()) demands.basis.push_back(kGates.at(gate - 1));
  demands.max_size = stated(require.has_max_size(), require.max_size());
  demands.max_depth = stated(require.has_max_depth(), require.max_depth());
  demands.max_helpers = stated(require.has_max_helpers(), require.max_helpers());
  if (demands.max_helpers && !options.helpers()) fail_option("require.max_helpers", say::kLogicHelpersOff());

  logic::Task task{notation, preparation.settings, {}, options.helpers(), {}, std::move(demands)};
  logic::set_variables({options.variables().begin(), options.variables().end()}, task);
  read_reference(options.reference(), task);
  if (const auto value = preparation.validating ? logic::constant_value(task) : std::nullopt) {
    preparation.warnings.push_back(warning_at({}, say::kLogicReferenceConstant(*value ? 1 : 0)));
    preparation.warnings.back().field = "reference";
  }
  logic::make_offer(task, preparation);
  return std::bind_front(logic::judge, std::move(task));
}

Grader prepare_formula(const Formula& options, Preparation& preparation) {
  const Formula::Require& require = options.require();
  const auto form_is = [&](std::initializer_list<Formula::Form> forms) {
    return require.has_form() && has(forms, require.form());
  };
  logic::Demands demands{
      .horn = form_is({Formula::FORM_HORN}),
      .canonical = form_is({Formula::FORM_CANONICAL_CNF, Formula::FORM_CANONICAL_DNF}),
      .max_clause_size = stated(require.has_max_clause_size(), require.max_clause_size()),
      .clause_size = stated(require.has_clause_size(), require.clause_size()),
      .max_clauses = stated(require.has_max_clauses(), require.max_clauses()),
      .max_literals = stated(require.has_max_literals(), require.max_literals()),
  };
  if (form_is({Formula::FORM_2_CNF, Formula::FORM_3_CNF})) {
    demands.max_clause_size =
        std::min(demands.max_clause_size.value_or(UINT32_MAX), form_is({Formula::FORM_2_CNF}) ? 2U : 3U);
  }
  const bool limits_clauses = demands.max_clause_size || demands.clause_size || demands.max_clauses;
  if (form_is({Formula::FORM_NNF})) {
    if (limits_clauses) fail_option("require.form", say::kLogicNoClausesInNnf());
    demands.form = logic::Form::kNnf;
  } else if (form_is({Formula::FORM_DNF, Formula::FORM_CANONICAL_DNF})) {
    demands.form = logic::Form::kDnf;
  } else if (require.has_form() || limits_clauses) {
    demands.form = logic::Form::kCnf;
  }
  return logic_grader(options, Notation::kFormula, std::move(demands), preparation);
}

Grader prepare_circuit(const formula_options::Circuit& options, Preparation& preparation) {
  const auto& require = options.require();
  return logic_grader(options, Notation::kCircuit,
                      {.max_fan_in = stated(require.has_max_fan_in(), require.max_fan_in())}, preparation);
}

void check_count(const std::string& field, int count, int least) {
  if (count < least) fail_option(field, say::kGrowthTooFew(least));
  if (std::cmp_greater(count, growth::kMostEntries)) {
    fail_option(field, say::kTooMany(growth::kMostEntries, say::kGrowthEntries()));
  }
}

std::vector<OptionText> texts_of(const google::protobuf::RepeatedPtrField<std::string>& list,
                                 const std::string& field, int least) {
  check_count(field, list.size(), least);
  std::vector<OptionText> texts;
  for (const std::string& text : list) texts.push_back({text, element_of(field, texts.size())});
  return texts;
}

Grader prepare_pairs(const Asymptotics& options, Preparation& preparation) {
  check_count("pairs", options.pairs().items_size(), 1);
  std::vector<std::pair<OptionText, OptionText>> pairs;
  for (const Asymptotics::Pair& pair : options.pairs().items()) {
    const std::string field = element_of("pairs", pairs.size());
    pairs.emplace_back(OptionText{pair.f(), field + ".f"}, OptionText{pair.g(), field + ".g"});
  }
  const auto implied =
      options.require().all_classes() ? growth::Implied::kMustBeNamed : growth::Implied::kMayBeLeftOut;
  return growth::pairs_grader(pairs, texts_of(options.among(), "among", 0), implied, preparation);
}

Grader prepare_asymptotics(const Asymptotics& options, Preparation& preparation) {
  const Asymptotics::Require& require = options.require();
  const auto refuse_if = [](bool is_idle, const std::string& field, std::string_view questions) {
    if (is_idle) fail_option(field, say::kGrowthOnlyWith(questions));
  };
  refuse_if(options.among_size() > 0 && !options.has_pairs(), "among", "`pairs`");
  refuse_if(require.all_classes() && !options.has_pairs(), "require.all_classes", "`pairs`");
  refuse_if(require.ties() && !options.has_order(), "require.ties", "`order`");
  refuse_if(require.simplified() && !options.has_reference() && !options.has_classes(), "require.simplified",
            "`reference`, `classes`");
  if (options.has_statements()) {
    return growth::statements_grader(texts_of(options.statements().items(), "statements", 1), preparation);
  }
  if (options.has_pairs()) return prepare_pairs(options, preparation);
  if (options.has_order()) {
    const auto ties = require.ties() ? growth::Ties::kMustBeMarked : growth::Ties::kMayBeUnmarked;
    return growth::order_grader(texts_of(options.order().items(), "order", 2), ties, preparation);
  }
  const auto simplicity = require.simplified() ? growth::Simplicity::kSimplified : growth::Simplicity::kAny;
  if (options.has_classes()) {
    return growth::function_grader(texts_of(options.classes().items(), "classes", 1), simplicity,
                                   preparation);
  }
  if (!options.has_reference()) fail({}, say::kGrowthNoQuestion());
  return growth::function_grader({{options.reference(), "reference"}}, simplicity, preparation);
}

Grader prepare_resource_bound(const ResourceBound& options, Preparation& preparation) {
  const ResourceBound::Require& require = options.require();
  const turing::Demands demands{.tapes = stated(require.has_tapes(), require.tapes()),
                                .deterministic = require.deterministic(),
                                .max_states = stated(require.has_max_states(), require.max_states())};
  if (demands.tapes == 0U) fail_option("require.tapes", say::kTapeCount(turing::kMostTapes));
  resources::Bounds bounds{.input_tape = static_cast<resources::InputTape>(options.input_tape() - 1),
                           .from_length = options.from_length()};
  if (options.has_time()) bounds.time = options.time();
  if (options.has_space()) bounds.space = options.space();
  LanguageTask task = prepare_language_task(turing::topic(), language_options(options), preparation);
  if (task.slices.size() <= kLeastLength) fail_option("reference", say::kReferenceNotListable());
  if (task.alphabet.size() == 0) fail_option("reference", say::kAlphabetNeeded());
  Grader grader = resources::resource_grader(task, demands, bounds, preparation);
  offer_solution(preparation, grader, [task = std::move(task)] { return turing::machine_attempts(task); });
  return grader;
}

Kind formula_kind() {
  return make_kind({.name = "formula",
                    .summary = say::kAboutFormula(),
                    .example_problem = "id: cnf\n"
                                       "kind: formula\n"
                                       "prompt: Give a CNF for (¬x1 ∨ ¬x2) → (x2 ∧ x3).\n"
                                       "reference: (¬x1 ∨ ¬x2) → (x2 ∧ x3)\n"
                                       "require: {form: cnf}\n",
                    .example_answer = "x2 ∧ (x1 ∨ x3)\n",
                    .answer_form = "// ¬ ∧ ∨ ⊕ → ↔   or   ! & | xor -> <->\n"
                                   "(u | !v) & w\n"},
                   prepare_formula);
}

Kind circuit_kind() {
  return make_kind({.name = "circuit",
                    .summary = say::kAboutCircuit(),
                    .example_problem = "id: xor\n"
                                       "kind: circuit\n"
                                       "prompt: Compute x1 ⊕ x2 with four NAND gates.\n"
                                       "reference: x1 xor x2\n"
                                       "require: {basis: [nand], max_size: 4}\n",
                    .example_answer = "both = nand(x1, x2)\n"
                                      "left = nand(x1, both)\n"
                                      "right = nand(x2, both)\n"
                                      "out = nand(left, right)\n",
                    .answer_form = "// one gate on each line; the last is the output\n"
                                   "first = and(u, v)\n"
                                   "second = not(w)\n"
                                   "out = or(first, second)\n"},
                   prepare_circuit);
}

Kind asymptotics_kind() {
  return make_kind(
      {.name = "asymptotics",
       .summary = say::kAboutAsymptotics(),
       .example_problem = "id: sort\n"
                          "kind: asymptotics\n"
                          "prompt: Sort n², n!, n log n, log(n!) and 2ⁿ by growth, with < and =.\n"
                          "order: [n^2, n!, n log n, log(n!), 2^n]\n"
                          "require: {ties: true}\n",
       .example_answer = "n log n = log(n!) < n^2 < 2^n < n!\n",
       .gives_partial_credit = true,
       .answer_form = "1. true           // for a statement\n"
                      "2. O, o           // for a pair f, g\n"
                      "f7 < f8 = f9      // for an order\n"
                      "n^7 log(n)        // for a function\n"},
      prepare_asymptotics);
}

Kind resource_bound_kind() {
  return make_kind({.name = "resource-bound",
                    .summary = say::kAboutResourceBound(),
                    .example_problem = "id: anbn\n"
                                       "kind: resource-bound\n"
                                       "prompt: Decide a^n b^n in linear time. You may use two tapes.\n"
                                       "alphabet: [a, b]\n"
                                       "reference: {set: 'a^n b^n'}\n"
                                       "time: O(n)\n"
                                       "require: {tapes: 2, deterministic: true}\n",
                    .example_answer = "start: push\n"
                                      "accept: yes\n"
                                      "push a _ -> push a a R R\n"
                                      "push b _ -> pop b _ N L\n"
                                      "push _ _ -> pop _ _ N L\n"
                                      "pop b a -> pop b _ R L\n"
                                      "pop _ _ -> yes _ _ N N\n",
                    .extension = "tm",
                    .answer_form = turing::kMachineForm},
                   prepare_resource_bound);
}

}  // namespace

void add_formula_kinds(Plugin& plugin) {
  append(plugin.kinds, std::array{formula_kind(), circuit_kind(), asymptotics_kind(), resource_bound_kind()});
  plugin.conventions.insert(plugin.conventions.end(), {&logic::kCaret, &growth::kLogBase});
}

}  // namespace nerode::complexity
