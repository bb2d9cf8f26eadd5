#include "plugins/complexity/problems/fields.h"

#include <algorithm>
#include <cmath>

#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "plugins/complexity/problems/phrases.h"

namespace nerode::complexity {
namespace {

constexpr std::uint64_t kNameCost = 60;
constexpr std::int64_t kMostVariables = 50'000'000;

std::string shown(const Value& value) {
  return abbreviated(to_lua(value));
}

}  // namespace

const Value& field(const Value& instance, std::string_view key) {
  if (const Value* found = instance.find(key)) return *found;
  const auto* record = instance.as<Value::Record>();
  if (record == nullptr) throw BadInstance(say::kInstanceNotTable(shown(instance), key));
  std::vector<std::string> keys;
  for (const auto& entry : *record) keys.push_back(abbreviated(printable(entry.first)));
  throw BadInstance(say::kInstanceLacksField(key, list_of(keys)));
}

const Value::List& as_list(const Value& value, std::string_view place) {
  if (const auto* list = value.as<Value::List>()) return *list;
  throw BadInstance(say::kInstanceNotList(place, shown(value)));
}

const Value::List& list_field(const Value& instance, std::string_view key) {
  return as_list(field(instance, key), key);
}

std::int64_t integer_field(const Value& instance, std::string_view key) {
  const Value& value = field(instance, key);
  if (const auto* integer = value.as<std::int64_t>()) return *integer;
  throw BadInstance(say::kInstanceNotInteger(key, shown(value)));
}

const Value::List& row_of(const Value::List& rows, std::size_t index, std::string_view key) {
  if (const auto* list = rows[index].as<Value::List>()) return *list;
  return as_list(rows[index], element_of(std::string(key), index + 1));
}

std::int64_t bound_field(const Value& instance, Goal goal) {
  const auto* real = field(instance, "k").as<double>();
  if (real == nullptr || std::isnan(*real))
    return std::clamp(integer_field(instance, "k"), -kExactNumbers, kExactNumbers);
  const double near = std::clamp(*real, -double{kExactNumbers}, double{kExactNumbers});
  return static_cast<std::int64_t>(goal == Goal::kAtLeast ? std::ceil(near) : std::floor(near));
}

int variables_field(const Value& instance, std::int64_t highest, Budget& budget) {
  const std::int64_t count =
      instance.find("variables") != nullptr ? integer_field(instance, "variables") : highest;
  if (count < highest) throw BadInstance(say::kInstanceTooFewVariables(count, highest));
  if (count > kMostVariables) throw OutOfBudget();
  budget.spend(count);
  return static_cast<int>(count);
}

int as_literal(const Value& value, const Value& whole) {
  const auto* number = value.as<std::int64_t>();
  if (number == nullptr || *number == 0)
    throw BadInstance(say::kInstanceNotLiteral(shown(value), shown(whole)));
  if (*number > kMostVariables || *number < -kMostVariables) throw OutOfBudget();
  return static_cast<int>(*number);
}

Names::Names(const Value& instance, std::string_view key, Budget& budget) : key_(key) {
  const Value& value = field(instance, key);
  if (const auto* count = value.as<std::int64_t>(); count != nullptr && *count >= 0) {
    budget.spend(std::min(*count, kExactNumbers) * kNameCost);
    for (std::int64_t name = 1; name <= *count; ++name) add(name);
    return;
  }
  for (const Value& name : as_list(value, key)) {
    budget.spend(kNameCost);
    add(name);
  }
}

std::uint32_t Names::add(const Value& name) {
  const std::uint32_t index = indices_.try_emplace(name, size()).first->second;
  if (index == size()) names_.push_back(name);
  return index;
}

std::optional<std::uint32_t> Names::find(const Value& name) const {
  const auto found = indices_.find(name);
  return found == indices_.end() ? std::nullopt : std::optional(found->second);
}

std::uint32_t Names::index_of(const Value& name, const Value& whole) const {
  if (const auto index = find(name)) return *index;
  throw BadInstance(say::kInstanceUnknownName(shown(whole), shown(name), key_));
}

std::vector<Indices> tuples_field(const Value& instance, std::string_view key,
                                  const std::vector<const Names*>& sides) {
  const Value::List& rows = list_field(instance, key);
  std::vector<Indices> tuples(rows.size(), Indices(sides.size()));
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Value::List& row = row_of(rows, i, key);
    if (row.size() != sides.size()) throw BadInstance(say::kInstanceArity(key, sides.size(), shown(rows[i])));
    for (std::size_t j = 0; j < row.size(); ++j) tuples[i][j] = sides[j]->index_of(row[j], rows[i]);
  }
  return tuples;
}

}  // namespace nerode::complexity
