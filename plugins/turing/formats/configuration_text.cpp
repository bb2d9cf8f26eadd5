#include "plugins/turing/formats/configuration_text.h"

#include <algorithm>
#include <array>
#include <utility>

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/turing/formats/builder.h"
#include "plugins/turing/formats/phrases.h"

namespace nerode::turing {
namespace {

using Spellings = std::vector<std::string>;

constexpr std::size_t kMostConfigurations = 10'000;
constexpr std::size_t kLongestLabel = 20;
constexpr std::string_view kDigits = "0123456789";
/// What only decorates a configuration, unless the machine has it in a name.
constexpr std::string_view kDecoration = "()[]{}⟨⟩,.εϵλ$`*-•";
constexpr std::array<std::string_view, 4> kTypedTurnstiles{"|-", "|=", "=>", "\\vdash"};
constexpr std::array<std::string_view, 16> kClosingWords{
    "stuck",  "halt",    "halts",    "halted",     "stop",     "accept",    "accepts", "accepted",
    "reject", "rejects", "rejected", "akzeptiert", "verwirft", "verworfen", "hält",    "ende"};

/// A state's number may be written with or without the marks of a subscript.
Spellings spellings_of_state(const std::string& name) {
  const std::string written = join(split_at_spaces(name), "");
  std::string bare = written;
  std::erase_if(bare, [](char byte) { return has(std::string_view("_{}"), byte); });
  const std::size_t stem = bare.find_last_not_of(kDigits) + 1;
  if (stem == 0 || stem == bare.size()) return {written};
  Spellings spellings{written, bare, bare.substr(0, stem) + '_' + bare.substr(stem)};
  sort_unique(spellings);
  return spellings;
}

Spellings spellings_of_blank(const Program& program) {
  Spellings spellings{program.symbols[kBlank]};
  for (const std::string_view name : kBlankNames) {
    if (!has(program.symbols, name)) spellings.emplace_back(name);
  }
  return spellings;
}

/// The places in a text that the names taken so far can lead to.
class Match {
 public:
  explicit Match(std::string_view text) : text_(text) {}

  void take(std::span<const std::string> spellings) {
    std::vector<std::size_t> next;
    for (const std::size_t place : places_) add_places_after(place, spellings, next);
    sort_unique(next);
    places_ = std::move(next);
  }

  void take_any_number(const Spellings& spellings) {
    std::vector<bool> seen(text_.size() + 1);
    for (std::vector<std::size_t> open = std::exchange(places_, {}); !open.empty();) {
      const std::size_t place = open.back();
      open.pop_back();
      if (seen[place]) continue;
      seen[place] = true;
      places_.push_back(place);
      add_places_after(place, spellings, open);
    }
  }

  [[nodiscard]] bool is_complete() const { return has(places_, text_.size()); }

 private:
  void add_places_after(std::size_t place, std::span<const std::string> spellings,
                        std::vector<std::size_t>& places) const {
    for (const std::string& spelling : spellings) {
      if (text_.substr(place).starts_with(spelling)) places.push_back(place + spelling.size());
    }
  }

  std::string_view text_;
  std::vector<std::size_t> places_{0};
};

class ConfigurationReader {
 public:
  explicit ConfigurationReader(const Program& program) : program_(program) {
    for (const std::string& name : program.symbols) note_characters(name);
    for (const Program::StateInfo& state : program.states) {
      note_characters(state.name);
      append(states_, spellings_of_state(state.name));
    }
  }

