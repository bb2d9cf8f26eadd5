#include <array>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/relations/kinds/phrases.h"
#include "plugins/relations/kinds/relation/phrases.h"
#include "plugins/relations/kinds/relation/questions.h"

namespace nerode::relations {
namespace {

using Operation = Expression::Operation;

enum class Wanted { kPairs, kProperties, kClasses, kRepresentatives };

struct Heading {
  Wanted wanted;
  std::string_view names;
};

constexpr std::array kHeadings{
    Heading{Wanted::kPairs, "pairs|paare"},
    Heading{Wanted::kProperties, "properties|eigenschaften"},
    Heading{Wanted::kClasses,
            "classes|equivalence classes|partition|quotient|klassen|äquivalenzklassen|zerlegung|faktormenge"},
    Heading{Wanted::kRepresentatives, "representatives|repräsentanten|repräsentantensystem|vertreter"},
};

struct Question {
  Wanted wanted = Wanted::kPairs;
  Expression expression;
  /// Whether it says which relation it is about.
  bool names_relation = true;
};

/// What all parts of a problem share.
struct Givens {
  Universe set;
  NamedRelations relations;
  std::optional<Composition> composition;

  [[nodiscard]] Question question(Tokens tokens) const {
    take_name(tokens, "the|die|der");
    // `A/R`.
    if (tokens.size() > 2 && tokens[1].is("/"))
      return {Wanted::kClasses, parse_expression(tokens.subspan(2), relations, composition)};
    const Heading* heading = take_entry(tokens, kHeadings);
    if (heading != nullptr) take_name(tokens, "of|von|of the|der");
    return {heading != nullptr ? heading->wanted : Wanted::kPairs,
            parse_expression(tokens, relations, composition), !tokens.empty()};
  }

