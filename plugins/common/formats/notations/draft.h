#pragma once

#include <map>
#include <set>
#include <vector>

#include "plugins/common/formats/notations/notations.h"
#include "plugins/common/formats/notations/pieces.h"

namespace nerode::notations {

/// The parts of a machine besides its moves.
enum class Field : std::uint8_t {
  kStates,
  kAlphabet,
  /// Of the stack, the tape or the output. No reader needs them, but `for all` may range over them.
  kOtherSymbols,
  kStart,
  kAccept,
  kReject,
  kBottom,
  kBlank,
};

/// A transcript in the making, and what is known of the machine so far.
class Draft {
 public:
  /// The text must outlive the draft.
  Draft(Text text, MachineType type, Reading& reading);

  [[nodiscard]] MachineType type() const { return type_; }
  [[nodiscard]] bool knows_symbols() const { return symbols_.size() > 0; }
  [[nodiscard]] bool is_symbol(Text text) const { return symbols_.contains(unquoted(text)); }
  [[nodiscard]] const NameTable& symbols() const { return symbols_; }
  /// A move of this type of machine, for messages.
  [[nodiscard]] Text example() const;

  /// Passes a statement on as it is.
  void keep(Text statement);
  /// Writes the pieces as one line, in place of `source`.
  void write(Text source, const Texts& pieces);
  /// Says that the typed text will not do, because a statement was dropped or lines were split.
  void mark_rewritten() { is_rewritten_ = true; }

  /// Takes note of a field's value, and writes its header.
  void set(Field field, Text source, Text value);
  /// Only takes note, for a header that is kept.
  void learn(Field field, Text value);
  /// Adds one state to a field, unless it is there.
  void add_state(Field field, Text state);
  [[nodiscard]] bool has_field(Field field) const { return fields_.contains(field); }
  [[nodiscard]] bool lists(Field field, Text element) const;

  /// The names that stand for a set or a state, as in `F = {p}`.
  void define(Text name, Text value) { definitions_.emplace(name, value); }
  [[nodiscard]] std::optional<Text> definition_of(Text name) const;

  [[nodiscard]] Position position_of(Text piece) const;
  void note(Text piece, Message message);
  [[noreturn]] void fail_at(Text piece, Message message) const;
  /// Counts work that leaves nothing in the transcript against the same limit.
  void spend(Text source, std::size_t bytes);

  /// `typed` is the result if nothing was rewritten.
  [[nodiscard]] Transcript finish(Text typed) const;

 private:
  struct Line {
    Text source;
    Texts pieces;
  };

  Text text_;
  LineIndex index_;
  MachineType type_;
  Reading& reading_;
  NameTable symbols_;
  std::map<Field, std::set<Text>> fields_;
  std::map<Text, Text> definitions_;
  std::vector<Line> lines_;
  std::size_t bytes_ = 0;
  bool is_rewritten_ = false;
};

/// The key of the field's header, or nothing if it has none.
[[nodiscard]] Text key_of(Field field);

}  // namespace nerode::notations
