#pragma once

#include <string>
#include <vector>

#include "host/commands/invocation.h"
#include "host/plugins/registry.h"
#include "host/system/remark.h"

/// What the commands that take machine files share.
namespace nerode::host {

[[nodiscard]] pb::File machine_file(const std::string& path);

/// Throws UserError for one that no plugin knows.
[[nodiscard]] ConventionValues conventions_from(const CommonFlags& flags, const Registry& registry);

/// Throws the faults if they kept the plugin from answering, and otherwise prints them as warnings.
void report_faults(const pb::Response& response, const pb::File& file, Locale locale);

/// With the run on the word marked. Throws UserError.
[[nodiscard]] std::string drawing_of(const pb::File& machine, const Registry& registry,
                                     const CommonFlags& flags, DrawingFormat format,
                                     const std::optional<std::string>& word = std::nullopt);

template <class Messages, class Projection>
std::vector<Remark> remarks_about(const pb::File& file, const Messages& messages, Projection message_of) {
  const NamedText text = messages.empty() ? NamedText{} : named_text(file.name(), file.content());
  std::vector<Remark> remarks;
  for (const auto& item : messages) {
    const pb::Message& message = std::invoke(message_of, item);
    remarks.push_back(text.remark(message, {message.line(), message.column()}));
  }
  return remarks;
}

}  // namespace nerode::host
