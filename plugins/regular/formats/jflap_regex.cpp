#include "checkers/text/decode.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/jflap.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/regular/formats/jflap.h"
#include "plugins/regular/formats/phrases.h"

namespace nerode::regular {
namespace {

using Type = RegexToken::Type;

/// All else is a symbol, even `|` and `?`.
std::optional<Type> operator_type(std::string_view character, const Alphabet& given) {
  if (character == "(") return Type::kOpen;
  if (character == ")") return Type::kClose;
  if (character == "+") return Type::kUnion;
  if (character == "*") return Type::kStar;
  if (character == "!" || (names_empty_word(character) && !given.contains(character)))
    return Type::kEmptyWord;
  return std::nullopt;
}

}  // namespace

WrittenRegex read_jflap_regex(const JflapFile& file, Reading& reading) {
  const pugi::xml_node node = file.structure().child("expression");
  const Position position = file.position(node ? node : file.structure());
  std::vector<RegexToken> tokens;
  std::string run;
  const auto end_run = [&] {
    for (const Symbol symbol : reading.word(intended_text(run, position, reading), position)) {
      tokens.push_back({Type::kWord, reading.alphabet().name(symbol), position, {symbol}});
      check_symbol_count(tokens.size(), position);
    }
    run.clear();
  };
  const std::string expression = decode_name(jflap_field(file.structure(), "expression"));
  for (const std::string_view character : characters(expression)) {
    if (const auto type = operator_type(character, reading.given())) {
      end_run();
      tokens.push_back({*type, std::string(character), position});
      check_symbol_count(tokens.size(), position);
      continue;
    }
    if (character == "|" && !reading.given().contains("|"))
      reading.note(warning_at(position, say::kJflapBarInRegex()));
    run += character;
  }
  end_run();
  if (tokens.empty()) fail(position, say::kJflapMissingField("expression"));
  Regex regex = parse_regex(tokens, Plus::kUnion);
  return {std::move(regex), std::move(tokens)};
}

}  // namespace nerode::regular
