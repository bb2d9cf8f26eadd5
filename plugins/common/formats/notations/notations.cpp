#include "plugins/common/formats/notations/notations.h"

#include <algorithm>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/notations/equations.h"
#include "plugins/common/formats/notations/headers.h"
#include "plugins/common/formats/notations/phrases.h"
#include "plugins/common/formats/notations/relations.h"
#include "plugins/common/formats/notations/rows.h"
#include "plugins/common/formats/notations/tables.h"
#include "plugins/common/formats/notations/tuples.h"
#include "plugins/common/formats/turing_look.h"

namespace nerode {
namespace notations {
namespace {

/// The name of the tool, if the statement opens one of its files.
Text unread_format_of(Text statement) {
  if (statement.starts_with("stateDiagram") && !has(statement, ' ')) return "Mermaid";
  const Texts words =
      statement.starts_with("graph ") || statement.starts_with("flowchart ") ? items_in(statement) : Texts();
  if (words.size() == 2 && is_among(words[1], "LR RL TD TB BT")) return "Mermaid";
  return is_among(statement, "#states #transitions #initial #accepting") ? "noam (FSM simulator)" : "";
}

bool has_sign_of_machine(Text text) {
  return std::ranges::any_of(content_lines(text), [](const Snippet& line) {
    return contains(line.text, "δ(") || starts_with_arrow(line.text) || MachineTuple::in(line.text) ||
           !unread_format_of(line.text).empty();
  });
}

/// Reads what describes the machine first, since the moves may refer to sets that are defined below them.
class Transcriber {
 public:
  Transcriber(Text text, Draft& draft) : draft_(draft), statements_(statements_of(text, draft)) {}

  void read() {
    take_statements([&](Text statement) { return take_tuple(statement); });
    take_statements([&](Text statement) { return take_definition(statement); });
    if (tuple_) read_tuple();
    take_statements([&](Text statement) { return read_header_sentence(statement, draft_); });
    drop_rule_numbers(statements_, draft_);
    for (std::span<const Statement> rest = statements_; !rest.empty();) rest = rest.subspan(read_moves(rest));
    if (tuple_) tuple_->read_other_parts(draft_);
  }

 private:
  template <class Take>
  void take_statements(Take take) {
    std::vector<Statement> rest;
    for (const Statement& statement : statements_) {
      if (statement.is_plain || !take(statement.text)) rest.push_back(statement);
    }
    statements_ = std::move(rest);
  }

  bool take_tuple(Text statement) {
    const Text format = unread_format_of(statement);
    if (!format.empty()) draft_.fail_at(statement, say::kFormatNotRead(format, draft_.example()));
    std::optional<MachineTuple> tuple = MachineTuple::in(statement);
    if (!tuple) return false;
    if (tuple_) draft_.fail_at(statement, say::kSecondTuple());
    tuple_ = std::move(tuple);
    return true;
  }

  bool take_definition(Text statement) {
    if (is_setting(statement)) {
      draft_.keep(statement);
      return true;
    }
    if (is_caption(statement) && !is_state_or_symbol(statement)) {
      draft_.mark_rewritten();
      return true;
    }
    const std::optional<Sides> sides = definition_in(statement);
    if (!sides || has(sides->left, '|')) return false;
    const bool is_set = inside_braces(sides->right).has_value();
    const bool is_name = items_in(sides->left).size() == 1 && !has(sides->left, '(');
    const bool is_part = tuple_ && tuple_->has_part(sides->left);
    if (is_name && (is_set || (is_part && !may_give_output(sides->left)))) {
      draft_.define(sides->left, sides->right);
      // The tuple says what its parts are, whatever the letter means elsewhere.
      if (is_part) return true;
    }
    if (read_header(statement, draft_)) return true;
    reject_unknown_part(statement, *sides);
    return false;
  }

  /// `q0 = 1` is also how a Moore machine's state gets its output.
  [[nodiscard]] bool may_give_output(Text name) const {
    if (draft_.type() != MachineType::kTransducer) return false;
    const std::optional<Text> states = draft_.definition_of("Q");
    return !states || draft_.definition_of(name) || contains(*states, name);
  }

  /// A transducer's line may hold nothing but a state, and a table's headings nothing but a symbol.
  [[nodiscard]] bool is_state_or_symbol(Text statement) const {
    return draft_.is_symbol(statement) || (draft_.type() == MachineType::kTransducer && statement == "state");
  }

  /// `Dead State = d` would pass for a move on the symbol `State`.
  void reject_unknown_part(Text statement, const Sides& sides) const {
    const Texts words = items_in(sides.left);
    const bool names_states = words.size() > 1 && !draft_.is_symbol(words.back()) && draft_.knows_symbols() &&
                              is_word_among(words.back(), "state states zustand zustände");
    const bool names_set = words.size() == 1 && character_count(sides.left) <= 2 && sides.sign == "=" &&
                           draft_.type() == MachineType::kFinite && inside_braces(sides.right) &&
                           !sides_of_move(*inside_braces(sides.right));
    if (names_states || names_set) draft_.fail_at(statement, say::kPartUnknown(abbreviated(sides.left)));
  }

