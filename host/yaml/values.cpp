#include "host/yaml/values.h"

#include <charconv>
#include <cmath>

#include "checkers/feedback/diagnostic.h"
#include "checkers/messages/phrases.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "host/yaml/phrases.h"
#include "host/yaml/typing.h"

namespace nerode::host {
namespace {

using google::protobuf::Reflection;

template <class Number>
Number number_from(const ScalarValue& value) {
  const std::string_view text = value.text;
  const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
  if (digits.starts_with('0') && is_digit(digits.substr(1)))
    fail(value.position, say::kLeadingZero(abbreviated(text)));
  Number number{};
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc() && stop == text.data() + text.size() &&
      std::isfinite(static_cast<double>(number))) {
    return number;
  }
  const Phrase<2>& complaint = std::is_floating_point_v<Number> ? say::kWantsNumber : say::kWantsWholeNumber;
  fail(value.position, complaint(value.key, abbreviated(text)));
}

bool truth_from(const ScalarValue& value) {
  const std::string text = lowercase(value.text);
  if (text != "true" && text != "false")
    fail(value.position, say::kWantsTruth(value.key, abbreviated(value.text)));
  return text == "true";
}

int choice_from(const ScalarValue& value, const google::protobuf::EnumDescriptor& type) {
  std::string text = as_keyword(value.text);
  std::ranges::replace(text, '_', '-');
  const std::vector<std::string> names = yaml_names(type);
  const auto found = std::ranges::find(names, text);
  if (found == names.end()) {
    fail(value.position,
         say::kUnknownValue(abbreviated(value.text), value.key).followed_by(suggestion(text, names)));
  }
  return type.value(static_cast<int>(found - names.begin()))->number();
}

}  // namespace

void set_from_text(google::protobuf::Message& message, const Field& field, const ScalarValue& value) {
  const auto put = [&](auto set, auto add, auto parsed) {
    (message.GetReflection()->*(field.is_repeated() ? add : set))(&message, &field, std::move(parsed));
  };
  switch (field.cpp_type()) {
    case Field::CPPTYPE_INT32:
      return put(&Reflection::SetInt32, &Reflection::AddInt32, number_from<std::int32_t>(value));
    case Field::CPPTYPE_INT64:
      return put(&Reflection::SetInt64, &Reflection::AddInt64, number_from<std::int64_t>(value));
    case Field::CPPTYPE_UINT32:
      return put(&Reflection::SetUInt32, &Reflection::AddUInt32, number_from<std::uint32_t>(value));
    case Field::CPPTYPE_UINT64:
      return put(&Reflection::SetUInt64, &Reflection::AddUInt64, number_from<std::uint64_t>(value));
    case Field::CPPTYPE_DOUBLE:
      return put(&Reflection::SetDouble, &Reflection::AddDouble, number_from<double>(value));
    case Field::CPPTYPE_FLOAT:
      return put(&Reflection::SetFloat, &Reflection::AddFloat, number_from<float>(value));
    case Field::CPPTYPE_BOOL:
      return put(&Reflection::SetBool, &Reflection::AddBool, truth_from(value));
    case Field::CPPTYPE_ENUM:
      return put(&Reflection::SetEnumValue, &Reflection::AddEnumValue,
                 choice_from(value, *field.enum_type()));
    case Field::CPPTYPE_STRING:
      return put(&Reflection::SetString, &Reflection::AddString, composed(value.text));
    case Field::CPPTYPE_MESSAGE:
      throw std::logic_error("a message cannot be set from text");
  }
}

}  // namespace nerode::host
