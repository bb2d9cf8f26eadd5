#include "plugins/complexity/kinds/asymptotics/asymptotics.h"

#include <numeric>

#include "checkers/messages/phrases.h"
#include "checkers/scoring/steps.h"
#include "checkers/support/index.h"
#include "checkers/text/phrases.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/formats/growth_answers.h"
#include "plugins/complexity/formats/phrases.h"
#include "plugins/complexity/kinds/asymptotics/growth_solutions.h"
#include "plugins/complexity/kinds/asymptotics/phrases.h"
#include "plugins/complexity/kinds/phrases.h"
#include "plugins/complexity/theory/budgets.h"

namespace nerode::complexity::growth {
namespace {

constexpr std::size_t kMostMisplacedShown = 3;

/// Runs `work` for the instructor, who is told if it cannot be done exactly.
template <class Work>
auto exactly(const std::string& field, Work&& work) {
  return reading_option(field, [&] {
    try {
      if (auto result = within_budget(kGrowthBudget, work)) return std::move(*result);
    } catch (const OutsideClass&) {
      fail({}, say::kGrowthOutsideClass());
    }
    fail({}, say::kGrowthOutsideClass());
  });
}

Monomial positive_order(const Function& function, Budget& budget) {
  std::optional<Monomial> order = order_of(function, budget);
  if (!order) fail(function.nodes.back().position, say::kGrowthNotPositive());
  return std::move(*order);
}

/// A given function with its order of growth.
struct Known {
  Given given;
  Monomial order;
  std::string whole_text;
};

Known take_known(GrowthParser& parser, std::string name, Budget& budget) {
  const std::size_t start = parser.peek().offset;
  Function function = parser.function();
  Monomial order = positive_order(function, budget);
  const std::string text(parser.text_since(start));
  return {{std::move(name), abbreviated(text), std::move(function)}, std::move(order), text};
}

/// The text may give it another name, as in `g = n^2`.
Known read_known(const OptionText& option, const std::string& name, const Conventions& conventions) {
  return exactly(option.field, [&](Budget& budget) {
    GrowthParser parser(option.text, conventions);
    Known known = take_known(parser, parser.take_definiendum().value_or(name), budget);
    parser.finish();
    return known;
  });
}

struct Class {
  Relation relation = Relation::kTheta;
  Known of;
};

Class take_class(GrowthParser& parser, Budget& budget) {
  const Relation relation = parser.take_class();
  const Token& open = parser.take();
  Class result{relation, take_known(parser, "g", budget)};
  parser.close(open);
  return result;
}

Pace pace_between(const Known& f, const Known& g, const std::string& field) {
  return exactly(field, [&](Budget& budget) { return pace_of(f.order, g.order, budget); });
}

Message reason(const std::string& f, const std::string& g, Pace pace) {
  if (pace == Pace::kSame) return say::kGrowthSame(f, g);
  return (pace == Pace::kSlower ? say::kGrowthSlower : say::kGrowthFaster)(f, g);
}

/// Records that `right` of `total` things are right.
Outcome concluded(Outcome outcome, const Message& subject, std::size_t right, std::size_t total) {
  const bool all_right = right == total;
  if (!all_right) outcome.lower_to(Verdict::kWrong);
  outcome.reach.certainty = Certainty::kProved;
  const Message method = say::kGrowthByExpansion();
  outcome.claims.insert(outcome.claims.begin(),
                        {subject, all_right, method, outcome.reach,
                         all_right ? say::kGrowthProved(subject, method) : Message()});
  return outcome;
}

/// `fault_in` gets an index and its answer, and returns an empty message if that is right.
template <class Content, class FaultIn>
Outcome judge_parts(const std::vector<Part<Content>>& parts, const std::vector<Message>& reasons,
                    const ProblemSettings& settings, FaultIn fault_in) {
  Outcome outcome;
  std::size_t right = 0;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const Part<Content>& part = parts[index];
    if (!part.content) {
      outcome.messages.push_back(error_at(part.position, say::kGrowthPartMissing(index + 1)));
    } else if (const Message fault = fault_in(index, *part.content); !fault.empty()) {
      outcome.messages.push_back(mistake_at(part.position, fault));
      outcome.messages.push_back(hint_at({}, reasons[index]));
    } else {
      ++right;
    }
  }
  outcome = concluded(std::move(outcome), say::kGrowthClaimParts(), right, parts.size());
  award_steps(outcome, settings, {.steps = parts.size(), .right = right, .subject = say::kGrowthParts()});
  return outcome;
}

/// Mathematics that is not supported is no mistake of the student's.
Grader leaving_open(Grader grader) {
  return [grader = std::move(grader)](const Source& answer) {
    Outcome outcome;
    try {
      return grader(answer);
    } catch (const UnsupportedFunction& error) {
      outcome.messages.push_back(note_at(error.diagnostic().position, error.diagnostic().message));
      outcome.leave_open(say::kGrowthLeftOpen());
    } catch (const OutsideClass&) {
      outcome.leave_open(say::kGrowthLeftOpen());
    }
    return outcome;
  };
}

bool is_true(const Membership& membership, Pace pace) {
  return holds(membership.relation, membership.swapped ? reversed(pace) : pace) == membership.affirmed;
}

std::string spelled(const Membership& membership) {
  return std::string(membership.swapped ? "g" : "f") + (membership.affirmed ? " ∈ " : " ∉ ") +
         std::string(sign_of(membership.relation)) + (membership.swapped ? "(f)" : "(g)");
}

/// Whether the memberships, which are all true, say that f is in that class of g.
bool says(const std::vector<Membership>& memberships, Relation relation, Implied implied) {
  const auto is_allowed = [&](Pace pace) {
    return std::ranges::all_of(memberships, [&](const Membership& one) { return is_true(one, pace); });
  };
  if (implied == Implied::kMayBeLeftOut) {
    return std::ranges::all_of(kPaces, [&](Pace pace) { return holds(relation, pace) || !is_allowed(pace); });
  }
  return std::ranges::any_of(memberships, [&](const Membership& one) {
    return std::ranges::all_of(kPaces,
                               [&](Pace pace) { return is_true(one, pace) == holds(relation, pace); });
  });
}

Relation read_relation(const OptionText& option) {
  return reading_option(option.field, [&] {
    GrowthParser parser(option.text, {});
    if (parser.peek().type != Token::Type::kClass || parser.peek(1).type != Token::Type::kEnd) {
      fail({}, say::kUnknownValue(option.text, "among")
                   .followed_by(say::kChoicesAre("O, Omega, Theta, o, omega")));
    }
    return parser.peek().relation;
  });
}

/// What is wrong about `first` standing before `second`, with `link` as the strongest sign between them.
Message misplacement(const Ranked& first, const Ranked& second, Link link, Pace pace, Ties ties) {
  if (pace == Pace::kFaster && link != Link::kSame)
    return say::kGrowthWrongWayRound(first.label, second.label);
  if (pace != Pace::kSame && link == Link::kSame)
    return say::kGrowthMisplaced(first.label, "=", second.label);
  if (pace == Pace::kSame && link == Link::kSlower)
    return say::kGrowthMisplaced(first.label, "<", second.label);
  if (pace == Pace::kSame && link == Link::kAtMost && ties == Ties::kMustBeMarked) {
    return say::kGrowthTieUnmarked(first.label, second.label);
  }
  return {};
}

void note_unlisted(const std::vector<Ranked>& order, const std::vector<Given>& given, Outcome& outcome) {
  std::vector<std::string> missing;
  for (std::size_t index = 0; index < given.size(); ++index) {
    if (std::ranges::count(order, index, &Ranked::given) == 0)
      missing.push_back('`' + given[index].text + '`');
  }
  if (!missing.empty()) outcome.messages.push_back(error_at({}, say::kGrowthUnlisted(list_of(missing))));
}

/// Credit counts all pairs, so that one function out of place costs by how far. Feedback names only
/// neighbours, among which any wrong order has a fault.
Outcome judge_order(const std::vector<Ranked>& order, const std::vector<Given>& given,
                    const std::vector<std::vector<Pace>>& paces, Ties ties, const ProblemSettings& settings) {
  Outcome outcome;
  note_unlisted(order, given, outcome);
  std::size_t right = 0;
  std::size_t shown = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    Link link = Link::kSame;
    for (std::size_t j = i + 1; j < order.size(); ++j) {
      link = std::max(link, order[j].link);
      const Pace pace = paces[order[i].given][order[j].given];
      const Message fault = misplacement(order[i], order[j], link, pace, ties);
      if (fault.empty()) ++right;
      if (fault.empty() || j > i + 1 || shown++ >= kMostMisplacedShown) continue;
      outcome.messages.push_back(mistake_at(order[j].position, fault));
      outcome.messages.push_back(
          hint_at({}, reason(given[order[i].given].text, given[order[j].given].text, pace)));
    }
  }
  const std::size_t pairs = given.size() * (given.size() - 1) / 2;
  outcome = concluded(std::move(outcome), say::kGrowthClaimOrder(), right, pairs);
  award_steps(outcome, settings, {.steps = pairs, .right = right, .subject = say::kGrowthPairsInOrder()});
  return outcome;
}

