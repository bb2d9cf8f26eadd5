#include "host/assignment/retyped_options.h"

#include <memory>

#include "checkers/text/unicode.h"
#include "host/system/remark.h"
#include "host/yaml/schema.h"

// The recursion here follows the nesting of the YAML, which its parser limits.
namespace nerode::host {
namespace {

using Options = google::protobuf::Message;

bool is_alphabet(const Field& field) {
  return field.name() == "alphabet" && field.is_repeated() && field.type() == Field::TYPE_STRING;
}

std::string symbols_in(Options& options) {
  const Field* field = field_named(*options.GetDescriptor(), "alphabet");
  std::string symbols;
  if (field == nullptr || !is_alphabet(*field)) return symbols;
  const Options& holder = holder_of(options, *field);
  for (int i = 0; i < holder.GetReflection()->FieldSize(holder, field); ++i)
    symbols += holder.GetReflection()->GetRepeatedString(holder, field, i) + '\n';
  return symbols;
}

class Retyper {
 public:
  Retyper(std::string symbols, Syntax syntax) : symbols_(std::move(symbols)), syntax_(syntax) {}

  [[nodiscard]] bool has_changed() const { return has_changed_; }

  void visit(Options& message) {
    std::vector<const Field*> fields;
    message.GetReflection()->ListFields(message, &fields);
    for (const Field* field : fields) {
      const bool is_path = is_file(*message.GetDescriptor()) && field->name() == "name";
      if (field->cpp_type() == Field::CPPTYPE_MESSAGE) visit_inner(message, field);
      if (field->cpp_type() == Field::CPPTYPE_STRING && !is_path && !is_alphabet(*field))
        visit_texts(message, field);
    }
  }

 private:
  void visit_inner(Options& message, const Field* field) {
    const google::protobuf::Reflection& reflection = *message.GetReflection();
    if (!field->is_repeated()) return visit(*reflection.MutableMessage(&message, field));
    for (int i = 0; i < reflection.FieldSize(message, field); ++i)
      visit(*reflection.MutableRepeatedMessage(&message, field, i));
  }

  void visit_texts(Options& message, const Field* field) {
    const google::protobuf::Reflection& reflection = *message.GetReflection();
    if (!field->is_repeated())
      return reflection.SetString(&message, field, retyped(reflection.GetString(message, field), *field));
    for (int i = 0; i < reflection.FieldSize(message, field); ++i)
      reflection.SetRepeatedString(&message, field, i,
                                   retyped(reflection.GetRepeatedString(message, field, i), *field));
  }

  std::string retyped(const std::string& value, const Field& field) {
    // A single sign is a symbol or a name.
    if (character_count(value) == 1) return value;
    const std::string text = field.type() == Field::TYPE_BYTES ? named_text({}, value).text : value;
    const Retyped result = retype(text, symbols_, syntax_, Spellings::kKeepApart);
    has_changed_ = has_changed_ || result.is_changed();
    return result.is_changed() ? result.text() : value;
  }

  std::string symbols_;
  Syntax syntax_;
  bool has_changed_ = false;
};

}  // namespace

std::optional<std::string> retyped_options(const Options& options, Syntax syntax) {
  const std::unique_ptr<Options> copy(options.New());
  copy->CopyFrom(options);
  Retyper retyper(symbols_in(*copy), syntax);
  retyper.visit(*copy);
  return retyper.has_changed() ? std::optional(copy->SerializeAsString()) : std::nullopt;
}

}  // namespace nerode::host
