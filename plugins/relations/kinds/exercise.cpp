#include "plugins/relations/kinds/exercise.h"

#include "checkers/support/index.h"
#include "plugins/relations/kinds/phrases.h"

namespace nerode::relations {
namespace {

constexpr std::size_t kMostNodesDrawn = 40;
constexpr std::size_t kMostEdgesDrawn = 150;

/// With the part's label in front, if there are several. The code stays that of the message.
Message within(const Exercise& exercise, const Part& part, const Message& message) {
  if (exercise.parts.size() == 1) return message;
  return {Wording{message.code(), "`{0}`: {1}", "`{0}`: {1}"}, {part.label, message}};
}

/// For each part; nothing for one that is not answered.
std::vector<std::optional<Finding>> findings(const Exercise& exercise, const Source& answer) {
  const std::vector<std::vector<Token>> sections = split_into_parts(tokenize(answer.text), exercise.outline);
  if (std::ranges::all_of(sections, &std::vector<Token>::empty)) fail({}, say::kRelBlank());
  std::vector<std::optional<Finding>> found(sections.size());
  for (std::size_t i = 0; i < sections.size(); ++i) {
    if (!sections[i].empty()) found[i] = exercise.parts[i].judge(sections[i]);
  }
  return found;
}

void record(const Exercise& exercise, const Part& part, Finding finding, Outcome& outcome) {
  for (Diagnostic& diagnostic : finding.messages) {
    diagnostic.message = within(exercise, part, diagnostic.message);
    outcome.messages.push_back(std::move(diagnostic));
  }
  for (Counterexample& found : finding.counterexamples) {
    if (exercise.parts.size() > 1) found.input = part.label + ": " + found.input;
    outcome.counterexamples.push_back(std::move(found));
  }
  if (!finding.drawing) return;
  outcome.pictures.push_back(captioned(within(exercise, part, say::kRelYourAnswer()),
                                       {std::move(*finding.drawing)}, Level::kCounterexample));
}

Outcome grade(const Exercise& exercise, const Source& answer) {
  Outcome outcome{.reach = {Certainty::kProved}};
  std::vector<std::optional<Finding>> found = findings(exercise, answer);
  double credit = 0;
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (!found[i] || found[i]->credit < 1) outcome.lower_to(Verdict::kWrong);
    if (!found[i]) {
      outcome.messages.push_back(error_at({}, say::kRelPartMissing(exercise.parts[i].label)));
      continue;
    }
    credit += found[i]->credit;
    record(exercise, exercise.parts[i], std::move(*found[i]), outcome);
  }
  const bool is_right = outcome.verdict == Verdict::kCorrect;
  if (!is_right) outcome.partial_credit = credit / static_cast<double>(found.size());
  outcome.claims.push_back({say::kRelAllRight(), is_right, say::kRelExactly(), outcome.reach,
                            is_right ? say::kRelAllRightChecked() : Message()});
  return outcome;
}

Preview preview(const Exercise& exercise, const Source& answer) {
  Preview shown;
  std::vector<std::optional<Finding>> found = findings(exercise, answer);
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (!found[i] || !found[i]->drawing) continue;
    Graph& graph = *found[i]->drawing;
    for (Graph::Node& node : graph.nodes) node.marked = false;
    for (Graph::Edge& edge : graph.edges) edge.marked = false;
    shown.pictures.push_back(captioned(within(exercise, exercise.parts[i], say::kRelYourAnswer()), {graph}));
  }
  return shown;
}

std::string headed(const Exercise& exercise, const Part& part, const std::string& text) {
  if (exercise.parts.size() == 1 && !text.empty()) return text + '\n';
  const bool has_lines = text.find('\n') != std::string::npos;
  return part.label + (has_lines ? ":\n" : ": ") + text + '\n';
}

std::optional<Solution> solve(const Exercise& exercise) {
  Solution whole;
  for (const Part& part : exercise.parts) {
    std::optional<Solution> solution = part.solve();
    if (!solution) return std::nullopt;
    whole.text += headed(exercise, part, solution->text);
    for (Diagnostic& step : solution->steps) {
      step.message = within(exercise, part, step.message);
      whole.steps.push_back(std::move(step));
    }
  }
  return whole;
}

}  // namespace

