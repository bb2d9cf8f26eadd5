#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/support/name_table.h"
#include "checkers/text/position.h"
#include "plugins/context_free/theory/pda.h"

namespace nerode::context_free {

/// The stack symbols of a PDA that is being read.
class StackNames {
 public:
  /// Fails if there are too many, or the name is too long.
  StackSymbol add(std::string_view name, Position position);
  /// Adds a symbol that the machine pops or starts with. Only these guide the splitting of a pushed string.
  void learn(std::string_view name, Position position);

  [[nodiscard]] const NameTable& known() const { return known_; }
  /// Whether the text consists of known symbols, or is ε.
  [[nodiscard]] bool explains(std::string_view text) const;
  /// Into the longest known symbols, and else into characters.
  StackWord split(std::string_view text, Position position);

  [[nodiscard]] const std::vector<std::string>& all() const { return all_.names(); }

 private:
  [[nodiscard]] std::vector<std::string_view> pieces_of(std::string_view text) const;

  NameTable known_;
  NameTable all_;
};

}  // namespace nerode::context_free
