#include "plugins/turing/kinds/tm_function/signature.h"

#include <algorithm>

#include "checkers/support/index.h"

namespace nerode::turing {
namespace {

/// A value with more strokes is not written out.
constexpr std::int64_t kMostStrokes = 100'000;

class InputSlicer : public Slicer {
 public:
  InputSlicer(const Signature& signature, SliceStore& store)
      : signature_(signature), store_(store), lists_(signature.arity) {}

  Slice next(Budget& budget) override {
    const std::size_t length = lists_.front().size();
    rows_.push_back(length == 0 ? kEmptyWord : before(signature_.notation.digits, rows_.back(), budget));
    lists_.front().push_back(argument(length, budget));
    for (std::size_t count = 1; count < lists_.size(); ++count) {
      Slice list = kNoWords;
      for (std::size_t first = 0; first < length; ++first) {
        const Slice rest = before({signature_.separator}, lists_[count - 1][length - first - 1], budget);
        list = store_.unite(list, store_.concat(lists_.front()[first], rest, budget), budget);
      }
      lists_[count].push_back(list);
    }
    return lists_.back().back();
  }

 private:
  Slice before(Word symbols, Slice rest, Budget& budget) {
    sort_unique(symbols);
    std::vector<SliceArc> arcs;
    for (const Symbol symbol : symbols) arcs.push_back({symbol, rest});
    return store_.node(arcs, budget);
  }

  Slice argument(std::size_t length, Budget& budget) {
    const Notation& notation = signature_.notation;
    if (length == 0 &&
        (notation.encoding == Encoding::kBinary || notation.encoding == Encoding::kUnaryPlusOne)) {
      return kNoWords;
    }
    if (length > 1 && notation.encoding == Encoding::kBinary) {
      return before({notation.digits.back()}, rows_[length - 1], budget);
    }
    return rows_[length];
  }

  const Signature& signature_;
  SliceStore& store_;
  /// By length, all rows of digits.
  std::vector<Slice> rows_;
  /// By length, the lists of one argument, of two, and so on.
  std::vector<std::vector<Slice>> lists_;
};

class InputSampler : public Sampler {
 public:
  explicit InputSampler(const Signature& signature) : signature_(signature) {}

  std::optional<Word> sample(Choices& choices, std::size_t length, Budget& budget) const override {
    budget.spend(length + signature_.arity);
    Word input;
    for (std::uint32_t left = signature_.arity; left > 0; --left) {
      const std::size_t room = length - std::min(length, input.size());
      const std::size_t size = left == 1               ? room
                               : choices.below(3) == 0 ? room / left
                                                       : choices.below(room + 1);
      add_argument(size, choices, input);
      if (left > 1) input.push_back(signature_.separator);
    }
    return input;
  }

  /// Each argument in turn as one digit repeated, at each length, beside short others.
  std::vector<Word> covering_words(Budget& budget) const override {
    constexpr std::size_t kLongest = 64;
    std::vector<Word> words;
    const Word& digits = signature_.notation.digits;
    for (std::uint32_t long_one = 0; long_one < signature_.arity && !digits.empty(); ++long_one) {
      for (std::size_t size = 1; size <= kLongest && budget.left() > size + signature_.arity; ++size) {
        budget.spend(size + signature_.arity);
        Word& input = words.emplace_back();
        for (std::uint32_t index = 0; index < signature_.arity; ++index) {
          if (index > 0) input.push_back(signature_.separator);
          input.insert(input.end(), index == long_one ? size : 1, digits.back());
        }
      }
    }
    return words;
  }

 private:
  void add_argument(std::size_t size, Choices& choices, Word& input) const {
    const Notation& notation = signature_.notation;
    if (notation.digits.empty()) return;
    const bool leading_one =
        notation.encoding == Encoding::kBinary || notation.encoding == Encoding::kUnaryPlusOne;
    const std::uint32_t inertia = 1U << choices.below(5);
    Symbol digit = notation.digits.back();
    if (leading_one) input.push_back(digit);
    for (std::size_t place = leading_one ? 1 : 0; place < size; ++place) {
      if (choices.below(inertia) + 1 == inertia) digit = choices.among(notation.digits);
      input.push_back(digit);
    }
  }

  const Signature& signature_;
};

}  // namespace

Word Notation::write(const Number& number, Budget& budget) const {
  Word word;
  if (encoding == Encoding::kBinary) {
    for (const std::uint32_t digit : number.digits(2, budget)) word.push_back(digits[digit]);
    return word;
  }
  if (number.compare(kMostStrokes) > 0) throw OutOfBudget();
  word.assign(*number.small() + (encoding == Encoding::kUnaryPlusOne ? 1 : 0), digits.front());
  budget.spend(word.size());
  return word;
}

std::optional<Number> Notation::read(WordView word, Budget& budget) const {
  if (!std::ranges::all_of(word, [&](Symbol symbol) { return has(digits, symbol); })) return std::nullopt;
  if (encoding == Encoding::kUnary) return Number(std::ssize(word));
  if (word.empty()) return std::nullopt;
  if (encoding == Encoding::kUnaryPlusOne) return Number(std::ssize(word) - 1);
  if (word.size() > 1 && word.front() == digits.front()) return std::nullopt;
  std::vector<std::uint32_t> bits;
  for (const Symbol symbol : word) bits.push_back(symbol == digits.front() ? 0 : 1);
  return Number::from_digits(bits, 2, budget);
}

std::optional<Arguments> Signature::arguments_in(WordView input, Budget& budget) const {
  budget.spend(input.size() + 1);
  Arguments arguments;
  for (std::uint32_t left = arity; left > 0; --left) {
    const auto end = left == 1 ? input.end() : std::ranges::find(input, separator);
    if (left > 1 && end == input.end()) return std::nullopt;
    const WordView piece(input.begin(), end);
    if (notation.encoding == Encoding::kWords) {
      if (!std::ranges::all_of(piece, [&](Symbol symbol) { return has(notation.digits, symbol); })) return {};
      arguments.words.emplace_back(piece.begin(), piece.end());
    } else if (std::optional<Number> number = notation.read(piece, budget)) {
      arguments.numbers.push_back(std::move(*number));
    } else {
      return std::nullopt;
    }
    if (left > 1) input = input.subspan(piece.size() + 1);
  }
  return arguments;
}

bool Inputs::contains(WordView word, Budget& budget) const {
  return signature_.arguments_in(word, budget).has_value();
}

std::unique_ptr<Slicer> Inputs::slicer(SliceStore& store, std::uint32_t /*symbols*/,
                                       Budget& /*budget*/) const {
  return std::make_unique<InputSlicer>(signature_, store);
}

std::unique_ptr<Sampler> Inputs::sampler(Budget& /*budget*/) const {
  return std::make_unique<InputSampler>(signature_);
}

}  // namespace nerode::turing