/// Between two orders of growth there always is a third, so only two classes at a time can contradict.
void check_satisfiable(const std::vector<Class>& classes, const std::vector<OptionText>& options) {
  for (std::size_t low = 0; low < classes.size(); ++low) {
    for (std::size_t high = 0; high < classes.size(); ++high) {
      const Relation from = classes[low].relation;
      const Relation to = classes[high].relation;
      if (holds(from, Pace::kSlower) || holds(to, Pace::kFaster)) continue;
      const Pace pace = pace_between(classes[low].of, classes[high].of, options[high].field);
      if (pace == Pace::kSlower || (pace == Pace::kSame && holds(from, pace) && holds(to, pace))) continue;
      fail_option(options[high].field, say::kGrowthNoSolution(options[low].text, options[high].text));
    }
  }
}

/// It never names a class, since that may be the solution.
Message fault_in_growth(const Function& function, const std::vector<Class>& classes) {
  Budget budget(kGrowthBudget);
  const std::optional<Monomial> order = order_of(function, budget);
  if (!order) return say::kGrowthNotPositive();
  for (const Class& wanted : classes) {
    const Pace pace = pace_of(*order, wanted.of.order, budget);
    if (holds(wanted.relation, pace)) continue;
    const bool too_fast =
        pace == Pace::kFaster || (pace == Pace::kSame && wanted.relation == Relation::kLittleO);
    return too_fast ? say::kGrowthTooFast() : say::kGrowthTooSlow();
  }
  return {};
}

