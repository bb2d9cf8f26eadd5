#pragma once

#include <list>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "host/plugins/plugin.h"

namespace nerode::host {

using ConventionValues = google::protobuf::Map<std::string, std::string>;

/// All plugins, and who offers what.
class Registry {
 public:
  struct KindEntry {
    const LoadedPlugin* plugin;
    const pb::Kind* kind;
  };

  /// Loads the plugins beside the program, in `folders`, and in those of NERODE_PLUGIN_PATH. One that does
  /// not fit is a UserError, because grading without a plugin that the instructor meant to use would mislead.
  /// If there are only those that ship with Nerode, each is loaded when it is first needed.
  Registry(const std::vector<std::string>& folders, Locale locale);

  /// Lowest in the hierarchy first.
  [[nodiscard]] const std::list<LoadedPlugin>& plugins() const;

  [[nodiscard]] std::optional<KindEntry> find_kind(const std::string& name) const;
  [[nodiscard]] std::vector<std::string> kind_names() const;

  /// What is wrong with a convention, if no plugin knows this key with this value.
  [[nodiscard]] std::optional<Message> convention_fault(const std::string& key,
                                                        const std::string& value) const;

  /// The lowest plugin that reads the file. Failing that, the one that can best say what is wrong with it.
  [[nodiscard]] const LoadedPlugin& reader_of(const pb::File& file,
                                              const ConventionValues& conventions) const;

 private:
  /// False if none is left.
  bool load_next() const;
  void load_all() const;
  [[nodiscard]] bool knows_convention(const std::string& key, const std::string& value) const;

  Locale locale_;
  mutable std::list<Path> unloaded_;
  mutable std::list<LoadedPlugin> plugins_;
  mutable std::map<std::string, KindEntry> kinds_;
};

}  // namespace nerode::host
