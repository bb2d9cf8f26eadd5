#pragma once

#include "host/yaml/node.h"

/// What the source text says about a scalar beyond its value, and the traps that this reveals.
namespace nerode::host {

/// The node for a scalar with the value `text` that starts at `offset`. Fails if it is not what it seems.
[[nodiscard]] YamlNode scalar_node(std::string_view source, const LineIndex& lines, std::size_t offset,
                                   const std::string& text);

/// "~" or "null" if the source starts with one, and otherwise nothing.
[[nodiscard]] std::string_view null_spelling(std::string_view source);

/// The text of a node where text is wanted. Fails for anything else, and says how to write it.
[[nodiscard]] const std::string& text_of(const YamlNode& node, std::string_view key);

enum class HashSign { kMayBeSymbol, kIsSymbol };

/// An error if a `#` has most likely cut an unquoted text short, and a warning if it may have.
[[nodiscard]] std::optional<Diagnostic> cut_by_comment(const YamlNode& node, HashSign hash_sign);

}  // namespace nerode::host
