#include "host/yaml/filler.h"

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "host/system/hash.h"
#include "host/yaml/phrases.h"
#include "host/yaml/typing.h"
#include "host/yaml/values.h"

// The recursion here follows the nesting of the YAML, which its parser limits.
namespace nerode::host {
namespace {

using Shape = YamlNode::Shape;
using Target = MessageFiller::Target;

std::string child_path(const std::string& path, const std::string& key) {
  return path.empty() ? key : path + '.' + key;
}

std::string_view last_key(std::string_view path) {
  path = path.substr(0, path.ends_with(']') ? path.find('[', path.rfind('.') + 1) : path.size());
  return path.substr(path.rfind('.') + 1);
}

const Field* field_called(const std::string& key, const MessageType& type) {
  const Field* exact = field_named(type, key);
  return exact != nullptr ? exact : field_named(type, as_keyword(key));
}

bool is_missing(const MessageType& type, const Field& field, const YamlNode& mapping) {
  // Where a kind has both, `given` stands in for `reference`.
  const bool needs_either = field.name() == "reference" && field.real_containing_oneof() == nullptr &&
                            field_named(type, "given") != nullptr;
  return find_key(mapping, field.name()) == nullptr &&
         (is_required(type, field) || (needs_either && find_key(mapping, "given") == nullptr));
}

std::vector<std::string> keys_of(std::span<Target* const> targets) {
  std::vector<std::string> keys;
  for (const Target* target : targets) {
    for (const Field* field : fields_of(*target->GetDescriptor())) keys.push_back(field->name());
  }
  return keys;
}

/// The key under which `key` would be known, for one that was indented too little.
std::optional<std::string> parent_for(const std::string& key, std::span<Target* const> targets) {
  for (const Target* target : targets) {
    for (const Field* field : fields_of(*target->GetDescriptor())) {
      const MessageType* type = field->is_map() ? nullptr : field->message_type();
      if (type != nullptr && !is_file(*type) && type->FindFieldByName(key) != nullptr) return field->name();
    }
  }
  return std::nullopt;
}

[[noreturn]] void fail_unknown_key(const YamlNode& key, const YamlNode& value,
                                   std::span<Target* const> targets) {
  if (key.text == "<<") fail(key.position, say::kYamlMergeKey());
  const Message unknown = say::kUnknownKey(abbreviated(key.text));
  const std::vector<std::string> keys = keys_of(targets);
  if (!nearest(key.text, keys)) {
    if (const auto parent = parent_for(key.text, targets)) {
      fail(key.position, unknown.followed_by(say::kKeyBelongsUnder(*parent)));
    }
    if (value.shape == Shape::kNull) fail(key.position, unknown.followed_by(say::kYamlStrayComma()));
  }
  fail(key.position, unknown.followed_by(suggestion(key.text, keys)));
}

void expect(Shape shape, const YamlNode& node, const std::string& path, const Message& complaint) {
  if (node.shape == shape) return;
  fail(node.position,
       node.shape == Shape::kNull && node.text.empty() ? say::kYamlNoValue(last_key(path)) : complaint);
}

}  // namespace

void MessageFiller::fill(const YamlNode& mapping, std::span<Target* const> targets,
                         std::string_view skipped) {
  places_[""] = {mapping.position, scalar_place(mapping)};
  fill_mapping(mapping, targets, "", skipped);
}

bool MessageFiller::has_errors() const {
  return std::ranges::any_of(findings_,
                             [](const Diagnostic& finding) { return finding.severity == Severity::kError; });
}

const OptionPlace& MessageFiller::place_of(std::string path) const {
  while (!path.empty() && !places_.contains(path)) {
    const std::size_t cut = path.find_last_of(".[");
    path.resize(cut == std::string::npos ? 0 : cut);
  }
  return places_.at(path);
}

void MessageFiller::fill_mapping(const YamlNode& mapping, std::span<Target* const> targets,
                                 const std::string& path, std::string_view skipped) {
  bool complete = true;
  for (const auto& [key, value] : mapping.entries) {
    if (!skipped.empty() && as_keyword(key.text) == skipped) continue;
    try {
      fill_entry(key, value, targets, path);
    } catch (const InputError& error) {
      findings_.push_back(error.diagnostic());
      complete = false;
    }
  }
  // A misspelt key is reported once, and not again as a missing one.
  if (!complete) return;
  for (const Target* target : targets) {
    for (const Field* field : fields_of(*target->GetDescriptor())) {
      if (is_missing(*target->GetDescriptor(), *field, mapping)) {
        findings_.push_back(error_at(mapping.position, say::kMissingKey(field->name())));
      }
    }
  }
}

void MessageFiller::fill_entry(const YamlNode& key, const YamlNode& value, std::span<Target* const> targets,
                               const std::string& path) {
  for (Target* target : targets) {
    const Field* field = field_called(key.text, *target->GetDescriptor());
    if (field == nullptr) continue;
    const std::string inner = child_path(path, field->name());
    if (const auto earlier = places_.find(inner); earlier != places_.end())
      fail(key.position, say::kYamlRepeatedKey(key.text, earlier->second.key.line));
    if (const auto* choice = field->real_containing_oneof()) {
      if (const Field* taken = target->GetReflection()->GetOneofFieldDescriptor(*target, choice)) {
        fail(key.position, say::kKeysExclude(key.text, taken->name()));
      }
    }
    places_[inner] = {key.position, scalar_place(value)};
    fill_field(value, holder_of(*target, *field), *field, inner);
    return;
  }
  fail_unknown_key(key, value, targets);
}

void MessageFiller::fill_field(const YamlNode& node, Target& message, const Field& field,
                               const std::string& path) {
  if (field.is_map()) {
    fill_map(node, message, field, path);
  } else if (!field.is_repeated() || (field.enum_type() != nullptr && node.shape == Shape::kText)) {
    fill_value(node, message, field, path);
  } else {
    expect(Shape::kList, node, path, say::kYamlWantsList(last_key(path)));
    for (std::size_t i = 0; i < node.items.size(); ++i) {
      const YamlNode& item = node.items[i];
      places_[element_of(path, i)] = {item.position, scalar_place(item)};
      fill_value(item, message, field, element_of(path, i));
    }
  }
}

void MessageFiller::fill_map(const YamlNode& node, Target& message, const Field& field,
                             const std::string& path) {
  expect(Shape::kMap, node, path, say::kYamlWantsPairs(last_key(path)));
  for (const auto& [key, value] : node.entries) {
    const std::string inner = child_path(path, key.text);
    places_[inner] = {key.position, scalar_place(value)};
    Target& entry = *message.GetReflection()->AddMessage(&message, &field);
    fill_value(key, entry, *field.message_type()->map_key(), inner);
    fill_value(value, entry, *field.message_type()->map_value(), inner);
  }
}

void MessageFiller::fill_value(const YamlNode& node, Target& message, const Field& field,
                               const std::string& path) {
  const google::protobuf::Reflection& reflection = *message.GetReflection();
  if (field.cpp_type() == Field::CPPTYPE_MESSAGE) {
    fill_message(node,
                 field.is_repeated() ? *reflection.AddMessage(&message, &field)
                                     : *reflection.MutableMessage(&message, &field),
                 path);
    return;
  }
  const bool is_free_text = field.cpp_type() == Field::CPPTYPE_STRING;
  const std::string& text = is_free_text ? checked_text(node, path) : text_of(node, last_key(path));
  set_from_text(message, field, {text, last_key(path), node.position});
}

const std::string& MessageFiller::checked_text(const YamlNode& node, const std::string& path) {
  const std::string& text = text_of(node, last_key(path));
  // These are names, in which nobody writes a `#`.
  const bool is_name = path == "id" || path == "kind" || path.starts_with("conventions.");
  if (auto finding = is_name ? std::nullopt : cut_by_comment(node, hash_sign_)) findings_.push_back(*finding);
  return text;
}

void MessageFiller::fill_message(const YamlNode& node, Target& message, const std::string& path) {
  const MessageType& type = *message.GetDescriptor();
  if (is_file(type)) {
    fill_file(node, message, path);
  } else if (const Field* items = list_field(type)) {
    fill_field(node, message, *items, path);
  } else if (const Field* text = text_field(type); text != nullptr && node.shape == Shape::kText) {
    fill_value(node, message, *text, path);
  } else if (const Field* flag = field_called(node.text, type); flag != nullptr && is_switch(*flag)) {
    message.GetReflection()->SetBool(&message, flag, true);
  } else {
    const std::array targets{&message};
    expect(Shape::kMap, node, path, say::kYamlWantsMapping(last_key(path), list_of(keys_of(targets))));
    fill_mapping(node, targets, path, {});
  }
}

void MessageFiller::fill_file(const YamlNode& node, Target& message, const std::string& path) {
  const std::string& name = checked_text(node, path);
  const Path file = folder_ / name;
  if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored)) {
    fail(node.position, say::kNoSuchFile(name, file.string()));
  }
  std::string content;
  try {
    content = read_file(file);
  } catch (const UserError& error) {
    fail(node.position, error.remarks().front().message);
  }
  places_[path].file = named_text(file, content);
  files_.push_back({name, sha256_of(content)});
  const MessageType& type = *message.GetDescriptor();
  message.GetReflection()->SetString(&message, type.FindFieldByName("name"), name);
  message.GetReflection()->SetString(&message, type.FindFieldByName("content"), std::move(content));
}

}  // namespace nerode::host
