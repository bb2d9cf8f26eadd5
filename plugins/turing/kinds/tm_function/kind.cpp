#include <algorithm>
#include <array>

#include "checkers/grading/options.h"
#include "checkers/grading/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/kinds/machine_options.h"
#include "plugins/turing/kinds/tm_function/function_check.h"
#include "plugins/turing/kinds/tm_function/function_offer.h"
#include "plugins/turing/kinds/tm_function/options.pb.h"
#include "plugins/turing/kinds/tm_function/phrases.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/machines/statements.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::turing::tm_function_kind {
namespace {

using Options = options::TmFunction;
constexpr std::size_t kMostArguments = 8;

Encoding encoding_from(Options::Encoding encoding) {
  return static_cast<Encoding>(encoding - Options::ENCODING_WORDS);
}

/// The runs of letters, digits and underscores that begin with a letter.
std::vector<std::string> runs_in(std::string_view text) {
  std::vector<std::string> runs(1);
  for (const std::string_view character : characters(text)) {
    if (is_letter(character) || (!runs.back().empty() && (is_digit(character) || character == "_"))) {
      runs.back() += character;
    } else if (!runs.back().empty()) {
      runs.emplace_back();
    }
  }
  if (runs.back().empty()) runs.pop_back();
  return runs;
}

/// The names in the text that are no symbols: a letter, perhaps with a number, or `u` to `z` run together
/// with each other and with symbols, as in `ww` and `awb`. Over {0, 1} the word `w0` is two names too, unless
/// it stands beside one such as `w2`.
std::vector<std::string> names_in(std::string_view text, const Alphabet& alphabet, Encoding encoding) {
  const auto is_usual = [](std::string_view letter) { return letter >= "u" && letter <= "z"; };
  const auto tail_of = [](std::string_view run) { return run.substr(first_character(run).size()); };
  const auto is_numbered = [&](std::string_view run) { return parse_natural(tail_of(run)).has_value(); };
  const std::vector<std::string> runs = runs_in(text);
  const bool digits_are_symbols =
      encoding == Encoding::kWords && std::ranges::all_of(runs, [&](std::string_view run) {
        return !is_numbered(run) || alphabet.read(tail_of(run));
      });
  std::vector<std::string> names;
  for (const std::string& run : runs) {
    if (run == "R" || alphabet.read(run)) continue;
    const bool has_subscript = tail_of(run).starts_with('_') && parse_natural(tail_of(run).substr(1));
    if (tail_of(run).empty() || has_subscript || (is_numbered(run) && !digits_are_symbols)) {
      names.push_back(run);
      continue;
    }
    std::vector<std::string_view> letters = characters(run);
    std::erase_if(letters, [&](std::string_view letter) { return alphabet.contains(letter); });
    if (is_numbered(run) || std::ranges::all_of(letters, is_usual))
      names.insert(names.end(), letters.begin(), letters.end());
  }
  sort_unique(names);
  return names;
}

/// Blanks out the `f(x, y) =` before an expression, so that columns stay, and returns the names in it.
std::vector<std::string> take_head(std::string& formula) {
  const std::size_t equals = formula.find('=');
  std::string_view head = trim(std::string_view(formula).substr(0, equals));
  if (head.ends_with(':')) head = trim(head.substr(0, head.size() - 1));
  const std::size_t open = head.find('(');
  if (equals == std::string::npos || open == std::string_view::npos || !head.ends_with(')')) return {};
  const auto is_name = [](std::string_view text) {
    return is_letter(text) && std::ranges::all_of(characters(text), is_letter_or_digit);
  };
  std::vector<std::string> names;
  for (const std::string_view name : split(head.substr(open + 1, head.size() - open - 2), ',')) {
    names.emplace_back(trim(name));
  }
  if (!is_name(trim(head.substr(0, open))) || !std::ranges::all_of(names, is_name)) return {};
  formula.replace(0, equals + 1, character_count(formula.substr(0, equals + 1)), ' ');
  return names;
}

class FunctionReader {
 public:
  FunctionReader(const Options& options, Preparation& preparation)
      : options_(options), preparation_(preparation), task_{.settings = preparation.settings} {}

