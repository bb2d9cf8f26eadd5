#include "plugins/context_free/formats/cyk_names.h"

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/context_free/formats/phrases.h"

namespace nerode::context_free {
namespace {

using IndexExtent = CykIndices::Extent;

/// The most usual first.
constexpr auto kIndexSchemes = std::to_array<CykIndices>({{1, IndexExtent::kLastPosition},
                                                          {1, IndexExtent::kLength},
                                                          {1, IndexExtent::kLength, true},
                                                          {1, IndexExtent::kLastPosition, true},
                                                          {0, IndexExtent::kNextPosition},
                                                          {0, IndexExtent::kLastPosition},
                                                          {0, IndexExtent::kLength},
                                                          {0, IndexExtent::kLength, true},
                                                          {0, IndexExtent::kLastPosition, true},
                                                          {0, IndexExtent::kLengthLessOne},
                                                          {0, IndexExtent::kLengthLessOne, true},
                                                          {1, IndexExtent::kNextPosition},
                                                          {1, IndexExtent::kLengthLessOne}});

constexpr std::size_t kLongestCellName = 24;

bool is_one_of(const Atom& atom, std::string_view signs) {
  return atom.is_character() && atom.text.size() == 1 && has(signs, atom.text.front());
}

std::optional<char> index_digit(const Atom& atom) {
  if (is_one_of(atom, "0123456789")) return atom.text.front();
  return atom.is_character() ? subscript_digit(atom.text) : std::nullopt;
}

/// The two numbers of a name, which need something between them unless each is one digit.
std::optional<std::pair<std::uint32_t, std::uint32_t>> index_pair(const std::string& digits) {
  constexpr std::size_t kMostDigits = 3;
  std::vector<std::string_view> numbers = split_at_spaces(digits);
  if (numbers.size() == 1 && numbers[0].size() == 2)
    numbers = {numbers[0].substr(0, 1), numbers[0].substr(1)};
  if (numbers.size() != 2 || numbers[0].size() > kMostDigits || numbers[1].size() > kMostDigits)
    return std::nullopt;
  const auto number = [](std::string_view text) { return static_cast<std::uint32_t>(*parse_natural(text)); };
  return std::pair(number(numbers[0]), number(numbers[1]));
}

/// The name at the start, whether or not a value follows it.
std::optional<NamedCell> cell_name_at(Atoms atoms) {
  atoms = atoms.first(std::min(atoms.size(), kLongestCellName));
  std::size_t size = 0;
  while (size < atoms.size() && is_letter(atoms[size].text) && (size == 0 || !atoms[size].after_space))
    ++size;
  if (size == 0 && !is_one_of(atoms.front(), "([")) return std::nullopt;
  std::string digits;
  std::size_t depth = 0;
  for (; size < atoms.size(); ++size) {
    const Atom& atom = atoms[size];
    const bool is_joined = depth > 0 || size == 0 || !atom.after_space || atoms[size - 1].is(",");
    const bool leads_to_digit = size + 1 < atoms.size() && index_digit(atoms[size + 1]);
    if (!is_joined) break;
    if (const std::optional<char> digit = index_digit(atom)) {
      if (atom.after_space) digits += ' ';
      digits += *digit;
    } else if (is_one_of(atom, "([{")) {
      ++depth;
      digits += ' ';
    } else if (is_one_of(atom, ")]}") && depth > 0) {
      --depth;
    } else if (is_one_of(atom, "_^") || (is_one_of(atom, ",;.-") && (depth > 0 || leads_to_digit))) {
      digits += ' ';
    } else {
      break;
    }
  }
  const auto numbers = index_pair(digits);
  if (depth > 0 || !numbers) return std::nullopt;
  return NamedCell{atoms.first(size), numbers->first, numbers->second};
}

/// The number of atoms in `=`, `:`, `:=` or LaTeX's `&=` at the start, or 0.
std::size_t assignment_length(Atoms atoms) {
  if (atoms.size() > 1 && is_one_of(atoms.front(), ":&") && atoms[1].is("=")) return 2;
  return !atoms.empty() && is_one_of(atoms.front(), ":=") ? 1 : 0;
}

Atoms without_punctuation(Atoms value) {
  while (!value.empty() && is_one_of(value.back(), ",;.|&/\\")) value = value.first(value.size() - 1);
  return value;
}

class NameScanner {
 public:
  explicit NameScanner(Atoms line) : line_(line) {}

