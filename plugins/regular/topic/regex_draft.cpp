#include "checkers/grading/editing.h"
#include "plugins/regular/topic/drafts.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/short_match.h"

namespace nerode::regular {
namespace {

using Type = RegexToken::Type;
using Tokens = std::vector<RegexToken>;

/// An edit of an exponent must not make the automaton huge.
constexpr std::uint64_t kMostNodes = 100'000;
constexpr std::uint64_t kCostOfNode = 32;
constexpr std::array kPostfixes{Type::kStar, Type::kOptional, Type::kRepeat};

bool is_atom(Type type) {
  return type == Type::kWord || type == Type::kAnyOf || type == Type::kEmptyWord || type == Type::kNothing;
}
bool is_postfix(Type type) {
  return has(kPostfixes, type) || type == Type::kPower;
}
bool ends_operand(Type type) {
  return is_atom(type) || is_postfix(type) || type == Type::kClose;
}
bool starts_operand(Type type) {
  return is_atom(type) || type == Type::kOpen;
}

/// Spares the parser most of the texts that it would refuse. Requires: the brackets match.
bool is_well_formed(const Tokens& tokens) {
  Type before = Type::kOpen;
  for (const RegexToken& token : tokens) {
    const bool empty_brackets = before == Type::kOpen && token.type == Type::kClose;
    if (!starts_operand(token.type) && !ends_operand(before) && !empty_brackets) return false;
    before = token.type;
  }
  return ends_operand(before);
}

Tokens with_plus_as(Type meaning, Tokens tokens) {
  for (RegexToken& token : tokens) {
    if (token.type == Type::kPlusSign) token.type = meaning;
  }
  return tokens;
}

/// Each `+` that was read as repetition has left a node.
Plus plus_in(const WrittenRegex& written) {
  const auto repeats = std::ranges::count(written.regex.nodes, Regex::Op::kRepeat, &Regex::Node::op);
  return repeats > std::ranges::count(written.tokens, Type::kRepeat, &RegexToken::type) ? Plus::kRepeat
                                                                                        : Plus::kUnion;
}

class RegexDraft : public Draft {
 public:
  RegexDraft(const RegexMachine& machine, const LanguageTask& task, Plus plus)
      : original_(&machine),
        task_(&task),
        plus_(plus),
        tokens_(with_plus_as(plus == Plus::kUnion ? Type::kUnion : Type::kRepeat, machine.written().tokens)) {
    number_rules(tokens_);
    // Every edit copies the tokens, and only the original's spelling is ever shown.
    for (RegexToken& token : tokens_) token.spelling.clear();
  }

  [[nodiscard]] std::unique_ptr<Draft> copy() const override { return std::make_unique<RegexDraft>(*this); }

  [[nodiscard]] MachinePtr machine() const override {
    return std::make_shared<RegexMachine>(WrittenRegex{parse_regex(tokens_, plus_), tokens_},
                                          original_->alphabet());
  }

  [[nodiscard]] Reaction react_to(WordView word, Budget& budget) const override {
    budget.spend(tokens_.size() * kCostOfNode);
    if (const std::optional<bool> matches = match_short_word(tokens_, word))
      return *matches ? Reaction::kAccepts : Reaction::kRejects;
    const Simulator& simulator = simulator_.get([&] {
      const Regex regex = parse_regex(tokens_, plus_);
      const std::uint64_t nodes = measure(regex).nodes;
      budget.spend(nodes > kMostNodes ? UINT64_MAX : nodes * kCostOfNode);
      return Simulator(to_nfa(regex));
    });
    return simulator.accepts(word, budget) ? Reaction::kAccepts : Reaction::kRejects;
  }

  [[nodiscard]] std::size_t parts() const override { return tokens_.size(); }

  [[nodiscard]] Outline outline() const override {
    Outline facts(1);
    for (const Regex::Node& node : original_->written().regex.nodes) {
      append(facts.front(), Word{static_cast<Symbol>(node.op), node.first, node.second, node.symbol});
    }
    return facts;
  }

