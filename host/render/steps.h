#pragma once

#include <string>
#include <string_view>

#include "host/render/page.h"
#include "schemas/report.pb.h"

/// The steps of a construction, as text.
namespace nerode::host {

using Steps = google::protobuf::RepeatedPtrField<pb::Message>;

/// Breaks a sentence at spaces, so that a comment fits an editor's window.
void add_wrapped(const std::string& label, std::string_view text, std::size_t indent, Page& page);

void render_steps(const Steps& steps, std::size_t indent, Page& page);

/// Each line starts with `sign`, and an empty line follows.
[[nodiscard]] std::string as_comments(const Steps& steps, std::string_view sign, Locale locale);

}  // namespace nerode::host
