#include <algorithm>

#include "checkers/language/options.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/turing/exercise_catalogue.h"
#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/kinds/machine_options.h"
#include "plugins/turing/machines/function_check.h"
#include "plugins/turing/topic.h"

namespace nerode::turing {
namespace {

using Options = options::TmFunction;
constexpr std::size_t kMostArguments = 8;

Encoding encoding_from(Options::Encoding encoding) {
  return static_cast<Encoding>(encoding - Options::ENCODING_WORDS);
}

/// Adds the names that are one letter, perhaps with digits, and no symbols.
void collect_names(std::string_view text, const Alphabet& alphabet, std::vector<std::string>& names) {
  std::string name;
  const std::string padded = std::string(text) + ' ';
  for (const std::string_view character : characters(padded)) {
    if (is_letter(character) || (!name.empty() && is_digit(character))) {
      name += character;
      continue;
    }
    const std::string_view digits = std::string_view(name).substr(first_character(name).size());
    if (!name.empty() && name != "R" && (digits.empty() || parse_natural(digits)) && !alphabet.read(name)) {
      names.push_back(name);
    }
    name.clear();
  }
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
    return std::move(task_);
  }

 private:
  [[nodiscard]] Alphabet stated_or_implied(Encoding encoding) const {
    if (!options_.alphabet().empty()) {
      return read_alphabet_option({options_.alphabet().begin(), options_.alphabet().end()});
    }
    if (encoding != Encoding::kWords) return {};
    Alphabet found = machine_ ? machine_->input_symbols(task_.settings.conventions) : Alphabet();
    if (found.size() == 0) fail_option("reference", say::kAlphabetOrEncodingNeeded());
    return found;
  }

  /// Adds the digits to the alphabet if they are not in it.
  Notation notation_for(Encoding encoding, bool may_use_any_stroke) {
    Alphabet& alphabet = task_.alphabet;
    if (encoding == Encoding::kBinary) return {encoding, {alphabet.add("0"), alphabet.add("1")}};
    if (encoding != Encoding::kWords) {
      const bool other = may_use_any_stroke && alphabet.size() > 0 && !alphabet.contains("1");
      return {encoding, {other ? 0 : alphabet.add("1")}};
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
    names_ = {options_.arguments().begin(), options_.arguments().end()};
    if (names_.empty()) {
      Alphabet all = task_.alphabet;
      for (const std::string& name : options_.output_alphabet()) all.add(name);
      for (const std::string& text :
           {formula_, options_.defined(), options_.domain().text(), options_.domain().condition()}) {
        collect_names(text, all, names_);
      }
      sort_unique(names_);
    }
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
    const bool is_blank = trim(separator).empty() || separator == "blank" ||
                          (names_blank(separator) && !task_.alphabet.contains(separator));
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
    if (!machine_ || options_.partial()) return;
    for (const auto& [input, value] : task_.table) {
      if (value.type != Value::Type::kUnknown && value.type != Value::Type::kUndefined) continue;
      Budget budget(UINT32_MAX);
      if (task_.defined && !task_.defined->holds(*task_.signature.arguments_in(input, budget), budget))
        continue;
      const Message complaint = say::kFunctionUnfinished(task_.input_symbols.show(input));
      // A proved loop may well be meant. A run that was only given up cannot be graded against.
      const bool is_fault = task_.defined || value.type == Value::Type::kUnknown;
      if (is_fault && preparation_.validating) fail_option(machine_->field, complaint);
      preparation_.warnings.push_back(warning_at({}, complaint));
      preparation_.warnings.back().field = machine_->field;
      return;
    }
  }

  const Options& options_;
  Preparation& preparation_;
  FunctionTask task_;
  std::string formula_;
  std::optional<GivenMachine> machine_;
  std::vector<std::string> names_;
};

Outcome grade(const FunctionTask& task, const Demands& demands, const Source& answer) {
  Reading reading(task.alphabet, Symbols::kStated, task.settings.conventions);
  const MachinePtr any = read_machine(topic().formats, answer, "tm", reading);
  Outcome outcome{.messages = reading.notes()};
  if (!reading.breaches().empty()) outcome.require(say::kConventionsKept(), reading.breaches());
  const auto* machine = dynamic_cast<const TuringMachine*>(any.get());
  if (machine == nullptr) {
    record_wrong_type(*any, say::kATuringMachine(), outcome);
    return outcome;
  }
  check_form(*machine, demands, outcome);
  if (machine->is_deterministic()) check_function(task, *machine, demands, outcome);
  return outcome;
}

Grader prepare(const Options& options, Preparation& preparation) {
  Demands demands = demands_from(options.require());
  demands.deterministic = true;
  return [task = FunctionReader(options, preparation).read(), demands](const Source& answer) {
    return grade(task, demands, answer);
  };
}

}  // namespace

Kind tm_function_kind() {
  return make_kind({.name = "tm-function",
                    .summary = say::kAboutTmFunction(),
                    .example_problem = "id: sum\n"
                                       "kind: tm-function\n"
                                       "prompt: Add two unary numbers, so that 11#111 becomes 11111.\n"
                                       "encoding: unary\n"
                                       "reference: {expression: x + y}\n",
                    .example_answer = "start: q0\n"
                                      "accept: done\n"
                                      "q0 # -> done _ R\n"
                                      "q0 1 -> q1 _ R\n"
                                      "q1 1 -> q1 1 R\n"
                                      "q1 # -> q2 1 L\n"
                                      "q2 1 -> q2 1 L\n"
                                      "q2 _ -> done _ R\n"},
                   prepare);
}

}  // namespace nerode::turing