/// Offers a line for each part, to fill in and filled in.
void offer_parts(const std::vector<std::string>& answers, const std::vector<Message>& reasons, Offer& offer) {
  Solution solution;
  for (std::size_t index = 0; index < answers.size(); ++index) {
    const std::string label = std::to_string(index + 1) + ". ";
    offer.answer_template += label + '\n';
    solution.text += label + answers[index] + '\n';
    solution.steps.push_back(captioned(reasons[index]));
  }
  offer.solve = [solution] { return solution; };
}

std::string signs_of(const std::vector<Relation>& relations, std::optional<Pace> holding_at = std::nullopt) {
  std::vector<std::string_view> signs;
  for (const Relation relation : relations) {
    if (!holding_at || holds(relation, *holding_at)) signs.push_back(sign_of(relation));
  }
  return signs.empty() ? "none" : join(signs, ", ");
}

Solution sorted(const std::vector<Given>& given, const std::vector<std::vector<Pace>>& paces) {
  std::vector<std::size_t> order(given.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, [&](std::size_t i, std::size_t j) { return paces[i][j] == Pace::kSlower; });
  Solution solution{given[order.front()].name};
  for (std::size_t i = 1; i < order.size(); ++i) {
    const Pace pace = paces[order[i - 1]][order[i]];
    solution.text += (pace == Pace::kSame ? " = " : " < ") + given[order[i]].name;
    solution.steps.push_back(captioned(reason(given[order[i - 1]].text, given[order[i]].text, pace)));
  }
  solution.text += '\n';
  return solution;
}

