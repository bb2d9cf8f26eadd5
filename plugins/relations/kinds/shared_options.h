#pragma once

#include <google/protobuf/repeated_field.h>

#include <string>
#include <vector>

#include "checkers/support/index.h"
#include "plugins/relations/formats/givens.h"
#include "plugins/relations/kinds/qualities.h"

/// From the options that these kinds share to plain values.
namespace nerode::relations {

using Texts = google::protobuf::RepeatedPtrField<std::string>;

/// A relation as the assignment writes it.
struct Stated {
  std::string field;
  std::string text;
};

/// Without entries, the elements that the relations mention.
[[nodiscard]] Universe read_set(const Texts& entries, const std::string& field,
                                const std::vector<Stated>& relations);
[[nodiscard]] GivenRelation read_stated(const Stated& stated, const Universe& set,
                                        Edges edges = Edges::kBothWays);
[[nodiscard]] Properties named(std::initializer_list<std::string_view> keys, Bearer bearer);
[[nodiscard]] std::vector<std::string> read_ask(const Texts& ask);

/// Fails if the option `field` is set, since it does not go with `other`.
void refuse(bool is_set, const std::string& field, const std::string& other);

template <class Options>
Properties read_properties(const google::protobuf::RepeatedField<int>& values, Bearer bearer) {
  constexpr std::string_view kPrefix = "PROPERTY_";
  Properties properties;
  for (const int value : values) {
    const Property* property = &property_named(Options::Property_Name(value).substr(kPrefix.size()), bearer);
    if (!has(properties, property)) properties.push_back(property);
  }
  return properties;
}

template <class Options>
Wishes read_wishes(const Options& options, Bearer bearer) {
  return {read_properties<Options>(options.require().is(), bearer),
          read_properties<Options>(options.require().is_not(), bearer), options.allow_none()};
}

}  // namespace nerode::relations
