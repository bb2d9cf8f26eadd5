#include "plugins/turing/formats/configurations.h"

#include <algorithm>
#include <ranges>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode::turing {
namespace {

constexpr std::int64_t kCellsEachSide = 40;

bool is_long(const std::string& name) {
  return character_count(name) > 1;
}

/// Letters and then digits, as in `q12`.
bool is_numbered(std::string_view name) {
  const std::size_t digits = name.find_first_of("0123456789");
  return digits == 1 && is_letter(name) && parse_natural(name.substr(digits)).has_value();
}

}  // namespace

ConfigurationWriter::ConfigurationWriter(const Program& program, Extent extent)
    : program_(program), cells_each_side_(extent == Extent::kNearHead ? kCellsEachSide : INT32_MAX) {
  const auto stands_out = [](const Program::StateInfo& state) { return is_numbered(state.name); };
  const auto is_number = [](const std::string& name) { return is_digit(name); };
  space_around_state_ = !std::ranges::all_of(program.states, stands_out) ||
                        std::ranges::any_of(program.symbols, is_number) ||
                        std::ranges::any_of(program.symbols, is_long);
}

std::string ConfigurationWriter::cells(CellView cells) const {
  const auto name = [&](Cell cell) -> const std::string& { return program_.symbols[cell]; };
  return join(cells | std::views::transform(name), std::ranges::any_of(cells, is_long, name) ? " " : "");
}

std::string ConfigurationWriter::tape(const PlainConfiguration& configuration, std::size_t index) const {
  const PlainTape& tape = configuration.tapes[index];
  const std::int64_t first = tape.cells.empty() ? tape.head : std::min(tape.first, tape.head);
  const std::int64_t end = tape.cells.empty() ? tape.head + 1 : std::max(tape.end(), tape.head + 1);
  const auto between = [&](std::int64_t from, std::int64_t to) {
    Cells part;
    for (std::int64_t place = from; place < to; ++place) part.push_back(tape.at(place));
    return cells(part);
  };
  const std::int64_t from = std::max(first, tape.head - cells_each_side_);
  const std::int64_t to = std::min(end, tape.head + cells_each_side_);
  const std::string gap = space_around_state_ ? " " : "";
  return (from > first ? "…" : "") + between(from, tape.head) + (from < tape.head ? gap : "") +
         program_.states[configuration.state].name + gap + between(tape.head, to) + (to < end ? "…" : "");
}

std::string ConfigurationWriter::whole(const PlainConfiguration& configuration) const {
  std::vector<std::string> tapes;
  tapes.reserve(program_.tapes);
  for (std::size_t index = 0; index < program_.tapes; ++index) tapes.push_back(tape(configuration, index));
  return join(tapes, " | ");
}

std::string ConfigurationWriter::scanned(const PlainConfiguration& configuration) const {
  std::vector<std::string> names;
  names.reserve(program_.tapes);
  for (const PlainTape& tape : configuration.tapes) names.push_back(program_.symbols[tape.at(tape.head)]);
  return join(names, ", ");
}

}  // namespace nerode::turing