  FunctionTask read() {
    const Options::Function& reference = options_.reference();
    if (reference.form_case() == Options::Function::FORM_NOT_SET)
      fail_option("reference", say::kFunctionMissing());
    formula_ = reference.has_expression() ? reference.expression() : reference.text();
    if (reference.has_automaton() || reference.has_file() || contains_arrow(formula_)) {
      machine_ = given_machine(reference, "reference");
      formula_.clear();
    }
    read_symbols();
    if (machine_) {
      read_machine();
    } else {
      read_formula(reference.has_expression() ? "reference.expression" : "reference.text");
    }
    if (options_.has_defined())
      task_.defined = expression(options_.defined(), Expression::Type::kCondition, "defined");
    if (options_.has_domain()) read_domain(options_.domain());
    task_.leading_zeros = options_.leading_zeros();
    task_.may_reject = options_.undefined() == Options::UNDEFINED_NO_OUTPUT;
    if (task_.machine) {
      for (const std::string& name : task_.machine->program().symbols) task_.symbols.add(name);
    }
    tabulate(task_);
    check_table();
    if (preparation_.validating) show_example();
    offer_function(task_, names_, preparation_);
    return std::move(task_);
  }

  [[nodiscard]] const std::optional<GivenMachine>& machine() const { return machine_; }

 private:
  [[nodiscard]] Alphabet stated_or_implied(Encoding encoding) const {
    if (!options_.alphabet().empty()) {
      return read_alphabet_option({options_.alphabet().begin(), options_.alphabet().end()});
    }
    if (encoding != Encoding::kWords) return {};
    Alphabet found = machine_ ? machine_->input_symbols(task_.settings.conventions) : Alphabet();
    if (found.size() == 0) fail_option("reference", say::kAlphabetOrEncodingNeeded());
    note_guessed_alphabet(found, preparation_);
    return found;
  }

  /// Adds the digits to the alphabet if they are not in it.
  Notation notation_for(Encoding encoding, bool may_use_any_stroke) {
    Alphabet& alphabet = task_.alphabet;
    if (encoding == Encoding::kBinary) return {encoding, {alphabet.add("0"), alphabet.add("1")}};
    if (encoding != Encoding::kWords) {
      const std::string separator = options_.has_separator() ? options_.separator() : "#";
      const Symbol first = alphabet.size() > 0 && alphabet.name(0) == separator ? 1 : 0;
      const bool other = may_use_any_stroke && first < alphabet.size() && !alphabet.contains("1");
      return {encoding, {other ? first : alphabet.add("1")}};
    }
    Notation words;
    for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) words.digits.push_back(symbol);
    return words;
  }

  [[nodiscard]] std::string separator_name() const {
    if (options_.has_separator()) return options_.separator();
    for (Symbol symbol = 0; symbol < task_.alphabet.size(); ++symbol) {
      if (!has(task_.signature.notation.digits, symbol)) return task_.alphabet.name(symbol);
    }
    return "#";
  }

  void read_names() {
    names_ = take_head(formula_);
    if (!options_.arguments().empty()) names_ = {options_.arguments().begin(), options_.arguments().end()};
    if (names_.empty()) {
      Alphabet all = task_.alphabet;
      for (const std::string& name : options_.output_alphabet()) all.add(name);
      const std::string texts = join(
          std::array{formula_, options_.defined(), options_.domain().text(), options_.domain().condition()},
          " ");
      names_ = names_in(texts, all, task_.signature.notation.encoding);
    }
    if (names_.empty() && options_.has_separator()) names_ = {"x", "y"};
    if (names_.empty()) names_ = {"x"};
    if (names_.size() > kMostArguments || Alphabet(names_).size() < names_.size()) {
      fail_option(options_.arguments().empty() ? "reference" : "arguments",
                  say::kBadArguments(kMostArguments));
    }
  }

