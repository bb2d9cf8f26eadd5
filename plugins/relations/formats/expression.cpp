#include "plugins/relations/formats/expression.h"

#include <algorithm>
#include <array>

#include "checkers/feedback/diagnostic.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/relations/formats/phrases.h"

// The recursion here is no deeper than an expression has tokens, which are limited.
namespace nerode::relations {
namespace {

using Operation = Expression::Operation;
using Type = Token::Type;

constexpr std::size_t kLongestExpression = 200;
constexpr std::uint64_t kHighestPower = 1'000'000;

struct Function {
  Operation operation;
  std::string_view names;
  /// As in `t(R)`.
  std::string_view letters;
};

constexpr std::array kFunctions{
    Function{Operation::kConverse,
             "converse|inverse|transpose|converse relation|inverse relation|umkehrrelation|umkehrung|"
             "transponierte|konverse"},
    Function{Operation::kComplement, "complement|komplement"},
    Function{Operation::kReflexiveClosure, "reflexive-closure|reflexive hülle|reflexiver abschluss", "r"},
    Function{Operation::kSymmetricClosure, "symmetric-closure|symmetrische hülle|symmetrischer abschluss",
             "s"},
    Function{Operation::kTransitiveClosure, "transitive-closure|transitive hülle|transitiver abschluss", "t"},
    Function{Operation::kReflexiveTransitiveClosure,
             "reflexive-transitive-closure|reflexive and transitive closure|reflexiv-transitive hülle|"
             "reflexive transitive hülle|reflexive und transitive hülle|reflexiv-transitiver abschluss",
             "rt"},
    Function{Operation::kEquivalenceClosure, "equivalence-closure|äquivalenzhülle|äquivalenzabschluss", "e"},
};

Expression applied(Operation operation, Expression operand) {
  return {operation, {std::move(operand)}};
}

class Parser {
 public:
  Parser(Tokens tokens, const NamedRelations& relations, std::optional<Composition> composition)
      : rest_(tokens), relations_(relations), composition_(composition) {}

  Expression whole() {
    if (rest_.size() > kLongestExpression) fail(rest_[0].position, say::kRelTooLong(kLongestExpression));
    Expression expression = optional_operand();
    if (!rest_.empty()) fail(rest_[0].position, say::kRelUnexpected(rest_[0].text));
    return expression;
  }

 private:
  bool take(std::string_view text) {
    if (rest_.empty() || !rest_[0].is(text)) return false;
    rest_ = rest_.subspan(1);
    return true;
  }

  Expression optional_operand() {
    return rest_.empty() || rest_[0].is(")") ? Expression{.name = relations_.begin()->first} : sum();
  }

  Expression sum() {
    Expression left = intersection();
    while (true) {
      const bool unites = take("∪") || take_name(rest_, "union");
      if (!unites && !take("∖") && !take("-") && !take_name(rest_, "minus")) return left;
      left = {unites ? Operation::kUnion : Operation::kDifference, {left, intersection()}};
    }
  }

  Expression intersection() {
    Expression left = sequence();
    while (take("∩") || take_name(rest_, "intersect")) left = {Operation::kIntersection, {left, sequence()}};
    return left;
  }

  Expression sequence() {
    Expression left = powered();
    while (!rest_.empty()) {
      const Position position = rest_[0].position;
      const bool circle = take("∘") || take("o");
      if (!circle && !take(";") && !take_name(rest_, "then|dann")) break;
      const Expression right = powered();
      left = circle ? composed(left, right, position) : Expression{Operation::kProduct, {left, right}};
    }
    return left;
  }

  [[nodiscard]] Expression composed(const Expression& left, const Expression& right,
                                    Position position) const {
    if (!composition_ && left.text() != right.text()) fail(position, say::kRelOpenComposition());
    if (composition_ == Composition::kRightFirst) return {Operation::kProduct, {right, left}};
    return {Operation::kProduct, {left, right}};
  }

  Expression powered() {
    Expression base = primary();
    while (!rest_.empty() && (rest_[0].is("^") || rest_[0].is("+") || rest_[0].is("*"))) {
      take("^");
      const bool grouped = take("{") || take("(");
      base = raised(std::move(base));
      if (grouped && !take("}") && !take(")")) fail({}, say::kRelExpressionCut());
    }
    return base;
  }

  Expression raised(Expression base) {
    if (take("+")) return applied(Operation::kTransitiveClosure, std::move(base));
    if (take("*")) return applied(Operation::kReflexiveTransitiveClosure, std::move(base));
    if (take("T")) return applied(Operation::kConverse, std::move(base));
    const bool has_minus = take("-");
    if (rest_.empty()) fail({}, say::kRelExpressionCut());
    const std::string_view digits = rest_[0].text;
    const bool inverts = has_minus || digits.starts_with('-');
    const std::optional<std::uint64_t> exponent =
        parse_natural(digits.substr(digits.starts_with('-') ? 1 : 0));
    if (!exponent || *exponent > kHighestPower) fail(rest_[0].position, say::kRelNoExponent(kHighestPower));
    rest_ = rest_.subspan(1);
    if (inverts) base = applied(Operation::kConverse, std::move(base));
    if (*exponent == 1) return base;
    return {Operation::kPower, {std::move(base)}, "", static_cast<std::uint32_t>(*exponent)};
  }