  [[nodiscard]] Relation value(const Expression& expression) const { return evaluate(expression, relations); }
};

using Shared = std::shared_ptr<const Givens>;

/// What a closure adds pairs for.
Properties closed_under(Operation closure) {
  const auto of = [](Axiom axiom) { return &property_of(axiom, Bearer::kRelation); };
  if (closure == Operation::kReflexiveClosure) return {of(Axiom::kReflexive)};
  if (closure == Operation::kSymmetricClosure) return {of(Axiom::kSymmetric)};
  if (closure == Operation::kTransitiveClosure) return {of(Axiom::kTransitive)};
  if (closure == Operation::kEquivalenceClosure)
    return {of(Axiom::kReflexive), of(Axiom::kSymmetric), of(Axiom::kTransitive)};
  return {of(Axiom::kReflexive), of(Axiom::kTransitive)};
}

Message why_in_closure(const Givens& givens, const Expression& closure, const Relation& answer, Pair pair) {
  const Expression& base = closure.operands[0];
  if (answer.has(pair)) return say::kRelClosureIsLeast(base.text());
  if (givens.value(base).has(pair)) return say::kRelClosureContains(base.text());
  for (const Property* property : closed_under(closure.operation)) {
    if (const auto flaw = flaw_in(answer, givens.set, *property))
      return say::kRelAnswerIsNot(property->predicate(false), flaw->reason);
  }
  return say::kRelClosureContains(base.text());
}

Message why_in_product(const Givens& givens, const Expression& first, const Expression& second, Pair pair) {
  const Universe& set = givens.set;
  const std::optional<Element> middle =
      first_member(givens.value(first).row(pair.from) & converse(givens.value(second)).row(pair.to));
  if (!middle) return say::kRelNoMiddle(set.name(pair.from), first.text(), set.name(pair.to), second.text());
  return say::kRelMiddle(set.write(Pair{pair.from, *middle}), first.text(), set.write(Pair{*middle, pair.to}),
                         second.text());
}

Message why(const Givens& givens, const Expression& expression, const Relation& answer, Pair pair) {
  const std::vector<Expression>& operands = expression.operands;
  if (expression.is_closure()) return why_in_closure(givens, expression, answer, pair);
  if (expression.operation == Operation::kProduct)
    return why_in_product(givens, operands[0], operands[1], pair);
  if (expression.operation == Operation::kPower && expression.exponent > 1) {
    const Expression lower{Operation::kPower, operands, "", expression.exponent - 1};
    return why_in_product(givens, lower.exponent == 1 ? operands[0] : lower, operands[0], pair);
  }
  if (expression.operation == Operation::kPower) return say::kRelZerothPower();
  if (expression.operation == Operation::kConverse) std::swap(pair.from, pair.to);
  Message facts;
  for (const Expression& operand : operands) {
    const auto& phrase = givens.value(operand).has(pair) ? say::kRelPairIsIn : say::kRelPairIsNotIn;
    const Message fact = phrase(givens.set.write(pair), operand.text());
    facts = facts.empty() ? fact : facts.followed_by(fact);
  }
  return facts;
}

Finding judge_pairs(const Givens& givens, const Expression& expression, Tokens tokens) {
  // A closure may be given as `R ∪ {…}`.
  const Tokens value = without_name(tokens);
  const bool adds = expression.is_closure() && value.size() > 2 && value[1].is("∪") &&
                    value[0].is(expression.operands[0].name);
  WrittenRelation answer = read_relation(adds ? value.subspan(2) : tokens, givens.set);
  if (adds) answer.relation = answer.relation | givens.value(expression.operands[0]);
  Finding finding = compare_pairs(answer, givens.value(expression), givens.set,
                                  [&](Pair pair) { return why(givens, expression, answer.relation, pair); });
  if (finding.credit < 1 && expression.operation == Operation::kProduct) {
    const Expression swapped{Operation::kProduct, {expression.operands[1], expression.operands[0]}};
    if (givens.value(swapped) == answer.relation)
      finding.hint(say::kRelOtherOrder(expression.operands[0].text()));
  }
  return finding;
}

/// The pairs that a closure gains, one property and one length of path at a time.
Table closure_steps(const Givens& givens, const Expression& closure) {
  Relation reached = givens.value(closure.operands[0]);
  Table table{.rows = {{{closure.operands[0].text()}, {givens.set.write(reached)}}}};
  const auto gain = [&](const Message& cause, const Relation& more) {
    const Relation added = more - reached;
    if (added.count() > 0) table.rows.push_back({{cause}, {givens.set.write(added)}});
    reached = reached | more;
    return added.count() > 0;
  };
  for (const Property* property : closed_under(closure.operation)) {
    if (property->axioms[0] == Axiom::kReflexive) gain(property->predicate(), identity(reached.size()));
    if (property->axioms[0] == Axiom::kSymmetric) gain(property->predicate(), converse(reached));
    if (property->axioms[0] != Axiom::kTransitive) continue;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): `gain` changes `reached`.
    const Relation step = reached;
    std::uint32_t length = 2;
    while (gain(say::kRelPathsOfLength(length), product(reached, step))) ++length;
  }
  return table;
}

Solution solve_pairs(const Givens& givens, const Expression& expression) {
  const Relation value = givens.value(expression);
  Solution solution{givens.set.write(value)};
  if (expression.is_closure())
    solution.steps.push_back(captioned(say::kRelClosureSteps(), {closure_steps(givens, expression)}));
  if (expression.operation == Operation::kProduct && value.count() <= kMostElements) {
    Table table;
    for (const Pair pair : value.pairs())
      table.rows.push_back({{givens.set.write(pair)}, {why(givens, expression, value, pair)}});
    solution.steps.push_back(captioned(say::kRelProductSteps(), {table}));
  }
  return solution;
}

Message question_for(const Expression& expression) {
  const std::vector<Expression>& operands = expression.operands;
  if (expression.operation == Operation::kProduct)
    return say::kRelAskProduct(operands[0].text(), operands[1].text());
  if (expression.operation == Operation::kConverse) return say::kRelAskConverse(operands[0].text());
  if (!expression.is_closure()) return say::kRelAskPairs(expression.text());
  std::vector<Message> names;
  for (const Property* property : closed_under(expression.operation)) names.push_back(property->predicate());
  return say::kRelAskClosure(operands[0].text(), listed(names));
}

Finding judge_classes(const Universe& set, const Relation& equivalence, Tokens tokens) {
  Finding finding;
  const auto refuted = [&](Position position, const Message& mistake, const std::string& witness,
                           bool belongs) {
    finding.refute(position, mistake, witness, belongs);
    return finding;
  };
  Subset covered;
  for (const std::vector<Mention>& block : read_blocks(tokens, set)) {
    if (block.empty()) return refuted({}, say::kRelEmptyClass(), "∅", false);
    const auto [first, place] = block.front();
    for (const auto [element, position] : block) {
      if (!equivalence.has(first, element))
        return refuted(position, say::kRelNotTogether(set.name(first), set.name(element)),
                       set.write(Pair{first, element}), false);
    }
    if (const auto lacking = first_member(equivalence.row(first) & ~subset_of(block)))
      return refuted(place, say::kRelTogether(set.name(first), set.name(*lacking)),
                     set.write(Pair{first, *lacking}), true);
    covered |= subset_of(block);
  }
  if (const auto lacking = first_member(whole_set(set.size()) & ~covered))
    return refuted({}, say::kRelInNoClass(set.name(*lacking)), set.name(*lacking), true);
  return finding;
}

Finding judge_representatives(const Universe& set, const Relation& equivalence, Tokens tokens) {
  Finding finding;
  Subset chosen;
  Subset covered;
  const std::vector<std::vector<Mention>> readings = read_elements(tokens, set);
  for (const auto [element, position] : readings.front()) {
    if (const auto rival = first_member(equivalence.row(element) & chosen); rival && *rival != element) {
      finding.refute(position, say::kRelTogether(set.name(*rival), set.name(element)),
                     set.write(Pair{*rival, element}), true);
      return finding;
    }
    chosen.set(element);
    covered |= equivalence.row(element);
  }
  if (const auto lacking = first_member(whole_set(set.size()) & ~covered))
    finding.refute({}, say::kRelNotRepresented(set.name(*lacking)), set.name(*lacking), true);
  return finding;
}

Part class_part(const Shared& givens, const std::string& label, const Question& question) {
  const std::string subject = question.expression.text();
  const Relation equivalence = givens->value(question.expression);
  if (const auto flaw = flaw_in(equivalence, givens->set, property_named("equivalence", Bearer::kRelation)))
    fail({}, say::kRelNoClasses(subject, flaw->reason));
  const bool wants_all = question.wanted == Wanted::kClasses;
  const auto judge = wants_all ? judge_classes : judge_representatives;
  const auto solve = [=] {
    std::vector<std::string> entries;
    for (const Subset& one : classes_of(equivalence))
      entries.push_back(wants_all ? givens->set.write(one) : givens->set.name(*first_member(one)));
    return Solution{'{' + join(entries, ", ") + '}'};
  };
  return {label, wants_all ? say::kRelAskClasses(subject) : say::kRelAskRepresentatives(subject),
          [=](Tokens tokens) { return judge(givens->set, equivalence, tokens); }, solve};
}

Part part_for(const Shared& givens, const std::string& label, const Question& question,
              const Properties& among) {
  const Expression& expression = question.expression;
  if (question.wanted == Wanted::kPairs) {
    return {label, question_for(expression),
            [=](Tokens tokens) { return judge_pairs(*givens, expression, tokens); },
            [=] { return solve_pairs(*givens, expression); }};
  }
  if (question.wanted != Wanted::kProperties) return class_part(givens, label, question);
  const auto inspect = [givens, relation = givens->value(expression)](const Property& property) {
    return flaw_in(relation, givens->set, property);
  };
  return naming_part(label, expression.text(), among, Bearer::kRelation, inspect);
}

bool same(const Question& one, const Question& other) {
  return one.wanted == other.wanted && one.expression.text() == other.expression.text();
}

std::optional<std::size_t> part_meant(const Givens& givens, const std::vector<Question>& questions,
                                      Tokens heading) {
  std::optional<Question> meant;
  const auto exact = only_part(questions.size(), [&](std::size_t part) {
    if (!meant) meant = givens.question(heading);
    return same(*meant, questions[part]);
  });
  if (exact || !meant) return exact;
  // `classes` alone will do for those of any relation, and `S` alone for the properties of S.
  return only_part(questions.size(), [&](std::size_t part) {
    const Question& asked = questions[part];
    if (!meant->names_relation) return asked.wanted == meant->wanted;
    return meant->wanted == Wanted::kPairs && asked.wanted == Wanted::kProperties &&
           asked.expression.text() == meant->expression.text();
  });
}

}  // namespace

