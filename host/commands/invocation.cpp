#include "host/commands/invocation.h"

#include <CLI/CLI.hpp>

#include "checkers/text/strings.h"
#include "host/commands/complaints.h"
#include "host/submissions/lms.h"

namespace nerode::host {
namespace {

/// CLI11 gives "", "[…]", "{}", "%%" and "++" meanings of its own, but here they are words like any other.
/// Such an argument passes through it behind this mark.
constexpr char kShield = '\x01';

std::string shielded(const std::string& argument) {
  const bool special = argument.empty() || argument.find_first_of("[{%+\x01") == 0;
  return special ? kShield + argument : argument;
}

std::string unshielded(const std::string& argument) {
  return argument.starts_with(kShield) ? argument.substr(1) : argument;
}

ShardChoice parse_shard(const std::string& text) {
  const std::vector<std::string_view> parts = split(text, '/');
  const std::uint64_t index = parse_natural(parts.front()).value_or(0);
  const std::uint64_t count = parse_natural(parts.back()).value_or(0);
  if (parts.size() != 2 || index < 1 || index > count || count > kMostShards) {
    throw CLI::ValidationError("--shard", "write I/N with I from 1 to N, as in 2/8");
  }
  return {static_cast<std::uint32_t>(index), static_cast<std::uint32_t>(count)};
}

using Formats = std::map<std::string, OutputFormat>;

class CommandLine {
 public:
  /// Declaring every command takes a noticeable share of a short run, so a call that starts with one gets
  /// only that.
  explicit CommandLine(std::string_view first_argument) {
    app_.set_version_flag("--version", "nerode " NERODE_VERSION);
    app_.require_subcommand(1);
    app_.footer(
        "Exit status: 0 correct or done, 1 an answer is not correct, 2 a fault in the call or the\n"
        "assignment, 3 a fault in Nerode.");
    add_common_flags(app_);
    const std::vector<std::pair<std::string_view, void (CommandLine::*)()>> commands{
        {"check", &CommandLine::add_check},       {"grade", &CommandLine::add_grade},
        {"merge", &CommandLine::add_merge},       {"export", &CommandLine::add_export},
        {"validate", &CommandLine::add_validate}, {"compare", &CommandLine::add_compare},
        {"run", &CommandLine::add_run},           {"kinds", &CommandLine::add_kinds},
        {"init", &CommandLine::add_init},         {"solve", &CommandLine::add_solve},
        {"convert", &CommandLine::add_convert},   {"draw", &CommandLine::add_draw},
        {"serve", &CommandLine::add_serve}};
    const bool named =
        std::ranges::any_of(commands, [&](const auto& one) { return one.first == first_argument; });
    for (const auto& [name, add] : commands) {
      if (!named || name == first_argument) (this->*add)();
    }
  }

  std::variant<Invocation, ExitStatus> parse(const std::vector<std::string>& arguments) {
    std::vector<std::string> backwards;
    std::transform(arguments.rbegin(), arguments.rend(), std::back_inserter(backwards), shielded);
    try {
      app_.parse(backwards);
      return invocation_;
    } catch (const CLI::ParseError& error) {
      if (error.get_exit_code() != 0) return complain(arguments, error);
      app_.exit(error);
      return ExitStatus::kSuccess;
    }
  }

 private:
  ExitStatus complain(const std::vector<std::string>& arguments, const CLI::ParseError& error) {
    const Locale locale = locale_asked_for(arguments);
    if (arguments.empty()) {
      std::cerr << app_.help();
    } else if (app_.get_subcommands().empty() && !arguments.front().starts_with('-')) {
      std::vector<std::string> names;
      for (const CLI::App* command : app_.get_subcommands({})) names.push_back(command->get_name());
      std::cerr << unknown_command(arguments.front(), names).text(locale) << '\n';
    } else if (locale == Locale::kEnglish) {
      // Its own words also list the values that are allowed.
      app_.exit(error);
    } else {
      std::cerr << complaint_for(error.get_name(), error.what()).text(locale) << '\n';
    }
    return ExitStatus::kUsersFault;
  }

