#include "plugins/relations/kinds/isomorphism/map_questions.h"

#include "checkers/support/index.h"
#include "plugins/relations/kinds/isomorphism/phrases.h"
#include "plugins/relations/kinds/phrases.h"
#include "plugins/relations/theory/maps.h"

namespace nerode::relations {
namespace {

std::optional<Flaw> flaw_in_map(const MapSetting& setting, const Map& map, const Property& property) {
  const auto breach =
      find_breach(map, setting.from.given.relation, setting.to.given.relation, property.axioms);
  if (!breach) return std::nullopt;
  const Universe& from = setting.from.set;
  const Universe& to = setting.to.set;
  const auto [axiom, x, y, z] = *breach;
  const auto arrow = [&](Element element) { return Pair{element, from.size() + map[element]}; };
  if (axiom == Axiom::kSurjective)
    return Flaw{say::kRelNotHit(to.name(x)), to.name(x), {{from.size() + x, from.size() + x}}};
  if (axiom == Axiom::kInjective) {
    return Flaw{say::kRelSameImage(from.name(y), from.name(z), to.name(x)),
                from.write(Pair{y, z}),
                {arrow(y), arrow(z)}};
  }
  const auto& phrase = axiom == Axiom::kPreserves ? say::kRelNotPreserved : say::kRelNotReflected;
  return Flaw{phrase(from.write(Pair{x, y}), to.write(Pair{map[x], map[y]})),
              from.write(Pair{x, y}),
              {arrow(x), arrow(y)}};
}

/// The elements of both sets, with an arrow from each of the first to its image.
std::optional<Graph> graph_of_map(const MapSetting& setting, const Map& map) {
  std::optional<Graph> graph = graph_of(Relation(setting.from.set.size()), setting.from.set);
  const std::optional<Graph> images = graph_of(Relation(setting.to.set.size()), setting.to.set);
  if (!graph || !images) return std::nullopt;
  append(graph->nodes, images->nodes);
  for (Element element = 0; element < map.size(); ++element)
    graph->edges.push_back({element, count_of(map) + map[element]});
  return graph;
}

std::string write_map(const MapSetting& setting, const Map& map, const std::string& separator) {
  std::string text;
  for (Element element = 0; element < map.size(); ++element) {
    text += element > 0 ? separator : "";
    text += setting.from.set.name(element) + " -> " + setting.to.set.name(map[element]);
  }
  return text;
}

/// Nothing if the pairs are no function, and then the finding says why.
std::optional<Map> read_map(const MapSetting& setting, Tokens tokens, Finding& finding) {
  const Universe& from = setting.from.set;
  const Universe& to = setting.to.set;
  Map map(from.size());
  Subset mapped;
  for (const WrittenPair& pair : read_images(tokens, from, to)) {
    const Element element = from.element(pair.from);
    const Element image = to.element(pair.to);
    if (mapped[element] && map[element] != image) {
      finding.refute(pair.from.position,
                     say::kRelTwoImages(from.name(element), to.name(map[element]), to.name(image)),
                     from.name(element), true);
      return std::nullopt;
    }
    map[element] = image;
    mapped.set(element);
  }
  const std::optional<Element> lacking = first_member(whole_set(from.size()) & ~mapped);
  if (!lacking) return map;
  finding.refute({}, say::kRelNoImage(from.name(*lacking)), from.name(*lacking), true);
  return std::nullopt;
}

Finding judge_map(const MapSetting& setting, const Wishes& wishes, Tokens tokens) {
  Finding finding;
  const std::optional<Map> map = read_map(setting, tokens, finding);
  if (!map) return finding;
  finding.drawing = graph_of_map(setting, *map);
  const std::size_t unmet = check_wishes(
      wishes, [&](const Property& property) { return flaw_in_map(setting, *map, property); }, finding);
  finding.credit = share_met(unmet, wishes.all().size());
  return finding;
}

void state(const Structure& structure, bool undirected, const char* set_name, const char* relation_name,
           Exercise& exercise) {
  const auto& [set, given] = structure;
  exercise.statement.push_back(captioned(say::kRelTheSet(set_name, set.write(whole_set(set.size())))));
  if (given.text.empty()) return;
  std::optional<Graph> graph = given.is_rule ? std::nullopt : graph_of(given.relation, set);
  if (graph && undirected) {
    graph->directed = false;
    std::erase_if(graph->edges, [](const Graph::Edge& edge) { return edge.from > edge.to; });
  }
  exercise.statement.push_back(
      captioned(say::kRelTheRelation(relation_name, given.text, set_name), blocks_of(graph)));
}

Exercise exercise_on(const MapSetting& setting, const Properties& defined) {
  Exercise exercise{.outline = outline_of_one({setting.from.set, setting.to.set}, Bearer::kMap)};
  state(setting.from, setting.undirected, "A", "R", exercise);
  state(setting.to, setting.undirected, "B", "S", exercise);
  exercise.statement.push_back(definitions_of(defined, Bearer::kMap));
  return exercise;
}

}  // namespace

Exercise map_finding_exercise(const MapSetting& setting, const Wishes& wishes, Preparation& preparation) {
  Exercise exercise = exercise_on(setting, wishes.all());
  const Search search = [setting, demands = wishes.demands()](Budget& budget) -> std::optional<Solution> {
    const auto found = find_map(setting.from.given.relation, setting.to.given.relation, demands, budget);
    if (!found) return std::nullopt;
    return Solution{write_map(setting, *found, "\n"),
                    {captioned(say::kRelOneExample(), blocks_of(graph_of_map(setting, *found)))}};
  };
  Part part{"f", say::kRelAskMap(listed(wishes.predicates())),
            [=](Tokens tokens) { return judge_map(setting, wishes, tokens); }};
  for (Element element = 0; element < setting.from.set.size(); ++element)
    part.blank += (element > 0 ? "\n" : "") + setting.from.set.name(element) + " -> ";
  exercise.parts.push_back(example_part(part, wishes, search, preparation));
  return exercise;
}

Exercise map_naming_exercise(const MapSetting& setting, std::string_view map, const Properties& among) {
  const Map given = reading_option("map", [&] {
    Finding finding;
    const std::optional<Map> read = read_map(setting, tokenize(map), finding);
    if (!read) fail(finding.messages[0].position, finding.messages[0].message);
    return *read;
  });
  Exercise exercise = exercise_on(setting, among);
  exercise.statement.insert(exercise.statement.end() - 1,
                            captioned(say::kRelTheMap(write_map(setting, given, ", "))));
  const auto inspect = [=](const Property& property) { return flaw_in_map(setting, given, property); };
  exercise.parts.push_back(naming_part("properties", "f", among, Bearer::kMap, inspect));
  return exercise;
}

}  // namespace nerode::relations
