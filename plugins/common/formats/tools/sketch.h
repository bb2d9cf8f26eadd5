#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/formats/reading.h"
#include "checkers/support/name_table.h"
#include "plugins/common/formats/tools/conventions.h"

namespace nerode::tools {

/// A piece of text with its place in the file.
struct Placed {
  std::string text;
  Position position;
};

// Tape symbols that are no text. No file can hold a NUL.
inline constexpr std::string_view kBlankCell;
/// To read, any symbol. To write, the one that was read.
inline constexpr std::string_view kAnyCell{"\0", 1};

/// A machine as some tool saved it, with all symbols still text. Each reader makes one, and each topic turns
/// it into its own machine.
struct Sketch {
  enum class Type { kFinite, kMealy, kMoore, kRegex, kGrammar, kPushdown, kTuring };

  struct State {
    std::string name;
    Position position;
    bool start = false;
    bool accepting = false;
    bool rejecting = false;
    /// Of a Moore machine.
    std::string output;
  };

  struct Move {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    Position position;
    /// One symbol for each tape. Any other machine has one text here, which is empty for ε.
    std::vector<std::string> read;
    /// One symbol for each tape, the pushed symbols with the top first, or a Mealy machine's output.
    std::vector<std::string> write;
    /// Empty if nothing is popped.
    std::string pop;
    /// `L`, `R` or `N` for each tape.
    std::string directions;
    /// Of the moves that match, only those of the lowest rank apply.
    std::uint32_t rank = 0;
  };

  /// Whatever is some rule's left side is a variable, unless it is quoted.
  struct Rule {
    struct Part {
      std::string text;
      bool quoted = false;
    };
    Placed left;
    std::vector<Part> right;
  };

  /// A convention's value, as the tool has it built in.
  struct Habit {
    std::string_view key;
    std::string_view value;
    /// Whether a problem with another value is breached by it, or only overrides it.
    bool declared = false;
  };

  Message tool;
  Type type = Type::kFinite;
  /// The input symbols, if the file lists them.
  std::optional<std::vector<std::string>> alphabet;
  /// An input that the file was saved with.
  std::string sample_input;
  std::vector<Habit> habits;

  std::vector<State> states;
  std::vector<Move> moves;
  /// What the file calls each state where it refers to it. That need not be its name.
  NameTable ids;
  /// How the tool marks the start state, for a message.
  std::string_view start_example;
  /// False if the format has no way to mark accepting states, or only a customary one that is not used.
  bool marks_accepting = true;

  /// No problem asks for this type of machine, so it may be put to any use.
  bool stands_alone = false;
  /// Its labels were typed freely, so pushed symbols are not yet split, nor is the blank or bottom known.
  bool drawn = false;
  std::optional<std::string> stack_bottom;
  /// As the file writes it, if that is visible.
  std::string blank;

  std::vector<Rule> rules;
  /// Aliases can make the rules far longer than the file.
  std::size_t rule_bytes = 0;
  /// The characters of a regular expression with `|`, `*`, `+` and brackets.
  std::vector<Placed> expression;

  /// The state with this id, which is added under that name if it is new.
  std::uint32_t state(std::string_view id, Position position);
  /// Fails if there is one with this id.
  std::uint32_t new_state(std::string_view id, Position position);
  /// Fails if there is none with this id.
  [[nodiscard]] std::uint32_t known_state(std::string_view id, Position position) const;
  void add(Move move);
  void add(Rule rule);

  /// The states that a convention names, by name or else by id.
  [[nodiscard]] std::vector<std::uint32_t> named_by(const NamingConvention& convention,
                                                    Reading& reading) const;
  /// Fails if there are several. Requires: there is one.
  [[nodiscard]] std::uint32_t only_start() const;

  /// The value to run the machine by: the tool's if that is declared or the problem has none.
  template <class Value>
  [[nodiscard]] std::optional<Value> convention(const Convention<Value>& convention, Reading& reading) const {
    const std::optional<Value> stated = reading.convention(convention);
    const auto habit = std::ranges::find(habits, convention.key, &Habit::key);
    if (habit == habits.end()) return stated;
    const std::optional<Value> own = convention.parse(habit->value);
    if (!stated || stated == own) return own;
    note_conflict(*habit, convention.values[static_cast<std::size_t>(*stated)], reading);
    return habit->declared ? reading.convention(convention, Reading::Declared{std::string(habit->value)})
                           : stated;
  }
  void note_conflict(const Habit& habit, std::string_view stated, Reading& reading) const;
};

/// Does what every sketch needs before it becomes a machine: unique names, a start state, and accepting
/// states by the conventions.
void complete(Sketch& sketch, Reading& reading);

/// Tells the reading about the input symbols of a machine without a tape.
void introduce_symbols(const Sketch& sketch, Reading& reading);

/// What a move of such a machine reads.
[[nodiscard]] Word input_of(const Sketch::Move& move, Reading& reading);

/// In small letters and without separators, so that `q_Accept` is `qaccept`.
[[nodiscard]] std::string bare_name(std::string_view name);

}  // namespace nerode::tools
