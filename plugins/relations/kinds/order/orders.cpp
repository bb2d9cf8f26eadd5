#include "plugins/relations/kinds/order/orders.h"

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/relations/formats/phrases.h"
#include "plugins/relations/kinds/order/phrases.h"
#include "plugins/relations/kinds/phrases.h"

namespace nerode::relations {
namespace {

/// Those about elements are named as they are seen from below. Their duals turn the order over.
enum class Aspect { kHasse, kPairs, kExtension, kMinimal, kLeast, kLowerBounds, kInfimum };
enum class Side { kBelow, kAbove };

struct Notion {
  Aspect aspect;
  Side side;
  const Phrase<1>* question;
  std::string_view names;
};

// clang-format off
constexpr std::array kNotions{
    Notion{Aspect::kHasse, Side::kBelow, &say::kRelAskHasse,
          "hasse|hasse diagram|covers|edges|hasse-diagramm|kanten|nachbarschaftsrelation"},
    Notion{Aspect::kPairs, Side::kBelow, &say::kRelAskPairs, "pairs|relation|order|paare|ordnung"},
    Notion{Aspect::kExtension, Side::kBelow, &say::kRelAskExtension,
          "linear-extension|topological order|topological sort|lineare erweiterung|topologische sortierung"},
    Notion{Aspect::kMinimal, Side::kBelow, &say::kRelAskMinimal, "minimal|minimale|minimales"},
    Notion{Aspect::kMinimal, Side::kAbove, &say::kRelAskMaximal, "maximal|maximale|maximales"},
    Notion{Aspect::kLeast, Side::kBelow, &say::kRelAskLeast, "least|smallest|minimum|kleinstes|kleinste"},
    Notion{Aspect::kLeast, Side::kAbove, &say::kRelAskGreatest, "greatest|largest|maximum|größtes|größte"},
    Notion{Aspect::kLowerBounds, Side::kBelow, &say::kRelAskLowerBounds,
          "lower-bounds|lower bound|lower|untere schranken|untere schranke"},
    Notion{Aspect::kLowerBounds, Side::kAbove, &say::kRelAskUpperBounds,
          "upper-bounds|upper bound|upper|obere schranken|obere schranke"},
    Notion{Aspect::kInfimum, Side::kBelow, &say::kRelAskInfimum,
          "infimum|inf|glb|meet|greatest lower bound|größte untere schranke"},
    Notion{Aspect::kInfimum, Side::kAbove, &say::kRelAskSupremum,
          "supremum|sup|lub|join|least upper bound|kleinste obere schranke"},
};
// clang-format on

using SharedPoset = std::shared_ptr<const Poset>;

struct Query {
  const Notion* notion = nullptr;
  /// If it names one of its own.
  std::optional<Subset> subset;
};

/// The notion is null if the tokens start with none.
Query read_question(Tokens tokens, const Universe& set) {
  take_name(tokens, "the|die|das");
  const Notion* notion = take_entry(tokens, kNotions);
  if (notion == nullptr) return {};
  take_name(tokens, "element|elements|elemente");
  take_name(tokens, "of|von|in");
  // `sup(B)` and `sup({a, b})`.
  const bool is_call = tokens.size() > 2 && tokens[0].is("(") && (tokens.size() == 3 || tokens[1].is("{"));
  if (is_call && tokens.back().is(")")) tokens = tokens.subspan(1, tokens.size() - 2);
  if (take_name(tokens, "all|allen") || (tokens.size() == 1 && tokens[0].is("A")))
    return {notion, whole_set(set.size())};
  const bool is_name = tokens.size() == 1 && tokens[0].is(Token::Type::kWord) && is_capital(tokens[0].text);
  if (tokens.empty() || is_name) return {notion};
  return {notion, subset_of(read_elements(tokens, set).back())};
}

/// One question about elements.
class Extremes {
 public:
  Extremes(SharedPoset poset, const Notion& notion, const Subset& subset)
      : poset_(std::move(poset)),
        notion_(&notion),
        order_(notion.side == Side::kBelow ? poset_->order : converse(poset_->order)),
        subset_(subset) {}

  [[nodiscard]] Finding judge(Tokens tokens) const {
    const Subset right = expected();
    const std::vector<std::vector<Mention>> readings = read_elements(tokens, poset_->set);
    Finding finding;
    if (std::ranges::any_of(readings, [&](const auto& reading) { return subset_of(reading) == right; }))
      return finding;
    for (const auto [element, position] : readings.front()) {
      if (right[element]) continue;
      finding.refute(position, say::kRelElementTooMany(name(element), objection(element)), name(element),
                     false);
      break;
    }
    const std::optional<Element> lacking = first_member(right & ~subset_of(readings.front()));
    if (lacking && is_unique() && finding.credit == 1) {
      finding.refute(tokens[0].position, say::kRelItExists(), "", true);
      finding.hint(say::kRelLookAt(name(*lacking)));
    } else if (lacking && !is_unique()) {
      finding.refute({}, say::kRelElementMissing(name(*lacking)), name(*lacking), true);
    }
    return finding;
  }

