#include "checkers/support/index.h"
#include "plugins/relations/kinds/phrases.h"
#include "plugins/relations/kinds/relation/phrases.h"
#include "plugins/relations/kinds/relation/questions.h"

namespace nerode::relations {
namespace {

/// Those beyond the properties.
std::vector<Message> further_requirements(const Blueprint& blueprint, const Universe& set) {
  std::vector<Message> requirements;
  const Relation barred = complement(blueprint.may);
  if (blueprint.must.count() > 0)
    requirements.push_back(say::kRelContaining(set.write(blueprint.must.pairs())));
  if (barred.count() > 0) requirements.push_back(say::kRelAvoiding(set.write(barred.pairs())));
  if (blueprint.min_pairs > 0) requirements.push_back(say::kRelAtLeastPairs(blueprint.min_pairs));
  if (blueprint.max_pairs < SIZE_MAX) requirements.push_back(say::kRelAtMostPairs(blueprint.max_pairs));
  return requirements;
}

Finding judge_built(const Universe& set, const Wishes& wishes, const Blueprint& blueprint, Tokens tokens) {
  const WrittenRelation answer = read_relation(tokens, set);
  const Relation& relation = answer.relation;
  Finding finding =
      compare_pairs(answer, (relation | blueprint.must) & blueprint.may, set, [](Pair) { return Message(); });
  const std::size_t count = relation.count();
  if (count < blueprint.min_pairs)
    finding.refute({}, say::kRelTooSmall(count, blueprint.min_pairs), "", true);
  if (count > blueprint.max_pairs)
    finding.refute({}, say::kRelTooLarge(count, blueprint.max_pairs), "", true);
  std::size_t unmet = finding.messages.size();
  unmet += check_wishes(
      wishes, [&](const Property& property) { return flaw_in(relation, set, property); }, finding);
  finding.credit = share_met(unmet, wishes.all().size() + further_requirements(blueprint, set).size());
  // These two have most properties, whatever the problem.
  if (unmet > 0 && (count == 0 || count == std::size_t{set.size()} * set.size())) finding.credit = 0;
  return finding;
}

}  // namespace

Exercise building_exercise(const Universe& set, const Wishes& wishes, const Blueprint& blueprint,
                           Preparation& preparation) {
  Exercise exercise{.statement = {captioned(say::kRelTheSet("A", set.write(whole_set(set.size()))))},
                    .outline = outline_of_one({set}, Bearer::kRelation)};
  if (!wishes.all().empty()) exercise.statement.push_back(definitions_of(wishes.all(), Bearer::kRelation));
  std::vector<Message> requirements = wishes.predicates();
  append(requirements, further_requirements(blueprint, set));
  if (requirements.empty()) fail_option("require", say::kRelNothingRequired());
  const Search search = [set, blueprint](Budget& budget) -> std::optional<Solution> {
    const std::optional<Relation> found = construct(blueprint, budget);
    if (!found) return std::nullopt;
    return Solution{set.write(*found), {captioned(say::kRelOneExample(), blocks_of(graph_of(*found, set)))}};
  };
  const Part part{"R", say::kRelAskRelation(listed(requirements)),
                  [=](Tokens tokens) { return judge_built(set, wishes, blueprint, tokens); }};
  exercise.parts.push_back(example_part(part, wishes, search, preparation));
  return exercise;
}

}  // namespace nerode::relations
