#include "plugins/common/formats/notations/statements.h"

#include <algorithm>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/notations/edges.h"
#include "plugins/common/formats/notations/headers.h"
#include "plugins/common/formats/notations/rows.h"

namespace nerode::notations {
namespace {

/// The size of the arguments in braces or square brackets that the text starts with.
std::size_t arguments_size(Text text) {
  constexpr std::size_t kLongestArguments = 200;
  text = text.substr(0, kLongestArguments);
  std::size_t size = 0;
  for (std::size_t at = 0, depth = 0; at < text.size() && text[at] != '\n'; ++at) {
    if (text[at] == '{' || text[at] == '[') {
      ++depth;
    } else if (depth == 0) {
      break;
    } else if (text[at] == '}' || text[at] == ']') {
      --depth;
      if (depth == 0) size = at + 1;
    }
  }
  return size;
}

std::size_t frame_size(Text text) {
  const Text command = command_at(text);
  if (is_among(command, R"(\hline \toprule \midrule \bottomrule \centering)")) return command.size();
  if (!is_among(command, R"(\begin \end \cline)")) return 0;
  return command.size() + arguments_size(text.substr(command.size()));
}

Text without_comment(Text line) {
  const Text before = line.substr(0, line.find("//"));
  const bool is_quoted = before.ends_with('\'') || std::ranges::count(before, '"') % 2 != 0;
  return is_quoted ? line : before;
}

/// Whether one side of a move has only names and symbols, and brackets where they are allowed.
bool is_plain_side(Text side, bool may_have_brackets) {
  while (!side.empty()) {
    const bool is_ascii = static_cast<unsigned char>(side.front()) < 0x80;
    const Text character = is_ascii ? side.substr(0, 1) : first_character(side);
    if (is_ascii ? has(Text("[]|&=:;*\\-."), side.front()) : !contains("ελ□⊔␣", character)) return false;
    if (!may_have_brackets && has(Text("(){}"), side.front())) return false;
    side.remove_prefix(character.size());
  }
  return true;
}

/// Nearly all lines of a large machine are like `p a -> q` or `δ(p, a) = q`, and are passed on quickly.
bool is_plain_move(Text line) {
  constexpr Text kCall = "δ(";
  const bool is_delta = line.starts_with(kCall);
  for (const Text sign : {"->", "→", "="}) {
    const std::size_t at = line.find(sign);
    if (at == Text::npos || at == 0 || (sign == "=" && !is_delta)) continue;
    const Text left = line.substr(0, at).substr(is_delta ? kCall.size() : 0);
    const Text right = line.substr(at + sign.size());
    const std::size_t open = right.rfind('(');
    const bool may_be_numbered = open != Text::npos && right.find(',', open) > right.find(')', open);
    const auto has_word = [&](Text word) { return contains(right, word); };
    return is_plain_side(left, is_delta) && is_plain_side(right, is_delta) && !left.ends_with(',') &&
           !may_be_numbered && std::ranges::none_of(Signs{" for ", " in ", " on ", " bei "}, has_word);
  }
  return false;
}

/// The bracket that opens the value in `δ = {` or `M = (`, or 0.
char opening_bracket(Text line) {
  const std::size_t sign = line.find_first_of(":=");
  if (sign == Text::npos || line.substr(0, sign).find_first_of("({|") != Text::npos) return 0;
  const Text value = trim(line.substr(std::min(line.find_first_not_of(":=", sign), line.size())));
  if (value.starts_with('{')) return '{';
  return value.starts_with('(') && is_capital(line) && line[sign] == '=' ? '(' : 0;
}

std::ptrdiff_t left_open(Text text, char bracket) {
  return std::ranges::count(text, bracket) - std::ranges::count(text, bracket == '{' ? '}' : ')');
}

Texts logical_lines(Text text) {
  const std::vector<Snippet> lines = content_lines(text);
  Texts joined;
  // After a bracket that never closes no other is followed, which keeps the time linear.
  bool may_join = true;
  for (std::size_t first = 0; first < lines.size();) {
    const char bracket = may_join ? opening_bracket(lines[first].text) : '\0';
    std::size_t last = first;
    std::ptrdiff_t open = bracket == 0 ? 0 : left_open(lines[first].text, bracket);
    for (; open > 0 && last + 1 < lines.size(); ++last) open += left_open(lines[last + 1].text, bracket);
    if (open > 0) {
      may_join = false;
      last = first;
    }
    joined.push_back(from_to(lines[first].text, lines[last].text));
    first = last + 1;
  }
  return joined;
}

class Splitter {
 public:
  explicit Splitter(Draft& draft) : draft_(draft) {}

