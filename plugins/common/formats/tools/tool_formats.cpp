#include "plugins/common/formats/tools/tool_formats.h"

#include <array>

#include "checkers/language/formats.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/common/formats/tools/readers.h"

namespace nerode {

using tools::Likeness;
using tools::Sketch;

struct ToolFile::Format {
  Likeness (*likeness)(const tools::Glance& glance);
  Sketch (*read)(const tools::Input& input, Reading& reading);
  /// Whether a line is the format's own, and so no title. Null if the reader deals with titles itself.
  bool (*owns_line)(std::string_view line) = nullptr;
};

namespace {

constexpr std::size_t kMostTitleLines = 3;

bool is_fence(std::string_view line) {
  return line.starts_with("```") && line.find('`', 3) == std::string_view::npos;
}

bool is_comment(std::string_view line) {
  return line.starts_with('#') || line.starts_with("//") || line.starts_with(';');
}

bool opens_json(std::string_view line) {
  return line.starts_with('{') || line.starts_with("http");
}

bool opens_dot(std::string_view line) {
  const std::string small = lowercase(line);
  return small.starts_with("digraph") || small.starts_with("strict") || small.starts_with("graph") ||
         line.starts_with("/*");
}

/// The keys of these formats are in small letters, and those of the text forms too.
bool opens_keys(std::string_view line) {
  const std::string_view key = trim(line.substr(0, line.find_first_of(":=")));
  const bool is_key = key.size() < line.size() && !is_capital(key) &&
                      std::ranges::none_of(key, [](char byte) { return byte >= '0' && byte <= '9'; });
  return is_key || !is_letter(line);
}

bool opens_rules(std::string_view line) {
  const bool starts_with_word = is_letter(line) && is_letter(line.substr(first_character(line).size()));
  return !starts_with_word || opens_keys(line) || line.find_first_of(";=|*>") != std::string_view::npos ||
         tools::after_key(line, "start", ':');
}

bool opens_morphett(std::string_view line) {
  const std::vector<std::string_view> fields = split_at_spaces(line);
  // A rule with a slip in it must not pass for a title.
  const auto is_symbol = [](std::string_view field) { return character_count(field) == 1; };
  return opens_keys(line) || (fields.size() > 2 && std::ranges::count_if(fields, is_symbol) > 1);
}

bool opens_two_line_rules(std::string_view line) {
  const std::size_t comma = line.find(',');
  return tools::after_key(line, "init", ':') || tools::after_key(line, "accept", ':') || opens_keys(line) ||
         (comma != std::string_view::npos && split_at_spaces(line.substr(0, comma)).size() == 1);
}

// The more telling signs come first.
constexpr std::array<ToolFile::Format, 11> kFormats{{
    {tools::like_json, tools::read_json, opens_json},
    {tools::like_tikz, tools::read_tikz},
    {tools::like_dot, tools::read_dot, opens_dot},
    {tools::like_turingmachine_io, tools::read_turingmachine_io, opens_keys},
    {tools::like_doty_classic, tools::read_doty_classic, opens_keys},
    {tools::like_doty_yaml, tools::read_doty_yaml, opens_keys},
    {tools::like_turingmachinesimulator, tools::read_turingmachinesimulator, opens_two_line_rules},
    {tools::like_morphett, tools::read_morphett, opens_morphett},
    {tools::like_doty_yaml_grammar, tools::read_doty_yaml_grammar, opens_rules},
    {tools::like_doty_regex, tools::read_doty_regex, opens_rules},
    {tools::like_doty_grammar, tools::read_doty_grammar, opens_rules},
}};

/// Trimmed, without empty ones and Markdown fences.
std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines = tools::fields_of(text, '\n');
  std::erase_if(lines, [](std::string_view line) { return line.empty() || is_fence(line); });
  return lines;
}

/// How many lines go up to the last title above the machine.
std::size_t heading_size(std::span<const std::string_view> lines, const ToolFile::Format& format) {
  std::size_t titles = 0;
  std::size_t size = 0;
  for (std::size_t i = 0; format.owns_line != nullptr && i < lines.size() && titles <= kMostTitleLines; ++i) {
    if (is_comment(lines[i])) continue;
    if (format.owns_line(lines[i])) return size;
    ++titles;
    size = i + 1;
  }
  return 0;
}

/// Fences and titles become empty lines, so that positions stay as they are.
std::string without_wrapping(std::string_view text, const ToolFile::Format& format, Reading& reading) {
  std::size_t heading_left = heading_size(lines_of(text), format);
  std::string plain;
  std::uint32_t number = 0;
  for (const std::string_view line : split_lines(text)) {
    ++number;
    const std::string_view content = trim(line);
    bool keep = !is_fence(content);
    if (keep && !content.empty() && heading_left > 0) {
      --heading_left;
      keep = is_comment(content);
      if (!keep) reading.note(note_at({number, 1}, say::kToolLineIgnored()));
    }
    plain.append(keep ? line : "") += '\n';
  }
  // Text that is copied from a web page has these in place of its spaces.
  return tools::replaced(plain, "\u00A0", " ");
}

ToolFormats::Build builder_for(Sketch::Type type, const ToolFormats& formats) {
  switch (type) {
    case Sketch::Type::kFinite:
      return formats.finite;
    case Sketch::Type::kMealy:
    case Sketch::Type::kMoore:
      return formats.transducer;
    case Sketch::Type::kRegex:
      return formats.regex;
    case Sketch::Type::kGrammar:
      return formats.grammar;
    case Sketch::Type::kPushdown:
      return formats.pushdown;
    case Sketch::Type::kTuring:
      break;
  }
  return formats.turing;
}

}  // namespace

