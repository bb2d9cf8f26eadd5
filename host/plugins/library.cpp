#include "host/plugins/library.h"

#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/dll/shared_library.hpp>

#include "host/catalogue.h"
#include "host/remark.h"

namespace nerode::host {

const NerodePlugin& open_plugin(const Path& file) {
  // Never unloaded: Protobuf keeps pointers into every library that has used it.
  static auto& libraries = *new std::vector<boost::dll::shared_library>();
  try {
    libraries.emplace_back(file, boost::dll::load_mode::rtld_now | boost::dll::load_mode::rtld_local);
  } catch (const std::system_error& error) {
    throw UserError(say::kPluginDoesNotLoad(error.what()), file);
  }
  if (!libraries.back().has(NERODE_PLUGIN_SYMBOL))
    throw UserError(say::kNotAPlugin(NERODE_PLUGIN_SYMBOL), file);
  const NerodePlugin& entry = libraries.back().get<const NerodePlugin>(NERODE_PLUGIN_SYMBOL);
  if (entry.abi_version != NERODE_ABI_VERSION) {
    throw UserError(say::kOtherAbi(entry.abi_version, NERODE_ABI_VERSION), file);
  }
  return entry;
}

Path program_file() {
  std::error_code ignored;
  return boost::dll::program_location(ignored);
}

}  // namespace nerode::host
