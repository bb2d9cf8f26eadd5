#include <algorithm>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/problems/phrases.h"
#include "plugins/complexity/problems/units.h"
#include "plugins/complexity/theory/encodings.h"

namespace nerode::complexity {
namespace {

using Numbers = std::vector<std::int64_t>;

/// An integer, or a string of decimal digits for one that is too large for Lua.
std::optional<Number> as_number(const Value& value, Budget& budget) {
  if (const auto* integer = value.as<std::int64_t>()) return *integer;
  const auto* text = value.as<std::string>();
  if (text == nullptr || text->empty() || text->find_first_not_of("0123456789") != std::string::npos)
    return std::nullopt;
  Indices digits;
  for (const char digit : *text) digits.push_back(digit - '0');
  return Number::from_digits(digits, 10, budget);
}

Value numbers_value(const Numbers& numbers) {
  return Value::Record{{"numbers", list_value(numbers)}};
}

std::int64_t sum_of(const Numbers& numbers) {
  return std::accumulate(numbers.begin(), numbers.end(), std::int64_t{0});
}

Value with_target(const Numbers& numbers, std::int64_t target) {
  Value value = numbers_value(numbers);
  value.set("target", std::clamp<std::int64_t>(target, 1, sum_of(numbers)));
  return value;
}

class Summands : public Instance {
 public:
  Summands(const Value& value, Budget& budget) : written_(list_field(value, "numbers")) {
    for (const Value& entry : written_) {
      const std::optional<Number> number = as_number(entry, budget);
      if (!number || !number->is_natural())
        throw BadInstance(say::kInstanceNotNatural(abbreviated(to_lua(entry))));
      numbers_.push_back(*number);
      bits_ += number->digits(2, budget).size();
      total_ = total_.plus(*number, budget);
    }
  }

  [[nodiscard]] Counts counts() const override { return {numbers_.size(), bits_}; }
  [[nodiscard]] CertificateForm form() const override { return {.items = written_, .by_position = true}; }

  [[nodiscard]] std::optional<Block> draw(const std::optional<Certificate>& subset) const override {
    if (!subset || written_.empty() || written_.size() > kMostDrawn) return std::nullopt;
    Table table{.headings = {"i", "numbers[i]"}};
    for (std::uint32_t i = 0; i < written_.size(); ++i)
      table.rows.push_back({{i + 1}, {label_of(written_[i]), has(*subset, i)}});
    return table;
  }

 protected:
  [[nodiscard]] const Number& total() const { return total_; }

  [[nodiscard]] std::optional<Certificate> find_sum(const Number& target, Budget& budget) const {
    if (!target.is_natural() || target.compare(total_) > 0) return std::nullopt;
    Cnf cnf(budget, static_cast<int>(numbers_.size()));
    add_weighted_sum(cnf, all_chosen(count_of(numbers_)), numbers_, target, budget);
    return find_subset(cnf, count_of(numbers_), budget);
  }

  /// Of the numbers inside the subset, or outside it. Reading has paid for a sum of them all.
  [[nodiscard]] Number sum(const Certificate& subset, bool inside) const {
    Budget paid(UINT64_MAX);
    const std::vector<bool> members = members_of(subset, numbers_.size());
    Number result;
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
      if (members[i] == inside) result = result.plus(numbers_[i], paid);
    }
    return result;
  }

  /// Lists with fewer numbers, or with one or two lowered. Requires: it was generated.
  [[nodiscard]] std::vector<Numbers> lower_lists() const {
    const Numbers numbers = small_numbers();
    std::vector<Numbers> all = shorter_lists(numbers);
    const auto lower = [&](std::size_t i, std::size_t j, std::int64_t by) {
      Numbers other = numbers;
      other[i] -= by;
      if (j != i) other[j] -= by;
      std::erase(other, 0);
      if (by > 0 && !other.empty()) all.push_back(std::move(other));
    };
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) lower(i, j, std::min(numbers[i], numbers[j]));
    }
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      for (std::size_t j = 0; j <= i; ++j) lower(i, j, std::min(numbers[i], numbers[j]) / 2);
      lower(i, i, numbers[i] > 1 ? 1 : 0);
    }
    return all;
  }

  [[nodiscard]] Numbers small_numbers() const {
    Numbers numbers;
    for (const Number& number : numbers_) numbers.push_back(*number.small());
    return numbers;
  }

 private:
  Value::List written_;
  std::vector<Number> numbers_;
  Number total_;
  std::uint64_t bits_ = 0;
};

