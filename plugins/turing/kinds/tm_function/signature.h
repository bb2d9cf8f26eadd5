#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "checkers/language/language.h"
#include "checkers/sets/expression.h"
#include "checkers/words/slice_store.h"
#include "plugins/turing/theory/program.h"

/// How the arguments and the value of a function are written on a tape.
namespace nerode::turing {

enum class Encoding {
  kWords,
  /// n as n strokes.
  kUnary,
  /// n as n + 1 strokes.
  kUnaryPlusOne,
  /// Most significant bit first, and without leading zeros.
  kBinary,
};

/// One way to write a value.
struct Notation {
  Encoding encoding = Encoding::kWords;
  /// The symbols of words, the one stroke, or the digits 0 and 1.
  Word digits;

  [[nodiscard]] Word write(const Number& number, Budget& budget) const;
  /// Nothing unless the word is a number as `write` gives it.
  [[nodiscard]] std::optional<Number> read(WordView word, Budget& budget) const;
};

/// The inputs of a function: its arguments, with a separator between them.
struct Signature {
  Notation notation;
  std::uint32_t arity = 1;
  Symbol separator = 0;

  /// Nothing unless the word is an input.
  [[nodiscard]] std::optional<Arguments> arguments_in(WordView input, Budget& budget) const;
};

/// The inputs as a language. It makes samples with arguments of any proportions and with long carries.
class Inputs : public Language {
 public:
  explicit Inputs(Signature signature) : signature_(std::move(signature)) {}

  [[nodiscard]] bool contains(WordView word, Budget& budget) const override;
  [[nodiscard]] std::unique_ptr<Slicer> slicer(SliceStore& store, std::uint32_t symbols,
                                               Budget& budget) const override;
  [[nodiscard]] std::unique_ptr<Sampler> sampler(Budget& budget) const override;

 private:
  Signature signature_;
};

}  // namespace nerode::turing
