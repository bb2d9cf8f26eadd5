#include "plugins/regular/topic/short_match.h"

#include <array>

namespace nerode::regular {
namespace {

using Type = RegexToken::Type;

/// Stretches of the word: bit 8i + j stands for the one from place i to place j.
using Stretches = std::uint64_t;

constexpr std::size_t kPlaces = 8;
constexpr std::size_t kDeepest = 12;
constexpr Stretches kEmptyStretches = 0x8040'2010'0804'0201;

Stretches joined(Stretches left, Stretches right) {
  constexpr Stretches kFirstColumn = 0x0101'0101'0101'0101;
  constexpr Stretches kFirstRow = 0xFF;
  if (left == kEmptyStretches) return right;
  if (right == kEmptyStretches) return left;
  Stretches all = 0;
  for (std::size_t middle = 0; middle < kPlaces; ++middle)
    all |= ((left >> middle) & kFirstColumn) * ((right >> (kPlaces * middle)) & kFirstRow);
  return all;
}

Stretches starred(Stretches once, WordView word) {
  Stretches all = once | kEmptyStretches;
  for (std::size_t most = 1; most < word.size(); most *= 2) all = joined(all, all);
  return all;
}

Stretches of_symbol(Symbol symbol, WordView word) {
  Stretches all = 0;
  for (std::size_t at = 0; at < word.size(); ++at)
    all |= static_cast<Stretches>(word[at] == symbol) << (kPlaces * at + at + 1);
  return all;
}

Stretches of_atom(const RegexToken& token, WordView word) {
  const bool in_a_row = token.type == Type::kWord || token.type == Type::kEmptyWord;
  Stretches all = in_a_row ? kEmptyStretches : 0;
  for (const Symbol symbol : token.symbols)
    all = in_a_row ? joined(all, of_symbol(symbol, word)) : all | of_symbol(symbol, word);
  return all;
}

/// What has been read since an opening bracket.
struct Group {
  Stretches alternatives = 0;
  Stretches sequence = kEmptyStretches;
  /// The operand that a postfix operator would apply to.
  Stretches last = kEmptyStretches;

  void take(Stretches operand) {
    sequence = joined(sequence, last);
    last = operand;
  }
  [[nodiscard]] Stretches whole() const { return alternatives | joined(sequence, last); }
};

}  // namespace

std::optional<bool> match_short_word(std::span<const RegexToken> tokens, WordView word) {
  if (word.size() >= kPlaces) return std::nullopt;
  std::array<Group, kDeepest> groups;
  std::size_t depth = 0;
  for (const RegexToken& token : tokens) {
    Group& group = groups[depth];
    switch (token.type) {
      case Type::kPlusSign:
      case Type::kPower:
        return std::nullopt;
      case Type::kOpen:
        if (++depth == kDeepest) return std::nullopt;
        groups[depth] = {};
        break;
      case Type::kClose:
        groups[--depth].take(group.whole());
        break;
      case Type::kUnion:
        group = {.alternatives = group.whole()};
        break;
      case Type::kDot:
        break;
      case Type::kStar:
        group.last = starred(group.last, word);
        break;
      case Type::kRepeat:
        group.last = joined(group.last, starred(group.last, word));
        break;
      case Type::kOptional:
        group.last |= kEmptyStretches;
        break;
      case Type::kEmptyWord:
      case Type::kWord:
      case Type::kNothing:
      case Type::kAnyOf:
        group.take(of_atom(token, word));
        break;
    }
  }
  return ((groups.front().whole() >> word.size()) & 1U) != 0;
}

}  // namespace nerode::regular
