#pragma once

#include <google/protobuf/message.h>

#include <optional>
#include <string>

#include "checkers/text/retyping.h"

namespace nerode::host {

/// The options, serialized, with what a word processor or LaTeX did to their texts and files undone. The
/// signs of an `alphabet` are meant as they stand. Nothing if there is nothing to undo.
[[nodiscard]] std::optional<std::string> retyped_options(const google::protobuf::Message& options,
                                                         Syntax syntax);

}  // namespace nerode::host
