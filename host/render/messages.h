#pragma once

#include "host/remark.h"
#include "host/render/page.h"

namespace nerode::host {

/// The sentence with its place, the source line with a caret, and the blocks.
void render_message(const pb::Message& message, std::size_t indent, Page& page);

/// To standard error.
void print_remarks(const std::vector<Remark>& remarks, Locale locale);

}  // namespace nerode::host
