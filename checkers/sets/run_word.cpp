#include "checkers/sets/run_word.h"

#include "checkers/text/strings.h"

namespace nerode {
namespace {

/// A stored run takes 16 bytes.
constexpr std::uint64_t kCostOfRun = 8;

std::uint64_t checked_product(std::uint64_t left, std::uint64_t right) {
  std::uint64_t product = 0;
  if (__builtin_mul_overflow(left, right, &product) || product > RunWord::kLongest) throw OutOfBudget();
  return product;
}

}  // namespace

RunWord::RunWord(WordView word) {
  for (const Symbol symbol : word) add(symbol, 1);
}

std::uint64_t RunWord::count(Symbol symbol) const {
  std::uint64_t total = 0;
  for (const Run& run : runs_) total += run.symbol == symbol ? run.count : 0;
  return total;
}

void RunWord::clear() {
  runs_.clear();
  size_ = 0;
}

void RunWord::add(Symbol symbol, std::uint64_t count) {
  if (count == 0) return;
  if (count > kLongest - size_) throw OutOfBudget();
  size_ += count;
  if (runs_.empty() || runs_.back().symbol != symbol) runs_.push_back({symbol, 0});
  runs_.back().count += count;
}

void RunWord::add_power(const RunWord& other, std::uint64_t times, Budget& budget) {
  constexpr std::uint64_t kMostRuns = 2'000'000;
  budget.spend(kCostOfRun);
  if (other.runs_.empty()) return;
  if (other.runs_.size() == 1) return add(other.runs_.front().symbol, checked_product(other.size_, times));
  const std::uint64_t runs = checked_product(other.runs_.size(), times);
  if (runs_.size() + runs > kMostRuns) throw OutOfBudget();
  budget.spend(kCostOfRun * runs);
  for (; times > 0; --times) {
    for (const Run& run : other.runs_) add(run.symbol, run.count);
  }
}

void RunWord::add_part(const RunWord& other, std::uint64_t from, std::uint64_t to, Budget& budget) {
  budget.spend(kCostOfRun + 2 * other.runs_.size());
  std::uint64_t start = 0;
  for (const Run& run : other.runs_) {
    if (start >= to) break;
    const std::uint64_t end = start + run.count;
    if (end > from) add(run.symbol, std::min(end, to) - std::max(start, from));
    start = end;
  }
}

RunWord RunWord::reversed() const {
  RunWord backwards = *this;
  std::ranges::reverse(backwards.runs_);
  return backwards;
}

Word RunWord::spelled(Budget& budget) const {
  if (size_ > kLongestSpelled) throw OutOfBudget();
  budget.spend(kCostOfRun + 2 * size_);
  Word word;
  word.reserve(size_);
  for (const Run& run : runs_) word.insert(word.end(), run.count, run.symbol);
  return word;
}

std::string RunWord::show(const Alphabet& alphabet) const {
  constexpr std::uint64_t kLongestInFull = 16;
  constexpr std::uint64_t kShortestPower = 4;
  constexpr std::size_t kMostCharacters = 300;
  if (size_ <= kLongestInFull) {
    Budget ample(UINT64_MAX);
    return alphabet.show(spelled(ample));
  }
  std::string text;
  for (const Run& run : runs_) {
    const bool as_power = run.count >= kShortestPower;
    if ((as_power || alphabet.has_long_symbols()) && !text.ends_with(' ')) text += ' ';
    text += as_power ? alphabet.name(run.symbol) + '^' + std::to_string(run.count) + ' '
                     : alphabet.write(Word(run.count, run.symbol));
  }
  return abbreviated(trim(text), kMostCharacters);
}

}  // namespace nerode
