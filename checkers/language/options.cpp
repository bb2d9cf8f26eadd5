#include "checkers/language/options.h"

#include "checkers/messages/catalogue.h"
#include "checkers/plugin/wire.h"

namespace nerode {
namespace {

Reference text(const std::string& parent, const std::string& key, const std::string& content) {
  return {.field = parent + '.' + key, .source = {.text = content}, .type = key};
}

Reference unary(Operator op, const std::string& field, const pb::Reference& operand) {
  return {.field = field, .operands = {reference_from(operand, field)}, .op = op};
}

Reference chain(Operator op, const std::string& field, const pb::References& list) {
  if (list.items_size() < 2) fail_option(field, say::kTooFewOperands());
  Reference result{.field = field, .op = op};
  for (const pb::Reference& item : list.items()) {
    result.operands.push_back(reference_from(item, element_of(field, result.operands.size())));
  }
  return result;
}

Reference image(const std::string& field, const pb::Homomorphism& homomorphism) {
  return {.field = field,
          .operands = {reference_from(homomorphism.of(), field + ".of")},
          .op = Operator::kHomomorphism,
          .images = {homomorphism.map().begin(), homomorphism.map().end()}};
}

Reference file(const std::string& field, const pb::File& content) {
  return {.field = field, .source = reading_option(field, [&] { return source_from(content); })};
}

}  // namespace

Reference reference_from(const pb::Reference& message, const std::string& field) {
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
      return image(field + ".homomorphism", message.homomorphism());
    case pb::Reference::FORM_NOT_SET:
      break;
  }
  fail_option(field, say::kReferenceEmpty());
}

void set_references(const pb::Reference& reference, const pb::Reference& given, LanguageOptions& options) {
  if (given.form_case() != pb::Reference::FORM_NOT_SET) options.given = reference_from(given, "given");
  const bool same = options.given && reference.form_case() == pb::Reference::FORM_NOT_SET;
  options.reference = same ? *options.given : reference_from(reference, "reference");
}

}  // namespace nerode
