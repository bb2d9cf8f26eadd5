#pragma once

#include "host/render/page.h"
#include "host/system/remark.h"

namespace nerode::pb {
class Block;
}

namespace nerode::host {

/// A message's source line, parted at its column. Of a very long line, only what is near that column.
struct SourceExcerpt {
  std::string before;
  std::string rest;
};

[[nodiscard]] SourceExcerpt excerpt_of(const pb::Message& message);

void render_block(const pb::Block& block, std::size_t indent, Page& page);

/// The sentence with its place, the source line with a caret, and the blocks.
void render_message(const pb::Message& message, std::size_t indent, Page& page);

/// To standard error.
void print_remarks(const std::vector<Remark>& remarks, Locale locale);

}  // namespace nerode::host