void Finding::refute(Position position, Message mistake, std::string witness, bool belongs) {
  credit = 0;
  messages.push_back({.message = std::move(mistake), .position = position, .level = Level::kCounterexample});
  if (witness.empty()) return;
  counterexamples.push_back({.input = std::move(witness),
                             .expected = belongs ? "ACCEPT" : "REJECT",
                             .actual = belongs ? "REJECT" : "ACCEPT",
                             .type = Counterexample::Input::kInstance});
}

void Finding::hint(Message hint) {
  if (!hint.empty()) messages.push_back(captioned(std::move(hint), {}, Level::kHint));
}

Grader present(Exercise exercise, Preparation& preparation) {
  Offer& offer = preparation.offer;
  offer.statement = std::move(exercise.statement);
  for (const Part& part : exercise.parts) {
    exercise.outline.labels.push_back(part.label);
    offer.statement.push_back(captioned(within(exercise, part, part.question)));
    offer.answer_template += headed(exercise, part, part.blank);
  }
  const auto shared = std::make_shared<const Exercise>(std::move(exercise));
  offer.solve = [shared] { return solve(*shared); };
  offer.preview = [shared](const Source& answer, const auto& /*word*/) { return preview(*shared, answer); };
  return [shared](const Source& answer) { return grade(*shared, answer); };
}

std::optional<std::size_t> only_part(std::size_t parts, const std::function<bool(std::size_t)>& fits) {
  std::optional<std::size_t> found;
  try {
    for (std::size_t part = 0; part < parts; ++part) {
      if (!fits(part)) continue;
      if (found) return std::nullopt;
      found = part;
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  return found;
}

std::optional<Graph> graph_of(const Relation& relation, const Universe& set) {
  if (set.size() > kMostNodesDrawn || relation.count() > kMostEdgesDrawn) return std::nullopt;
  Graph graph;
  for (Element element = 0; element < set.size(); ++element) graph.nodes.push_back({set.name(element)});
  for (const auto [from, to] : relation.pairs()) graph.edges.push_back({from, to});
  return graph;
}

std::optional<Graph> upward(std::optional<Graph> graph) {
  if (graph) graph->upward = true;
  return graph;
}

void mark(std::optional<Graph>& graph, const std::vector<Pair>& pairs) {
  if (!graph) return;
  for (Graph::Edge& edge : graph->edges) edge.marked = edge.marked || has(pairs, Pair{edge.from, edge.to});
  for (const auto [from, to] : pairs) graph->nodes[from].marked = graph->nodes[to].marked = true;
}

std::vector<Block> blocks_of(std::optional<Graph> graph) {
  return graph ? std::vector<Block>{std::move(*graph)} : std::vector<Block>();
}

Position WrittenRelation::place_of(Pair pair) const {
  const auto found = places.find(pair);
  return found == places.end() ? Position() : found->second;
}

WrittenRelation read_relation(Tokens tokens, const Universe& set, const Relation* order) {
  WrittenRelation answer{Relation(set.size())};
  for (const WrittenPair& written : read_pairs(tokens, set, set)) {
    Pair pair{set.element(written.from), set.element(written.to)};
    if (written.undirected && order == nullptr)
      fail(written.from.position, say::kRelNoDirection(written.from.name, written.to.name));
    if (written.undirected && order->has(pair.to, pair.from)) std::swap(pair.from, pair.to);
    answer.relation.set(pair);
    answer.places.emplace(pair, written.from.position);
  }
  return answer;
}

Finding compare_pairs(const WrittenRelation& answer, const Relation& expected, const Universe& set,
                      const std::function<Message(Pair)>& why) {
  Finding finding{.drawing = graph_of(answer.relation, set)};
  for (const bool belongs : {false, true}) {
    const Relation wrong = belongs ? expected - answer.relation : answer.relation - expected;
    const std::optional<Pair> pair = wrong.first_pair();
    if (!pair) continue;
    const std::string text = set.write(*pair);
    const Message mistake = belongs ? say::kRelPairMissing(text) : say::kRelPairTooMany(text);
    finding.refute(
        answer.place_of(*pair),
        mistake.followed_by(wrong.count() > 1 ? say::kRelMoreLikeIt(wrong.count() - 1) : Message()), text,
        belongs);
    finding.hint(why(*pair));
    mark(finding.drawing, {*pair});
  }
  return finding;
}

}  // namespace nerode::relations