Exercise calculation_exercise(const Calculation& calculation) {
  const Universe& set = calculation.set;
  const auto givens = std::make_shared<Givens>(Givens{set, {}, calculation.composition});
  Exercise exercise{.statement = {captioned(say::kRelTheSet("A", set.write(whole_set(set.size()))))}};
  for (const auto& [name, given] : calculation.relations) {
    givens->relations.emplace(name, given.relation);
    exercise.statement.push_back(
        captioned(say::kRelTheRelation(name, given.text, "A"),
                  blocks_of(given.is_rule ? std::nullopt : graph_of(given.relation, set))));
  }
  std::vector<Question> questions;
  for (const std::string& label : calculation.ask) {
    reading_option(element_of("ask", questions.size()), [&] {
      const std::vector<Token> tokens = tokenize(label);
      if (lines_of(tokens).size() != 1) fail({}, say::kRelNotOneQuestion());
      const Question question = givens->question(lines_of(tokens).front());
      if (std::ranges::any_of(questions, std::bind_front(same, question)))
        fail({}, say::kRelAskedTwice(label));
      questions.push_back(question);
      exercise.parts.push_back(part_for(givens, std::string(trim(label)), question, calculation.among));
    });
  }
  if (std::ranges::count(questions, Wanted::kProperties, &Question::wanted) > 0)
    exercise.statement.push_back(definitions_of(calculation.among, Bearer::kRelation));
  exercise.outline.part_meant = [=](Tokens heading) { return part_meant(*givens, questions, heading); };
  exercise.outline.starts_content = [givens](Tokens tokens) {
    return givens->set.find(tokens[0].text) || starts_assertion(tokens, Bearer::kRelation);
  };
  return exercise;
}

}  // namespace nerode::relations
