#include "plugins/complexity/formats/logic_parser.h"

#include <algorithm>

#include "checkers/feedback/diagnostic.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/formats/phrases.h"

// The recursion here passes through `operand`, which limits its depth.
namespace nerode::complexity::logic {
namespace {

using Type = Token::Type;

constexpr int kLoosest = 3;

int level_of(Connective connective) {
  if (connective == Connective::kAnd || connective == Connective::kNand) return 0;
  if (connective == Connective::kImplies) return 2;
  return connective == Connective::kIff ? kLoosest : 1;
}

/// The letter v, which many type for ∨.
bool is_letter_or(const Token& token) {
  return token.type == Type::kName && (token.text == "v" || token.text == "V");
}

bool starts_operand(const Token& token) {
  return has(std::array{Type::kName, Type::kNumber, Type::kConstant, Type::kNot, Type::kOpen}, token.type);
}

}  // namespace

const Token& LogicParser::take() {
  const Token& token = peek();
  if (token.type != Type::kEnd) ++next_;
  return token;
}

bool LogicParser::take_if(Type type) {
  if (peek().type != type) return false;
  take();
  return true;
}

void LogicParser::fail_expecting(const Message& wanted) const {
  const Token& found = peek();
  fail(found.position, found.type == Type::kEnd ? say::kFormulaEndsEarly(wanted)
                                                : say::kFormulaExpected(wanted, abbreviated(found.text)));
}

void LogicParser::close(const Token& open) {
  const std::string wanted = open.text == "(" ? ")" : open.text == "[" ? "]" : "}";
  if (peek().type == Type::kEnd) fail(open.position, say::kFormulaUnclosed(open.text));
  if (peek().text != wanted) fail_expecting(say::kLogicConnectiveOr(wanted));
  take();
}

std::uint32_t LogicParser::add(Connective connective, std::vector<std::uint32_t> operands,
                               Position position) {
  circuit_.gates.push_back({connective, std::move(operands), 0, position});
  return count_of(circuit_.gates) - 1;
}

/// Operands side by side are a conjunction, which has no text. Across lines that would be a guess.
std::optional<Token> LogicParser::next_connective() const {
  const Token& next = peek();
  if (next.starts_line && line_breaks_ == LineBreaks::kEndEntries && depth_ == 0) return std::nullopt;
  if (next.type == Type::kBinary || next.type == Type::kConverse) return next;
  if (is_letter_or(next) && starts_operand(peek(1))) {
    return Token{Type::kBinary, next.text, next.position, Connective::kOr};
  }
  if (!at_operand()) return std::nullopt;
  return Token{Type::kBinary, "", next.position, Connective::kAnd};
}

bool LogicParser::at_operand() const {
  const Token& next = peek();
  const bool may_be_minus = next.text == "-" || next.text == "−";
  const bool is_apart = line_breaks_ == LineBreaks::kEndEntries && next.after_space;
  return starts_operand(next) && next.type != Type::kNumber && !next.starts_line && !may_be_minus &&
         !is_apart;
}

std::uint32_t LogicParser::expression() {
  return chain(kLoosest);
}

std::uint32_t LogicParser::chain(int level) {
  const auto tighter = [&] { return level == 0 ? negation() : chain(level - 1); };
  std::vector<std::uint32_t> operands{tighter()};
  std::optional<Token> first;
  while (const std::optional<Token> sign = next_connective()) {
    if (level_of(sign->connective) != level) break;
    const bool groups_freely = sign->connective != Connective::kNand &&
                               sign->connective != Connective::kNor && sign->type != Type::kConverse;
    if (first && (first->connective != sign->connective || first->type != sign->type || !groups_freely)) {
      fail(sign->position, say::kLogicNeedsBrackets(sign_of(first->connective), sign_of(sign->connective)));
    }
    if (!first) first = sign;
    if (!sign->text.empty()) take();
    operands.push_back(tighter());
  }
  return first ? joined(*first, std::move(operands)) : operands.front();
}

std::uint32_t LogicParser::joined(const Token& sign, std::vector<std::uint32_t> operands) {
  if (sign.type == Type::kConverse) std::ranges::reverse(operands);
  if (level_of(sign.connective) <= 1) return add(sign.connective, std::move(operands), sign.position);
  std::uint32_t result = operands.back();
  for (std::size_t i = operands.size() - 1; i-- > 0;) {
    result = add(sign.connective, {operands[i], result}, sign.position);
  }
  return result;
}

std::uint32_t LogicParser::negation() {
  std::vector<Position> signs;
  while (peek().type == Type::kNot) signs.push_back(take().position);
  std::uint32_t result = operand();
  while (peek().type == Type::kPrime) signs.push_back(take().position);
  for (; !signs.empty(); signs.pop_back()) result = add(Connective::kNot, {result}, signs.back());
  return result;
}

std::uint32_t LogicParser::operand() {
  const Token& token = peek();
  if (token.type == Type::kName || token.type == Type::kNumber) return resolve_(take(), false);
  if (token.type == Type::kConstant) return add(take().connective, {}, token.position);
  const bool is_call = token.type == Type::kBinary && peek(1).type == Type::kOpen;
  if (!is_call && token.type != Type::kOpen) fail_expecting(say::kLogicAnOperand());
  if (++depth_ > limits::kNesting) fail(token.position, say::kTooDeep(limits::kNesting));
  take();
  std::uint32_t result = 0;
  if (is_call) {
    result = prefix_gate(token, take(), false);
  } else if ((peek().type == Type::kBinary || peek().type == Type::kNot) && peek(1).type == Type::kComma) {
    const Token& sign = take();
    take();
    result = prefix_gate(sign, token, true);
  } else {
    result = expression();
    close(token);
  }
  --depth_;
  return result;
}

/// The rest of `and(a, b)` or of `(∧, 1, 2)`.
std::uint32_t LogicParser::prefix_gate(const Token& sign, const Token& open, bool numbered) {
  std::vector<std::uint32_t> operands;
  do {
    const bool is_number = peek().type == Type::kNumber &&
                           (numbered || peek().text.size() > 1 || (peek().text != "0" && peek().text != "1"));
    if (is_number && !numbered) fail(peek().position, say::kLogicNumberInCall(abbreviated(peek().text)));
    operands.push_back(is_number ? resolve_(take(), true) : expression());
  } while (take_if(Type::kComma));
  close(open);
  const std::size_t least = sign.type == Type::kNot ? 1 : 2;
  const bool may_be_wide = sign.type != Type::kNot && level_of(sign.connective) <= 1;
  if (operands.size() < least || (operands.size() > least && !may_be_wide)) {
    fail(sign.position, say::kLogicOperandCount(sign.text, least, operands.size()));
  }
  return add(sign.connective, std::move(operands), sign.position);
}

std::uint32_t LogicParser::clause() {
  if (peek().type == Type::kConstant) return operand();
  if (peek().text != "{") fail_expecting(say::kLogicAClause());
  const Token& open = take();
  std::vector<std::uint32_t> literals;
  if (peek().type != Type::kClose) {
    do {
      literals.push_back(negation());
    } while (take_if(Type::kComma));
  }
  close(open);
  if (literals.size() == 1) return literals.front();
  const Connective connective = literals.empty() ? Connective::kFalse : Connective::kOr;
  return add(connective, std::move(literals), open.position);
}

std::uint32_t LogicParser::clause_set() {
  const Token& first = peek();
  const bool wrapped = peek(1).text == "{" || peek(1).type == Type::kConstant;
  if (wrapped) take();
  std::vector<std::uint32_t> clauses{clause()};
  while (take_if(Type::kComma) || peek().text == "{") clauses.push_back(clause());
  if (wrapped) close(first);
  return clauses.size() == 1 ? clauses.front() : add(Connective::kAnd, std::move(clauses), first.position);
}

}  // namespace nerode::complexity::logic
