#pragma once

#include <deque>

#include "checkers/support/sequence_table.h"
#include "plugins/context_free/theory/grammar_slicer.h"

namespace nerode::context_free {

/// A row of variables, by its number in a FormAlgebra.
using FormId = std::uint32_t;
/// Stands for the union of the forms' languages. Sorted, without repeats.
using FormSet = std::vector<FormId>;

inline constexpr FormId kEmptyForm = 0;

/// The sentential forms of a grammar without left recursion: how they go on after a symbol, as in Greibach
/// normal form, and what their shortest words are.
class FormAlgebra {
 public:
  struct Move {
    Symbol symbol;
    FormId rest;
    auto operator<=>(const Move&) const = default;
  };

  /// The budget must outlive it.
  FormAlgebra(const BinaryGrammar& grammar, Budget& budget);

  /// With each variable that has just one rule replaced by that, so that forms split in more places.
  [[nodiscard]] FormId of(Variable variable) const { return expansions_[variable]; }
  [[nodiscard]] std::uint32_t size(FormId form) const { return count_of(forms_[form]); }
  [[nodiscard]] FormId joined(FormId front, FormId back);
  /// The first `at` variables, and the others.
  [[nodiscard]] std::pair<FormId, FormId> cut(FormId form, std::uint32_t at);

  /// Sorted. The form's non-empty words are each symbol followed by the words of its rest.
  [[nodiscard]] std::vector<Move> moves(FormId form);
  [[nodiscard]] FormSet after(const FormSet& forms, Symbol symbol);
  [[nodiscard]] Word shortest_word(FormId form);

  // Guesses from the first few lengths of `form`, to guide a search.
  [[nodiscard]] bool seems_within(FormId form, const FormSet& others);
  [[nodiscard]] bool seems_to_meet(FormId form, FormId other);

 private:
  [[nodiscard]] FormId intern(const std::vector<Variable>& variables);
  [[nodiscard]] FormId expansion(const Alternative& alternative);
  [[nodiscard]] Length shortest(FormId form) const;
  [[nodiscard]] const SliceRow& words(FormId form, Length longest);
  void find_expansions();
  void find_moves();

  Budget& budget_;
  SliceStore store_;
  GrammarSlicer slicer_;
  SequenceTable forms_;
  std::vector<FormId> expansions_;
  std::vector<std::vector<Move>> moves_;
  std::deque<SliceRow> words_;
};

}  // namespace nerode::context_free
