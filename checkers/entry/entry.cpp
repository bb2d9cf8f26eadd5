#include "checkers/plugin/entry.h"

#include "checkers/entry/server.h"

namespace nerode {

int serve_call(const PluginIdentity& identity, const NerodeHost* host, NerodeBytes request, NerodeReply reply,
               void* context) noexcept {
  try {
    static Server server(identity, define_plugin(), Searcher(host));
    pb::Request parsed;
    if (!parsed.ParseFromArray(request.data, static_cast<int>(request.size))) return 1;
    const std::string response = server.respond(parsed).SerializeAsString();
    reply(context, {response.data(), response.size()});
    return 0;
  } catch (...) {
    return 1;
  }
}

}  // namespace nerode
