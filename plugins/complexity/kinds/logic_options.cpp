#include "plugins/complexity/kinds/logic_options.h"

#include "plugins/complexity/kinds/phrases.h"

namespace nerode::complexity {

void read_reference(const options::BooleanFunction& reference, logic::Task& task) {
  using logic::Notation;
  using options::BooleanFunction;
  const auto from_text = [&](const std::string& field, const std::string& text,
                             std::optional<Notation> notation) {
    reading_option("reference." + field, [&] { logic::set_reference(text, notation, task); });
  };
  switch (reference.form_case()) {
    case BooleanFunction::kText:
      return from_text("text", reference.text(), std::nullopt);
    case BooleanFunction::kFormula:
      return from_text("formula", reference.formula(), Notation::kFormula);
    case BooleanFunction::kCircuit:
      return from_text("circuit", reference.circuit(), Notation::kCircuit);
    case BooleanFunction::kFile:
      return from_text("file",
                       reading_option("reference.file", [&] { return source_from(reference.file()); }).text,
                       std::nullopt);
    case BooleanFunction::kModels: {
      const auto& rows = reference.models().items();
      return reading_option("reference.models", [&] { logic::set_models({rows.begin(), rows.end()}, task); });
    }
    case BooleanFunction::kTable:
      return reading_option("reference.table", [&] { logic::set_table(reference.table(), task); });
    case BooleanFunction::FORM_NOT_SET:
      fail_option("reference", say::kLogicReferenceMissing());
  }
}

}  // namespace nerode::complexity
