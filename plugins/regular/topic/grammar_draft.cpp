#include "checkers/grading/editing.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/regular/topic/drafts.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode {
namespace {

/// The longest right side of a new rule.
constexpr std::size_t kLongestLikely = 2;
constexpr std::size_t kLongestNew = 6;
constexpr std::size_t kNeverFinishes = std::size_t{1} << 30U;

/// Which right sides can be the first new one in a derivation of a missing word.
class Fit {
 public:
  /// Requires: the grammar is context-free.
  Fit(const Grammar& grammar, const Word& word, Budget& budget)
      : word_(word), shortest_(grammar.variables.size(), kNeverFinishes) {
    for (bool changed = true; changed;) {
      changed = false;
      for (const Rule& rule : grammar.rules) {
        budget.spend(rule.right.size() + 1);
        std::size_t length = 0;
        for (const Item item : rule.right) length += item.is_terminal() ? 1 : shortest_[item.index()];
        changed = changed || length < shortest_[rule.head()];
        shortest_[rule.head()] = std::min(shortest_[rule.head()], length);
      }
    }
  }

  /// Its terminals must occur in the word in their order, with room for its variables between them.
  [[nodiscard]] bool operator()(const Form& right) const {
    std::size_t at = 0;
    for (const Item item : right) {
      while (item.is_terminal() && at < word_.size() && word_[at] != item.index()) ++at;
      at += item.is_terminal() ? 1 : shortest_[item.index()];
    }
    return at <= word_.size();
  }

 private:
  const Word& word_;
  /// The length of each variable's shortest word.
  std::vector<std::size_t> shortest_;
};

class GrammarDraft : public Draft {
 public:
  GrammarDraft(const Grammar& grammar, const Machine& machine, const LanguageTask& task,
               const GrammarType& type)
      : written_(&grammar),
        original_(&machine),
        symbols_(task.alphabet.size()),
        type_(&type),
        grammar_(grammar) {
    number_rules(grammar_.rules);
  }

  [[nodiscard]] std::vector<Rule>& rules() { return grammar_.rules; }
  [[nodiscard]] const std::vector<Rule>& rules() const { return grammar_.rules; }

  [[nodiscard]] std::unique_ptr<Draft> copy() const override { return std::make_unique<GrammarDraft>(*this); }

  [[nodiscard]] MachinePtr machine() const override {
    Grammar grammar = grammar_;
    merge_repeats(grammar);
    return type_->machine(std::move(grammar), original_->alphabet());
  }

  [[nodiscard]] Reaction react_to(WordView word, Budget& budget) const override {
    return recognizer_.get([&] { return type_->recognizer(grammar_); })(word, budget);
  }

  [[nodiscard]] std::size_t parts() const override {
    std::size_t count = 0;
    for (const Rule& rule : rules()) count += rule.left.size() + std::max<std::size_t>(rule.right.size(), 1);
    return count;
  }

  [[nodiscard]] Outline outline() const override {
    Outline facts{{0, nameless(grammar_.start)}};
    for (const Rule& rule : rules()) {
      std::vector<std::int64_t>& fact = facts.emplace_back(1, std::ssize(rule.left));
      for (const Form* side : {&rule.left, &rule.right}) {
        for (const Item item : *side)
          fact.push_back(item.is_variable() ? nameless(item.index()) : item.index());
      }
    }
    return facts;
  }

  void for_each_edit(const Probe& failure, Edits edits, const VisitEdit& visit,
                     Budget& budget) const override {
    Editor editor(*this, visit, budget);
    std::optional<Fit> fit;
    if (failure.member && type_->context_free) fit.emplace(grammar_, failure.word, budget);
    const Work work{editor, items(), fit, budget};
    if (edits == Edits::kNumerous) {
      for (std::size_t index = 0; index < rules().size(); ++index) rearrange(index, work);
      if (failure.member) add_unlikely_rules(work);
      return;
    }
    if (failure.member) {
      // To replace a rule where one is missing would take away what the student has got right.
      add_rules(1, 0, kLongestLikely, work);
      for (std::size_t index = 0; index < rules().size(); ++index) change(index, work);
    } else {
      for (const std::size_t index : editor.rules_behind(failure.word)) {
        editor.remove(index);
        change(index, work);
      }
    }
    Variable start = grammar_.start;
    for_each_other(start, grammar_.variables.size(), [&] {
      editor.offer({Site::Part::kStart}, [&](GrammarDraft& draft) { draft.grammar_.start = start; });
    });
  }

  [[nodiscard]] SiteName name_of(Site site) const override {
    const std::vector<Rule>& all = written_->rules;
    if (site.part == Site::Part::kRule) {
      return {say::kSiteRule(GrammarWriter(*written_, original_->alphabet()).rule(all[site.index])),
              all[site.index].position};
    }
    const Item variable = Item::variable(site.part == Site::Part::kStart ? written_->start : site.index);
    auto rule = std::ranges::find_if(all, [&](const Rule& one) { return has(one.left, variable); });
    if (rule == all.end())
      rule = std::ranges::find_if(all, [&](const Rule& one) { return has(one.right, variable); });
    return {site.part == Site::Part::kStart ? say::kSiteStartVariable()
                                            : say::kSiteVariable(written_->variables[site.index]),
            rule == all.end() ? Position() : rule->position};
  }

 private:
  struct Work {
    Editor<GrammarDraft>& editor;
    Form items;
    const std::optional<Fit>& fit;
    Budget& budget;
  };

