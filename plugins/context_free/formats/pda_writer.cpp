#include "plugins/context_free/formats/pda_writer.h"

#include "checkers/text/strings.h"

namespace nerode::context_free {

std::string PdaWriter::input(WordView word) const {
  return abbreviated(alphabet_.show(word));
}

std::string PdaWriter::stack(const StackWord& word) const {
  return abbreviated(stack_symbols_.show(word));
}

std::string PdaWriter::move(const Pda::Move& move) const {
  return state(move.from) + ' ' + input(move.read) + ' ' + stack(move.pop) + " → " + state(move.to) + ' ' +
         stack(move.push);
}

std::string PdaWriter::configuration(const PdaConfiguration& configuration) const {
  return '(' + state(configuration.state) + ", " + input(configuration.input) + ", " +
         stack(configuration.stack) + ')';
}

}  // namespace nerode::context_free
