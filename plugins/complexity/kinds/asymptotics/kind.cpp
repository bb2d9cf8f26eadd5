#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "plugins/complexity/formats/growth_parser.h"
#include "plugins/complexity/kinds/asymptotics/asymptotics.h"
#include "plugins/complexity/kinds/asymptotics/options.pb.h"
#include "plugins/complexity/kinds/asymptotics/phrases.h"
#include "plugins/complexity/kinds/kinds.h"

namespace nerode::complexity::asymptotics_kind {
namespace {

using growth::OptionText;
using options::Asymptotics;

void check_count(const std::string& field, int count, int least) {
  if (count < least) fail_option(field, say::kGrowthTooFew(least));
  if (std::cmp_greater(count, growth::kMostEntries)) {
    fail_option(field, say::kTooMany(growth::kMostEntries, say::kGrowthEntries()));
  }
}

std::vector<OptionText> texts_of(const google::protobuf::RepeatedPtrField<std::string>& list,
                                 const std::string& field, int least) {
  check_count(field, list.size(), least);
  std::vector<OptionText> texts;
  for (const std::string& text : list) texts.push_back({text, element_of(field, texts.size())});
  return texts;
}

Grader prepare_pairs(const Asymptotics& options, Preparation& preparation) {
  check_count("pairs", options.pairs().items_size(), 1);
  std::vector<std::pair<OptionText, OptionText>> pairs;
  for (const Asymptotics::Pair& pair : options.pairs().items()) {
    const std::string field = element_of("pairs", pairs.size());
    pairs.emplace_back(OptionText{pair.f(), field + ".f"}, OptionText{pair.g(), field + ".g"});
  }
  const auto implied =
      options.require().all_classes() ? growth::Implied::kMustBeNamed : growth::Implied::kMayBeLeftOut;
  return growth::pairs_grader(pairs, texts_of(options.among(), "among", 0), implied, preparation);
}

Grader prepare(const Asymptotics& options, Preparation& preparation) {
  const Asymptotics::Require& require = options.require();
  const auto refuse_if = [](bool is_idle, const std::string& field, std::string_view questions) {
    if (is_idle) fail_option(field, say::kGrowthOnlyWith(questions));
  };
  refuse_if(options.among_size() > 0 && !options.has_pairs(), "among", "`pairs`");
  refuse_if(require.all_classes() && !options.has_pairs(), "require.all_classes", "`pairs`");
  refuse_if(require.ties() && !options.has_order(), "require.ties", "`order`");
  refuse_if(require.simplified() && !options.has_reference() && !options.has_classes(), "require.simplified",
            "`reference`, `classes`");
  if (options.has_statements()) {
    return growth::statements_grader(texts_of(options.statements().items(), "statements", 1), preparation);
  }
  if (options.has_pairs()) return prepare_pairs(options, preparation);
  if (options.has_order()) {
    const auto ties = require.ties() ? growth::Ties::kMustBeMarked : growth::Ties::kMayBeUnmarked;
    return growth::order_grader(texts_of(options.order().items(), "order", 2), ties, preparation);
  }
  const auto simplicity = require.simplified() ? growth::Simplicity::kSimplified : growth::Simplicity::kAny;
  if (options.has_classes()) {
    return growth::function_grader(texts_of(options.classes().items(), "classes", 1), simplicity,
                                   preparation);
  }
  if (!options.has_reference()) fail({}, say::kGrowthNoQuestion());
  return growth::function_grader({{options.reference(), "reference"}}, simplicity, preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "asymptotics",
                    .summary = say::kAboutAsymptotics(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "1. true           // for a statement\n"
                                   "2. O, o           // for a pair f, g\n"
                                   "f7 < f8 = f9      // for an order\n"
                                   "n^7 log(n)        // for a function\n"},
                   prepare);
}

}  // namespace nerode::complexity::asymptotics_kind
