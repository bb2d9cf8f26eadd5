#include "host/yaml/schema.h"

#include <algorithm>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode::host {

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
  std::vector<const Field*> fields(type.field_count());
  for (int i = 0; i < type.field_count(); ++i) fields[i] = type.field(i);
  return fields;
}

std::string comment_on(const Field& field) {
  google::protobuf::SourceLocation location;
  field.GetSourceLocation(&location);
  return join(split_at_spaces(location.leading_comments), " ");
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
  const auto is_required = [](const Field* other) { return other->is_required(); };
  return !field.is_repeated() && field.type() == Field::TYPE_BOOL &&
         std::ranges::none_of(fields_of(*field.containing_type()), is_required);
}

}  // namespace nerode::host
