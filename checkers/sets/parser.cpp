#include "checkers/sets/parser.h"

#include "checkers/messages/phrases.h"
#include "checkers/sets/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/phrases.h"
#include "checkers/text/strings.h"

namespace nerode::sets {
namespace {

constexpr std::size_t kLongestText = 20'000;
constexpr std::size_t kDeepestNesting = 60;
/// Backtracking in nested brackets multiplies.
constexpr std::size_t kMostAttempts = 20'000;

std::string_view checked(std::string_view text) {
  if (text.size() > kLongestText) fail({}, say::kSetTooLarge(kLongestText, kDeepestTerm));
  return text;
}

}  // namespace

Parser::Nesting::Nesting(Parser& parser) : parser_(parser) {
  if (parser.depth_ == kDeepestNesting) fail(parser.scanner_.position(), say::kTooDeep(kDeepestNesting));
  ++parser.depth_;
}

Parser::Parser(std::string_view text, const Alphabet& alphabet, std::optional<std::string_view> plus)
    : alphabet_(alphabet),
      plus_(plus),
      scanner_(checked(text), alphabet),
      names_(scanner_, alphabet, terms_.variables) {}

TermId Parser::read_expression(Goal goal, std::vector<Variable> variables) {
  if (variables.size() > kMostVariables) fail({}, say::kSetTooManyVariables(kMostVariables));
  terms_.variables = std::move(variables);
  origins_.resize(terms_.variables.size());
  may_add_variables_ = false;
  if (goal == Goal::kCondition) return whole(&Parser::condition);
  return whole(goal == Goal::kNumber ? &Parser::sum : &Parser::word_in_pattern);
}

TermId Parser::read_prose(Goal goal, std::vector<Variable> variables) {
  prose_ = true;
  return read_expression(goal, std::move(variables));
}

TermId Parser::whole(TermId (Parser::*read)()) {
  try {
    const TermId term = (this->*read)();
    expect_end();
    return term;
  } catch (const Mismatch&) {
    fail(scanner_.position(furthest_), complaint_);
  } catch (const TermTooLarge&) {
    fail(scanner_.position(), say::kSetTooLarge(kLongestText, kDeepestTerm));
  }
}

std::optional<TermId> Parser::attempt(TermId (Parser::*read)()) {
  if (++attempts_ > kMostAttempts) throw TermTooLarge();
  const auto before = std::tuple(scanner_.offset(), introduced_, in_bars_, origins_, warnings_.size());
  try {
    return (this->*read)();
  } catch (const Mismatch&) {
    const auto& [offset, introduced, in_bars, origins, warnings] = before;
    scanner_.seek(offset);
    introduced_ = introduced;
    in_bars_ = in_bars;
    origins_ = origins;
    terms_.variables.resize(origins.size());
    warnings_.resize(warnings);
    return std::nullopt;
  }
}

void Parser::mismatch(Message message) {
  if (complaint_.empty() || scanner_.offset() > furthest_) {
    furthest_ = scanner_.offset();
    complaint_ = std::move(message);
  }
  throw Mismatch();
}

void Parser::expected(const Message& what) {
  if (scanner_.at_end()) mismatch(say::kSetEndsEarly(what));
  const std::string_view found = scanner_.next_thing();
  const Message complaint = say::kSetExpected(what, abbreviated(found));
  const bool needs_quotes = alphabet_.contains(found) && !is_name_character(found);
  mismatch(needs_quotes ? complaint.followed_by(say::kSetQuoteSymbol(found)) : complaint);
}

void Parser::expect(Spellings spellings) {
  if (!scanner_.take(spellings)) expected('`' + std::string(*spellings.begin()) + '`');
}

void Parser::expect_end() {
  if (!scanner_.at_end()) expected(say::kSetAnEnd());
}

void Parser::warn(Position position, Message message) {
  warnings_.push_back(warning_at(position, std::move(message)));
}

TermId Parser::variable(std::string_view name, Type type) {
  if (const std::optional<std::uint32_t> known = names_.variable(name)) {
    if (terms_.variables[*known].type == type) return terms_.variable(*known);
    mismatch(type == Type::kNumber ? say::kSetWordAsNumber(name) : say::kSetNumberAsWord(name));
  }
  if (!may_add_variables_) {
    std::vector<std::string> names;
    names.reserve(terms_.variables.size());
    for (const Variable& known : terms_.variables) names.push_back(known.name);
    const Message unknown = say::kSetUnknownName(abbreviated(name));
    mismatch(names.empty() ? unknown : unknown.followed_by(say::kChoicesAre(list_of(names))));
  }
  if (terms_.variables.size() == kMostVariables) mismatch(say::kSetTooManyVariables(kMostVariables));
  terms_.variables.push_back({std::string(name), type});
  origins_.push_back({scanner_.position()});
  return terms_.variable(count_of(origins_) - 1);
}

bool Parser::sees_keyword() const {
  if (prose_ &&
      scanner_.sees({"ist", "enthält", "enthaelt", "besteht", "teilt", "leer", "gerade", "ungerade", "prim",
                     "even", "odd", "consists", "has", "contain", "but", "aber", "nor", "noch"})) {
    return true;
  }
  return scanner_.sees({"and",     "or",     "xor",   "not",  "in",     "is",  "if",   "iff",     "then",
                        "implies", "for",    "where", "with", "such",   "mod", "div",  "divides", "contains",
                        "starts",  "begins", "ends",  "does", "exists", "und", "oder", "nicht",   "mit"});
}

std::string_view Parser::function_name() const {
  const std::string_view name = scanner_.name();
  const std::string_view after = trim(scanner_.rest().substr(name.size()));
  return after.starts_with('(') && !names_.variable(name) ? name : std::string_view();
}

}  // namespace nerode::sets
