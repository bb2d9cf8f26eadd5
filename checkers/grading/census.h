#pragma once

#include <vector>

#include "checkers/grading/tutor.h"
#include "checkers/words/slice_store.h"

namespace nerode {

/// The words of an answer beside those of the reference, length by length, as far as a budget goes.
class Census {
 public:
  struct Row {
    Slice wanted = kNoWords;
    Slice given = kNoWords;
    Slice missing = kNoWords;
    Slice surplus = kNoWords;

    [[nodiscard]] bool agrees() const { return given == wanted; }
  };

  /// The task must outlive it. Where the problem ignores the empty word, the two agree on it.
  Census(const LanguageTask& task, const Language& answer, std::uint32_t longest, std::uint64_t units);

  /// By length.
  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  [[nodiscard]] SliceStore& store() { return store_; }
  /// The first length that the problem cares about.
  [[nodiscard]] std::uint32_t first_length() const { return task_.ignore_empty_word ? 1 : 0; }

  /// The first wrong word of each length and direction.
  [[nodiscard]] std::vector<Probe> mistakes() const;
  /// Short words, members and near misses, shortest first: what a wrong repair is likely to fail on.
  [[nodiscard]] std::vector<Probe> probes() const;

 private:
  void list_reference(std::uint32_t longest, std::uint64_t units, std::vector<Slice>& slices);

  const LanguageTask& task_;
  SliceStore store_;
  std::vector<Row> rows_;
};

/// Questions about whole languages, answered with the topic's constructions where it has them.
class Algebra {
 public:
  /// Complements are relative to the first `symbols` symbols.
  Algebra(const LanguageTask& task, std::uint32_t symbols) : task_(task), symbols_(symbols) {}

  /// Null if an operand is, or if there is no construction within the budget.
  [[nodiscard]] LanguagePtr apply(Operator op, const LanguagePtr& first) const;
  [[nodiscard]] LanguagePtr apply(Operator op, const LanguagePtr& first, const LanguagePtr& second) const;
  /// The empty word does not count where the problem ignores it.
  [[nodiscard]] std::optional<Amount> amount_of(const LanguagePtr& language) const;

 private:
  [[nodiscard]] LanguagePtr construct(const Operation& operation) const;

  const LanguageTask& task_;
  std::uint32_t symbols_;
};

}  // namespace nerode