  void for_each_edit(const Probe& /*failure*/, Edits edits, const VisitEdit& visit,
                     Budget& budget) const override {
    const VisitEdit if_readable = [&](const Draft& edited, Site site) {
      if (is_well_formed(static_cast<const RegexDraft&>(edited).tokens_)) visit(edited, site);
    };
    Editor editor(*this, if_readable, budget);
    const auto at_each_token = [&](void (RegexDraft::*step)(std::size_t, Editor<RegexDraft>&) const) {
      for (std::size_t at = 0; at < tokens_.size(); ++at) (this->*step)(at, editor);
    };
    if (edits == Edits::kNumerous) return at_each_token(&RegexDraft::enclose);
    at_each_token(&RegexDraft::change);
    at_each_token(&RegexDraft::insert);
    at_each_token(&RegexDraft::move_brackets);
  }

  [[nodiscard]] SiteName name_of(Site site) const override {
    constexpr std::size_t kContext = 3;
    const Tokens& written = original_->written().tokens;
    const std::size_t first = site.index - std::min<std::size_t>(site.index, kContext);
    const std::size_t end = std::min(written.size(), site.index + kContext + 1);
    std::string text = first > 0 ? "…" : "";
    for (std::size_t at = first; at < end; ++at) {
      if (at > first && original_->alphabet().has_long_symbols()) text += ' ';
      text += written[at].spelling;
    }
    const RegexToken& token = written[site.index];
    return {say::kSiteExpression(token.spelling, end < written.size() ? text + "…" : text), token.position};
  }

  void for_each_reading(const VisitReading& visit) const override {
    const Tokens& written = original_->written().tokens;
    if (std::ranges::find(written, Type::kPlusSign, &RegexToken::type) == written.end()) return;
    const Plus other = plus_ == Plus::kUnion ? Plus::kRepeat : Plus::kUnion;
    const RegexDraft reread(*original_, *task_, other);
    if (is_well_formed(reread.tokens_)) visit(reread, kPlus, static_cast<std::size_t>(other));
  }

 private:
  /// Offers the tokens as `change` leaves them. It is given the place of the token `at`.
  template <class Change>
  void offer(std::size_t at, Editor<RegexDraft>& editor, const Change& change) const {
    const std::optional<Site> site = site_of(tokens_[at]);
    if (!site) return;
    editor.offer(*site, [&](RegexDraft& draft) {
      change(draft.tokens_, draft.tokens_.begin() + static_cast<std::ptrdiff_t>(at));
    });
  }

  /// Each symbol, and the empty word.
  [[nodiscard]] Tokens atoms() const {
    Tokens all;
    for (const Symbol symbol : numbers_below(task_->alphabet.size())) {
      all.push_back({.type = Type::kWord, .symbols = {symbol}});
    }
    all.push_back({Type::kEmptyWord});
    return all;
  }

  void change(std::size_t at, Editor<RegexDraft>& editor) const {
    const RegexToken& token = tokens_[at];
    if (token.type == Type::kOpen || token.type == Type::kClose) return;
    const auto put = [&](const RegexToken& other) {
      if (other.type == token.type && other.symbols == token.symbols && other.exponent == token.exponent)
        return;
      offer(at, editor, [&](Tokens&, auto place) { *place = other; });
    };
    offer(at, editor, [](Tokens& all, auto place) { all.erase(place); });
    if (is_atom(token.type)) {
      for (const RegexToken& atom : atoms()) put(atom);
    } else {
      for (const Type type : kPostfixes) put({type});
      put({Type::kUnion});
    }
    if (token.type == Type::kPower) {
      put({.type = Type::kPower, .exponent = token.exponent + 1});
      if (token.exponent > 0) put({.type = Type::kPower, .exponent = token.exponent - 1});
    }
    if (at + 1 == tokens_.size() || !is_atom(tokens_[at + 1].type)) return;
    offer(at, editor, [](Tokens&, auto place) { std::iter_swap(place, place + 1); });
    if (token.type != Type::kUnion) return;
    offer(at, editor, [](Tokens& all, auto place) { all.erase(place, place + 2); });
  }

