#include "plugins/complexity/problems/clauses.h"

#include <algorithm>
#include <cmath>

#include "checkers/support/index.h"

namespace nerode::complexity {
namespace {

constexpr std::uint32_t kWidestGenerated = 8;

bool mentions(const Literals& clause, int variable) {
  return has(clause, variable) || has(clause, -variable);
}

class Generator {
 public:
  Generator(Dice& dice, const Aim& aim, const Variant& variant, Demand demand)
      : dice_(dice), aim_(aim), demand_(demand), repeats_(variant.repeats && !aim.hard && dice.one_in(2)) {
    const std::uint32_t variables = std::max(aim.scale, variant.min_literals);
    formula_.variables = static_cast<int>(variables);
    least_ = variant.min_literals;
    most_ = std::min({variant.max_literals, variables, std::max(kWidestGenerated, least_)});
    for (std::uint32_t i = 0; i <= variables; ++i) hidden_.values.push_back(dice.one_in(2));
  }

  Value generate() {
    if (demand_ == Demand::kNothing) {
      add_any();
    } else if (demand_ == Demand::kSomeTrue && !aim_.hard && dice_.one_in(least_ == 1 ? 3 : 8)) {
      add_tight();
    } else if (!aim_.hard && dice_.one_in(3)) {
      add_loose();
    } else {
      add_up_to_threshold();
    }
    dice_.shuffle(formula_.clauses);
    return formula_.value();
  }

 private:
  Literals random_clause(std::uint32_t width) {
    Literals clause;
    while (clause.size() < width) {
      const int variable = static_cast<int>(dice_.between(1, formula_.variables));
      if (repeats_ || !mentions(clause, variable)) clause.push_back(dice_.one_in(2) ? -variable : variable);
    }
    return clause;
  }

  [[nodiscard]] bool hidden_meets(const Literals& clause) const {
    const auto held = std::ranges::count_if(clause, [&](Literal literal) { return hidden_.holds(literal); });
    return held > 0 && (demand_ == Demand::kSomeTrue || held < std::ssize(clause));
  }

  void add_any() {
    const std::uint32_t count =
        aim_.hard ? 3 * aim_.scale : dice_.between(aim_.scale, std::size_t{3} * aim_.scale);
    while (formula_.clauses.size() < count) {
      formula_.clauses.push_back(random_clause(dice_.one_in(4) ? least_ : most_));
      if (dice_.one_in(8)) formula_.clauses.push_back(formula_.clauses.back());
    }
  }

  /// Adds random clauses until about one assignment can be expected to meet them all.
  void add_up_to_threshold() {
    const std::uint32_t usual = std::clamp(3U, least_, most_);
    const std::uint32_t odds = aim_.hard ? 0 : dice_.below(4) * dice_.below(4);
    const double stop = aim_.planted ? 1.5 : 0.6;
    for (double expected = std::ldexp(1.0, formula_.variables); expected > stop;) {
      const std::uint32_t width = odds != 0 && dice_.one_in(odds) ? dice_.between(least_, most_) : usual;
      Literals clause = random_clause(width);
      if (aim_.planted && !hidden_meets(clause)) clause[dice_.below(width)] *= -1;
      if (aim_.planted && !hidden_meets(clause) && !formula_.clauses.empty() && width < usual) continue;
      formula_.clauses.push_back(std::move(clause));
      expected *= 1 - std::ldexp(demand_ == Demand::kSomeTrue ? 1.0 : 2.0, -static_cast<int>(width));
    }
  }

  /// Short clauses force the hidden values, and one long clause then hangs on a single literal, or on none.
  /// In a random formula, a literal of a long clause hardly ever matters.
  void add_tight() {
    Literals tight = random_clause(dice_.one_in(2) ? most_ : dice_.between(least_, most_));
    for (Literal& literal : tight) {
      if (hidden_.holds(literal)) literal = -literal;
      force(-literal);
    }
    if (aim_.planted) tight[dice_.below(tight.size())] *= -1;
    formula_.clauses.push_back(std::move(tight));
  }

