#include "checkers/sets/set_slicer.h"

#include "checkers/language/slicers.h"
#include "checkers/sets/solver.h"
#include "checkers/sets/word_classes.h"

namespace nerode::sets {
namespace {

class SetSlicer : public Slicer {
 public:
  SetSlicer(const SetDefinition& set, const Language& language, SliceStore& store)
      : set_(set),
        language_(language),
        store_(store),
        binding_(set.terms),
        patterns_(set.terms, binding_, store) {
    const VariableSet words = set.terms.variables_of(Type::kWord) & set.terms[set.pattern].variables;
    for (std::uint32_t variable = 0; variable < kMostVariables; ++variable) {
      if (includes(words, variable))
        words_.push_back({variable, {set, traits_of(set, variable), patterns_, store}});
    }
  }

  Slice next(Budget& budget) override {
    // The classes of a word that is longer than the whole, as w in `w^0`, would be built in vain.
    const auto visit = [&](const Box& box) {
      const auto too_long = [&](const WordVariable& word) { return box[word.index].low > length_; };
      if (std::ranges::any_of(words_, too_long)) return Walk::kStop;
      bind_from(0, box, budget);
      return Walk::kGoOn;
    };
    const WalkEnd end = for_each_shape(set_, point(length_), nullptr, visit, budget);
    Slice slice = patterns_.take_collected(budget);
    if (end != WalkEnd::kComplete)
      slice = slice_word_by_word(language_, length_, set_.symbols, store_, budget);
    ++length_;
    return slice;
  }

 private:
  struct WordVariable {
    std::uint32_t index;
    WordClasses classes;
  };

  /// Goes through the values of the word variables from this one on.
  void bind_from(std::size_t place, const Box& box, Budget& budget) {
    if (place == words_.size()) {
      if (find_numbers(set_, box, {}, binding_.values, budget))
        patterns_.collect(set_.pattern, length_, budget);
      return;
    }
    WordVariable& variable = words_[place];
    const auto length = static_cast<std::uint32_t>(box[variable.index].low);
    for (const Slice slice : variable.classes.of_length(length, budget)) {
      binding_.values.words[variable.index].resize(length);
      if (!variable.classes.individual()) binding_.slices[variable.index] = slice;
      spell_from(0, slice, place, box, budget);
    }
  }

  /// Completes the variable's word in each way that the slice has, or in one if that speaks for all.
  void spell_from(std::size_t spelled, Slice slice, std::size_t place, const Box& box, Budget& budget) {
    Word& word = binding_.values.words[words_[place].index];
    budget.spend(8 + 2 * (word.size() - spelled));
    for (; slice != kEmptyWord; ++spelled) {
      for (std::size_t i = 1; words_[place].classes.individual() && i < store_.arcs(slice).size(); ++i) {
        const SliceArc other = store_.arcs(slice)[i];
        word[spelled] = other.symbol;
        spell_from(spelled + 1, other.rest, place, box, budget);
      }
      const SliceArc first = store_.arcs(slice).front();
      word[spelled] = first.symbol;
      slice = first.rest;
    }
    bind_from(place + 1, box, budget);
  }

  const SetDefinition& set_;
  const Language& language_;
  SliceStore& store_;
  Binding binding_;
  PatternSlices patterns_;
  std::vector<WordVariable> words_;
  std::uint32_t length_ = 0;
};

}  // namespace

std::unique_ptr<Slicer> set_slicer(const SetDefinition& set, const Language& language, SliceStore& store) {
  return std::make_unique<SetSlicer>(set, language, store);
}

}  // namespace nerode::sets
