#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "checkers/formats/text_form.h"
#include "plugins/turing/theory/program.h"

namespace nerode::turing {

inline constexpr std::string_view kBlankName = "⊔";
inline constexpr std::array<std::string_view, 14> kBlankNames{
    "_", "⊔", "□", "␣", "☐", "◻", "▢", "⎵", "blank", "\\_", "\\sqcup", "\\square", "\\Box", "\\blank"};
inline constexpr std::uint32_t kMostTapes = 16;

/// Whether the text is one of the usual signs for the blank.
[[nodiscard]] bool names_blank(std::string_view text);

/// A program with what its file says besides.
struct WrittenProgram {
  Program program;
  /// Symbol s is cell s + 1. Under a stated alphabet it goes on with the machine's other one-character
  /// symbols, so that a run can be started on them too.
  Alphabet alphabet;
  /// The same, and then the signs for the blank, which may stand between a function's arguments.
  Alphabet with_blanks;
  /// As drawn, without the copies that stand for values of JFLAP's variables.
  std::size_t written_states = 0;
  /// Nothing says how the end of the input is marked, and the machine reads what may be such a mark.
  bool input_end_is_open = false;
  /// Why the machine has no language, if its file does not say which states accept. It still has outputs.
  std::optional<Message> acceptance_unknown;
};

/// What all readers of Turing machines share: numbering the symbols, finding out which of them are input,
/// applying conventions, and checking limits.
class ProgramBuilder {
 public:
  /// Make it before an `alphabet:` header is read.
  explicit ProgramBuilder(Reading& reading);

  /// A number that stands for the symbol until `finish`. The name of the blank is the reader's business.
  Cell symbol(std::string_view name, Position position);
  [[nodiscard]] std::string name(Cell cell) const {
    return cell == kBlank ? std::string(kBlankName) : names_.name(cell);
  }
  State add_state(Program::StateInfo state);
  void add(Transition transition);
  /// The name that traces give the blank.
  void set_blank_name(std::string name) { blank_name_ = std::move(name); }
  void set_end_markers(std::optional<Cell> before, std::optional<Cell> after);

  /// For the start state, the number of tapes and the states' roles.
  [[nodiscard]] Program& program() { return program_; }

  /// `form` has the conventions that the file declares, if it can declare any.
  [[nodiscard]] WrittenProgram finish(const TextForm& form = {});

 private:
  void apply_conventions(const TextForm& form);
  [[nodiscard]] std::optional<Cell> marker_among(std::span<const std::string_view> names) const;
  [[nodiscard]] std::optional<Cell> marked_form_of(std::string_view name) const;
  void choose_end_markers();
  void guess_input_symbols();
  [[nodiscard]] bool mark_last_symbols();
  void warn_of_oddities();
  void warn_of_unknown_end(bool reads_marks);
  [[nodiscard]] Alphabet renumber();

  Reading& reading_;
  bool was_open_;
  std::string blank_name_{kBlankName};
  /// Entry 0 is the blank, under the empty name.
  NameTable names_;
  /// For each symbol: where it first occurs, whether the first head reads it, and whether that head writes it
  /// over another symbol.
  struct Use {
    Position position;
    bool read = false;
    bool written = false;
  };
  std::vector<Use> uses_;
  std::optional<InputEnd> input_end_;
  Program program_;
};

}  // namespace nerode::turing