  std::vector<Statement> split(Text text) {
    for (const Text line : logical_lines(text)) {
      if (is_plain_move(line)) {
        statements_.push_back({.text = line, .is_plain = true});
        continue;
      }
      // A spreadsheet leaves such lines for its empty rows.
      if (line.size() > 1 && line.find_first_not_of("|,; \t") == Text::npos) continue;
      for (const Text row : cut_at(line, {"\\\\"})) {
        for (const Statement& statement : statements_in(row)) add(statement);
      }
    }
    return std::move(statements_);
  }

 private:
  void add(const Statement& statement) {
    const std::optional<Text> moves = moves_in_braces(statement.text);
    if (!moves) {
      add_whole(statement);
      return;
    }
    draft_.mark_rewritten();
    for (const Snippet& line : content_lines(*moves)) append(statements_, statements_in(line.text));
  }

  void add_whole(Statement statement) {
    if (is_awaited_value(statement.text)) {
      statements_.back().text = from_to(statements_.back().text, statement.text);
      draft_.mark_rewritten();
      return;
    }
    for (const Text start : later_headers(statement.text)) {
      statements_.push_back({text_before(statement.text, start)});
      statement.text = from_to(start, statement.text);
    }
    statements_.push_back(statement);
  }

  /// Whether it is one name or set below a header that has no value.
  [[nodiscard]] bool is_awaited_value(Text text) const {
    if (statements_.empty() || !statements_.back().text.ends_with(':')) return false;
    const Text key = without_punctuation(statements_.back().text);
    return field_called(key, draft_.type()) && items_in(text).size() == 1 && !sides_of_move(text) &&
           !has(text, ':') && !has(text, '|') && !text.starts_with('(') && !draft_.is_symbol(text);
  }

  /// Where the further headers start in `start: p final: q`.
  [[nodiscard]] Texts later_headers(Text statement) const {
    if (std::ranges::count(statement, ':') < 2 || !is_header(statement)) return {};
    const Texts items = items_in(statement);
    const auto is_key = [&](Text text) { return field_called(without_punctuation(text), draft_.type()); };
    Texts starts;
    for (std::size_t i = 2; i < items.size(); ++i) {
      if (!items[i].ends_with(':') || items[i - 1].ends_with(':')) continue;
      const Text two_words = from_to(items[i - 1], items[i]);
      if (!items[i - 2].ends_with(':') && is_key(two_words) && i > 2) {
        starts.push_back(two_words);
      } else if (is_key(items[i])) {
        starts.push_back(items[i]);
      }
    }
    return starts;
  }

  /// The inside of `δ = { … }`.
  [[nodiscard]] std::optional<Text> moves_in_braces(Text statement) const {
    if (!statement.ends_with('}') && !statement.ends_with("}.") && !statement.ends_with("},"))
      return std::nullopt;
    const std::optional<Sides> sides = definition_in(statement);
    const std::optional<Text> inside = inside_braces(sides ? sides->right : statement);
    if (!inside || (!sides && !inside->starts_with('('))) return std::nullopt;
    if (!sides) return inside;
    const bool is_named =
        names_delta(sides->left) || is_caption(sides->left) || is_among(sides->left, "T R d");
    const bool is_output_alphabet = draft_.type() == MachineType::kTransducer && sides->left == "Δ" &&
                                    !has(*inside, '(') && !sides_of_move(*inside);
    return is_named && !is_output_alphabet ? inside : std::nullopt;
  }

  [[nodiscard]] bool is_header(Text piece) const {
    const std::optional<Sides> sides = definition_in(piece);
    if (!sides) return false;
    return field_called(sides->left, draft_.type()) || field_lettered(sides->left, draft_.type()) ||
           names_delta(sides->left) || (character_count(sides->left) == 1 && inside_braces(sides->right));
  }

  [[nodiscard]] bool is_one_edge(Text line) const {
    if (!edge_in(line, draft_.type())) return false;
    const Texts pieces = cut_at(line, {";", ","});
    return pieces.size() == 1 || !edge_in(pieces.back(), draft_.type());
  }

