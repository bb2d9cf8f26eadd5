#include "host/yaml/typing.h"

#include <algorithm>
#include <optional>

#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/yaml/node.h"
#include "host/yaml/phrases.h"

namespace nerode::host {
namespace {

/// Primes and guillemets may be symbols of a value, and no word processor puts them in place of a quote by
/// itself.
bool is_curled_quote(std::string_view character, std::string_view plain) {
  return sign_behind_typography(character) == plain && !has(characters("′´«»"), character);
}

bool ends_token(std::string_view text) {
  return text.empty() || is_space(text);
}

std::string_view without_indentation(std::string_view line) {
  while (is_space(line)) line.remove_prefix(first_character(line).size());
  return line;
}

/// Goes through the lines as YAML's scanner would, to tell the signs of the structure from those in values.
class Mender {
 public:
  explicit Mender(std::size_t tab_width) : tab_width_(tab_width) {}

  std::string mend(std::string_view text) {
    for (const std::string_view line : split(text, '\n')) {
      rest_ = line;
      line_start_ = out_.size();
      mend_line();
      out_.append(rest_) += '\n';
    }
    out_.pop_back();
    return std::move(out_);
  }

 private:
  void mend_line() {
    if (open_quote_ != 0) copy_quoted();
    if (block_parent_ && take_block_line()) return;
    take_spaces();
    // Text that goes on from the line before has no structure.
    if (plain_parent_ && brackets_ == 0 && (column() > *plain_parent_ || rest_.empty())) return;
    plain_parent_.reset();
    while (!rest_.empty() && !rest_.starts_with('#')) {
      take_token();
      take_spaces();
    }
  }

  [[nodiscard]] std::size_t column() const { return out_.size() - line_start_; }

  void replace_character(std::string_view by) {
    out_ += by;
    rest_.remove_prefix(first_character(rest_).size());
  }

  void copy(std::size_t size) {
    out_ += rest_.substr(0, size);
    rest_.remove_prefix(std::min(size, rest_.size()));
  }

  void take_spaces(std::size_t up_to_column = kNowhere) {
    while (is_space(rest_) && column() < up_to_column) {
      const bool is_stop = rest_.starts_with('\t') && tab_width_ > 0;
      const std::size_t width = is_stop ? tab_width_ - column() % tab_width_ : 1;
      replace_character(rest_.starts_with('\t') && !is_stop ? "\t" : std::string(width, ' '));
    }
  }

  /// Only the indentation of the text after a `|` is structure.
  bool take_block_line() {
    const bool is_blank = without_indentation(rest_).empty();
    take_spaces(block_column_);
    if (is_blank) return true;
    if (column() > *block_parent_) {
      block_column_ = std::min(block_column_, column());
      return true;
    }
    block_parent_.reset();
    return false;
  }

  void take_token() {
    const char32_t sign = code_point(rest_);
    const bool alone = ends_token(rest_.substr(first_character(rest_).size()));
    if (sign == ':' && (alone || brackets_ > 0)) {
      parent_ = token_column_;
      copy(1);
      return;
    }
    token_column_ = column();
    const bool starts_line = out_.find_first_not_of(" -", line_start_) == kNowhere;
    if (alone && brackets_ == 0 && (usual_sign(first_character(rest_)) == "-" || sign == U'•') &&
        starts_line) {
      parent_ = column();
      replace_character("-");
    } else if (sign == '[' || sign == '{' || (brackets_ > 0 && (sign == ']' || sign == '}' || sign == ','))) {
      brackets_ +=
          static_cast<int>(sign == '[' || sign == '{') - static_cast<int>(sign == ']' || sign == '}');
      copy(1);
    } else if (brackets_ == 0 && (sign == '|' || sign == '>')) {
      block_parent_ = parent_;
      block_column_ = kNowhere;
      copy(rest_.find_first_not_of("|>+-0123456789"));
    } else if (sign == '\'' || sign == '"') {
      open_quote_ = rest_.front();
      copy(1);
      copy_quoted();
    } else if (!take_curled("'") && !take_curled("\"")) {
      copy_plain();
    }
  }

  void copy_quoted() {
    while (!rest_.empty() && open_quote_ != 0) {
      const bool escaped = open_quote_ == '"' ? rest_.starts_with('\\') : rest_.starts_with("''");
      if (!escaped && rest_.starts_with(open_quote_)) open_quote_ = 0;
      copy(escaped ? 2 : 1);
    }
  }

  /// Whether a value can end where this starts.
  [[nodiscard]] bool ends_value(std::string_view text) const {
    const std::string_view next = without_indentation(text);
    if (next.empty() || (next.starts_with('#') && is_space(text))) return true;
    if (next.starts_with(':') && ends_token(next.substr(1))) return true;
    return brackets_ > 0 && has(std::string_view(",]}"), next.front());
  }

