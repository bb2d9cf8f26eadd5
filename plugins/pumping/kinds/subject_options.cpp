#include "checkers/grading/options.h"
#include "plugins/context_free/machines/context_free_machine.h"
#include "plugins/context_free/machines/conversions.h"
#include "plugins/regular/theory/bisimulation.h"
#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/pumping.pb.h"
#include "plugins/pumping/kinds/arguments.h"
#include "plugins/pumping/kinds/nerode_classes/classes.h"
#include "plugins/pumping/kinds/words/members.h"
#include "plugins/turing/pumping/proof_catalogue.h"
#include "plugins/pumping/kinds/pumpability.h"
#include "plugins/turing/pumping/words_catalogue.h"
#include "plugins/turing/topic/topic.h"

// These kinds take a reference of any topic, and so live in the last.
namespace nerode::turing {
namespace {

using pumping::Known;
using pumping::Lemma;
using pumping::Quotient;
using pumping::Subject;

constexpr std::uint64_t kWorkOnQuotient = 50'000'000;
constexpr std::uint32_t kUsualWords = 3;

Quotient quotient_of(const regular::Nfa& nfa, std::uint32_t symbols, Budget& budget) {
  const regular::Nfa dfa = regular::minimal_dfa(nfa, budget);
  Quotient quotient{.symbols = symbols, .accepting = dfa.accepting};
  const bool is_empty = !has(dfa.accepting, true);
  if (is_empty) quotient.accepting.clear();
  if (is_empty || dfa.edges.size() < std::size_t{dfa.states()} * symbols) {
    quotient.dead = quotient.size();
    quotient.accepting.push_back(false);
  }
  budget.spend(std::uint64_t{2} * quotient.size() * symbols);
  quotient.next.assign(std::size_t{quotient.size()} * symbols, quotient.dead.value_or(0));
  if (is_empty) return quotient;
  quotient.start = dfa.starts.front();
  for (const regular::Edge& edge : dfa.edges)
    quotient.next[std::size_t{edge.from} * symbols + edge.symbol] = edge.to;
  return quotient;
}

template <class Options>
Subject subject_of(const Options& options, Preparation& preparation) {
  LanguageOptions language{
      .alphabet = {options.alphabet().begin(), options.alphabet().end()},
      .accepted_examples = {options.examples().accept().begin(), options.examples().accept().end()},
      .rejected_examples = {options.examples().reject().begin(), options.examples().reject().end()},
  };
  set_references(options.reference(), options.given(), language);
  return pumping::read_subject(topic(), language, preparation);
}

/// Adds what the form of the reference tells about the language.
Subject classified(Subject subject) {
  if (dynamic_cast<const context_free::ContextFreeMachine*>(subject.language.get()) != nullptr)
    subject.known = Known::kContextFree;
  std::ignore = within_budget(kWorkOnQuotient, [&](Budget& budget) {
    const std::optional<regular::Nfa> nfa = context_free::as_nfa(*subject.language, budget);
    if (!nfa) return false;
    subject.known = Known::kRegular;
    subject.quotient = quotient_of(*nfa, subject.alphabet.size(), budget);
    return true;
  });
  return subject;
}

Grader prepare_words(const options::Words& options, Preparation& preparation) {
  const options::Words::Require& require = options.require();
  const bool counted = options.has_members() || options.has_non_members();
  const pumping::WordDemands demands{
      .members = counted ? options.members() : kUsualWords,
      .non_members = counted ? options.non_members() : kUsualWords,
      .min_length = require.min_length(),
      .max_length = require.has_max_length() ? std::optional(require.max_length()) : std::nullopt,
      .shortest = require.shortest(),
      .distinct_lengths = require.distinct_lengths(),
  };
  return pumping::prepare_members(subject_of(options, preparation), demands, preparation);
}

Grader prepare_classes(const options::NerodeClasses& options, Preparation& preparation) {
  using Options = options::NerodeClasses;
  const bool has_words = !options.words().empty();
  const Options::Ask ask = !options.has_ask() && has_words ? Options::ASK_SUFFIXES : options.ask();
  if (has_words && ask != Options::ASK_SUFFIXES) fail_option("words", say::kOptionNotForThisQuestion());
  if (options.require().shortest() && (has_words || ask == Options::ASK_FAMILY))
    fail_option("require.shortest", say::kOptionNotForThisQuestion());
  if (options.forgive_small_i() && ask != Options::ASK_FAMILY)
    fail_option("forgive_small_i", say::kOptionNotForThisQuestion());
  Subject subject = classified(subject_of(options, preparation));
  if (ask == Options::ASK_FAMILY)
    return pumping::prepare_family({std::move(subject), options.forgive_small_i()}, preparation);
  if (!has_words && !subject.quotient) fail_option("reference", say::kClassesNeedRegular());
  pumping::ClassDemands demands{.suffixes = ask == Options::ASK_SUFFIXES,
                                .shortest = options.require().shortest()};
  for (const std::string& text : options.words())
    demands.words.push_back(
        read_word_option(text, subject.alphabet, element_of("words", demands.words.size())));
  return pumping::prepare_classes(std::move(subject), std::move(demands), preparation);
}

template <Lemma Which>
Grader prepare_proof(const options::Pumping& options, Preparation& preparation) {
  return pumping::prepare_proof(
      {classified(subject_of(options, preparation)), Which, options.parts(), options.forgive_small_p()},
      preparation);
}

Grader prepare_number(const options::PumpingNumber& options, Preparation& preparation) {
  const pumping::NumberDemands demands{options.least(),
                                       options.has_number() ? std::optional(options.number()) : std::nullopt};
  return pumping::prepare_pumping_number(classified(subject_of(options, preparation)), demands, preparation);
}

}  // namespace

Kind words_kind() {
  return make_kind({.name = "words",
                    .summary = say::kAboutWords(),
                    .example_problem = "id: examples\n"
                                       "kind: words\n"
                                       "prompt: Which words does this expression match?\n"
                                       "given: {regex: 'a(ba)*'}\n"
                                       "members: 2\n"
                                       "non_members: 2\n",
                    .example_answer = "in: a, aba\nnot in: ε, ab\n",
                    .gives_partial_credit = true,
                    .answer_form = "in: xy, xxyy, x^5 y^5\nnot in: ε, yx\n"},
                   prepare_words);
}

Kind nerode_classes_kind() {
  return make_kind({.name = "nerode-classes",
                    .summary = say::kAboutNerodeClasses(),
                    .example_problem = "id: classes\n"
                                       "kind: nerode-classes\n"
                                       "prompt: Consider the words whose last symbol but one is 0.\n"
                                       "reference: {regex: '(0|1)*0(0|1)'}\n",
                    .example_answer = "ε, 0, 00, 01\n",
                    .gives_partial_credit = true,
                    .answer_form = "// A word of each class:\n"
                                   "representatives: ε, x, xy\n"
                                   "// Two words, and a suffix that separates them:\n"
                                   "x, xy: yy\n"
                                   "// Infinitely many words, and a suffix for the words i and j:\n"
                                   "words: x^i y\n"
                                   "suffix: y^(i + j)\n"},
                   prepare_classes);
}

Kind pumping_kind() {
  return make_kind({.name = "pumping",
                    .summary = say::kAboutPumping(),
                    .example_problem = "id: not-regular\n"
                                       "kind: pumping\n"
                                       "prompt: Show that the language of the words aⁿbⁿ is not regular.\n"
                                       "alphabet: [a, b]\n"
                                       "reference: {set: 'a^n b^n'}\n",
                    .example_answer = "w = a^p b^p\ni = 2\n",
                    .gives_partial_credit = true,
                    .answer_form = "assume p >= 2\n"
                                   "w = d^p e d^(2p + 1)\n"
                                   "w = xyz\n"
                                   "if |y| = 1: i = 3\n"
                                   "otherwise: i = p + |y|\n"},
                   prepare_proof<Lemma::kRegular>);
}

Kind cf_pumping_kind() {
  return make_kind(
      {.name = "cf-pumping",
       .summary = say::kAboutCfPumping(),
       .example_problem = "id: not-context-free\n"
                          "kind: cf-pumping\n"
                          "prompt: Show that the language of the words aⁿbⁿcⁿ is not context-free.\n"
                          "alphabet: [a, b, c]\n"
                          "reference: {set: 'a^n b^n c^n'}\n",
       .example_answer = "z = a^p b^p c^p\ni = 0\n",
       .gives_partial_credit = true,
       .answer_form = "assume p >= 2\n"
                      "z = d^p e^(2p + 1) d^p\n"
                      "z = uvwxy\n"
                      "if vx contains d: i = 3\n"
                      "otherwise: i = p + |vx|\n"},
      prepare_proof<Lemma::kContextFree>);
}

Kind pumping_number_kind() {
  return make_kind({.name = "pumping-number",
                    .summary = say::kAboutPumpingNumber(),
                    .example_problem = "id: least-length\n"
                                       "kind: pumping-number\n"
                                       "prompt: Find the pumping number of this language.\n"
                                       "given: {regex: 'aab*'}\n",
                    .example_answer = "p = 3\n",
                    .answer_form = "p = 123\n"},
                   prepare_number);
}

}  // namespace nerode::turing
