#include "host/yaml/schema.h"

#include <algorithm>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode::host {
namespace {

bool is_shared_part(const Field& field) {
  return field.message_type() != nullptr && field.message_type()->full_name() == "nerode.pb.LanguageOptions";
}

/// The field of `type` in which `field` lies, or null if it is the type's own.
const Field* part_with(const MessageType& type, const Field& field) {
  if (field.containing_type() == &type) return nullptr;
  for (int i = 0; i < type.field_count(); ++i) {
    if (is_shared_part(*type.field(i))) return type.field(i);
  }
  return nullptr;
}

std::string comment_above(const Field& field) {
  google::protobuf::SourceLocation location;
  field.GetSourceLocation(&location);
  return location.leading_comments;
}

}  // namespace

std::string yaml_name(const google::protobuf::EnumValueDescriptor& value) {
  std::string prefix;
  for (const std::string_view letter : characters(value.type()->name())) {
    if (is_capital(letter) && !prefix.empty()) prefix += '-';
    prefix += lowercase(letter);
  }
  prefix += '-';
  std::string name = lowercase(value.name());
  std::ranges::replace(name, '_', '-');
  return name.starts_with(prefix) ? name.substr(prefix.size()) : name;
}

std::vector<std::string> yaml_names(const google::protobuf::EnumDescriptor& type) {
  std::vector<std::string> names(type.value_count());
  for (int i = 0; i < type.value_count(); ++i) names[i] = yaml_name(*type.value(i));
  return names;
}

std::vector<const Field*> fields_of(const MessageType& type) {
  std::vector<const Field*> fields;
  for (int i = 0; i < type.field_count(); ++i) {
    const Field& field = *type.field(i);
    if (!is_shared_part(field)) {
      fields.push_back(&field);
      continue;
    }
    for (const Field* shared : fields_of(*field.message_type())) {
      if (!type.IsReservedName(shared->name())) fields.push_back(shared);
    }
  }
  // `min_length` says how far all else is checked, so it is listed after the kind's own keys.
  std::ranges::stable_partition(fields, [&](const Field* field) {
    return field->containing_type() == &type || field->name() != "min_length";
  });
  return fields;
}

const Field* field_named(const MessageType& type, std::string_view name) {
  for (const Field* field : fields_of(type)) {
    if (field->name() == name) return field;
  }
  return nullptr;
}

google::protobuf::Message& holder_of(google::protobuf::Message& message, const Field& field) {
  const Field* part = part_with(*message.GetDescriptor(), field);
  return part == nullptr ? message : *message.GetReflection()->MutableMessage(&message, part);
}

std::string comment_on(const MessageType& type, const Field& field) {
  if (const Field* part = part_with(type, field)) {
    const std::string key = ' ' + field.name() + ": ";
    const std::string rewordings = comment_above(*part);
    for (const std::string_view line : split_lines(rewordings)) {
      if (line.starts_with(key)) return std::string(line.substr(key.size()));
    }
  }
  const std::string comment = comment_above(field);
  return join(split_at_spaces(comment), " ");
}

bool is_required(const MessageType& type, const Field& field) {
  const bool is_shared_reference = field.name() == "reference" && part_with(type, field) != nullptr;
  return field.is_required() || (is_shared_reference && field_named(type, "given") == nullptr);
}

bool is_file(const MessageType& type) {
  return type.full_name() == "nerode.pb.File";
}

const Field* list_field(const MessageType& type) {
  const bool is_list =
      type.field_count() == 1 && type.field(0)->is_repeated() && type.field(0)->name() == "items";
  return is_list ? type.field(0) : nullptr;
}

const Field* text_field(const MessageType& type) {
  const Field* field = type.FindFieldByName("text");
  return field != nullptr && !field->is_repeated() && field->type() == Field::TYPE_STRING ? field : nullptr;
}

bool is_switch(const Field& field) {
  return !field.is_repeated() && field.type() == Field::TYPE_BOOL &&
         std::ranges::none_of(fields_of(*field.containing_type()), &Field::is_required);
}

}  // namespace nerode::host
