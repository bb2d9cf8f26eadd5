#include "plugins/turing/formats/jflap_machine.h"

#include <map>

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/turing/formats/jflap_label.h"
#include "plugins/turing/formats/phrases.h"

namespace nerode::turing {
namespace {

constexpr std::uint32_t kOutermost = UINT32_MAX;
constexpr std::size_t kDeepestBlock = 32;
/// Of states and transitions, with each block written out wherever it is used.
constexpr std::size_t kMostParts = 100'000;

struct Arrow {
  std::uint32_t to = 0;
  JflapLabel label;
  std::uint32_t rank = 0;
  Position position;
};

/// A state or a block, in one particular place.
struct Node {
  Program::StateInfo info;
  std::uint32_t parent = kOutermost;
  /// The plain state at which entering it goes on.
  std::uint32_t entry = 0;
  std::vector<Arrow> arrows;
};

enum class Overlaps { kAreChoices, kGoInOrder, kShorthandsGoInOrder };

/// The values of the variables that have one.
using Values = std::map<Cell, Cell>;

bool has_shorthand(const Arrow& arrow) {
  return std::ranges::any_of(arrow.label.actions, &Action::negated);
}

bool has_exception(const Arrow& arrow) {
  const auto excepts = [](const Action& action) { return action.negated && action.read != kNoCell; };
  return std::ranges::any_of(arrow.label.actions, excepts);
}

/// JFLAP takes the first move in the file that matches, and means those with `!` to come last.
void rank_in_order(std::vector<Arrow>& arrows, Overlaps overlaps) {
  if (overlaps == Overlaps::kAreChoices) return;
  if (overlaps == Overlaps::kShorthandsGoInOrder && std::ranges::none_of(arrows, has_shorthand)) return;
  std::ranges::stable_partition(arrows, std::not_fn(has_exception));
  for (std::uint32_t i = 0; i < arrows.size(); ++i) arrows[i].rank = i;
}

class DiagramReader {
 public:
  DiagramReader(const JflapFile& file, Reading& reading)
      : file_(file), reading_(reading), builder_(reading) {}

  WrittenProgram read() {
    builder_.program().tapes = count_tapes();
    index_bodies();
    // JFLAP 7.0 saves every state as a block and never branches. JFLAP 7.1 branches where moves overlap.
    const bool from_version_7_0 = trim(jflap_field(file_.structure(), "type")) == "turing" &&
                                  file_.automaton().child("block") && !file_.automaton().child("state");
    const std::uint32_t start =
        read_level(file_.automaton(), kOutermost, 0,
                   from_version_7_0 ? Overlaps::kShorthandsGoInOrder : Overlaps::kAreChoices);
    for (std::uint32_t node = 0; node < nodes_.size(); ++node) {
      if (nodes_[node].entry == node) state_of(node, {});
    }
    const std::size_t drawn = places_.size();
    builder_.program().start = state_of(start, {});
    for (State state = 0; state < places_.size(); ++state) add_transitions(state);
    WrittenProgram written = builder_.finish();
    written.written_states = drawn;
    note_overlapping_shorthand(written.program);
    return written;
  }

 private:
  [[nodiscard]] std::uint32_t count_tapes() const {
    const std::string_view text = trim(jflap_field(file_.structure(), "tapes"));
    const std::uint64_t tapes = text.empty() ? 1 : parse_natural(text).value_or(0);
    if (tapes == 0 || tapes > kMostTapes) {
      fail(file_.position(file_.structure().child("tapes")), say::kTapeCount(kMostTapes));
    }
    return static_cast<std::uint32_t>(tapes);
  }

  /// A block's body is the first element in the whole file that is named by its tag.
  void index_bodies() {
    std::ignore = file_.structure().find_node([&](pugi::xml_node node) {
      if (node.type() == pugi::node_element) bodies_.emplace(node.name(), node);
      return false;
    });
  }

  [[nodiscard]] pugi::xml_node body_of(pugi::xml_node block) const {
    const auto found = bodies_.find(trim(jflap_field(block, "tag")));
    if (found == bodies_.end() || !(found->second.child("state") || found->second.child("block"))) return {};
    return found->second;
  }

  void count_part(Position position) {
    if (++parts_ > kMostParts) fail(position, say::kTooMany(kMostParts, say::kTransitions()));
  }

