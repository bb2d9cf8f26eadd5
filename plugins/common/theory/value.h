#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace nerode {

/// Plain data, as it passes between a problem and a student's program.
class Value {
 public:
  using List = std::vector<Value>;
  /// A table whose keys are not 1, 2, 3 and so on.
  using Record = std::vector<std::pair<std::string, Value>>;
  enum class Truth : bool { kFalse, kTrue };

  Value() = default;
  Value(Truth truth) : data_(truth) {}
  template <std::integral Integer>
  Value(Integer number) : data_(static_cast<std::int64_t>(number)) {}
  /// One without a fraction becomes an integer, if it is small enough to be exact.
  explicit Value(double number);
  Value(std::string text) : data_(std::move(text)) {}
  Value(const char* text) : data_(std::string(text)) {}
  Value(List items) : data_(std::move(items)) {}
  Value(Record fields) : data_(std::move(fields)) {}

  [[nodiscard]] bool is_nil() const { return data_.index() == 0; }
  /// Null if it is of another type.
  template <class Type>
  [[nodiscard]] const Type* as() const {
    return std::get_if<Type>(&data_);
  }

  /// Null if there is no such field.
  [[nodiscard]] const Value* find(std::string_view key) const;
  /// Sets or adds a field. Requires: it is a record.
  void set(std::string_view key, Value value);

  [[nodiscard]] bool operator==(const Value& other) const;
  /// The same on every machine.
  [[nodiscard]] std::uint64_t hash() const;
  /// How many numbers, truth values and bytes of text it holds.
  [[nodiscard]] std::uint64_t weight() const;

 private:
  std::variant<std::monostate, Truth, std::int64_t, double, std::string, List, Record> data_;
};

/// From here on, Lua's floating-point numbers skip integers, and its integers are close to wrapping around.
inline constexpr std::int64_t kExactNumbers = std::int64_t{1} << 53U;

/// A list of numbers, or of such lists.
template <class Item>
[[nodiscard]] Value list_value(const std::vector<Item>& items) {
  Value::List list;
  list.reserve(items.size());
  for (const Item& item : items) {
    if constexpr (std::convertible_to<Item, Value>) {
      list.emplace_back(item);
    } else {
      list.push_back(list_value(item));
    }
  }
  return list;
}

/// The list of the numbers from `first` on.
[[nodiscard]] Value range_value(std::uint32_t count, std::uint32_t first = 1);

/// In Lua's notation, on one line.
[[nodiscard]] std::string to_lua(const Value& value);
/// For a sentence: text without quotes, and nothing very long.
[[nodiscard]] std::string label_of(const Value& value);
/// In Lua's notation with a line for each field, and long ones cut short.
[[nodiscard]] std::string listing_of(const Value& value);

/// Valid UTF-8 without control characters but line breaks, whatever bytes a program made.
[[nodiscard]] std::string printable(std::string_view bytes);

}  // namespace nerode
