#include "plugins/pumping/kinds/arguments.h"
#include "plugins/pumping/kinds/kinds.h"
#include "plugins/pumping/kinds/nerode_classes/classes.h"
#include "plugins/pumping/kinds/nerode_classes/options.pb.h"
#include "plugins/pumping/kinds/nerode_classes/phrases.h"
#include "plugins/pumping/kinds/subject_options.h"

namespace nerode::pumping::nerode_classes_kind {
namespace {

Grader prepare(const options::NerodeClasses& options, Preparation& preparation) {
  using Options = options::NerodeClasses;
  const bool has_words = !options.words().empty();
  const Options::Ask ask = !options.has_ask() && has_words ? Options::ASK_SUFFIXES : options.ask();
  if (has_words && ask != Options::ASK_SUFFIXES) fail_option("words", say::kOptionNotForThisQuestion());
  if (options.require().shortest() && (has_words || ask == Options::ASK_FAMILY))
    fail_option("require.shortest", say::kOptionNotForThisQuestion());
  if (options.forgive_small_i() && ask != Options::ASK_FAMILY)
    fail_option("forgive_small_i", say::kOptionNotForThisQuestion());
  Subject subject = classified(subject_of(options.language(), preparation));
  if (ask == Options::ASK_FAMILY)
    return prepare_family({std::move(subject), options.forgive_small_i()}, preparation);
  if (!has_words && !subject.quotient) fail_option("reference", say::kClassesNeedRegular());
  ClassDemands demands{.suffixes = ask == Options::ASK_SUFFIXES, .shortest = options.require().shortest()};
  for (const std::string& text : options.words())
    demands.words.push_back(
        read_word_option(text, subject.alphabet, element_of("words", demands.words.size())));
  return prepare_classes(std::move(subject), std::move(demands), preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "nerode-classes",
                    .summary = say::kAboutNerodeClasses(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "// A word of each class:\n"
                                   "representatives: ε, x, xy\n"
                                   "// Two words, and a suffix that separates them:\n"
                                   "x, xy: yy\n"
                                   "// Infinitely many words, and a suffix for the words i and j:\n"
                                   "words: x^i y\n"
                                   "suffix: y^(i + j)\n"},
                   prepare);
}

}  // namespace nerode::pumping::nerode_classes_kind
