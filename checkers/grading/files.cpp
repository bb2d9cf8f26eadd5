#include "checkers/grading/files.h"

#include "checkers/grading/judge.h"
#include "checkers/sets/phrases.h"
#include "checkers/support/budgets.h"
#include "checkers/text/strings.h"

namespace nerode {
namespace {

/// The file's symbols after those already `known`. An open convention is settled in any way, since it does
/// not change which symbols occur.
Alphabet symbols_in(const Topic& topic, const Source& file, const Alphabet& known, Conventions conventions) {
  const auto read = [&] {
    Reading reading(known, Symbols::kOpen, conventions);
    return topic.formats.read(file, {}, reading)->alphabet();
  };
  try {
    return read();
  } catch (const OpenConvention& open) {
    conventions.set(open.convention().key, open.convention().values.front());
    return read();
  }
}

}  // namespace

Message not_a_word(const std::string& text, const Alphabet& alphabet) {
  return say::kNotAWord(abbreviated(text), abbreviated(alphabet.first_unreadable(text)),
                        alphabet.show_symbols());
}

Run run_word(const Machine& machine, const std::string& text, const RunOptions& options, std::uint64_t work) {
  const std::optional<Word> word = machine.alphabet().read(text);
  if (!word) {
    Run run{.result = RunResult::kReject};
    if (options.explain) run.explanation = note_at({}, not_a_word(text, machine.alphabet()));
    return run;
  }
  return within_budget(work, [&](Budget& budget) { return machine.run(*word, options, budget); })
      .value_or(Run{});
}

MachineFile read_machine_file(const Topic& topic, const Source& file, const Conventions& conventions) {
  // Reading twice makes the file mean the same here as it does in a problem with these symbols.
  Reading reading(symbols_in(topic, file, {}, conventions).sorted(), Symbols::kStated, conventions);
  MachinePtr machine = topic.formats.read(file, {}, reading);
  return {std::move(machine), reading.notes()};
}

Fit probe_file(const Topic& topic, const Source& file, const Conventions& conventions) {
  try {
    symbols_in(topic, file, {}, conventions);
    return Fit::kReadable;
  } catch (const ForeignFormat&) {
    return Fit::kForeign;
  } catch (const InputError&) {
    return Fit::kFaulty;
  }
}

FileRuns run_file(const Topic& topic, const Source& file, const Conventions& conventions,
                  const std::vector<std::string>& words, const RunOptions& options) {
  const auto [machine, notes] = read_machine_file(topic, file, conventions);
  FileRuns result{.notes = notes};
  for (const std::string& word : words)
    result.runs.push_back(run_word(*machine, word, options, kRunCommandBudget));
  return result;
}

Outcome compare_files(const Topic& topic, const Source& reference, const Source& answer,
                      Preparation& preparation) {
  const Conventions& conventions = preparation.settings.conventions;
  const Alphabet first =
      reading_option("reference", [&] { return symbols_in(topic, reference, {}, conventions); });
  LanguageOptions options{.reference = {.field = "reference", .source = reference}};
  options.alphabet = symbols_in(topic, answer, first, conventions).sorted().names();
  const LanguageTask task =
      reading_option("reference", [&] { return prepare_language_task(topic, options, preparation); });
  return judge_language(task, answer, {});
}

}  // namespace nerode
