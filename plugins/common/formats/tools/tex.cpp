#include <array>
#include <span>
#include <utility>

#include "checkers/text/signs.h"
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

/// What a label means otherwise than the table of signs says, and what only labels have.
constexpr auto kOwnSigns = std::to_array<Meaning>({
    {"ε", "eps emptyword emptystring lambda Lambda textepsilon"},
    {"→", "mapsto Rightarrow ra"},
    {"⊔", "square Box blank"},
    {"\n", "\\ newline cr atop par linebreak"},
    {" ", ", ; : enspace space thinspace"},
    {"/", "slash nodepart"},
    {"\\", "backslash textbackslash"},
    {"$", "textdollar dollar"},
    {"#", "sharp"},
    {"_", "textunderscore"},
    {"<", "langle textless"},
    {">", "rangle textgreater"},
    {"‖", "parallel Vert textbardbl"},
    {"⊣", "dashv"},
    {"▷", "triangleright rhd"},
    {"◁", "triangleleft lhd"},
    {"Δ", "Delta triangle"},
    {"α", "alpha"},
    {"β", "beta"},
    {"γ", "gamma"},
    {"σ", "sigma"},
    {"",
     "! text texttt textrm textsf textbf textit textsc textnormal emph mathtt mathrm mathsf mathbf mathit "
     "mathcal mbox hbox ensuremath tt rm sf bf it ttfamily bfseries tiny scriptsize footnotesize small "
     "normalsize large Large scriptstyle textstyle shortstack substack makecell "
     "strut centering color textcolor hspace vspace phantom begin end"},
});

/// These put a mark on their argument.
constexpr auto kAccents = std::to_array<Meaning>(
    {{"\u0302", "hat widehat"}, {"\u0307", "dot"}, {"\u0304", "bar overline"}, {"\u0303", "tilde"}});

/// Their first argument is not shown.
constexpr std::string_view kWithSetting = "color textcolor hspace vspace phantom begin end nodepart";
/// A document may well define these to look different from their meaning.
constexpr std::string_view kKeptNames = "blank";

std::optional<std::string_view> meaning_of(std::span<const Meaning> table, std::string_view name) {
  const auto found =
      std::ranges::find_if(table, [&](const Meaning& row) { return is_among(name, row.commands); });
  return found == table.end() ? std::nullopt : std::optional(found->text);
}

std::optional<std::string_view> sign_of(std::string_view command) {
  const std::optional<std::string_view> own = meaning_of(kOwnSigns, command.substr(1));
  return own ? own : sign_spelled(command);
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
    const bool is_macro = macro != macros_.end() && !is_among(name, kKeptNames) && depth < kDeepestMacro;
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
    } else if (const auto sign = sign_of(command)) {
      put(*sign);
      skip_settings(name, rest);
    } else if (name != "(" && name != ")") {
      put(is_ascii_letter(name.front()) ? command : name);
    }
  }

  static void skip_settings(std::string_view name, std::string_view& rest) {
    const bool has_columns = name == "begin" && (rest.starts_with("{tabular") || rest.starts_with("{array"));
    if (is_among(name, kWithSetting)) skip_group(rest, '{');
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
