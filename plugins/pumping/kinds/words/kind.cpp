#include "plugins/pumping/kinds/kinds.h"
#include "plugins/pumping/kinds/subject_options.h"
#include "plugins/pumping/kinds/words/members.h"
#include "plugins/pumping/kinds/words/options.pb.h"
#include "plugins/pumping/kinds/words/phrases.h"

namespace nerode::pumping::words_kind {
namespace {

constexpr std::uint32_t kUsualWords = 3;

Grader prepare(const options::Words& options, Preparation& preparation) {
  const options::Words::Require& require = options.require();
  const bool counted = options.has_members() || options.has_non_members();
  const WordDemands demands{
      .members = counted ? options.members() : kUsualWords,
      .non_members = counted ? options.non_members() : kUsualWords,
      .min_length = require.min_length(),
      .max_length = require.has_max_length() ? std::optional(require.max_length()) : std::nullopt,
      .shortest = require.shortest(),
      .distinct_lengths = require.distinct_lengths(),
  };
  return prepare_members(subject_of(options.language(), preparation), demands, preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "words",
                    .summary = say::kAboutWords(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "in: xy, xxyy, x^5 y^5\nnot in: ε, yx\n"},
                   prepare);
}

}  // namespace nerode::pumping::words_kind
