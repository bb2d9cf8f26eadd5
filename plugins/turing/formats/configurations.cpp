#include "plugins/turing/formats/configurations.h"

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/turing/exercise_catalogue.h"
#include "plugins/turing/formats/builder.h"

namespace nerode::turing {
namespace {

constexpr std::int64_t kCellsEachSide = 40;
constexpr std::size_t kMostConfigurations = 10'000;
constexpr std::array<std::string_view, 5> kTurnstiles{"⊢", "├", "⇒", "↦", "⊦"};
constexpr std::array<std::string_view, 16> kClosingWords{
    "stuck",  "halt",    "halts",    "halted",     "stop",     "accept",    "accepts", "accepted",
    "reject", "rejects", "rejected", "akzeptiert", "verwirft", "verworfen", "hält",    "ende"};

bool is_long(const std::string& name) {
  return character_count(name) > 1;
}

/// Letters and then digits, as in `q12`.
bool is_numbered(std::string_view name) {
  const std::size_t digits = name.find_first_of("0123456789");
  return digits == 1 && is_letter(name) && parse_natural(name.substr(digits)).has_value();
}

std::string without_outer_blanks(std::string_view text, std::string_view blank) {
  while (text.starts_with(blank)) text.remove_prefix(blank.size());
  while (text.ends_with(blank)) text.remove_suffix(blank.size());
  return std::string(text);
}

class ConfigurationReader {
 public:
  explicit ConfigurationReader(const Program& program) : program_(program) {
    for (const std::string& name : program.symbols) note_characters(name);
    for (const Program::StateInfo& state : program.states) note_characters(state.name);
  }

  std::vector<WrittenConfiguration> read(std::string_view text) {
    const TextForm form = scan_text_form(text, {});
    std::vector<Atoms> pieces;
    for (const std::vector<Atom>& line : form.lines) split_line(without_number(line), pieces);
    if (!pieces.empty() && is_closing_word(pieces.back())) pieces.pop_back();
    if (pieces.empty()) fail({1, 1}, say::kNoConfigurations());
    if (pieces.size() > kMostConfigurations)
      fail({}, say::kTooMany(kMostConfigurations, say::kConfigurations()));
    std::vector<WrittenConfiguration> configurations;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      const Position position = pieces[i].front().position;
      if (i % program_.tapes == 0) configurations.push_back({.position = position});
      WrittenConfiguration& last = configurations.back();
      last.text += (last.text.empty() ? "" : " | ") + abbreviated(spell(pieces[i]));
      last.tapes.push_back(plain(pieces[i]));
      if (!has_state(last.tapes.back()))
        fail(position, say::kNoStateInConfiguration(abbreviated(spell(pieces[i]))));
    }
    if (configurations.back().tapes.size() < program_.tapes) {
      fail(configurations.back().position, say::kConfigurationLacksTapes(program_.tapes));
    }
    return configurations;
  }

 private:
  void note_characters(std::string_view name) {
    for (const std::string_view character : characters(name)) own_.add(character);
  }

  /// Whether it is one of these characters, and no part of any symbol or state.
  [[nodiscard]] bool is_free(const Atom& atom, std::string_view among) const {
    return atom.is_character() && among.find(atom.text) != std::string_view::npos &&
           !own_.contains(atom.text);
  }

  /// Strips `1.`, `1:` or `1)` from the start of a line.
  [[nodiscard]] Atoms without_number(Atoms line) const {
    const auto after = std::ranges::find_if_not(line, [](const Atom& atom) { return is_digit(atom.text); });
    const bool numbered = after != line.begin() && after != line.end() && is_free(*after, ".:)");
    return numbered ? Atoms(after + 1, line.end()) : line;
  }

  /// The number of atoms that separate two configurations here, or 0.
  [[nodiscard]] std::size_t separator_length(Atoms rest, int depth) const {
    const Atom& atom = rest.front();
    const bool spaced = atom.after_space && (rest.size() == 1 || rest[1].after_space);
    if (atom.is_arrow() || (has(kTurnstiles, atom.text) && (spaced || !own_.contains(atom.text)))) return 1;
    const bool pair =
        rest.size() > 1 && ((atom.is("|") && rest[1].is("-")) || (atom.is("=") && rest[1].is(">")));
    if (pair && !(own_.contains(atom.text) && own_.contains(rest[1].text))) return 2;
    return depth <= 0 && is_free(atom, ",;|") ? 1 : 0;
  }

