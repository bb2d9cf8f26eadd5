#pragma once

#include <memory>
#include <string>

#include "checkers/grading/options.h"
#include "checkers/plugin/kind.h"
#include "plugins/turing/kinds/machine_require.pb.h"
#include "plugins/turing/machines/demands.h"

/// Options that several kinds have.
namespace nerode::turing {

[[nodiscard]] Demands demands_from(const options::MachineRequire& require);

/// Tells `validate` which input symbols were guessed from a reference machine.
void note_guessed_alphabet(const Alphabet& alphabet, Preparation& preparation);

/// A Turing machine that the assignment gives, and the option that it came from.
struct GivenMachine {
  Source source;
  std::string field;

  /// Its input symbols, as far as they can be told.
  [[nodiscard]] Alphabet input_symbols(const Conventions& conventions) const;
  /// Passes warnings on to the preparation.
  [[nodiscard]] std::shared_ptr<const TuringMachine> read(const Alphabet& alphabet,
                                                          Preparation& preparation) const;
};

/// For a message with the fields `text`, `automaton` and `file`.
template <class Option>
[[nodiscard]] GivenMachine given_machine(const Option& option, const std::string& field) {
  if (option.has_automaton()) return {{.text = option.automaton()}, field + ".automaton"};
  if (!option.has_file()) return {{.text = option.text()}, field + ".text"};
  return {reading_option(field + ".file", [&] { return source_from(option.file()); }), field + ".file"};
}

}  // namespace nerode::turing
