#include "plugins/complexity/kinds/asymptotics/growth_solutions.h"

#include "checkers/text/strings.h"
#include "plugins/complexity/formats/growth_answers.h"
#include "plugins/complexity/theory/budgets.h"
#include "plugins/complexity/theory/growth/growth.h"

namespace nerode::complexity::growth {
namespace {

using Type = Function::Type;

constexpr std::size_t kMostNodesPruned = 200;

std::string node_text(const Function& function, const Function::Node& node,
                      const std::vector<std::string>& texts) {
  const auto operand = [&](std::uint32_t index) {
    return arity(function.nodes[index].type) == 0 ? texts[index] : '(' + texts[index] + ')';
  };
  const auto infix = [&](const char* sign) { return operand(node.left) + sign + operand(node.right); };
  switch (node.type) {
    case Type::kNumber:
      return node.digits;
    case Type::kVariable:
      return "n";
    case Type::kEuler:
      return "e";
    case Type::kPi:
      return "pi";
    case Type::kNegation:
      return '-' + operand(node.left);
    case Type::kFactorial:
      return operand(node.left) + '!';
    case Type::kRounded:
      return (node.rounds_up ? "ceil(" : "floor(") + texts[node.left] + ')';
    case Type::kSum:
      return infix(" + ");
    case Type::kDifference:
      return infix(" - ");
    case Type::kProduct:
      return infix(" * ");
    case Type::kQuotient:
      return infix(" / ");
    case Type::kPower:
      return infix("^");
    case Type::kLogarithm:
      return "log_" + operand(node.right) + '(' + texts[node.left] + ')';
    case Type::kBinomial:
      break;
  }
  return "binom(" + texts[node.left] + ", " + texts[node.right] + ')';
}

/// The function with the node `dropped` replaced by the node `kept`.
std::string text_without(const Function& function, std::size_t dropped, std::size_t kept) {
  std::vector<std::string> texts;
  Function changed = function;
  changed.nodes[dropped] = function.nodes[kept];
  texts.reserve(changed.nodes.size());
  for (const Function::Node& node : changed.nodes) texts.push_back(node_text(changed, node, texts));
  return texts.back();
}

/// A small fraction as an exponent: "", "^2" or "^(3/2)".
std::optional<std::string> exponent_text(const Constant& power) {
  constexpr std::int64_t kLargestDenominator = 12;
  for (std::int64_t denominator = 1; denominator <= kLargestDenominator; ++denominator) {
    const std::optional<std::int64_t> numerator = (power * denominator).small_integer();
    if (!numerator) continue;
    const std::string digits = std::to_string(*numerator);
    if (denominator > 1) return "^(" + digits + '/' + std::to_string(denominator) + ')';
    return *numerator == 1 ? "" : *numerator > 0 ? '^' + digits : "^(" + digits + ')';
  }
  return std::nullopt;
}

/// The order of growth as powers of n and of its logarithms, if it is that.
std::optional<std::string> as_powers(const Function& function) {
  Budget budget(kGrowthBudget);
  const std::optional<Monomial> order = order_of(function, budget);
  if (!order || !order->exponent.empty()) return std::nullopt;
  std::vector<std::string> factors;
  std::string base = "n";
  for (const Constant& power : order->powers) {
    const std::optional<std::string> exponent = exponent_text(power);
    if (!exponent) return std::nullopt;
    if (!power.is_zero())
      factors.push_back((base == "n" || exponent->empty() ? base : '(' + base + ')') + *exponent);
    base.insert(0, "log(").push_back(')');
  }
  return factors.empty() ? "1" : join(factors, " * ");
}

class FunctionSearch {
 public:
  FunctionSearch(const Conventions& conventions, const std::function<bool(const Function&)>& fits)
      : conventions_(conventions), fits_(fits) {}

  [[nodiscard]] std::optional<std::string> from(const std::string& text, bool simplified) const {
    const std::optional<Function> function = fitting(text);
    if (!function) return std::nullopt;
    if (auto powers = as_powers(*function); powers && is_simple(*powers)) return powers;
    if (!simplified || is_simple(text)) return text;
    std::string pruned = text;
    while (std::optional<std::string> smaller = without_a_part(pruned)) pruned = std::move(*smaller);
    return is_simple(pruned) ? std::optional(pruned) : std::nullopt;
  }

 private:
  [[nodiscard]] std::optional<Function> fitting(const std::string& text) const {
    try {
      Function function = read_result(text, conventions_);
      return fits_(function) ? std::optional(std::move(function)) : std::nullopt;
    } catch (const InputError&) {
      return std::nullopt;
    } catch (const OutsideClass&) {
      return std::nullopt;
    } catch (const OutOfBudget&) {
      return std::nullopt;
    }
  }

  [[nodiscard]] bool is_simple(const std::string& text) const {
    const std::optional<Function> function = fitting(text);
    return function && !first_needless_part(*function);
  }

  [[nodiscard]] std::optional<std::string> without_a_part(const std::string& text) const {
    const Function function = read_result(text, conventions_);
    if (function.nodes.size() > kMostNodesPruned) return std::nullopt;
    for (std::size_t index = function.nodes.size(); index-- > 0;) {
      const Function::Node& node = function.nodes[index];
      for (int side = 0; side < arity(node.type); ++side) {
        std::string smaller = text_without(function, index, side == 0 ? node.left : node.right);
        const std::optional<Function> read = fitting(smaller);
        if (read && read->nodes.size() < function.nodes.size()) return smaller;
      }
    }
    return std::nullopt;
  }

  const Conventions& conventions_;
  const std::function<bool(const Function&)>& fits_;
};

}  // namespace

std::optional<std::string> find_function(const std::vector<std::string>& bounds, bool simplified,
                                         const Conventions& conventions,
                                         const std::function<bool(const Function&)>& fits) {
  std::vector<std::string> candidates = bounds;
  for (const char* change : {" * n", " / n", " * log(n)", " / log(n)", " * log(log(n))"}) {
    for (const std::string& bound : bounds) candidates.push_back('(' + bound + ')' + change);
  }
  // The geometric mean lies strictly between two different orders.
  for (std::size_t i = 0; i < bounds.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      candidates.push_back("sqrt((" + bounds[j] + ") * (" + bounds[i] + "))");
  }
  const FunctionSearch search(conventions, fits);
  for (const std::string& candidate : candidates) {
    if (std::optional<std::string> found = search.from(candidate, simplified)) return found;
  }
  return std::nullopt;
}

}  // namespace nerode::complexity::growth
