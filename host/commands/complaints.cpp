#include "host/commands/complaints.h"

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"

namespace nerode::host {
namespace {

constexpr Phrase<1> kNoCommand{"call.unknown-command", "There is no command `{0}`.",
                               "Den Befehl `{0}` gibt es nicht."};
constexpr Phrase<0> kCommandNeeded{"call.command-needed", "A command is missing.", "Es fehlt ein Befehl."};
constexpr Phrase<1> kMissing{"call.missing", "`{0}` is missing.", "Die Angabe `{0}` fehlt."};
constexpr Phrase<1> kExtra{"call.extra", "`{0}` is not expected here.", "`{0}` wird hier nicht erwartet."};
constexpr Phrase<2> kNeeds{"call.needs", "`{0}` needs `{1}`.", "`{0}` geht nur zusammen mit `{1}`."};
constexpr Phrase<1> kBadValue{"call.bad-value", "`{0}` lacks a valid value.",
                              "Zu `{0}` fehlt ein gültiger Wert."};
constexpr Phrase<0> kSeeHelp{"call.see-help", "`--help` lists what is allowed.",
                             "`--help` zeigt, was erlaubt ist."};

Message cause_of(std::string_view error, std::string_view text) {
  const std::vector<std::string_view> words = split_at_spaces(text);
  if (text.find("subcommand") != std::string_view::npos || words.empty()) return kCommandNeeded();
  if (error == "RequiredError") return kMissing(words.front());
  if (error == "RequiresError") return kNeeds(words.front(), words.back());
  if (text.find("not expected") != std::string_view::npos)
    return kExtra(trim(text.substr(text.find(':') + 1)));
  const auto flag = std::ranges::find_if(words, [](std::string_view word) { return word.starts_with("--"); });
  return kBadValue(split(flag == words.end() ? words.front() : *flag, ':').front());
}

}  // namespace

Locale locale_asked_for(const std::vector<std::string>& arguments) {
  const bool german =
      has(arguments, "--lang=de") || !std::ranges::search(arguments, std::array{"--lang", "de"}).empty();
  return german ? Locale::kGerman : Locale::kEnglish;
}

Message complaint_for(std::string_view error, std::string_view text) {
  return cause_of(error, text).followed_by(kSeeHelp());
}

Message unknown_command(const std::string& name, const std::vector<std::string>& commands) {
  return kNoCommand(name).followed_by(suggestion(name, commands));
}

}  // namespace nerode::host