/// The statement names no class, since that may be the solution.
void offer_function(const std::vector<Class>& wanted, Simplicity simplicity, Preparation& preparation) {
  const bool simplified = simplicity == Simplicity::kSimplified;
  const Message request = say::kGrowthStateFunction();
  Offer& offer = preparation.offer;
  offer.statement = {captioned(simplified ? request.followed_by(say::kGrowthStateSimplified()) : request)};
  offer.answer_template = "// n^7 log(n)\n";
  offer.solve = [=, conventions = preparation.settings.conventions]() -> std::optional<Solution> {
    std::vector<std::string> bounds;
    bounds.reserve(wanted.size());
    for (const Class& each : wanted) bounds.push_back(each.of.whole_text);
    const auto fits = [&](const Function& function) { return fault_in_growth(function, wanted).empty(); };
    const std::optional<std::string> found = find_function(bounds, simplified, conventions, fits);
    return found ? std::optional(Solution{*found + '\n'}) : std::nullopt;
  };
}

}  // namespace

Grader statements_grader(const std::vector<OptionText>& statements, Preparation& preparation) {
  const ProblemSettings& settings = preparation.settings;
  const Conventions& conventions = settings.conventions;
  std::vector<bool> truths;
  truths.reserve(statements.size());
  std::vector<Message> reasons;
  for (const OptionText& statement : statements) {
    truths.push_back(exactly(statement.field, [&](Budget& budget) {
      GrowthParser parser(statement.text, conventions);
      const Known f = take_known(parser, "f", budget);
      const std::optional<bool> affirmed = parser.take_membership();
      if (!affirmed) parser.fail_expecting(say::kGrowthAMembership());
      const Class of_g = take_class(parser, budget);
      parser.finish();
      const Pace pace = pace_of(f.order, of_g.of.order, budget);
      reasons.push_back(reason(f.given.text, of_g.of.given.text, pace));
      return holds(of_g.relation, pace) == *affirmed;
    }));
  }
  Table table;
  std::vector<std::string> answers;
  for (const OptionText& statement : statements) {
    answers.emplace_back(truths[table.rows.size()] ? "true" : "false");
    table.rows.push_back({{std::to_string(answers.size()) + '.'}, {statement.text}});
  }
  preparation.offer.statement = {captioned(say::kGrowthStateStatements(), {table})};
  offer_parts(answers, reasons, preparation.offer);
  return [truths, reasons, settings](const Source& answer) {
    return judge_parts(read_truths(answer.text, truths.size()), reasons, settings,
                       [&](std::size_t index, bool value) {
                         return value == truths[index] ? Message() : say::kGrowthPartWrong(index + 1);
                       });
  };
}