  void read_symbols() {
    const Encoding encoding = encoding_from(options_.encoding());
    const Encoding result =
        options_.has_output_encoding() ? encoding_from(options_.output_encoding()) : encoding;
    Signature& signature = task_.signature;
    task_.alphabet = stated_or_implied(encoding);
    signature.notation = notation_for(encoding, true);
    read_names();
    signature.arity = count_of(names_);

    const std::string separator = separator_name();
    const bool is_blank =
        trim(separator).empty() || (names_blank(separator) && !task_.alphabet.contains(separator));
    if (signature.arity > 1 && !is_blank) {
      signature.separator = task_.alphabet.add(separator);
      if (std::erase(signature.notation.digits, signature.separator) > 0 && encoding != Encoding::kWords) {
        fail_option("separator", say::kSeparatorIsDigit(separator));
      }
    }
    for (const std::string& name : options_.output_alphabet()) task_.alphabet.add(name);
    task_.result = result == encoding ? signature.notation : notation_for(result, false);
    task_.symbols = task_.alphabet;
    task_.symbols.add(task_.alphabet.contains(kBlankName) ? "□" : kBlankName);
    task_.input_symbols = task_.symbols;
    if (is_blank) signature.separator = task_.blank();
  }

  [[nodiscard]] Expression expression(const std::string& text, Expression::Type type,
                                      const std::string& field) const {
    Parameters parameters;
    (task_.signature.notation.encoding == Encoding::kWords ? parameters.words : parameters.numbers) = names_;
    return reading_option(field, [&] { return Expression(text, type, parameters, task_.symbols); });
  }

  void read_formula(const std::string& field) {
    const bool words = task_.result.encoding == Encoding::kWords;
    try {
      task_.expression =
          expression(formula_, words ? Expression::Type::kWord : Expression::Type::kNumber, field);
    } catch (const InputError& error) {
      if (options_.has_encoding()) throw;
      Diagnostic diagnostic = error.diagnostic();
      diagnostic.message = diagnostic.message.followed_by(say::kNumbersNeedEncoding());
      throw InputError(std::move(diagnostic));
    }
  }

  void read_machine() {
    task_.machine = machine_->read(task_.alphabet, preparation_);
    if (!task_.machine->is_deterministic()) fail_option(machine_->field, say::kFunctionNondeterministic());
  }

  void read_domain(const Options::Domain& domain) {
    if (domain.has_text() || domain.has_condition()) {
      task_.condition =
          expression(domain.has_text() ? domain.text() : domain.condition(), Expression::Type::kCondition,
                     domain.has_text() ? "domain.text" : "domain.condition");
      return;
    }
    pb::Reference language;
    if (domain.has_regex()) language.set_regex(domain.regex());
    if (domain.has_set()) language.set_set(domain.set());
    if (domain.has_grammar()) language.set_grammar(domain.grammar());
    if (domain.has_automaton()) language.set_automaton(domain.automaton());
    if (domain.has_file()) *language.mutable_file() = domain.file();
    const bool with_blank = task_.signature.arity > 1 && task_.signature.separator == task_.blank();
    const LanguageOptions wanted{(with_blank ? task_.symbols : task_.alphabet).names(),
                                 reference_from(language, "domain")};
    task_.domain = prepare_language_task(topic(), wanted, preparation_);
  }

  void check_table() {
    if (task_.table.empty()) fail_option(options_.has_domain() ? "domain" : "reference", say::kNoInputs());
    if (options_.partial()) return;
    const auto has_value = [](const FunctionTask::Entry& entry) {
      return entry.value.type == Value::Type::kDefined;
    };
    if (!task_.defined && std::ranges::none_of(task_.table, has_value))
      fail_option("reference", say::kNoValues());
    for (const FunctionTask::Entry& entry : task_.table) {
      Budget budget(UINT32_MAX);
      if (has_value(entry)) continue;
      if (task_.defined && !task_.defined->holds(*task_.signature.arguments_in(entry.input, budget), budget))
        continue;
      complain_of(entry);
      return;
    }
  }