  void split_line(Atoms line, std::vector<Atoms>& pieces) const {
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t at = 0; at <= line.size(); ++at) {
      const std::size_t length = at == line.size() ? 1 : separator_length(line.subspan(at), depth);
      if (length == 0) {
        depth += (is_free(line[at], "([⟨") ? 1 : 0) - (is_free(line[at], ")]⟩") ? 1 : 0);
        continue;
      }
      const Atoms piece = line.subspan(start, at - start);
      const auto is_noise = [&](const Atom& atom) { return is_free(atom, "()[]."); };
      if (!std::ranges::all_of(piece, is_noise)) pieces.push_back(piece);
      at += length - 1;
      start = at + 1;
    }
  }

  [[nodiscard]] std::string plain(Atoms atoms) const {
    const std::string& blank = program_.symbols[kBlank];
    std::string text;
    for (const Atom& atom : atoms) {
      if (is_free(atom, "()[]⟨⟩,.ε")) continue;
      const bool is_blank = names_blank(atom.text) && !own_.contains(atom.text);
      text += is_blank ? blank : atom.text;
    }
    return without_outer_blanks(text, blank);
  }

  [[nodiscard]] bool has_state(std::string_view text) const {
    return std::ranges::any_of(program_.states, [&](const Program::StateInfo& state) {
      return text.find(join(split_at_spaces(state.name), "")) != std::string_view::npos;
    });
  }

  [[nodiscard]] bool is_closing_word(Atoms atoms) const {
    std::string word;
    for (const Atom& atom : atoms) word += is_free(atom, "().!") ? "" : atom.text;
    return has(kClosingWords, lowercase(word)) &&
           std::ranges::find(program_.states, word, &Program::StateInfo::name) == program_.states.end();
  }

  const Program& program_;
  NameTable own_;
};

}  // namespace

ConfigurationWriter::ConfigurationWriter(const Program& program) : program_(program) {
  const auto stands_out = [](const Program::StateInfo& state) { return is_numbered(state.name); };
  const auto is_number = [](const std::string& name) { return is_digit(name); };
  space_around_state_ = !std::ranges::all_of(program.states, stands_out) ||
                        std::ranges::any_of(program.symbols, is_number) ||
                        std::ranges::any_of(program.symbols, is_long);
}

std::string ConfigurationWriter::cells(CellView cells) const {
  std::vector<std::string> names;
  for (const Cell cell : cells) names.push_back(program_.symbols[cell]);
  return join(names, std::ranges::any_of(names, is_long) ? " " : "");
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
  const std::int64_t from = std::max(first, tape.head - kCellsEachSide);
  const std::int64_t to = std::min(end, tape.head + kCellsEachSide);
  const std::string gap = space_around_state_ ? " " : "";
  return (from > first ? "…" : "") + between(from, tape.head) + (from < tape.head ? gap : "") +
         program_.states[configuration.state].name + gap + between(tape.head, to) + (to < end ? "…" : "");
}

std::string ConfigurationWriter::whole(const PlainConfiguration& configuration) const {
  std::vector<std::string> tapes;
  for (std::size_t index = 0; index < program_.tapes; ++index) tapes.push_back(tape(configuration, index));
  return join(tapes, " | ");
}

std::string ConfigurationWriter::scanned(const PlainConfiguration& configuration) const {
  std::vector<std::string> names;
  for (const PlainTape& tape : configuration.tapes) names.push_back(program_.symbols[tape.at(tape.head)]);
  return join(names, ", ");
}

bool WrittenConfiguration::denotes(const Program& program, const PlainConfiguration& configuration) const {
  const auto same = [&](const std::string& written, const PlainTape& tape) {
    std::string expected;
    for (std::int64_t place = std::min(tape.first, tape.head); place <= std::max(tape.end(), tape.head);
         ++place) {
      if (place == tape.head) expected += join(split_at_spaces(program.states[configuration.state].name), "");
      expected += program.symbols[tape.at(place)];
    }
    return written == without_outer_blanks(expected, program.symbols[kBlank]);
  };
  return std::ranges::equal(tapes, configuration.tapes, same);
}

std::vector<WrittenConfiguration> read_configurations(std::string_view text, const Program& program) {
  return ConfigurationReader(program).read(text);
}

}  // namespace nerode::turing