  [[nodiscard]] Solution solve() const {
    const Subset right = expected();
    Solution solution{poset_->set.write(right)};
    if (is_unique()) solution.text = right.any() ? name(*first_member(right)) : "none";
    if (notion_->aspect == Aspect::kInfimum) {
      const auto& phrase = notion_->side == Side::kBelow ? say::kRelLowerBoundsAre : say::kRelUpperBoundsAre;
      solution.steps.push_back(captioned(phrase(poset_->set.write(lower_bounds(order_, subset_)))));
    }
    return solution;
  }

 private:
  [[nodiscard]] const std::string& name(Element element) const { return poset_->set.name(element); }
  [[nodiscard]] bool is_unique() const {
    return has(std::array{Aspect::kLeast, Aspect::kInfimum}, notion_->aspect);
  }

  [[nodiscard]] Subset expected() const {
    if (notion_->aspect == Aspect::kMinimal) return minimal_elements(order_, subset_);
    if (notion_->aspect == Aspect::kLeast) return least_element(order_, subset_);
    const Subset bounds = lower_bounds(order_, subset_);
    return notion_->aspect == Aspect::kLowerBounds ? bounds : least_element(converse(order_), bounds);
  }

  /// `low ≤ high` in this side's order, written in the problem's own.
  [[nodiscard]] std::string comparison(Element low, Element high) const {
    return notion_->side == Side::kBelow ? name(low) + " ≤ " + name(high) : name(high) + " ≤ " + name(low);
  }

  /// Why the element is not in the answer. It is found from the definition, and so confirms `expected`.
  [[nodiscard]] Message objection(Element element) const {
    const Aspect aspect = notion_->aspect;
    if (aspect <= Aspect::kLeast && !subset_[element]) return say::kRelOutside(poset_->set.write(subset_));
    for (const Element other : members(subset_)) {
      if (aspect == Aspect::kMinimal && other != element && order_.has(other, element))
        return say::kRelHolds(comparison(other, element));
      if (aspect != Aspect::kMinimal && !order_.has(element, other))
        return say::kRelFails(comparison(element, other));
    }
    for (const Element bound : members(lower_bounds(order_, subset_))) {
      if (aspect == Aspect::kInfimum && !order_.has(bound, element))
        return say::kRelOtherBound(name(bound), comparison(bound, element));
    }
    throw std::logic_error("nothing speaks against an element that was ruled out");
  }