  Expression primary() {
    if (rest_.empty()) fail({}, say::kRelExpressionCut());
    const Token& token = rest_[0];
    if (take("(")) {
      Expression inner = sum();
      if (!take(")")) fail(token.position, say::kRelUnclosed("(", ")"));
      return inner;
    }
    if (relations_.contains(token.text) && take(token.text)) return {.name = token.text};
    if (take_name(rest_, "id|ida|identity|identität|δ")) return {Operation::kIdentity};
    if (const Function* function = take_entry(rest_, kFunctions)) {
      const bool is_call = !take_name(rest_, "of|von") && !rest_.empty() && rest_[0].is("(");
      return applied(function->operation, is_call ? primary() : optional_operand());
    }
    const auto letters = std::ranges::find(kFunctions, token.text, &Function::letters);
    rest_ = rest_.subspan(1);
    if (letters != kFunctions.end() && !rest_.empty() && rest_[0].is("("))
      return applied(letters->operation, primary());
    return unlisted(token);
  }

  /// `r` for R, `RS` for R ∘ S, or `R2` for R².
  [[nodiscard]] Expression unlisted(const Token& token) const {
    std::vector<std::string> names = first_names(kFunctions);
    for (const auto& [name, relation] : relations_) {
      if (lowercase(name) == lowercase(token.text)) return {.name = name};
      names.push_back(name);
      if (!token.text.starts_with(name)) continue;
      const std::string rest = token.text.substr(name.size());
      if (relations_.contains(rest)) return composed({.name = name}, {.name = rest}, token.position);
      if (rest.size() == 1 && is_digit(rest))
        return {Operation::kPower, {{.name = name}}, "", static_cast<std::uint32_t>(rest[0] - '0')};
    }
    if (!token.is(Type::kWord)) fail(token.position, say::kRelUnexpected(token.text));
    names.insert(names.end(), {"properties", "classes", "representatives"});
    fail(token.position, say::kRelNoQuestion(token.text).followed_by(suggestion(token.text, names)));
  }

  Tokens rest_;
  const NamedRelations& relations_;
  std::optional<Composition> composition_;
};

std::string operand_text(const Expression& operand) {
  return operand.operands.size() == 2 ? '(' + operand.text() + ')' : operand.text();
}

}  // namespace

std::string Expression::text() const {
  const auto between = [&](const char* sign) {
    return operand_text(operands[0]) + sign + operand_text(operands[1]);
  };
  switch (operation) {
    case Operation::kName:
      return name;
    case Operation::kIdentity:
      return "Id";
    case Operation::kUnion:
      return between(" ∪ ");
    case Operation::kIntersection:
      return between(" ∩ ");
    case Operation::kDifference:
      return between(" ∖ ");
    case Operation::kProduct:
      return between(";");
    case Operation::kPower:
      return operand_text(operands[0]) + '^' + std::to_string(exponent);
    case Operation::kConverse:
      return operand_text(operands[0]) + "^-1";
    case Operation::kComplement:
      return "(A × A ∖ " + operand_text(operands[0]) + ')';
    default:
      return std::string(std::ranges::find(kFunctions, operation, &Function::operation)->letters) + '(' +
             operands[0].text() + ')';
  }
}

Expression parse_expression(Tokens tokens, const NamedRelations& relations,
                            std::optional<Composition> composition) {
  return Parser(tokens, relations, composition).whole();
}

Relation evaluate(const Expression& expression, const NamedRelations& relations) {
  if (expression.operation == Operation::kName) return relations.at(expression.name);
  Relation loops = identity(relations.begin()->second.size());
  if (expression.operation == Operation::kIdentity) return loops;
  const Relation first = evaluate(expression.operands[0], relations);
  const auto second = [&] { return evaluate(expression.operands[1], relations); };
  switch (expression.operation) {
    case Operation::kUnion:
      return first | second();
    case Operation::kIntersection:
      return first & second();
    case Operation::kDifference:
      return first - second();
    case Operation::kProduct:
      return product(first, second());
    case Operation::kPower:
      return power(first, expression.exponent);
    case Operation::kConverse:
      return converse(first);
    case Operation::kComplement:
      return complement(first);
    case Operation::kReflexiveClosure:
      return first | loops;
    case Operation::kSymmetricClosure:
      return first | converse(first);
    case Operation::kTransitiveClosure:
      return transitive_closure(first);
    case Operation::kReflexiveTransitiveClosure:
      return transitive_closure(first | loops);
    default:
      return transitive_closure(first | converse(first) | loops);
  }
}

}  // namespace nerode::relations