  template <class Command>
  CLI::App& add_command(CLI::App& parent, const std::string& name, const std::string& summary,
                        Command& command, const Formats& more_formats = {}) {
    CLI::App& app = *parent.add_subcommand(name, summary);
    app.callback([this, &command] { invocation_.command = command; });
    add_common_flags(app, more_formats);
    return app;
  }

  template <class Target>
  static CLI::Option* add_text(CLI::App& app, const std::string& name, Target& target,
                               const std::string& help) {
    return app.add_option_function<std::string>(
        name, [&](const std::string& text) { target = unshielded(text); }, help);
  }

  static CLI::Option* add_texts(CLI::App& app, const std::string& name, std::vector<std::string>& target,
                                const std::string& help) {
    const auto keep = [&](const std::vector<std::string>& texts) {
      std::ranges::transform(texts, std::back_inserter(target), unshielded);
    };
    return app.add_option_function<std::vector<std::string>>(name, keep, help);
  }

  template <class Target, class Value>
  static void add_choice(CLI::App& app, const std::string& name, Target& target,
                         const std::map<std::string, Value>& values, const std::string& help) {
    app.add_option_function<std::string>(
           name, [&target, values](const std::string& text) { target = values.at(text); }, help)
        ->check(CLI::IsMember(values));
  }

  void add_common_flags(CLI::App& app, Formats formats = {}) {
    CommonFlags& flags = invocation_.flags;
    using Locales = std::map<std::string, Locale>;
    formats.insert({{"text", OutputFormat::kText}, {"json", OutputFormat::kJson}});
    add_choice(app, "--format", flags.format, formats, "How to print results");
    add_choice(app, "--lang", flags.locale, Locales{{"en", Locale::kEnglish}, {"de", Locale::kGerman}},
               "The language of messages");
    add_texts(app, "--plugin-dir", flags.plugin_folders, "A further folder of plugins")
        ->allow_extra_args(false);
  }

  void add_guard_flags(CLI::App& app) {
    GuardLimits& limits = invocation_.flags.limits;
    app.add_option("--time-limit", limits.seconds, "Seconds after which an answer is given up as undecided")
        ->check(CLI::Range(0.001, 1e6).description(""))
        ->capture_default_str();
    add_memory_flag(app);
  }

  void add_memory_flag(CLI::App& app) {
    app.add_option("--memory-limit", invocation_.flags.limits.megabytes,
                   "Megabytes at which an answer is given up as undecided")
        ->check(CLI::Range(16, 1'000'000).description(""))
        ->capture_default_str();
  }

  void add_jobs_flag(CLI::App& app) {
    app.add_option("-j,--jobs", invocation_.flags.jobs,
                   "How many answers to grade at once; default: one per core")
        ->check(CLI::Range(1, 256).description(""));
  }

  void add_grading_flags(CLI::App& app) {
    add_jobs_flag(app);
    add_guard_flags(app);
  }

  void add_convention_flag(CLI::App& app) {
    add_texts(app, "--convention", invocation_.flags.conventions,
              "A convention to read by, such as plus=union")
        ->type_name("KEY=VALUE")
        ->allow_extra_args(false);
  }

  void add_check() {
    CLI::App& app = add_command(app_, "check", "Grade one student's answers", check_,
                                {{"html", OutputFormat::kHtml},
                                 {"gradescope", OutputFormat::kGradescope},
                                 {"prairielearn", OutputFormat::kPrairieLearn},
                                 {"autolab", OutputFormat::kAutolab},
                                 {"vpl", OutputFormat::kVpl}});
    add_text(app, "assignment", check_.assignment, "The assignment, in YAML")->required();
    add_texts(app, "answer", check_.answers, "Files, a folder or a zip")->required();
    add_text(app, "--problem", check_.problem, "Grade only the problem with this id");
    add_grading_flags(app);
  }

  void add_class_inputs(CLI::App& app, ClassInputs& inputs) {
    add_text(app, "assignment", inputs.assignment, "The assignment, in YAML")->required();
    add_text(app, "submissions", inputs.submissions, "An LMS's download, or a folder per student")
        ->required();
    std::map<std::string, std::string> systems;
    for (const LmsNames& names : kLmsNames) systems.emplace(names.key, names.key);
    add_choice(app, "--lms", inputs.lms, systems, "Whose download it is; default: told from the names");
    CLI::Option* roster =
        add_text(app, "--roster", inputs.roster, "The LMS's grade sheet, or a list of the class");
    add_text(app, "--groups", inputs.groups, "A table of who is in which group")->needs(roster);
    add_text(app, "--grade-column", inputs.grade_column, "The roster's column to fill")->needs(roster);
    app.add_flag("--no-scale", inputs.no_scale, "Do not convert points to the roster's maximum");
    add_text(app, "--overrides", inputs.overrides, "Points and comments that a person gave");
    add_grading_flags(app);
  }

