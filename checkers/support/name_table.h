#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace nerode {

/// Numbers distinct names from 0, in the order in which they first appear.
class NameTable {
 public:
  std::uint32_t add(std::string_view name) {
    if (const auto known = find(name)) return *known;
    ids_.emplace(name, size());
    names_.emplace_back(name);
    return size() - 1;
  }

  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view name) const {
    const auto found = ids_.find(name);
    return found == ids_.end() ? std::nullopt : std::optional(found->second);
  }
  [[nodiscard]] bool contains(std::string_view name) const { return ids_.contains(name); }
  /// Whether some name begins with `prefix`.
  [[nodiscard]] bool has_prefix(std::string_view prefix) const {
    const auto next = ids_.lower_bound(prefix);
    return next != ids_.end() && next->first.starts_with(prefix);
  }

  [[nodiscard]] const std::string& name(std::uint32_t id) const { return names_[id]; }
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(names_.size()); }

 private:
  std::vector<std::string> names_;
  std::map<std::string, std::uint32_t, std::less<>> ids_;
};

}  // namespace nerode
