#include "checkers/support/index.h"
#include "plugins/relations/kinds/isomorphism/map_questions.h"
#include "plugins/relations/kinds/isomorphism/options.pb.h"
#include "plugins/relations/kinds/isomorphism/phrases.h"
#include "plugins/relations/kinds/kinds.h"
#include "plugins/relations/kinds/shared_options.h"

namespace nerode::relations::isomorphism_kind {
namespace {

Structure read_structure(const options::Isomorphism::Structure& options, const std::string& field,
                         bool undirected) {
  const Stated stated = options.has_text() ? Stated{field + ".text", options.text()}
                                           : Stated{field + ".relation", options.relation()};
  Structure structure{read_set(options.set(), field + ".set", {stated})};
  GivenRelation& given = structure.given;
  given = read_stated(stated, structure.set);
  if (undirected && given.relation != converse(given.relation)) {
    given = {given.relation | converse(given.relation)};
    given.text = structure.set.write(given.relation);
  }
  if (!options.has_text() && !options.has_relation()) given.text.clear();
  return structure;
}

Grader prepare(const options::Isomorphism& options, Preparation& preparation) {
  MapSetting setting{read_structure(options.from(), "from", options.undirected()),
                     read_structure(options.to(), "to", options.undirected())};
  const auto is_symmetric = [](const Relation& relation) { return relation == converse(relation); };
  setting.undirected = is_symmetric(setting.from.given.relation) && is_symmetric(setting.to.given.relation);
  const bool are_bare = setting.from.given.text.empty() && setting.to.given.text.empty();
  // Beside a relation, a bare set has the empty one.
  for (Structure* structure : {&setting.from, &setting.to}) {
    if (!are_bare && structure->given.text.empty()) structure->given.text = "{}";
  }
  if (options.has_map()) {
    refuse(options.allow_none(), "allow_none", "map");
    Properties among = read_properties<options::Isomorphism>(options.among(), Bearer::kMap);
    if (among.empty()) {
      among = named({"injective", "surjective"}, Bearer::kMap);
      if (!are_bare) append(among, named({"homomorphism", "isomorphism"}, Bearer::kMap));
    }
    return present(map_naming_exercise(setting, options.map(), among), preparation);
  }
  refuse(!options.among().empty(), "among", "require");
  Wishes wishes = read_wishes(options, Bearer::kMap);
  if (wishes.all().empty()) wishes.is = named({are_bare ? "bijective" : "isomorphism"}, Bearer::kMap);
  return present(map_finding_exercise(setting, wishes, preparation), preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "isomorphism",
                    .summary = say::kRelAboutIsomorphism(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "// A map:\nx -> u\ny -> v\n"
                                   "// Or, if a map is given, its properties: injective, not surjective\n"},
                   prepare);
}

}  // namespace nerode::relations::isomorphism_kind