  SharedPoset poset_;
  const Notion* notion_;
  Relation order_;
  Subset subset_;
};

Message why_edge(const Poset& poset, Pair pair) {
  const std::string& low = poset.set.name(pair.from);
  const std::string& high = poset.set.name(pair.to);
  if (pair.from == pair.to) return say::kRelNoLoops();
  if (!poset.order.has(pair)) return say::kRelNotBelow(low, high);
  Subset between = poset.order.row(pair.from) & converse(poset.order).row(pair.to);
  const std::optional<Element> middle = first_member(between.reset(pair.from).reset(pair.to));
  return middle ? say::kRelBetween(poset.set.name(*middle), low, high) : say::kRelDirectlyBelow(low, high);
}

Finding judge_hasse(const Poset& poset, Tokens tokens) {
  const WrittenRelation answer = read_relation(tokens, poset.set, &poset.order);
  const Relation edges = covers(poset.order);
  Finding finding = compare_pairs(answer, edges, poset.set, [&](Pair pair) { return why_edge(poset, pair); });
  if (finding.credit < 1 && answer.relation == converse(edges)) finding.hint(say::kRelUpsideDown());
  finding.drawing = upward(std::move(finding.drawing));
  return finding;
}

Finding judge_order(const Poset& poset, Tokens tokens) {
  return compare_pairs(read_relation(tokens, poset.set), poset.order, poset.set, [&](Pair pair) {
    if (pair.from == pair.to) return say::kRelOrderIsReflexive();
    return poset.order.has(pair) ? why_edge(poset, pair)
                                 : say::kRelNotBelow(poset.set.name(pair.from), poset.set.name(pair.to));
  });
}

Finding judge_extension(const Poset& poset, Tokens tokens) {
  const Universe& set = poset.set;
  std::vector<Token> list(tokens.begin(), tokens.end());
  const bool descends = std::ranges::count(list, Token::Type::kBackArrow, &Token::type) > 0;
  for (Token& token : list) {
    if (token.is(descends ? Token::Type::kBackArrow : Token::Type::kArrow)) token.type = Token::Type::kComma;
  }
  std::vector<Mention> sequence = read_elements(list, set).front();
  if (descends) std::ranges::reverse(sequence);
  Finding finding;
  Subset seen;
  for (const auto [element, position] : sequence) {
    const std::optional<Element> above = first_member(poset.order.row(element) & seen);
    if (!above) {
      seen.set(element);
      continue;
    }
    finding.refute(position,
                   seen[element] ? say::kRelListedTwice(set.name(element))
                                 : say::kRelTooLate(set.name(element), set.name(*above)),
                   set.write(Pair{element, *above}), true);
    return finding;
  }
  if (const auto lacking = first_member(whole_set(set.size()) & ~seen))
    finding.refute({}, say::kRelElementMissing(set.name(*lacking)), set.name(*lacking), true);
  return finding;
}

std::vector<Block> diagram_of(const Poset& poset) {
  return blocks_of(upward(graph_of(covers(poset.order), poset.set)));
}

Solution solve_whole(const Poset& poset, Aspect aspect) {
  if (aspect == Aspect::kPairs) return {poset.set.write(poset.order)};
  std::vector<std::string> entries;
  if (aspect == Aspect::kExtension) {
    for (const Element element : linear_extension(poset.order)) entries.push_back(poset.set.name(element));
    return {join(entries, ", ")};
  }
  for (const auto [low, high] : covers(poset.order).pairs())
    entries.push_back(poset.set.name(low) + " < " + poset.set.name(high));
  return {entries.empty() ? "{}" : join(entries, ", "), {captioned(say::kRelHasseIs(), diagram_of(poset))}};
}

Part order_part_for(const SharedPoset& poset, const std::string& label, const Query& question) {
  const Notion& notion = *question.notion;
  if (notion.aspect >= Aspect::kMinimal) {
    const Subset subset = question.subset.value_or(poset->subset);
    const auto extremes = std::make_shared<const Extremes>(poset, notion, subset);
    return {label,
            (*notion.question)(subset == whole_set(poset->set.size()) ? "A" : poset->set.write(subset)),
            [extremes](Tokens tokens) { return extremes->judge(tokens); },
            [extremes] { return extremes->solve(); }};
  }
  if (question.subset) fail({}, say::kRelAboutWholeOrder());
  const auto judge = notion.aspect == Aspect::kHasse   ? judge_hasse
                     : notion.aspect == Aspect::kPairs ? judge_order
                                                       : judge_extension;
  return {label, (*notion.question)("≤"), [poset, judge](Tokens tokens) { return judge(*poset, tokens); },
          [poset, aspect = notion.aspect] { return solve_whole(*poset, aspect); }};
}

bool ask_the_same(const Poset& poset, const Query& one, const Query& other) {
  return one.notion == other.notion &&
         one.subset.value_or(poset.subset) == other.subset.value_or(poset.subset);
}

std::optional<std::size_t> part_meant(const Poset& poset, const std::vector<Query>& questions,
                                      Tokens heading) {
  // `min` is short for both the minimal elements and the minimum.
  if (heading.size() == 1 && name_length(heading, "min|max") > 0) {
    const Side side = name_length(heading, "min") > 0 ? Side::kBelow : Side::kAbove;
    return only_part(questions.size(), [&](std::size_t part) {
      const Notion& notion = *questions[part].notion;
      return notion.side == side && (notion.aspect == Aspect::kMinimal || notion.aspect == Aspect::kLeast);
    });
  }
  std::optional<Query> meant;
  const auto exact = only_part(questions.size(), [&](std::size_t part) {
    if (!meant) meant = read_question(heading, poset.set);
    return ask_the_same(poset, *meant, questions[part]);
  });
  if (exact || !meant || meant->subset) return exact;
  return only_part(questions.size(),
                   [&](std::size_t part) { return questions[part].notion == meant->notion; });
}

}  // namespace

Exercise order_exercise(const Poset& poset) {
  const auto shared = std::make_shared<const Poset>(poset);
  Exercise exercise{
      .statement = {captioned(say::kRelTheSet("A", poset.set.write(whole_set(poset.set.size()))))}};
  exercise.statement.push_back(
      poset.text.empty()
          ? captioned(say::kRelTheDiagram(solve_whole(poset, Aspect::kHasse).text), diagram_of(poset))
          : captioned(say::kRelTheOrder(poset.text)));
  std::vector<Query> questions;
  for (const std::string& label : poset.ask) {
    reading_option(element_of("ask", questions.size()), [&] {
      const std::vector<Token> tokens = tokenize(label);
      if (lines_of(tokens).size() != 1) fail({}, say::kRelNotOneQuestion());
      const Query question = read_question(lines_of(tokens).front(), poset.set);
      if (question.notion == nullptr)
        fail({}, say::kRelNoQuestion(label).followed_by(suggestion(label, first_names(kNotions))));
      if (std::ranges::any_of(questions, std::bind_front(ask_the_same, std::cref(poset), question)))
        fail({}, say::kRelAskedTwice(label));
      questions.push_back(question);
      exercise.parts.push_back(order_part_for(shared, std::string(trim(label)), question));
    });
  }
  exercise.outline.part_meant = [=](Tokens heading) { return part_meant(*shared, questions, heading); };
  exercise.outline.is_question = [shared](Tokens heading) {
    Tokens rest = heading;
    const Notion* notion = shared->set.find(heading[0].text) ? nullptr : take_entry(rest, kNotions);
    return notion != nullptr && notion->aspect >= Aspect::kMinimal;
  };
  exercise.outline.starts_content = [shared](Tokens tokens) {
    return shared->set.find(tokens[0].text).has_value();
  };
  return exercise;
}

}  // namespace nerode::relations
