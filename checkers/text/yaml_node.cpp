#include "checkers/text/yaml_node.h"

#include <algorithm>

#include "checkers/feedback/diagnostic.h"
#include "checkers/text/phrases.h"

namespace nerode {

const YamlNode* YamlNode::find(std::string_view key) const {
  const auto found = std::ranges::find_if(entries, [&](const Entry& entry) { return entry.key.text == key; });
  return found == entries.end() ? nullptr : &found->value;
}

const YamlNode& YamlNode::at(std::string_view key) const {
  const YamlNode* value = find(key);
  if (value == nullptr) fail(position, say::kToolFieldMissing(key));
  return *value;
}

std::string YamlNode::text_at(std::string_view key) const {
  const YamlNode* value = find(key);
  return value == nullptr ? "" : value->text;
}

const std::string& YamlNode::as_text(std::string_view example) const {
  if (shape != Shape::kText && shape != Shape::kNull) reject(example);
  return text;
}

const std::vector<YamlNode>& YamlNode::as_list(std::string_view example) const {
  if (shape != Shape::kList && shape != Shape::kNull) reject(example);
  return items;
}

const std::vector<YamlNode::Entry>& YamlNode::as_map(std::string_view example) const {
  if (shape != Shape::kMap && shape != Shape::kNull) reject(example);
  return entries;
}

std::vector<std::string> YamlNode::as_texts(std::string_view example) const {
  if (shape == Shape::kText) return {text};
  std::vector<std::string> texts;
  for (const YamlNode& item : as_list(example)) texts.push_back(item.as_text(example));
  return texts;
}

void YamlNode::reject(std::string_view example) const {
  fail(position, say::kToolWrongShape(example));
}

}  // namespace nerode
