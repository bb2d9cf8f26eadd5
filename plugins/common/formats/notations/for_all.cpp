#include "plugins/common/formats/notations/for_all.h"

#include <algorithm>
#include <set>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/notations/phrases.h"

namespace nerode::notations {
namespace {

constexpr Text kQuantifiers =
    "for all each every any where with if für fuer alle jedes jede jeden mit wobei falls forall ∀";
constexpr std::size_t kMostVariables = 8;
constexpr std::size_t kLongestVariable = 20;

struct Variable {
  Text name;
  Texts values;
};

bool has_membership(Text text) {
  return contains(text, "∈") || contains(text, " in ");
}

bool starts_with_quantifier(Text text) {
  return text.starts_with("∀") || is_word_among(text.substr(0, text.find(' ')), "for für fuer forall");
}

/// Where the clause starts behind a move's right side, or nothing.
Text clause_behind(Text right) {
  const Texts pieces = cut_at(right, {" for ", " für ", " fuer ", " forall ", "∀", " where ", " with ",
                                      " mit ", " wobei ", " if ", " falls "});
  if (pieces.size() > 1 && !pieces.front().empty()) {
    const Text clause = text_after(right, pieces.front());
    if (has_membership(clause) || starts_with_quantifier(clause)) return clause;
  }
  if (!has_membership(right)) return {};
  const Texts items = items_in(right);
  for (std::size_t i = 1; i < items.size(); ++i) {
    const bool is_followed = i + 1 < items.size() && (items[i + 1] == "in" || items[i + 1].starts_with("∈"));
    if (is_followed || has_membership(items[i])) return from_to(items[i], right);
  }
  return {};
}

Texts named_elements(Text set, Text clause, Draft& draft) {
  const Text value = draft.definition_of(set).value_or(set);
  draft.spend(clause, value.size());
  if (has_ellipsis(value)) draft.fail_at(clause, say::kListElided());
  if (inside_braces(value) || draft.definition_of(set)) return elements_of(value);
  if (!is_among(set, "Σ Sigma") || !draft.knows_symbols())
    draft.fail_at(clause, say::kSetUndefined(abbreviated(set)));
  draft.spend(clause, draft.symbols().size());
  return {draft.symbols().names().begin(), draft.symbols().names().end()};
}

/// A union of sets, less any others.
Texts values_in(Text expression, Text clause, Draft& draft) {
  const Texts terms = cut_at(expression, {"\\setminus", "\\", "∖", "-"});
  Texts values;
  for (const Text set : cut_at(terms.front(), {"∪"})) append(values, named_elements(set, clause, draft));
  std::set<Text> excluded;
  for (const Text set : std::span(terms).subspan(1)) {
    for (const Text element : named_elements(set, clause, draft)) excluded.insert(element);
  }
  std::erase_if(values, [&](Text value) { return excluded.contains(value); });
  return values;
}

std::vector<Variable> variables_of(Text clause, Draft& draft) {
  draft.spend(clause, clause.size());
  const Text whole = without_punctuation(clause);
  std::vector<Variable> variables;
  Texts waiting;
  for (Text binding : cut_at(inside_tuple(whole).value_or(whole), {",", " and ", " und ", "∀"})) {
    binding = without_leading(binding, kQuantifiers);
    if (binding.empty()) continue;
    const std::optional<Sides> sides = sides_at(binding, {"∈", " in "});
    waiting.push_back(sides ? sides->left : binding);
    const bool is_name = waiting.back().size() <= kLongestVariable && items_in(waiting.back()).size() == 1;
    if (!is_name || variables.size() + waiting.size() > kMostVariables) break;
    if (!sides) continue;
    for (const Text name : waiting) variables.push_back({name, values_in(sides->right, clause, draft)});
    waiting.clear();
  }
  if (variables.empty() || !waiting.empty())
    draft.fail_at(clause, say::kClauseNotUnderstood(abbreviated(clause)));
  return variables;
}

/// A move's pieces, of which some are places for the values of variables.
class Pattern {
 public:
  Pattern(const std::vector<Variable>& variables, MachineType type) : variables_(variables), type_(type) {}

