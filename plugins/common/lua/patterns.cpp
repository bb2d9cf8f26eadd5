#include "plugins/common/lua/patterns.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "checkers/support/index.h"

namespace nerode::lua {
namespace {

constexpr std::size_t kLongestStudiedPattern = 1'000;

struct PatternItem {
  enum class Count { kOnce, kOptional, kAny };

  /// A byte, `.`, a class such as `%d`, or a set in brackets.
  std::string_view bytes;
  Count count = Count::kOnce;
};

/// Nothing if the small letter names no class.
std::optional<bool> is_in_class(int letter, unsigned char byte) {
  switch (letter) {
    case 'a':
      return std::isalpha(byte) != 0;
    case 'c':
      return std::iscntrl(byte) != 0;
    case 'd':
      return std::isdigit(byte) != 0;
    case 'g':
      return std::isgraph(byte) != 0;
    case 'l':
      return std::islower(byte) != 0;
    case 'p':
      return std::ispunct(byte) != 0;
    case 's':
      return std::isspace(byte) != 0;
    case 'u':
      return std::isupper(byte) != 0;
    case 'w':
      return std::isalnum(byte) != 0;
    case 'x':
      return std::isxdigit(byte) != 0;
    case 'z':
      return byte == 0;
    default:
      return std::nullopt;
  }
}

bool fits_escape(unsigned char escaped, unsigned char byte) {
  const std::optional<bool> is_member = is_in_class(std::tolower(escaped), byte);
  return is_member ? *is_member == (std::islower(escaped) != 0) : escaped == byte;
}

/// Of what stands between the brackets.
bool fits_set(std::string_view set, unsigned char byte) {
  const bool is_negated = set.starts_with('^');
  set.remove_prefix(is_negated ? 1 : 0);
  while (!set.empty()) {
    const auto at = [&](std::size_t index) { return static_cast<unsigned char>(set[index]); };
    std::size_t size = 1;
    bool fits = at(0) == byte;
    if (set.front() == '%' && set.size() > 1) {
      size = 2;
      fits = fits_escape(at(1), byte);
    } else if (set.size() > 2 && set[1] == '-') {
      size = 3;
      fits = at(0) <= byte && byte <= at(2);
    }
    if (fits) return !is_negated;
    set.remove_prefix(size);
  }
  return is_negated;
}

bool fits_item(std::string_view bytes, char byte) {
  if (bytes.size() == 1) return bytes.front() == '.' || bytes.front() == byte;
  const auto code = static_cast<unsigned char>(byte);
  if (bytes.front() == '%') return fits_escape(static_cast<unsigned char>(bytes[1]), code);
  return fits_set(bytes.substr(1, bytes.size() - 2), code);
}

/// Takes the byte, class or set at the start. One that is never closed takes all, and Lua refuses it.
std::string_view take_bytes(std::string_view& pattern) {
  std::size_t size = pattern.starts_with('%') ? 2 : 1;
  if (pattern.starts_with('[')) {
    // The first member may be a `]`.
    const std::size_t first = pattern.starts_with("[^") ? 2 : 1;
    size = first;
    while (size < pattern.size() && (size == first || pattern[size] != ']'))
      size += pattern[size] == '%' ? 2 : 1;
    ++size;
  }
  const std::string_view bytes = pattern.substr(0, size);
  pattern.remove_prefix(bytes.size());
  return bytes;
}

/// What is not regular is replaced by items that have at least as many ways to match.
void take_item(std::string_view& pattern, std::vector<PatternItem>& items) {
  using Count = PatternItem::Count;
  const std::string_view bytes = take_bytes(pattern);
  if (bytes == "(" || bytes == ")") return;
  if (bytes == "%b" && pattern.size() >= 2) {
    items.insert(items.end(), {{pattern.substr(0, 1)}, {".", Count::kAny}, {pattern.substr(1, 1)}});
    pattern.remove_prefix(2);
  } else if (bytes == "%f") {
    items.push_back({".", Count::kOptional});
    if (!pattern.empty()) items.push_back({take_bytes(pattern), Count::kOptional});
  } else if (bytes.size() == 2 && bytes[0] == '%' && bytes[1] >= '0' && bytes[1] <= '9') {
    items.insert(items.end(), {{".", Count::kAny}, {".", Count::kOptional}});
  } else if (pattern.empty() || !has(std::string_view("?*+-"), pattern.front())) {
    items.push_back({bytes});
  } else {
    if (pattern.front() == '+') items.push_back({bytes});
    items.push_back({bytes, pattern.front() == '?' ? Count::kOptional : Count::kAny});
    pattern.remove_prefix(1);
  }
}

/// Each sign that might be a repeat is taken for one that matches anything.
double rough_byte_tests(std::string_view text, std::string_view pattern) {
  const auto may_repeat = [](char sign) { return has(std::string_view("?*+-%"), sign); };
  const auto repeats = static_cast<double>(std::ranges::count_if(pattern, may_repeat));
  return std::pow(static_cast<double>(text.size() + 1), repeats + 1) * static_cast<double>(pattern.size());
}

}  // namespace

double most_byte_tests(std::string_view text, std::string_view pattern, Starts starts) {
  using Count = PatternItem::Count;
  if (pattern.size() > kLongestStudiedPattern) return rough_byte_tests(text, pattern);
  std::vector<PatternItem> items;
  while (!pattern.empty()) take_item(pattern, items);
  // A repeat at the very end never has to give anything back.
  if (!items.empty() && items.back().count == Count::kAny) items.pop_back();
  std::vector<double> ways(items.size() + 1);
  std::vector<double> next(items.size() + 1);
  double tests = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    if (at == 0 || starts == Starts::kEveryByte) ++ways.front();
    for (std::size_t i = 0; i < items.size(); ++i) {
      const double arriving = std::exchange(ways[i], 0);
      if (arriving == 0) continue;
      const auto [bytes, count] = items[i];
      tests += arriving * static_cast<double>(bytes.size());
      if (count != Count::kOnce) ways[i + 1] += arriving;
      if (at < text.size() && fits_item(bytes, text[at])) next[count == Count::kAny ? i : i + 1] += arriving;
    }
    ways.swap(next);
  }
  return tests;
}

}  // namespace nerode::lua
