#include "plugins/context_free/theory/cyk.h"

#include <map>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/context_free/formats/cyk_text.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/kinds/grammar_forms.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/options.pb.h"
#include "plugins/regular/formats/grammar_text.h"

namespace nerode::context_free {
namespace {

constexpr std::size_t kLongestWord = 40;
constexpr std::size_t kMostMistakesShown = 3;

struct CykTask {
  GivenGrammar given;
  Word word;
  CykTable solution;
};

/// What a row stands for. Textbooks also draw the table as a matrix, which makes a triangle of the same
/// shape.
enum class Rows { kByLength, kByPosition };

Infix infix_at(const WrittenTable& written, Rows rows, std::uint32_t row, std::uint32_t column) {
  const bool widens = written.rows.front().size() == 1;
  if (rows == Rows::kByLength) return {column, widens ? count_of(written.rows) - row : row + 1};
  return widens ? Infix{column, row - column + 1} : Infix{row, column + 1};
}

/// A student's table under one reading of its rows.
class TableReview {
 public:
  TableReview(const CykTask& task, const WrittenTable& written, Rows rows)
      : task_(&task), grammar_(&task.given->grammar()), table_(count_of(task.word)) {
    for (std::uint32_t row = 0; row < written.rows.size(); ++row) {
      for (std::uint32_t column = 0; column < written.rows[row].size(); ++column) {
        const Infix infix = infix_at(written, rows, row, column);
        table_[infix] = written.rows[row][column].variables;
        positions_[{infix.length, infix.start}] = written.rows[row][column].position;
      }
    }
    for (const Infix infix : infixes_of(count_of(task.word))) review(infix);
  }

  [[nodiscard]] std::size_t wrong_cells() const { return slips_.size() + follow_ups_.size(); }

  void record(Outcome& outcome) const {
    outcome.claims.push_back(
        {say::kClaimCells(), slips_.empty(), say::kByInspection(), {Certainty::kProved}});
    if (slips_.empty()) return;
    outcome.lower_to(Verdict::kWrong);
    for (std::size_t i = 0; i < std::min(slips_.size(), kMostMistakesShown); ++i) {
      const Infix infix = slips_[i].infix;
      const Phrase<4>& phrase = i == 0 ? say::kCykFirstMistake : say::kCykOtherMistake;
      Message message = phrase(show(table_[infix]), show(infix), infix.length, infix.start + 1);
      if (i + 1 == kMostMistakesShown && i + 1 < slips_.size())
        message = message.followed_by(say::kThereAreMore());
      const Position position = positions_.at({infix.length, infix.start});
      outcome.messages.push_back(mistake_at(position, message));
      if (i == 0) outcome.messages.back().blocks.emplace_back(marked_table());
      outcome.messages.push_back(hint_at(position, reason(slips_[i])));
    }
    if (!follow_ups_.empty()) outcome.messages.push_back(follow_up_note());
  }

  /// The cells that are right or follow from the student's own. A table that is empty, or full, follows from
  /// its first row without any work, so following only counts if most of that row is right.
  [[nodiscard]] std::size_t cells_earned() const {
    const std::size_t length = task_->word.size();
    const std::size_t in_first_row =
        std::ranges::count(slips_, 1U, [](const Slip& slip) { return slip.infix.length; });
    const bool has_basis = 2 * in_first_row <= length;
    return length * (length + 1) / 2 - (has_basis ? slips_.size() : wrong_cells());
  }

  /// A conclusion is a mistake of its own only if the student's table does not suggest it.
  [[nodiscard]] bool suggests_membership() const {
    return has(table_[{0, count_of(task_->word)}], grammar_->start);
  }

 private:
  /// A variable that is wrongly there or missing, even going by the student's own shorter cells.
  struct Slip {
    Infix infix;
    Variable variable;
  };

  void review(Infix infix) {
    const CykCell& own = table_[infix];
    CykCell wrong;
    std::ranges::set_symmetric_difference(own, task_->solution[infix], std::back_inserter(wrong));
    if (wrong.empty()) return;
    const CykCell implied = cell_from_shorter(*grammar_, task_->word, table_, infix);
    const auto slip = std::ranges::find_if(wrong, [&](Variable variable) {
      return std::ranges::binary_search(own, variable) != std::ranges::binary_search(implied, variable);
    });
    if (slip == wrong.end()) {
      follow_ups_.push_back(infix);
    } else {
      slips_.push_back({infix, *slip});
    }
  }

  [[nodiscard]] std::string show(Infix infix) const {
    return task_->given->alphabet().show(WordView(task_->word).subspan(infix.start, infix.length));
  }

  [[nodiscard]] std::string show(const CykCell& cell) const {
    std::vector<std::string> names;
    for (const Variable variable : cell) names.push_back(grammar_->variables[variable]);
    return '{' + list_of(names) + '}';
  }