  /// Typographic quotes delimit a value only if they enclose all of it.
  bool take_curled(const std::string& plain) {
    const auto is_quote = [&](std::string_view text) {
      return is_curled_quote(first_character(text), plain);
    };
    const auto after_first = [](std::string_view text) { return text.substr(first_character(text).size()); };
    if (!is_quote(rest_)) return false;
    std::string value = plain;
    for (std::string_view text = after_first(rest_); !text.empty(); text = after_first(text)) {
      if (!is_quote(text)) {
        value += text.starts_with(plain) && plain == "'" ? "''" : first_character(text);
      } else if (plain == "'" && is_quote(after_first(text))) {
        value += "''";
        text = after_first(text);
      } else if (ends_value(after_first(text))) {
        out_ += value + plain;
        rest_ = after_first(text);
        return true;
      } else {
        break;
      }
    }
    return false;
  }

  void copy_plain() {
    const bool is_anchor = rest_.starts_with('&');
    do {
      // A run of spaces is looked past only once.
      copy(is_space(rest_) ? rest_.size() - without_indentation(rest_).size()
                           : first_character(rest_).size());
    } while (!ends_value(rest_) && !(is_anchor && is_space(rest_)));
    if (!is_anchor && without_indentation(rest_).empty()) plain_parent_ = parent_;
  }

  /// 0 leaves tabs as they are.
  std::size_t tab_width_;
  std::string out_;
  std::size_t line_start_ = 0;
  std::string_view rest_;
  int brackets_ = 0;
  char open_quote_ = 0;
  std::size_t token_column_ = 0;
  /// The column of the key or dash that the next value belongs to.
  std::size_t parent_ = 0;
  std::optional<std::size_t> plain_parent_;
  std::optional<std::size_t> block_parent_;
  std::size_t block_column_ = kNowhere;
};

bool is_title(std::string_view line) {
  const auto ends_key = [](std::string_view part) { return part.ends_with(':'); };
  const std::vector<std::string_view> words = split_at_spaces(line);
  const bool is_rule = line.size() > 3 && line.find_first_not_of("=-") == kNowhere;
  return is_rule || (is_letter_or_digit(line) && std::ranges::none_of(words, ends_key));
}

/// Blanks the code fences and the titles.
PlainYaml without_surroundings(std::string_view text) {
  constexpr std::size_t kMostTitles = 5;
  std::vector<std::string_view> lines = split(text, '\n');
  std::ranges::replace_if(
      lines, [](std::string_view line) { return line.starts_with("```") || line.starts_with("~~~"); }, "");
  const auto is_content = [](std::string_view line) {
    return !trim(line).empty() && !trim(line).starts_with('#') && !is_title(line);
  };
  const auto first = std::ranges::find_if(lines, is_content);
  PlainYaml plain;
  const bool has_keys = first != lines.end() && is_letter_or_digit(*first);
  for (auto line = lines.begin(); has_keys && line != first && plain.titles.size() < kMostTitles; ++line) {
    if (!is_title(*line)) continue;
    const auto number = static_cast<std::uint32_t>(line - lines.begin() + 1);
    if (is_letter_or_digit(*line)) plain.titles.push_back({std::string(trim(*line)), {number, 1}});
    *line = "";
  }
  plain.text = join(lines, "\n");
  return plain;
}

/// The indentation within a text does not count.
bool says_the_same(const YamlNode& left, const YamlNode& right) {
  using Entry = YamlNode::Entry;
  return left.shape == right.shape && split_at_spaces(left.text) == split_at_spaces(right.text) &&
         std::ranges::equal(left.entries, right.entries, says_the_same, &Entry::key, &Entry::key) &&
         std::ranges::equal(left.entries, right.entries, says_the_same, &Entry::value, &Entry::value) &&
         std::ranges::equal(left.items, right.items, says_the_same);
}

std::optional<YamlNode> parsed(std::string_view text) {
  try {
    return parse_strict_yaml(text);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// YAML forbids tabs in indentation. They are read at each usual width, and all readings must agree.
std::optional<std::string> with_tabs_expanded(std::string_view text, std::size_t first_tab) {
  std::optional<std::string> expanded;
  std::optional<YamlNode> meaning;
  for (const std::size_t width : {2, 4, 8}) {
    std::string candidate = Mender(width).mend(text);
    std::optional<YamlNode> node = parsed(candidate);
    if (!node) continue;
    if (meaning && !says_the_same(*meaning, *node))
      fail(LineIndex(text).position(first_tab), say::kYamlTab());
    if (!meaning) expanded = std::move(candidate);
    meaning = std::move(node);
  }
  return expanded;
}

std::size_t first_indenting_tab(std::string_view text) {
  for (const std::string_view line : split_lines(text)) {
    const std::size_t first = line.find_first_not_of(' ');
    if (first != kNowhere && line[first] == '\t') return line.data() - text.data() + first;
  }
  return kNowhere;
}

}  // namespace

PlainYaml plain_yaml(std::string_view text) {
  PlainYaml plain = without_surroundings(text);
  const std::string bare = std::move(plain.text);
  plain.text = Mender(0).mend(bare);
  if (const std::size_t tab = first_indenting_tab(bare); tab != kNowhere && !parsed(plain.text))
    plain.text = with_tabs_expanded(bare, tab).value_or(plain.text);
  return plain;
}

std::string as_keyword(std::string_view text) {
  const std::string lower = lowercase(text);
  std::string keyword;
  for (const std::string_view character : characters(lower))
    keyword += usual_sign(character) == "-" ? "-" : character;
  return keyword;
}

}  // namespace nerode::host
