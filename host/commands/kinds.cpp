#include "checkers/support/index.h"
#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "host/assignment/phrases.h"
#include "host/commands/commands.h"
#include "host/commands/output.h"
#include "host/commands/phrases.h"
#include "host/plugins/registry.h"
#include "host/system/remark.h"
#include "host/yaml/schema.h"
#include "schemas/kinds.pb.h"

namespace nerode::host {
namespace {

using Entry = pb::KindListing::Entry;

std::string value_type(const Field& field) {
  if (const MessageType* type = field.message_type()) {
    if (field.is_map()) return "mapping";
    if (list_field(*type) != nullptr) return "list";
    if (is_file(*type)) return "path";
    if (text_field(*type) != nullptr) return "text, or a mapping";
    return type->real_oneof_decl_count() > 0 ? "one of" : "mapping";
  }
  if (field.enum_type() != nullptr) return join(yaml_names(*field.enum_type()), " | ");
  if (field.cpp_type() == Field::CPPTYPE_BOOL) return "true | false";
  return field.cpp_type() == Field::CPPTYPE_STRING ? "text" : "number";
}

/// `outer` holds the types on the way here, since a reference contains references.
void list_options(const MessageType& type, const std::string& prefix, std::vector<const MessageType*> outer,
                  Entry& entry) {
  outer.push_back(&type);
  for (const Field* field : fields_of(type)) {
    pb::KindListing::Option& option = *entry.add_options();
    option.set_name(prefix + field->name());
    option.set_required(is_required(type, *field));
    option.set_description(comment_on(type, *field));
    const MessageType* inner = field->is_map() ? nullptr : field->message_type();
    if (inner != nullptr && list_field(*inner) != nullptr) inner = list_field(*inner)->message_type();
    const bool is_list = (field->is_repeated() && !field->is_map());
    std::string type_name = (is_list ? "list of " : "") + value_type(*field);
    if (has(outer, inner)) {
      type_name = (inner == field->message_type() && !is_list ? "" : "list of ") + lowercase(inner->name());
    } else if (inner != nullptr && !is_file(*inner)) {
      list_options(*inner, option.name() + '.', outer, entry);
    }
    option.set_type(type_name);
  }
}

void add_entry(const LoadedPlugin& plugin, const pb::Kind& kind, pb::KindListing& listing) {
  Entry& entry = *listing.add_kinds();
  entry.set_name(kind.name());
  entry.set_summary(kind.summary());
  entry.set_example_problem(kind.example_problem());
  entry.set_example_answer(kind.example_answer());
  entry.set_plugin(plugin.name());
  *entry.mutable_conventions() = plugin.description().conventions();
  list_options(*plugin.new_options(kind, Comments::kKept)->GetDescriptor(), "", {}, entry);
}

void render_overview(const pb::KindListing& listing, Page& page) {
  for (const pb::KindListing::Plugin& plugin : listing.plugins()) {
    page.line(0, {{plugin.name(), Ink::kBold}, {" (" + plugin.file() + ')', Ink::kFaint}});
    std::vector<Row> rows;
    for (const Entry& entry : listing.kinds()) {
      if (entry.plugin() == plugin.name()) rows.push_back({{entry.name()}, {entry.summary()}});
    }
    page.columns(2, rows);
    page.blank_line();
  }
  page.line(0, {{say::kKindsFooter()}});
}

void render_section(const Message& title, Page& page) {
  page.blank_line();
  page.line(0, {{title, Ink::kBold}});
}

void render_kind(const pb::KindListing& listing, Page& page) {
  const Entry& entry = listing.kinds(0);
  page.line(0, {{entry.name(), Ink::kBold}, {": " + entry.summary()}});
  render_section(say::kHeadingOptions(), page);
  for (const pb::KindListing::Option& option : entry.options()) {
    const std::vector<std::string_view> path = split(option.name(), '.');
    const std::size_t indent = path.size() * 2;
    page.line(indent, {{path.back(), Ink::kBold},
                       {": " + option.type() + ' ', Ink::kFaint},
                       {option.required() ? say::kRequired() : Message(), Ink::kCaution}});
    if (!option.description().empty()) page.line(indent + 4, {{option.description()}});
  }
  if (!entry.conventions().empty()) render_section(say::kHeadingConventions(), page);
  for (const pb::Convention& convention : entry.conventions()) {
    page.line(2, {{convention.key(), Ink::kBold}, {": " + join(convention.values(), " | "), Ink::kFaint}});
    page.line(6, {{convention.summary()}});
  }
  render_section(say::kHeadingExample(), page);
  bool first = true;
  for (const std::string_view line : split_lines(entry.example_problem())) {
    page.line(2, {{std::exchange(first, false) ? "- " : "  "}, {line}});
  }
  render_section(say::kHeadingAnswer(), page);
  page.listing(2, entry.example_answer());
}

}  // namespace

ExitStatus execute(const KindsCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  if (command.kind && !registry.find_kind(*command.kind)) {
    throw UserError(
        say::kUnknownKind(*command.kind).followed_by(suggestion(*command.kind, registry.kind_names())));
  }
  pb::KindListing listing;
  for (const LoadedPlugin& plugin : registry.plugins()) {
    pb::KindListing::Plugin& listed = *listing.add_plugins();
    listed.set_name(plugin.name());
    listed.set_file(decode_name(plugin.file().string()));
    for (const pb::Kind& kind : plugin.description().kinds()) {
      if (!command.kind || command.kind == kind.name()) add_entry(plugin, kind, listing);
    }
  }
  print_result(listing, command.kind ? render_kind : render_overview, flags.format,
               flags.locale_or_english());
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
