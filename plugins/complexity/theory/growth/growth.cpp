#include "plugins/complexity/theory/growth/growth.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nerode::complexity::growth {
namespace {

using Type = Function::Type;

/// Only a function whose largest terms cancel needs more than the first.
constexpr std::array kOrders{2, 4, 8};

Series value_of(const Function::Node& node, const std::vector<Series>& values, Algebra& algebra) {
  const auto left = [&]() -> const Series& { return values[node.left]; };
  const auto right = [&]() -> const Series& { return values[node.right]; };
  switch (node.type) {
    case Type::kNumber:
      return Algebra::constant(Constant::decimal(node.digits));
    case Type::kVariable:
      return Algebra::variable();
    case Type::kEuler:
      return algebra.exp(Algebra::constant(1));
    case Type::kPi:
      return Algebra::constant(Constant::pi());
    case Type::kNegation:
      return algebra.minus({}, left());
    case Type::kFactorial:
      return algebra.factorial(left());
    case Type::kRounded:
      return algebra.plus(left(), {{}, Monomial()});
    case Type::kSum:
      return algebra.plus(left(), right());
    case Type::kDifference:
      return algebra.minus(left(), right());
    case Type::kProduct:
      return algebra.times(left(), right());
    case Type::kQuotient:
      return algebra.times(left(), algebra.reciprocal(right()));
    case Type::kPower:
      return algebra.power(left(), right());
    case Type::kLogarithm:
      return algebra.times(algebra.ln(left()), algebra.reciprocal(algebra.ln(right())));
    case Type::kBinomial:
      break;
  }
  const Series below =
      algebra.times(algebra.factorial(right()), algebra.factorial(algebra.minus(left(), right())));
  return algebra.times(algebra.factorial(left()), algebra.reciprocal(below));
}

Series expand(const Function& function, Algebra& algebra) {
  std::vector<Series> values;
  values.reserve(function.nodes.size());
  for (const Function::Node& node : function.nodes) values.push_back(value_of(node, values, algebra));
  return values.back();
}

long double approximate_node(const Function::Node& node, long double left, long double right, long double n) {
  // A quotient of logarithms may just miss the whole number that it stands for.
  constexpr long double kNearlyWhole = 1e-9L;
  switch (node.type) {
    case Type::kNumber:
      return std::strtold(node.digits.c_str(), nullptr);
    case Type::kVariable:
      return n;
    case Type::kEuler:
      return std::numbers::e_v<long double>;
    case Type::kPi:
      return std::numbers::pi_v<long double>;
    case Type::kNegation:
      return -left;
    case Type::kFactorial:
      return std::tgamma(left + 1);
    case Type::kRounded:
      return node.rounds_up ? std::ceil(left - kNearlyWhole) : std::floor(left + kNearlyWhole);
    case Type::kSum:
      return left + right;
    case Type::kDifference:
      return left - right;
    case Type::kProduct:
      return left * right;
    case Type::kQuotient:
      return left / right;
    case Type::kPower:
      return std::pow(left, right);
    case Type::kLogarithm:
      return std::log(left) / std::log(right);
    case Type::kBinomial:
      break;
  }
  return std::exp(std::lgamma(left + 1) - std::lgamma(right + 1) - std::lgamma(left - right + 1));
}

std::vector<bool> depends_on_variable(const Function& function) {
  std::vector<bool> depends;
  depends.reserve(function.nodes.size());
  for (const Function::Node& node : function.nodes) {
    depends.push_back(node.type == Type::kVariable || (arity(node.type) > 0 && depends[node.left]) ||
                      (arity(node.type) > 1 && depends[node.right]));
  }
  return depends;
}

bool is_needless(const Function::Node& node, const Function& function, const std::vector<bool>& depends) {
  const Function::Node& left = function.nodes[node.left];
  switch (node.type) {
    case Type::kNumber:
      return node.digits != "1";
    case Type::kProduct:
      return !depends[node.left] || !depends[node.right];
    case Type::kQuotient:
      return !depends[node.right];
    case Type::kLogarithm:
      return left.type != Type::kVariable && left.type != Type::kLogarithm;
    case Type::kPower: {
      const Function::Node& exponent = function.nodes[node.right];
      const bool is_sum = exponent.type == Type::kSum || exponent.type == Type::kDifference;
      return !depends[node.left] && is_sum && (!depends[exponent.left] || !depends[exponent.right]);
    }
    case Type::kVariable:
    case Type::kFactorial:
      return false;
    default:
      return true;
  }
}

}  // namespace

std::optional<Monomial> order_of(const Function& function, Budget& budget) {
  for (const int order : kOrders) {
    try {
      Algebra algebra(order, budget);
      const Series series = expand(function, algebra);
      if (series.terms.empty() && !series.error) return std::nullopt;
      const Term& lead = Algebra::leading(series);
      return lead.coefficient.sign(budget) > 0 ? std::optional(lead.monomial) : std::nullopt;
    } catch (const TooCoarse&) {
      if (order == kOrders.back()) break;
    }
  }
  throw OutsideClass();
}

Pace pace_of(const Monomial& f, const Monomial& g, Budget& budget) {
  const int order = Algebra(kOrders.front(), budget).compare(f, g);
  if (order == 0) return Pace::kSame;
  return order < 0 ? Pace::kSlower : Pace::kFaster;
}

bool written_alike(const Function& left, const Function& right) {
  return std::ranges::equal(left.nodes, right.nodes, [](const Function::Node& a, const Function::Node& b) {
    return a.type == b.type && a.left == b.left && a.right == b.right && a.digits == b.digits;
  });
}

bool plainly_equal(const Function& left, const Function& right, Budget& budget) {
  if (written_alike(left, right)) return true;
  try {
    Algebra algebra(kOrders.front(), budget);
    const Series gap = algebra.minus(expand(left, algebra), expand(right, algebra));
    return gap.terms.empty() && !gap.error;
  } catch (const OutsideClass&) {
    return false;
  }
}

long double approximate(const Function& function, long double n) {
  std::vector<long double> values(function.nodes.size());
  for (std::size_t index = 0; index < values.size(); ++index) {
    const Function::Node& node = function.nodes[index];
    values[index] = approximate_node(node, values[node.left], values[node.right], n);
  }
  return values.back();
}

std::optional<Position> first_needless_part(const Function& function) {
  const std::vector<bool> depends = depends_on_variable(function);
  std::vector<std::size_t> open{function.nodes.size() - 1};
  while (!open.empty()) {
    const std::size_t index = open.back();
    const Function::Node& node = function.nodes[index];
    open.pop_back();
    if (is_needless(node, function, depends)) return node.position;
    const bool is_factors = node.type == Type::kProduct || node.type == Type::kQuotient;
    if (node.type == Type::kPower && !depends[index]) return node.position;
    if (is_factors) open.push_back(node.right);
    if (is_factors || node.type == Type::kLogarithm || (node.type == Type::kPower && !depends[node.right])) {
      open.push_back(node.left);
    }
  }
  return std::nullopt;
}

}  // namespace nerode::complexity::growth
