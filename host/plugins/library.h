#pragma once

#include "host/system/files.h"
#include "schemas/plugin_abi.h"

/// All that needs Boost.DLL.
namespace nerode::host {

/// Loads the library for good, and returns its entry point.
/// Throws UserError, naming the file, if it is no plugin or has another ABI version.
[[nodiscard]] const NerodePlugin& open_plugin(const Path& file);

/// A part of the program that needs libraries which would slow every start: `modules/NAME.so` beside the
/// program. Loads it for good, and returns the address of `symbol`. Throws UserError, naming the file.
[[nodiscard]] void* module_symbol(const std::string& name, const char* symbol);

/// Empty where the system does not say, as without /proc.
[[nodiscard]] Path program_file();

}  // namespace nerode::host
