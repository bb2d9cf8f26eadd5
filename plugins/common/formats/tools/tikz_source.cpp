#include "plugins/common/formats/tools/tikz_source.h"

#include <array>

#include "checkers/formats/phrases.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/phrases.h"

namespace nerode::tools {
namespace {

/// Of one style or macro. A longer one is not taken up.
constexpr std::size_t kLongestDefinition = 1'000;

/// The size of the first option, which ends at a comma outside braces and quotes.
std::size_t option_size(std::string_view options) {
  std::size_t braces = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < options.size(); ++at) {
    const char byte = options[at];
    if (byte == '\\') ++at;
    if (byte == '{') ++braces;
    if (byte == '}' && braces > 0) --braces;
    if (byte == '"' && braces == 0) quoted = !quoted;
    if (byte == ',' && braces == 0 && !quoted) return at;
  }
  return options.size();
}

/// What is inside the group at the start, if there is a short one.
std::optional<std::string_view> short_group(std::string_view text) {
  text = trim(text.substr(0, kLongestDefinition));
  const std::size_t size = text.starts_with('{') || text.starts_with('[') ? group_size(text) : 0;
  return size == 0 ? std::nullopt : std::optional(text.substr(1, size - 2));
}

/// `initial` and `initial above` mark a state, but `initial text` only says how that looks.
bool is_mark(std::string_view option, std::string_view word) {
  if (!option.starts_with(word)) return false;
  const std::string_view how = trim(option.substr(word.size()));
  return how.empty() || how == "above" || how == "below" || how == "left" || how == "right" ||
         how.starts_with("by ");
}

/// One end of an arrow, as in `->`, `latex-` or `-{Stealth[length=2mm]}`.
bool is_tip(std::string_view end) {
  if (end.empty() || end.find_first_of("<>{|") == 0) return true;
  const std::string name = lowercase(end);
  return std::ranges::any_of(std::array{"latex", "stealth", "triangle", "angle", "straight barb"},
                             [&](std::string_view tip) { return name.starts_with(tip); }) ||
         name == "to";
}

}  // namespace

std::string without_tex_comments(std::string_view text) {
  std::string plain(text);
  for (std::size_t at = 0; at < plain.size(); ++at) {
    if (plain[at] == '\\') {
      ++at;
    } else if (plain[at] == '%') {
      for (; at < plain.size() && plain[at] != '\n'; ++at) plain[at] = ' ';
    }
  }
  return plain;
}

std::string_view take_group(const Input& input, std::string_view& rest) {
  const std::size_t size = group_size(rest);
  if (size == 0) fail(input.at(rest), say::kToolNotClosed(rest.substr(0, 1)));
  const std::string_view inside = rest.substr(1, size - 2);
  rest.remove_prefix(size);
  return inside;
}

TikzDefinitions::TikzDefinitions(std::string_view text) {
  for (std::size_t at = text.find_first_of("\\/"); at != kNowhere; at = text.find_first_of("\\/", at + 1)) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("/.style") || rest.starts_with("/.append style")) {
      const std::string_view before =
          text.substr(at - std::min<std::size_t>(at, 80), std::min<std::size_t>(at, 80));
      define_style(before.substr(before.find_last_of("{[,") + 1), rest);
    } else if (rest.starts_with("\\tikzstyle")) {
      if (const auto name = short_group(rest.substr(command_at(rest).size()))) define_style(*name, rest);
    } else if (rest.starts_with("\\newcommand") || rest.starts_with("\\renewcommand") ||
               rest.starts_with("\\def\\")) {
      define_macro(rest.substr(command_at(rest).size(), kLongestDefinition));
    }
  }
}

void TikzDefinitions::define_style(std::string_view name, std::string_view rest) {
  const std::size_t sign = rest.substr(0, 100).find('=');
  if (sign == kNowhere) return;
  if (const auto options = short_group(rest.substr(sign + 1))) styles_.emplace(trim(name), *options);
}

void TikzDefinitions::define_macro(std::string_view rest) {
  const std::size_t start = rest.find_first_not_of("*{ ");
  if (start == kNowhere || rest[start] != '\\') return;
  const std::string_view name = command_at(rest.substr(start));
  rest = trim(rest.substr(start + name.size()));
  if (rest.starts_with('}')) rest = trim(rest.substr(1));
  if (!rest.starts_with('{')) return;
  if (const auto body = short_group(rest)) macros_[std::string(name)] = *body;
}

void TikzDefinitions::apply(std::string_view options, Look& look, int depth) {
  constexpr std::size_t kMostBytes = 20'000'000;
  bytes_applied_ += options.size() + 1;
  if (bytes_applied_ > kMostBytes) {
    fail({}, say::kTooMany(kMostBytes, say::kToolCharactersWrittenOut()));
  }
  while (!options.empty()) {
    const std::size_t size = option_size(options);
    apply_one(trim(options.substr(0, size)), look, depth);
    options.remove_prefix(std::min(size + 1, options.size()));
  }
}

void TikzDefinitions::apply_one(std::string_view option, Look& look, int depth) {
  constexpr int kDeepestStyle = 8;
  if (option.starts_with('"')) {
    look.quotes.push_back(option.substr(1, option.find('"', 1) - 1));
    return;
  }
  if (const auto label = after_key(option, "edge label", '=')) look.quotes.push_back(*label);
  if (const auto label = after_key(option, "edge label'", '=')) look.quotes.push_back(*label);
  if (const auto style = after_key(option, "style", '=')) option = short_group(*style).value_or(trim(*style));
  if (const auto tips = after_key(option, "arrows", '=')) option = trim(*tips);
  const auto [first, last] = styles_.equal_range(option);
  for (auto style = first; style != last && depth < kDeepestStyle; ++style)
    apply(style->second, look, depth + 1);

  look.state = look.state || option == "state" || option.starts_with("state with");
  look.outlined = look.outlined || option == "draw" || option == "circle";
  look.initial = look.initial || is_mark(option, "initial");
  look.accepting = look.accepting || is_mark(option, "accepting") || option == "double" ||
                   option.starts_with("double distance") || (option == "final" && first == last);
  if (option == "draw=none") look.state = look.outlined = false;
  const std::size_t dash = option.find('-');
  if (dash != kNowhere && is_tip(option.substr(0, dash)) && is_tip(option.substr(dash + 1))) {
    look.backward = dash > 0 && option.substr(0, dash) != "|";
    look.forward = dash + 1 < option.size();
  }
}

}  // namespace nerode::tools