class SubsetSum final : public Summands {
 public:
  SubsetSum(const Value& value, const Variant& /*variant*/, Budget& budget) : Summands(value, budget) {
    const std::optional<Number> target = as_number(field(value, "target"), budget);
    target_ = target ? *target : integer_field(value, "target");
  }

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    return find_sum(target_, budget);
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& subset) const override {
    const Number reached = sum(subset, true);
    if (reached == target_) return std::nullopt;
    return say::kFlawSum(reached.to_string(), target_.to_string());
  }

  [[nodiscard]] std::vector<Value> smaller() const override {
    const std::int64_t target = *target_.small();
    std::vector<Value> all;
    for (const Numbers& numbers : lower_lists()) {
      const std::int64_t lost = *total().small() - sum_of(numbers);
      for (const std::int64_t less : {lost, lost / 2, std::int64_t{0}})
        all.push_back(with_target(numbers, target - less));
    }
    if (target > 1) all.push_back(with_target(small_numbers(), target / 2));
    return all;
  }

 private:
  Number target_;
};

class Partition final : public Summands {
 public:
  Partition(const Value& value, const Variant& /*variant*/, Budget& budget) : Summands(value, budget) {}

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    return find_sum(total().over(2, budget), budget);
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& half) const override {
    if (sum(half, true) == sum(half, false)) return std::nullopt;
    return say::kFlawHalves(sum(half, true).to_string(), sum(half, false).to_string());
  }

  [[nodiscard]] std::vector<Value> smaller() const override {
    std::vector<Value> all;
    for (const Numbers& numbers : lower_lists()) all.push_back(numbers_value(numbers));
    return all;
  }
};

/// Every list of positive numbers with the sum `level`.
Numbers list_numbers(Dice& dice, std::uint32_t level) {
  Numbers numbers;
  for (std::uint32_t left = level; left > 0; left -= static_cast<std::uint32_t>(numbers.back()))
    numbers.push_back(dice.between(1, left));
  return numbers;
}

Value list_sums(Dice& dice, std::uint32_t level, const Variant& /*variant*/) {
  const Numbers numbers = list_numbers(dice, level);
  return with_target(numbers, dice.between(1, level));
}

/// A sum is about as likely as not to be reachable when the numbers have as many bits as there are of them.
Numbers generate_numbers(Dice& dice, const Aim& aim) {
  constexpr std::uint32_t kMostBits = 30;
  const std::uint32_t bits = std::min(aim.hard ? aim.scale : dice.between(2, aim.scale + 1), kMostBits);
  Numbers numbers(aim.scale);
  for (std::int64_t& number : numbers) number = dice.between(1, std::size_t{1} << bits);
  return numbers;
}

Value generate_sum(Dice& dice, const Aim& aim, const Variant& /*variant*/) {
  const Numbers numbers = generate_numbers(dice, aim);
  std::int64_t target = aim.planted ? 0 : (dice.one_in(2) ? 1 : -1);
  for (const std::int64_t number : numbers) target += dice.one_in(2) ? number : 0;
  return with_target(numbers, target);
}

/// The last number evens out a split, or misses by two: an odd total would give a no away.
Value generate_partition(Dice& dice, const Aim& aim, const Variant& /*variant*/) {
  Numbers numbers = generate_numbers(dice, aim);
  numbers.pop_back();
  std::int64_t difference = 0;
  for (const std::int64_t number : numbers) difference += dice.one_in(2) ? number : -number;
  const std::int64_t miss = aim.planted ? 0 : (!aim.hard && dice.one_in(4) ? 1 : 2);
  if (std::abs(difference) + miss > 0) numbers.push_back(std::abs(difference) + miss);
  dice.shuffle(numbers);
  return numbers_value(numbers);
}

}  // namespace

std::vector<Problem> number_problems() {
  return {{.name = "subset-sum",
           .family = Family::kNumbers,
           .fields = {"numbers", "target"},
           .read = read_as<SubsetSum>,
           .list = list_sums,
           .generate = generate_sum},
          {.name = "partition",
           .family = Family::kNumbers,
           .fields = {"numbers"},
           .read = read_as<Partition>,
           .list = [](Dice& dice, std::uint32_t level,
                      const Variant&) { return numbers_value(list_numbers(dice, level)); },
           .generate = generate_partition}};
}

}  // namespace nerode::complexity
