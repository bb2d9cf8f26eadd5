#include "plugins/common/formats/notations/equations.h"

#include <algorithm>
#include <set>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/notations/edges.h"
#include "plugins/common/formats/notations/for_all.h"
#include "plugins/common/formats/notations/phrases.h"

namespace nerode::notations {
namespace {

/// The `(1)` or `[1]` at the end of a move whose right side has more than that.
Text rule_number_of(Text move) {
  move = without_punctuation(move);
  const std::size_t space = move.find_last_of(" \t");
  if (space == Text::npos || !(move.ends_with(')') || move.ends_with(']'))) return {};
  const Text number = move.substr(space + 1);
  if (!parse_natural(inside_tuple(number).value_or(""))) return {};
  const std::optional<Sides> sides = sides_of_move(trim(move.substr(0, space)));
  const bool is_listed = sides && sides->right.ends_with(',') && !sides->right.ends_with("),");
  return sides && !sides->right.empty() && !is_listed ? number : Text();
}

/// Without a `1.`, `R1:` or bullet before `δ(q, a)`.
Text without_label(Text move) {
  const Text label = move.substr(0, move.find_first_of(" \t"));
  const bool is_numbered = label.find_first_of("0123456789") != Text::npos &&
                           label.find_first_not_of("(0123456789.):R") == Text::npos &&
                           !is_digit(last_character(label));
  if (!is_numbered && !is_among(label, "- * • δ: Δ:")) return move;
  const Text rest = text_after(move, label);
  const std::optional<Sides> sides = sides_of_move(rest);
  const bool is_named = names_delta(trim(rest.substr(0, rest.find('(')))) || names_delta(label);
  return sides && is_named ? rest : move;
}

/// The moves that a statement stands for: several in `δ(p, a) = δ(q, a) = r`.
std::vector<Sides> moves_in(Text move) {
  const std::optional<Sides> sides = sides_of_move(move);
  if (!sides) {
    const std::optional<Sides> step = sides_at(move, {"⊢"});
    if (step && is_call(step->left)) return {*step};
    const std::optional<Sides> member = sides_at(move, {"∈"});
    return member && is_call(member->right) ? std::vector<Sides>{{member->right, member->sign, member->left}}
                                            : std::vector<Sides>();
  }
  const Texts links = cut_at(move, {"="});
  if (links.size() <= 2 || !std::all_of(links.begin(), links.end() - 1, is_call)) return {*sides};
  std::vector<Sides> chain;
  for (const Text left : std::span(links).first(links.size() - 1))
    chain.push_back({left, sides->sign, links.back()});
  return chain;
}

void read_equation(Text statement, const Quantified& quantified, Draft& draft) {
  Text move = without_label(quantified.move);
  if (move.ends_with(").") || move.ends_with("}.")) move.remove_suffix(1);
  const std::vector<Sides> moves = moves_in(move);
  if (moves.empty()) draft.keep(statement);
  for (const Sides& sides : moves) {
    const Texts right = with_named_directions(sides.right, draft.type());
    const bool has_other_sign = is_among(sides.sign, "↦ ∋ ∈ ⊢") && is_call(sides.left);
    if (moves.size() == 1 && move == statement && right.size() == 1 && !has_other_sign &&
        quantified.clause.empty()) {
      draft.keep(statement);
    } else {
      write_for_all(statement, {sides.left, right}, quantified, draft);
    }
  }
}

/// The `p` that the moves in `p: a -> q, b -> r` share.
Text shared_state_of(std::span<const Statement> moves) {
  if (moves.size() < 2) return {};
  const std::optional<Sides> first = sides_of_move(moves.front().text);
  const std::optional<Sides> head = sides_at(first ? first->left : Text(), {":"});
  const auto lacks_state = [](const Statement& move) {
    const std::optional<Sides> sides = sides_of_move(move.text);
    return sides && items_in(sides->left).size() == 1 && !is_call(sides->left);
  };
  return head && std::ranges::all_of(moves.subspan(1), lacks_state) ? head->left : Text();
}

}  // namespace

bool is_equation(Text statement) {
  return !moves_in(statement).empty();
}

void drop_rule_numbers(std::vector<Statement>& statements, Draft& draft) {
  std::size_t moves = 0;
  std::set<Text> numbers;
  std::vector<std::pair<Statement*, Text>> numbered;
  for (Statement& statement : statements) {
    const Text number = statement.is_plain ? Text() : rule_number_of(statement.text);
    if (!statement.goes_on && (statement.is_plain || sides_of_move(statement.text))) ++moves;
    if (number.empty()) continue;
    numbers.insert(number);
    numbered.emplace_back(&statement, number);
  }
  // Brackets may also hold what a PDA pushes. That repeats, and other moves pop it. One slip is allowed for.
  const bool repeats = numbers.size() + (numbers.size() > 2 ? 1 : 0) < numbered.size();
  if (numbered.empty() || repeats || 3 * numbered.size() < 2 * moves) return;
  draft.note(numbered.front().second, say::kRuleNumbers(numbered.front().second));
  draft.mark_rewritten();
  for (const auto& [statement, number] : numbered) statement->text = text_before(statement->text, number);
}

void read_equations(std::span<const Statement> moves, Draft& draft) {
  const Text last_clause = quantified_in(moves.back().text).clause;
  const Text state = last_clause.empty() ? shared_state_of(moves) : Text();
  for (const Statement& statement : moves) {
    if (const std::optional<Edge> edge = edge_in(statement.text, draft.type())) {
      read_edge(statement.text, *edge, draft);
      continue;
    }
    if (!state.empty()) {
      const bool is_first = &statement == moves.data();
      const Text move = is_first ? trim(text_after(statement.text, state).substr(1)) : statement.text;
      draft.write(statement.text, {state, " ", move});
      continue;
    }
    Quantified quantified = quantified_in(statement.text);
    if (quantified.clause.empty()) quantified.clause = last_clause;
    quantified.is_shared = moves.size() > 1;
    read_equation(statement.text, quantified, draft);
  }
}

Texts with_named_directions(Text right, MachineType type) {
  if (type != MachineType::kTuring && type != MachineType::kUnknown) return {right};
  Texts pieces;
  std::size_t done = 0;
  for (std::size_t at = 1; at < right.size(); ++at) {
    const std::size_t size =
        right[at] == '-' || right[at] == "→"[0] ? longest_prefix(right.substr(at), "-> →") : 0;
    if (size == 0) continue;
    // An arrow before a name starts another move, and is left for the reader to report.
    const std::size_t next = right.find_first_not_of(' ', at + size);
    if (next != Text::npos && (is_letter_or_digit(right.substr(next)) || has(Text("'\"({"), right[next])))
      continue;
    append(pieces, Texts{right.substr(done, at - done), "R"});
    done = at + size;
  }
  pieces.push_back(right.substr(done));
  return pieces;
}

}  // namespace nerode::notations
