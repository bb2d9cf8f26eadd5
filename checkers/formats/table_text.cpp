#include "checkers/formats/table_text.h"

#include <algorithm>

#include "checkers/formats/replies.h"
#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

constexpr std::string_view kOpeners = "{([";
constexpr std::string_view kClosers = "})]";

std::vector<Respelling> list_markup() {
  std::vector<Respelling> all{
      {"\\\\", ""}, {"\\hline", ""}, {"\\toprule", ""}, {"\\midrule", ""}, {"\\bottomrule", ""}, {"\\{", "{"},
      {"\\}", "}"}, {"$", ""},       {"`", ""},         {"\\sim", "~"},    {"↦", "→"},           {"⇒", "→"}};
  append(all, respellings_of("→ ∅ δ × ≡"));
  for (const Respelling& other : respellings_of("| ε")) {
    // Within a cell, `\mid` and the full-width bar are how a union is written. Words know their `\epsilon`.
    if (!other.typed.starts_with('\\') && other.typed != "｜") all.push_back(other);
  }
  return all;
}

/// Null unless the text begins with markup that is no symbol.
const Respelling* markup_at(std::string_view text, const Alphabet& symbols) {
  static const std::vector<Respelling> markup = list_markup();
  if (code_point(text) < 0x80 && !has(std::string_view("\\$`"), text.front())) return nullptr;
  const auto found = std::ranges::find_if(markup, [&](const Respelling& candidate) {
    return text.starts_with(candidate.typed) && !symbols.table().has_prefix(candidate.typed);
  });
  return found == markup.end() ? nullptr : &*found;
}

/// Whether the quote at this place opens a quoted text, which a prime as in `q'` does not.
bool opens_quote(std::string_view text, std::size_t at) {
  if (text[at] != '"' && text[at] != '\'') return false;
  return at == 0 || std::string_view(" \t,;/|&:=({[").find(text[at - 1]) != std::string_view::npos;
}

/// For each byte, whether it lies outside brackets and quotes. Brackets may be symbols, so those without a
/// partner, and round or square ones with nothing in them, enclose nothing.
std::vector<bool> outer_bytes(std::string_view text) {
  constexpr std::size_t kLongestQuote = 200;
  std::vector<int> change(text.size() + 1);
  std::vector<std::size_t> open;
  std::size_t last_content = 0;
  const auto enclose = [&](std::size_t first, std::size_t last) {
    ++change[first];
    --change[last + 1];
  };
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t closer = kClosers.find(text[at]);
    const std::size_t quoted =
        opens_quote(text, at) ? text.substr(at + 1, kLongestQuote).find(text[at]) : std::string_view::npos;
    if (quoted != std::string_view::npos) {
      enclose(at, at + quoted + 1);
      last_content = at += quoted + 1;
    } else if (has(kOpeners, text[at])) {
      open.push_back(at);
    } else if (closer != std::string_view::npos) {
      while (closer > 0 && !open.empty() && open.back() >= last_content && text[open.back()] != '{')
        open.pop_back();
      if (open.empty() || text[open.back()] != kOpeners[closer]) continue;
      enclose(open.back(), at);
      open.pop_back();
      last_content = at;
    } else if (!has(std::string_view(" \t|&,"), text[at])) {
      last_content = at;
    }
  }
  std::vector<bool> outer(text.size());
  for (int depth = 0, at = 0; at < std::ssize(text); ++at) outer[at] = (depth += change[at]) == 0;
  return outer;
}

/// `size_at` gives the size of the separator at an offset outside brackets, or 0.
template <class SizeAt>
std::vector<Snippet> split_where(Snippet whole, SizeAt&& size_at) {
  const std::string_view text = whole.text;
  const std::vector<bool> outer = outer_bytes(text);
  std::vector<Snippet> pieces;
  Position position = whole.position;
  std::size_t start = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t size = outer[at] ? size_at(at) : 0;
    if (size == 0) continue;
    pieces.push_back(Snippet{text.substr(start, at - start), position}.from(0));
    position.column += static_cast<std::uint32_t>(character_count(text.substr(start, at + size - start)));
    start = at + size;
    at = start - 1;
  }
  pieces.push_back(Snippet{text.substr(start), position}.from(0));
  return pieces;
}

