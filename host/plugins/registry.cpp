#include "host/plugins/registry.h"

#include <cstdlib>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "host/catalogue.h"
#include "host/plugins/library.h"
#include "host/remark.h"

namespace nerode::host {

namespace fs = std::filesystem;

const pb::Kind& manual_kind() {
  static const pb::Kind kind = [] {
    pb::Kind manual;
    manual.set_name("manual");
    manual.set_summary("Hand in anything, such as a proof in prose, for a person to mark.");
    manual.set_example_problem(
        "id: proof\nkind: manual\npoints: 5\nprompt: Prove that every finite language is regular.\n");
    manual.set_example_answer("Each word is a regular expression, and a finite union of those is one too.\n");
    manual.set_gives_partial_credit(true);
    return manual;
  }();
  return kind;
}

Registry::Registry(const std::vector<std::string>& folders, Locale locale) {
  kinds_.emplace(manual_kind().name(), KindEntry{nullptr, &manual_kind()});
  const Path own = program_file().parent_path() / "plugins";
  if (own.is_absolute() && fs::is_directory(own)) load_folder(own, locale);
  for (const std::string& folder : folders) load_folder(folder, locale);
  if (const char* path = std::getenv("NERODE_PLUGIN_PATH")) {
    // As in PATH, an entry that does not exist is no error.
    for (const std::string_view folder : split(path, ':')) {
      if (std::error_code ignored; fs::is_directory(folder, ignored)) load_folder(folder, locale);
    }
  }
  if (plugins_.empty()) throw UserError(say::kNoPlugins(), own);
  plugins_.sort([](const LoadedPlugin& left, const LoadedPlugin& right) {
    return left.description().rank() < right.description().rank();
  });
}

void Registry::load_folder(const Path& folder, Locale locale) {
  for (const fs::directory_entry& entry : list_folder(folder)) {
    if (entry.path().extension() != ".so") continue;
    const auto is_this_file = [&](const LoadedPlugin& plugin) {
      std::error_code ignored;
      return fs::equivalent(plugin.file(), entry.path(), ignored);
    };
    if (std::ranges::any_of(plugins_, is_this_file)) continue;
    add_kinds(plugins_.emplace_back(fs::absolute(entry.path()), locale));
  }
}

void Registry::add_kinds(const LoadedPlugin& plugin) {
  for (const pb::Kind& kind : plugin.description().kinds()) {
    const auto [entry, added] = kinds_.emplace(kind.name(), KindEntry{&plugin, &kind});
    if (added) continue;
    const LoadedPlugin* first = entry->second.plugin;
    throw UserError(say::kKindClash(kind.name(), first == nullptr ? "nerode" : first->file().string()),
                    plugin.file());
  }
}

std::optional<Registry::KindEntry> Registry::find_kind(const std::string& name) const {
  const auto found = kinds_.find(name);
  return found == kinds_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string> Registry::kind_names() const {
  std::vector<std::string> names;
  names.reserve(kinds_.size());
  for (const auto& [name, entry] : kinds_) names.push_back(name);
  return names;
}

std::optional<Message> Registry::convention_fault(const std::string& key, const std::string& value) const {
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
  if (!has(values, value)) return say::kUnknownValue(value, key).followed_by(suggestion(value, values));
  return std::nullopt;
}

const LoadedPlugin& Registry::reader_of(const pb::File& file, const ConventionValues& conventions) const {
  pb::Request request;
  *request.mutable_probe()->mutable_file() = file;
  *request.mutable_probe()->mutable_conventions() = conventions;
  const LoadedPlugin* best = &plugins_.front();
  std::pair<bool, pb::Probe::Fit> best_merit(false, pb::Probe::FOREIGN);
  for (const LoadedPlugin& plugin : plugins_) {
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
