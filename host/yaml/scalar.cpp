#include "host/yaml/scalar.h"

#include <algorithm>

#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/yaml/phrases.h"

namespace nerode::host {
namespace {

/// Skips an anchor, which the mark of a scalar points at.
std::size_t skip_anchor(std::string_view source, std::size_t offset) {
  if (!source.substr(offset).starts_with('&')) return offset;
  return std::min(source.find_first_not_of(" \n", source.find_first_of(" \n", offset)), source.size());
}

/// The size of the quoted scalar at the start, or nothing if the file ends first.
std::optional<std::size_t> quoted_size(std::string_view source) {
  const char quote = source.front();
  for (std::size_t at = 1; at < source.size(); ++at) {
    const bool escaped = quote == '"' ? source[at] == '\\' : source.substr(at).starts_with("''");
    if (escaped) {
      ++at;
    } else if (source[at] == quote) {
      return at + 1;
    }
  }
  return std::nullopt;
}

/// Where the text of a literal block starts, found by the indentation of its first line that is not empty.
Position block_start(const LineIndex& lines, Position header, std::string_view text) {
  const std::size_t empty_lines = std::min(text.find_first_not_of('\n'), text.size());
  const std::string_view first = text.substr(empty_lines, text.find('\n', empty_lines) - empty_lines);
  const std::string_view in_file = lines.line(header.line + 1 + static_cast<std::uint32_t>(empty_lines));
  if (first.empty() || !in_file.ends_with(first)) return {};
  return {header.line + 1, static_cast<std::uint32_t>(in_file.size() - first.size() + 1)};
}

std::shared_ptr<const YamlNode::Comment> comment_at(std::string_view source, const LineIndex& lines,
                                                    std::size_t end) {
  const std::size_t hash = source.find_first_not_of(" \t,", end);
  if (hash == kNowhere || source[hash] != '#') return nullptr;
  const std::string_view text = trim(source.substr(hash, source.find('\n', hash) - hash));
  const std::size_t spaces = hash - 1 - source.find_last_not_of(" \t", hash - 1);
  return std::make_shared<const YamlNode::Comment>(
      YamlNode::Comment{std::string(text), lines.position(hash), spaces});
}

/// Whether some word has three different letters, which the words of a formal language rarely have.
bool reads_like_prose(std::string_view comment) {
  return std::ranges::any_of(split_at_spaces(comment), [](std::string_view word) {
    std::vector<std::string_view> letters = characters(word);
    std::erase_if(letters, [](std::string_view character) { return !is_letter(character); });
    std::ranges::sort(letters);
    return std::unique(letters.begin(), letters.end()) - letters.begin() >= 3;
  });
}

}  // namespace

YamlNode scalar_node(std::string_view source, const LineIndex& lines, std::size_t offset,
                     const std::string& text) {
  offset = skip_anchor(source, offset);
  const std::string_view rest = source.substr(offset);
  YamlNode node{.shape = YamlNode::Shape::kText, .position = lines.position(offset), .text = text};
  if (rest.starts_with('\'') || rest.starts_with('"')) {
    const std::optional<std::size_t> size = quoted_size(rest);
    if (!size) fail(node.position, say::kYamlUnclosedQuote());
    if (rest.substr(1, *size - 2) == text) node.text_position = lines.position(offset + 1);
    // No comment cuts a quoted text short, but in `['a', #, b]` it swallows the next item.
    node.comment = comment_at(source, lines, offset + *size);
    if (node.comment && node.comment->text.find_first_of(",]}") != 1) node.comment.reset();
  } else if (rest.starts_with('|')) {
    node.text_position = block_start(lines, node.position, text);
  } else if (rest.starts_with(text) && !text.empty()) {
    node.text_position = node.position;
    node.comment = comment_at(source, lines, offset + text.size());
  }
  const auto is_stray = [](std::string_view character) {
    return is_control(character) && character != "\n" && character != "\t";
  };
  if (rest.starts_with('"') && (!is_valid_utf8(text) || std::ranges::any_of(characters(text), is_stray))) {
    fail(node.position, say::kYamlEscape());
  }
  return node;
}

std::string_view null_spelling(std::string_view source) {
  for (const std::string_view spelling : {"~", "null", "Null", "NULL"}) {
    if (source.starts_with(spelling)) return spelling;
  }
  return {};
}

const std::string& text_of(const YamlNode& node, std::string_view key) {
  if (node.shape == YamlNode::Shape::kText) return node.text;
  if (node.shape != YamlNode::Shape::kNull) fail(node.position, say::kYamlWantsText(key));
  fail(node.position, node.text.empty() ? say::kYamlNoValue(key) : say::kYamlNull(node.text));
}

std::optional<Diagnostic> cut_by_comment(const YamlNode& node, HashSign hash_sign) {
  if (!node.comment) return std::nullopt;
  const YamlNode::Comment& comment = *node.comment;
  const bool opens_like_comment = is_space(std::string_view(comment.text).substr(1));
  if (opens_like_comment && comment.spaces_before > 1 && reads_like_prose(comment.text)) return std::nullopt;
  const bool surely =
      !opens_like_comment ||
      (comment.spaces_before <= 1 && (hash_sign == HashSign::kIsSymbol || !reads_like_prose(comment.text)));
  const Message message = say::kYamlCutByComment(abbreviated(node.text), abbreviated(comment.text));
  return surely ? error_at(comment.position, message) : warning_at(comment.position, message);
}

}  // namespace nerode::host
