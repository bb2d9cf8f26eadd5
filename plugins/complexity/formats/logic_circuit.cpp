#include <map>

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

bool starts_numbered_gate(std::span<const Token> tokens) {
  return tokens.size() > 2 && tokens[0].type == Type::kOpen && tokens[2].type == Type::kComma &&
         (tokens[1].type == Type::kBinary || tokens[1].type == Type::kNot);
}

/// Takes off the brackets, and the name, of `c = (x1, x2, (∧, 1, 2))`.
void unwrap(std::vector<Token>& tokens) {
  const std::size_t start = tokens.size() > 2 && tokens[1].type == Type::kIs ? 2 : 0;
  if (tokens[start].type != Type::kOpen || starts_numbered_gate(std::span(tokens).subspan(start))) return;
  std::size_t depth = 0;
  bool is_list = false;
  for (std::size_t at = start; at < tokens.size(); ++at) {
    if (tokens[at].type == Type::kOpen) ++depth;
    if (depth == 1 && (tokens[at].type == Type::kComma || tokens[at].type == Type::kSemicolon))
      is_list = true;
    if (tokens[at].type != Type::kClose || --depth > 0) continue;
    if (!is_list || at + 2 != tokens.size()) return;
    tokens.erase(tokens.end() - 2);
    tokens.erase(tokens.begin(), tokens.begin() + static_cast<std::ptrdiff_t>(start + 1));
    return;
  }
}

class CircuitReader {
 public:
  CircuitReader(std::vector<Token> tokens, const Context& context)
      : context_(context),
        tokens_(std::move(tokens)),
        written_{.circuit = {.variables = context.variables.size()}, .variables = context.variables},
        parser_(tokens_, written_.circuit, LogicParser::LineBreaks::kEndEntries,
                [this](const Token& token, bool in_gate) { return resolve(token, in_gate); }) {}

  Written read() {
    while (parser_.peek().type != Type::kEnd) {
      if (parser_.take_if(Type::kComma) || parser_.take_if(Type::kSemicolon)) continue;
      if (!read_header()) read_entry();
    }
    if (written_.entries.empty()) parser_.fail_expecting(say::kLogicAGate());
    written_.circuit.output = output_ ? output_gate(*output_) : written_.entries.back().gate;
    return std::move(written_);
  }

 private:
  bool read_header() {
    const std::string key = lowercase(parser_.peek().text);
    const bool has_colon = parser_.peek(1).text == ":";
    const bool is_header = has_colon || (parser_.peek(1).type == Type::kName && !parser_.peek(1).starts_line);
    const bool is_input = is_among(key, "input inputs eingabe eingaben eingänge");
    const bool is_output = is_among(key, "output outputs ausgabe ausgang");
    if (!is_header || (!is_input && !is_output && key != "type")) return false;
    parser_.take();
    if (has_colon) parser_.take();
    while (!parser_.peek().starts_line && parser_.peek().type != Type::kSemicolon) {
      if (parser_.take_if(Type::kComma)) continue;
      const Token& name = parser_.peek();
      if (name.type != Type::kName && name.type != Type::kNumber) parser_.fail_expecting(say::kLogicAName());
      parser_.take();
      if (is_input) add_entry({}, atom(name));
      if (is_output && output_) fail(name.position, say::kLogicOneOutput());
      if (is_output) output_ = name;
    }
    return true;
  }

  /// `g =`, `3:`, `3.` or `3)`.
  std::optional<Token> read_label() {
    const Type type = parser_.peek().type;
    const Type after = parser_.peek(1).type;
    const bool is_number = type == Type::kNumber && (after == Type::kDot || after == Type::kClose);
    if (!is_number && (after != Type::kIs || (type != Type::kName && type != Type::kNumber))) return {};
    const Token& label = parser_.take();
    parser_.take();
    return label;
  }

  void read_entry() {
    const std::optional<Token> label = read_label();
    const bool is_gate = parser_.peek(2).type == Type::kComma && parser_.peek(3).type == Type::kNumber &&
                         parser_.peek().type == Type::kOpen;
    if (is_gate && written_.entries.empty()) add_implied_inputs();
    add_entry(label, parser_.expression());
    const Token& next = parser_.peek();
    if (next.type == Type::kClose) fail(next.position, say::kFormulaUnopened(next.text));
    if (!next.starts_line && next.type != Type::kComma && next.type != Type::kSemicolon) {
      parser_.fail_expecting(say::kLogicConnectiveOr(","));
    }
  }

  /// A list that begins with a numbered gate leaves out the inputs.
  void add_implied_inputs() {
    const Position position = parser_.peek().position;
    for (const std::string& name : context_.variables.names())
      add_entry({}, add_variable(name, position, written_));
    if (written_.entries.empty()) return;
    written_.notes.push_back(
        note_at(position, say::kLogicInputsImplied(list_of(context_.variables.names()))));
  }

  void add_entry(const std::optional<Token>& label, std::uint32_t gate) {
    const std::string number = std::to_string(written_.entries.size() + 1);
    const std::string name = label ? label->text : number;
    if (label && label->type == Type::kName && written_.variables.contains(name)) {
      fail(label->position, context_.variables.contains(name) ? say::kLogicGateNamedAsInput(name)
                                                              : say::kLogicUsedBeforeDefined(name));
    }
    if (!gates_.emplace(name, gate).second) {
      fail(label ? label->position : written_.circuit.gates[gate].position, say::kLogicDefinedTwice(name));
    }
    if (label && label->type == Type::kName) gates_.emplace(number_for(name, number), gate);
    written_.entries.push_back({name, gate});
  }

  /// The gate g0 or g5 has that number, wherever it stands in the list.
  static std::string number_for(const std::string& name, const std::string& place) {
    return name.starts_with('g') && parse_natural(name.substr(1)) ? name.substr(1) : place;
  }

  std::uint32_t resolve(const Token& token, bool in_gate) {
    if (token.type == Type::kName || in_gate) {
      if (const auto known = gates_.find(token.text); known != gates_.end()) return known->second;
    }
    if (in_gate) fail(token.position, say::kLogicNoEarlierGate(abbreviated(token.text)));
    return atom(token);
  }

  std::uint32_t atom(const Token& token) { return add_atom(token, context_, written_); }

  std::uint32_t output_gate(const Token& name) {
    if (!gates_.contains(name.text) && !written_.variables.contains(name.text)) {
      fail(name.position, say::kLogicNoEarlierGate(abbreviated(name.text)));
    }
    return resolve(name, name.type == Type::kNumber);
  }

  const Context& context_;
  std::vector<Token> tokens_;
  Written written_;
  LogicParser parser_;
  /// By name and by number.
  std::map<std::string, std::uint32_t> gates_;
  std::optional<Token> output_;
};

}  // namespace

Written read_circuit(std::string_view text, const Context& context) {
  std::vector<Token> tokens = scan_logic(text, context.conventions);
  unwrap(tokens);
  return CircuitReader(std::move(tokens), context).read();
}

bool looks_like_circuit(std::string_view text, const Conventions& conventions) {
  const std::vector<Token> tokens = scan_logic(text, conventions);
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (starts_numbered_gate(std::span(tokens).subspan(at))) return true;
  }
  return std::ranges::count(tokens, Type::kIs, &Token::type) > 1;
}

}  // namespace nerode::complexity::logic
