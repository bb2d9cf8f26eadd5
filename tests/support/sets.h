#pragma once

#include <string>
#include <vector>

#include "checkers/sets/set_language.h"
#include "checkers/support/hash.h"
#include "checkers/words/slice_store.h"
#include "tests/support/material.h"
#include "tests/support/property.h"

namespace nerode::testing {

/// A set over the symbols that `symbols` lists with spaces between them.
struct TestSet {
  TestSet(std::string_view symbols, std::string_view text, const Conventions& conventions = {})
      : alphabet(alphabet_of(symbols)) {
    language = read_set(text, alphabet, conventions, warnings);
  }

  [[nodiscard]] bool contains(std::string_view word) const {
    Budget budget(kPlenty);
    return language->contains(alphabet.read(word).value(), budget);
  }

  /// The first word up to that length on which membership or the slices differ from `expected`.
  template <class Predicate>
  [[nodiscard]] std::string first_difference(std::uint32_t longest, Predicate expected) const {
    Budget budget(kPlenty);
    SliceStore store;
    const auto slicer = language->slicer(store, alphabet.size(), budget);
    std::vector<Slice> slices;
    while (slices.size() <= longest) slices.push_back(slicer->next(budget));
    for (const Word& word : words_up_to(longest, alphabet.size())) {
      const bool member = expected(alphabet.write(word));
      if (language->contains(word, budget) != member) return "contains " + alphabet.show(word);
      if (store.contains(slices[word.size()], word) != member) return "slices " + alphabet.show(word);
    }
    return "";
  }

  /// What the sampler makes of 20 lists of choices.
  [[nodiscard]] std::vector<Word> samples(std::size_t length) const {
    Budget budget(kPlenty);
    const auto sampler = language->sampler(budget);
    std::vector<Word> words;
    std::vector<std::uint32_t> list(200);
    for (std::uint64_t drawn = 0; drawn < 20 * list.size();) {
      for (std::uint32_t& entry : list) entry = static_cast<std::uint32_t>(scramble(++drawn));
      Choices choices(list);
      if (auto word = sampler->sample(choices, length, budget)) words.push_back(std::move(*word));
    }
    return words;
  }

  Alphabet alphabet;
  std::vector<Diagnostic> warnings;
  LanguagePtr language;
};

}  // namespace nerode::testing