enum class Commas { kSeparate, kJoin };

std::vector<Snippet> split_at_gaps(Snippet list, Commas commas) {
  const std::string_view text = list.text;
  std::vector<Snippet> pieces = split_where(list, [&](std::size_t at) -> std::size_t {
    if (text[at] == ';' || (text[at] == ',' && commas == Commas::kSeparate)) return 1;
    const std::string_view character = first_character(text.substr(at));
    const bool by_comma = text.substr(0, at).ends_with(',') || text.substr(at + 1).starts_with(',');
    return is_space(character) && (!by_comma || commas != Commas::kJoin) ? character.size() : 0;
  });
  std::erase_if(pieces, [](const Snippet& piece) { return piece.empty(); });
  return pieces;
}

bool is_rule(std::string_view line) {
  if (line.starts_with("\\begin") || line.starts_with("\\end") || line.starts_with("\\cline")) return true;
  const auto is_stroke = [](std::string_view character) {
    const char32_t code = code_point(character);
    return (code >= U'─' && code <= U'╿') || has(std::string_view("-=+|:_ \t"), character.front());
  };
  const auto shows = [&](std::string_view part) { return line.find(part) != std::string_view::npos; };
  return std::ranges::any_of(Signs{"--", "===", "___", "─", "═", "-|-", ":-", "-+"}, shows) &&
         std::ranges::all_of(characters(line), is_stroke);
}

/// Two tabs in a row either line up columns or enclose an empty cell, as when a table is pasted from a
/// spreadsheet. Headings are short and would need the most lining up, so if they have none, tabs become bars.
std::string with_empty_cells_marked(std::string text) {
  if (text.find("\t\t") == kNowhere || has(text, '|')) return text;
  std::optional<std::ptrdiff_t> columns;
  for (const std::string_view whole : split_lines(text)) {
    const std::string_view line = trim(whole);
    const std::ptrdiff_t tabs = std::ranges::count(line, '\t');
    const bool has_gap = line.find("\t\t") != kNowhere;
    if (tabs == 0 || (!columns && line.find_first_of(":>") != kNowhere)) continue;
    if (!columns && has_gap) break;
    if (!columns) columns = tabs + 1;
    const auto start = text.begin() + (line.data() - text.data());
    if (has_gap && tabs <= *columns) std::replace(start, start + std::ssize(line), '\t', '|');
  }
  return text;
}

}  // namespace

Snippet Snippet::from(std::size_t offset) const {
  const std::string_view rest = trim(text.substr(offset));
  const std::size_t skipped = rest.empty() ? offset : static_cast<std::size_t>(rest.data() - text.data());
  const auto columns = static_cast<std::uint32_t>(character_count(text.substr(0, skipped)));
  return {rest, {position.line, position.column + columns}};
}

Snippet Snippet::first(std::size_t size) const {
  return Snippet{text.substr(0, size), position}.from(0);
}

std::string without_markup(std::string_view text, const Alphabet& symbols) {
  std::string plain;
  while (!text.empty()) {
    const Respelling* markup = markup_at(text, symbols);
    // A fence must stay one, or the language that it names would be left over.
    const std::size_t kept = text.starts_with("```") ? 3 : 1;
    if (markup == nullptr || kept > 1) {
      plain += text.substr(0, kept);
      text.remove_prefix(kept);
      continue;
    }
    plain.append(character_count(markup->typed) - character_count(markup->meant), ' ');
    plain += markup->meant;
    text.remove_prefix(markup->typed.size());
  }
  return with_empty_cells_marked(std::move(plain));
}

