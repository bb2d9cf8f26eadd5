#include "checkers/grading/convert.h"

#include "checkers/grading/converter.h"
#include "checkers/grading/phrases.h"
#include "checkers/grading/solving.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"

namespace nerode {
namespace {

/// The shortest words on which a result is compared with its source, and the work for each.
constexpr std::size_t kWordsReplayed = 128;

/// Reading again, against the symbols found, makes the file mean the same as in `run` and in a problem.
Conversion read_source(const Topic& topic, const Source& file, const Conventions& conventions) {
  Reading open({}, Symbols::kOpen, conventions);
  const Alphabet alphabet = topic.formats.read(file, {}, open)->alphabet().sorted();
  Reading stated(alphabet, Symbols::kStated, conventions);
  MachinePtr machine = topic.formats.read(file, {}, stated);
  // Against a stated alphabet the file may read otherwise, and then have further symbols.
  return {.machine = std::move(machine), .alphabet = stated.alphabet(), .conventions = conventions};
}

MachinePtr read_back(const Topic& topic, const Conversion& conversion, const Solution& result) {
  if (result.text.size() > limits::kFileBytes) throw OutOfBudget();
  try {
    Reading reading(conversion.alphabet, Symbols::kStated, conversion.conventions);
    return topic.formats.read({result.text, result.extension}, {}, reading);
  } catch (const InputError& error) {
    fail({}, say::kResultUnreadable().followed_by(error.diagnostic().message));
  }
}

/// The readers are lenient in so many ways that a writer could miss one. That must not pass in silence.
void replay_short_words(const Conversion& conversion, const Machine& result) {
  std::vector<Word> words(1);
  for (std::size_t i = 0; i < words.size(); ++i) {
    const Word word = words[i];
    const std::optional<bool> differs = within_budget(kConvertedWordBudget, [&](Budget& budget) {
      return conversion.machine->contains(word, budget) != result.contains(word, budget);
    });
    if (differs == true) fail({}, say::kResultDiffers(conversion.alphabet.show(word)));
    for (Symbol symbol = 0; symbol < conversion.alphabet.size() && words.size() < kWordsReplayed; ++symbol)
      words.emplace_back(word).push_back(symbol);
  }
}

}  // namespace

std::optional<Solution> convert_file(const Topic& topic, const Source& file, const Conventions& conventions,
                                     const ConversionTarget& target) {
  if (topic.converter == nullptr || topic.converter->convert == nullptr) return std::nullopt;
  const std::vector<std::string_view>& types = topic.converter->types;
  if (!target.type.empty() && !has(types, target.type)) {
    const std::vector<std::string> known(types.begin(), types.end());
    fail({}, say::kConversionUnknown(abbreviated(target.type), join(known, ", ")));
  }
  Conversion conversion = read_source(topic, file, conventions);
  conversion.type = target.type;
  conversion.format = target.format == "jflap" ? FileFormat::kJflap : FileFormat::kText;
  Budget budget(kConstructionBudget);
  Solution result = topic.converter->convert(conversion, budget);
  replay_short_words(conversion, *read_back(topic, conversion, result));
  return result;
}

}  // namespace nerode
