#include "plugins/relations/kinds/qualities.h"

#include <array>
#include <cmath>

#include "checkers/support/index.h"
#include "plugins/relations/kinds/phrases.h"
#include "plugins/relations/theory/budgets.h"

namespace nerode::relations {
namespace {

Message reason_for(const Breach& breach, const Evidence& evidence, const Universe& set) {
  if (breach.axiom == Axiom::kLeftTotal) return say::kRelNoPairFrom(set.name(breach.x));
  if (breach.axiom == Axiom::kSurjective) return say::kRelNoPairTo(set.name(breach.x));
  const std::string present = set.write(evidence.present);
  const std::string absent = set.write(evidence.absent);
  if (present.empty()) return say::kRelLacks(absent);
  return absent.empty() ? say::kRelHas(present) : say::kRelHasButLacks(present, absent);
}

/// What the answer says, each property once. Naming one that joins others asserts those too.
std::vector<Assertion> settled(const std::vector<Assertion>& written, const Properties& among) {
  std::vector<Assertion> said;
  const auto find = [&](const Property* property) {
    return std::ranges::find(said, property, &Assertion::property);
  };
  for (const Assertion& assertion : written) {
    const Property& property = *assertion.property;
    if (find(&property) == said.end()) said.push_back(assertion);
    if (find(&property)->holds != assertion.holds)
      fail(assertion.position, say::kRelSaidBothWays(property.predicate(), property.predicate(false)));
  }
  for (const Property* property : among) {
    if (find(property) != said.end()) continue;
    const auto implying = std::ranges::find_if(written, [&](const Assertion& assertion) {
      const auto is_part = [&](Axiom axiom) { return has(assertion.property->axioms, axiom); };
      return assertion.holds && std::ranges::all_of(property->axioms, is_part);
    });
    const bool is_implied = implying != written.end();
    said.push_back({property, is_implied, is_implied ? implying->position : Position()});
  }
  return said;
}

Finding judge_names(Tokens tokens, const std::string& subject, const Properties& among, Bearer bearer,
                    const Inspector& inspect) {
  const std::vector<Assertion> said = settled(read_assertions(tokens, bearer), among);
  Finding finding;
  std::size_t mistakes = 0;
  // Those that are rightly denied, and rightly asserted.
  std::array<double, 2> right{};
  for (const auto& [property, holds, position] : said) {
    const std::optional<Flaw> flaw = inspect(*property);
    if (holds == !flaw) {
      right[holds ? 1 : 0] += has(among, property) ? 1 : 0;
      continue;
    }
    ++mistakes;
    const std::string key(property->key());
    if (flaw) {
      finding.refute(position, say::kRelIsNot(subject, property->predicate(false), flaw->reason),
                     key + ": " + flaw->witness, false);
      continue;
    }
    const auto& phrase = position.line == 0 ? say::kRelLeftOut : say::kRelDenied;
    finding.refute(position, phrase(subject, property->predicate()), key, true);
    if (!property->definition.empty()) finding.hint(say::kRelNothingBreaks(property->definition));
  }
  // Neither naming none nor naming all earns anything.
  const auto overlap = [&](double count) { return count / (count + static_cast<double>(mistakes)); };
  finding.credit = mistakes == 0 ? 1 : std::sqrt(overlap(right[0]) * overlap(right[1]));
  return finding;
}

Solution name_properties(const Properties& among, const Inspector& inspect) {
  Solution solution;
  Table table;
  for (const Property* property : among) {
    const std::optional<Flaw> flaw = inspect(*property);
    solution.text +=
        (solution.text.empty() ? "" : "\n") + std::string(property->key()) + (flaw ? ": no" : ": yes");
    table.rows.push_back({{property->predicate(!flaw)}, {flaw ? flaw->reason : Message()}});
  }
  solution.steps.push_back(captioned(say::kRelPropertySteps(), {table}));
  return solution;
}

void warn_if_impossible(const Search& search, std::uint64_t units, Preparation& preparation) {
  const auto found = within_budget(units, search);
  if (found && *found) return;
  preparation.warnings.push_back(
      warning_at({}, found ? say::kRelImpossible() : say::kRelPerhapsImpossible()));
  preparation.warnings.back().field = "require";
}

}  // namespace

Message listed(const std::vector<Message>& items) {
  Message list;
  for (const Message& item : items) list = list.empty() ? item : say::kRelListGoesOn(list, item);
  return list;
}

std::optional<Flaw> flaw_in(const Relation& relation, const Universe& set, const Property& property) {
  const std::optional<Breach> breach = find_breach(relation, property.axioms);
  if (!breach) return std::nullopt;
  const Evidence evidence = *evidence_of(*breach, set.size());
  Flaw flaw{reason_for(*breach, evidence, set), set.name(breach->x), evidence.present};
  if (breach->axiom != Axiom::kLeftTotal && breach->axiom != Axiom::kSurjective) {
    append(flaw.pairs, evidence.absent);
    flaw.witness = set.write(flaw.pairs);
  }
  if (property.axioms.size() > 1)
    flaw.reason = say::kRelAndSo(flaw.reason, property_of(breach->axiom, Bearer::kRelation).predicate(false));
  return flaw;
}

Part naming_part(std::string label, const std::string& subject, const Properties& among, Bearer bearer,
                 const Inspector& inspect) {
  std::vector<Message> names;
  std::string blank;
  for (const Property* property : among) {
    names.push_back(property->predicate());
    blank = "// " + (blank.empty() ? "" : blank.substr(3) + ", ") + std::string(property->key());
  }
  return {std::move(label), say::kRelAskProperties(subject, listed(names)),
          [=](Tokens tokens) { return judge_names(tokens, subject, among, bearer, inspect); },
          [=] { return name_properties(among, inspect); }, blank};
}

Diagnostic definitions_of(const Properties& properties, Bearer bearer) {
  Properties defined;
  for (const Property* property : properties) {
    defined.push_back(property);
    for (const Axiom axiom : property->axioms) defined.push_back(&property_of(axiom, bearer));
  }
  sort_unique(defined);
  Table table;
  for (const Property* property : defined) {
    std::vector<Message> parts;
    for (const Axiom axiom : property->axioms) {
      // To reflect is defined together with to preserve.
      if (axiom == Axiom::kReflects) parts.pop_back();
      parts.push_back(property_of(axiom, bearer).predicate());
    }
    table.rows.push_back(
        {{property->predicate()}, {property->definition.empty() ? listed(parts) : property->definition}});
  }
  return captioned(say::kRelDefinitions(), {table});
}

Demands Wishes::demands() const {
  Demands demands;
  for (const Property* property : is) append(demands.holding, property->axioms);
  sort_unique(demands.holding);
  for (const Property* property : is_not) demands.failing.push_back(property->axioms);
  return demands;
}

Properties Wishes::all() const {
  Properties both = is;
  append(both, is_not);
  return both;
}

std::vector<Message> Wishes::predicates() const {
  std::vector<Message> predicates;
  predicates.reserve(is.size() + is_not.size());
  for (const Property* property : is) predicates.push_back(property->predicate());
  for (const Property* property : is_not) predicates.push_back(property->predicate(false));
  return predicates;
}

std::size_t check_wishes(const Wishes& wishes, const Inspector& inspect, Finding& finding) {
  std::size_t unmet = 0;
  for (const Property* property : wishes.is) {
    const std::optional<Flaw> flaw = inspect(*property);
    if (!flaw) continue;
    ++unmet;
    finding.refute({}, say::kRelAnswerIsNot(property->predicate(false), flaw->reason),
                   std::string(property->key()) + ": " + flaw->witness, true);
    mark(finding.drawing, flaw->pairs);
  }
  for (const Property* property : wishes.is_not) {
    if (inspect(*property)) continue;
    ++unmet;
    finding.refute({}, say::kRelAnswerIs(property->predicate()), std::string(property->key()), false);
    if (!property->definition.empty()) finding.hint(say::kRelNothingBreaks(property->definition));
  }
  return unmet;
}

Part example_part(Part part, const Wishes& wishes, const Search& search, Preparation& preparation) {
  const std::uint64_t units = scaled(kExampleSearchBudget, preparation.settings.effort);
  if (preparation.validating) {
    // Where `none` is allowed, the search only has to end.
    const auto ends = [&](Budget& budget) { return std::optional(search(budget).value_or(Solution())); };
    warn_if_impossible(wishes.allow_none ? Search(ends) : search, units, preparation);
  }
  if (wishes.allow_none) part.question = part.question.followed_by(say::kRelOrNone());
  part.solve = [search, units] {
    Budget budget(units);
    return search(budget).value_or(Solution{"none"});
  };
  part.judge = [search, units, judge = std::move(part.judge)](Tokens tokens) {
    if (!says_none(tokens) || name_length(tokens, "empty|leer|leere") > 0) return judge(tokens);
    Finding finding;
    Budget budget(units);
    const std::optional<Solution> example = search(budget);
    if (!example) return finding;
    // The example would be the solution, so it is checked here and not shown.
    if (judge(tokenize(example->text)).credit < 1) throw std::logic_error("an example does not replay");
    finding.refute(tokens[0].position, say::kRelThereIsOne(), "", true);
    return finding;
  };
  return part;
}

double share_met(std::size_t unmet, std::size_t requirements) {
  return unmet == 0 ? 1 : 1 - static_cast<double>(unmet) / static_cast<double>(requirements);
}

Outline outline_of_one(std::vector<Universe> sets, Bearer bearer) {
  return {.part_meant = [](Tokens) { return std::nullopt; },
          .starts_content =
              [sets = std::move(sets), bearer](Tokens tokens) {
                const auto has_it = [&](const Universe& set) { return set.find(tokens[0].text).has_value(); };
                return std::ranges::any_of(sets, has_it) || starts_assertion(tokens, bearer);
              }};
}

}  // namespace nerode::relations
