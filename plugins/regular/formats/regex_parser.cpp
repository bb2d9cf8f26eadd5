#include "plugins/regular/formats/regex_parser.h"

#include <optional>
#include <utility>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/phrases.h"
#include "checkers/support/limits.h"
#include "plugins/regular/formats/phrases.h"

namespace nerode::regular {
namespace {

using Op = Regex::Op;
using Type = RegexToken::Type;

class Parser {
 public:
  explicit Parser(Plus plus) : plus_(plus) {}

  Regex parse(const std::vector<RegexToken>& tokens) {
    for (std::uint32_t i = 0; i < tokens.size(); ++i) {
      take(tokens[i], i);
      check_symbol_count(regex_.nodes.size(), tokens[i].position);
    }
    if (groups_.size() > 1) fail(groups_.back().opened_at, say::kBracketNeverClosed());
    regex_.root = finish_group();
    check_symbol_count(measure(regex_).nodes, tokens.front().position);
    return std::move(regex_);
  }

 private:
  /// What has been read since an opening bracket.
  struct Group {
    Position opened_at;
    std::optional<Regex::Index> alternatives;
    std::optional<Regex::Index> sequence;
    /// The operand that a postfix operator would apply to.
    std::optional<Regex::Index> last;
    /// An infix operator that still lacks its right operand.
    const RegexToken* waiting = nullptr;
  };

  void take(const RegexToken& token, std::uint32_t origin) {
    switch (token.type) {
      case Type::kOpen:
        groups_.push_back({token.position});
        return;
      case Type::kClose:
        return close(token);
      case Type::kUnion:
      case Type::kDot:
        return infix(token);
      case Type::kPlusSign:
        return plus_ == Plus::kUnion ? infix(token) : postfix(token, Op::kRepeat);
      case Type::kStar:
        return postfix(token, Op::kStar);
      case Type::kRepeat:
        return postfix(token, Op::kRepeat);
      case Type::kOptional:
        return postfix(token, Op::kOptional);
      case Type::kPower:
        groups_.back().last = regex_.add_power(operand_before(token), token.exponent);
        return;
      case Type::kEmptyWord:
      case Type::kWord:
        return operand(fold(token.symbols, Op::kConcat, Op::kEmptyWord, origin));
      case Type::kNothing:
      case Type::kAnyOf:
        return operand(fold(token.symbols, Op::kUnion, Op::kNothing, origin));
    }
  }

  Regex::Index fold(const Word& symbols, Op op, Op neutral, std::uint32_t origin) {
    std::optional<Regex::Index> result;
    for (const Symbol symbol : symbols) {
      attach(result, op, regex_.add({.op = Op::kSymbol, .symbol = symbol, .origin = origin}));
    }
    return result ? *result : regex_.add({neutral});
  }

  void attach(std::optional<Regex::Index>& left, Op op, Regex::Index right) {
    left = left ? regex_.add({op, *left, right}) : right;
  }

  void end_operand(Group& group) {
    if (group.last) attach(group.sequence, Op::kConcat, *std::exchange(group.last, std::nullopt));
  }

  void end_sequence(Group& group) {
    end_operand(group);
    if (group.sequence) attach(group.alternatives, Op::kUnion, *std::exchange(group.sequence, std::nullopt));
  }

  void operand(Regex::Index node) {
    Group& group = groups_.back();
    end_operand(group);
    group.last = node;
    group.waiting = nullptr;
  }

  Regex::Index operand_before(const RegexToken& token) {
    if (!groups_.back().last) fail(token.position, say::kNothingBeforeOperator(token.spelling));
    return *groups_.back().last;
  }

  void postfix(const RegexToken& token, Op op) {
    groups_.back().last = regex_.add({op, operand_before(token)});
  }

  void infix(const RegexToken& token) {
    operand_before(token);
    Group& group = groups_.back();
    if (token.type == Type::kDot) {
      end_operand(group);
    } else {
      end_sequence(group);
    }
    group.waiting = &token;
  }

  void close(const RegexToken& token) {
    if (groups_.size() == 1) fail(token.position, say::kBracketNeverOpened());
    operand(finish_group());
  }

  Regex::Index finish_group() {
    Group group = groups_.back();
    groups_.pop_back();
    if (const RegexToken* open = group.waiting) {
      const Message missing = say::kNothingAfterOperator(open->spelling);
      fail(open->position, open->spelling == "+" ? missing.followed_by(say::kPlusIsUnionHere()) : missing);
    }
    end_sequence(group);
    return group.alternatives ? *group.alternatives : regex_.add({Op::kEmptyWord});
  }

  Plus plus_;
  Regex regex_;
  std::vector<Group> groups_{Group{}};
};

}  // namespace

Regex parse_regex(const std::vector<RegexToken>& tokens, Plus plus) {
  return Parser(plus).parse(tokens);
}

void check_symbol_count(std::uint64_t count, Position position) {
  if (count > limits::kTransitions)
    fail(position, say::kTooMany(limits::kTransitions, say::kSymbolsAndOperators()));
}

}  // namespace nerode::regular
