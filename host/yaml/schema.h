#pragma once

#include <google/protobuf/descriptor.h>
#include <google/protobuf/message.h>

#include <string>
#include <vector>

/// How Protobuf declarations are spelled in YAML.
namespace nerode::host {

using Field = google::protobuf::FieldDescriptor;
using MessageType = google::protobuf::Descriptor;

/// FORM_RIGHT_LINEAR of the enum Form is `right-linear`.
[[nodiscard]] std::string yaml_name(const google::protobuf::EnumValueDescriptor& value);
[[nodiscard]] std::vector<std::string> yaml_names(const google::protobuf::EnumDescriptor& type);

/// The keys of a mapping. Those of a nerode.pb.LanguageOptions stand in its place.
[[nodiscard]] std::vector<const Field*> fields_of(const MessageType& type);
/// Null if it is none of those.
[[nodiscard]] const Field* field_named(const MessageType& type, std::string_view name);

/// The message itself, or the part of it that holds this one of its keys.
[[nodiscard]] google::protobuf::Message& holder_of(google::protobuf::Message& message, const Field& field);

/// What the comments say of one of the type's keys, on one line.
[[nodiscard]] std::string comment_on(const MessageType& type, const Field& field);

[[nodiscard]] bool is_required(const MessageType& type, const Field& field);

/// A file is written as its path.
[[nodiscard]] bool is_file(const MessageType& type);

/// A message whose only field is a repeated `items` is written as that list. Null for any other.
[[nodiscard]] const Field* list_field(const MessageType& type);

/// A message with a string field `text` may be written as that text alone. Null for any other.
[[nodiscard]] const Field* text_field(const MessageType& type);

/// A message may be written as the name of one such field, which is then true.
[[nodiscard]] bool is_switch(const Field& field);

}  // namespace nerode::host
