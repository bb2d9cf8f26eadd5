#include "plugins/relations/kinds/shared_options.h"

#include <utility>

#include "plugins/relations/formats/phrases.h"
#include "plugins/relations/kinds/phrases.h"

namespace nerode::relations {
namespace {

constexpr std::size_t kMostParts = 100;

}  // namespace

Universe read_set(const Texts& entries, const std::string& field, const std::vector<Stated>& relations) {
  Universe set;
  for (int i = 0; i < entries.size(); ++i)
    reading_option(element_of(field, i), [&] { add_elements(entries[i], set); });
  if (entries.empty()) {
    for (const Stated& relation : relations)
      reading_option(relation.field, [&] { add_mentioned(relation.text, set); });
    set = sorted(set);
  }
  if (set.size() == 0) fail_option(field, say::kRelNeedsSet());
  return set;
}

GivenRelation read_stated(const Stated& stated, const Universe& set, Edges edges) {
  return reading_option(stated.field, [&] { return read_given(stated.text, set, edges); });
}

Properties named(std::initializer_list<std::string_view> keys, Bearer bearer) {
  Properties properties;
  for (const std::string_view key : keys) properties.push_back(&property_named(key, bearer));
  return properties;
}

std::vector<std::string> read_ask(const Texts& ask) {
  if (std::cmp_greater(ask.size(), kMostParts)) fail_option("ask", say::kRelTooManyParts(kMostParts));
  return {ask.begin(), ask.end()};
}

void refuse(bool is_set, const std::string& field, const std::string& other) {
  if (is_set) fail_option(field, say::kRelNotWith(field, other));
}

}  // namespace nerode::relations
