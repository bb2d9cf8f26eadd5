#include "checkers/grading/reference.h"

#include "checkers/formats/text_form.h"
#include "checkers/grading/phrases.h"
#include "checkers/language/composite.h"
#include "checkers/sets/phrases.h"
#include "checkers/sets/set_language.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

// The recursion here follows the assignment's nesting, which the host limits.
namespace nerode {
namespace {

bool takes_one_operand(Operator op) {
  return op == Operator::kComplement || op == Operator::kStar || op == Operator::kReverse;
}

/// An image with spaces lists symbols; one without is spelled in characters.
void collect_image_symbols(std::string_view image, Alphabet& symbols) {
  const std::vector<std::string_view> pieces = split_at_spaces(image);
  if (pieces.size() == 1 && names_empty_word(pieces.front())) return;
  for (const std::string_view name : pieces.size() == 1 ? characters(pieces.front()) : pieces)
    symbols.add(name);
}

Word image_in(const Alphabet& alphabet, const Reference& reference, const std::string& symbol) {
  const std::string& text = reference.images.at(symbol);
  std::optional<Word> image = alphabet.read(text);
  if (!image) {
    fail_option(reference.field + ".map." + symbol,
                say::kNotAWord(text, alphabet.first_unreadable(text), alphabet.show_symbols()));
  }
  return std::move(*image);
}

bool contains_set(const Reference& reference) {
  return reference.type == "set" || std::ranges::any_of(reference.operands, contains_set);
}

/// In `[ab]*`, `a{2}` or `.*`, the instructor more likely meant an operator of some other tool.
std::vector<Diagnostic> doubtful_symbols(const Reference& reference, const Alphabet& symbols) {
  const std::string& text = reference.source.text;
  if (reference.type != "regex" || peek_header(text, "alphabet")) return {};
  for (const std::string sign : {"[", "{", ".", ",", "\\", "&", "~", "∩"}) {
    const std::size_t at = text.find(sign);
    const bool quoted = at != 0 && at != std::string::npos && (text[at - 1] == '\'' || text[at - 1] == '"');
    if (at != std::string::npos && !quoted && symbols.contains(sign)) {
      return {warning_at(LineIndex(text).position(at),
                         say::kSignTakenForSymbol(sign, symbols.sorted().show_symbols()))};
    }
  }
  return {};
}

}  // namespace

Alphabet ReferenceReader::symbols_of(const Reference& reference) const {
  Alphabet symbols;
  collect_symbols(reference, symbols);
  return symbols.sorted();
}

void ReferenceReader::collect_symbols(const Reference& reference, Alphabet& symbols) const {
  if (reference.type == "set") fail_option(reference.field, say::kSetNeedsAlphabet());
  if (reference.operands.empty()) {
    Reading reading(symbols, Symbols::kOpen, conventions_);
    symbols = reading_option(reference.field, [&] {
      return topic_.formats.read(reference.source, reference.type, reading)->alphabet();
    });
    pass_on(doubtful_symbols(reference, symbols), reference.field);
  } else if (reference.op == Operator::kHomomorphism) {
    for (const auto& [symbol, image] : reference.images) collect_image_symbols(image, symbols);
  } else if (reference.op == Operator::kInverseHomomorphism) {
    for (const auto& [symbol, image] : reference.images) symbols.add(symbol);
  } else {
    const std::size_t first = reference.op == Operator::kSubstitution ? 1 : 0;
    for (const Reference& operand : std::span(reference.operands).subspan(first))
      collect_symbols(operand, symbols);
  }
}

LanguagePtr ReferenceReader::read(const Reference& reference, const Alphabet& alphabet,
                                  Budget& budget) const {
  if (reference.operands.empty()) {
    return reading_option(reference.field, [&] { return read_text(reference, alphabet); });
  }
  if (reference.op == Operator::kHomomorphism) return read_image(reference, alphabet, budget);
  if (reference.op == Operator::kInverseHomomorphism) return read_preimage(reference, alphabet, budget);
  if (reference.op == Operator::kSubstitution) return read_substitution(reference, alphabet, budget);
  LanguagePtr result = read(reference.operands.front(), alphabet, budget);
  if (takes_one_operand(reference.op)) return apply({reference.op, result, nullptr, alphabet.size()}, budget);
  for (const Reference& operand : std::span(reference.operands).subspan(1)) {
    result = apply({reference.op, result, read(operand, alphabet, budget), alphabet.size()}, budget);
  }
  return result;
}

LanguagePtr ReferenceReader::read_text(const Reference& reference, const Alphabet& alphabet) const {
  if (reference.type == "set") {
    std::vector<Diagnostic> notes;
    LanguagePtr set = read_set(reference.source.text, alphabet, conventions_, notes);
    pass_on(notes, reference.field);
    return set;
  }
  // Conventions bind only answers: a reference that declares its own is read as it says.
  Reading reading(alphabet, Symbols::kStated, conventions_);
  MachinePtr machine = topic_.formats.read(reference.source, reference.type, reading);
  if (!reading.foreign_symbols().empty()) {
    const Reading::ForeignSymbol& foreign = reading.foreign_symbols().front();
    fail(foreign.position,
         say::kReferenceSymbolForeign(reading.alphabet().name(foreign.symbol), alphabet.show_symbols()));
  }
  pass_on(reading.notes(), reference.field);
  return machine;
}

void ReferenceReader::pass_on(const std::vector<Diagnostic>& notes, const std::string& field) const {
  for (const Diagnostic& note : notes) warnings_.emplace_back(note).field = field;
}

LanguagePtr ReferenceReader::read_image(const Reference& reference, const Alphabet& alphabet,
                                        Budget& budget) const {
  Alphabet domain;
  std::vector<Word> images;
  for (const auto& [symbol, text] : reference.images) {
    domain.add(symbol);
    images.push_back(image_in(alphabet, reference, symbol));
  }
  if (domain.size() == 0) fail_option(reference.field, say::kHomomorphismWithoutMap());
  const LanguagePtr operand = read(reference.operands.front(), domain, budget);
  return reading_option(reference.field + ".map", [&] {
    return apply({Operator::kHomomorphism, operand, nullptr, alphabet.size(), images}, budget);
  });
}

Alphabet ReferenceReader::image_symbols_of(const Reference& inverse) const {
  Alphabet symbols;
  for (const std::string& symbol : inverse.symbols) symbols.add(symbol);
  if (symbols.size() > 0) return symbols;
  if (!contains_set(inverse)) collect_symbols(inverse.operands.front(), symbols);
  for (const auto& [symbol, image] : inverse.images) {
    if (!symbols.read(image)) collect_image_symbols(image, symbols);
  }
  return symbols.sorted();
}

LanguagePtr ReferenceReader::read_preimage(const Reference& reference, const Alphabet& alphabet,
                                           Budget& budget) const {
  if (reference.images.empty()) fail_option(reference.field, say::kHomomorphismWithoutMap());
  for (const auto& [symbol, image] : reference.images) {
    if (!alphabet.contains(symbol))
      fail_option(reference.field + ".map." + symbol,
                  say::kReferenceSymbolForeign(symbol, alphabet.show_symbols()));
  }
  const Alphabet target = image_symbols_of(reference);
  Operation operation{
      .op = Operator::kInverseHomomorphism, .symbols = alphabet.size(), .image_symbols = target.size()};
  for (const std::string& symbol : alphabet.names()) {
    if (!reference.images.contains(symbol))
      fail_option(reference.field + ".map", say::kSymbolWithoutImage(symbol));
    operation.images.push_back(image_in(target, reference, symbol));
  }
  operation.first = read(reference.operands.front(), target, budget);
  return apply(operation, budget);
}

LanguagePtr ReferenceReader::read_substitution(const Reference& reference, const Alphabet& alphabet,
                                               Budget& budget) const {
  if (reference.symbols.empty()) fail_option(reference.field, say::kSubstitutionWithoutMap());
  Operation operation{.op = Operator::kSubstitution,
                      .first = read(reference.operands.front(), Alphabet(reference.symbols), budget),
                      .symbols = alphabet.size()};
  for (const Reference& substitute : std::span(reference.operands).subspan(1))
    operation.substitutes.push_back(read(substitute, alphabet, budget));
  return reading_option(reference.field + ".map", [&] { return apply(operation, budget); });
}

LanguagePtr ReferenceReader::apply(const Operation& operation, Budget& budget) const {
  if (LanguagePtr result = topic_.construct(operation, budget)) return result;
  const auto has_empty_word = [&](const LanguagePtr& language) { return language->contains({}, budget); };
  if ((operation.op == Operator::kHomomorphism && std::ranges::any_of(operation.images, &Word::empty)) ||
      std::ranges::any_of(operation.substitutes, has_empty_word)) {
    fail({}, say::kErasingImage());
  }
  return composite_language(operation);
}

}  // namespace nerode