  [[nodiscard]] Form items() const {
    Form all;
    for (Symbol symbol = 0; symbol < symbols_; ++symbol) all.push_back(Item::terminal(symbol));
    for (Variable variable = 0; variable < grammar_.variables.size(); ++variable) {
      all.push_back(Item::variable(variable));
    }
    return all;
  }

  [[nodiscard]] bool is_admitted(const Rule& rule) const {
    return type_->admits == nullptr || type_->admits(grammar_, rule);
  }

  [[nodiscard]] bool is_worth_trying(const Rule& rule, const Work& work) const {
    if (type_->context_free ? !rule.is_context_free() : std::ranges::none_of(rule.left, &Item::is_variable)) {
      return false;
    }
    if (work.fit && !(*work.fit)(rule.right)) return false;
    work.budget.spend(rules().size());
    const auto is_same = [&](const Rule& other) {
      return other.left == rule.left && other.right == rule.right;
    };
    return rule.left != rule.right && std::ranges::none_of(rules(), is_same) && is_admitted(rule);
  }

  void change(std::size_t index, const Work& work) const {
    Rule rule = rules()[index];
    const auto offer = [&] {
      if (is_worth_trying(rule, work)) work.editor.replace(index, rule);
    };
    for_each_slip(rule.right, work.items, work.budget, offer);
    for_each_slip(rule.left, work.items, work.budget, offer);
  }

  /// Turns the right side round, moves one of its items, or cuts it in two where a bar may be missing.
  void rearrange(std::size_t index, const Work& work) const {
    const Rule& was = rules()[index];
    const std::optional<Site> site = site_of(was);
    Rule rule = was;
    const auto offer = [&] {
      work.budget.spend(was.right.size());
      if (is_worth_trying(rule, work)) work.editor.replace(index, rule);
      rule.right = was.right;
    };
    std::ranges::reverse(rule.right);
    offer();
    const std::ptrdiff_t size = std::ssize(was.right);
    for (std::ptrdiff_t first = 0; first < size; ++first) {
      for (std::ptrdiff_t end = first + 3; end <= size; ++end) {
        for (const std::ptrdiff_t middle : {first + 1, end - 1}) {
          std::rotate(rule.right.begin() + first, rule.right.begin() + middle, rule.right.begin() + end);
          offer();
        }
      }
    }
    for (std::ptrdiff_t cut = 1; site && cut < size; ++cut) {
      const Rule front{was.left, Form(was.right.begin(), was.right.begin() + cut)};
      const Rule back{was.left, Form(was.right.begin() + cut, was.right.end())};
      if (!is_admitted(front) || !is_admitted(back)) continue;
      work.editor.offer(*site, [&](GrammarDraft& draft) {
        draft.rules()[index] = front;
        draft.rules().push_back(back);
      });
    }
  }

  /// A new rule belongs to the first variable on its left side.
  void add_rules(std::size_t left, std::size_t shortest, std::size_t longest, const Work& work) const {
    Rule rule;
    const auto offer = [&] {
      if (!is_worth_trying(rule, work)) return;
      work.editor.add(std::ranges::find_if(rule.left, &Item::is_variable)->index(), rule);
    };
    const auto fits = [&] { return !work.fit || (*work.fit)(rule.right); };
    for (std::size_t length = shortest; length <= longest; ++length) {
      for_each_row(
          rule.left, left, work.items, work.budget, [] { return true; },
          [&] {
            if (std::ranges::none_of(rule.left, &Item::is_variable)) return;
            for_each_row(rule.right, length, work.items, work.budget, fits, offer);
          });
    }
  }

  void add_unlikely_rules(const Work& work) const {
    if (!type_->context_free) add_rules(2, 1, 2, work);
    for (std::size_t length = kLongestLikely + 1; length <= kLongestNew; ++length) {
      add_rules(1, length, length, work);
      if (!type_->context_free) add_rules(2, length, length, work);
    }
  }

  const Grammar* written_;
  const Machine* original_;
  std::uint32_t symbols_;
  const GrammarType* type_;
  Grammar grammar_;
  Derived<GrammarType::Recognizer> recognizer_;
};

}  // namespace

std::unique_ptr<Draft> draft_of(const Grammar& grammar, const Machine& machine, const LanguageTask& task,
                                const GrammarType& type) {
  return std::make_unique<GrammarDraft>(grammar, machine, task, type);
}

std::optional<Diagnostic> useless_variables(const Grammar& grammar) {
  const std::vector<bool> finishes = variables_deriving(Yield::kAnyWord, grammar);
  // With an empty language all are useless, and the one cause has been named.
  if (!finishes[grammar.start]) return std::nullopt;
  Successors uses(grammar.variables.size());
  for (const Rule& rule : grammar.rules) {
    const auto is_endless = [&](Item item) { return item.is_variable() && !finishes[item.index()]; };
    if (std::ranges::any_of(rule.right, is_endless)) continue;
    for (const Item item : rule.right) {
      if (item.is_variable()) uses[rule.head()].push_back(item.index());
    }
  }
  std::vector<bool> settled = reached_from({grammar.start}, uses);
  std::vector<std::string> names;
  Position first;
  for (const Rule& rule : grammar.rules) {
    if (settled[rule.head()] || !finishes[rule.head()]) continue;
    settled[rule.head()] = true;
    if (names.empty()) first = rule.position;
    names.push_back(grammar.variables[rule.head()]);
  }
  if (names.empty()) return std::nullopt;
  return note_at(first, say::kHintUseless(names.size(), list_of(names, kMostNamesInNote)));
}

}  // namespace nerode
