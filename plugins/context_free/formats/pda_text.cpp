#include "plugins/context_free/formats/pda_text.h"

#include <utility>

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/grammar_tidy.h"
#include "plugins/common/formats/notations/notations.h"
#include "plugins/common/formats/rule_lines.h"
#include "plugins/common/formats/state_names.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/context_free/formats/compact_moves.h"
#include "plugins/context_free/formats/conventions.h"
#include "plugins/context_free/formats/pda_lines.h"
#include "plugins/context_free/formats/phrases.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::context_free {
namespace {

/// The side of a move before its arrow.
struct LeftSide {
  Part state;
  /// Alternatives.
  std::vector<Part> reads;
  /// Top first, without ε.
  std::vector<Part> pops;
  bool compact = false;
};

/// A piece of a part that was written without spaces. It keeps the position of the whole.
Part piece_of(const Part& whole, std::string_view text) {
  return {.text = std::string(text), .atoms = whole.atoms};
}

class PdaReader {
 public:
  PdaReader(TextForm form, Reading& reading)
      : reading_(reading),
        form_(evened_out_pda(std::move(form), reading)),
        moves_(moves_of(form_, kPdaKeys, kPdaMoveExample)) {}

  Pda read() {
    for (Move& move : moves_) {
      if (move.left.size() == 1) move.left = move.left.front().members();
    }
    std::vector<Part> accepting = listed("accept");
    const bool by_empty_stack = take_prose(accepting, moves_);
    survey(accepting);
    std::vector<LeftSide> lefts;
    lefts.reserve(moves_.size());
    for (const Move& move : moves_) lefts.push_back(left_side(move));
    for (const LeftSide& left : lefts) learn(left);

    for (const Part& part : listed("states")) state(part);
    states_declared_ = !pda_.states.empty();
    read_start();
    read_initial_stack();
    for (std::size_t i = 0; i < moves_.size(); ++i) read_move(moves_[i], lefts[i]);
    read_accepting(accepting);
    pda_.acceptance = acceptance(by_empty_stack, !accepting.empty());
    if (pda_.acceptance != Acceptance::kEmptyStack && accepting.empty()) {
      reading_.note(warning_at({}, say::kPdaNeverAccepts()));
    }
    pda_.stack_symbols = stack_.all();
    merge_repeats(pda_);
    return std::move(pda_);
  }

 private:
  /// A header's list. Brackets around its only entry belong to the name if a state is called so.
  [[nodiscard]] std::vector<Part> listed(std::string_view key) const {
    const Header* header = form_.header(key);
    if (header == nullptr) return {};
    const std::vector<Part> parts = parts_of(header->value);
    const auto is_source = [&](const Move& move) {
      return !move.left.empty() && move.left.front().text == parts.front().text;
    };
    return parts.size() == 1 && std::ranges::any_of(moves_, is_source) ? parts : listed_in(*header);
  }

  /// Collects the names that stand apart, which then show how to split those that do not.
  void survey(const std::vector<Part>& accepting) {
    for (const std::vector<Part>& parts : {listed("start"), listed("states"), accepting}) {
      for (const Part& part : parts) known_states_.add(part.text);
    }
    for (const Part& part : listed("stack")) bottom_names_.learn(part.text, part.position());
    for (const Move& move : moves_) {
      if (move.left.size() > 1) known_states_.add(move.left.front().text);
      if (!move.right.empty()) right_sides_.add(move.right.front().text);
    }
  }

  [[nodiscard]] LeftSide left_side(const Move& move) const {
    if (move.left.size() < 3) return compact_left_side(move);
    const std::vector<Part>& parts = move.left;
    LeftSide left{.state = parts.front(), .reads = parts[1].members()};
    std::size_t at = 2;
    // In `q a,b Z` commas list alternatives. In `q, a, Z` they stand between all parts.
    const bool lists_reads = !parts[1].after_comma || !parts.back().after_comma;
    for (; lists_reads && at + 1 < parts.size() && parts[at].after_comma; ++at)
      left.reads.push_back(parts[at]);
    left.pops.assign(parts.begin() + static_cast<std::ptrdiff_t>(at), parts.end());
    for (const Part& pop : std::span(left.pops).subspan(1)) {
      if (pop.after_comma) fail(pop.position(), say::kPdaLeftSide(kPdaMoveExample));
    }
    // In `q a ε A` and `q a Z/A`, what is pushed stands before the arrow.
    const bool pops_nothing =
        std::erase_if(left.pops, [](const Part& pop) { return pop.is_empty_word({}); }) > 0;
    const Part& last = parts.back();
    const bool has_slash =
        last.atoms.size() >= 3 && has_sign(last.atoms.subspan(1, last.atoms.size() - 2), "/");
    if ((pops_nothing && at + 1 < parts.size()) || has_slash)
      fail(last.position(), say::kPdaLeftSide(kPdaMoveExample));
    return left;
  }

