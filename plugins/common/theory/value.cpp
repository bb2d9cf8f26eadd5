#include "plugins/common/theory/value.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "checkers/support/hash.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

// The recursion here follows the nesting of a value, which is limited where values are made.
namespace nerode {
namespace {

void write(const Value& value, std::string& out);

void write_text(std::string_view text, std::string& out) {
  std::string escaped;
  for (const char byte : text) {
    if (byte == '"' || byte == '\\' || byte == '\n') escaped += '\\';
    escaped += byte == '\n' ? 'n' : byte;
  }
  out += '"' + printable(escaped) + '"';
}

void write_field(const Value::Record::value_type& field, std::string& out) {
  out += printable(field.first) + " = ";
  write(field.second, out);
}

template <class Items, class Write>
void write_table(const Items& items, const Write& write_item, std::string& out) {
  out += '{';
  for (const auto& item : items) {
    if (&item != items.data()) out += ", ";
    write_item(item, out);
  }
  out += '}';
}

void write(const Value& value, std::string& out) {
  if (const auto* integer = value.as<std::int64_t>()) {
    out += std::to_string(*integer);
  } else if (const auto* real = value.as<double>()) {
    out += fmt::format("{}", *real);
  } else if (const auto* truth = value.as<Value::Truth>()) {
    out += *truth == Value::Truth::kTrue ? "true" : "false";
  } else if (const auto* text = value.as<std::string>()) {
    write_text(*text, out);
  } else if (const auto* list = value.as<Value::List>()) {
    write_table(*list, write, out);
  } else if (const auto* record = value.as<Value::Record>()) {
    write_table(*record, write_field, out);
  } else {
    out += "nil";
  }
}

}  // namespace

Value::Value(double number) : data_(number) {
  if (std::abs(number) < static_cast<double>(kExactNumbers) && std::floor(number) == number)
    data_ = static_cast<std::int64_t>(number);
}

const Value* Value::find(std::string_view key) const {
  const auto* record = as<Record>();
  if (record == nullptr) return nullptr;
  const auto found = std::ranges::find(*record, key, &Record::value_type::first);
  return found == record->end() ? nullptr : &found->second;
}

void Value::set(std::string_view key, Value value) {
  auto& record = std::get<Record>(data_);
  const auto found = std::ranges::find(record, key, &Record::value_type::first);
  if (found == record.end()) {
    record.emplace_back(key, std::move(value));
  } else {
    found->second = std::move(value);
  }
}

bool Value::operator==(const Value& other) const {
  return data_ == other.data_;
}

std::uint64_t Value::hash() const {
  if (const auto* integer = as<std::int64_t>()) return scramble(*integer + kGoldenRatio);
  if (const auto* text = as<std::string>()) return hash_text(*text);
  std::uint64_t sum = data_.index();
  if (const auto* real = as<double>()) sum = std::bit_cast<std::uint64_t>(*real);
  if (const auto* list = as<List>()) {
    for (const Value& item : *list) sum = sum * kGoldenRatio + item.hash();
  } else if (const auto* record = as<Record>()) {
    for (const auto& [key, item] : *record) sum = sum * kGoldenRatio + (hash_text(key) ^ item.hash());
  }
  return scramble(sum);
}

std::uint64_t Value::weight() const {
  if (const auto* text = as<std::string>()) return text->size();
  std::uint64_t sum = 0;
  if (const auto* list = as<List>()) {
    for (const Value& item : *list) sum += item.weight();
  } else if (const auto* record = as<Record>()) {
    for (const auto& field : *record) sum += field.second.weight();
  } else if (!is_nil()) {
    sum = 1;
  }
  return sum;
}

Value range_value(std::uint32_t count, std::uint32_t first) {
  Value::List list;
  for (std::uint32_t i = 0; i < count; ++i) list.emplace_back(first + i);
  return list;
}

std::string to_lua(const Value& value) {
  std::string text;
  write(value, text);
  return text;
}

std::string label_of(const Value& value) {
  const auto* text = value.as<std::string>();
  return abbreviated(text != nullptr && !text->empty() ? printable(*text) : to_lua(value));
}

std::string listing_of(const Value& value) {
  constexpr std::size_t kLongestLine = 600;
  constexpr std::size_t kMostLines = 12;
  const auto* record = value.as<Value::Record>();
  if (record == nullptr || record->size() > kMostLines) return abbreviated(to_lua(value), kLongestLine);
  std::vector<std::string> lines;
  for (const auto& field : *record) {
    if (field.second.is_nil()) continue;
    std::string line;
    write_field(field, line);
    lines.push_back(abbreviated(line, kLongestLine));
  }
  return "{ " + join(lines, ",\n  ") + " }";
}

std::string printable(std::string_view bytes) {
  std::string text;
  for (const std::string_view character : characters(bytes)) {
    if (character == "\n" || (is_valid_utf8(character) && !is_control(character))) {
      text += character;
      continue;
    }
    for (const char byte : character) text += fmt::format("\\{:03}", static_cast<unsigned char>(byte));
  }
  return text;
}

}  // namespace nerode
