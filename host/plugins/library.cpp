#include "host/plugins/library.h"

#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/dll/shared_library.hpp>

#include "host/plugins/phrases.h"
#include "host/system/remark.h"

namespace nerode::host {
namespace {

const boost::dll::shared_library& load_for_good(const Path& file, const Phrase<1>& complaint) {
  // Never unloaded: Protobuf keeps pointers into every library that has used it.
  static auto& libraries = *new std::vector<boost::dll::shared_library>();
  try {
    return libraries.emplace_back(file, boost::dll::load_mode::rtld_now | boost::dll::load_mode::rtld_local);
  } catch (const std::system_error& error) {
    throw UserError(complaint(error.what()), file);
  }
}

}  // namespace

const NerodePlugin& open_plugin(const Path& file) {
  const boost::dll::shared_library& library = load_for_good(file, say::kPluginDoesNotLoad);
  if (!library.has(NERODE_PLUGIN_SYMBOL)) throw UserError(say::kNotAPlugin(NERODE_PLUGIN_SYMBOL), file);
  const NerodePlugin& entry = library.get<const NerodePlugin>(NERODE_PLUGIN_SYMBOL);
  if (entry.abi_version != NERODE_ABI_VERSION) {
    throw UserError(say::kOtherAbi(entry.abi_version, NERODE_ABI_VERSION), file);
  }
  return entry;
}

void* module_symbol(const std::string& name, const char* symbol) {
  const Path file = program_file().parent_path() / "modules" / (name + ".so");
  const boost::dll::shared_library& library = load_for_good(file, say::kModuleDoesNotLoad);
  if (!library.has(symbol)) throw UserError(say::kModuleDoesNotLoad(symbol), file);
  return &library.get<char>(symbol);
}

Path program_file() {
  std::error_code ignored;
  return boost::dll::program_location(ignored);
}

}  // namespace nerode::host
