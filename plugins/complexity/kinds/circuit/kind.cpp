#include "plugins/complexity/kinds/circuit/options.pb.h"
#include "plugins/complexity/kinds/circuit/phrases.h"
#include "plugins/complexity/kinds/kinds.h"
#include "plugins/complexity/kinds/logic_options.h"

namespace nerode::complexity::circuit_kind {
namespace {

Grader prepare(const options::Circuit& options, Preparation& preparation) {
  const auto& require = options.require();
  return logic_grader(options, logic::Notation::kCircuit,
                      {.max_fan_in = stated(require.has_max_fan_in(), require.max_fan_in())}, preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "circuit",
                    .summary = say::kAboutCircuit(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .answer_form = "// one gate on each line; the last is the output\n"
                                   "first = and(u, v)\n"
                                   "second = not(w)\n"
                                   "out = or(first, second)\n"},
                   prepare);
}

}  // namespace nerode::complexity::circuit_kind
