#pragma once

#include <google/protobuf/message.h>

#include <string_view>

#include "checkers/text/position.h"
#include "host/yaml/schema.h"

namespace nerode::host {

struct ScalarValue {
  std::string_view text;
  /// For messages.
  std::string_view key;
  Position position;
};

/// Sets or appends to a field that is no message. Numbers and truth values are read strictly: where versions
/// of YAML disagree, as on `010` and `no`, it fails and says what to write.
void set_from_text(google::protobuf::Message& message, const Field& field, const ScalarValue& value);

}  // namespace nerode::host