  [[nodiscard]] Message reason(const Slip& slip) const {
    const Infix infix = slip.infix;
    const std::string& name = grammar_->variables[slip.variable];
    const GrammarWriter writer(*grammar_, task_->given->alphabet());
    for (const Rule& rule : grammar_->rules) {
      const auto cut =
          rule.head() == slip.variable ? cut_for(rule, task_->word, task_->solution, infix) : std::nullopt;
      if (!cut) continue;
      if (infix.length == 1) return say::kCykMissingByTerminal(name, writer.rule(rule));
      return say::kCykMissing(name, writer.rule(rule), writer.name(rule.right[0]), show(infix.left(*cut)),
                              writer.name(rule.right[1]), show(infix.right(*cut)));
    }
    return infix.length == 1 ? say::kCykExtraForTerminal(name, show(infix))
                             : say::kCykExtra(name, show(infix));
  }

  [[nodiscard]] Table marked_table() const {
    const std::uint32_t length = count_of(task_->word);
    Table table{.headings = {say::kHeadingLength()}};
    for (std::uint32_t i = 0; i < length; ++i) {
      table.headings.emplace_back(show(Infix{i, 1}));
      table.rows.push_back({{i + 1}});
    }
    for (const Infix infix : infixes_of(length))
      table.rows[infix.length - 1].push_back({show(table_[infix])});
    for (const Slip& slip : slips_) table.rows[slip.infix.length - 1][slip.infix.start + 1].marked = true;
    for (std::vector<Table::Cell>& row : table.rows) row.resize(length + 1);
    return table;
  }

  [[nodiscard]] Diagnostic follow_up_note() const {
    constexpr std::size_t kMostListed = 5;
    Message list;
    for (std::size_t i = 0; i < std::min(follow_ups_.size(), kMostListed + 1); ++i) {
      const Infix infix = follow_ups_[i];
      const Message cell =
          i < kMostListed ? say::kCykCellName(show(infix), infix.length, infix.start + 1) : "…";
      list = i == 0 ? cell : say::kListedWith(list, cell);
    }
    return {say::kCykFollowUps(follow_ups_.size(), list), {}, Severity::kNote, Level::kCounterexample};
  }

  const CykTask* task_;
  const Grammar* grammar_;
  CykTable table_;
  /// By length and start.
  std::map<std::pair<std::uint32_t, std::uint32_t>, Position> positions_;
  std::vector<Slip> slips_;
  std::vector<Infix> follow_ups_;
};

TableReview best_review(const CykTask& task, const WrittenTable& written, Outcome& outcome) {
  TableReview by_length(task, written, Rows::kByLength);
  TableReview by_position(task, written, Rows::kByPosition);
  // The other reading must be clearly better, or it would only confuse.
  if (by_length.wrong_cells() <= 2 * by_position.wrong_cells() + 1) return by_length;
  const bool widens = written.rows.front().size() == 1;
  outcome.messages.push_back(note_at({}, widens ? say::kCykRowsByEnd() : say::kCykRowsByStart()));
  return by_position;
}

Outcome grade(const CykTask& task, const Source& answer) {
  const Grammar& grammar = task.given->grammar();
  const WrittenTable written = read_cyk_text(answer.text, grammar, task.given->alphabet(), task.word);
  Outcome outcome = inspected();
  const TableReview review = best_review(task, written, outcome);
  review.record(outcome);
  std::size_t earned = review.cells_earned();
  if (const auto& conclusion = written.conclusion) {
    const bool wrong = conclusion->is_member != has(task.solution[{0, count_of(task.word)}], grammar.start);
    const Message complaint = say::kCykWrongConclusion(grammar.variables[grammar.start]);
    outcome.require(say::kClaimConclusion(),
                    wrong ? std::optional(mistake_at(conclusion->position, complaint)) : std::nullopt);
    if (wrong && conclusion->is_member != review.suggests_membership() && earned > 0) --earned;
  }
  const std::size_t cells = task.word.size() * (task.word.size() + 1) / 2;
  if (outcome.verdict == Verdict::kWrong)
    outcome.partial_credit = static_cast<double>(earned) / static_cast<double>(cells);
  return outcome;
}

Grader prepare(const options::Cyk& options, Preparation& preparation) {
  const GivenGrammar given = given_grammar(options, preparation);
  Outcome form;
  require_chomsky_form(*given, form);
  if (!form.messages.empty()) {
    form.messages.front().field = options.has_file() ? "file" : "grammar";
    throw InputError(form.messages.front());
  }
  const Word word = read_word_option(options.word(), given->alphabet(), "word");
  if (word.empty() || word.size() > kLongestWord) fail_option("word", say::kCykWordLength(kLongestWord));
  return [task = CykTask{given, word, cyk_table(given->grammar(), word)}](const Source& answer) {
    return grade(task, answer);
  };
}

}  // namespace

Kind cyk_kind() {
  return make_kind({.name = "cyk",
                    .summary = say::kAboutCyk(),
                    .example_problem = "id: table\n"
                                       "kind: cyk\n"
                                       "prompt: Fill in the CYK table for aabb.\n"
                                       "grammar: |\n"
                                       "  S -> AB | AT\n"
                                       "  T -> SB\n"
                                       "  A -> a\n"
                                       "  B -> b\n"
                                       "word: aabb\n",
                    .example_answer = "// a row per length, shortest first\n"
                                      "{A} {A} {B} {B}\n"
                                      "{}  {S} {}\n"
                                      "{}  {T}\n"
                                      "{S}\n",
                    .gives_partial_credit = true},
                   prepare);
}

}  // namespace nerode::context_free
