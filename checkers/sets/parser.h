#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "checkers/feedback/diagnostic.h"
#include "checkers/sets/names.h"

namespace nerode::sets {

/// Reads set notation by recursive descent; docs/reference/sets.md has the grammar. Where a condition may
/// start with a number, a word or a bracket, it tries each in turn, and reports the mismatch that came
/// furthest.
///
/// The parts are in parser.cpp, parse_set.cpp, parse_words.cpp, parse_numbers.cpp and parse_conditions.cpp.
class Parser {
 public:
  enum class Goal { kNumber, kWord, kCondition };

  /// `plus` is the value of that convention, if one is stated. The alphabet must outlive it.
  Parser(std::string_view text, const Alphabet& alphabet, std::optional<std::string_view> plus);

  // Call one of these, once. Each throws InputError.
  [[nodiscard]] SetDefinition read_set();
  /// May use the given variables and no others.
  [[nodiscard]] TermId read_expression(Goal goal, std::vector<Variable> variables);
  /// Also takes what a proof says of the parts of a word: `a in v`, `v contains no a`, `v is empty`, and the
  /// same in German.
  [[nodiscard]] TermId read_prose(Goal goal, std::vector<Variable> variables);

  [[nodiscard]] const Terms& terms() const { return terms_; }
  [[nodiscard]] const std::vector<Diagnostic>& warnings() const { return warnings_; }

 private:
  /// The text is not what was tried here, but may be something else.
  struct Mismatch {};

  /// Which signs end a word, rather than being symbols in it.
  enum class Place { kPattern, kCondition, kBrackets };

  /// Where a variable came from.
  struct Origin {
    Position position;
    /// By `for some` or the like.
    bool introduced = false;
  };

  class Nesting {
   public:
    explicit Nesting(Parser& parser);
    ~Nesting() { --parser_.depth_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    Parser& parser_;
  };

  // parser.cpp
  [[noreturn]] void mismatch(Message message);
  [[noreturn]] void expected(const Message& what);
  void expect(Spellings spellings);
  void expect_end();
  void warn(Position position, Message message);
  /// Nothing, and everything as it was, after a Mismatch.
  [[nodiscard]] std::optional<TermId> attempt(TermId (Parser::*read)());
  [[nodiscard]] TermId whole(TermId (Parser::*read)());
  [[nodiscard]] TermId variable(std::string_view name, Type type);
  [[nodiscard]] bool sees_keyword() const;
  /// The name that comes next, if a bracket follows it and it is no variable.
  [[nodiscard]] std::string_view function_name() const;

  // parse_set.cpp
  [[nodiscard]] TermId set_builder();
  [[nodiscard]] TermId set_body();
  [[nodiscard]] TermId further_pattern();
  [[nodiscard]] TermId condition_after(std::size_t separator);
  [[nodiscard]] TermId only_alternatives();
  [[nodiscard]] bool take_outer_brace();
  void substitute_definitions(TermId& condition);
  void replace_numerals(TermId& condition);
  void check_repetitions();
  void check_variables(TermId condition);

  // parse_words.cpp
  [[nodiscard]] TermId alternatives(Place place);
  [[nodiscard]] TermId sequence(Place place);
  [[nodiscard]] TermId single_word(Place place);
  [[nodiscard]] TermId word_in_pattern() { return single_word(Place::kPattern); }
  [[nodiscard]] bool take_factors(Place place, std::vector<TermId>& factors);
  [[nodiscard]] std::optional<TermId> bracketed_word();
  [[nodiscard]] std::optional<TermId> word_function();
  [[nodiscard]] TermId quoted_word();
  void take_names(std::vector<TermId>& factors);
  void take_names_with_variables(std::string_view run, std::vector<TermId>& factors);
  [[nodiscard]] std::string_view sign_symbol(Place place, bool first) const;
  [[nodiscard]] TermId with_suffixes(TermId base, Place place);
  [[nodiscard]] TermId with_superscript(TermId base, bool& raised);
  [[nodiscard]] bool take_repeating_plus(Place place, bool raised);
  [[nodiscard]] bool looks_like_symbols(std::string_view name) const;
  [[nodiscard]] TermId any_symbol();
  [[nodiscard]] Word digit_symbols(std::uint32_t base);

  // parse_numbers.cpp
  [[nodiscard]] TermId sum();
  [[nodiscard]] TermId product();
  [[nodiscard]] std::optional<TermId> implicit_factor(TermId before);
  [[nodiscard]] TermId signed_power();
  [[nodiscard]] TermId primary();
  [[nodiscard]] TermId constant();
  [[nodiscard]] TermId bare_exponent();
  [[nodiscard]] TermId number_in_bars();
  [[nodiscard]] TermId length_in_bars();
  [[nodiscard]] TermId count_after_hash();
  [[nodiscard]] TermId counted_subscript();
  [[nodiscard]] TermId counted(TermId word, TermId what);
  [[nodiscard]] bool starts_number_function() const;
  void check_is_no_function();
  [[nodiscard]] TermId number_function();
  [[nodiscard]] TermId function_of_word(std::string_view name);
  [[nodiscard]] TermId function_of_numbers(std::string_view name);
  [[nodiscard]] TermId negated(TermId number);

  // parse_conditions.cpp
  [[nodiscard]] static bool is_predicate(std::string_view name);
  [[nodiscard]] TermId condition();
  [[nodiscard]] TermId implication();
  [[nodiscard]] TermId disjunction();
  [[nodiscard]] TermId conjunction();
  [[nodiscard]] TermId negation();
  [[nodiscard]] TermId quantified();
  [[nodiscard]] TermId opposite(TermId condition, std::size_t introduced_before);
  [[nodiscard]] TermId predicate_call();
  [[nodiscard]] TermId number_comparison();
  [[nodiscard]] std::optional<TermId> number_relation(TermId left, TermId& right);
  [[nodiscard]] TermId said_of_number(TermId number);
  [[nodiscard]] TermId chain(TermId left);
  void check_is_no_shared_range(TermId comparison);
  [[nodiscard]] TermId number_membership(TermId number);
  [[nodiscard]] TermId number_property(std::string_view name, TermId number);
  [[nodiscard]] TermId word_comparison();
  [[nodiscard]] TermId said_of_word(TermId word);
  [[nodiscard]] std::optional<TermId> said_in_prose(TermId word);
  [[nodiscard]] TermId contains_in_prose(TermId word);
  [[nodiscard]] TermId symbols_in_prose(Op joint, TermId word);
  [[nodiscard]] TermId divides(TermId divisor, TermId number);
  [[nodiscard]] TermId has_part(std::string_view verb, TermId word, TermId part);

  const Alphabet& alphabet_;
  std::optional<std::string> plus_;
  Scanner scanner_;
  Terms terms_;
  NameSplitter names_;
  std::vector<Origin> origins_;
  std::vector<Diagnostic> warnings_;
  TermId pattern_ = kNoTerm;
  bool may_add_variables_ = true;
  /// How many variables `for some` has introduced.
  std::size_t introduced_ = 0;
  bool in_bars_ = false;
  bool prose_ = false;
  std::size_t depth_ = 0;
  std::size_t attempts_ = 0;
  std::size_t furthest_ = 0;
  Message complaint_;
};

}  // namespace nerode::sets
