#pragma once

#include <span>
#include <string_view>

#include "schemas/plugin_abi.h"

namespace nerode {

/// What the build knows about a plugin.
struct PluginIdentity {
  std::string_view name;
  /// A serialized FileDescriptorSet of its options.
  std::span<const unsigned char> descriptors;
};

/// NerodePlugin::call for the plugin that define_plugin() describes.
int serve_call(const PluginIdentity& identity, const NerodeHost* host, NerodeBytes request, NerodeReply reply,
               void* context) noexcept;

}  // namespace nerode
