#pragma once

#include <array>
#include <functional>

#include "checkers/grading/options.h"
#include "plugins/complexity/formats/logic_tokens.h"
#include "plugins/complexity/kinds/boolean_function.pb.h"
#include "plugins/complexity/kinds/logic.h"
#include "plugins/complexity/kinds/phrases.h"

/// From the options of formulas and circuits to plain values.
namespace nerode::complexity {

void read_reference(const options::BooleanFunction& reference, logic::Task& task);

/// Adds what formulas and circuits have in common.
template <class Options>
[[nodiscard]] Grader logic_grader(const Options& options, logic::Notation notation, logic::Demands demands,
                                  Preparation& preparation) {
  using logic::Connective;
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

}  // namespace nerode::complexity
