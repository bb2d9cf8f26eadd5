#pragma once

#include <string>
#include <vector>

#include "checkers/formats/text_form.h"
#include "plugins/common/theory/grammar.h"

namespace nerode {

/// Atoms that were written as one piece: a quoted text, a name in angle brackets, or a run without spaces.
struct Chunk {
  enum class Type { kRun, kQuoted, kAngled };

  Type type;
  std::string text;
  Position position;
};

[[nodiscard]] bool is_small_letter(std::string_view character);

/// The size in bytes of the primes and subscripts at the start of the text, as in `''`, `_a`, `_{pAq}`, `₁`.
[[nodiscard]] std::size_t decoration_size(std::string_view text);

/// Whether the atom is a whole variable such as `[p, A, q]`, and that variable's name, which has no spaces.
[[nodiscard]] bool is_tuple(const Atom& atom);
[[nodiscard]] std::string tuple_name(const Atom& atom);

/// A grammar's variables and terminals, and the splitting of text into them.
class Vocabulary {
 public:
  explicit Vocabulary(Reading& reading) : reading_(reading), names_(reading.given().table()) {}

  /// Makes a name a variable. Fails if it is a terminal.
  Variable define(std::string_view name, Position position);
  /// From now on, a name that was not defined is a terminal even if it starts with a capital.
  void close() { closed_ = true; }
  /// Says that a sign stands on some left side, and so never for ε.
  void add_marker(std::string_view sign) { markers_.add(sign); }
  /// Says that the whole grammar puts spaces between its symbols, so that a piece which is a name is that
  /// name.
  void assume_spaces() { spaced_ = true; }

  [[nodiscard]] const NameTable& variables() const { return variables_; }
  [[nodiscard]] bool knows(const Chunk& chunk) const;

  [[nodiscard]] std::vector<Chunk> chunks_of(Atoms atoms) const;
  /// A new variable is added when met. Fails if the atoms split into symbols in two ways.
  Form split(Atoms atoms);
  /// The same for a whole alternative, which is ε if it is empty or can only be a stand-in for it.
  Form split_alternative(Atoms atoms, Position position);
  /// The variable of that name, added if it is new. Unlike a defined one, it is not looked for in text.
  Variable variable(std::string_view name, Position position);

 private:
  [[nodiscard]] std::size_t angled_length(Atoms atoms) const;
  [[nodiscard]] bool is_undefined_word(std::string_view run,
                                       const std::vector<std::string_view>& parts) const;
  [[nodiscard]] std::size_t undefined_variable_size(std::string_view rest, std::string_view part) const;
  void split_run(const Chunk& run, Form& form);
  void add_name(std::string_view name, Position position, Form& form);

  Reading& reading_;
  /// The terminals and the defined variables.
  NameTable names_;
  NameTable variables_;
  NameTable markers_;
  bool closed_ = false;
  bool spaced_ = false;
  /// Some variable is a word, such as `Expr`.
  bool wordy_ = false;
};

}  // namespace nerode
