#pragma once

#include <string>
#include <vector>

#include "host/marks/tally.h"
#include "host/render/page.h"

namespace nerode::host {

/// One page for the instructor that needs no other file. `messages` are about the class as a whole.
[[nodiscard]] std::string overview_html(const pb::Terms& terms, const Tally& tally,
                                        const google::protobuf::RepeatedPtrField<pb::Message>& messages);

/// Its gist, for the terminal.
void render_summary(const pb::Terms& terms, const Tally& tally, Page& page);

}  // namespace nerode::host
