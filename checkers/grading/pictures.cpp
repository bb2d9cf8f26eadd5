#include "checkers/grading/pictures.h"

#include "checkers/grading/files.h"
#include "checkers/grading/phrases.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/words/slice_store.h"

namespace nerode {
namespace {

/// States and transitions, nodes of a tree, or symbols in rules. The host draws fewer still.
constexpr std::uint64_t kMostPartsInFeedback = 1'500;
constexpr std::uint64_t kMostPartsInFile = 200'000;
constexpr std::uint64_t kPreviewSteps = 10'000;

std::optional<Block> drawn(const Topic& topic, const Machine& machine, const std::optional<Word>& word,
                           std::uint64_t work) {
  return within_budget(work, [&](Budget& budget) { return topic.draw(machine, word, budget); })
      .value_or(std::nullopt);
}

bool is_tree(const Block& block) {
  return std::holds_alternative<Tree>(block);
}

bool shows_tree(const Diagnostic& message) {
  return std::ranges::any_of(message.blocks, is_tree);
}

/// The first word that is long enough for a tree worth looking at, or else the longest that was found.
std::optional<Word> example_word(const Machine& grammar) {
  constexpr std::uint32_t kLongEnough = 3;
  constexpr std::uint32_t kLongestTried = 16;
  std::optional<Word> word;
  within_budget(kExampleWordBudget, [&](Budget& budget) {
    SliceStore store;
    const std::unique_ptr<Slicer> slicer = grammar.slicer(store, grammar.alphabet().size(), budget);
    for (std::uint32_t length = 0; length <= kLongestTried && (!word || word->size() < kLongEnough);
         ++length) {
      if (const Slice slice = slicer->next(budget); slice != kNoWords) word = store.first_word(slice);
    }
  });
  return word;
}

Message caption_for(Verb verb) {
  if (verb == Verb::kAccepts) return say::kYourMachine();
  return verb == Verb::kGenerates ? say::kYourGrammar() : say::kYourExpression();
}

/// A grammar's tree comes beside its rules, and a marked machine in place of the plain one.
std::vector<Diagnostic> pictures_of(const Topic& topic, const Machine& machine,
                                    const std::optional<Word>& word) {
  if (topic.draw == nullptr) return {};
  auto plain = within_budget(kMostPartsInFeedback,
                             [&](Budget& budget) { return topic.draw(machine, std::nullopt, budget); });
  if (!plain) return {captioned(caption_for(machine.verb()).followed_by(say::kTooLarge()))};
  if (!*plain) return {};
  std::vector<Diagnostic> pictures{captioned(caption_for(machine.verb()), {std::move(**plain)})};
  if (!word || machine.verb() == Verb::kMatches) return pictures;
  std::optional<Block> marked = drawn(topic, machine, word, kPictureRunBudget);
  if (!marked) return pictures;
  const std::string shown = abbreviated(machine.alphabet().show(*word));
  if (const auto* tree = std::get_if<Tree>(&*marked)) {
    if (tree->nodes.size() <= kMostPartsInFeedback)
      pictures.push_back(captioned(say::kYourTree(shown), {std::move(*marked)}, Level::kCounterexample));
  } else if (std::holds_alternative<Graph>(*marked)) {
    pictures.front() = captioned(say::kYourRun(shown), {std::move(*marked)}, Level::kCounterexample);
  }
  return pictures;
}

/// A preview has no reference to choose the better reading by, so it takes the first and says so.
MachinePtr read_for_preview(const Topic& topic, const Source& answer, std::string_view type,
                            const Alphabet& alphabet, Conventions conventions, Preview& preview) {
  const auto read = [&] {
    Reading reading(alphabet, Symbols::kStated, conventions);
    MachinePtr machine = topic.formats.read(answer, type, reading);
    append(preview.notes, reading.notes());
    for (const Diagnostic& breach : reading.breaches())
      preview.notes.push_back(warning_at(breach.position, breach.message));
    for (const Reading::ForeignSymbol& foreign : reading.foreign_symbols()) {
      const std::string& name = reading.alphabet().name(foreign.symbol);
      preview.notes.push_back(
          warning_at(foreign.position, say::kSymbolForeign(name, alphabet.show_symbols())));
    }
    return machine;
  };
  try {
    return read();
  } catch (const OpenConvention& open) {
    const ConventionInfo& convention = open.convention();
    conventions.set(convention.key, convention.values.front());
    const Message chosen = say::kFirstReading(convention.key, convention.values.front());
    preview.notes.push_back(note_at(open.diagnostic().position, chosen.followed_by((*convention.summary)())));
    return read();
  }
}

void add_run_and_pictures(const Topic& topic, const Machine& machine, const std::optional<std::string>& text,
                          Preview& preview) {
  std::optional<Word> word;
  if (text) {
    preview.run = run_word(machine, *text, {.explain = true, .max_steps = kPreviewSteps}, kPictureRunBudget);
    const bool has_tree = preview.run->explanation && shows_tree(*preview.run->explanation);
    if (!has_tree) word = machine.alphabet().read(*text);
  } else if (machine.verb() == Verb::kGenerates) {
    word = example_word(machine);
  }
  preview.pictures = pictures_of(topic, machine, word);
}

}  // namespace

std::optional<Block> draw_file(const Topic& topic, const Source& file, const Conventions& conventions,
                               const std::optional<std::string>& word) {
  if (topic.draw == nullptr) return std::nullopt;
  const MachinePtr machine = read_machine_file(topic, file, conventions).machine;
  const Alphabet& alphabet = machine->alphabet();
  const bool is_grammar = machine->verb() == Verb::kGenerates;
  std::optional<Word> input = word         ? alphabet.read(*word)
                              : is_grammar ? example_word(*machine)
                                           : std::nullopt;
  if (word && !input) fail({}, not_a_word(*word, alphabet));
  const auto draw = [&](Budget& budget) { return topic.draw(*machine, input, budget); };
  std::optional<std::optional<Block>> drawing =
      within_budget(input ? kDrawCommandBudget : kMostPartsInFile, draw);
  if (!drawing) fail({}, say::kTooLarge());
  if (is_grammar && !(*drawing && is_tree(**drawing)))
    fail({}, word ? say::kNoTreeFor(abbreviated(alphabet.show(*input))) : say::kNoExample());
  return std::move(*drawing);
}

void draw_machine(const Topic& topic, const Machine& machine, const std::optional<Word>& word,
                  const ProblemSettings& settings, Outcome& outcome) {
  const bool may_tell = settings.feedback >= Level::kCounterexample;
  append(outcome.pictures, pictures_of(topic, machine, may_tell ? word : std::nullopt));
}

void draw_answer(const LanguageTask& task, const Machine& answer, Outcome& outcome) {
  const bool is_grammar = answer.verb() == Verb::kGenerates;
  const auto found = std::ranges::find_if(outcome.counterexamples, [&](const Counterexample& example) {
    return example.type == Counterexample::Input::kWord && (!is_grammar || example.actual == "ACCEPT");
  });
  const bool shown_already = is_grammar && std::ranges::any_of(outcome.messages, shows_tree);
  std::optional<Word> word;
  if (found != outcome.counterexamples.end() && !shown_already)
    word = found->input.empty() ? Word() : answer.alphabet().read(found->input);
  draw_machine(*task.topic, answer, word, task.settings, outcome);
}

void offer_preview(const Topic& topic, const Alphabet& alphabet, Preparation& preparation) {
  const std::string type(topic.formats.has_text_form(preparation.extension) ? preparation.extension : "");
  preparation.offer.runs_words = true;
  preparation.offer.preview = [&topic, alphabet, type, conventions = preparation.settings.conventions](
                                  const Source& answer, const std::optional<std::string>& word) {
    Preview preview;
    const MachinePtr machine = read_for_preview(topic, answer, type, alphabet, conventions, preview);
    add_run_and_pictures(topic, *machine, word, preview);
    return preview;
  };
}

void RunMarker::list(std::uint64_t step, std::vector<std::uint32_t>& steps) const {
  constexpr std::uint64_t kListedAtEachEnd = 40;
  const bool is_listed = step < kListedAtEachEnd || step + kListedAtEachEnd > last_step_;
  if (is_listed && (steps.empty() || steps.back() != step)) steps.push_back(static_cast<std::uint32_t>(step));
}

void RunMarker::reach(std::uint32_t node, std::uint64_t step) {
  graph_.nodes[node].marked = true;
  list(step, graph_.nodes[node].steps);
}

void RunMarker::take(std::uint32_t edge, std::uint64_t step) {
  graph_.edges[edge].marked = true;
  list(step, graph_.edges[edge].steps);
  reach(graph_.edges[edge].to, step);
}

void RunMarker::follow(std::uint32_t start, std::span<const std::uint32_t> edges) {
  reach(start, 0);
  for (std::size_t i = 0; i < edges.size(); ++i) take(edges[i], i + 1);
}

}  // namespace nerode
