#include "plugins/turing/kinds/machine_options.h"

#include "plugins/turing/formats/phrases.h"
#include "plugins/turing/kinds/phrases.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::turing {
namespace {

std::shared_ptr<const TuringMachine> read_given(const GivenMachine& given, Reading& reading) {
  return reading_option(given.field, [&] {
    const MachinePtr any = topic().formats.read(given.source, "tm", reading);
    auto machine = std::dynamic_pointer_cast<const TuringMachine>(any);
    if (!machine) fail({}, say::kNotATuringMachine(any->noun()));
    return machine;
  });
}

}  // namespace

Demands demands_from(const options::MachineRequire& require) {
  Demands demands{.deterministic = require.deterministic(), .linear_bounded = require.linear_bounded()};
  if (require.has_tapes()) {
    if (require.tapes() == 0) fail_option("require.tapes", say::kTapeCount(kMostTapes));
    demands.tapes = require.tapes();
  }
  if (require.has_max_states()) demands.max_states = require.max_states();
  if (require.has_max_steps()) {
    reading_option("require.max_steps", [&] { demands.max_steps.emplace(require.max_steps()); });
  }
  return demands;
}

void note_guessed_alphabet(const Alphabet& alphabet, Preparation& preparation) {
  if (!preparation.validating) return;
  const Diagnostic note = note_at({}, say::kAlphabetGuessed(alphabet.show_symbols()));
  preparation.warnings.emplace_back(note).field = "reference";
}

Alphabet GivenMachine::input_symbols(const Conventions& conventions) const {
  Reading reading({}, Symbols::kOpen, conventions);
  return read_given(*this, reading)->alphabet().sorted();
}

std::shared_ptr<const TuringMachine> GivenMachine::read(const Alphabet& alphabet,
                                                        Preparation& preparation) const {
  Reading reading(alphabet, Symbols::kStated, preparation.settings.conventions);
  auto machine = read_given(*this, reading);
  for (Diagnostic note : reading.notes()) {
    note.field = field;
    preparation.warnings.push_back(std::move(note));
  }
  return machine;
}

}  // namespace nerode::turing
