#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "plugins/common/formats/notations/draft.h"

/// A machine as a tuple, such as `M = (Q, {a, b}, δ, q0, F)`, in the orders that books use.
namespace nerode::notations {

class MachineTuple {
 public:
  /// Nothing if the statement is no such tuple.
  [[nodiscard]] static std::optional<MachineTuple> in(Text statement);

  /// The moves, if they stand in the tuple itself.
  [[nodiscard]] std::optional<Text> moves() const { return inside_braces(delta_); }
  /// Whether the tuple has a part of that name.
  [[nodiscard]] bool has_part(Text name) const;

  /// Sets the fields whose values stand in the tuple or are defined under their names.
  void read_known_parts(Draft& draft);
  /// A name that is not defined is the state or symbol itself, unless a header or a table's mark says more.
  void read_other_parts(Draft& draft) const;

 private:
  MachineTuple(Text statement, Texts parts, Text delta)
      : statement_(statement), parts_(std::move(parts)), delta_(delta) {}

  Text statement_;
  /// All but δ.
  Texts parts_;
  Text delta_;
  std::vector<std::pair<Field, Text>> undefined_;
  bool accepts_by_empty_stack_ = false;
};

}  // namespace nerode::notations
