#include "checkers/support/index.h"
#include "checkers/text/unicode.h"
#include "plugins/relations/formats/conventions.h"
#include "plugins/relations/kinds/kinds.h"
#include "plugins/relations/kinds/relation/options.pb.h"
#include "plugins/relations/kinds/relation/phrases.h"
#include "plugins/relations/kinds/relation/questions.h"
#include "plugins/relations/kinds/shared_options.h"

namespace nerode::relations::relation_kind {
namespace {

Exercise building(const options::Relation& options, Preparation& preparation) {
  refuse(options.has_relation(), "relation", "require");
  refuse(!options.relations().empty(), "relations", "require");
  refuse(!options.ask().empty(), "ask", "require");
  refuse(!options.among().empty(), "among", "require");
  const options::Relation::Require& require = options.require();
  const Universe set = read_set(options.set(), "set", {});
  const Wishes wishes = read_wishes(options, Bearer::kRelation);
  const Blueprint blueprint{wishes.demands(),
                            read_stated({"require.contains", require.contains()}, set).relation,
                            complement(read_stated({"require.avoids", require.avoids()}, set).relation),
                            require.min_pairs(), require.has_max_pairs() ? require.max_pairs() : SIZE_MAX};
  if (const auto pair = (blueprint.must - blueprint.may).first_pair())
    fail_option("require.avoids", say::kRelContainedAndAvoided(set.write(*pair)));
  return building_exercise(set, wishes, blueprint, preparation);
}

std::map<std::string, Stated> stated_relations(const options::Relation& options) {
  std::map<std::string, Stated> stated;
  for (const auto& [name, text] : options.relations()) stated[name] = {"relations." + name, text};
  for (const auto& [name, relation] : stated) {
    const std::vector<Token> tokens = tokenize(name);
    if (tokens.size() != 2 || !tokens[0].is(name) || !is_letter(name) || name == "A")
      fail_option(relation.field, say::kRelBadName(name));
  }
  refuse(options.has_relation() && !stated.empty(), "relation", "relations");
  if (options.has_relation()) stated["R"] = {"relation", options.relation()};
  if (stated.empty()) fail_option("relation", say::kRelNoRelation());
  return stated;
}

Grader prepare(const options::Relation& options, Preparation& preparation) {
  if (options.has_require()) return present(building(options, preparation), preparation);
  refuse(options.allow_none(), "allow_none", "relation");
  const std::map<std::string, Stated> stated = stated_relations(options);
  std::vector<Stated> texts;
  texts.reserve(stated.size());
  for (const auto& [name, relation] : stated) texts.push_back(relation);
  Calculation calculation{.set = read_set(options.set(), "set", texts),
                          .composition = preparation.settings.conventions.get(kComposition),
                          .ask = read_ask(options.ask()),
                          .among = read_properties<options::Relation>(options.among(), Bearer::kRelation)};
  for (const auto& [name, relation] : stated)
    calculation.relations[name] = read_stated(relation, calculation.set);
  if (calculation.ask.empty()) calculation.ask = {"properties"};
  if (calculation.among.empty()) {
    calculation.among = named({"reflexive", "irreflexive", "symmetric", "asymmetric", "antisymmetric",
                               "connex", "semiconnex", "transitive"},
                              Bearer::kRelation);
  }
  return present(calculation_exercise(calculation), preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "relation",
                    .summary = say::kRelAboutRelation(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "// A line for each part that is asked. A single part needs no name.\n"
                                   "properties: reflexive, not symmetric\n"
                                   "transitive-closure: {(x, y), (y, z), (x, z)}\n"
                                   "classes: {x, y}, {z}\n"},
                   prepare);
}

}  // namespace nerode::relations::relation_kind
