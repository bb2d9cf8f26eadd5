#include "host/commands/export_schema.h"

#include <nlohmann/json.hpp>

#include "host/commands/commands.h"
#include "host/commands/output.h"
#include "host/yaml/schema.h"
#include "schemas/class.pb.h"

namespace nerode::host {
namespace {

using Json = nlohmann::json;

Json any_of(Json first, Json second) {
  return {{"anyOf", Json::array({std::move(first), std::move(second)})}};
}

Json array_of(Json items) {
  return {{"type", "array"}, {"items", std::move(items)}};
}

Json scalar_schema(const Field& field) {
  switch (field.cpp_type()) {
    case Field::CPPTYPE_ENUM:
      return {{"enum", yaml_names(*field.enum_type())}};
    case Field::CPPTYPE_BOOL:
      return {{"type", "boolean"}};
    case Field::CPPTYPE_STRING:
      // Nerode reads `0` and `true` as text where text is wanted, but an editor does not know that.
      return {{"type", Json::array({"string", "number", "boolean"})}};
    case Field::CPPTYPE_DOUBLE:
    case Field::CPPTYPE_FLOAT:
      return {{"type", "number"}};
    case Field::CPPTYPE_UINT32:
    case Field::CPPTYPE_UINT64:
      return {{"type", "integer"}, {"minimum", 0}};
    default:
      return {{"type", "integer"}};
  }
}

/// Mirrors how MessageFiller reads each declaration. The recursion follows the declarations, and visits each
/// type once.
class SchemaWriter {
 public:
  explicit SchemaWriter(const Registry& registry) : registry_(registry) {}

  Json write() {
    Json schema = mapping_schema(*pb::Assignment::descriptor());
    schema["$schema"] = "http://json-schema.org/draft-07/schema#";
    schema["title"] = "Nerode assignment";
    schema["required"] = Json::array({"problems"});
    schema["properties"]["conventions"] = conventions_schema();
    schema["properties"]["problems"] = array_of(problem_schema());
    schema["properties"]["problems"]["minItems"] = 1;
    schema["definitions"] = std::move(definitions_);
    return schema;
  }

 private:
  [[nodiscard]] Json conventions_schema() const {
    Json schema{{"type", "object"}, {"additionalProperties", false}};
    for (const LoadedPlugin& plugin : registry_.plugins()) {
      for (const pb::Convention& convention : plugin.description().conventions()) {
        Json& entry = schema["properties"][convention.key()];
        entry["description"] = convention.summary();
        if (!convention.values().empty())
          entry["enum"] = std::vector<std::string>(convention.values().begin(), convention.values().end());
      }
    }
    return schema;
  }

  Json problem_schema() {
    Json schema = mapping_schema(*pb::Problem::descriptor());
    schema.erase("additionalProperties");
    schema["properties"]["conventions"] = conventions_schema();
    schema["properties"]["kind"] = {{"enum", registry_.kind_names()}};
    for (const std::string& name : registry_.kind_names()) {
      const auto [plugin, kind] = *registry_.find_kind(name);
      scope_ = plugin->name() + '.';
      Json options = mapping_schema(*plugin->new_options(*kind, Comments::kKept)->GetDescriptor());
      options["description"] = kind->summary();
      for (const Field* common : fields_of(*pb::Problem::descriptor()))
        options["properties"].emplace(common->name(), true);
      const Json is_kind{{"properties", {{"kind", {{"const", name}}}}}, {"required", Json::array({"kind"})}};
      schema["allOf"].push_back({{"if", is_kind}, {"then", std::move(options)}});
    }
    return schema;
  }

  Json mapping_schema(const MessageType& type) {
    Json schema{{"type", "object"}, {"additionalProperties", false}, {"properties", Json::object()}};
    for (const Field* field : fields_of(type)) {
      Json property = field_schema(*field);
      if (const std::string comment = comment_on(type, *field); !comment.empty())
        property["description"] = comment;
      schema["properties"][field->name()] = std::move(property);
      if (is_required(type, *field)) schema["required"].push_back(field->name());
      for (const Field* rival : fields_of(type)) {
        const auto* choice = field->real_containing_oneof();
        if (rival != field && choice != nullptr && rival->real_containing_oneof() == choice)
          schema["dependencies"][field->name()]["properties"][rival->name()] = false;
      }
    }
    return schema;
  }

  Json field_schema(const Field& field) {
    if (field.is_map())
      return {{"type", "object"}, {"additionalProperties", value_schema(*field.message_type()->map_value())}};
    Json value = value_schema(field);
    if (!field.is_repeated()) return value;
    return field.enum_type() != nullptr ? any_of(value, array_of(value)) : array_of(value);
  }

  Json value_schema(const Field& field) {
    const MessageType* type = field.message_type();
    if (type == nullptr) return scalar_schema(field);
    if (is_file(*type)) return {{"type", "string"}};
    const std::string name = scope_ + type->full_name();
    if (definitions_.emplace(name, true).second) definitions_[name] = message_schema(*type);
    return {{"$ref", "#/definitions/" + name}};
  }

  Json message_schema(const MessageType& type) {
    if (const Field* items = list_field(type)) return field_schema(*items);
    if (const Field* text = text_field(type)) return any_of(scalar_schema(*text), mapping_schema(type));
    std::vector<std::string> switches;
    for (const Field* field : fields_of(type)) {
      if (is_switch(*field)) switches.push_back(field->name());
    }
    return switches.empty() ? mapping_schema(type) : any_of(mapping_schema(type), {{"enum", switches}});
  }

  const Registry& registry_;
  /// Two plugins may use one name for different types.
  std::string scope_;
  Json definitions_ = Json::object();
};

}  // namespace

std::string assignment_schema(const Registry& registry) {
  return SchemaWriter(registry).write().dump(1) + '\n';
}

ExitStatus execute(const ExportSchemaCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  write_or_print(assignment_schema(registry), command.out, {});
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
