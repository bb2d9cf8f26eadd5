#include "checkers/grading/statement.h"

#include "checkers/grading/convert.h"
#include "checkers/grading/phrases.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"

namespace nerode {
namespace {

std::string subscripted(std::string name, std::size_t number) {
  for (const char digit : std::to_string(number)) {
    name += "₀";
    name.back() = static_cast<char>(name.back() + (digit - '0'));
  }
  return name;
}

/// Null for a set, and for a machine of a later topic, which can only be listed.
MachinePtr machine_in(const Topic& topic, const Reference& text, Reading reading) {
  if (text.type == "set") return nullptr;
  return reading_option(text.field, [&]() -> MachinePtr {
    try {
      return topic.formats.read(text.source, text.type, reading);
    } catch (const ForeignFormat&) {
      if (text.type.empty()) throw;
    } catch (const WrongForm&) {
      if (text.type.empty()) throw;
    }
    return nullptr;
  });
}

/// Recurses as deep as the assignment nests, which the host limits.
class Presenter {
 public:
  Presenter(const Topic& topic, const Alphabet& alphabet, const Conventions& conventions)
      : topic_(topic), alphabet_(alphabet), conventions_(conventions) {}

  std::vector<Diagnostic> present(const Reference& given) {
    if (given.operands.empty()) return {captioned(say::kGivenIs(), blocks_for(given))};
    const std::string whole = formula(given);
    parts_.insert(parts_.begin(), captioned(say::kGivenFormula(whole)));
    return std::move(parts_);
  }

 private:
  [[nodiscard]] std::vector<Block> blocks_for(const Reference& text) const {
    std::vector<Block> blocks;
    const MachinePtr machine = machine_in(topic_, text, Reading(alphabet_, Symbols::kStated, conventions_));
    if (machine && topic_.draw != nullptr && text.type != "regex") {
      auto drawing =
          within_budget(kDrawingBudget, [&](Budget& budget) { return topic_.draw(*machine, {}, budget); });
      if (drawing && *drawing) blocks.push_back(std::move(**drawing));
    }
    // A file may be XML, and its comments are not meant for students.
    if (!text.type.empty()) {
      blocks.emplace_back(Listing{text.source.text});
    } else if (auto plain = reading_option(text.field, [&] {
                 return convert_file(topic_, text.source, conventions_, {.format = "text"});
               })) {
      blocks.emplace_back(Listing{std::move(plain->text)});
    }
    return blocks;
  }

  std::string operand(const Reference& reference) {
    const bool chained = reference.operands.size() > 1 && reference.op != Operator::kSubstitution;
    return chained ? '(' + formula(reference) + ')' : formula(reference);
  }

  std::string chain(const Reference& reference, std::string_view sign) {
    std::vector<std::string> operands;
    operands.reserve(reference.operands.size());
    for (const Reference& one : reference.operands) operands.push_back(operand(one));
    return join(operands, sign);
  }

  std::string mapping(const Reference& reference, const std::string& suffix) {
    const std::string argument = formula(reference.operands.front());
    const std::string name = ++mappings_ == 1 ? "h" : subscripted("h", mappings_);
    std::string lines;
    for (const auto& [symbol, image] : reference.images)
      lines +=
          join(std::vector<std::string>{name, "(", symbol, ") = ", image.empty() ? "ε" : image, "\n"}, "");
    parts_.push_back(captioned(say::kMappingIs(name), {Listing{lines}}));
    return name + suffix + '(' + argument + ')';
  }

  std::string substitution(const Reference& reference) {
    const std::string outline = operand(reference.operands.front());
    std::vector<std::string> pairs;
    pairs.reserve(reference.symbols.size());
    for (std::size_t i = 0; i < reference.symbols.size(); ++i)
      pairs.push_back(reference.symbols[i] + " ↦ " + formula(reference.operands[i + 1]));
    return outline + '[' + join(pairs, ", ") + ']';
  }

  std::string formula(const Reference& reference) {
    if (reference.operands.empty()) {
      std::string name = subscripted("L", ++languages_);
      parts_.push_back(captioned(say::kLanguageOf(name), blocks_for(reference)));
      return name;
    }
    switch (reference.op) {
      case Operator::kUnion:
        return chain(reference, " ∪ ");
      case Operator::kIntersection:
        return chain(reference, " ∩ ");
      case Operator::kDifference:
        return chain(reference, " ∖ ");
      case Operator::kConcat:
        return chain(reference, " · ");
      case Operator::kComplement:
        return "(Σ* ∖ " + operand(reference.operands.front()) + ')';
      case Operator::kStar:
        return operand(reference.operands.front()) + '*';
      case Operator::kReverse:
        return operand(reference.operands.front()) + "ᴿ";
      case Operator::kHomomorphism:
        return mapping(reference, "");
      case Operator::kInverseHomomorphism:
        return mapping(reference, "⁻¹");
      case Operator::kSubstitution:
        break;
    }
    return substitution(reference);
  }

  const Topic& topic_;
  const Alphabet& alphabet_;
  const Conventions& conventions_;
  std::vector<Diagnostic> parts_;
  std::size_t languages_ = 0;
  std::size_t mappings_ = 0;
};

}  // namespace

std::vector<Diagnostic> show_given(const Topic& topic, const Reference& given, const Alphabet& alphabet,
                                   const Conventions& conventions) {
  return Presenter(topic, alphabet, conventions).present(given);
}

void state_problem(const LanguageOptions& options, LanguageTask& task, Preparation& preparation) {
  std::vector<Diagnostic>& statement = preparation.offer.statement;
  const Message alphabet = say::kAlphabetIs(task.alphabet.show_symbols());
  statement.push_back(
      captioned(task.ignore_empty_word ? alphabet.followed_by(say::kEmptyWordIgnored()) : alphabet));
  if (!options.given) return;
  const Conventions& conventions = task.settings.conventions;
  append(statement, show_given(*task.topic, *options.given, task.alphabet, conventions));
  if (!options.given->operands.empty()) return;
  task.given = machine_in(*task.topic, *options.given, Reading(task.alphabet, Symbols::kStated, conventions));
  if (task.given && task.given->alphabet().size() > task.alphabet.size()) task.given = nullptr;
}

}  // namespace nerode
