#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checkers/plugin/kind.h"
#include "plugins/complexity/formats/logic_text.h"
#include "plugins/complexity/theory/logic/shape.h"

/// Grading formulas and circuits.
namespace nerode::complexity::logic {

enum class Notation { kFormula, kCircuit };
enum class Form { kAny, kNnf, kCnf, kDnf };

/// What a problem asks of an answer, besides its function.
struct Demands {
  using Limit = std::optional<std::uint32_t>;

  Form form = Form::kAny;
  // These five require a CNF or DNF.
  bool horn = false;
  bool canonical = false;
  Limit max_clause_size;
  Limit clause_size;
  Limit max_clauses;

  /// Empty if all connectives and constants are allowed.
  std::vector<Connective> basis;
  Limit max_literals;
  Limit max_size;
  Limit max_depth;
  Limit max_fan_in;
  Limit max_helpers;
};

struct Task {
  Notation notation = Notation::kFormula;
  ProblemSettings settings;
  NameTable variables;
  bool allows_helpers = false;
  /// Its first variables are the given ones.
  Circuit reference;
  Demands demands;
};

// Preparing a task. Each of these throws InputError for a fault in the assignment.

void set_variables(const std::vector<std::string>& names, Task& task);
/// Without a notation, the text decides. Unless the task has variables, it gets those of the text.
void set_reference(std::string_view text, std::optional<Notation> notation, Task& task);
/// From the assignments that make it true, each written like `011`.
void set_models(const std::vector<std::string>& rows, Task& task);
/// From the last column of the truth table.
void set_table(std::string_view column, Task& task);
/// The value that the reference always has, if that is easy to see.
[[nodiscard]] std::optional<bool> constant_value(const Task& task);

/// An answer that reads in two ways counts by its better reading.
[[nodiscard]] Outcome judge(const Task& task, const Source& answer);

/// How an answer reads at first sight, for showing it. Throws InputError if it does not.
[[nodiscard]] Written first_reading(const Task& task, std::string_view text);

/// Offers a statement, a model answer and a preview, and tells `validate` if no answer meets the demands.
void make_offer(const Task& task, Preparation& preparation);

/// Records the task's demands in the outcome.
void check_demands(const Task& task, const Written& answer, Outcome& outcome);

}  // namespace nerode::complexity::logic