  /// A few variables decide, and the others occur in few clauses. Gadgets that can be cheated need such room.
  void add_loose() {
    const auto variables = static_cast<std::uint32_t>(formula_.variables);
    const std::uint32_t widest = most_;
    const std::uint32_t core = dice_.between(least_, std::max(least_, 2U));
    formula_.variables = static_cast<int>(core);
    most_ = std::min(most_, core);
    if (!aim_.planted && dice_.one_in(3)) {
      // The smallest no-instance, which has every pattern of signs.
      formula_.variables = static_cast<int>(least_);
      force(1);
      force(-1);
    } else {
      add_up_to_threshold();
    }
    formula_.variables = static_cast<int>(variables);
    most_ = widest;
    for (std::uint32_t more = dice_.below(variables / 2 + 1); more > 0; --more) {
      formula_.clauses.push_back(random_clause(std::clamp(3U, least_, most_)));
      if (dice_.one_in(2)) formula_.clauses.push_back(negated(formula_.clauses.back()));
    }
    const Indices names = dice_.order(variables);
    for (Literals& clause : formula_.clauses) {
      for (Literal& literal : clause) literal = (literal < 0 ? -1 : 1) * chosen(names[std::abs(literal) - 1]);
    }
  }

  void force(Literal literal) {
    Literals clause = random_clause(least_);
    const auto same =
        std::ranges::find(clause, std::abs(literal), [](Literal other) { return std::abs(other); });
    clause.erase(same == clause.end() ? clause.begin() : same);
    clause.push_back(literal);
    for (std::uint32_t signs = 1; signs <= 1U << (least_ - 1); ++signs) {
      formula_.clauses.push_back(clause);
      // A Gray code, which reaches every pattern of signs by one change at a time.
      clause[std::countr_zero(signs)] *= -1;
    }
  }

  Dice& dice_;
  Aim aim_;
  Demand demand_;
  bool repeats_;
  std::uint32_t least_ = 0;
  std::uint32_t most_ = 0;
  Model hidden_;
  Clauses formula_;
};

/// Replaces a variable by an earlier one, or removes its literals if that is 0, and closes the gap.
Clauses without_variable(const Clauses& formula, int variable, int earlier) {
  Clauses result{formula.variables - 1, {}};
  for (const Literals& clause : formula.clauses) {
    Literals renamed;
    for (const Literal literal : clause) {
      const int old = std::abs(literal);
      const int now = old == variable ? earlier : old - (old > variable ? 1 : 0);
      if (now != 0) renamed.push_back(literal < 0 ? -now : now);
    }
    if (!renamed.empty()) result.clauses.push_back(std::move(renamed));
  }
  return result;
}

}  // namespace

Value Clauses::value() const {
  return Value::Record{{"variables", variables}, {"clauses", list_value(clauses)}};
}

Value list_clauses(Dice& dice, std::uint32_t level, const Variant& variant) {
  Clauses formula;
  for (std::uint32_t left = level; left > 0;) {
    if (left < variant.min_literals) return {};
    const std::uint32_t width = dice.between(variant.min_literals, std::min(variant.max_literals, left));
    left -= width;
    Literals& clause = formula.clauses.emplace_back();
    while (clause.size() < width) {
      Literals options = all_chosen(formula.variables + 1);
      if (!variant.repeats) std::erase_if(options, [&](int variable) { return mentions(clause, variable); });
      const int variable = options[dice.below(options.size())];
      formula.variables = std::max(formula.variables, variable);
      clause.push_back(dice.one_in(2) ? -variable : variable);
    }
  }
  return formula.value();
}

Value generate_clauses(Dice& dice, const Aim& aim, const Variant& variant, Demand demand) {
  return Generator(dice, aim, variant, demand).generate();
}

std::vector<Value> smaller_formulas(const Clauses& formula) {
  std::vector<Value> smaller;
  const auto offer = [&](const Clauses& other) {
    if (!other.clauses.empty()) smaller.push_back(other.value());
  };
  for (std::vector<Literals>& clauses : shorter_lists(formula.clauses))
    offer({formula.variables, std::move(clauses)});
  for (int variable = formula.variables; variable > 0; --variable)
    offer(without_variable(formula, variable, 0));
  for (std::size_t i = 0; i < formula.clauses.size(); ++i) {
    for (Literals& clause : shorter_lists(formula.clauses[i])) {
      Clauses shorter = formula;
      shorter.clauses[i] = std::move(clause);
      offer(shorter);
    }
  }
  for (int earlier = 1; earlier < formula.variables; ++earlier)
    offer(without_variable(formula, formula.variables, earlier));
  return smaller;
}

}  // namespace nerode::complexity
