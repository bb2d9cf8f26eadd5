#include "plugins/context_free/theory/parser.h"

#include <limits>

#include "checkers/support/hash.h"
#include "checkers/support/index.h"

namespace nerode::context_free {
namespace {

constexpr std::uint32_t kNoItem = std::numeric_limits<std::uint32_t>::max();

// In units of the budget.
constexpr std::uint64_t kAdvanceCost = 3;
constexpr std::uint64_t kCostOfChartItem = 3;
constexpr std::uint64_t kWaiterCost = 8;
constexpr std::uint64_t kNodeCost = 16;

enum class Keep { kNothing, kTrees };

/// One way in which a node of the parse forest came about. For an item, the item one place back and the
/// variable between them. For a finished variable, the item at the end of its rule, and that rule.
struct Link {
  std::uint32_t previous = kNoItem;
  std::uint32_t part = kNoItem;
};

/// First links only lead to older nodes, so following them always ends.
struct Node {
  Link first;
  Link second;
};

/// Finds the items of the current position by their dot and call.
class ItemIndex {
 public:
  void clear() {
    ++generation_;
    size_ = 0;
  }

  /// The value under `key`, which is kNoItem if the key is new.
  std::uint32_t& operator[](std::uint64_t key) {
    if (size_ * 2 >= slots_.size()) grow();
    Slot& slot = slot_for(key);
    if (slot.generation != generation_) {
      slot = {key, generation_, kNoItem};
      ++size_;
    }
    return slot.value;
  }

 private:
  struct Slot {
    std::uint64_t key = 0;
    std::uint32_t generation = 0;
    std::uint32_t value = 0;
  };

  Slot& slot_for(std::uint64_t key) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = scramble(key) & mask;
    while (slots_[at].generation == generation_ && slots_[at].key != key) at = (at + 1) & mask;
    return slots_[at];
  }

  void grow() {
    std::vector<Slot> old(slots_.size() * 2);
    old.swap(slots_);
    for (const Slot& slot : old) {
      if (slot.generation == generation_) slot_for(slot.key) = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(64);
  std::uint32_t generation_ = 1;
  std::size_t size_ = 0;
};

}  // namespace

class Parser::Chart {
 public:
  Chart(const Parser& parser, WordView word, Keep keep, Budget& budget)
      : parser_(parser),
        word_(word),
        keep_(keep),
        budget_(budget),
        latest_call_(parser.openings_.size(), kNoItem) {
    budget_.spend(1 + latest_call_.size() / 8);
    call(parser_.start_);
    for (;; ++position_) {
      // The agenda grows meanwhile.
      for (std::size_t done = 0; done < agenda_.size();) process(agenda_[done++]);
      if (scanned_.empty()) break;
      agenda_.swap(scanned_);
      scanned_.clear();
      advanced_.clear();
    }
  }

  [[nodiscard]] bool accepted() const { return calls_.front().finished_at == word_.size(); }

  [[nodiscard]] Recognition recognition() const {
    Recognition result{accepted(), position_};
    if (result.accepted) return result;
    for (const EarleyItem& item : agenda_) {
      const Dot dot = parser_.dots_[item.dot];
      if (dot.before == Dot::Before::kTerminal) result.expected.push_back(dot.index);
    }
    sort_unique(result.expected);
    return result;
  }

  /// Follows first links. If `deviate` is set, it takes the first second link that it meets, and unsets it.
  [[nodiscard]] Derivation derivation(bool& deviate) const {
    const auto link_of = [&](std::uint32_t node) {
      budget_.spend(kAdvanceCost);
      if (!deviate || nodes_[node].second.previous == kNoItem) return nodes_[node].first;
      deviate = false;
      return nodes_[node].second;
    };
    Derivation rules;
    std::vector<std::uint32_t> pending{calls_.front().node};
    while (!pending.empty()) {
      const Link finished = link_of(pending.back());
      pending.pop_back();
      budget_.spend(kNodeCost);
      rules.push_back(finished.part);
      for (Link link = link_of(finished.previous); link.previous != kNoItem; link = link_of(link.previous)) {
        if (link.part != kNoItem) pending.push_back(link.part);
      }
    }
    return rules;
  }

 private:
  struct EarleyItem {
    std::uint32_t dot;
    std::uint32_t call;
    std::uint32_t node;
  };
  /// A variable that is looked for from one position on.
  struct Call {
    std::uint32_t origin;
    std::uint32_t last_waiter = kNoItem;
    /// The latest position at which it was found to end, and the node for that.
    std::uint32_t finished_at = kNoItem;
    std::uint32_t node = kNoItem;
  };
  struct Waiter {
    EarleyItem item;
    std::uint32_t earlier;
  };

