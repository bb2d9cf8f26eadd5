#include <map>

#include "checkers/feedback/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/grammar_pictures.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/context_free/formats/cyk_text.h"
#include "plugins/context_free/kinds/cyk/options.pb.h"
#include "plugins/context_free/kinds/cyk/phrases.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/kinds/grammar_forms.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/theory/cyk.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::context_free::cyk_kind {
namespace {

constexpr std::size_t kLongestWord = 40;
constexpr std::size_t kMostMistakesShown = 3;

struct CykTask {
  GivenGrammar given;
  Word word;
  CykTable solution;
  ProblemSettings settings;

  [[nodiscard]] bool is_member() const { return has(solution[{0, count_of(word)}], given->grammar().start); }
};

std::string show_cell(const CykCell& cell, const Grammar& grammar) {
  std::vector<std::string_view> names;
  for (const Variable variable : cell) names.emplace_back(grammar.variables[variable]);
  return '{' + join(names, ", ") + '}';
}

Table table_view(const CykTask& task, const CykTable& cells) {
  const std::uint32_t length = count_of(task.word);
  Table table{.headings = {say::kHeadingLength()}};
  for (std::uint32_t i = 0; i < length; ++i) {
    table.headings.emplace_back(task.given->alphabet().name(task.word[i]));
    table.rows.push_back({{i + 1}});
  }
  for (const Infix infix : infixes_of(length))
    table.rows[infix.length - 1].push_back({abbreviated(show_cell(cells[infix], task.given->grammar()))});
  for (std::vector<Table::Cell>& row : table.rows) row.resize(length + 1);
  return table;
}

/// A row per length, under a comment with the word's symbols.
std::string write_table(const CykTask& task, const CykTable& cells) {
  const std::uint32_t length = count_of(task.word);
  std::vector<std::vector<std::string>> rows(length + 1);
  for (const Symbol symbol : task.word) rows[0].push_back(task.given->alphabet().name(symbol));
  for (const Infix infix : infixes_of(length))
    rows[infix.length].push_back(show_cell(cells[infix], task.given->grammar()));
  std::size_t width = 0;
  for (const std::vector<std::string>& row : rows) {
    for (const std::string& cell : row) width = std::max(width, display_width(cell));
  }
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    std::string line;
    for (const std::string& cell : row) line += cell + std::string(width + 2 - display_width(cell), ' ');
    text += (text.empty() ? "// " : "   ") + std::string(trim(line)) + '\n';
  }
  return text;
}

/// A student's table under one reading of its rows or names.
class TableReview {
 public:
  TableReview(const CykTask& task, const WrittenTable& written, const WrittenTable::Layout& layout)
      : task_(&task), grammar_(&task.given->grammar()), table_(count_of(task.word)) {
    for (std::size_t i = 0; i < written.cells.size(); ++i) {
      const Infix infix = layout.infixes[i];
      table_[infix] = written.cells[i].variables;
      positions_[{infix.length, infix.start}] = written.cells[i].position;
    }
    for (const Infix infix : infixes_of(count_of(task.word))) review(infix);
  }

  [[nodiscard]] std::size_t wrong_cells() const { return slips_.size() + follow_ups_.size(); }

  /// The less, the likelier it is that the student meant this reading.
  [[nodiscard]] std::pair<std::size_t, std::size_t> misfit() const { return {slips_.size(), wrong_cells()}; }