  /// After the token, and also before it if no token that ends an operand comes first.
  void insert(std::size_t at, Editor<RegexDraft>& editor) const {
    const auto put = [&](std::ptrdiff_t side, std::initializer_list<RegexToken> more) {
      offer(at, editor, [&](Tokens& all, auto place) { all.insert(place + side, more); });
    };
    const Type type = tokens_[at].type;
    const Type next = at + 1 < tokens_.size() ? tokens_[at + 1].type : Type::kClose;
    const bool after = ends_operand(type) && !is_postfix(next);
    const bool before = starts_operand(type) && (at == 0 || !ends_operand(tokens_[at - 1].type));
    if (after && !is_postfix(type)) {
      for (const Type postfix : kPostfixes) put(1, {{postfix}});
    }
    if (after && starts_operand(next)) put(1, {{Type::kUnion}});
    for (const RegexToken& atom : atoms()) {
      if (after && next == Type::kClose) put(1, {{Type::kUnion}, atom});
      for (const std::ptrdiff_t side : {0, 1}) {
        if (atom.type == Type::kEmptyWord || !(side == 0 ? before : after)) continue;
        put(side, {atom});
        put(side, {atom, {Type::kStar}});
      }
    }
  }

  /// Drops the pair that opens here, or moves one of its brackets by a token.
  void move_brackets(std::size_t at, Editor<RegexDraft>& editor) const {
    if (tokens_[at].type != Type::kOpen) return;
    std::size_t close = at;
    for (int depth = 1; depth > 0;) depth += depth_change(tokens_[++close]);
    offer(at, editor, [&](Tokens& all, auto place) {
      all.erase(place + static_cast<std::ptrdiff_t>(close - at));
      all.erase(place);
    });
    for (const std::size_t bracket : {at, close}) {
      if (bracket > 0 && depth_change(tokens_[bracket - 1]) == 0) {
        offer(bracket, editor, [](Tokens&, auto place) { std::iter_swap(place, place - 1); });
      }
      if (bracket + 1 < tokens_.size() && depth_change(tokens_[bracket + 1]) == 0) {
        offer(bracket, editor, [](Tokens&, auto place) { std::iter_swap(place, place + 1); });
      }
    }
  }

  /// Puts brackets around each stretch that begins here, with a star behind them or without.
  void enclose(std::size_t at, Editor<RegexDraft>& editor) const {
    if (!starts_operand(tokens_[at].type)) return;
    int depth = depth_change(tokens_[at]);
    for (std::size_t last = at + 1; last < tokens_.size(); ++last) {
      depth += depth_change(tokens_[last]);
      if (depth < 0) return;
      if (depth > 0) continue;
      for (const bool starred : {false, true}) {
        offer(at, editor, [&](Tokens& all, auto place) {
          const auto close =
              all.insert(place + static_cast<std::ptrdiff_t>(last - at + 1), RegexToken{Type::kClose});
          if (starred) all.insert(close + 1, RegexToken{Type::kStar});
          all.insert(all.begin() + static_cast<std::ptrdiff_t>(at), RegexToken{Type::kOpen});
        });
      }
    }
  }

  static int depth_change(const RegexToken& token) {
    return token.type == Type::kOpen ? 1 : token.type == Type::kClose ? -1 : 0;
  }

  const RegexMachine* original_;
  const LanguageTask* task_;
  Plus plus_;
  /// Without any `+` that could mean either.
  Tokens tokens_;
  Derived<Simulator> simulator_;
};

}  // namespace

std::unique_ptr<Draft> draft_of(const RegexMachine& machine, const LanguageTask& task) {
  return std::make_unique<RegexDraft>(machine, task, plus_in(machine.written()));
}

}  // namespace nerode::regular
