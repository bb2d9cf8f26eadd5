#include "plugins/turing/kinds/tm_function/function_task.h"

#include "checkers/equivalence/effort.h"
#include "plugins/turing/theory/budgets.h"
#include "plugins/turing/theory/examiner.h"

namespace nerode::turing {
namespace {

constexpr std::uint64_t kMostEntries = 20'000;
constexpr std::uint32_t kLongestInput = 64;
constexpr std::uint64_t kCostOfEntry = 100;

bool is_in_domain(const FunctionTask& task, const Arguments& arguments, Budget& budget) {
  return !task.condition || task.condition->holds(arguments, budget);
}

Value evaluate(const FunctionTask& task, const Arguments& arguments, Budget& budget) {
  if (task.result.encoding == Encoding::kWords) {
    std::optional<Word> word = task.expression->word(arguments, budget);
    return word ? Value{.word = std::move(*word)} : Value{Value::Type::kUndefined};
  }
  const std::optional<Number> number = task.expression->number(arguments, budget);
  if (!number || !number->is_natural()) return {Value::Type::kUndefined};
  return {.word = task.result.write(*number, budget)};
}

/// `run` runs the reference machine from a configuration.
template <class RunMachine>
Value value_by(const FunctionTask& task, const Word& input, const Arguments& arguments, Budget& budget,
               RunMachine run) {
  if (task.defined && !task.defined->holds(arguments, budget)) return {Value::Type::kUndefined};
  if (task.expression) return evaluate(task, arguments, budget);
  const Program& program = task.machine->program();
  Configuration configuration = start_configuration(program, task.cells_for(input));
  const Findings findings = run(configuration);
  if (!findings.complete) return {Value::Type::kUnknown};
  if (findings.loop) return {Value::Type::kUndefined};
  if (!gives_output(program, configuration.state)) return {Value::Type::kRejected};
  return {.word = task.word_for(program, output_of(program, configuration))};
}

/// Calls `visit` with each word of the slice, in order.
template <class Visit>
void for_each_word(const SliceStore& store, Slice slice, Word& prefix, Visit& visit) {
  if (slice == kEmptyWord) return visit(prefix);
  if (slice == kNoWords) return;
  for (const SliceArc& arc : store.arcs(slice)) {
    prefix.push_back(arc.symbol);
    for_each_word(store, arc.rest, prefix, visit);
    prefix.pop_back();
  }
}

template <class Spell>
std::string spelled_alone(WordView word, const Alphabet& symbols, Spell spell) {
  Alphabet used;
  Word renamed;
  for (const Symbol symbol : word) renamed.push_back(used.add(symbols.name(symbol)));
  return (used.*spell)(renamed);
}

class Tabulator {
 public:
  explicit Tabulator(FunctionTask& task)
      : task_(task),
        store_(task.domain ? SliceStore(task.domain->store.get()) : SliceStore()),
        budget_(scaled(kFunctionTableBudget, task.settings.effort)) {
    if (task.machine) examiner_.emplace(task.machine->table(), task.settings.effort);
  }

  void run() {
    std::size_t whole = 0;
    budget_.attempt(budget_.left(), [&](Budget&) {
      const std::unique_ptr<Slicer> slicer = task_.inputs->slicer(store_, task_.symbols.size(), budget_);
      for (; task_.lengths <= kLongestInput && add_length(slicer->next(budget_)); ++task_.lengths) {
        whole = task_.table.size();
      }
    });
    task_.table.resize(whole);
  }

 private:
  bool add_length(Slice slice) {
    if (task_.domain && task_.lengths >= task_.domain->slices.size()) return false;
    if (task_.domain) slice = store_.intersect(slice, task_.domain->slices[task_.lengths], budget_);
    if (examiner_ && task_.lengths > kLeastLength && examiner_->outgrows_allowance()) return false;
    if (examiner_) examiner_->come_to_length(task_.lengths);
    const auto room =
        static_cast<long double>(scaled(kMostEntries, task_.settings.effort) - task_.table.size());
    if (store_.count(slice, budget_) > room) return false;
    Word prefix;
    const auto add = [&](const Word& input) {
      budget_.spend(kCostOfEntry);
      const Arguments arguments = *task_.signature.arguments_in(input, budget_);
      if (!is_in_domain(task_, arguments, budget_)) return;
      Value value =
          value_by(task_, input, arguments, budget_, [&](Configuration& start) { return run(start); });
      budget_.spend(2 * value.word.size());
      task_.table.push_back({input, std::move(value)});
    };
    for_each_word(store_, slice, prefix, add);
    return true;
  }

  Findings run(Configuration& configuration) {
    Findings findings = examiner_->attempt(configuration, {}, Duty::kMustFinish, budget_);
    if (findings.complete || examiner_->has_given_up()) return findings;
    findings = examiner_->insist(configuration, {}, budget_);
    if (!findings.complete) examiner_->give_up();
    return findings;
  }

  FunctionTask& task_;
  SliceStore store_;
  Budget budget_;
  std::optional<Examiner> examiner_;
};

}  // namespace

bool gives_output(const Program& program, State state) {
  const Role role = program.states[state].role;
  return role == Role::kAccepting || (role == Role::kOrdinary && !program.has_accepting_state());
}

Cells FunctionTask::cells_for(WordView input) const {
  Cells cells;
  for (const Symbol symbol : input) cells.push_back(symbol == blank() ? kBlank : cell_of(symbol));
  return cells;
}

Word FunctionTask::word_for(const Program& program, CellView cells) const {
  Word word;
  for (const Cell cell : cells) {
    if (cell != kBlank && cell <= alphabet.size()) {
      word.push_back(cell - 1U);
    } else {
      word.push_back(cell == kBlank ? blank() : symbols.find(program.symbols[cell]).value_or(symbols.size()));
    }
  }
  return word;
}

std::string FunctionTask::write(WordView word) const {
  return spelled_alone(word, symbols, &Alphabet::write);
}

std::string FunctionTask::show(WordView word) const {
  return spelled_alone(word, symbols, &Alphabet::show);
}

std::optional<Value> FunctionTask::value_at(const Word& input, Budget& budget) const {
  const std::optional<Arguments> arguments = signature.arguments_in(input, budget);
  if (!arguments || !is_in_domain(*this, *arguments, budget)) return std::nullopt;
  if (domain && !domain->reference->contains(input, budget)) return std::nullopt;
  return value_by(*this, input, *arguments, budget,
                  [&](Configuration& start) { return Executor(machine->table()).run(start, {}, budget); });
}

void tabulate(FunctionTask& task) {
  task.inputs = std::make_shared<Inputs>(task.signature);
  Budget budget(kFunctionTableBudget);
  task.sampler = task.inputs->sampler(budget);
  Tabulator(task).run();
}

}  // namespace nerode::turing