  /// Another reading than the one asked for must be clearly better, or it would only confuse.
  [[nodiscard]] bool clearly_beats(const TableReview& usual) const {
    return usual.wrong_cells() > 2 * wrong_cells() + 1 ||
           (wrong_symbol_cells() < usual.wrong_symbol_cells() && misfit() < usual.misfit());
  }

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
      const Position position = position_of(infix);
      outcome.messages.push_back(mistake_at(position, message));
      if (i == 0) outcome.messages.back().blocks.emplace_back(marked_table());
      outcome.messages.push_back(hint_at(position, reason(slips_[i])));
    }
    if (!follow_ups_.empty()) outcome.messages.push_back(follow_up_note());
  }

  /// The cells that are right or follow from the student's own. A table that is empty, or full, follows from
  /// its first row without any work, so following only counts if most of that row is right.
  [[nodiscard]] StepTally tally() const {
    const std::size_t length = task_->word.size();
    const std::size_t in_first_row =
        std::ranges::count(slips_, 1U, [](const Slip& slip) { return slip.infix.length; });
    StepTally tally{.steps = length * (length + 1) / 2, .subject = say::kTallyCells()};
    tally.right = tally.steps - wrong_cells();
    if (2 * in_first_row <= length) tally.follow_ups = follow_ups_.size();
    if (tally.follow_ups < follow_ups_.size()) tally.remark = say::kTallyNoBasis();
    return tally;
  }

  [[nodiscard]] Diagnostic plain_picture() const {
    return captioned(say::kOwnTable(), {table_view(*task_, table_)});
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

  [[nodiscard]] std::ptrdiff_t wrong_symbol_cells() const {
    return std::ranges::count_if(slips_, [](const Slip& slip) { return slip.infix.length == 1; });
  }

  /// A cell that is left out has none.
  [[nodiscard]] Position position_of(Infix infix) const {
    const auto found = positions_.find({infix.length, infix.start});
    return found == positions_.end() ? Position() : found->second;
  }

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
    return abbreviated(show_cell(cell, *grammar_));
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
    Table table = table_view(*task_, table_);
    for (const Slip& slip : slips_) table.rows[slip.infix.length - 1][slip.infix.start + 1].marked = true;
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

/// Empty for the layout that the problem asks for.
Message explain_scheme(CykRows rows) {
  switch (rows) {
    case CykRows::kByLength:
      return {};
    case CykRows::kByStart:
      return say::kCykRowsByStart();
    case CykRows::kByEnd:
      return say::kCykRowsByEnd();
    case CykRows::kByStartLongestFirst:
      return say::kCykRowsByStart().followed_by(say::kCykLongestFirst());
    case CykRows::kByEndShortestFirst:
      break;
  }
  return say::kCykRowsByEnd().followed_by(say::kCykShortestFirst());
}

Message explain_extent(CykIndices::Extent extent) {
  switch (extent) {
    case CykIndices::Extent::kLastPosition:
      return say::kCykLastPosition();
    case CykIndices::Extent::kNextPosition:
      return say::kCykNextPosition();
    case CykIndices::Extent::kLength:
      return say::kCykLength();
    case CykIndices::Extent::kLengthLessOne:
      break;
  }
  return say::kCykLengthLessOne();
}

Message explain_scheme(const CykIndices& indices) {
  Message first = say::kCykFirstPosition();
  Message second = explain_extent(indices.extent);
  if (indices.start_is_second) std::swap(first, second);
  return say::kCykIndicesMean(first, second, indices.origin);
}

TableReview best_review(const CykTask& task, const WrittenTable& written, Outcome& outcome) {
  const WrittenTable::Layout* chosen = &written.layouts.front();
  const TableReview usual(task, written, *chosen);
  TableReview best = usual;
  for (const WrittenTable::Layout& layout : std::span(written.layouts).subspan(1)) {
    TableReview review(task, written, layout);
    const bool is_named = std::holds_alternative<CykIndices>(layout.scheme);
    if (!is_named && !review.clearly_beats(usual)) continue;
    const bool is_only_rival = !is_named && chosen == &written.layouts.front();
    if (!is_only_rival && review.misfit() >= best.misfit()) continue;
    best = std::move(review);
    chosen = &layout;
  }
  const Message how = std::visit([](const auto& scheme) { return explain_scheme(scheme); }, chosen->scheme);
  if (!how.empty()) outcome.messages.push_back(note_at({}, how));
  append(outcome.messages, written.notes);
  return best;
}

Outcome grade(const CykTask& task, const Source& answer) {
  const Grammar& grammar = task.given->grammar();
  const WrittenTable written = read_cyk_text(answer.text, grammar, task.given->alphabet(), task.word);
  Outcome outcome = inspected();
  const TableReview review = best_review(task, written, outcome);
  review.record(outcome);
  // Otherwise the first mistake shows the table.
  if (review.wrong_cells() == 0 || task.settings.feedback == Level::kVerdict)
    outcome.pictures.push_back(review.plain_picture());
  StepTally tally = review.tally();
  if (const auto& conclusion = written.conclusion) {
    const bool wrong = conclusion->is_member != task.is_member();
    const Message complaint = say::kCykWrongConclusion(grammar.variables[grammar.start]);
    outcome.require(say::kClaimConclusion(),
                    wrong ? std::optional(mistake_at(conclusion->position, complaint)) : std::nullopt);
    if (wrong && conclusion->is_member != review.suggests_membership() && tally.right > 0) {
      --tally.right;
      tally.remark = say::kTallyWrongConclusion();
    }
  }
  award_steps(outcome, task.settings, tally);
  return outcome;
}

Solution solve(const CykTask& task) {
  const GrammarMachine& given = *task.given;
  const std::string& start = given.grammar().variables[given.grammar().start];
  const std::string table = write_table(task, task.solution);
  if (!task.is_member()) return {table + "member: no\n", {captioned(say::kHowCykRejects(start))}};
  const Tree tree = parse_tree_of(given.grammar(), given.alphabet(), model_derivation(given, task.word));
  return {table + "member: yes\n", {captioned(say::kHowCykAccepts(start), {tree})}};
}

/// Always in the most usual layout, since the best one would tell which cells are right.
Preview preview(const CykTask& task, const Source& answer) {
  const GrammarMachine& given = *task.given;
  const WrittenTable written = read_cyk_text(answer.text, given.grammar(), given.alphabet(), task.word);
  return {{TableReview(task, written, written.layouts.front()).plain_picture()}};
}

Grader prepare(const options::Cyk& options, Preparation& preparation) {
  const GivenGrammar given = given_grammar(options, preparation);
  Outcome form;
  require_chomsky_form(*given, form);
  if (!form.messages.empty()) {
    form.messages.front().field = grammar_field(options);
    throw InputError(form.messages.front());
  }
  const Word word = read_word_option(options.word(), given->alphabet(), "word");
  if (word.empty() || word.size() > kLongestWord) fail_option("word", say::kCykWordLength(kLongestWord));
  const auto task = std::make_shared<const CykTask>(
      CykTask{given, word, cyk_table(given->grammar(), word), preparation.settings});
  Offer& offer = preparation.offer;
  offer.statement.push_back(captioned(say::kAskCyk(given->alphabet().write(word))));
  offer.answer_template = write_table(*task, CykTable(count_of(word)));
  offer.solve = [task] { return solve(*task); };
  offer.preview = [task](const Source& answer, const std::optional<std::string>& /*word*/) {
    return preview(*task, answer);
  };
  return [task](const Source& answer) { return grade(*task, answer); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "cyk",
                    .summary = say::kAboutCyk(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .extension = "cyk",
                    .answer_form = "{U}    {V} {U, V}\n"
                                   "{U, W} {}\n"
                                   "{W}\n"},
                   prepare);
}

}  // namespace nerode::context_free::cyk_kind
