#include "checkers/grading/options.h"

#include "checkers/grading/phrases.h"
#include "checkers/text/decode.h"
#include "checkers/text/strings.h"

// The recursion here follows the assignment's nesting, which the host limits.
namespace nerode {
namespace {

Reference text(const std::string& parent, const std::string& key, const std::string& content) {
  return {.field = parent + '.' + key, .source = {.text = content}, .type = key};
}

Reference file(const std::string& field, const pb::File& content) {
  return {.field = field, .source = reading_option(field, [&] { return source_from(content); })};
}

struct Translator {
  /// What the word `given` stands for.
  std::optional<Reference> given;

  [[nodiscard]] Reference unary(Operator op, const std::string& field, const pb::Reference& operand) const {
    return {.field = field, .operands = {translate(operand, field)}, .op = op};
  }

  [[nodiscard]] Reference chain(Operator op, const std::string& field, const pb::References& list) const {
    if (list.items_size() < 2) fail_option(field, say::kTooFewOperands());
    Reference result{.field = field, .op = op};
    for (const pb::Reference& item : list.items()) {
      result.operands.push_back(translate(item, element_of(field, result.operands.size())));
    }
    return result;
  }

  template <class Mapping>
  [[nodiscard]] Reference mapped(Operator op, const std::string& field, const Mapping& mapping) const {
    Reference result{.field = field,
                     .operands = {translate(mapping.of(), field + ".of")},
                     .op = op,
                     .images = {mapping.map().begin(), mapping.map().end()}};
    if constexpr (requires { mapping.alphabet(); })
      result.symbols = {mapping.alphabet().begin(), mapping.alphabet().end()};
    return result;
  }

  [[nodiscard]] Reference substituted(const std::string& field, const pb::Substitution& substitution) const {
    Reference result{.field = field,
                     .operands = {translate(substitution.of(), field + ".of")},
                     .op = Operator::kSubstitution};
    for (const auto& [symbol, substitute] : substitution.map()) result.symbols.push_back(symbol);
    std::ranges::sort(result.symbols);
    const std::string prefix = field + ".map.";
    for (const std::string& symbol : result.symbols)
      result.operands.push_back(translate(substitution.map().at(symbol), prefix + symbol));
    return result;
  }

  [[nodiscard]] Reference translate(const pb::Reference& message, const std::string& field) const {
    switch (message.form_case()) {
      case pb::Reference::kFile:
        return file(field + ".file", message.file());
      case pb::Reference::kRegex:
        return text(field, "regex", message.regex());
      case pb::Reference::kAutomaton:
        return text(field, "automaton", message.automaton());
      case pb::Reference::kGrammar:
        return text(field, "grammar", message.grammar());
      case pb::Reference::kSet:
        return text(field, "set", message.set());
      case pb::Reference::kUnion:
        return chain(Operator::kUnion, field + ".union", message.union_());
      case pb::Reference::kIntersection:
        return chain(Operator::kIntersection, field + ".intersection", message.intersection());
      case pb::Reference::kDifference:
        return chain(Operator::kDifference, field + ".difference", message.difference());
      case pb::Reference::kConcat:
        return chain(Operator::kConcat, field + ".concat", message.concat());
      case pb::Reference::kComplement:
        return unary(Operator::kComplement, field + ".complement", message.complement());
      case pb::Reference::kStar:
        return unary(Operator::kStar, field + ".star", message.star());
      case pb::Reference::kReverse:
        return unary(Operator::kReverse, field + ".reverse", message.reverse());
      case pb::Reference::kHomomorphism:
        return mapped(Operator::kHomomorphism, field + ".homomorphism", message.homomorphism());
      case pb::Reference::kInverseHomomorphism:
        return mapped(Operator::kInverseHomomorphism, field + ".inverse_homomorphism",
                      message.inverse_homomorphism());
      case pb::Reference::kSubstitution:
        return substituted(field + ".substitution", message.substitution());
      case pb::Reference::kGiven:
        if (!given || !message.given()) fail_option(field, say::kNothingGiven());
        return *given;
      case pb::Reference::FORM_NOT_SET:
        break;
    }
    fail_option(field, say::kReferenceEmpty());
  }
};

}  // namespace

Reference reference_from(const pb::Reference& message, const std::string& field) {
  return Translator().translate(message, field);
}

LanguageOptions language_options(const pb::LanguageOptions& options) {
  const pb::Examples& examples = options.examples();
  LanguageOptions result{
      .alphabet = {options.alphabet().begin(), options.alphabet().end()},
      .accepted_examples = {examples.accept().begin(), examples.accept().end()},
      .rejected_examples = {examples.reject().begin(), examples.reject().end()},
      .ignore_empty_word = options.ignore_empty_word(),
      .min_length = options.min_length(),
  };
  if (options.given().form_case() != pb::Reference::FORM_NOT_SET)
    result.given = reference_from(options.given(), "given");
  const bool same = result.given && options.reference().form_case() == pb::Reference::FORM_NOT_SET;
  result.reference =
      same ? *result.given : Translator{result.given}.translate(options.reference(), "reference");
  return result;
}

Source source_from(const pb::File& file) {
  return {decode_text(file.content()), extension_of(file.name())};
}

}  // namespace nerode