std::vector<Snippet> content_lines(std::string_view text) {
  std::vector<Snippet> lines;
  std::uint32_t number = 0;
  for (const std::string_view whole : split_lines(text)) {
    const Snippet line = Snippet{whole, {++number, 1}}.first(whole.find("//"));
    const bool is_comment = line.text.starts_with("```") || line.text == "#" || line.text.starts_with("# ") ||
                            line.text.starts_with("## ");
    if (!line.empty() && !is_comment && !is_rule(line.text)) lines.push_back(line);
  }
  return lines;
}

std::vector<Snippet> split_at_signs(Snippet text, Signs signs) {
  return split_where(text, [&](std::size_t at) -> std::size_t {
    for (const std::string_view sign : signs) {
      if (text.text.substr(at).starts_with(sign)) return sign.size();
    }
    return 0;
  });
}

std::vector<Snippet> items_of(Snippet list) {
  std::vector<Snippet> items;
  for (Snippet item : split_at_gaps(list, Commas::kSeparate)) {
    const bool is_flat = item.text.starts_with('{') && !item.text.starts_with("{{");
    for (std::size_t end = 0; is_flat && (end = item.text.find("}{")) != std::string_view::npos;) {
      items.push_back(item.first(end + 1));
      item = item.from(end + 1);
    }
    items.push_back(item);
  }
  return items;
}

std::optional<Snippet> inside_brackets(Snippet text) {
  const std::string_view whole = text.text;
  const std::size_t type = whole.size() < 2 ? std::string_view::npos : kOpeners.find(whole.front());
  if (type == std::string_view::npos || whole.back() != kClosers[type]) return std::nullopt;
  for (std::size_t at = 1, depth = 1; at + 1 < whole.size(); ++at) {
    if (whole[at - 1] == '\'' && whole[at + 1] == '\'') continue;
    if (whole[at] == kOpeners[type]) ++depth;
    if (whole[at] == kClosers[type] && --depth == 0) return std::nullopt;
  }
  return text.first(whole.size() - 1).from(1);
}

bool names_empty_set(std::string_view text) {
  return has(Signs{"", "{}", "{ }", "[]"}, text) || is_empty_mark(text);
}

std::vector<Snippet> members_of_set(Snippet set) {
  const Snippet list = inside_brackets(set).value_or(set);
  return names_empty_set(list.text) ? std::vector<Snippet>() : items_of(list);
}

std::string_view unquoted(std::string_view text) {
  const bool quoted = text.size() >= 2 && opens_quote(text, 0) && text.back() == text.front();
  return quoted ? text.substr(1, text.size() - 2) : text;
}

std::vector<Snippet> cells_of_row(Snippet line) {
  // Between spaces, a double bar sets off a column. Elsewhere it encloses an empty cell.
  std::vector<Snippet> cells = split_at_signs(line, {" || ", "|"});
  if (cells.size() > 2 && cells.front().empty() && cells.back().empty())
    return {cells.begin() + 1, cells.end() - 1};
  if (cells.size() == 1) cells = split_at_signs(line, {"&"});
  if (cells.size() == 1 && line.text.find("\t\t") == std::string_view::npos)
    cells = split_at_signs(line, {"\t"});
  if (cells.size() > 2) return cells;
  std::vector<Snippet> spaced = split_at_gaps(cells.back(), Commas::kJoin);
  if (cells.size() == 2) spaced.insert(spaced.begin(), cells.front());
  return spaced;
}

bool KeyedLine::is(Signs keys) const {
  return has(keys, lowercase(key.text));
}

std::optional<KeyedLine> keyed_line(Snippet line) {
  const std::vector<Snippet> pieces = split_at_signs(line, {":=", ":", "="});
  if (pieces.size() < 2 || pieces.front().empty()) return std::nullopt;
  const Snippet rest = line.from(pieces.front().text.size());
  return KeyedLine{pieces.front(), rest.from(rest.text.starts_with(":=") ? 2 : 1)};
}

std::string write_table(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths;
  for (const std::vector<std::string>& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], display_width(row[i]));
  }
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      text += "| " + row[i] + std::string(widths[i] - display_width(row[i]) + 1, ' ');
    text += "|\n";
  }
  return text;
}

}  // namespace nerode