  void read_tuple() {
    tuple_->read_known_parts(draft_);
    if (const std::optional<Text> moves = tuple_->moves()) {
      for (const Snippet& line : content_lines(*moves)) statements_.push_back({line.text});
    }
  }

  /// Reads the moves or the table at the start, and returns the number of their statements.
  std::size_t read_moves(std::span<const Statement> rest) {
    const Statement& first = rest.front();
    // A PDA's set of pairs may go on in the next line.
    const bool continues = goes_on_ && !first.is_plain && !is_equation(first.text);
    if (first.is_plain || continues) {
      draft_.keep(first.text);
      goes_on_ = first.text.ends_with(',');
      return 1;
    }
    goes_on_ = false;
    if (const Texts tuples = leading(rest, is_list_of_tuples); !tuples.empty() && !heads_table(rest)) {
      read_tuples(tuples, draft_);
      return tuples.size();
    }
    if (const Texts rows = leading(rest, [&](Text text) { return is_row(text); }); !rows.empty()) {
      read_rows(rows);
      return rows.size();
    }
    std::size_t count = 1;
    while (count < rest.size() && rest[count - 1].goes_on) ++count;
    read_equations(rest.first(count), draft_);
    goes_on_ = rest[count - 1].text.ends_with(',');
    return count;
  }

  [[nodiscard]] bool is_row(Text statement) const {
    return may_be_row(statement, draft_) && (sides_of_move(statement) || !is_equation(statement));
  }

  /// The headings of a PDA's table may be pairs such as `(a, Z)`.
  static bool heads_table(std::span<const Statement> rest) {
    const Texts fields = items_in(inside_tuple(items_in(rest.front().text).front()).value_or(""));
    return fields.size() == 2 && !is_call(fields.front());
  }

  template <class Test>
  static Texts leading(std::span<const Statement> statements, Test test) {
    Texts texts;
    for (const Statement& statement : statements) {
      if (statement.is_plain || !test(statement.text)) break;
      texts.push_back(statement.text);
    }
    return texts;
  }

  /// What is no table stays, for the machine's reader to report. Only so many lines are tried as headings,
  /// since each try looks at all the rest.
  void read_rows(std::span<const Text> rows) {
    constexpr int kMostTries = 3;
    for (int tries = 0; !rows.empty(); ++tries) {
      std::size_t count = tries < kMostTries ? read_move_rows(rows, draft_) : 0;
      // A transducer's tables have columns for outputs, and are read with those of the subset construction.
      const bool may_be_table = tries < kMostTries && draft_.type() != MachineType::kTransducer;
      if (count == 0 && may_be_table && rows.size() > 2 && is_table_title(rows.front()))
        count = read_titled_table(rows);
      if (count == 0 && may_be_table) count = read_table(rows, draft_);
      if (count == 0) draft_.keep(rows.front());
      rows = rows.subspan(std::max<std::size_t>(count, 1));
    }
  }

  std::size_t read_titled_table(std::span<const Text> rows) {
    const std::size_t count = read_table(rows.subspan(1), draft_);
    return count == 0 ? 0 : count + 1;
  }

  Draft& draft_;
  std::vector<Statement> statements_;
  std::optional<MachineTuple> tuple_;
  bool goes_on_ = false;
};

}  // namespace
}  // namespace notations

Transcript transcribe(std::string_view text, MachineType type, Reading& reading) {
  const std::string plain = notations::without_frames(text);
  notations::Draft draft(plain, type, reading);
  notations::Transcriber(plain, draft).read();
  return draft.finish(text);
}

std::string text_for_guessing(std::string_view text, const Reading& reading) {
  try {
    Reading unused = reading;
    const Transcript transcript = transcribe(text, MachineType::kUnknown, unused);
    if (!transcript.is_rewritten()) return transcript.text();
    // A grammar may have rules such as `S = a`, but has no state and symbol before an arrow.
    const auto is_move = [](std::string_view line) {
      const std::optional<notations::Sides> sides = notations::sides_of_move(line);
      return sides && (notations::is_call(sides->left) || notations::items_in(sides->left).size() > 1);
    };
    const bool is_machine =
        peek_header(transcript.text(), "start") || looks_like_turing_machine(transcript.text());
    if (is_machine && std::ranges::any_of(split_lines(transcript.text()), is_move)) return transcript.text();
  } catch (const InputError&) {
    // The machine's reader will report the fault, unless a grammar or an expression only seemed to have it.
    if (notations::has_sign_of_machine(text)) return "start: q\n" + std::string(text);
  }
  return std::string(text);
}

bool may_stand_for_empty_word(std::string_view text) {
  return is_among(text, "$ ^ € _EPSILON_ _epsilon_ _EPS_ _eps_ _LAMBDA_ <eps> <epsilon>");
}

}  // namespace nerode