std::optional<ToolFile> ToolFile::recognize(std::string_view text, const Reading& reading) {
  const std::vector<std::string_view> lines = lines_of(text);
  for (const Format& format : kFormats) {
    const Likeness likeness =
        format.likeness({text, std::span(lines).subspan(heading_size(lines, format)), reading});
    if (likeness != Likeness::kNone) return ToolFile(text, format, likeness == Likeness::kDoubtful);
  }
  return std::nullopt;
}

MachinePtr ToolFile::read(const ToolFormats& formats, std::string_view expected_type,
                          Reading& reading) const {
  const tools::Input input(without_wrapping(text_, *format_, reading), expected_type);
  Sketch sketch = format_->read(input, reading);
  const ToolFormats::Build build = builder_for(sketch.type, formats);
  if (build == nullptr) {
    const Message held =
        sketch.type == Sketch::Type::kTuring ? say::kToolHoldsTuring() : say::kToolHoldsPushdown();
    throw ForeignFormat(error_at({}, say::kToolOtherType(sketch.tool, held)));
  }
  sketch.stands_alone = expected_type.empty();
  complete(sketch, reading);
  return build(sketch, reading);
}

namespace tools {

void Input::reject(std::string_view piece, std::string_view example) const {
  piece = trim(piece);
  fail(at(piece), say::kToolStrayText(abbreviated(piece.substr(0, piece.find('\n')), 40), example));
}

bool Glance::has_key(std::string_view key, char sign) const {
  return std::ranges::any_of(lines,
                             [&](std::string_view line) { return after_key(line, key, sign).has_value(); });
}

std::optional<std::string_view> after_key(std::string_view line, std::string_view key, char sign) {
  const auto same_letter = [](char typed, char wanted) {
    return typed == wanted || (wanted >= 'a' && wanted <= 'z' && typed == wanted - 'a' + 'A');
  };
  if (!std::ranges::equal(line.substr(0, key.size()), key, same_letter)) return std::nullopt;
  const std::size_t at = line.find_first_not_of(" \t", key.size());
  if (at == std::string_view::npos || line[at] != sign) return std::nullopt;
  return line.substr(at + 1);
}

std::string without_comments(std::string_view text, std::initializer_list<std::string_view> marks) {
  std::string plain;
  for (const std::string_view line : split_lines(text)) {
    std::size_t end = line.size();
    for (const std::string_view mark : marks) end = std::min(end, line.find(mark));
    plain.append(line.substr(0, end)).append(line.size() - end, ' ') += '\n';
  }
  return plain;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t at = text.find(from); at != text.npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::vector<std::string_view> fields_of(std::string_view text, char separator) {
  std::vector<std::string_view> fields = split(text, separator);
  for (std::string_view& field : fields) field = trim(field);
  return fields;
}

}  // namespace tools
}  // namespace nerode
