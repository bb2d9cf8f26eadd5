#include "host/commands/runtime.h"

#include <dlfcn.h>
#include <iconv.h>
#include <link.h>
#include <sys/auxv.h>

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/text/encoding.h"
#include "checkers/text/strings.h"

namespace nerode::host {
namespace {

struct LoadedObject {
  Path file;
  bool is_loader;
};

int add_object(dl_phdr_info* info, std::size_t /*size*/, void* objects) {
  // The program and the kernel's own library have no path.
  if (info->dlpi_name[0] == '/') {
    static_cast<std::vector<LoadedObject>*>(objects)->push_back(
        {info->dlpi_name, info->dlpi_addr == getauxval(AT_BASE)});
  }
  return 0;
}

/// The C library loads a character set only while a converter for it is open.
std::vector<LoadedObject> loaded_objects() {
  const std::array converters{iconv_open(kUtf8, kUtf16Little), iconv_open(kUtf8, kWindowsLatin),
                              iconv_open(kUtf8, kDosLatin)};
  // The plugins load this when an answer is in DOT.
  void* const dot_reader = dlopen("libcgraph.so.6", RTLD_NOW | RTLD_LOCAL);
  std::vector<LoadedObject> objects;
  dl_iterate_phdr(add_object, &objects);
  if (dot_reader != nullptr) dlclose(dot_reader);
  for (iconv_t converter : converters) {
    if (reinterpret_cast<std::intptr_t>(converter) != -1) iconv_close(converter);
  }
  return objects;
}

}  // namespace

std::vector<RuntimeFile> runtime_files(const std::vector<Path>& plugins) {
  std::vector<RuntimeFile> files{{"locale/C.UTF-8/LC_CTYPE", "/usr/lib/locale/C.utf8/LC_CTYPE"}};
  Path character_sets;
  for (const LoadedObject& object : loaded_objects()) {
    if (has(plugins, object.file)) continue;
    const bool is_character_set = object.file.parent_path().filename() == "gconv";
    if (is_character_set) character_sets = object.file.parent_path();
    const std::string name = (is_character_set ? "gconv/" : "lib/") + object.file.filename().string();
    files.push_back({object.is_loader ? "ld.so" : name, object.file});
  }
  for (const std::string list : {"gconv-modules", "gconv-modules.d/gconv-modules-extra.conf"})
    files.push_back({"gconv/" + list, character_sets / list});
  std::erase_if(files, [](const RuntimeFile& file) { return !std::filesystem::exists(file.source); });
  std::ranges::sort(files, {}, &RuntimeFile::name);
  return files;
}

std::string shell_word(std::string_view text) {
  return '\'' + join(split(text, '\''), "'\\''") + '\'';
}

}  // namespace nerode::host
