#include "plugins/common/formats/grammar_tidy.h"

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/vocabulary.h"

namespace nerode {
namespace {

/// Who quotes terminals does so within this many bytes.
constexpr std::size_t kQuotesLookedFor = 2'000;

/// The arrow that the line begins with, if it is none that every text form knows.
std::string_view other_arrow_at(std::string_view line) {
  static const std::vector<std::string_view> arrows = spellings_of("→ ⇒ ==> => := –> —> −>");
  if (line.starts_with("- >")) return "- >";
  const auto found =
      std::ranges::find_if(arrows, [&](std::string_view arrow) { return line.starts_with(arrow); });
  return found == arrows.end() || starts_with_arrow(line) ? std::string_view() : *found;
}

std::vector<Respelling> list_look_alikes() {
  std::vector<Respelling> all{{"𝜆", "ε"}, {"Λ", "ε"}};
  append(all, respellings_of("| ε ' \""));
  // A grammar may well have these as symbols, or around its variables.
  std::erase_if(all, [](const Respelling& one) { return has(characters("«»‚‛‟║¦ǀ"), one.typed); });
  return all;
}

/// As wide as `typed`.
std::string in_place_of(std::string_view typed, std::string_view meant) {
  return std::string(meant) + std::string(character_count(typed) - character_count(meant), ' ');
}

std::size_t offset_in(std::string_view text, std::string_view part) {
  return static_cast<std::size_t>(part.data() - text.data());
}

/// Only the first of each rule is replaced, since `=>` may also be two terminals.
std::string with_usual_arrows(std::string_view line, bool has_usual_arrows) {
  std::string result;
  for (bool on_left_side = true; !line.empty();) {
    std::string_view arrow = has_usual_arrows ? std::string_view() : other_arrow_at(line);
    if (line.starts_with("-->")) arrow = "-->";
    const bool replace = on_left_side && !arrow.empty();
    result += replace ? in_place_of(arrow, "→") : std::string(1, line.front());
    on_left_side = line.front() == ';' || (on_left_side && !replace && !starts_with_arrow(line));
    line.remove_prefix(replace ? arrow.size() : 1);
  }
  return result;
}

/// The size of a `1.`, `(1)` or bullet, with the space after it, at the start of the line.
std::size_t label_size(std::string_view line) {
  const std::size_t space = line.find_first_of(" \t");
  const std::string_view label = line.substr(0, space == std::string_view::npos ? 0 : space);
  const bool numbered = label.size() >= 2 &&
                        label.find_first_not_of("(0123456789.)") == std::string_view::npos &&
                        (label.back() == '.' || label.back() == ')');
  const bool is_label = numbered || label == "-" || label == "*" || label == "•";
  return is_label && !starts_with_arrow(trim(line.substr(label.size()))) ? label.size() : 0;
}

/// The first rule has one variable on its left, so if all rules start with a label, none is a symbol.
void blank_out_labels(std::vector<std::string>& lines) {
  const bool has_arrows = std::ranges::any_of(lines, contains_arrow);
  const auto is_rule = [&](std::string_view line) {
    return has_arrows ? contains_arrow(line) : has(line.substr(0, line.find("//")), '=');
  };
  const auto unlabelled = [&](std::string_view line) { return is_rule(line) && label_size(trim(line)) == 0; };
  if (std::ranges::any_of(lines, unlabelled)) return;
  for (std::string& line : lines) {
    if (!is_rule(line)) continue;
    const std::string_view label = trim(line).substr(0, label_size(trim(line)));
    line.replace(offset_in(line, label), label.size(), in_place_of(label, ""));
  }
}

void blank_out_dollars(std::string& line) {
  const std::string_view content = trim(line);
  if (content.size() < 2 || content.front() != '$' || content.back() != '$') return;
  if (content.find('\\') != std::string_view::npos) std::ranges::replace(line, '$', ' ');
}

/// Whether the brace at the start closes before the end, around a set that is only one part of a definition.
bool opens_one_of_several_sets(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    if (text[at] == '{') ++depth;
    if (text[at] == '}') --depth;
    if (depth > 0) continue;
    const std::string_view rest = text.substr(at + 1);
    const bool has_later_set = has(rest, '=') && !contains_arrow(rest);
    return contains_arrow(text.substr(0, at)) ? has_later_set : contains_arrow(rest) && has(rest, '=');
  }
  return false;
}

void blank_out_braces(std::string& text) {
  const std::size_t open = text.find('{');
  const std::string_view content = trim(text);
  if (open == std::string::npos || !content.ends_with('}')) return;
  const std::size_t line_start = text.rfind('\n', open) + 1;
  const std::string_view before = trim(std::string_view(text).substr(line_start, open - line_start));
  const bool named = before.ends_with('=') && character_count(before) <= 3 && is_capital(before);
  if ((!before.empty() && !named) || contains_arrow(std::string_view(text).substr(0, open))) return;
  if (named && trim(std::string_view(text).substr(open + 1)).starts_with('{') && before.starts_with('G'))
    return;
  if (named && opens_one_of_several_sets(content.substr(open - offset_in(text, content)))) return;
  text[offset_in(text, content) + content.size() - 1] = ' ';
  const std::string_view head = std::string_view(text).substr(line_start, open + 1 - line_start);
  text.replace(line_start, head.size(), in_place_of(head, ""));
}

bool is_quoted_at(std::string_view text, std::size_t start, std::size_t end) {
  return start > 0 && end < text.size() && (text[end] == '\'' || text[end] == '"') &&
         text[start - 1] == text[end];
}

bool is_left_side_at(std::string_view text, std::size_t start, std::size_t end) {
  constexpr std::size_t kWidestGap = 16;
  if (!starts_with_arrow(trim(text.substr(end, kWidestGap)))) return false;
  const std::size_t before = text.substr(0, start).find_last_not_of(" \t");
  return before == std::string_view::npos || text[before] == '\n' || text[before] == ';';
}

/// A look-alike is meant as it stands if it is quoted, has a rule, or is declared.
void replace_look_alike(std::string& text, const Respelling& sign) {
  const std::string_view all = text;
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = all.find(sign.typed); at != std::string::npos; at = all.find(sign.typed, done)) {
    const std::size_t end = at + sign.typed.size();
    if (is_letter(sign.typed) && is_left_side_at(all, at, end)) return;
    result += all.substr(done, at - done);
    result += is_quoted_at(all, at, end) ? std::string(sign.typed) : in_place_of(sign.typed, sign.meant);
    done = end;
  }
  text = result.append(all.substr(done));
}

