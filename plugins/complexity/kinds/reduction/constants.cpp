#include "plugins/complexity/kinds/reduction/constants.h"

#include <cctype>
#include <charconv>
#include <cmath>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"

namespace nerode::complexity {
namespace {

bool continues_name(char character) {
  return std::isalnum(static_cast<unsigned char>(character)) != 0 || character == '_';
}

/// Takes the numeral that the text starts with. One that is out of range is 0.
double take_numeral(std::string_view& text) {
  const bool is_hex = text.starts_with("0x") || text.starts_with("0X");
  text.remove_prefix(is_hex ? 2 : 0);
  double value = 0;
  const auto read = std::from_chars(text.data(), text.data() + text.size(), value,
                                    is_hex ? std::chars_format::hex : std::chars_format::general);
  text.remove_prefix(static_cast<std::size_t>(read.ptr - text.data()));
  return value;
}

/// The right operand, unless the sign is one that makes large numbers of small ones.
double folded(double left, std::string_view sign, double right) {
  if (sign == "^") return std::pow(left, right);
  if (sign == "<<") return left * std::exp2(right);
  return sign == "*" ? left * right : right;
}

void collect_numerals(std::string_view line, std::vector<double>& numbers) {
  for (double before = 0; !line.empty();) {
    const std::size_t digit = line.find_first_of("0123456789");
    if (digit == line.npos) return;
    const std::string_view gap = line.substr(0, digit);
    line.remove_prefix(digit);
    const double value = take_numeral(line);
    if (!gap.empty() && continues_name(gap.back())) continue;
    before = folded(before, trim(gap), value);
    numbers.insert(numbers.end(), {value, before});
  }
}

}  // namespace

std::vector<std::uint32_t> constants_in(std::string_view program, std::uint32_t most) {
  std::vector<double> numbers;
  for (const std::string_view line : split_lines(program))
    collect_numerals(line.substr(0, line.find("--")), numbers);
  std::vector<std::uint32_t> constants;
  for (const double number : numbers) {
    if (number >= 0 && number <= most) constants.push_back(static_cast<std::uint32_t>(number));
  }
  sort_unique(constants);
  return constants;
}

}  // namespace nerode::complexity