  /// Names, order and notation of the arguments are often implied, so one value shows how they were taken.
  void show_example() {
    constexpr std::size_t kTellingLength = 3;
    const Signature& signature = task_.signature;
    const auto is_dull = [&](const Word& input) {
      if (signature.arity > 1)
        return input.front() == signature.separator || input.back() == signature.separator;
      return signature.notation.digits.size() > 1 && !input.empty() && input.front() == input.back();
    };
    const FunctionTask::Entry* example = nullptr;
    for (const FunctionTask::Entry& entry : task_.table) {
      if (example != nullptr && entry.input.size() >= kTellingLength + signature.arity) break;
      if (entry.value.type == Value::Type::kDefined && (example == nullptr || !is_dull(entry.input)))
        example = &entry;
    }
    if (example == nullptr) return;
    const Message note = say::kFunctionExample(join(names_, ", "), task_.input_symbols.show(example->input),
                                               task_.show(example->value.word));
    preparation_.warnings.emplace_back(note_at({}, note)).field = "reference";
  }

  /// Answers are held to a gap in the function, so the instructor should know of it.
  void complain_of(const FunctionTask::Entry& gap) {
    const std::string input = task_.input_symbols.show(gap.input);
    const bool runs_on = machine_ && gap.value.type != Value::Type::kRejected;
    const Message complaint = (runs_on ? say::kFunctionUnfinished : say::kFunctionUndefined)(input);
    const std::string field = machine_ ? machine_->field : "reference";
    // A proved loop may well be meant. A run that was only given up cannot be graded against.
    const bool is_fault = runs_on && (task_.defined || gap.value.type == Value::Type::kUnknown);
    if (is_fault && preparation_.validating) fail_option(field, complaint);
    preparation_.warnings.emplace_back(warning_at({}, complaint)).field = field;
  }

  const Options& options_;
  Preparation& preparation_;
  FunctionTask task_;
  std::string formula_;
  std::optional<GivenMachine> machine_;
  std::vector<std::string> names_;
};

Outcome grade(const FunctionTask& task, const Demands& demands, const Source& answer) {
  Reading reading(task.alphabet, Symbols::kStated, without_choices(task.settings.conventions));
  const MachinePtr any = topic().formats.read(answer, "tm", reading);
  Outcome outcome{.messages = reading.notes()};
  if (!reading.breaches().empty()) outcome.require(say::kConventionsKept(), reading.breaches());
  const auto* machine = dynamic_cast<const TuringMachine*>(any.get());
  if (machine == nullptr) {
    record_wrong_type(*any, say::kATuringMachine(), outcome);
    return outcome;
  }
  check_form(*machine, demands, outcome);
  if (machine->is_deterministic()) check_function(task, *machine, demands, outcome);
  draw_function(task, *machine, outcome);
  return outcome;
}

Grader prepare(const Options& options, Preparation& preparation) {
  Demands demands = demands_from(options.require());
  demands.deterministic = true;
  FunctionReader reader(options, preparation);
  const auto task = std::make_shared<const FunctionTask>(reader.read());
  Grader grader = [task, demands](const Source& answer) { return grade(*task, demands, answer); };
  state_requirements(requirements_of(demands), preparation.offer);
  if (preparation.validating) validate_demands(nullptr, demands, preparation);
  if (!reader.machine()) return grader;
  preparation.offer.solve = [grader, source = reader.machine()->source]() -> std::optional<Solution> {
    if (grader(source).verdict != Verdict::kCorrect) return std::nullopt;
    return Solution{.text = source.text, .extension = source.extension};
  };
  return grader;
}

}  // namespace

Kind define() {
  return make_kind({.name = "tm-function",
                    .summary = say::kAboutTmFunction(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .extension = "tm",
                    .answer_form = kMachineForm},
                   prepare);
}

}  // namespace nerode::turing::tm_function_kind
