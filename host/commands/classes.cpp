// The commands that grade a class.

#include <fmt/core.h>

#include <chrono>

#include "checkers/text/decode.h"
#include "host/commands/commands.h"
#include "host/commands/phrases.h"
#include "host/grading/batch.h"
#include "host/grading/setup.h"
#include "host/grading/shard.h"
#include "host/marks/points.h"
#include "host/marks/tally.h"
#include "host/render/page.h"
#include "host/reports/documents.h"
#include "host/reports/publish.h"

namespace nerode::host {
namespace {

PublishSettings publish_settings(const CommonFlags& flags) {
  return {{flags.jobs, flags.limits},
          flags.format == OutputFormat::kJson ? Printout::kJson : Printout::kSummary};
}

enum class Stage { kPreparing, kReading, kGrading, kWriting };

class StageClock {
 public:
  /// Books the time since the last call.
  void finish(Stage stage) {
    const Clock::time_point now = Clock::now();
    spent_[static_cast<std::size_t>(stage)] += now - std::exchange(last_, now);
  }

  [[nodiscard]] Message summary() const {
    const auto seconds = [&](Stage stage) {
      return fmt::format("{:.2f}", spent_[static_cast<std::size_t>(stage)].count());
    };
    return say::kTimings(seconds(Stage::kPreparing), seconds(Stage::kReading), seconds(Stage::kGrading),
                         seconds(Stage::kWriting));
  }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point last_ = Clock::now();
  std::array<std::chrono::duration<double>, 4> spent_{};
};

/// Reads every hand-in, so that all shards record the same class, and grades those of one shard.
class ClassRun {
 public:
  ClassRun(const Assignment& assignment, pb::ClassSetup& setup, Batch& batch, ShardChoice shard,
           StageClock& clock)
      : assignment_(assignment),
        ids_(assignment.ids()),
        setup_(setup),
        batch_(batch),
        shard_(shard),
        clock_(clock) {}

  std::vector<pb::Verdicts> run(Download& download) {
    download.read([&](std::size_t author, const Submission& submission) {
      pb::Student& student = *setup_.mutable_handins(static_cast<int>(author))->mutable_author();
      // Blackboard gives names only inside the files.
      if (student.name().empty()) student.set_name(download.authors()[author].person.name);
      take(author, submission);
    });
    for (std::size_t absent = download.authors().size(); std::cmp_less(absent, setup_.handins_size());
         ++absent)
      take(absent, {});
    grade_waiting();
    return std::move(verdicts_);
  }

 private:
  void take(std::size_t index, const Submission& submission) {
    pb::Handin& handin = *setup_.mutable_handins(static_cast<int>(index));
    if (!submission.files().empty()) handin.set_sha256(submission.sha256());
    for (const SubmittedFile& file : submission.files()) {
      if (!file.trouble) continue;
      const Remark refusal{
          *file.trouble, label_of(handin.author()) + ": " + file.name, {}, Severity::kWarning};
      write_remark(refusal, assignment_.locale, *setup_.add_messages());
    }
    if (index % shard_.count != shard_.index - 1) return;
    const bool ignores = assignment_.terms.sheet().late() == pb::LATE_IGNORE;
    batch_.add(index, match_answers(submission, ids_, assignment_.sole_problem(),
                                    ignores ? LateFiles::kAreIgnored : LateFiles::kCount));
    if (batch_.is_full()) grade_waiting();
  }

  void grade_waiting() {
    clock_.finish(Stage::kReading);
    batch_.grade(verdicts_);
    clock_.finish(Stage::kGrading);
  }

  const Assignment& assignment_;
  std::vector<std::string> ids_;
  pb::ClassSetup& setup_;
  Batch& batch_;
  ShardChoice shard_;
  StageClock& clock_;
  std::vector<pb::Verdicts> verdicts_;
};

void check_out_folder(const GradeCommand& command) {
  const Path out = command.out;
  const std::string& submissions = command.inputs.submissions;
  const bool among_ours = is_folder(submissions) && (lies_within(submissions, out / "feedback") ||
                                                     lies_within(submissions, out / "upload"));
  if (out.empty() || among_ours || lies_within(out, submissions))
    throw UserError(say::kOutAmongSubmissions(), out);
}

std::vector<Path> files_in(const ClassInputs& inputs) {
  std::vector<Path> files{inputs.assignment, inputs.submissions};
  for (const std::optional<std::string>& table : {inputs.roster, inputs.groups, inputs.overrides}) {
    if (table) files.emplace_back(*table);
  }
  return files;
}

void save_shard(pb::Shard& shard, const GradeCommand& command, const CommonFlags& flags) {
  shard.set_index(command.shard->index);
  shard.set_count(command.shard->count);
  write_shard(shard, command.out);
  if (flags.format != OutputFormat::kText) return;
  const Path file = Path(command.out) / shard_file_name(shard.index(), shard.count());
  Page page(locale_of(shard.setup().terms()), colour_of(stdout));
  page.line(
      0,
      {{say::kShardGraded(shard.verdicts_size(), shard.setup().handins_size(), decode_name(file.string()))}});
  print(stdout, page.text());
}

void grade_class(const GradeCommand& command, const Assignment& assignment, const Registry& registry,
                 const CommonFlags& flags, StageClock& clock) {
  check_out_folder(command);
  refuse_newer_results(command.out);
  const std::size_t workers = workers_for(SIZE_MAX, flags.jobs);
  Batch batch(assignment, workers, flags.limits);
  // After the batch, whose workers fork more quickly without Graphviz.
  Layouts layouts(command.shard ? 0 : workers);
  pb::Shard graded;
  *graded.mutable_statements() = statements_of(assignment);
  clock.finish(Stage::kPreparing);
  Download download = open_download(command.inputs);
  pb::ClassSetup& setup = *graded.mutable_setup() = set_up_class(command.inputs, assignment, download);
  std::optional<OutputFolder> out;
  if (!command.shard) out.emplace(command.out, files_in(command.inputs));
  const ShardChoice choice = command.shard.value_or(ShardChoice{1, 1});
  for (pb::Verdicts& one : ClassRun(assignment, setup, batch, choice, clock).run(download))
    *graded.add_verdicts() = std::move(one);
  if (out) {
    publish_class(graded, layouts, registry, publish_settings(flags), *out);
  } else {
    save_shard(graded, command, flags);
  }
}

}  // namespace

ExitStatus execute(const GradeCommand& command, const CommonFlags& flags) {
  StageClock clock;
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  const Assignment assignment = load_for_grading(command.inputs.assignment, registry, flags.locale);
  try {
    grade_class(command, assignment, registry, flags, clock);
  } catch (const UserError& error) {
    throw UserError(error.remarks(), assignment.locale);
  }
  clock.finish(Stage::kWriting);
  if (command.timings) print(stderr, clock.summary().text(assignment.locale) + '\n');
  return ExitStatus::kSuccess;
}

ExitStatus execute(const MergeCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  Layouts layouts(workers_for(SIZE_MAX, flags.jobs));
  refuse_newer_results(command.out);
  pb::Shard all = merge_shards(command.shards);
  std::vector<Path> inputs(command.shards.begin(), command.shards.end());
  if (command.overrides) {
    *all.mutable_setup()->mutable_overrides() = table_file(*command.overrides);
    inputs.emplace_back(*command.overrides);
  }
  OutputFolder out(command.out, inputs);
  publish_class(all, layouts, registry, publish_settings(flags), out);
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