  void add(Text text) {
    std::size_t done = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
      const auto found = std::ranges::find_if(variables_, [&](const Variable& variable) {
        return at >= done && occurs(variable.name, text, at);
      });
      if (found == variables_.end()) continue;
      pieces_.push_back(text.substr(done, at - done));
      places_.emplace_back(pieces_.size(), found - variables_.begin());
      pieces_.emplace_back();
      done = at + found->name.size();
    }
    pieces_.push_back(text.substr(done));
  }

  [[nodiscard]] bool uses(std::size_t variable) const {
    return std::ranges::any_of(places_, [&](const auto& place) { return place.second == variable; });
  }

  const Texts& filled(const std::vector<std::size_t>& choice) {
    for (const auto& [piece, variable] : places_)
      pieces_[piece] = variables_[variable].values[choice[variable]];
    return pieces_;
  }

 private:
  /// A variable is a name of its own, or an index as in `q_x`. A PDA also has it in what it pushes.
  [[nodiscard]] bool occurs(Text name, Text text, std::size_t at) const {
    if (!text.substr(at).starts_with(name)) return false;
    const Text before = text.substr(0, at);
    const Text after = text.substr(at + name.size());
    if (is_digit(after) || subscript_digit(after) || after.starts_with('\'') || after.starts_with('_'))
      return false;
    if (!is_letter_or_digit(last_character(before)) && !is_letter(after)) return true;
    if (type_ != MachineType::kPushdown) return false;
    constexpr std::size_t kLongestPush = 20;
    const Text near = before.substr(before.size() - std::min(before.size(), kLongestPush));
    const std::size_t gap = near.find_last_of(" ,(");
    const bool follows_state = gap != Text::npos && !trim(near.substr(0, gap + 1)).ends_with('(');
    return is_capital(name) || follows_state;
  }

  const std::vector<Variable>& variables_;
  MachineType type_;
  Texts pieces_;
  /// The index of a piece, and that of its variable.
  std::vector<std::pair<std::size_t, std::size_t>> places_;
};

/// Counts on like an odometer. Returns false after the last choice.
bool advance(std::vector<std::size_t>& choice, const std::vector<std::size_t>& sizes) {
  for (std::size_t i = choice.size(); i-- > 0;) {
    ++choice[i];
    if (choice[i] < sizes[i]) return true;
    choice[i] = 0;
  }
  return false;
}

}  // namespace

Quantified quantified_in(Text statement) {
  if (starts_with_quantifier(statement) && has_membership(statement)) {
    const std::optional<Sides> sides = sides_at(statement, {":"});
    if (sides && sides_of_move(sides->right)) return {sides->right, sides->left};
  }
  const std::optional<Sides> sides = sides_of_move(statement);
  const Text clause = sides ? clause_behind(sides->right) : Text();
  if (clause.empty()) return {statement};
  Text move = text_before(statement, clause);
  // What follows a `#` may be a remark in prose.
  const std::size_t hash = move.find(" # ", static_cast<std::size_t>(sides->sign.data() - move.data()));
  if (hash != Text::npos || (move.ends_with(" #") && !has_membership(clause))) return {statement};
  if (move.ends_with(',')) move = trim(move.substr(0, move.size() - 1));
  return {move, clause};
}

void write_for_all(Text source, const MoveSides& move, const Quantified& quantified, Draft& draft) {
  const std::vector<Variable> variables =
      quantified.clause.empty() ? std::vector<Variable>() : variables_of(quantified.clause, draft);
  Pattern pattern(variables, draft.type());
  pattern.add(move.left);
  pattern.add(" -> ");
  for (const Text piece : move.right) pattern.add(piece);
  std::vector<std::size_t> sizes;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    if (variables[i].values.empty() || (!pattern.uses(i) && !quantified.is_shared))
      draft.fail_at(quantified.clause, say::kClauseNotUnderstood(abbreviated(quantified.clause)));
    sizes.push_back(pattern.uses(i) ? variables[i].values.size() : 1);
  }
  std::vector<std::size_t> choice(variables.size());
  for (bool more = true; more; more = advance(choice, sizes)) draft.write(source, pattern.filled(choice));
}

}  // namespace nerode::notations
