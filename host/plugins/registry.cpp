#include "host/plugins/registry.h"

#include <cstdlib>

#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "host/plugins/library.h"
#include "host/plugins/phrases.h"
#include "host/system/remark.h"

namespace nerode::host {
namespace {

namespace fs = std::filesystem;

void add_plugins_in(const Path& folder, std::list<Path>& files) {
  for (const fs::directory_entry& entry : list_folder(folder)) {
    const auto is_this_file = [&](const Path& file) {
      std::error_code ignored;
      return fs::equivalent(file, entry.path(), ignored);
    };
    if (entry.path().extension() == ".so" && std::ranges::none_of(files, is_this_file))
      files.push_back(fs::absolute(entry.path()));
  }
}

/// Lowest in the hierarchy first.
std::list<Path> shipped_in(const Path& folder) {
  std::list<Path> files;
  const Path index = folder / "shipped.txt";
  if (std::error_code ignored; !fs::exists(index, ignored)) return files;
  const std::string names = read_file(index);
  for (const std::string_view name : split_lines(names)) files.push_back(folder / name);
  return files;
}

}  // namespace

Registry::Registry(const std::vector<std::string>& folders, Locale locale) : locale_(locale) {
  const Path own = program_file().parent_path() / "plugins";
  if (own.is_absolute() && is_folder(own)) add_plugins_in(own, unloaded_);
  for (const std::string& folder : folders) add_plugins_in(folder, unloaded_);
  if (const char* path = std::getenv("NERODE_PLUGIN_PATH")) {
    // As in PATH, an entry that does not exist is no error.
    for (const std::string_view folder : split(path, ':')) {
      if (is_folder(folder)) add_plugins_in(folder, unloaded_);
    }
  }
  if (unloaded_.empty()) throw UserError(say::kNoPlugins(), own);
  if (std::list<Path> shipped = shipped_in(own); std::ranges::is_permutation(shipped, unloaded_)) {
    unloaded_ = std::move(shipped);
    load_next();
    return;
  }
  load_all();
  plugins_.sort([](const LoadedPlugin& left, const LoadedPlugin& right) {
    return left.description().rank() < right.description().rank();
  });
}

bool Registry::load_next() const {
  if (unloaded_.empty()) return false;
  const LoadedPlugin& plugin = plugins_.emplace_back(unloaded_.front(), locale_);
  unloaded_.pop_front();
  for (const pb::Kind& kind : plugin.description().kinds()) {
    const auto [entry, added] = kinds_.emplace(kind.name(), KindEntry{&plugin, &kind});
    if (added) continue;
    throw UserError(say::kKindClash(kind.name(), entry->second.plugin->file().string()), plugin.file());
  }
  return true;
}

void Registry::load_all() const {
  while (load_next()) {
  }
}

const std::list<LoadedPlugin>& Registry::plugins() const {
  load_all();
  return plugins_;
}

std::optional<Registry::KindEntry> Registry::find_kind(const std::string& name) const {
  while (!kinds_.contains(name)) {
    if (!load_next()) return std::nullopt;
  }
  return kinds_.at(name);
}

std::vector<std::string> Registry::kind_names() const {
  load_all();
  std::vector<std::string> names;
  names.reserve(kinds_.size());
  for (const auto& [name, entry] : kinds_) names.push_back(name);
  return names;
}

bool Registry::knows_convention(const std::string& key, const std::string& value) const {
  const auto fits = [&](const pb::Convention& known) {
    // A convention that lists no values takes any text.
    return known.key() == key && (known.values().empty() || has(known.values(), value));
  };
  return std::ranges::any_of(plugins_, [&](const LoadedPlugin& plugin) {
    return std::ranges::any_of(plugin.description().conventions(), fits);
  });
}

std::optional<Message> Registry::convention_fault(const std::string& key, const std::string& value) const {
  do {
    if (knows_convention(key, value)) return std::nullopt;
  } while (load_next());
  std::vector<std::string> keys;
  std::vector<std::string> values;
  for (const LoadedPlugin& plugin : plugins_) {
    for (const pb::Convention& convention : plugin.description().conventions()) {
      keys.push_back(convention.key());
      if (convention.key() == key) append(values, convention.values());
    }
  }
  sort_unique(keys);
  sort_unique(values);
  if (!has(keys, key)) return say::kUnknownConvention(key).followed_by(suggestion(key, keys));
  return say::kUnknownValue(value, key).followed_by(suggestion(value, values));
}

const LoadedPlugin& Registry::reader_of(const pb::File& file, const ConventionValues& conventions) const {
  pb::Request request;
  *request.mutable_probe()->mutable_file() = file;
  *request.mutable_probe()->mutable_conventions() = conventions;
  const LoadedPlugin* best = &plugins_.front();
  std::pair<bool, pb::Probe::Fit> best_merit(false, pb::Probe::FOREIGN);
  for (std::size_t i = 0; i < plugins_.size() || load_next(); ++i) {
    const LoadedPlugin& plugin = *std::next(plugins_.begin(), static_cast<std::ptrdiff_t>(i));
    const pb::Response response = plugin.call(request);
    if (!response.has_probe()) continue;
    const std::pair merit(response.probe().knows_extension(), response.probe().fit());
    // Of two that cannot read the file the higher is asked: it knows all formats that the lower does, so its
    // complaint is about the file and not about the topic.
    if (merit > best_merit || (merit == best_merit && merit.second != pb::Probe::READABLE)) {
      best = &plugin;
      best_merit = merit;
    }
    if (best_merit == std::pair(true, pb::Probe::READABLE)) break;
  }
  return *best;
}

}  // namespace nerode::host
