#include "plugins/complexity/formats/growth_parser.h"

#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/formats/phrases.h"

// The recursion here passes through `power` or `operand`, which limit its depth.
namespace nerode::complexity::growth {
namespace {

using Type = Token::Type;
using Node = Function::Type;

constexpr std::string_view kOtherMathematics =
    "sin cos tan arctan sinh cosh min max mod div sum prod abs alpha α Σ ∑ logstar if for";

class Deeper {
 public:
  Deeper(std::size_t& depth, Position position) : depth_(depth) {
    // A bracket passes through two of them.
    if (++depth_ > 2 * limits::kNesting + 2) fail(position, say::kTooDeep(limits::kNesting));
  }
  ~Deeper() { --depth_; }
  Deeper(const Deeper&) = delete;
  Deeper& operator=(const Deeper&) = delete;

 private:
  std::size_t& depth_;
};

[[noreturn]] void fail_unsupported(Position position, std::string_view text) {
  throw UnsupportedFunction(error_at(position, say::kGrowthUnsupported(abbreviated(text))));
}

bool rounds(const Token& bracket) {
  return is_among(bracket.text, R"(⌊ ⌈ \lfloor \lceil ⌋ ⌉ \rfloor \rceil)");
}

}  // namespace

const Token& GrowthParser::take() {
  const Token& token = peek();
  if (token.type != Type::kEnd) ++next_;
  return token;
}

bool GrowthParser::take_if(Type type) {
  if (peek().type != type) return false;
  take();
  return true;
}

bool GrowthParser::skip_separators() {
  const std::size_t before = next_;
  while (peek().type == Type::kSeparator) take();
  return next_ > before;
}

void GrowthParser::drop_list_brackets() {
  const auto last = tokens_.end() - 2;
  if (tokens_.front().type != Type::kOpen || last->type != Type::kClose) return;
  int depth = 0;
  for (auto at = tokens_.begin(); at != last; ++at) {
    if (at->type == Type::kOpen) ++depth;
    if (at->type == Type::kClose) --depth;
    if (depth == 0) return;
  }
  tokens_.erase(last);
  take();
}

void GrowthParser::fail_expecting(const Message& wanted) const {
  const Token& found = peek();
  const bool ends = found.type == Type::kEnd || found.text == "\n";
  fail(found.position,
       ends ? say::kFormulaEndsEarly(wanted) : say::kFormulaExpected(wanted, abbreviated(found.text)));
}

void GrowthParser::close(const Token& open) {
  if (peek().type != Type::kClose || rounds(peek()) != rounds(open)) {
    fail(open.position, say::kFormulaUnclosed(open.text));
  }
  take();
}

void GrowthParser::finish() {
  skip_separators();
  if (peek().type == Type::kClose) fail(peek().position, say::kFormulaUnopened(peek().text));
  if (peek().type != Type::kEnd) fail_expecting(say::kGrowthTheEnd());
}

Function GrowthParser::function() {
  function_ = {};
  sum();
  return std::move(function_);
}

Relation GrowthParser::take_class() {
  if (peek().type != Type::kClass || peek(1).type != Type::kOpen) fail_expecting(say::kGrowthAClass());
  return take().relation;
}

std::string_view GrowthParser::text_since(std::size_t offset) const {
  return trim(text_.substr(offset, peek().offset - offset));
}

Bound GrowthParser::bound() {
  const Relation relation = take_class();
  const Token& open = take();
  Bound result{relation, function()};
  close(open);
  return result;
}

std::string GrowthParser::take_name() {
  std::string name = take().text;
  if (peek().type == Type::kOpen && peek(1).type == Type::kVariable && peek(2).type == Type::kClose)
    next_ += 3;
  return name;
}

std::optional<std::string> GrowthParser::take_definiendum() {
  if (peek().type != Type::kName) return std::nullopt;
  const std::size_t before = next_;
  std::string name = take_name();
  if (take_if(Type::kColon) || take_membership() == true) return name;
  next_ = before;
  return std::nullopt;
}

std::optional<bool> GrowthParser::take_membership() {
  std::optional<bool> affirms;
  while (peek().type == Type::kIn || peek().type == Type::kEqual || peek().type == Type::kNotIn) {
    affirms = affirms.value_or(true) != (take().type == Type::kNotIn);
  }
  return affirms;
}

GrowthParser::Index GrowthParser::add(Node type, Position position, Index left, Index right) {
  function_.nodes.push_back({type, left, right, {}, position});
  return count_of(function_.nodes) - 1;
}

GrowthParser::Index GrowthParser::number(std::string_view digits, Position position) {
  const Index index = add(Node::kNumber, position);
  function_.nodes.back().digits = digits;
  return index;
}

GrowthParser::Index GrowthParser::rounded(const Token& sign, Index operand) {
  const Index index = add(Node::kRounded, sign.position, operand);
  function_.nodes.back().rounds_up = sign.text == "⌈" || sign.text.ends_with("ceil");
  return index;
}

bool GrowthParser::at_factor() const {
  return has(std::array{Type::kVariable, Type::kEuler, Type::kPi, Type::kFunction, Type::kOpen, Type::kName,
                        Type::kNumber},
             peek().type);
}

GrowthParser::Index GrowthParser::sum() {
  const Position start = peek().position;
  const bool negative = take_if(Type::kMinus);
  Index result = product();
  if (negative) result = add(Node::kNegation, start, result);
  while (peek().type == Type::kPlus || peek().type == Type::kMinus) {
    const Token& sign = take();
    const Index more = product();
    result = add(sign.type == Type::kPlus ? Node::kSum : Node::kDifference, sign.position, result, more);
  }
  return result;
}

GrowthParser::Index GrowthParser::product() {
  Index result = power();
  for (bool after_divisor = false;
       at_factor() || peek().type == Type::kTimes || peek().type == Type::kOver;) {
    const Token& next = peek();
    if (at_factor()) {
      // `n2` may be a power that lost its shape, and in `1/2n` the n may be above or below the line.
      const bool after_number = tokens_[next_ - 1].type == Type::kNumber;
      const bool is_stuck = next.type == Type::kNumber && peek(1).type != Type::kCaret;
      if (is_stuck && (after_number || !next.after_space)) fail_expecting(say::kGrowthAnOperator());
      if (after_divisor && !(after_number && next.after_space)) fail(next.position, say::kGrowthAfterSlash());
    } else {
      take();
    }
    after_divisor = next.type == Type::kOver;
    const Index factor = power();
    result = add(after_divisor ? Node::kQuotient : Node::kProduct, next.position, result, factor);
  }
  return result;
}

GrowthParser::Index GrowthParser::power() {
  const Deeper deeper(depth_, peek().position);
  Index base = operand();
  if (peek().type == Type::kBang) base = add(Node::kFactorial, take().position, base);
  if (peek().type == Type::kBang) fail_unsupported(peek().position, "!!");
  if (peek().type != Type::kCaret) return base;
  const Position position = take().position;
  const Index raised = exponent();
  return add(Node::kPower, position, base, raised);
}

GrowthParser::Index GrowthParser::exponent() {
  const Position start = peek().position;
  const bool negative = take_if(Type::kMinus);
  const bool is_run_on = (peek(1).type == Type::kVariable && !peek(1).after_space) ||
                         (peek().text == "1" && peek(1).type == Type::kOver);
  if (peek().type == Type::kNumber && is_run_on) fail(start, say::kGrowthExponentUnclear());
  const Index result = power();
  return negative ? add(Node::kNegation, start, result) : result;
}

GrowthParser::Index GrowthParser::operand() {
  const Token& token = peek();
  const Deeper deeper(depth_, token.position);
  switch (token.type) {
    case Type::kNumber:
      return number(take().text, token.position);
    case Type::kVariable:
      return add(Node::kVariable, take().position);
    case Type::kEuler:
      return add(Node::kEuler, take().position);
    case Type::kPi:
      return add(Node::kPi, take().position);
    case Type::kOpen:
      return bracketed();
    case Type::kFunction:
      return application();
    case Type::kClass:
      fail_unsupported(token.position, token.text);
    case Type::kName:
      if (peek(1).type == Type::kOpen || is_among(token.text, kOtherMathematics)) {
        fail_unsupported(token.position, token.text);
      }
      fail(token.position, say::kGrowthUnknownName(abbreviated(token.text)));
    default:
      fail_expecting(say::kGrowthAFunction());
  }
}

GrowthParser::Index GrowthParser::bracketed() {
  if (peek().type != Type::kOpen) fail_expecting(say::kGrowthABracket());
  const Token& open = take();
  const Index inner = sum();
  close(open);
  return rounds(open) ? rounded(open, inner) : inner;
}

/// `binom(a, b)`, or `\binom{a}{b}` and `\frac{a}{b}`.
GrowthParser::Index GrowthParser::of_two(const Token& name) {
  if (peek().type != Type::kOpen) fail_expecting(say::kGrowthABracket());
  const Token& open = take();
  const Index above = sum();
  const bool has_comma = take_if(Type::kSeparator);
  if (!has_comma) close(open);
  const Index below = has_comma ? sum() : bracketed();
  if (has_comma) close(open);
  return add(name.text == "frac" ? Node::kQuotient : Node::kBinomial, name.position, above, below);
}

GrowthParser::Index GrowthParser::logarithm_base(const Token& name) {
  if (name.text == "log") {
    // In `log2 n` and `log10(n)` the number is the base, and in `log2n` nobody can tell.
    const bool is_attached = peek().type == Type::kNumber && !peek().after_space;
    const bool has_argument =
        peek(1).type == Type::kOpen || peek(1).type == Type::kFunction || peek(1).type == Type::kVariable;
    if (is_attached && peek(1).type == Type::kVariable && !peek(1).after_space) {
      fail(peek().position, say::kGrowthBaseUnclear());
    }
    if (take_if(Type::kUnderscore) || (is_attached && has_argument)) return operand();
  }
  const LogBase base = name.text == "log" ? log_base_ : name.text == "ld" ? LogBase::kTwo : LogBase::kEuler;
  if (base == LogBase::kEuler) return add(Node::kEuler, name.position);
  return number(base == LogBase::kTwo ? "2" : "10", name.position);
}

/// Without brackets it is one power, perhaps after a number: `log n^2`, `log 2n`, `log log n`.
GrowthParser::Index GrowthParser::argument() {
  if (peek().type == Type::kOpen) return bracketed();
  const bool has_factor =
      peek().type == Type::kNumber && peek(1).type == Type::kVariable && !peek(1).after_space;
  const Position position = peek().position;
  const Index first = power();
  if (!has_factor) return first;
  const Index second = power();
  return add(Node::kProduct, position, first, second);
}

GrowthParser::Index GrowthParser::application() {
  const Token& name = take();
  const Position position = name.position;
  if (name.text == "frac" || name.text == "binom") return of_two(name);
  if (name.text == "floor" || name.text == "ceil") return rounded(name, argument());
  if (name.text == "exp") {
    const Index base = add(Node::kEuler, position);
    return add(Node::kPower, position, base, argument());
  }
  if (name.text == "sqrt" || name.text == "cbrt") {
    const Index one = number("1", position);
    const Index degree = peek().text == "[" ? bracketed() : number(name.text == "sqrt" ? "2" : "3", position);
    const Index root = add(Node::kQuotient, position, one, degree);
    return add(Node::kPower, position, argument(), root);
  }
  const Index base = logarithm_base(name);
  const bool is_raised = take_if(Type::kCaret);
  if (peek().type == Type::kTimes || (is_raised && peek(1).type == Type::kTimes))
    fail_unsupported(position, "log*");
  const Index raised = is_raised ? operand() : 0;
  const Index logarithm = add(Node::kLogarithm, position, argument(), base);
  return is_raised ? add(Node::kPower, position, logarithm, raised) : logarithm;
}

}  // namespace nerode::complexity::growth
