#include "plugins/turing/kinds/tm_function/function_offer.h"

#include "checkers/grading/pictures.h"
#include "checkers/sets/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/tools/conventions.h"
#include "plugins/turing/kinds/tm_function/phrases.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::turing {
namespace {

constexpr std::uint64_t kPreviewSteps = 10'000;

Message description_of(const Notation& notation, const Alphabet& symbols) {
  constexpr std::int64_t kUnaryExample = 3;
  constexpr std::int64_t kBinaryExample = 6;
  Budget budget(UINT32_MAX);
  if (notation.encoding == Encoding::kBinary)
    return say::kInBinary(symbols.write(notation.write(kBinaryExample, budget)));
  if (notation.encoding != Encoding::kWords)
    return say::kInUnary(symbols.write(notation.write(kUnaryExample, budget)));
  std::vector<std::string> names;
  for (const Symbol digit : notation.digits) names.push_back(symbols.name(digit));
  return say::kInWords('{' + list_of(names) + '}');
}

/// An input may have blanks, which a machine takes any symbol past its own for.
std::optional<Word> input_for(const Machine& machine, const Alphabet& input_symbols,
                              const std::string& text) {
  std::optional<Word> word = trim(text).empty() ? Word() : input_symbols.read(text);
  if (word) std::ranges::replace(*word, input_symbols.size() - 1, machine.alphabet().size());
  return word;
}

void add_run(const TuringMachine& machine, const Word& input, const std::string& shown, Preview& preview) {
  Budget unused(0);
  Run run = machine.run(input, {.explain = true, .max_steps = kPreviewSteps}, unused);
  const bool merely_halts = run.result == RunResult::kReject && !machine.program().has_accepting_state();
  const std::string output = run.output.empty() ? "ε" : abbreviated(run.output);
  const bool has_value = run.result == RunResult::kAccept || merely_halts;
  if (run.result != RunResult::kUnknown)
    preview.notes.push_back(captioned(has_value ? say::kOwnOutput(shown, output) : say::kOwnNoOutput(shown)));
  if (run.explanation) preview.pictures.push_back(std::move(*run.explanation));
}

}  // namespace

Conventions without_choices(Conventions conventions) {
  if (!conventions.get(kRepeatedRules)) conventions.set(kRepeatedRules.key, kRepeatedRulesValues.front());
  return conventions;
}

void offer_function(const FunctionTask& task, const std::vector<std::string>& names,
                    Preparation& preparation) {
  const Signature& signature = task.signature;
  const std::string separator = signature.arity > 1 ? task.input_symbols.name(signature.separator) : "";
  const Message arguments = description_of(signature.notation, task.input_symbols);
  const Message value = description_of(task.result, task.input_symbols);
  const Message notation =
      arguments.text() == value.text() ? say::kStateNotation(value) : say::kStateNotations(arguments, value);
  Offer& offer = preparation.offer;
  // Preparing a domain has stated and offered things that are about a language.
  offer = {.statement = {captioned(say::kStateArguments(join(names, separator)).followed_by(notation))}};
  offer_preview(topic(), task.alphabet, preparation);
  offer.preview = [plain = std::move(offer.preview), alphabet = task.alphabet, symbols = task.input_symbols,
                   settings = task.settings](const Source& answer, const std::optional<std::string>& text) {
    Preview preview = plain(answer, std::nullopt);
    if (!text) return preview;
    Reading reading(alphabet, Symbols::kStated, without_choices(settings.conventions));
    const MachinePtr any = topic().formats.read(answer, "tm", reading);
    const auto* machine = dynamic_cast<const TuringMachine*>(any.get());
    if (machine == nullptr) return preview;
    const std::optional<Word> input = input_for(*machine, symbols, *text);
    if (!input) {
      const std::string unreadable = abbreviated(symbols.first_unreadable(*text));
      preview.notes.push_back(
          error_at({}, say::kNotAWord(abbreviated(*text), unreadable, symbols.show_symbols())));
      return preview;
    }
    if (!has(*input, machine->alphabet().size())) preview.pictures = plain(answer, text).pictures;
    add_run(*machine, *input, input->empty() ? "ε" : abbreviated(*text), preview);
    return preview;
  };
}

void draw_function(const FunctionTask& task, const TuringMachine& answer, Outcome& outcome) {
  std::optional<Word> input;
  if (!outcome.counterexamples.empty())
    input = input_for(answer, task.input_symbols, outcome.counterexamples.front().input);
  // A run is marked only for words of the machine's own symbols.
  if (input && has(*input, answer.alphabet().size())) input.reset();
  draw_machine(topic(), answer, input, task.settings, outcome);
}

}  // namespace nerode::turing