  [[nodiscard]] LeftSide compact_left_side(const Move& move) const {
    std::string text;
    for (const Part& part : move.left) text += part.text;
    const NameClues clues{known_states_, reading_.given(), bottom_names_, right_sides_};
    const std::optional<CompactLeft> split = split_compact_left(text, move.position(), clues);
    // With a space, as in `q aZ`, the first part must be the state. Otherwise `q0 a` would pass for `q 0 a`.
    if (!split || (move.left.size() == 2 && move.left[0].text != split->state)) {
      fail(move.position(), say::kPdaLeftSide(kPdaMoveExample));
    }
    const Part& whole = move.left.front();
    LeftSide left{piece_of(whole, split->state), {piece_of(whole, split->read)}, {}, true};
    if (!names_empty_word(split->pop)) left.pops.push_back(piece_of(whole, split->pop));
    return left;
  }

  void learn(const LeftSide& left) {
    known_states_.add(left.state.text);
    for (const Part& pop : left.pops) stack_.learn(pop.text, pop.position());
    if (!reading_.is_open()) return;
    for (const Part& read : left.reads) {
      if (character_count(read.text) == 1 && !read.is_empty_word(reading_.given())) {
        reading_.symbol(read.text, read.position());
      }
    }
  }

  PdaState state(const Part& part) {
    if (const auto known = names_.find(part.text)) return *known;
    regular::check_new_state(part, names_, states_declared_);
    pda_.states.push_back({part.text, part.position()});
    return names_.add(part.text);
  }

  void read_start() {
    const std::vector<Part> starts = listed("start");
    if (starts.empty()) fail({1, 1}, say::kNoStartState());
    if (starts.size() > 1)
      fail(starts[1].position(), say::kSeveralStarts(spell(form_.header("start")->value)));
    pda_.start = state(starts.front());
  }

  void read_initial_stack() {
    const std::vector<Part> parts = listed("stack");
    if (parts.size() > 1) {
      reading_.note(note_at(parts[1].position(),
                            say::kSeveralOnStack(abbreviated(spell(form_.header("stack")->value)))));
    }
    for (const Part& part : parts) {
      if (part.is_empty_word({})) continue;
      if (part.is_quoted() || !stack_.explains(part.text)) stack_.learn(part.text, part.position());
      append(pda_.initial_stack, stack_.split(part.text, part.position()));
    }
  }

  void read_accepting(const std::vector<Part>& accepting) {
    for (const Part& part : accepting) {
      if (!names_.contains(part.text) && !states_declared_) {
        reading_.note(warning_at(part.position(), say::kAcceptingStateUnused(abbreviated(part.text))));
      }
      pda_.states[state(part)].accepting = true;
    }
  }

  Acceptance acceptance(bool by_empty_stack, bool lists_states) {
    if (const auto declared = form_.declared(kPdaAccept)) {
      const Acceptance own = *reading_.convention(kPdaAccept, declared);
      if (by_empty_stack && own == Acceptance::kFinalState)
        fail(declared->position, say::kPdaTwoAcceptances());
      return own;
    }
    const Acceptance stated = reading_.convention(kPdaAccept).value_or(Acceptance::kFinalState);
    const auto declare = [&](Acceptance own) {
      const std::string value(kPdaAcceptValues[static_cast<std::size_t>(own)]);
      return *reading_.convention(kPdaAccept, Reading::Declared{value, form_.header("accept")->position});
    };
    if (by_empty_stack) return declare(lists_states ? Acceptance::kBoth : Acceptance::kEmptyStack);
    // A list of states serves `both` as well as `final-state`. Against `empty-stack` it is a breach, but
    // the stated value still holds, so that one file can be run in every mode.
    if (lists_states && stated == Acceptance::kEmptyStack) declare(Acceptance::kFinalState);
    return stated;
  }

  void read_move(const Move& move, const LeftSide& left) {
    Pda::Move made{.from = state(left.state), .position = move.position()};
    for (const Part& pop : left.pops) made.pop.push_back(stack_.add(pop.text, pop.position()));
    const bool is_bare = starts_with_state(move);
    bool has_target = false;
    for (const std::vector<Part>& outcome : outcomes_of(move, left)) {
      if (outcome.empty()) fail(end_of(move.atoms), say::kMoveNeedsTarget(kPdaMoveExample));
      // In `q aSb | ε` the state is written once.
      const Part& first = outcome.front();
      if (std::exchange(has_target, true) && is_bare && !known_states_.contains(first.text) &&
          stack_.explains(first.text)) {
        made.push = pushed_in(outcome);
      } else {
        read_outcome(outcome, left, made);
      }
      for (const Part& read : left.reads) {
        made.read = read_label(read);
        size_ += 1 + made.read.size() + made.pop.size() + made.push.size();
        if (size_ > limits::kTransitions) {
          fail(move.position(), say::kTooMany(limits::kTransitions, say::kTransitions()));
        }
        pda_.moves.push_back(made);
      }
    }
  }

  /// Whether no bracket stands between the arrow and the next state.
  [[nodiscard]] bool starts_with_state(const Move& move) const {
    return !move.right.empty() && known_states_.contains(move.right.front().text);
  }

