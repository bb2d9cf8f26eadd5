#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/complexity/formats/logic_parser.h"
#include "plugins/complexity/formats/logic_text.h"
#include "plugins/complexity/formats/phrases.h"

namespace nerode::complexity::logic {
namespace {

using Type = Token::Type;

constexpr std::size_t kMostGates = 400'000;
constexpr std::size_t kMostNotes = 3;

std::uint32_t add_gate(Gate gate, Written& written) {
  std::vector<Gate>& gates = written.circuit.gates;
  if (gates.size() >= kMostGates) fail(gate.position, say::kTooMany(kMostGates, say::kSymbols()));
  gates.push_back(std::move(gate));
  return count_of(gates) - 1;
}

/// The given variables that spell the name in a row. Empty unless there is exactly one way.
std::vector<std::string> split_name(std::string_view name, const NameTable& variables) {
  std::vector<int> ways(name.size() + 1);
  std::vector<std::size_t> last_start(name.size() + 1);
  ways[0] = 1;
  for (std::size_t start = 0; start < name.size(); ++start) {
    for (std::size_t end = start + 1; ways[start] > 0 && end <= name.size(); ++end) {
      const std::string_view piece = name.substr(start, end - start);
      if (!variables.has_prefix(piece)) break;
      if (!variables.contains(piece)) continue;
      ways[end] = std::min(2, ways[end] + ways[start]);
      last_start[end] = start;
    }
  }
  std::vector<std::string> pieces;
  for (std::size_t end = name.size(); ways.back() == 1 && end > 0; end = last_start[end]) {
    pieces.emplace(pieces.begin(), name.substr(last_start[end], end - last_start[end]));
  }
  return pieces;
}

/// The given variables that a name stands for.
std::vector<std::string> explain(const std::string& name, const NameTable& variables) {
  std::vector<std::string> pieces = split_name(name, variables);
  if (!pieces.empty()) return pieces;
  const std::string lowered = lowercase(name);
  for (const std::string& known : variables.names()) {
    if (known.size() == name.size() && lowercase(known) == lowered) pieces.push_back(known);
  }
  return pieces.size() == 1 ? pieces : std::vector<std::string>();
}

void note_reading(const Token& token, const std::string& reading, Written& written) {
  const Message note = say::kLogicReadAs(token.text, reading);
  const auto is_same = [&](const Diagnostic& other) { return other.message.text() == note.text(); };
  if (written.notes.size() < kMostNotes && std::ranges::none_of(written.notes, is_same)) {
    written.notes.push_back(note_at(token.position, note));
  }
}

/// Replaces a name such as `ab` by a token for each variable, so that in `¬ab'` each negation takes one.
std::vector<Token> with_names_explained(std::vector<Token> tokens, const Context& context, Written& written) {
  if (context.other_names == OtherNames::kAreNew) return tokens;
  std::vector<Token> result;
  std::map<std::string, std::vector<std::string>> explained;
  for (Token& token : tokens) {
    const bool is_other = token.type == Type::kName && !context.variables.contains(token.text);
    auto [entry, is_new] = explained.try_emplace(is_other ? token.text : "");
    if (is_other && is_new) entry->second = explain(token.text, context.variables);
    if (explained.size() > kMostVariables || result.size() > kMostGates) {
      fail(token.position, say::kTooMany(kMostVariables, say::kLogicVariables()));
    }
    if (entry->second.empty() || token.text == "v" || token.text == "V") {
      result.push_back(std::move(token));
      continue;
    }
    note_reading(token, join(entry->second, " ∧ "), written);
    for (const std::string& name : entry->second) {
      result.push_back({Type::kName, name, token.position, {}, token.starts_line, token.after_space});
      token.starts_line = false;
    }
  }
  return result;
}

/// The size of a start such as `F =` or `f(a, b) :=`.
std::size_t heading_size(const std::vector<Token>& tokens, const Context& context) {
  if (tokens[0].type != Type::kName) return 0;
  std::size_t size = 1;
  while (tokens[size].type == Type::kPrime) ++size;
  if (tokens[size].text == "(") {
    do {
      ++size;
    } while (tokens[size].type == Type::kName || tokens[size].type == Type::kComma);
    if (tokens[size++].type != Type::kClose) return 0;
  }
  const bool is_no_variable =
      context.other_names == OtherNames::kMayBeKnown && explain(tokens[0].text, context.variables).empty();
  if (tokens[size].text == "≡" && is_no_variable) return size + 1;
  return tokens[size].type == Type::kIs && !context.variables.contains(tokens[0].text) ? size + 1 : 0;
}

/// Braces also group in LaTeX, where they hold connectives and no commas.
bool is_clause_set(std::span<const Token> tokens) {
  const auto is_connective = [](const Token& t) {
    return t.type == Type::kBinary || t.type == Type::kConverse;
  };
  return tokens.front().text == "{" && std::ranges::none_of(tokens, is_connective);
}

Written formula_of(std::vector<Token> tokens, const Context& context) {
  Written written{.circuit = {.variables = context.variables.size()}, .variables = context.variables};
  tokens = with_names_explained(std::move(tokens), context, written);
  LogicParser parser(tokens, written.circuit, LogicParser::LineBreaks::kAreSpaces,
                     [&](const Token& token, bool in_gate) {
                       if (in_gate) fail(token.position, say::kLogicGateInFormula());
                       return add_atom(token, context, written);
                     });
  written.circuit.output = is_clause_set(tokens) ? parser.clause_set() : parser.expression();
  if (!parser.take_if(Type::kDot)) parser.take_if(Type::kSemicolon);
  if (parser.peek().type == Type::kClose)
    fail(parser.peek().position, say::kFormulaUnopened(parser.peek().text));
  if (parser.peek().type != Type::kEnd) parser.fail_expecting(say::kLogicAConnective());
  return written;
}

}  // namespace

std::uint32_t add_variable(std::string_view name, Position position, Written& written) {
  const Variable variable = written.variables.add(name);
  if (variable >= kMostVariables) fail(position, say::kTooMany(kMostVariables, say::kLogicVariables()));
  written.circuit.variables = written.variables.size();
  return add_gate({Connective::kVariable, {}, variable, position}, written);
}

std::uint32_t add_atom(const Token& token, const Context& context, Written& written) {
  if (token.type == Type::kName && context.other_names == OtherNames::kMayBeKnown &&
      !written.variables.contains(token.text)) {
    if (const std::vector<std::string> known = explain(token.text, context.variables); known.size() == 1) {
      note_reading(token, known.front(), written);
      return add_variable(known.front(), token.position, written);
    }
  }
  const bool may_be_letter = context.other_names == OtherNames::kMayBeKnown &&
                             !context.variables.contains(token.text) &&
                             (token.text == "T" || token.text == "F");
  if (token.type == Type::kName && !may_be_letter) return add_variable(token.text, token.position, written);
  const bool is_true = token.text == "1" || token.text == "T";
  if (may_be_letter) {
    note_reading(token, is_true ? "1" : "0", written);
  } else if (!is_true && token.text != "0") {
    fail(token.position, say::kLogicNumberAsOperand(abbreviated(token.text)));
  }
  return add_gate({is_true ? Connective::kTrue : Connective::kFalse, {}, 0, token.position}, written);
}

Written read_formula(std::string_view text, const Context& context) {
  const std::vector<Token> tokens = scan_logic(text, context.conventions);
  return formula_of(
      {tokens.begin() + static_cast<std::ptrdiff_t>(heading_size(tokens, context)), tokens.end()}, context);
}

std::optional<Written> read_last_step(std::string_view text, const Context& context) {
  const std::vector<Token> tokens = scan_logic(text, context.conventions);
  auto start = tokens.begin();
  int depth = 0;
  for (auto at = tokens.begin(); at != tokens.end(); ++at) {
    if (at->type == Type::kOpen) ++depth;
    if (at->type == Type::kClose) --depth;
    if (depth == 0 && (at->type == Type::kIs || is_among(at->text, "≡ equiv == ⇔ ⟺ <=> Leftrightarrow")))
      start = at + 1;
  }
  if (start == tokens.begin()) return std::nullopt;
  Written written = formula_of({start, tokens.end()}, context);
  written.notes.push_back(note_at(start->position, say::kLogicLastStep()));
  return written;
}

}  // namespace nerode::complexity::logic
