#include "plugins/common/formats/notations/pieces.h"

#include <algorithm>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode::notations {
namespace {

constexpr std::size_t kLongestWord = 40;

Texts texts_of(const std::vector<Snippet>& snippets) {
  Texts texts;
  texts.reserve(snippets.size());
  for (const Snippet& snippet : snippets) texts.push_back(snippet.text);
  return texts;
}

std::optional<Text> inside_any(Text text) {
  const std::optional<Snippet> inside = inside_brackets({text});
  return inside ? std::optional(inside->text) : std::nullopt;
}

}  // namespace

Texts cut_at(Text text, Signs signs) {
  if (std::ranges::none_of(signs, [&](Text sign) { return contains(text, sign); })) return {trim(text)};
  return texts_of(split_at_signs({text}, signs));
}

Texts items_in(Text text) {
  return texts_of(items_of({text}));
}

std::optional<Text> inside_tuple(Text text) {
  for (const auto& [open, close] : {std::pair<Text, Text>{"⟨", "⟩"}, {"〈", "〉"}, {"<", ">"}}) {
    if (text.starts_with(open) && text.ends_with(close) && text.find(close) + close.size() == text.size())
      return trim(text.substr(open.size(), text.size() - open.size() - close.size()));
  }
  return text.starts_with('{') ? std::nullopt : inside_any(text);
}

std::optional<Text> inside_braces(Text text) {
  return text.starts_with('{') ? inside_any(text) : std::nullopt;
}

Texts elements_of(Text set) {
  return names_empty_set(set) ? Texts() : items_in(inside_braces(set).value_or(set));
}

bool has_ellipsis(Text text) {
  return std::ranges::any_of(Signs{"..", "…", "⋯", "\\dots", "\\ldots", "\\cdots"},
                             [&](Text dots) { return contains(text, dots); });
}

Text from_to(Text first, Text last) {
  return {first.begin(), last.end()};
}

Text text_before(Text whole, Text piece) {
  return trim({whole.begin(), piece.begin()});
}

Text text_after(Text whole, Text piece) {
  return trim({piece.end(), whole.end()});
}

Text without_punctuation(Text text) {
  return trim(text.substr(0, text.find_last_not_of(",;:. \t") + 1));
}

bool is_word_among(Text text, Text words) {
  return text.size() <= kLongestWord && is_among(lowercase(text), words);
}

Text without_leading(Text text, Text words) {
  for (;;) {
    const Text word = text.substr(0, text.find_first_of(" \t"));
    if (!is_word_among(word, words)) return text;
    text = trim(text.substr(word.size()));
  }
}

std::optional<Sides> sides_at(Text text, Signs signs) {
  const Texts pieces = cut_at(text, signs);
  if (pieces.size() < 2) return std::nullopt;
  const Text rest = pieces.front().empty() ? trim(text) : text_after(text, pieces.front());
  for (const Text sign : signs) {
    const Text typed = rest.substr(0, trim(sign).size());
    if (typed == trim(sign)) return Sides{pieces.front(), typed, text_after(rest, typed)};
  }
  return std::nullopt;
}

std::optional<Sides> sides_of_move(Text text) {
  return sides_at(text, {"-->", "->", "→", "⟶", "=>", "⇒", "↦", "::=", ":=", "=", "∋"});
}

bool has_arrow_outside_brackets(Text text) {
  return cut_at(text, {"->", "→", "⟶", "=>", "⇒", "↦", "::="}).size() > 1;
}

bool names_delta(Text name) {
  constexpr std::size_t kLongestIndex = 6;
  const std::size_t size = longest_prefix(name, "δ Δ ∆ ẟ 𝛿 delta Delta \\Delta");
  return size > 0 && name.size() - size <= kLongestIndex && name.find_first_of("( \t,|&*>:=") == Text::npos &&
         !contains(name, "→");
}

bool is_call(Text text) {
  const std::size_t open = text.find('(');
  if (open == Text::npos || !text.ends_with(')')) return false;
  const Text name = trim(text.substr(0, open));
  const bool is_attached = name.size() == open && name.find_first_of(" \t,:|&") == Text::npos;
  if (!is_attached && !names_delta(name)) return false;
  return (!name.empty() || has(text, ',')) && inside_any(text.substr(open));
}

}  // namespace nerode::notations