  /// Pairs may stand in brackets, or be separated by `|`, or by a comma before a state.
  [[nodiscard]] std::vector<std::vector<Part>> outcomes_of(const Move& move, const LeftSide& left) const {
    std::vector<std::vector<Part>> groups{move.right};
    if (!starts_with_state(move)) groups = bracketed_outcomes(move);
    std::vector<std::vector<Part>> outcomes;
    for (const std::vector<Part>& group : groups) {
      outcomes.emplace_back();
      for (const Part& part : group) {
        const bool is_bar = part.atoms.size() == 1 && part.atoms[0].is("|") && !stack_.known().contains("|");
        if (is_bar || starts_next_pair(part, outcomes.back(), left)) outcomes.emplace_back();
        if (!is_bar) outcomes.back().push_back(part);
      }
    }
    return outcomes;
  }

  [[nodiscard]] bool starts_next_pair(const Part& part, const std::vector<Part>& before,
                                      const LeftSide& left) const {
    if (!part.after_comma || before.empty() || stack_.explains(part.text)) return false;
    if (left.compact) return known_state_size(part.text, known_states_) > 0;
    return before.size() >= 2 && known_states_.contains(part.text);
  }

  void read_outcome(const std::vector<Part>& parts, const LeftSide& left, Pda::Move& made) {
    const Part& first = parts.front();
    if (left.compact && parts.size() == 1) {
      const NameClues clues{known_states_, reading_.given(), stack_, right_sides_};
      const std::size_t size = compact_target_size(first.text, first.position(), clues);
      made.to = state(piece_of(first, first.text.substr(0, size)));
      made.push = stack_.split(first.text.substr(size), first.position());
      return;
    }
    if (!known_states_.contains(first.text)) {
      const bool state_comes_last = known_states_.contains(parts.back().text) &&
                                    stack_.explains(first.text) && !stack_.explains(parts.back().text);
      if (state_comes_last || first.is_empty_word({}))
        fail(first.position(), say::kPdaStateFirst(kPdaMoveExample));
      if (parts.size() == 1 && read_without_space(first, made)) return;
    }
    made.to = state(first);
    made.push = pushed_in({parts.begin() + 1, parts.end()});
  }

  StackWord pushed_in(std::vector<Part> pushed) {
    // Brackets around the pushed string are symbols only if the machine pops them.
    if (pushed.size() == 1 && !stack_.known().has_prefix(pushed.front().text.substr(0, 1))) {
      pushed = pushed.front().members();
    }
    StackWord word;
    for (const Part& part : pushed) append(word, pushed_by(part, pushed.size() > 1));
    return word;
  }

  /// Reads `qAZ` as `q AZ`. Where the rest is a digit or a small letter, as in `q1` or `qa`, it may be the
  /// index of a state without moves, and only gets a warning.
  bool read_without_space(const Part& target, Pda::Move& made) {
    const std::size_t size = known_state_size(target.text, known_states_);
    const std::string name = target.text.substr(0, size);
    const std::string rest = target.text.substr(size);
    if (size == 0 || !stack_.explains(rest)) return false;
    if (is_digit(rest) || (is_letter(rest) && !is_capital(rest) && !names_empty_word(rest))) {
      reading_.note(warning_at(target.position(),
                               say::kPdaMissingSpace(abbreviated(target.text), name, abbreviated(rest))));
      return false;
    }
    reading_.note(
        note_at(target.position(), say::kPdaSpaceAdded(abbreviated(target.text), name, abbreviated(rest))));
    made.to = state(piece_of(target, name));
    made.push = stack_.split(rest, target.position());
    return true;
  }

  /// Between spaces, a name that is not made of known symbols is one symbol.
  StackWord pushed_by(const Part& part, bool between_spaces) {
    if (part.is_empty_word({})) return {};
    const bool is_one = (part.is_quoted() && names_empty_word(part.text)) ||
                        ((part.is_quoted() || between_spaces) && !stack_.explains(part.text));
    return is_one ? StackWord{stack_.add(part.text, part.position())}
                  : stack_.split(part.text, part.position());
  }

  Word read_label(const Part& label) {
    if (label.is_empty_word(reading_.given())) return {};
    if (label.is_quoted()) return reading_.quoted(label.text, label.position());
    return reading_.unit(label.text, label.position());
  }

  Reading& reading_;
  TextForm form_;
  std::vector<Move> moves_;
  /// Those that a header names or that have a move.
  NameTable known_states_;
  NameTable right_sides_;
  StackNames bottom_names_;
  StackNames stack_;
  NameTable names_;
  bool states_declared_ = false;
  std::size_t size_ = 0;
  Pda pda_;
};

}  // namespace

Pda read_pda_text(std::string_view text, Reading& reading) {
  const Transcript transcript = transcribe(text, MachineType::kPushdown, reading);
  const std::string tidy = tidied_grammar(transcript.text(), reading.given());
  return PdaReader(transcript.scan(tidy, kPdaKeys), reading).read();
}

}  // namespace nerode::context_free
