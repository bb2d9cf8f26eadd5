#pragma once

#include <cstdint>
#include <string_view>

#include "checkers/formats/reading.h"
#include "plugins/common/formats/notations/transcript.h"

/// The notations of courses and books, for every type of machine: tables, tuples, equations and relations.
/// They are transcribed into headers and moves, which the reader of each type then gives their meaning.
namespace nerode {

enum class MachineType : std::uint8_t {
  kFinite,
  kTransducer,
  kPushdown,
  kTuring,
  /// The transcript only serves to tell the type.
  kUnknown,
};

/// What is in none of the notations stays as it is. Fails for a notation with a fault in it.
/// Cost: linear in the text and the transcript, which is limited.
[[nodiscard]] Transcript transcribe(std::string_view text, MachineType type, Reading& reading);

/// The text to guess the type from: the transcript if that is a machine's, or else the text. Never fails.
[[nodiscard]] std::string text_for_guessing(std::string_view text, const Reading& reading);

/// Whether the text is a sign that is typed for ε where that is hard to type. It may be a symbol as well.
[[nodiscard]] bool may_stand_for_empty_word(std::string_view text);

}  // namespace nerode
