#pragma once

#include <map>
#include <memory>
#include <string>

#include "checkers/messages/message.h"
#include "host/system/files.h"
#include "schemas/plugin_abi.h"
#include "schemas/protocol.pb.h"

namespace nerode::host {

[[nodiscard]] pb::Request new_request(Locale locale);

/// Most of a plugin's descriptors is the place and comment of each declaration, which grading does not need.
enum class Comments { kSkipped, kKept };

/// A loaded plugin. It stays in memory until the process ends.
class LoadedPlugin {
 public:
  /// Throws UserError, naming the file, if it is no plugin or has another ABI version.
  LoadedPlugin(Path file, Locale locale);
  ~LoadedPlugin();

  [[nodiscard]] const Path& file() const { return file_; }
  [[nodiscard]] const pb::Description& description() const { return description_; }
  [[nodiscard]] const std::string& name() const { return description_.name(); }

  /// The serialized response, which is empty if the exchange broke.
  [[nodiscard]] std::string exchange(std::string_view request) const;
  /// Throws std::runtime_error if the plugin fails.
  [[nodiscard]] pb::Response call(const pb::Request& request) const;

  /// An empty message of the kind's options type.
  [[nodiscard]] std::unique_ptr<google::protobuf::Message> new_options(
      const pb::Kind& kind, Comments comments = Comments::kSkipped) const;

 private:
  struct Schema;

  Path file_;
  const NerodePlugin* entry_;
  pb::Description description_;
  /// Built on first use. Each plugin has its own pool, so their type and file names cannot clash.
  mutable std::map<Comments, std::unique_ptr<Schema>> schemas_;
};

}  // namespace nerode::host
