#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "checkers/formats/text_form.h"
#include "plugins/common/formats/vocabulary.h"
#include "plugins/context_free/formats/phrases.h"

/// What the answer forms of the worked steps have in common.
namespace nerode::context_free {

/// Runs `read`, and adds an example of the expected form to whatever it complains of.
template <class Read>
decltype(auto) expecting(std::string_view example, Read&& read) {
  try {
    return read();
  } catch (const InputError& error) {
    fail(error.diagnostic().position, error.diagnostic().message.followed_by(say::kWriteItAs(example)));
  }
}

/// An answer, scanned after look-alike signs have been replaced unless they are among `names`.
class StepText {
 public:
  /// Fails if there is nothing but headers and comments.
  StepText(std::string_view text, const Alphabet& names, std::span<const std::string_view> keys = {});
  StepText(const StepText&) = delete;
  StepText& operator=(const StepText&) = delete;

  /// It points into this object.
  [[nodiscard]] TextForm& form() { return form_; }

 private:
  std::string text_;
  TextForm form_;
};

[[nodiscard]] bool is_wrapped(Atoms atoms, std::string_view open, std::string_view close);
/// Without the brackets around it, if it has these.
[[nodiscard]] Atoms unwrapped(Atoms atoms, std::string_view open, std::string_view close);

/// The variables and the terminals.
[[nodiscard]] Alphabet names_in(const Grammar& grammar, const Alphabet& alphabet);

/// The line without a label such as `1:`, `2.`, `first:` or `w =`, unless its last character is a symbol.
[[nodiscard]] Atoms without_label(Atoms line, const Alphabet& symbols);

/// A sentential form or a configuration, as it was written.
struct Stage {
  Atoms atoms;
  bool after_arrow = false;
  /// If it equals the stage before, it only says that again: it follows `=`, or starts a line of its own with
  /// the next step.
  bool may_restate = false;
};

/// Splits lines at `->`, `=` and the given arrows, which may have an index, as in `⇒_G`. First drops labels,
/// closing punctuation and remarks such as `(S -> ε)` and `[2]` from `form`, where they cannot be `symbols`.
[[nodiscard]] std::vector<Stage> stages_of(TextForm& form, std::span<const std::string_view> arrows,
                                           const Alphabet& symbols);

/// Reads text that may only use the symbols of a given grammar, split as the grammar itself is.
class FormReader {
 public:
  FormReader(const Grammar& grammar, const Alphabet& alphabet);
  FormReader(const FormReader&) = delete;
  FormReader& operator=(const FormReader&) = delete;

  [[nodiscard]] Form form(Atoms atoms);
  /// In the order written. Commas and round brackets only separate, and `∅` stands for none.
  [[nodiscard]] std::vector<Variable> variables(Atoms atoms);

 private:
  Reading reading_;
  Vocabulary vocabulary_;
};

}  // namespace nerode::context_free
