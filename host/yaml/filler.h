#pragma once

#include <google/protobuf/message.h>

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "host/system/files.h"
#include "host/system/remark.h"
#include "host/yaml/scalar.h"
#include "host/yaml/schema.h"

namespace nerode::host {

/// Where an option came from.
struct OptionPlace {
  Position key;
  ScalarPlace value;
  /// If the option names a file, that file.
  std::optional<NamedText> file;
};

/// Fills Protobuf messages from YAML by reflection, so that a kind's declaration is all the validation it
/// needs. It carries on after a fault, to report several at once.
class MessageFiller {
 public:
  using Target = google::protobuf::Message;

  struct NamedFile {
    /// As the option gives it.
    std::string name;
    std::string sha256;
  };

  /// Files are looked for relative to `folder`.
  MessageFiller(Path folder, HashSign hash_sign) : folder_(std::move(folder)), hash_sign_(hash_sign) {}

  /// Each key goes to the first of `targets` that has such a field. `skipped` is left to the caller.
  void fill(const YamlNode& mapping, std::span<Target* const> targets, std::string_view skipped = {});

  [[nodiscard]] const std::vector<Diagnostic>& findings() const { return findings_; }
  [[nodiscard]] const std::vector<NamedFile>& files() const { return files_; }
  [[nodiscard]] bool has_errors() const;
  /// Of an option such as "reference.union[1].regex", or else of the nearest one that contains it.
  [[nodiscard]] const OptionPlace& place_of(std::string path) const;

 private:
  void fill_mapping(const YamlNode& mapping, std::span<Target* const> targets, const std::string& path,
                    std::string_view skipped);
  void fill_entry(const YamlNode& key, const YamlNode& value, std::span<Target* const> targets,
                  const std::string& path);
  void fill_field(const YamlNode& node, Target& message, const Field& field, const std::string& path);
  void fill_map(const YamlNode& node, Target& message, const Field& field, const std::string& path);
  /// Sets a singular field, or appends to a repeated one.
  void fill_value(const YamlNode& node, Target& message, const Field& field, const std::string& path);
  void fill_message(const YamlNode& node, Target& message, const std::string& path);
  void fill_file(const YamlNode& node, Target& message, const std::string& path);
  const std::string& checked_text(const YamlNode& node, const std::string& path);

  Path folder_;
  HashSign hash_sign_;
  std::vector<Diagnostic> findings_;
  std::map<std::string, OptionPlace> places_;
  std::vector<NamedFile> files_;
};

}  // namespace nerode::host
