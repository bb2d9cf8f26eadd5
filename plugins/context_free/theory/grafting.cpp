#include "plugins/context_free/theory/grafting.h"

#include <random>

#include "checkers/support/sequence_table.h"
#include "plugins/context_free/theory/span_chart.h"

namespace nerode::context_free {
namespace {

/// Longer words would take most of the budget on their own.
constexpr Length kLongestWord = 160;
constexpr std::uint32_t kRounds = 24;
constexpr std::uint64_t kLookUpCost = 24;

/// A word from one rule, with the variables of the other grammar that derive it too.
struct Scion {
  Word word;
  std::vector<Variable> matches;
};

struct Side {
  explicit Side(const GrammarSampler& source)
      : sampler(source), host(source.grammar()), scratch(source.grammar()) {}

  const GrammarSampler& sampler;
  /// Holds the word that is grafted onto, while other words are parsed in `scratch`.
  SpanChart host;
  SpanChart scratch;
  /// For each variable. Made when first needed in a round.
  std::vector<std::vector<Scion>> scions;
  /// The variables over the current span.
  std::vector<Variable> present;
};

class Grafter {
 public:
  Grafter(const GrammarSampler& left, const GrammarSampler& right, Length known_length, std::uint64_t seed,
          GraftingResult& result, Budget& budget)
      : sides_{Side(left), Side(right)},
        known_length_(known_length),
        random_(seed),
        result_(result),
        budget_(budget) {}

  void run() {
    for (round_ = 0; round_ < kRounds; ++round_) {
      meetings_ = {};
      hosts_ = {};
      for (Side& side : sides_) side.scions.assign(side.sampler.grammar().size(), {});
      for (const Word& word : host_words()) {
        graft_onto(word);
        if (result_.difference) return;
      }
    }
  }

 private:
  /// From both grammars in turn, so that neither can use up the budget.
  std::vector<Word> host_words() {
    std::array<std::vector<Word>, 2> own;
    for (std::size_t i = 0; i < 2; ++i) {
      if (round_ == 0) sides_[i].sampler.add_rule_words(own[i], budget_);
      if (round_ > 0) add_random_hosts(sides_[i].sampler, own[i]);
    }
    std::vector<Word> words;
    for (std::size_t at = 0; at < std::max(own[0].size(), own[1].size()); ++at) {
      for (std::vector<Word>& list : own) {
        if (at < list.size()) words.push_back(std::move(list[at]));
      }
    }
    return words;
  }

  void add_random_hosts(const GrammarSampler& sampler, std::vector<Word>& words) {
    const Extents& extents = sampler.extents();
    for (Variable variable = 0; variable < sampler.grammar().size(); ++variable) {
      if (plus(extents.margin(variable), extents.shortest(variable)) > kLongestWord) continue;
      const Word middle = word_from(sampler, Alternative::unit(variable));
      words.push_back(extents.shortest_context(variable, budget_).around(middle));
    }
  }

  Word word_from(const GrammarSampler& sampler, const Alternative& alternative) {
    if (round_ == 0) return sampler.extents().shortest_word(alternative, budget_);
    const Length length =
        sampler.extents().shortest(alternative) + static_cast<Length>(random_() % (4 + 2 * round_));
    std::vector<std::uint32_t> list(std::size_t{6} * length);
    budget_.spend(2 * list.size());
    for (std::uint32_t& entry : list) entry = static_cast<std::uint32_t>(random_());
    Choices choices(list);
    return sampler.sample_from(alternative, choices, length, budget_);
  }

  void graft_onto(const Word& word) {
    if (word.size() > kLongestWord || !hosts_.intern(word).is_new) return;
    for (Side& side : sides_) {
      if (!side.host.parse(word, budget_)) {
        result_.difference = word;
        return;
      }
      side.host.mark_trees(budget_);
    }
    if (word.size() > known_length_ && tested_.intern(word).is_new) ++result_.passed;
    for (Length to = 1; to <= word.size(); ++to) {
      for (Length from = 0; from < to && !result_.difference; ++from) {
        if (!meet_anew(from, to)) continue;
        const Context context{{word.begin(), word.begin() + from}, {word.begin() + to, word.end()}};
        graft(sides_[0], sides_[1], context);
        graft(sides_[1], sides_[0], context);
      }
    }
  }

  /// Whether both sides have variables over the span, in a combination that this round has not seen.
  bool meet_anew(Length from, Length to) {
    budget_.spend();
    for (Side& side : sides_) {
      side.present.clear();
      for (const Variable variable : side.host.deriving(from, to)) {
        if (side.host.in_some_tree(variable, from, to)) side.present.push_back(variable);
      }
      if (side.present.empty()) return false;
    }
    std::vector<Variable> both = sides_[0].present;
    both.push_back(kNoVariable);
    append(both, sides_[1].present);
    budget_.spend(kLookUpCost + 4 * both.size());
    return meetings_.intern(both).is_new;
  }

  void graft(Side& source, Side& other, const Context& context) {
    for (const Variable variable : source.present) {
      for (const Scion& scion : scions_of(variable, source, other)) {
        budget_.spend(4 + other.present.size());
        const auto matches = [&](Variable rival) { return std::ranges::binary_search(scion.matches, rival); };
        if (result_.difference || std::ranges::any_of(other.present, matches)) continue;
        test(context.around(scion.word), other);
      }
    }
  }

  const std::vector<Scion>& scions_of(Variable variable, Side& source, Side& other) {
    std::vector<Scion>& scions = source.scions[variable];
    if (!scions.empty()) return scions;
    for (const Alternative& alternative : source.sampler.grammar().alternatives[variable]) {
      budget_.spend();
      if (source.sampler.extents().shortest(alternative) > kLongestWord) continue;
      Scion scion{word_from(source.sampler, alternative)};
      other.scratch.parse(scion.word, budget_);
      append(scion.matches, other.scratch.deriving(0, count_of(scion.word)));
      std::ranges::sort(scion.matches);
      budget_.spend(4 * kLookUpCost + 4 * scion.matches.size());
      scions.push_back(std::move(scion));
    }
    return scions;
  }

  /// The word is in the source's language by construction.
  void test(Word word, Side& other) {
    budget_.spend(kLookUpCost + word.size());
    if (word.size() <= known_length_ || !tested_.intern(word).is_new) return;
    if (other.scratch.parse(word, budget_)) {
      ++result_.passed;
    } else {
      result_.difference = std::move(word);
    }
  }

  std::array<Side, 2> sides_;
  Length known_length_;
  /// The standard fixes its output, so it is the same everywhere.
  std::mt19937_64 random_;
  std::uint32_t round_ = 0;
  SequenceTable hosts_;
  SequenceTable meetings_;
  SequenceTable tested_;
  GraftingResult& result_;
  Budget& budget_;
};

}  // namespace

GraftingResult search_by_grafting(const GrammarSampler& left, const GrammarSampler& right,
                                  Length known_length, std::uint64_t seed, Budget& budget) {
  GraftingResult result;
  budget.attempt(budget.left(),
                 [&](Budget& share) { Grafter(left, right, known_length, seed, result, share).run(); });
  return result;
}

}  // namespace nerode::context_free
