#include "plugins/regular/theory/antichain.h"

#include <array>
#include <map>

namespace nerode::regular {
namespace {

/// For each state, sets of which none contains another.
class Antichains {
 public:
  Antichains(const BitAutomaton& automaton, Budget& budget) : automaton_(automaton), budget_(budget) {}

  /// False if a subset is there already. Otherwise the set replaces its supersets.
  bool add(State state, const Bits& set) {
    std::vector<Bits>& sets = sets_[state];
    budget_.spend((sets.size() + 8) * automaton_.set_cost());
    if (std::ranges::any_of(sets, [&](const Bits& known) { return known.is_subset_of(set); })) return false;
    std::erase_if(sets, [&](const Bits& known) { return set.is_subset_of(known); });
    sets.push_back(set);
    return true;
  }

  [[nodiscard]] const std::map<State, std::vector<Bits>>& all() const { return sets_; }

 private:
  const BitAutomaton& automaton_;
  Budget& budget_;
  std::map<State, std::vector<Bits>> sets_;
};

class LengthSearch {
 public:
  LengthSearch(const BitAutomaton& automaton, Budget& budget)
      : automaton_(automaton), budget_(budget), seen_(automaton, budget) {}

  /// The length of the shortest word outside, if it is at most `longest`.
  std::optional<std::size_t> run(const Bits& accepting, const Bits& rejecting, std::size_t longest) {
    std::optional<Antichains> level(std::in_place, automaton_, budget_);
    if (visit(accepting, rejecting, *level)) return 0;
    for (std::size_t length = 1; length <= longest && !level->all().empty(); ++length) {
      Antichains next(automaton_, budget_);
      if (advance(*level, next)) return length;
      level.emplace(std::move(next));
    }
    return std::nullopt;
  }

 private:
  bool advance(const Antichains& level, Antichains& next) {
    for (const auto& [state, sets] : level.all()) {
      for (const Symbol symbol : automaton_.symbols()) {
        const Bits targets = automaton_.step(automaton_.set_of(std::array{state}), symbol, budget_);
        if (targets.none()) continue;
        for (const Bits& set : sets) {
          if (visit(targets, automaton_.step(set, symbol, budget_), next)) return true;
        }
      }
    }
    return false;
  }

  /// True if the empty word is outside here.
  bool visit(const Bits& accepting, const Bits& rejecting, Antichains& level) {
    if (automaton_.accepts(accepting) && !automaton_.accepts(rejecting)) return true;
    const Bits own = accepting - rejecting;
    for (auto bit = own.find_first(); bit != Bits::npos; bit = own.find_next(bit)) {
      const auto state = static_cast<State>(bit);
      if (seen_.add(state, rejecting)) level.add(state, rejecting);
    }
    return false;
  }

  const BitAutomaton& automaton_;
  Budget& budget_;
  Antichains seen_;
};

}  // namespace

std::optional<Word> first_word_outside(const BitAutomaton& automaton, Bits accepting, Bits rejecting,
                                       Budget& budget) {
  const auto length = LengthSearch(automaton, budget).run(accepting, rejecting, SIZE_MAX);
  if (!length) return std::nullopt;
  const auto can_finish = [&](const Bits& wanted, const Bits& unwanted, std::size_t left) {
    return LengthSearch(automaton, budget).run(wanted, unwanted, left).has_value();
  };
  return first_word_of_length(automaton, std::move(accepting), std::move(rejecting), *length, can_finish,
                              budget);
}

}  // namespace nerode::regular
