#pragma once

#include <functional>
#include <span>

#include "plugins/complexity/formats/logic_tokens.h"

namespace nerode::complexity::logic {

/// Reads expressions from a list of tokens, and adds their gates to a circuit.
///
/// From the tightest to the loosest: ¬; ∧ and ↑; ∨, ⊕ and ↓; →; ↔. Where courses differ on how a chain is
/// grouped, it asks for brackets.
class LogicParser {
 public:
  /// The gate that a name or number stands for. `in_gate` says that it is an operand in `(∧, 1, 2)`.
  using Resolve = std::function<std::uint32_t(const Token& token, bool in_gate)>;
  enum class LineBreaks { kAreSpaces, kEndEntries };

  /// The tokens must end in kEnd. They and the circuit must outlive the parser.
  LogicParser(std::span<const Token> tokens, Circuit& circuit, LineBreaks line_breaks, Resolve resolve)
      : tokens_(tokens), circuit_(circuit), line_breaks_(line_breaks), resolve_(std::move(resolve)) {}

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
  }
  const Token& take();
  bool take_if(Token::Type type);
  /// Fails, and says that `wanted` should come next.
  [[noreturn]] void fail_expecting(const Message& wanted) const;

  /// Returns the gate of the whole.
  std::uint32_t expression();
  /// A set of clauses, as in {{a, ¬b}, {b}}, with or without the outer braces.
  std::uint32_t clause_set();
  /// Fails unless the next token is the bracket that closes `open`.
  void close(const Token& open);

 private:
  [[nodiscard]] std::optional<Token> next_connective() const;
  [[nodiscard]] bool at_operand() const;
  std::uint32_t chain(int level);
  std::uint32_t joined(const Token& sign, std::vector<std::uint32_t> operands);
  std::uint32_t negation();
  std::uint32_t operand();
  std::uint32_t prefix_gate(const Token& sign, const Token& open, bool numbered);
  std::uint32_t clause();
  std::uint32_t add(Connective connective, std::vector<std::uint32_t> operands, Position position);

  std::span<const Token> tokens_;
  Circuit& circuit_;
  LineBreaks line_breaks_;
  Resolve resolve_;
  std::size_t next_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace nerode::complexity::logic
