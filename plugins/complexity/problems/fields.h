#pragma once

#include <optional>
#include <unordered_map>

#include "checkers/feedback/diagnostic.h"
#include "checkers/support/budget.h"
#include "plugins/common/theory/value.h"
#include "plugins/complexity/theory/cliques.h"

/// Reading the parts of an instance. Each function throws a BadInstance if the value is not what it reads.
namespace nerode::complexity {

/// A value is no instance of the problem that it was read as.
class BadInstance : public InputError {
 public:
  explicit BadInstance(Message reason) : InputError(error_at({}, std::move(reason))) {}
};

[[nodiscard]] const Value& field(const Value& instance, std::string_view key);
/// `place` names the value in a message.
[[nodiscard]] const Value::List& as_list(const Value& value, std::string_view place);
[[nodiscard]] const Value::List& list_field(const Value& instance, std::string_view key);
[[nodiscard]] std::int64_t integer_field(const Value& instance, std::string_view key);

/// An entry of the list `key`, which must itself be a list.
[[nodiscard]] const Value::List& row_of(const Value::List& rows, std::size_t index, std::string_view key);

/// The field `k`. A fraction is allowed, and is rounded as "at least k" or "at most k" demands.
enum class Goal { kNone, kAtLeast, kAtMost };
[[nodiscard]] std::int64_t bound_field(const Value& instance, Goal goal);

/// The field `variables`, which may be left out. `highest` is the last variable that occurs.
[[nodiscard]] int variables_field(const Value& instance, std::int64_t highest, Budget& budget);
/// A number other than 0, within `whole`.
[[nodiscard]] int as_literal(const Value& value, const Value& whole);

/// Vertices or elements, numbered from 0 in the order of their first mention.
class Names {
 public:
  Names() = default;
  /// From the field `key`: a list in which repeats count once, or a number n for the list 1 to n.
  Names(const Value& instance, std::string_view key, Budget& budget);

  std::uint32_t add(const Value& name);
  [[nodiscard]] std::optional<std::uint32_t> find(const Value& name) const;
  /// For a name that occurs in `whole`.
  [[nodiscard]] std::uint32_t index_of(const Value& name, const Value& whole) const;

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(names_.size()); }
  [[nodiscard]] const Value::List& values() const { return names_; }
  [[nodiscard]] std::string label(std::uint32_t index) const { return label_of(names_[index]); }

 private:
  struct Hash {
    std::size_t operator()(const Value& name) const { return name.hash(); }
  };

  std::string key_;
  Value::List names_;
  /// A table serves as a name by its content, so that {1, 2} is the same vertex wherever it is written.
  std::unordered_map<Value, std::uint32_t, Hash> indices_;
};

/// The list `key` of pairs or triples, whose entry i is one of `sides[i]`.
[[nodiscard]] std::vector<Indices> tuples_field(const Value& instance, std::string_view key,
                                                const std::vector<const Names*>& sides);

/// A copy without one item.
template <class Item>
[[nodiscard]] std::vector<Item> without(std::vector<Item> items, std::size_t index) {
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
  return items;
}

/// Copies that lack a half, a quarter and so on down to one item, but never all. Shrinkers start with these.
template <class Item>
[[nodiscard]] std::vector<std::vector<Item>> shorter_lists(const std::vector<Item>& items) {
  std::vector<std::vector<Item>> lists;
  for (std::ptrdiff_t chunk = std::ssize(items) / 2; chunk > 0; chunk /= 2) {
    for (std::ptrdiff_t end = std::ssize(items); end > 0; end -= chunk) {
      std::vector<Item>& list = lists.emplace_back(items);
      list.erase(list.begin() + std::max<std::ptrdiff_t>(end - chunk, 0), list.begin() + end);
    }
  }
  return lists;
}

}  // namespace nerode::complexity