  void add_grade() {
    CLI::App& app = add_command(app_, "grade", "Grade a class", grade_);
    add_class_inputs(app, grade_.inputs);
    add_text(app, "--out", grade_.out, "The folder for results and feedback")->required();
    app.add_option_function<std::string>(
           "--shard", [this](const std::string& text) { grade_.shard = parse_shard(text); },
           "Grade part I of N, for `nerode merge`")
        ->type_name("I/N");
    app.add_flag("--timings", grade_.timings, "Show how long each stage took");
  }

  void add_merge() {
    CLI::App& app = add_command(app_, "merge", "Join the shards of a class into its results", merge_);
    add_texts(app, "shard", merge_.shards, "What `grade --shard` wrote: files or folders")->required();
    add_text(app, "--out", merge_.out, "The folder for results and feedback")->required();
    add_text(app, "--overrides", merge_.overrides, "Overrides in place of those that the shards were given");
  }

  void add_export() {
    CLI::App& targets =
        *app_.add_subcommand("export", "Write a handout, a schema, or what another system needs to grade");
    targets.require_subcommand(1);
    CLI::App& gradescope =
        add_command(targets, "gradescope", "An autograder that carries Nerode", gradescope_);
    add_text(gradescope, "assignment", gradescope_.assignment, "The assignment, in YAML")->required();
    add_text(gradescope, "--out", gradescope_.out, "The zip to write; default: autograder.zip");
    CLI::App& slurm =
        add_command(targets, "slurm", "A job array that grades a class, and its merge job", slurm_);
    add_class_inputs(slurm, slurm_.inputs);
    add_text(slurm, "--out", slurm_.out, "The folder for the scripts, shards and results")->required();
    slurm.add_option("--shards", slurm_.shards, "The size of the array")
        ->check(CLI::Range(1U, kMostShards).description(""))
        ->capture_default_str();
    CLI::App& sheet = add_command(targets, "sheet", "The students' handout, in HTML", sheet_);
    add_text(sheet, "assignment", sheet_.assignment, "The assignment, in YAML")->required();
    add_out(sheet, sheet_.out);
    add_out(add_command(targets, "schema", "A JSON Schema of assignments, for editors", schema_),
            schema_.out);
  }

  static void add_out(CLI::App& app, std::optional<std::string>& out) {
    add_text(app, "-o,--out", out, "The file to write; default: standard output");
  }

  void add_init() {
    CLI::App& app = add_command(app_, "init", "Write a working assignment to start from", init_);
    add_text(app, "folder", init_.folder, "Where to write it; default: here");
  }

  void add_solve() {
    CLI::App& app = add_command(app_, "solve", "Compute model answers, with their steps", solve_);
    add_text(app, "assignment", solve_.assignment, "The assignment, in YAML")->required();
    add_text(app, "--problem", solve_.problem, "Solve only the problem with this id");
    add_text(app, "-o,--out", solve_.out, "The folder to write the answers to; default: print them");
    add_guard_flags(app);
  }

  void add_convert() {
    CLI::App& app =
        add_command(app_, "convert", "Convert a machine to another type or file format", convert_);
    add_text(app, "machine", convert_.machine, "An automaton, expression or grammar")->required();
    add_texts(app, "--to", convert_.to, "A type such as dfa or cnf, a format such as jflap, or one of each")
        ->allow_extra_args(false)
        ->delimiter(',');
    add_out(app, convert_.out);
    app.add_flag("--steps", convert_.steps, "Also show the steps of the construction");
    add_convention_flag(app);
    add_guard_flags(app);
  }