  void process(EarleyItem item) {
    budget_.spend(kCostOfChartItem);
    const Dot dot = parser_.dots_[item.dot];
    if (dot.before == Dot::Before::kVariable) {
      wait_for(dot.index, item);
    } else if (dot.before == Dot::Before::kEnd) {
      finish(calls_[item.call], {item.node, dot.index});
    } else if (position_ < word_.size() && word_[position_] == dot.index) {
      scanned_.push_back({item.dot + 1, item.call, add_node({item.node, kNoItem})});
    }
  }

  std::uint32_t call(Variable variable) {
    std::uint32_t& latest = latest_call_[variable];
    if (latest != kNoItem && calls_[latest].origin == position_) return latest;
    latest = count_of(calls_);
    calls_.push_back({position_});
    for (const std::uint32_t dot : parser_.openings_[variable])
      agenda_.push_back({dot, latest, add_node({})});
    return latest;
  }

  void wait_for(Variable variable, EarleyItem item) {
    budget_.spend(kWaiterCost);
    const std::uint32_t index = call(variable);
    Call& called = calls_[index];
    waiters_.push_back({item, called.last_waiter});
    called.last_waiter = count_of(waiters_) - 1;
    if (called.finished_at == position_) advance(item, called.node);
  }

  void finish(Call& called, Link link) {
    if (called.finished_at == position_) {
      add_second_link(called.node, link);
      return;
    }
    called.finished_at = position_;
    called.node = add_node(link);
    for (std::uint32_t waiter = called.last_waiter; waiter != kNoItem; waiter = waiters_[waiter].earlier) {
      advance(waiters_[waiter].item, called.node);
    }
  }

  void advance(EarleyItem item, std::uint32_t part) {
    budget_.spend(kAdvanceCost);
    std::uint32_t& node = advanced_[(std::uint64_t{item.dot} << 32U) | item.call];
    if (node == kNoItem) {
      node = add_node({item.node, part});
      agenda_.push_back({item.dot + 1, item.call, node});
    } else {
      add_second_link(node, {item.node, part});
    }
  }

  std::uint32_t add_node(Link link) {
    if (keep_ == Keep::kNothing) return 0;
    budget_.spend(kNodeCost);
    nodes_.push_back({.first = link});
    return count_of(nodes_) - 1;
  }

  void add_second_link(std::uint32_t node, Link link) {
    if (keep_ == Keep::kTrees && nodes_[node].second.previous == kNoItem) nodes_[node].second = link;
  }

  const Parser& parser_;
  WordView word_;
  Keep keep_;
  Budget& budget_;
  std::uint32_t position_ = 0;
  std::vector<EarleyItem> agenda_;
  std::vector<EarleyItem> scanned_;
  ItemIndex advanced_;
  std::vector<Call> calls_;
  std::vector<std::uint32_t> latest_call_;
  std::vector<Waiter> waiters_;
  std::vector<Node> nodes_;
};

Parser::Parser(const Grammar& grammar) : openings_(grammar.variables.size()), start_(grammar.start) {
  // Without the rules that never finish, every prefix that can be read belongs to a word.
  const std::vector<bool> generating = variables_deriving(Yield::kAnyWord, grammar);
  const auto finishes = [&](Item item) { return item.is_terminal() || generating[item.index()]; };
  for (std::uint32_t index = 0; index < grammar.rules.size(); ++index) {
    const Rule& rule = grammar.rules[index];
    if (!std::ranges::all_of(rule.right, finishes)) continue;
    openings_[rule.head()].push_back(count_of(dots_));
    for (const Item item : rule.right) {
      dots_.push_back({item.is_terminal() ? Dot::Before::kTerminal : Dot::Before::kVariable, item.index()});
    }
    dots_.push_back({Dot::Before::kEnd, index});
  }
}

Recognition Parser::recognize(WordView word, Budget& budget) const {
  return Chart(*this, word, Keep::kNothing, budget).recognition();
}

std::optional<Derivation> Parser::derive(WordView word, Budget& budget) const {
  const Chart chart(*this, word, Keep::kTrees, budget);
  if (!chart.accepted()) return std::nullopt;
  bool deviate = false;
  return chart.derivation(deviate);
}

std::optional<std::pair<Derivation, Derivation>> Parser::derive_twice(WordView word, Budget& budget) const {
  const Chart chart(*this, word, Keep::kTrees, budget);
  if (!chart.accepted()) return std::nullopt;
  bool deviate = true;
  Derivation second = chart.derivation(deviate);
  if (deviate) return std::nullopt;
  return std::pair(chart.derivation(deviate), std::move(second));
}

}  // namespace nerode::context_free
