#include "host/commands/complaints.h"

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "host/commands/phrases.h"

namespace nerode::host {
namespace {

Message cause_of(std::string_view error, std::string_view text) {
  const std::vector<std::string_view> words = split_at_spaces(text);
  if (text.find("subcommand") != std::string_view::npos || words.empty()) return say::kCommandNeeded();
  if (error == "RequiredError") return say::kMissing(words.front());
  if (error == "RequiresError") return say::kNeeds(words.front(), words.back());
  if (text.find("not expected") != std::string_view::npos)
    return say::kExtra(trim(text.substr(text.find(':') + 1)));
  const auto flag = std::ranges::find_if(words, [](std::string_view word) { return word.starts_with("--"); });
  return say::kBadValue(split(flag == words.end() ? words.front() : *flag, ':').front());
}

}  // namespace

Locale locale_asked_for(const std::vector<std::string>& arguments) {
  const bool german =
      has(arguments, "--lang=de") || !std::ranges::search(arguments, std::array{"--lang", "de"}).empty();
  return german ? Locale::kGerman : Locale::kEnglish;
}

Message complaint_for(std::string_view error, std::string_view text) {
  return cause_of(error, text).followed_by(say::kSeeHelp());
}

Message unknown_command(const std::string& name, const std::vector<std::string>& commands) {
  return say::kNoCommand(name).followed_by(suggestion(name, commands));
}

}  // namespace nerode::host
