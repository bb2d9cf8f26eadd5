#include "checkers/sets/scanner.h"

#include <algorithm>
#include <array>

#include "checkers/formats/cursor.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode::sets {
namespace {

/// Where set notation differs from the table of signs.
constexpr auto kOwnSpellings = std::to_array<Respelling>(
    {{"\\{", "{"},      {"\\}", "}"},        {"\\#", "#"},       {"\\|", "|"},         {"\\,", " "},
     {"\\;", " "},      {"\\:", " "},        {"\\!", " "},       {"$", " "},           {"\\circ", "·"},
     {"∘", "·"},        {"\\bmod", " mod "}, {"\\mod", " mod "}, {"\\mathbb{N}", "ℕ"}, {"\\N", "ℕ"},
     {"\\lambda", "ε"}, {"\\nmid", "∤"},     {"\\min", "min"},   {"\\max", "max"},     {"\\gcd", "gcd"},
     {"\\log", "log"}});

std::string_view respelled(std::string_view unit) {
  const auto* own = std::ranges::find(kOwnSpellings, unit, &Respelling::typed);
  const std::string_view usual = own == kOwnSpellings.end() ? usual_sign(unit) : own->meant;
  return usual.empty() ? " " : usual;
}

std::optional<char> subscript(std::string_view text) {
  return text.starts_with("ₐ") ? 'a' : subscript_digit(text);
}

/// The characters at the start that are set high or low, as plain ones.
std::string take_script(Cursor& cursor, std::optional<char> (*plain_form)(std::string_view)) {
  std::string plain;
  while (const std::optional<char> next = plain_form(cursor.rest())) {
    plain += *next;
    cursor.take_character();
  }
  return plain;
}

/// A LaTeX command, or else one character.
std::string_view first_unit(std::string_view text) {
  return text.starts_with("\\mathbb{N}") ? "\\mathbb{N}" : command_at(text);
}

bool is_ascii_letter(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

/// Whether the `'` at the start of the text belongs to the name before it, as in `w'`, and opens no `'#'`.
bool is_prime_mark(std::string_view text) {
  const std::string_view next = first_character(text.substr(1));
  return text.starts_with('\'') && (next.empty() || next == " " || next == "'" || is_name_character(next) ||
                                    !text.substr(1 + next.size()).starts_with('\''));
}

}  // namespace

bool is_name_character(std::string_view text) {
  return is_letter_or_digit(text) && !text.starts_with("Σ") && !text.starts_with("ε") &&
         !text.starts_with("ℕ");
}

Scanner::Scanner(std::string_view text, const Alphabet& alphabet) {
  Cursor cursor(text);
  Position end = cursor.position();
  while (!cursor.rest().empty()) {
    const Position position = cursor.position();
    normalise_next(cursor, alphabet);
    positions_.resize(text_.size(), position);
    if (!text_.ends_with(' ')) end = cursor.position();
  }
  positions_.push_back(end);
  seek(0);
}

void Scanner::normalise_next(Cursor& cursor, const Alphabet& alphabet) {
  const std::string_view text = cursor.rest();
  const std::string_view unit = first_unit(text);
  const bool is_symbol = alphabet.contains(unit) || alphabet.contains(first_character(text));
  const bool after_name =
      !text_.empty() && (is_name_character(last_character(text_)) || text_.back() == '\'');
  if (unit == "\"" || (unit == "'" && !(after_name && is_prime_mark(text)))) {
    text_ += cursor.take(std::min(text.find(unit, 1), text.size() - 1) + 1);
  } else if (is_space(unit) || (text.starts_with("//") && !is_symbol)) {
    cursor.take(is_space(unit) ? unit.size() : text.find('\n'));
    append_spaced(" ");
  } else if (is_symbol) {
    text_ += cursor.take(unit.size());
  } else if (superscript(text)) {
    text_ += "^(" + take_script(cursor, superscript) + ')';
  } else if (subscript(text)) {
    text_ += '_' + take_script(cursor, subscript);
  } else {
    append_spaced(respelled(cursor.take(unit.size())));
  }
}

void Scanner::append_spaced(std::string_view piece) {
  for (const char byte : piece) {
    if (byte != ' ' || !text_.ends_with(' ')) text_ += byte;
  }
}

void Scanner::seek(std::size_t offset) {
  offset_ = std::min(text_.find_first_not_of(' ', offset), text_.size());
}

std::size_t Scanner::match(Spellings spellings) const {
  const std::string_view text = rest();
  for (const std::string_view spelling : spellings) {
    const std::string_view front = text.substr(0, spelling.size());
    const auto capital_of = [](char given, char wanted) {
      return given == (is_ascii_letter(wanted) ? wanted & ~' ' : wanted);
    };
    if (front != spelling && (spelling.size() == 1 || !std::ranges::equal(front, spelling, capital_of)))
      continue;
    if (!is_ascii_letter(spelling.back()) || !is_letter(text.substr(spelling.size()))) return spelling.size();
  }
  return 0;
}

bool Scanner::take(Spellings spellings) {
  const std::size_t size = match(spellings);
  skip(size);
  return size > 0;
}

std::string_view Scanner::name_at(std::size_t offset) const {
  const std::string_view text = std::string_view(text_).substr(offset);
  std::size_t size = 0;
  for (;;) {
    const std::string_view after = text.substr(size);
    if (is_name_character(after)) {
      size += first_character(after).size();
    } else if (size > 0 && !after.empty() &&
               (is_prime_mark(after) || (after.starts_with('_') && is_name_character(after.substr(1))))) {
      ++size;
    } else {
      return text.substr(0, size);
    }
  }
}

std::string_view Scanner::digits() const {
  return rest().substr(0, rest().find_first_not_of("0123456789"));
}

std::string_view Scanner::next_thing() const {
  return name().empty() ? first_unit(rest()) : name();
}

}  // namespace nerode::sets