  static bool is_move(Text piece) {
    const std::optional<Sides> sides = sides_of_move(piece);
    return sides && !sides->left.empty() && !sides->right.empty();
  }

  /// Commas also list symbols and states, so only what is plainly a statement starts one behind a comma.
  std::vector<Statement> statements_in(Text line) {
    if (line.empty()) return {};
    // The label of an edge may have commas, a semicolon and an arrow of its own.
    if (is_one_edge(line)) return {{line}};
    Texts pieces = cut_at(line, {";", ",", " where ", " with ", " and ", " mit ", " wobei ", " und "});
    std::erase(pieces, Text());
    if (pieces.empty() || has(line, '|') || contains(line, " # ")) return at_calls({{line}});
    const bool all_are_moves = std::ranges::all_of(pieces, is_move);
    std::vector<Statement> found{{pieces.front()}};
    bool is_whole = !may_be_row(pieces.front(), draft_) || definition_in(pieces.front());
    for (const Text piece : std::span(pieces).subspan(1)) {
      const bool after_semicolon = has(Text(found.back().text.end(), piece.begin()), ';');
      const bool ends_in_caption = piece.data() == pieces.back().data() && is_caption(piece);
      const bool has_sign = is_move(piece) || is_header(piece);
      if (is_whole && (after_semicolon || all_are_moves || is_header(piece) || ends_in_caption)) {
        found.back().goes_on = !after_semicolon;
        if (!after_semicolon && is_move(piece)) draft_.mark_rewritten();
        found.push_back({piece});
        is_whole = has_sign || definition_in(piece);
      } else {
        found.back().text = from_to(found.back().text, piece);
        is_whole = is_whole || has_sign;
      }
    }
    found.front().text = from_to(line, found.front().text);
    found.back().text = from_to(found.back().text, line);
    return at_calls(found);
  }

  /// Where each `δ(q, a) =` starts that follows a whole equation.
  static Texts later_calls(Text statement) {
    const Texts items = items_in(statement);
    Texts starts;
    bool after_equation = false;
    for (std::size_t i = 0; i < items.size(); ++i) {
      const std::optional<Sides> own = sides_of_move(items[i]);
      const std::optional<Sides> next = i + 1 < items.size() ? sides_of_move(items[i + 1]) : std::nullopt;
      const bool is_left_side = own ? is_call(own->left) : is_call(items[i]) && next && next->left.empty();
      if (is_left_side && after_equation) {
        const Text before = items[i - 1];
        const std::optional<Sides> previous = sides_of_move(before);
        if (!previous || !previous->right.empty()) starts.push_back(names_delta(before) ? before : items[i]);
      }
      after_equation = after_equation || own;
    }
    return starts;
  }

  std::vector<Statement> at_calls(const std::vector<Statement>& statements) {
    std::vector<Statement> found;
    for (const Statement& statement : statements) {
      Text rest = statement.text;
      for (const Text start : std::ranges::count(rest, '(') > 1 ? later_calls(rest) : Texts()) {
        const Text before = text_before(rest, start);
        const Text equation = trim(before.substr(0, before.find_last_not_of(",;&| \t") + 1));
        if (!equation.empty()) found.push_back({.text = equation, .goes_on = !before.ends_with(';')});
        if (!before.ends_with(';')) draft_.mark_rewritten();
        rest = from_to(start, rest);
      }
      found.push_back({.text = rest, .goes_on = statement.goes_on});
    }
    return found;
  }

  Draft& draft_;
  std::vector<Statement> statements_;
};

}  // namespace

std::string without_frames(Text text) {
  std::string plain;
  for (const Text line : split_lines(text)) plain.append(without_comment(line)) += '\n';
  for (std::size_t at = plain.find('\\'); at != Text::npos; at = plain.find('\\', at + 1)) {
    const Text frame = Text(plain).substr(at, frame_size(Text(plain).substr(at)));
    std::fill_n(plain.begin() + static_cast<std::ptrdiff_t>(at), frame.size(), ' ');
  }
  // What lines up equations, as in `δ(q, a) &= p`.
  for (const Text aligned : {") &=", ")&=", ") & ="}) {
    for (std::size_t at = plain.find(aligned); at != Text::npos; at = plain.find(aligned, at + 1))
      plain[at + aligned.find('&')] = ' ';
  }
  return plain;
}

std::vector<Statement> statements_of(Text text, Draft& draft) {
  return Splitter(draft).split(text);
}

}  // namespace nerode::notations