  std::vector<NamedCell> scan() {
    while (at_ < line_.size()) {
      if (!take_name()) take_atom();
    }
    close_cell();
    // A name with only `=` behind it has the value of the next.
    for (std::size_t i = cells_.size(); i > 1; --i) {
      NamedCell& cell = cells_[i - 2];
      const Atom* behind_sign = cell.name.data() + cell.name.size() + 1;
      if (behind_sign == cells_[i - 1].name.data()) cell.value = cells_[i - 1].value;
    }
    return std::move(cells_);
  }

 private:
  bool take_name() {
    const bool is_apart = at_ == 0 || line_[at_].after_space || !is_letter_or_digit(line_[at_ - 1].text);
    const std::optional<NamedCell> cell =
        brackets_ == 0 && is_apart ? cell_name_at(line_.subspan(at_)) : std::nullopt;
    if (!cell) return false;
    const std::size_t sign = assignment_length(line_.subspan(at_ + cell->name.size()));
    if (sign == 0 || cites_cells_) {
      // In `V12 = V11 V22 = {S}`, the second `=` belongs to V12.
      cites_cells_ |=
          !cells_.empty() && !has_set_ && cell->name.front().text == cells_.back().name.front().text;
      at_ += cell->name.size();
      return true;
    }
    close_cell();
    cells_.push_back(*cell);
    at_ += cell->name.size() + sign;
    working_start_ = at_;
    value_start_ = at_;
    has_set_ = false;
    return true;
  }

  void take_atom() {
    const Atom& atom = line_[at_];
    ++at_;
    has_set_ |= atom.is("{") || atom.is("∅");
    if (is_one_of(atom, "{(")) ++brackets_;
    if (is_one_of(atom, "})") && brackets_ > 0) --brackets_;
    const bool is_arrow = at_ < line_.size() && line_[at_].is(">");
    if (brackets_ > 0 || !atom.is("=") || is_arrow) return;
    value_start_ = at_;
    cites_cells_ = false;
    has_set_ = false;
  }

  void close_cell() {
    if (cells_.empty()) return;
    if (value_start_ > working_start_)
      cells_.back().working = line_.subspan(working_start_, value_start_ - working_start_ - 1);
    cells_.back().value = without_punctuation(line_.subspan(value_start_, at_ - value_start_));
  }

  Atoms line_;
  std::size_t at_ = 0;
  std::size_t brackets_ = 0;
  std::size_t working_start_ = 0;
  std::size_t value_start_ = 0;
  // Both are about the text since the last `=`.
  bool cites_cells_ = false;
  bool has_set_ = false;
  std::vector<NamedCell> cells_;
};

std::optional<Infix> infix_named(const NamedCell& cell, const CykIndices& scheme, std::uint32_t word_length) {
  const std::int64_t first = scheme.start_is_second ? cell.second : cell.first;
  std::int64_t length = scheme.start_is_second ? cell.first : cell.second;
  if (scheme.extent == IndexExtent::kLastPosition || scheme.extent == IndexExtent::kNextPosition)
    length -= first;
  if (scheme.extent == IndexExtent::kLastPosition || scheme.extent == IndexExtent::kLengthLessOne) ++length;
  const std::int64_t start = first - scheme.origin;
  if (start < 0 || length < 1 || start + length > word_length) return std::nullopt;
  return Infix{static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(length)};
}

}  // namespace

std::vector<NamedCell> named_cells_in(Atoms line) {
  return NameScanner(line).scan();
}

std::vector<WrittenTable::Layout> layouts_for_names(const std::vector<NamedCell>& cells,
                                                    std::uint32_t word_length) {
  std::vector<WrittenTable::Layout> layouts;
  // Under the scheme that most names fit.
  const NamedCell* misfit = &cells.front();
  std::size_t most_fitting = 0;
  for (const CykIndices& scheme : kIndexSchemes) {
    WrittenTable::Layout layout{scheme};
    const NamedCell* first_misfit = nullptr;
    for (const NamedCell& cell : cells) {
      const std::optional<Infix> infix = infix_named(cell, scheme, word_length);
      if (infix) layout.infixes.push_back(*infix);
      if (!infix && first_misfit == nullptr) first_misfit = &cell;
    }
    if (first_misfit == nullptr) {
      layouts.push_back(std::move(layout));
    } else if (layout.infixes.size() > most_fitting) {
      most_fitting = layout.infixes.size();
      misfit = first_misfit;
    }
  }
  if (layouts.empty())
    fail(misfit->name.front().position, say::kCykNoSuchCell(abbreviated(spell(misfit->name)), word_length));
  return layouts;
}

}  // namespace nerode::context_free