  /// Reads a machine or a block's body, and returns the plain state at which it starts.
  std::uint32_t read_level(pugi::xml_node automaton, std::uint32_t parent, std::size_t depth,
                           Overlaps overlaps) {
    if (depth > kDeepestBlock) fail(file_.position(automaton), say::kJflapBlocksTooDeep(kDeepestBlock));
    const JflapStates states(file_, automaton, reading_);
    const std::uint32_t first = count_of(nodes_);
    for (const JflapStates::State& state : states.all()) {
      count_part(state.position);
      // Inside a block, only the outermost block's mark says whether a state is final.
      Program::StateInfo info{state.name, state.accepting ? Role::kAccepting : Role::kOrdinary,
                              state.position};
      if (parent != kOutermost) {
        info.name = abbreviated(nodes_[parent].info.name + '.' + state.name);
        info.role = nodes_[parent].info.role;
      }
      nodes_.push_back({std::move(info), parent, count_of(nodes_)});
    }
    for (const pugi::xml_node node : automaton.children("transition")) {
      count_part(file_.position(node));
      const std::uint32_t from = first + states.end_of(node, "from");
      nodes_[from].arrows.push_back({.to = first + states.end_of(node, "to"),
                                     .label = read_jflap_label(file_, node, builder_, reading_),
                                     .position = file_.position(node)});
    }
    for (std::uint32_t index = 0; index < states.all().size(); ++index) {
      rank_in_order(nodes_[first + index].arrows, overlaps);
      if (const pugi::xml_node body = body_of(states.all()[index].node)) {
        const std::uint32_t entry = read_level(body, first + index, depth + 1, Overlaps::kGoInOrder);
        nodes_[first + index].entry = entry;
      }
    }
    return nodes_[first + states.start()].entry;
  }

  State state_of(std::uint32_t node, const Values& values) {
    const auto [found, is_new] = states_.emplace(std::pair(node, values), count_of(places_));
    if (!is_new) return found->second;
    Program::StateInfo info = nodes_[node].info;
    std::vector<std::string> held;
    for (const auto& [variable, value] : values) {
      count_part(info.position);
      held.push_back(builder_.name(variable) + '=' + builder_.name(value));
    }
    if (!held.empty()) info.name += '[' + list_of(held) + ']';
    places_.push_back(&found->first);
    return builder_.add_state(std::move(info));
  }

  /// Where no move inside a block applies, those out of the block are tried, and so on outwards.
  void add_transitions(State state) {
    const auto& [innermost, values] = *places_[state];
    std::uint32_t first_rank = 0;
    for (std::uint32_t node = innermost; node != kOutermost; node = nodes_[node].parent) {
      for (const Arrow& arrow : nodes_[node].arrows) add_arrow(state, values, arrow, first_rank + arrow.rank);
      first_rank += count_of(nodes_[node].arrows);
    }
  }

  void add_arrow(State from, Values values, const Arrow& arrow, std::uint32_t rank) {
    const JflapLabel& label = arrow.label;
    for (const Cell read : label.variable ? label.alternatives : Cells{label.actions.front().read}) {
      if (label.variable) values[*label.variable] = read;
      Transition transition{from, state_of(nodes_[arrow.to].entry, values), label.actions, rank,
                            arrow.position};
      Action& action = transition.actions.front();
      action.read = read;
      if (const auto held = values.find(action.write); held != values.end()) action.write = held->second;
      builder_.add(std::move(transition));
    }
  }

  void note_overlapping_shorthand(const Program& program) {
    constexpr std::size_t kClashesToInspect = 16;
    for (const auto& [first, second] : clashing_transitions(program, kClashesToInspect)) {
      for (const std::uint32_t index : {first, second}) {
        const Transition& transition = program.transitions[index];
        if (std::ranges::none_of(transition.actions, &Action::negated)) continue;
        reading_.note(
            note_at(transition.position, say::kJflapShorthandOverlaps(program.states[transition.from].name)));
      }
    }
  }

  const JflapFile& file_;
  Reading& reading_;
  ProgramBuilder builder_;
  std::map<std::string_view, pugi::xml_node> bodies_;
  std::vector<Node> nodes_;
  std::size_t parts_ = 0;
  std::map<std::pair<std::uint32_t, Values>, State> states_;
  /// What each state of the program stands for.
  std::vector<const std::pair<std::uint32_t, Values>*> places_;
};

}  // namespace

WrittenProgram read_jflap_machine(const JflapFile& file, Reading& reading) {
  return DiagramReader(file, reading).read();
}

}  // namespace nerode::turing
