// The list of kinds, and the way from their options to plain values.

#include <array>
#include <utility>

#include "checkers/plugin/plugin.h"
#include "checkers/support/index.h"
#include "checkers/text/unicode.h"
#include "plugins/relations/formats/catalogue.h"
#include "plugins/relations/options.pb.h"
#include "plugins/relations/questions/catalogue.h"
#include "plugins/relations/kinds/questions.h"

namespace nerode::relations {
namespace {

using Texts = google::protobuf::RepeatedPtrField<std::string>;

constexpr std::size_t kMostParts = 100;

constexpr std::array<std::string_view, 2> kCompositionValues{"left-first", "right-first"};
constexpr Convention<Composition> kComposition{
    {"composition", kCompositionValues, &say::kRelAboutComposition}};

/// A relation as the assignment writes it.
struct Stated {
  std::string field;
  std::string text;
};

Universe read_set(const Texts& entries, const std::string& field, const std::vector<Stated>& relations) {
  Universe set;
  for (int i = 0; i < entries.size(); ++i)
    reading_option(element_of(field, i), [&] { add_elements(entries[i], set); });
  if (entries.empty()) {
    for (const Stated& relation : relations)
      reading_option(relation.field, [&] { add_mentioned(relation.text, set); });
    set = sorted(set);
  }
  if (set.size() == 0) fail_option(field, say::kRelNeedsSet());
  return set;
}

GivenRelation read_stated(const Stated& stated, const Universe& set, Edges edges = Edges::kBothWays) {
  return reading_option(stated.field, [&] { return read_given(stated.text, set, edges); });
}

template <class Options>
Properties read_properties(const google::protobuf::RepeatedField<int>& values, Bearer bearer) {
  constexpr std::string_view kPrefix = "PROPERTY_";
  Properties properties;
  for (const int value : values) {
    const Property* property = &property_named(Options::Property_Name(value).substr(kPrefix.size()), bearer);
    if (!has(properties, property)) properties.push_back(property);
  }
  return properties;
}

template <class Options>
Wishes read_wishes(const Options& options, Bearer bearer) {
  return {read_properties<Options>(options.require().is(), bearer),
          read_properties<Options>(options.require().is_not(), bearer), options.allow_none()};
}

Properties named(std::initializer_list<std::string_view> keys, Bearer bearer) {
  Properties properties;
  for (const std::string_view key : keys) properties.push_back(&property_named(key, bearer));
  return properties;
}

std::vector<std::string> read_ask(const Texts& ask) {
  if (std::cmp_greater(ask.size(), kMostParts)) fail_option("ask", say::kRelTooManyParts(kMostParts));
  return {ask.begin(), ask.end()};
}

void refuse(bool is_set, const std::string& field, const std::string& other) {
  if (is_set) fail_option(field, say::kRelNotWith(field, other));
}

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

Grader prepare_relation(const options::Relation& options, Preparation& preparation) {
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

Subset read_subset(const Texts& entries, const Universe& set) {
  if (entries.empty()) return whole_set(set.size());
  const Universe listed = read_set(entries, "subset", {});
  Subset subset;
  reading_option("subset", [&] {
    for (Element element = 0; element < listed.size(); ++element)
      subset.set(set.element({.name = listed.name(element)}));
  });
  return subset;
}

Grader prepare_order(const options::Order& options, Preparation& preparation) {
  if (!options.has_relation() && !options.has_hasse()) fail_option("relation", say::kRelNoOrder());
  if (options.ask().empty()) fail_option("ask", say::kRelNothingAsked());
  const Stated stated =
      options.has_hasse() ? Stated{"hasse", options.hasse()} : Stated{"relation", options.relation()};
  Poset poset{.set = read_set(options.set(), "set", {stated}), .ask = read_ask(options.ask())};
  const GivenRelation given = read_stated(stated, poset.set, Edges::kAsWritten);
  const Relation loops = identity(poset.set.size());
  const bool is_strict = (given.relation & loops).count() == 0;
  poset.order = is_strict ? given.relation | loops : given.relation;
  if (options.has_hasse()) poset.order = transitive_closure(poset.order | loops);
  if (const auto flaw = flaw_in(poset.order, poset.set, property_named("partial-order", Bearer::kRelation))) {
    const Message complaint = say::kRelNotAnOrder(flaw->reason);
    fail_option(stated.field, options.has_hasse() ? complaint : complaint.followed_by(say::kRelUseHasse()));
  }
  if (options.has_relation()) poset.text = is_strict ? given.text + " ∪ {(x, x) : x ∈ A}" : given.text;
  poset.subset = read_subset(options.subset(), poset.set);
  return present(order_exercise(poset), preparation);
}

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

Grader prepare_isomorphism(const options::Isomorphism& options, Preparation& preparation) {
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

Kind relation_kind() {
  return make_kind({.name = "relation",
                    .summary = say::kRelAboutRelation(),
                    .example_problem = "id: closure\nkind: relation\nrelation: '{(a, b), (b, c)}'\n"
                                       "ask: [properties, transitive-closure]\n",
                    .example_answer = "properties: irreflexive, asymmetric, antisymmetric\n"
                                      "transitive-closure: {(a, b), (a, c), (b, c)}\n",
                    .gives_partial_credit = true,
                    .answer_form = "// A line for each part that is asked. A single part needs no name.\n"
                                   "properties: reflexive, not symmetric\n"
                                   "transitive-closure: {(x, y), (y, z), (x, z)}\n"
                                   "classes: {x, y}, {z}\n"},
                   prepare_relation);
}

Kind order_kind() {
  return make_kind({.name = "order",
                    .summary = say::kRelAboutOrder(),
                    .example_problem = "id: divisors\nkind: order\nset: [2, 3, 6, 12]\nrelation: divides\n"
                                       "ask: [hasse, minimal, least]\n",
                    .example_answer = "hasse: 2 < 6 < 12, 3 < 6\nminimal: 2, 3\nleast: none\n",
                    .gives_partial_credit = true,
                    .answer_form = "// A line for each part that is asked. A single part needs no name.\n"
                                   "hasse: x < y, x < z\nmaximal: y, z\ngreatest: none\n"},
                   prepare_order);
}

Kind isomorphism_kind() {
  return make_kind({.name = "isomorphism",
                    .summary = say::kRelAboutIsomorphism(),
                    .example_problem = "id: paths\nkind: isomorphism\nfrom: a - b - c\nto: 2 - 1 - 3\n",
                    .example_answer = "a -> 2\nb -> 1\nc -> 3\n",
                    .gives_partial_credit = true,
                    .answer_form = "// A map:\nx -> u\ny -> v\n"
                                   "// Or, if a map is given, its properties: injective, not surjective\n"},
                   prepare_isomorphism);
}

}  // namespace
}  // namespace nerode::relations

nerode::Plugin nerode::define_plugin() {
  using namespace relations;
  return {.rank = 50,
          .kinds = {relation_kind(), order_kind(), isomorphism_kind()},
          .conventions = {&kComposition}};
}