  void add_draw() {
    CLI::App& app = add_command(app_, "draw", "Draw a machine as SVG, DOT or TikZ", draw_);
    app.remove_option(app.get_option("--format"));
    const std::map<std::string, DrawingFormat> formats{
        {"svg", DrawingFormat::kSvg}, {"dot", DrawingFormat::kDot}, {"tikz", DrawingFormat::kTikz}};
    add_choice(app, "--format,--to", draw_.format, formats,
               "Default: as the extension of --out says, or svg");
    add_text(app, "machine", draw_.machine, "An automaton, expression or grammar")->required();
    add_text(app, "--word", draw_.word, "Mark the run on this word, or draw its parse tree");
    add_out(app, draw_.out);
    add_convention_flag(app);
    add_guard_flags(app);
  }

  void add_serve() {
    CLI::App& app = add_command(app_, "serve", "Let students practise in a browser", serve_);
    add_texts(app, "assignment", serve_.assignments, "Assignments, in YAML")->required();
    add_text(app, "--host", serve_.host, "The address to listen on; default: 127.0.0.1");
    app.add_option("--port", serve_.port, "The port; 0 for any free one")->capture_default_str();
    app.add_option("--max-size", serve_.max_kilobytes, "Kilobytes that a request may have")
        ->check(CLI::Range(1, 8192).description(""));
    app.add_option("--rate", serve_.rate, "Requests per client and minute; 0 for any number");
    app.add_option("--queue", serve_.queue, "How many requests may wait")
        ->check(CLI::Range(1, 1000).description(""));
    app.add_option("--time-limit", serve_.seconds, "Seconds after which an answer is given up as undecided")
        ->check(CLI::Range(0.001, 1e6).description(""));
    app.add_flag("--behind-proxy", serve_.behind_proxy, "Tell clients apart by X-Forwarded-For");
    add_jobs_flag(app);
    add_memory_flag(app);
  }

  void add_validate() {
    CLI::App& app = add_command(app_, "validate", "Find the mistakes in an assignment", validate_);
    add_text(app, "assignment", validate_.assignment, "The assignment, in YAML")->required();
  }

  void add_compare() {
    CLI::App& app = add_command(app_, "compare", "Compare the languages of two machines", compare_);
    add_text(app, "reference", compare_.reference, "The machine that is taken to be right")->required();
    add_text(app, "answer", compare_.answer, "The machine to check")->required();
    const std::map<std::string, Effort> efforts{
        {"quick", Effort::kQuick}, {"normal", Effort::kNormal}, {"thorough", Effort::kThorough}};
    add_choice(app, "--effort", compare_.effort, efforts, "How much work to spend");
    add_convention_flag(app);
    add_guard_flags(app);
  }

  void add_run() {
    CLI::App& app = add_command(app_, "run", "Run a machine on words", run_);
    add_text(app, "machine", run_.machine, "An automaton, expression or grammar")->required();
    add_texts(app, "word", run_.words, "Words; '' is the empty one. Put -- before one that starts with -");
    add_text(app, "--words", run_.words_file, "A file with a word per line");
    app.add_flag("--trace", run_.trace, "Show each run step by step");
    app.add_option("--max-steps", run_.max_steps, "The steps allowed to a machine that need not halt")
        ->check(CLI::NonNegativeNumber.description(""));
    add_convention_flag(app);
  }

  void add_kinds() {
    CLI::App& app =
        add_command(app_, "kinds", "List the kinds of problem, or show the options of one", kinds_);
    add_text(app, "kind", kinds_.kind, "The kind to show");
  }

  CLI::App app_{"Nerode grades homework in the theory of computation.", "nerode"};
  Invocation invocation_;
  CheckCommand check_;
  GradeCommand grade_;
  MergeCommand merge_;
  ExportGradescopeCommand gradescope_;
  ExportSlurmCommand slurm_;
  ValidateCommand validate_;
  CompareCommand compare_;
  RunCommand run_;
  KindsCommand kinds_;
  InitCommand init_;
  SolveCommand solve_;
  ConvertCommand convert_;
  DrawCommand draw_;
  ExportSheetCommand sheet_;
  ExportSchemaCommand schema_;
  ServeCommand serve_;
};

}  // namespace

std::variant<Invocation, ExitStatus> parse_command_line(const std::vector<std::string>& arguments) {
  return CommandLine(arguments.empty() ? "" : arguments.front()).parse(arguments);
}

}  // namespace nerode::host
