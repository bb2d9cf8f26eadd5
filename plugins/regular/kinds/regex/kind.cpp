#include "checkers/grading/options.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/kinds/regex/options.pb.h"
#include "plugins/regular/kinds/regex/phrases.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/machines/regex_machine.h"
#include "plugins/regular/topic/feasibility.h"
#include "plugins/regular/topic/solver.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular::regex_kind {
namespace {

std::optional<Diagnostic> first_empty_word(const std::vector<RegexToken>& tokens) {
  using Type = RegexToken::Type;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const RegexToken& token = tokens[i];
    const bool empty_brackets = token.type == Type::kClose && tokens[i - 1].type == Type::kOpen;
    if (token.type == Type::kEmptyWord || token.type == Type::kOptional || empty_brackets ||
        (token.type == Type::kWord && token.symbols.empty()) ||
        (token.type == Type::kPower && token.exponent == 0)) {
      return error_at(token.position, say::kEmptyWordInRegex(empty_brackets ? "()" : token.spelling));
    }
  }
  return std::nullopt;
}

void check_regex(const options::Regex::Require& require, const RegexMachine& machine,
                 const LanguageTask& /*task*/, Outcome& outcome) {
  const RegexSize size = measure(machine.written().regex);
  if (require.has_max_symbols()) {
    const std::uint32_t most = require.max_symbols();
    outcome.require_at_most(size.symbols, most, say::kClaimMaxSymbols(most),
                            say::kTooManySymbols(size.symbols, most));
  }
  if (require.has_max_star_height()) {
    const std::uint32_t most = require.max_star_height();
    outcome.require_at_most(size.star_height, most, say::kClaimMaxStarHeight(most),
                            say::kStarsTooDeep(size.star_height, most));
  }
  if (require.epsilon_free())
    outcome.require(say::kClaimNoEmptyWord(), first_empty_word(machine.written().tokens));
}

void add_extras(const options::Regex& options, const LanguageTask& task, const Grader& grader,
                Preparation& preparation) {
  const options::Regex::Require& require = options.require();
  const EmptyWordSigns signs = require.epsilon_free() ? EmptyWordSigns::kForbidden : EmptyWordSigns::kAllowed;
  offer_solution(preparation, grader, [task, signs] { return regex_attempts(task, signs); });
  if (!preparation.validating ||
      warn_if_not_regular(language_options(options.language()).reference, task, preparation))
    return;
  const bool star_free = require.has_max_star_height() && require.max_star_height() == 0;
  if (!star_free && !require.has_max_symbols()) return;
  const LowerBounds bounds = lower_bounds(task, UINT32_MAX);
  // An expression gives an NFA with a state for each symbol in it, and one more.
  const std::uint32_t least = std::max(bounds.symbols + 1, bounds.nfa_states) - 1;
  if (require.has_max_symbols() && least > require.max_symbols())
    warn_of_option("require.max_symbols", say::kRegexNeedsSymbols(least), preparation);
  if (star_free && bounds.infinite)
    warn_of_option("require.max_star_height", say::kRegexNeedsStar(), preparation);
}

Grader prepare(const options::Regex& options, Preparation& preparation) {
  return language_grader(topic(), options, preparation, "regex", say::kARegex(), check_regex, add_extras);
}

}  // namespace

Kind define() {
  return make_kind({.name = "regex",
                    .summary = say::kAboutRegex(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .extension = "regex",
                    .answer_form = "// | is union, * repeats, and ε is the empty word\n"
                                   "(x|yz)*y(z|ε)\n"},
                   prepare);
}

}  // namespace nerode::regular::regex_kind