Grader pairs_grader(const std::vector<std::pair<OptionText, OptionText>>& pairs,
                    const std::vector<OptionText>& among, Implied implied, Preparation& preparation) {
  const ProblemSettings& settings = preparation.settings;
  const Conventions& conventions = settings.conventions;
  std::vector<Relation> asked(among.size());
  std::ranges::transform(among, asked.begin(), read_relation);
  if (asked.empty()) append(asked, kRelations);
  std::vector<std::vector<Given>> given;
  std::vector<Pace> paces;
  std::vector<Message> reasons;
  Table table{.headings = {"", "f", "g"}};
  std::vector<std::string> answers;
  for (const auto& [f_option, g_option] : pairs) {
    const Known f = read_known(f_option, "f", conventions);
    const Known g = read_known(g_option, "g", conventions);
    given.push_back({f.given, g.given});
    paces.push_back(pace_between(f, g, g_option.field));
    reasons.push_back(reason(f.given.text, g.given.text, paces.back()));
    answers.push_back(signs_of(asked, paces.back()));
    table.rows.push_back({{std::to_string(answers.size()) + '.'}, {f.whole_text}, {g.whole_text}});
  }
  preparation.offer.statement = {captioned(say::kGrowthStatePairs(signs_of(asked)), {table})};
  offer_parts(answers, reasons, preparation.offer);
  return leaving_open([=](const Source& answer) {
    const auto fault_in = [&](std::size_t index, const std::vector<Membership>& memberships) {
      for (const Membership& membership : memberships) {
        if (!is_true(membership, paces[index])) return say::kGrowthFalseClaim(index + 1, spelled(membership));
      }
      const bool lacks_one = std::ranges::any_of(asked, [&](Relation relation) {
        return holds(relation, paces[index]) && !says(memberships, relation, implied);
      });
      return lacks_one ? say::kGrowthClassMissing(index + 1) : Message();
    };
    return judge_parts(read_classes(answer.text, given, conventions), reasons, settings, fault_in);
  });
}

Grader order_grader(const std::vector<OptionText>& functions, Ties ties, Preparation& preparation) {
  const ProblemSettings& settings = preparation.settings;
  const Conventions& conventions = settings.conventions;
  std::vector<Known> known;
  std::vector<Given> given;
  for (const OptionText& option : functions) {
    known.push_back(read_known(option, 'f' + std::to_string(known.size() + 1), conventions));
    const std::string& name = known.back().given.name;
    if (std::ranges::count(given, name, &Given::name) > 0)
      fail_option(option.field, say::kGrowthNameTwice(name));
    given.push_back(known.back().given);
  }
  std::vector<std::vector<Pace>> paces(known.size());
  for (std::size_t i = 0; i < known.size(); ++i) {
    for (const Known& other : known) paces[i].push_back(pace_between(known[i], other, functions[i].field));
  }
  Table table;
  for (const Known& each : known) table.rows.push_back({{each.given.name}, {each.whole_text}});
  preparation.offer.statement = {captioned(say::kGrowthStateOrder(), {table})};
  preparation.offer.answer_template = "// … < … = …\n";
  preparation.offer.solve = [given, paces] { return sorted(given, paces); };
  return leaving_open([=](const Source& answer) {
    return judge_order(read_order(answer.text, given, conventions), given, paces, ties, settings);
  });
}

Grader function_grader(const std::vector<OptionText>& classes, Simplicity simplicity,
                       Preparation& preparation) {
  const ProblemSettings& settings = preparation.settings;
  const Conventions& conventions = settings.conventions;
  std::vector<Class> wanted(classes.size());
  std::ranges::transform(classes, wanted.begin(), [&](const OptionText& option) {
    return exactly(option.field, [&](Budget& budget) {
      GrowthParser parser(option.text, conventions);
      const bool is_class = parser.peek().type == Token::Type::kClass;
      Class result = is_class ? take_class(parser, budget) : Class{.of = take_known(parser, "g", budget)};
      parser.finish();
      return result;
    });
  });
  check_satisfiable(wanted, classes);
  offer_function(wanted, simplicity, preparation);
  return leaving_open([=](const Source& answer) {
    const Function function = read_result(answer.text, conventions);
    const Message fault = fault_in_growth(function, wanted);
    Outcome outcome;
    if (!fault.empty()) outcome.messages.push_back(mistake_at({}, fault));
    if (simplicity == Simplicity::kSimplified) {
      const std::optional<Position> needless = first_needless_part(function);
      outcome.require(say::kGrowthClaimSimplified(),
                      needless ? std::optional(error_at(*needless, say::kGrowthNeedless())) : std::nullopt);
    }
    return concluded(std::move(outcome), say::kGrowthClaimGrowth(), fault.empty() ? 1 : 0, 1);
  });
}

}  // namespace nerode::complexity::growth