/// The place of the `=` behind the one name that the line starts with.
std::optional<std::size_t> defining_equals(std::string_view line) {
  const std::size_t equals = line.find('=');
  if (equals == std::string_view::npos) return std::nullopt;
  const std::string_view name = trim(line.substr(0, equals));
  const bool is_name = name.starts_with('<')
                           ? name.ends_with('>')
                           : is_letter(name) && name.find_first_of(" (:") == std::string_view::npos;
  return is_name ? std::optional(equals) : std::nullopt;
}

void blank_out_unquoted_commas(std::string& line) {
  char quote = 0;
  for (char& byte : line) {
    if (quote == 0 && byte == ',') byte = ' ';
    if (quote == 0 && (byte == '"' || byte == '\'')) {
      quote = byte;
    } else if (byte == quote) {
      quote = 0;
    }
  }
}

std::size_t first_hash(Atoms atoms) {
  return std::ranges::find_if(atoms, [](const Atom& atom) { return atom.is("#"); }) - atoms.begin();
}

/// Whether the first `#`, if there is one, stands behind the atom at `last_needed`, between spaces, and
/// before some prose.
bool has_no_hash_symbol(Atoms atoms, std::size_t last_needed) {
  const std::size_t at = first_hash(atoms);
  if (at == atoms.size()) return true;
  const Atoms remark = atoms.subspan(at + 1);
  const auto in_one_word = [](const Atom& one, const Atom& next) {
    return is_small_letter(one.text) && is_small_letter(next.text) && !next.after_space;
  };
  return at > last_needed && std::ranges::adjacent_find(remark, in_one_word) != remark.end() &&
         atoms[at].after_space && remark.front().after_space;
}

}  // namespace

std::string tidied_grammar(std::string_view text, const Alphabet& alphabet) {
  const bool has_usual_arrows = contains_arrow(text);
  std::vector<std::string> lines;
  for (const std::string_view line : split(text, '\n')) {
    lines.emplace_back(line);
    blank_out_dollars(lines.back());
    lines.back() = with_usual_arrows(lines.back(), has_usual_arrows);
  }
  blank_out_labels(lines);
  std::string result = join(lines, "\n");
  blank_out_braces(result);
  return with_usual_signs(result, alphabet);
}

std::string with_arrows_for_equals(std::string text, const Alphabet& alphabet) {
  if (alphabet.size() == 0 || !has(text, '=') || contains_arrow(text)) return text;
  // These name a grammar, a language or an alphabet, and no variable.
  const std::string_view first = trim(text);
  if (is_among(first_character(first), "G L Σ") && !is_letter(first.substr(first_character(first).size())))
    return text;
  const bool quotes_terminals =
      has(text, '"') || std::ranges::any_of(alphabet.names(), [&](const std::string& name) {
        return text.substr(0, kQuotesLookedFor).find('\'' + name + '\'') != std::string::npos;
      });
  std::vector<std::string> lines;
  for (const std::string_view typed : split(text, '\n')) {
    std::string& line = lines.emplace_back(typed);
    if (quotes_terminals) blank_out_unquoted_commas(line);
    if (const auto equals = defining_equals(typed)) line.replace(*equals, 1, "→");
  }
  return join(lines, "\n");
}

std::string with_usual_signs(std::string_view text, const Alphabet& alphabet) {
  std::string result(text);
  const std::optional<Reading::Declared> declared = peek_header(text, "alphabet");
  static const std::vector<Respelling> look_alikes = list_look_alikes();
  for (const Respelling& sign : look_alikes) {
    if (result.find(sign.typed) == std::string::npos) continue;
    const bool in_header = declared && declared->value.find(lowercase(sign.typed)) != std::string::npos;
    if (!in_header && !alphabet.table().has_prefix(sign.typed)) replace_look_alike(result, sign);
  }
  return result;
}

void drop_hash_comments(TextForm& form, Reading& reading) {
  const auto line_allows = [](Atoms line) {
    const auto arrow =
        std::ranges::find_if(line, [](const Atom& atom) { return atom.is_arrow() || atom.is("="); });
    return has_no_hash_symbol(line, arrow == line.end() ? 1 : arrow - line.begin() + 1);
  };
  const auto header_allows = [](const Header& header) { return has_no_hash_symbol(header.value, 0); };
  if (reading.is_open() || reading.given().table().has_prefix("#") ||
      !std::ranges::all_of(form.lines, line_allows) || !std::ranges::all_of(form.headers, header_allows)) {
    return;
  }
  const auto cut = [&](std::vector<Atom>& atoms) {
    const std::size_t at = first_hash(atoms);
    if (at < atoms.size()) reading.note(note_at(atoms[at].position, say::kHashReadAsComment()));
    atoms.resize(at);
  };
  for (Header& header : form.headers) cut(header.value);
  for (std::vector<Atom>& line : form.lines) cut(line);
}

}  // namespace nerode
