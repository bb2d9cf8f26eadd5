#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "checkers/messages/message.h"

namespace nerode {

/// Something that textbooks disagree on, as the assignment spells it.
struct ConventionInfo {
  std::string_view key;
  std::span<const std::string_view> values;
  const Phrase<0>* summary = nullptr;
};

/// Its values are listed in the order of the enumerators of `Value`.
template <class Value>
struct Convention : ConventionInfo {
  [[nodiscard]] std::optional<Value> parse(std::optional<std::string_view> text) const {
    const auto found = std::ranges::find(values, text);
    if (found == values.end()) return std::nullopt;
    return static_cast<Value>(found - values.begin());
  }
};

/// The conventions that an assignment or the command line states. The host has checked keys and values.
class Conventions {
 public:
  void set(std::string_view key, std::string_view value) { values_[std::string(key)] = value; }

  [[nodiscard]] std::optional<std::string_view> find(std::string_view key) const {
    const auto found = values_.find(key);
    if (found == values_.end()) return std::nullopt;
    return found->second;
  }

  template <class Value>
  [[nodiscard]] std::optional<Value> get(const Convention<Value>& convention) const {
    return convention.parse(find(convention.key));
  }

 private:
  std::map<std::string, std::string, std::less<>> values_;
};

}  // namespace nerode
