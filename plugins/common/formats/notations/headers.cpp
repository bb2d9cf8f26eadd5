#include "plugins/common/formats/notations/headers.h"

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode::notations {
namespace {

struct FieldNames {
  Field field;
  /// In small letters, without spaces, and without an ending that says "state" or "symbol".
  Text words;
  Text letters;
};

constexpr auto kFieldNames = std::to_array<FieldNames>({
    {Field::kStates, "states stateset zustände zustaende zustandsmenge", "Q Z K"},
    {Field::kAlphabet, "alphabet inputalphabet inputsymbols sigma eingabealphabet eingabezeichen", "Σ"},
    {Field::kOtherSymbols,
     "stackalphabet stacksymbols tapealphabet tapesymbols outputalphabet gamma kelleralphabet bandalphabet "
     "arbeitsalphabet ausgabealphabet",
     "Γ"},
    {Field::kStart, "start starting initial anfangs initialer", "q0 q_0 q₀ s s0 s_0 s₀ z0 z_0 z₀ S I Q0"},
    {Field::kAccept,
     "accept accepts accepting accepted acceptance final finals finale akzeptierend akzeptierende "
     "akzeptierender endzustand endzustände endzustaende endzustandsmenge endstate endstates qaccept",
     "F E"},
    {Field::kReject, "reject rejecting verwerfend verwerfender verwerfende ablehnender qreject", ""},
    {Field::kBottom,
     "stack initialstack startstack stackstart bottom stackbottom bottomofstack bottommarker keller "
     "kellerboden kellerstart startkeller anfangskeller kelleranfangs unterstes untersteskeller",
     "Z0 Z_0 Z₀"},
    {Field::kBlank, "blank leerzeichen leersymbol", ""},
});

constexpr std::size_t kLongestKey = 60;
constexpr Text kKeyFillers = "the set of where with and menge der die das mit wobei und - • *";
constexpr Text kCaptionWords =
    "transition transitions function relation table rules moves delta δ is are given defined by as follows "
    "the following below where with and state übergang übergänge übergangsfunktion überführungsfunktion "
    "übergangsrelation übergangstabelle zustandsübergänge tabelle regeln mit wobei und ist wie folgt gegeben "
    "definiert durch die folgende folgender";

bool type_has(MachineType type, Field field) {
  if (field == Field::kBottom) return type == MachineType::kPushdown;
  if (field == Field::kBlank || field == Field::kReject) return type == MachineType::kTuring;
  return field != Field::kAccept || type != MachineType::kTransducer;
}

template <class Test>
std::optional<Field> first_field(MachineType type, Test is_named) {
  for (const FieldNames& names : kFieldNames) {
    if (type_has(type, names.field) && is_named(names)) return names.field;
  }
  return std::nullopt;
}

std::optional<Field> field_in_words(Text key, MachineType type) {
  std::string word = lowercase(key);
  if (word.ends_with("(s)")) word.replace(word.size() - 3, 3, "s");
  std::erase_if(word, [](char byte) { return has(Text(" \t_-*"), byte); });
  const auto is_named = [&](const FieldNames& names) {
    return std::ranges::any_of(
        Signs{"", "state", "states", "zustand", "zustände", "zustaende", "symbol", "zeichen"}, [&](Text end) {
          return word.ends_with(end) && is_among(Text(word).substr(0, word.size() - end.size()), names.words);
        });
  };
  return first_field(type, is_named);
}

/// A letter may also be a state, so it counts only with a value of the right shape.
bool fits_letter(Field field, const Sides& definition, const Draft& draft) {
  const Text value = definition.right;
  if (inside_braces(value)) return true;
  if (field == Field::kAccept && draft.type() != MachineType::kUnknown && definition.left == "F") return true;
  if (field == Field::kAccept) return value == "∅";
  if (field != Field::kStart && field != Field::kBottom) return false;
  if (definition.sign == ":" || items_in(value).size() != 1) return false;
  // `q0 = 1` is also how a Moore machine's state gets its output.
  return draft.type() != MachineType::kTransducer ||
         (draft.has_field(Field::kStates) && !draft.lists(Field::kStates, definition.left));
}

}  // namespace

std::optional<Sides> definition_in(Text statement) {
  if (statement.find_first_of(":=") > kLongestKey || has_arrow_outside_brackets(statement))
    return std::nullopt;
  std::optional<Sides> sides = sides_at(statement, {":=", ":", "="});
  if (!sides) return std::nullopt;
  sides->left = without_leading(sides->left, kKeyFillers);
  // Markdown's bold type may close behind the colon.
  if (sides->left.starts_with("**") && sides->right.starts_with("**") && !sides->left.ends_with("**"))
    sides->right = trim(sides->right.substr(2));
  if (sides->right.size() > 1 && !has_ellipsis(sides->right))
    sides->right = without_punctuation(sides->right);
  return sides->left.empty() ? std::nullopt : sides;
}

std::optional<Field> field_called(Text key, MachineType type) {
  if (key.size() > kLongestKey) return std::nullopt;
  if (const std::optional<Field> field = field_in_words(key, type)) return field;
  // As in `Final states F` and `States (Q)`. With another letter, `start a = q` is a move.
  const std::size_t space = key.rfind(' ');
  if (space == Text::npos) return std::nullopt;
  const Text letter = key.substr(space + 1);
  const std::optional<Field> field = field_in_words(key.substr(0, space), type);
  const bool is_alone = !has(trim(key.substr(0, space)), ' ') && character_count(letter) == 1 &&
                        field != Field::kStates && field != Field::kAlphabet && field != Field::kOtherSymbols;
  if (is_alone || field != field_lettered(inside_tuple(letter).value_or(letter), type)) return std::nullopt;
  return field;
}

std::optional<Field> field_lettered(Text name, MachineType type) {
  if (type == MachineType::kTransducer && is_among(name, "Δ Ω Λ O")) return Field::kOtherSymbols;
  return first_field(type, [&](const FieldNames& names) { return is_among(name, names.letters); });
}

bool read_header(Text statement, Draft& draft) {
  const std::optional<Sides> definition = definition_in(statement);
  if (!definition) return false;
  std::optional<Field> field = field_called(definition->left, draft.type());
  if (!field) {
    field = field_lettered(definition->left, draft.type());
    if (!field || !fits_letter(*field, *definition, draft)) return false;
  }
  Text value = definition->right;
  // As in `Final states: F = {p}`.
  const std::optional<Sides> inner = definition_in(value);
  const bool has_letter = inner && inner->sign != ":" && field_lettered(inner->left, draft.type()) == field;
  if (has_letter) value = inner->right;
  if (!has_letter && definition->sign == ":" &&
      lowercase(text_before(statement, definition->sign)) == key_of(*field)) {
    draft.learn(*field, value);
    draft.keep(statement);
  } else {
    draft.set(*field, statement, value);
  }
  return true;
}

bool read_header_sentence(Text statement, Draft& draft) {
  constexpr std::size_t kLongestSentence = 200;
  if (statement.size() > kLongestSentence) return false;
  const std::optional<Sides> sides =
      sides_at(without_punctuation(statement), {" is ", " are ", " ist ", " sind "});
  if (!sides) return false;
  for (const auto& [key, value] : {std::pair{sides->left, sides->right}, {sides->right, sides->left}}) {
    const Text name = without_leading(without_leading(key, kKeyFillers), "only a an ein einzige einzigen");
    const std::optional<Field> field = field_called(name, draft.type());
    const Texts items = items_in(inside_braces(value).value_or(value));
    if (!field || items_in(value).size() != cut_at(value, {","}).size()) continue;
    if (!draft.has_field(*field)) {
      draft.set(*field, statement, value);
      return true;
    }
    // It may only say again what a header has said.
    if (std::ranges::all_of(items, [&](Text item) { return draft.lists(*field, item); })) {
      draft.mark_rewritten();
      return true;
    }
  }
  return false;
}

bool is_setting(Text statement) {
  const std::size_t colon = statement.find(':');
  const Text key = trim(statement.substr(0, colon));
  return colon != Text::npos && (is_word_among(key, "type tape tapes") || key.ends_with("_marker") ||
                                 std::ranges::any_of(Signs{"pda_", "tm_", "lba_"},
                                                     [&](Text start) { return key.starts_with(start); }));
}

bool is_caption(Text statement) {
  constexpr std::size_t kLongestCaption = 120;
  if (statement.size() > kLongestCaption) return false;
  statement = without_leading(statement, "- •");
  const std::optional<Sides> signature = sides_at(statement, {":", "⊆"});
  if (signature && (names_delta(signature->left) || signature->left == "λ")) {
    const Text domain = signature->right;
    if (contains(domain, "×") || (contains(domain, " x ") && contains(domain, "Σ"))) return true;
  }
  const Texts words = items_in(statement.substr(0, statement.find_last_not_of(":=. ") + 1));
  return !words.empty() && std::ranges::all_of(words, [](Text word) {
    return is_word_among(inside_tuple(word).value_or(word), kCaptionWords);
  });
}

}  // namespace nerode::notations
