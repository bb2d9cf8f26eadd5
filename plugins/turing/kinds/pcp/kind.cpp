#include <algorithm>
#include <numeric>

#include "checkers/feedback/phrases.h"
#include "checkers/formats/phrases.h"
#include "checkers/formats/replies.h"
#include "checkers/formats/text_form.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/kinds/pcp/options.pb.h"
#include "plugins/turing/kinds/pcp/phrases.h"
#include "plugins/turing/theory/budgets.h"
#include "plugins/turing/theory/pcp.h"

namespace nerode::turing::pcp_kind {
namespace {

constexpr std::size_t kMostSymbols = 5'000'000;
constexpr std::size_t kSymbolsAround = 30;

struct PcpTask {
  Correspondence problem;
  Alphabet alphabet;
  Effort effort = Effort::kNormal;
  /// What the instructor says, where the search cannot tell.
  bool solvable = true;
};

std::string numbered(std::span<const std::uint32_t> sequence, std::size_t longest = 2'000) {
  std::vector<std::string> numbers;
  for (const std::uint32_t index : sequence) numbers.push_back(std::to_string(index + 1));
  return abbreviated(join(numbers, ", "), longest);
}

/// Adds the pairs whose numbers these are, each with `width` digits.
void add_numbers(const PcpTask& task, Atoms digits, std::size_t width, std::vector<std::uint32_t>& sequence) {
  const std::size_t pairs = task.problem.dominoes.size();
  for (; !digits.empty(); digits = digits.subspan(width)) {
    const std::string text(trim(spell(digits.first(width))));
    const std::uint64_t number = parse_natural(text).value_or(0);
    if (number == 0 || number > pairs)
      fail(digits.front().position, say::kNoSuchPair(abbreviated(text), pairs));
    sequence.push_back(static_cast<std::uint32_t>(number - 1));
  }
}

std::vector<std::uint32_t> read_sequence(const PcpTask& task, const TextForm& form) {
  const auto is_number = [](const Atom& atom) { return parse_natural(atom.text).has_value(); };
  std::vector<std::vector<Atom>> numbers;
  for (const std::vector<Atom>& line : form.lines) {
    // A label, as in `I = (1, 3)` or `solution: 1, 3`, says nothing.
    const auto label =
        std::ranges::find_if(line, [](const Atom& atom) { return atom.is("=") || atom.is(":"); });
    const bool labelled = label != line.end() && std::none_of(line.begin(), label, is_number);
    for (auto atom = labelled ? label + 1 : line.begin(); atom != line.end(); ++atom) {
      if (is_number(*atom)) {
        if (atom->after_space || !is_number(*(atom - 1))) numbers.emplace_back();
        numbers.back().push_back(*atom);
      } else if (!atom->is_arrow() &&
                 std::string_view(",;.-()[]{}").find(atom->text) == std::string_view::npos) {
        fail(atom->position, say::kNotAPairNumber(abbreviated(atom->text)));
      }
    }
  }
  if (numbers.empty()) fail({1, 1}, say::kEmptySequence());
  std::vector<std::uint32_t> sequence;
  std::size_t symbols = 0;
  // With at most nine pairs, a lone `1323` can only mean four of them. The 12 in `1, 12` is a slip.
  const bool run_together = numbers.size() == 1 && task.problem.dominoes.size() <= 9;
  for (const std::vector<Atom>& digits : numbers)
    add_numbers(task, digits, run_together ? 1 : digits.size(), sequence);
  for (const std::uint32_t index : sequence) {
    symbols += task.problem.dominoes[index].top.size() + task.problem.dominoes[index].bottom.size();
  }
  if (symbols > kMostSymbols) fail({}, say::kTooMany(kMostSymbols, say::kSymbols()));
  return sequence;
}

/// The two words, each split where they part.
Table parting_table(const Domino& words, std::size_t common, const Alphabet& alphabet) {
  Table table{.headings = {"", say::kHeadingAlike(), say::kHeadingDifferent()}};
  for (const Word* word : {&words.top, &words.bottom}) {
    const std::size_t from = common - std::min(common, kSymbolsAround);
    const std::size_t rest = std::min(word->size() - common, kSymbolsAround);
    const std::string alike =
        (from > 0 ? "…" : "") + alphabet.write(WordView(*word).subspan(from, common - from));
    const std::string different =
        alphabet.write(WordView(*word).subspan(common, rest)) + (common + rest < word->size() ? "…" : "");
    table.rows.push_back(
        {{word == &words.top ? say::kFirstWords() : say::kSecondWords()}, {alike}, {different, rest > 0}});
  }
  return table;
}

void check_match(const PcpTask& task, const std::vector<std::uint32_t>& sequence, Outcome& outcome) {
  const Domino words = spelled(task.problem, sequence);
  const bool matches = words.top == words.bottom;
  outcome.claims.push_back({say::kClaimWordsMatch(), matches, say::kByInspection(), outcome.reach});
  if (matches) return;
  const auto [top, bottom] = std::ranges::mismatch(words.top, words.bottom);
  const auto common = static_cast<std::size_t>(top - words.top.begin());
  const Alphabet& alphabet = task.alphabet;
  const Message message = top == words.top.end() || bottom == words.bottom.end()
                              ? say::kOneWordLonger(common)
                              : say::kWordsPart(common + 1, alphabet.name(*top), alphabet.name(*bottom));
  outcome.lower_to(Verdict::kWrong);
  outcome.counterexamples.push_back({.input = numbered(sequence),
                                     .expected = abbreviated(alphabet.write(words.top), 2'000),
                                     .actual = abbreviated(alphabet.write(words.bottom), 2'000),
                                     .type = Counterexample::Input::kInstance});
  outcome.messages.push_back({.message = message,
                              .level = Level::kCounterexample,
                              .blocks = {parting_table(words, common, alphabet)}});
}

PcpSearch search(const PcpTask& task) {
  Budget budget(std::min(scaled(kPcpSearchBudget, task.effort), kLargestPcpSearchBudget));
  return solve(task.problem, budget);
}

Outcome grade_none(const PcpTask& task) {
  const PcpSearch found = search(task);
  Outcome outcome;
  if (found.result != Solvability::kUnknown) {
    outcome.reach.certainty = Certainty::kProved;
    const bool wrong = found.result == Solvability::kSolvable;
    outcome.require(say::kClaimNoSolution(),
                    wrong ? std::optional(error_at({}, say::kHasSolution())) : std::nullopt);
  } else if (task.solvable) {
    outcome.leave_open(say::kSolvabilityUnknown());
  } else {
    outcome.reach.exhaustive_length = found.ruled_out;
    outcome.claims.push_back({say::kClaimNoSolution(), true, say::kByTryingSequences(), outcome.reach,
                              say::kNoSolutionAsStated(found.ruled_out)});
  }
  return outcome;
}

bool says_none(const TextForm& form) {
  std::string said = form.lines.size() == 1 ? lowercase(spell(form.lines.front())) : "";
  if (said.ends_with('.')) said.pop_back();
  return denies_solution(said);
}

/// A column for each of these pairs.
Table dominoes(const PcpTask& task, std::span<const std::uint32_t> sequence) {
  Table table{{""}, {{{say::kFirstWords()}}, {{say::kSecondWords()}}}};
  for (const std::uint32_t index : sequence) {
    table.headings.emplace_back(index + 1);
    table.rows[0].push_back({task.alphabet.show(task.problem.dominoes[index].top)});
    table.rows[1].push_back({task.alphabet.show(task.problem.dominoes[index].bottom)});
  }
  return table;
}

std::vector<Diagnostic> shown_if_short(const Message& caption, const PcpTask& task,
                                       std::span<const std::uint32_t> sequence) {
  constexpr std::size_t kMostColumns = 80;
  if (sequence.size() > kMostColumns) return {};
  return {captioned(caption, {dominoes(task, sequence)})};
}

Outcome grade(const PcpTask& task, const Source& answer) {
  const TextForm form = scan_text_form(answer.text, {});
  if (says_none(form)) return grade_none(task);
  Outcome outcome{.reach = {Certainty::kProved}};
  const std::vector<std::uint32_t> sequence = read_sequence(task, form);
  if (task.problem.modified) {
    const Diagnostic complaint = error_at({}, say::kMustStartWithFirst(sequence.front() + 1));
    outcome.require(say::kClaimStartsWithFirst(),
                    sequence.front() == 0 ? std::nullopt : std::optional(complaint));
  }
  check_match(task, sequence, outcome);
  outcome.pictures = shown_if_short(say::kYourDominoes(), task, sequence);
  return outcome;
}

void validate(const PcpTask& task, Preparation& preparation) {
  const PcpSearch found = search(task);
  Diagnostic finding = warning_at({}, say::kNoSolutionFound(found.ruled_out));
  if (found.result == Solvability::kSolvable) {
    finding = note_at({}, say::kShortestSolution(numbered(found.solution)));
    if (!task.solvable) fail_option("solvable", finding.message);
  } else if (found.result == Solvability::kUnsolvable) {
    if (task.solvable) fail_option("pairs", say::kUnsolvable());
    return;
  } else if (!task.solvable) {
    finding = note_at({}, say::kNoSolutionAsStated(found.ruled_out));
  }
  finding.field = "pairs";
  preparation.warnings.push_back(std::move(finding));
}

std::optional<Solution> solution_of(const PcpTask& task) {
  const PcpSearch found = search(task);
  if (found.result == Solvability::kSolvable) {
    return Solution{numbered(found.solution, SIZE_MAX) + '\n',
                    shown_if_short(say::kSolvingDominoes(), task, found.solution)};
  }
  if (found.result == Solvability::kUnknown && task.solvable) return std::nullopt;
  return Solution{"none\n"};
}

void make_offer(const PcpTask& task, Offer& offer) {
  std::vector<std::uint32_t> all(task.problem.dominoes.size());
  std::iota(all.begin(), all.end(), 0);
  const Message request = say::kStatePairs();
  offer.statement = {captioned(task.problem.modified ? request.followed_by(say::kStateModified()) : request,
                               {dominoes(task, all)})};
  offer.solve = [task] { return solution_of(task); };
  offer.preview = [task](const Source& answer, const std::optional<std::string>& /*word*/) {
    const TextForm form = scan_text_form(answer.text, {});
    if (says_none(form)) return Preview();
    return Preview{shown_if_short(say::kYourDominoes(), task, read_sequence(task, form))};
  };
}

Word read_side(const std::string& text, Alphabet& alphabet) {
  Word word;
  for (const std::string_view character : characters(names_empty_word(text) ? std::string_view() : text)) {
    if (!is_space(character)) word.push_back(alphabet.add(character));
  }
  return word;
}

Grader prepare(const options::Pcp& options, Preparation& preparation) {
  PcpTask task{.problem = {.modified = options.modified()},
               .effort = preparation.settings.effort,
               .solvable = options.solvable()};
  if (options.pairs().empty()) fail_option("pairs", say::kPairsNeeded());
  for (const options::Pcp::Pair& pair : options.pairs()) {
    if (pair.items_size() != 2)
      fail_option(element_of("pairs", task.problem.dominoes.size()), say::kPairsNeeded());
    task.problem.dominoes.push_back(
        {read_side(pair.items(0), task.alphabet), read_side(pair.items(1), task.alphabet)});
  }
  if (preparation.validating) validate(task, preparation);
  make_offer(task, preparation.offer);
  return [task](const Source& answer) { return grade(task, answer); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "pcp",
                    .summary = say::kAboutPcp(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .answer_form = "// the numbers of the pairs, in order\n"
                                   "1, 1, 1\n"},
                   prepare);
}

}  // namespace nerode::turing::pcp_kind
