#include <array>
#include <span>
#include <utility>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/drawing.h"

namespace nerode::tools {
namespace {

struct Meaning {
  std::string_view text;
  /// Separated by spaces, and without their backslashes.
  std::string_view commands;
};

constexpr auto kSigns = std::to_array<Meaning>({
    {"ε", "epsilon varepsilon eps emptyword emptystring lambda Lambda textepsilon"},
    {"→", "to rightarrow longrightarrow mapsto Rightarrow ra textrightarrow"},
    {"←", "leftarrow gets"},
    {"⊔", "sqcup square Box textvisiblespace blank"},
    {"\n", "\\ newline cr atop par linebreak"},
    {" ", ", ; : quad qquad enspace space thinspace"},
    {"|", "mid vert textbar"},
    {"/", "slash nodepart"},
    {"\\", "backslash textbackslash"},
    {":", "colon"},
    {"$", "textdollar dollar"},
    {"#", "sharp"},
    {"_", "textunderscore"},
    {"{", "lbrace"},
    {"}", "rbrace"},
    {"<", "langle textless"},
    {">", "rangle textgreater"},
    {"*", "ast star"},
    {"'", "prime"},
    {"⊥", "bot perp"},
    {"⊢", "vdash"},
    {"⊣", "dashv"},
    {"▷", "triangleright rhd"},
    {"◁", "triangleleft lhd"},
    {"∅", "emptyset varnothing"},
    {"∪", "cup"},
    {"×", "times"},
    {"Σ", "Sigma"},
    {"Γ", "Gamma"},
    {"Δ", "Delta triangle"},
    {"α", "alpha"},
    {"β", "beta"},
    {"γ", "gamma"},
    {"δ", "delta"},
    {"σ", "sigma"},
    {"",
     "! text texttt textrm textsf textbf textit textsc textnormal emph mathtt mathrm mathsf mathbf mathit "
     "mathcal mbox hbox ensuremath tt rm sf bf it ttfamily bfseries tiny scriptsize footnotesize small "
     "normalsize large Large scriptstyle displaystyle textstyle shortstack substack makecell left right "
     "strut centering color textcolor hspace vspace phantom begin end"},
});

/// These put a mark on their argument.
constexpr auto kAccents = std::to_array<Meaning>(
    {{"\u0302", "hat widehat"}, {"\u0307", "dot"}, {"\u0304", "bar overline"}, {"\u0303", "tilde"}});

/// Their first argument is not shown.
constexpr std::string_view kWithSetting = "color textcolor hspace vspace phantom begin end nodepart";
/// A document may well define these to look different from their meaning.
constexpr std::string_view kKeptNames = "blank";

bool lists(std::string_view commands, std::string_view name) {
  for (std::size_t at = commands.find(name); at != commands.npos; at = commands.find(name, at + 1)) {
    const std::size_t end = at + name.size();
    if ((at == 0 || commands[at - 1] == ' ') && (end == commands.size() || commands[end] == ' ')) return true;
  }
  return false;
}

std::optional<std::string_view> meaning_of(std::span<const Meaning> table, std::string_view name) {
  const auto found =
      std::ranges::find_if(table, [&](const Meaning& row) { return lists(row.commands, name); });
  return found == table.end() ? std::nullopt : std::optional(found->text);
}

bool is_ascii_letter(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

class Typesetter {
 public:
  Typesetter(Markup markup, const Macros& macros) : markup_(markup), macros_(macros) {}

  std::string set(std::string_view label) {
    write(label, 0);
    return composed(trim(plain_));
  }

 private:
  /// Macros within macros end here, so that one cannot call itself for ever.
  static constexpr int kDeepestMacro = 4;
  static constexpr std::size_t kMostMacroBytes = 400;

  void write(std::string_view rest, int depth) {
    while (!rest.empty()) {
      if (rest.front() == '\\' && rest.size() > 1) {
        take_command(rest, depth);
        continue;
      }
      const std::string_view character = first_character(rest);
      rest.remove_prefix(character.size());
      const bool is_markup = markup_ != Markup::kCommands;
      if (is_markup && (character == "~" || character == "&" || is_space(character))) {
        put(" ");
      } else if (!is_markup || (character != "$" && character != "{" && character != "}")) {
        put(character);
      }
    }
  }

  void put(std::string_view text) {
    if (text == " " && (plain_.ends_with(' ') || !accent_.empty())) return;
    plain_ += text;
    if (!text.empty()) plain_ += std::exchange(accent_, {});
  }

  static void skip_group(std::string_view& rest, char opening) {
    if (!rest.starts_with(opening)) return;
    const std::size_t size = group_size(rest);
    rest.remove_prefix(size == 0 ? rest.size() : size);
  }

  void take_command(std::string_view& rest, int depth) {
    const std::string_view command = command_at(rest);
    const std::string_view name = command.substr(1);
    rest.remove_prefix(command.size());
    const auto macro = macros_.find(command);
    const bool is_macro = macro != macros_.end() && !lists(kKeptNames, name) && depth < kDeepestMacro;
    if (is_macro) macro_bytes_ += macro->second.size() + 1;
    if (is_macro && macro_bytes_ < kMostMacroBytes) {
      write(macro->second, depth + 1);
    } else if (name == "char" && rest.starts_with("34")) {
      put("\"");
      rest.remove_prefix(2);
    } else if (name == " " || name == "\n") {
      put(" ");
    } else if (const auto accent = meaning_of(kAccents, name)) {
      accent_ = *accent;
    } else if (const auto sign = meaning_of(kSigns, name)) {
      put(*sign);
      skip_settings(name, rest);
    } else if (name != "(" && name != ")") {
      put(is_ascii_letter(name.front()) ? command : name);
    }
  }

  static void skip_settings(std::string_view name, std::string_view& rest) {
    const bool has_columns = name == "begin" && (rest.starts_with("{tabular") || rest.starts_with("{array"));
    if (lists(kWithSetting, name)) skip_group(rest, '{');
    if (has_columns || name == "shortstack" || name == "makecell" || name == "\\") skip_group(rest, '[');
    if (has_columns) skip_group(rest, '{');
  }

  Markup markup_;
  const Macros& macros_;
  std::string plain_;
  std::string_view accent_;
  std::size_t macro_bytes_ = 0;
};

}  // namespace

std::string plain_text(std::string_view label, Markup markup, const Macros& macros) {
  return Typesetter(markup, macros).set(label);
}

std::string_view command_at(std::string_view text) {
  std::size_t end = 1;
  while (end < text.size() && is_ascii_letter(text[end])) ++end;
  return text.substr(0, end > 1 ? end : 1 + first_character(text.substr(1)).size());
}

std::size_t group_size(std::string_view text) {
  const char opening = text.front();
  const char closing = opening == '[' ? ']' : opening == '(' ? ')' : '}';
  std::size_t braces = 0;
  std::size_t brackets = 0;
  for (std::size_t at = 1; at < text.size(); ++at) {
    const char byte = text[at];
    if (byte == '\\') {
      ++at;
    } else if (byte == '{') {
      ++braces;
    } else if (braces > 0) {
      if (byte == '}') --braces;
    } else if (byte == opening) {
      ++brackets;
    } else if (byte == closing && brackets-- == 0) {
      return at + 1;
    }
  }
  return 0;
}

}  // namespace nerode::tools