  std::vector<WrittenConfiguration> read(std::string_view text) {
    const TextForm form = scan_text_form(text, {});
    std::vector<Atoms> pieces;
    for (const std::vector<Atom>& line : form.lines) split_line(without_label(line), pieces);
    drop_closing_word(pieces);
    if (pieces.empty()) fail({1, 1}, say::kNoConfigurations());
    if (pieces.size() > kMostConfigurations * program_.tapes) {
      fail({}, say::kTooMany(kMostConfigurations, say::kConfigurations()));
    }
    std::vector<WrittenConfiguration> configurations;
    for (const Atoms piece : pieces) {
      const Position position = piece.front().position;
      if (configurations.empty() || configurations.back().tapes.size() >= program_.tapes) {
        configurations.push_back({.position = position});
      }
      WrittenConfiguration& last = configurations.back();
      last.text += (last.text.empty() ? "" : " | ") + abbreviated(spell(piece));
      append(last.tapes, tapes_in(piece));
      if (!has_state(last.tapes.back())) {
        fail(position, say::kNoStateInConfiguration(abbreviated(spell(piece))));
      }
    }
    for (const WrittenConfiguration& configuration : configurations) {
      if (configuration.tapes.size() == program_.tapes) continue;
      fail(configuration.position, say::kConfigurationLacksTapes(program_.tapes));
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

  /// Strips `1.`, `(1)`, `Step 1:` or `K1 =` from the start of a line.
  [[nodiscard]] Atoms without_label(Atoms line) const {
    const std::size_t first_digit = is_free(line.front(), "(") ? 1 : 0;
    std::size_t end = first_digit;
    while (end < line.size() && is_digit(line[end].text)) ++end;
    if (end > first_digit && end + 1 < line.size() && is_free(line[end], ".)")) return line.subspan(end + 1);
    for (end = 0; end < std::min(line.size(), kLongestLabel); ++end) {
      if (separator_length(line.subspan(end), 0) > 0) break;
      if (is_free(line[end], ":=")) return line.subspan(end + 1);
    }
    return line;
  }

  /// The number of atoms that separate two configurations here, or 0.
  [[nodiscard]] std::size_t separator_length(Atoms rest, int depth) const {
    const Atom& atom = rest.front();
    const bool spaced = atom.after_space && (rest.size() == 1 || rest[1].after_space);
    if (atom.is_arrow() || (is_among(atom.text, "⊢ ⇒ ↦ ⊦") && (spaced || !own_.contains(atom.text))))
      return 1;
    for (const std::string_view sign : kTypedTurnstiles) {
      if (!sign.starts_with(atom.text) || rest.size() < sign.size()) continue;
      const Atoms typed = rest.first(sign.size());
      const auto is_own = [&](const Atom& part) { return own_.contains(part.text); };
      if (spell(typed) == sign && !std::ranges::all_of(typed, is_own)) return sign.size();
    }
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
      if (!plain(piece).empty()) pieces.push_back(piece);
      at += length - 1;
      start = at + 1;
    }
  }

  [[nodiscard]] std::string plain(Atoms atoms) const {
    std::string text;
    for (const Atom& atom : atoms) {
      const std::optional<char> digit = subscript_digit(atom.text);
      if (digit && !own_.contains(atom.text)) {
        text += *digit;
      } else if (!is_free(atom, kDecoration)) {
        text += atom.text;
      }
    }
    return text;
  }

  /// A piece is one tape, or a tuple: `(u, q, v)`, `(uqv, xqy)`, or the state and then two or three parts of
  /// each tape, as in `(q, u, v)` and `(q, u, a, v)`.
  [[nodiscard]] std::vector<std::string> tapes_in(Atoms piece) const {
    std::vector<std::string> fields(1);
    for (std::size_t at = 0; at < piece.size(); ++at) {
      if (is_free(piece[at], ",;|")) {
        fields.emplace_back();
      } else {
        fields.back() += plain(piece.subspan(at, 1));
      }
    }
    const auto with_state = [&](const std::string& field) { return has_state(field); };
    if (fields.size() == program_.tapes && std::ranges::all_of(fields, with_state)) return fields;
    const std::size_t parts = (fields.size() - 1) / program_.tapes;
    const bool state_first = (parts == 2 || parts == 3) && fields.size() == 1 + parts * program_.tapes &&
                             has(states_, fields[0]) && !has(states_, fields[1]);
    if (!state_first) return {join(fields, "")};
    std::vector<std::string> tapes;
    for (std::size_t left = 1; left < fields.size(); left += parts) {
      tapes.push_back(fields[left] + fields[0] + join(std::span(fields).subspan(left + 1, parts - 1), ""));
    }
    return tapes;
  }

  [[nodiscard]] bool has_state(std::string_view text) const {
    return std::ranges::any_of(
        states_, [&](const std::string& state) { return text.find(state) != std::string_view::npos; });
  }

  /// A run may end in a word such as `stuck`, on its own or after the last configuration.
  void drop_closing_word(std::vector<Atoms>& pieces) const {
    if (pieces.empty()) return;
    const Atoms last = pieces.back();
    std::size_t start = last.size() - 1;
    while (start > 0 && !last[start].after_space) --start;
    std::string word = plain(last.subspan(start));
    if (word.ends_with('!')) word.pop_back();
    if (!has(kClosingWords, lowercase(word)) || has(states_, word)) return;
    pieces.back() = last.first(start);
    if (plain(pieces.back()).empty()) pieces.pop_back();
  }

  const Program& program_;
  NameTable own_;
  Spellings states_;
};

/// Nothing unless the text is a row of the machine's symbols.
std::optional<Cells> cells_in(std::string_view text, const Program& program, Budget& budget) {
  const Spellings blanks = spellings_of_blank(program);
  Cells cells;
  while (!text.empty()) {
    budget.spend(program.symbols.size() + blanks.size());
    std::pair<std::size_t, Cell> longest{0, kBlank};
    const auto consider = [&](const std::string& name, std::size_t cell) {
      if (text.starts_with(name)) longest = std::max(longest, {name.size(), static_cast<Cell>(cell)});
    };
    for (const std::string& blank : blanks) consider(blank, kBlank);
    for (std::size_t cell = 0; cell < program.symbols.size(); ++cell) consider(program.symbols[cell], cell);
    if (longest.first == 0) return std::nullopt;
    cells.push_back(longest.second);
    text.remove_prefix(longest.first);
  }
  return cells;
}

/// The tape, if the text has the state between two rows of symbols. It begins at the place `first`.
std::optional<PlainTape> tape_in(std::string_view text, const Spellings& state, Place first,
                                 const Program& program, Budget& budget) {
  for (const std::string& name : state) {
    budget.spend(text.size());
    for (std::size_t at = text.find(name); at != std::string_view::npos; at = text.find(name, at + 1)) {
      std::optional<Cells> cells = cells_in(text.substr(0, at), program, budget);
      const std::optional<Cells> right = cells_in(text.substr(at + name.size()), program, budget);
      if (!cells || !right) continue;
      PlainTape tape{.head = first + std::ssize(*cells)};
      append(*cells, *right);
      for (std::int64_t place = 0; place < std::ssize(*cells); ++place)
        tape.put(first + place, (*cells)[place]);
      return tape;
    }
  }
  return std::nullopt;
}

}  // namespace

std::vector<PlainConfiguration> WrittenConfiguration::readings(const Program& program, std::size_t most,
                                                               Budget& budget) const {
  std::vector<PlainConfiguration> found;
  for (State state = 0; state < program.states.size() && found.size() < most; ++state) {
    const Spellings names = spellings_of_state(program.states[state].name);
    PlainConfiguration configuration{state};
    for (const std::string& written : tapes) {
      const Place first = program.ends == TapeEnds::kTwoWay ? 0 : program.wall(configuration.tapes.size());
      std::optional<PlainTape> tape = tape_in(written, names, first, program, budget);
      if (!tape) break;
      configuration.tapes.push_back(std::move(*tape));
    }
    if (configuration.tapes.size() == tapes.size()) found.push_back(std::move(configuration));
  }
  const auto name_size = [&](const PlainConfiguration& one) { return program.states[one.state].name.size(); };
  std::ranges::stable_sort(found, std::greater(), name_size);
  return found;
}

bool WrittenConfiguration::denotes(const Program& program, const PlainConfiguration& configuration) const {
  const Spellings blank = spellings_of_blank(program);
  const Spellings state = spellings_of_state(program.states[configuration.state].name);
  const auto same = [&](const std::string& written, const PlainTape& tape) {
    Match match(written);
    const auto take_cells = [&](std::int64_t from, std::int64_t to) {
      for (std::int64_t place = from; place < to; ++place) {
        const Cell cell = tape.at(place);
        match.take(cell == kBlank ? std::span(blank) : std::span(program.symbols).subspan(cell, 1));
      }
    };
    match.take_any_number(blank);
    if (!tape.cells.empty()) take_cells(tape.first, tape.head);
    match.take(state);
    if (!tape.cells.empty()) take_cells(tape.head, tape.end());
    match.take_any_number(blank);
    return match.is_complete();
  };
  return std::ranges::equal(tapes, configuration.tapes, same);
}

std::vector<WrittenConfiguration> read_configurations(std::string_view text, const Program& program) {
  return ConfigurationReader(program).read(text);
}

}  // namespace nerode::turing
