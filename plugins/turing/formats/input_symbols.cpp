#include "plugins/turing/formats/input_symbols.h"

#include <algorithm>

#include "checkers/support/index.h"
#include "checkers/text/unicode.h"

namespace nerode::turing {
namespace {

/// Each round goes through all transitions. Machines that people write need far fewer.
constexpr std::size_t kMostRounds = 200;

/// Lower for what looks more like input.
int strangeness(std::string_view name) {
  if (character_count(name) > 1) return 3;
  if (is_digit(name) || (is_letter(name) && !is_capital(name) && name < "x")) return 0;
  return is_letter(name) && !is_capital(name) ? 1 : 2;
}

class Guess {
 public:
  Guess(const Program& program, const NameTable& names, CellView excluded)
      : program_(program), names_(names), symbols_(names.size()), reached_(program.states.size()) {
    for (const Transition& transition : program.transitions) {
      const Action& action = transition.actions.front();
      if (action.read != kNoCell) symbols_[action.read].candidate = true;
      if (action.write != kNoCell && (action.negated || action.write != action.read)) {
        symbols_[action.write].written = true;
      }
    }
    for (const Cell cell : excluded) symbols_[cell] = {.available = true};
    symbols_[kBlank] = {.available = true};
    reached_[program.start] = true;
  }

  void take_unwritten() {
    for (std::size_t cell = 0; cell < symbols_.size(); ++cell) {
      if (!symbols_[cell].written) take(static_cast<Cell>(cell));
    }
  }

  void take_needed() {
    const auto from_start = [&](const Transition& transition) { return transition.from == program_.start; };
    const auto reads_input = [&](const Transition& transition) {
      return from_start(transition) && has(taken_, transition.actions.front().read);
    };
    if (std::ranges::none_of(program_.transitions, reads_input)) take_plainest(from_start);
    const auto is_reached = [&](const Transition& transition) { return reached_[transition.from]; };
    for (std::size_t round = 0; round < kMostRounds && (spread() || take_plainest(is_reached));) ++round;
  }

  void take_neighbours() {
    // The list grows meanwhile.
    for (std::size_t next = 0; next < taken_.size();) {
      const std::string& name = names_.name(taken_[next++]);
      if (strangeness(name) > 0) continue;
      for (const char32_t code : {char32_t{code_point(name) - 1}, char32_t{code_point(name) + 1}}) {
        const std::optional<std::uint32_t> cell = names_.find(to_utf8(code));
        // Digits beyond the binary ones are mostly markers.
        if (cell && strangeness(to_utf8(code)) == 0 && code != '2') take(static_cast<Cell>(*cell));
      }
    }
  }

  [[nodiscard]] const Cells& taken() const { return taken_; }

 private:
  struct Status {
    bool candidate = false;
    bool written = false;
    bool available = false;
  };

  void take(Cell cell) {
    if (!symbols_[cell].candidate) return;
    symbols_[cell] = {.available = true};
    taken_.push_back(cell);
  }

  /// Follows the transitions whose symbols can be on the tape. Returns whether that was news.
  bool spread() {
    bool changed = false;
    for (const Transition& transition : program_.transitions) {
      const Action& action = transition.actions.front();
      if (!reached_[transition.from] || !(action.negated || symbols_[action.read].available)) continue;
      const bool writes_new = action.write != kNoCell && !symbols_[action.write].available;
      changed = changed || writes_new || !reached_[transition.to];
      if (writes_new) symbols_[action.write].available = true;
      reached_[transition.to] = true;
    }
    return changed;
  }

  /// Takes the least strange of the symbols that these transitions wait for, unless they are stranger than
  /// the input so far.
  template <class Filter>
  bool take_plainest(Filter counts) {
    Cells wanted;
    for (const Transition& transition : program_.transitions) {
      const Cell cell = transition.actions.front().read;
      if (cell != kNoCell && counts(transition) && !symbols_[cell].available) wanted.push_back(cell);
    }
    sort_unique(wanted);
    if (wanted.empty()) return false;
    const auto strangeness_of = [&](Cell cell) { return strangeness(names_.name(cell)); };
    const int least = strangeness_of(std::ranges::min(wanted, {}, strangeness_of));
    if (!taken_.empty() && least > strangeness_of(std::ranges::min(taken_, {}, strangeness_of))) return false;
    for (const Cell cell : wanted) {
      if (strangeness_of(cell) == least) take(cell);
    }
    return true;
  }

  const Program& program_;
  const NameTable& names_;
  std::vector<Status> symbols_;
  std::vector<bool> reached_;
  Cells taken_;
};

}  // namespace

Cells likely_input_symbols(const Program& program, const NameTable& names, const Alphabet& known,
                           CellView excluded) {
  Guess guess(program, names, excluded);
  guess.take_unwritten();
  if (known.size() == 0) {
    guess.take_needed();
    guess.take_neighbours();
  }
  return guess.taken();
}

}  // namespace nerode::turing
