#include "host/assignment/assignment.h"

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/decode.h"
#include "checkers/text/phrases.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "host/assignment/phrases.h"
#include "host/assignment/points.h"
#include "host/assignment/retyped_options.h"
#include "host/render/messages.h"
#include "host/system/csv.h"
#include "host/system/hash.h"
#include "host/system/names.h"
#include "host/yaml/filler.h"
#include "host/yaml/phrases.h"
#include "host/yaml/typing.h"

namespace nerode::host {
namespace {

using Target = MessageFiller::Target;

/// Whether `#` stands quoted on its own somewhere, as it does in an alphabet that has it.
bool mentions_hash_sign(const YamlNode& node) {
  return node.text == "#" || std::ranges::any_of(node.items, mentions_hash_sign) ||
         std::ranges::any_of(node.entries, mentions_hash_sign, &YamlNode::Entry::value);
}

void inherit(const pb::Assignment& sheet, pb::Problem& problem) {
  if (!problem.has_effort()) problem.set_effort(sheet.effort());
  if (!problem.has_scoring()) problem.set_scoring(sheet.scoring());
  if (!problem.has_feedback()) problem.set_feedback(sheet.feedback());
  if (!problem.has_wrong_form_credit()) problem.set_wrong_form_credit(sheet.wrong_form_credit());
  if (!problem.has_unreadable() && sheet.has_unreadable()) problem.set_unreadable(sheet.unreadable());
  problem.mutable_conventions()->insert(sheet.conventions().begin(), sheet.conventions().end());
}

class Loader {
 public:
  Loader(const Path& file, const Registry& registry, Scrutiny scrutiny)
      : folder_(file.parent_path()), source_{file, {}}, registry_(registry), scrutiny_(scrutiny) {}

  Assignment load(std::optional<Locale> locale) {
    assignment_.locale = locale.value_or(Locale::kEnglish);
    try {
      const std::string bytes = read_file(source_.name);
      source_.text = decode_text(bytes);
      PlainYaml plain = plain_yaml(source_.text);
      for (const PlainYaml::Title& title : plain.titles)
        report(warning_at(title.position, say::kTitleSkipped()));
      source_.text = std::move(plain.text);
      record_file(Path(source_.name).filename(), sha256_of(bytes));
      const YamlNode root = parse_strict_yaml(source_.text);
      read_sheet(root);
      if (!locale && sheet_.language() == pb::LOCALE_DE) assignment_.locale = Locale::kGerman;
      for (const YamlNode& node : problems_in(root)) load_problem(node);
      if (!has_errors()) record_terms(root);
    } catch (const InputError& error) {
      report(error.diagnostic());
    }
    if (has_errors()) throw UserError(assignment_.remarks, assignment_.locale);
    return std::move(assignment_);
  }

 private:
  void report(const Diagnostic& diagnostic) { assignment_.remarks.push_back(source_.remark(diagnostic)); }

  [[nodiscard]] bool has_errors() const {
    return std::ranges::any_of(assignment_.remarks,
                               [](const Remark& remark) { return remark.severity == Severity::kError; });
  }

  void record_file(const std::string& name, const std::string& sha256) {
    auto& files = *assignment_.terms.mutable_files();
    if (std::ranges::find(files, decode_name(name), &pb::FileHash::name) != files.end()) return;
    pb::FileHash& file = *files.Add();
    file.set_name(decode_name(name));
    file.set_sha256(sha256);
  }

  void record_terms(const YamlNode& root) {
    pb::Terms& terms = assignment_.terms;
    terms.set_nerode_version(NERODE_VERSION);
    pb::Assignment& sheet = *terms.mutable_sheet() = sheet_;
    sheet.set_language(assignment_.locale == Locale::kGerman ? pb::LOCALE_DE : pb::LOCALE_EN);
    for (const Problem& problem : assignment_.problems) *sheet.add_problems() = problem.settings;
    if (!sheet.has_pass_mark()) return;
    std::string_view mark = sheet.pass_mark();
    const bool is_share = mark.ends_with('%');
    if (is_share) mark = trim(mark.substr(0, mark.size() - 1));
    const std::optional<double> value = parse_decimal(mark);
    if (value) terms.set_pass_points(add_points(0, is_share ? *value * regular_points(sheet) / 100 : *value));
    if (!value || terms.pass_points() > all_points(sheet))
      fail(find_key(root, "pass_mark")->position, say::kBadPassMark(points_text(all_points(sheet))));
  }

  void read_sheet(const YamlNode& root) {
    if (root.shape != YamlNode::Shape::kMap)
      fail({std::max(root.position.line, 1U), 1}, say::kNotAnAssignment());
    // First, because in a newer file every other complaint would mislead.
    if (const YamlNode* version = find_key(root, "format_version")) {
      if (parse_natural(version->text) > kAssignmentFormat) {
        fail(version->position, say::kNewerFormat(version->text, kAssignmentFormat));
      }
    }
    MessageFiller filler(folder_, HashSign::kMayBeSymbol);
    filler.fill(root, std::array<Target*, 1>{&sheet_}, "problems");
    for (const Diagnostic& finding : filler.findings()) report(finding);
    if (!check_conventions(*sheet_.mutable_conventions(), filler)) sheet_.clear_conventions();
    check_credit(sheet_.wrong_form_credit(), filler);
  }

  [[nodiscard]] std::span<const YamlNode> problems_in(const YamlNode& root) const {
    const YamlNode* problems = find_key(root, "problems");
    if (problems == nullptr && has_errors()) return {};
    if (problems == nullptr || problems->shape != YamlNode::Shape::kList || problems->items.empty()) {
      fail((problems == nullptr ? root : *problems).position, say::kNotAnAssignment());
    }
    return problems->items;
  }

  /// Also spells them as their plugins do.
  bool check_conventions(ConventionValues& conventions, const MessageFiller& filler) {
    const std::map<std::string, std::string> written(conventions.begin(), conventions.end());
    conventions.clear();
    bool valid = true;
    for (const auto& [key, value] : written) {
      const bool is_exact = !registry_.convention_fault(key, value);
      const auto fault =
          is_exact ? std::nullopt : registry_.convention_fault(as_keyword(key), as_keyword(value));
      if (fault) report(error_at(filler.place_of("conventions." + key).key, *fault));
      valid = valid && !fault;
      conventions[is_exact ? key : as_keyword(key)] = is_exact ? value : as_keyword(value);
    }
    return valid;
  }

  static void check_credit(double share, const MessageFiller& filler) {
    if (share < 0 || share >= 1)
      fail(filler.place_of("wrong_form_credit").value.scalar, say::kCreditOutOfRange());
  }

  [[nodiscard]] Registry::KindEntry kind_of(const YamlNode& node) const {
    if (node.shape != YamlNode::Shape::kMap) fail(node.position, say::kNotAProblem());
    const YamlNode* kind = find_key(node, "kind");
    if (kind == nullptr) {
      for (const auto& [key, value] : node.entries) {
        if (key.text == "type" || nearest(key.text, {"kind"})) {
          fail(key.position, say::kUnknownKey(key.text).followed_by(say::kDidYouMean("kind")));
        }
      }
      fail(node.position, say::kMissingKey("kind").followed_by(suggestion("", registry_.kind_names())));
    }
    const std::string& name = text_of(*kind, "kind");
    for (const std::string& spelling : {name, as_keyword(name)}) {
      if (const auto entry = registry_.find_kind(spelling)) return *entry;
    }
    fail(kind->position,
         say::kUnknownKind(abbreviated(name)).followed_by(suggestion(name, registry_.kind_names())));
  }

  void load_problem(const YamlNode& node) {
    try {
      const Registry::KindEntry entry = kind_of(node);
      Problem problem{.plugin = entry.plugin, .kind = entry.kind};
      const std::unique_ptr<Target> options = entry.plugin->new_options(*entry.kind);
      MessageFiller filler(folder_, mentions_hash_sign(node) ? HashSign::kIsSymbol : HashSign::kMayBeSymbol);
      // A kind may have had an option of such a name before all problems did, and keeps it.
      const auto is_option = [&](const char* key) {
        return options->GetDescriptor()->FindFieldByName(key) != nullptr;
      };
      std::array<Target*, 2> targets{&problem.settings, options.get()};
      if (is_option("samples") || is_option("wrong_form_credit") || is_option("unreadable"))
        std::ranges::reverse(targets);
      filler.fill(node, targets, is_option("samples") ? "" : "samples");
      for (const Diagnostic& finding : filler.findings()) report(finding);
      if (filler.has_errors() || !check_conventions(*problem.settings.mutable_conventions(), filler)) return;
      problem.settings.set_kind(entry.kind->name());
      if (scrutiny_ == Scrutiny::kForValidation && !is_option("samples")) read_samples(node, problem);
      check_settings(problem.settings, *entry.kind, filler);
      inherit(sheet_, problem.settings);
      for (const MessageFiller::NamedFile& file : filler.files()) record_file(file.name, file.sha256);
      prepare(problem, *options, filler);
      assignment_.problems.push_back(std::move(problem));
    } catch (const InputError& error) {
      report(error.diagnostic());
    }
  }

  void read_samples(const YamlNode& entry, Problem& problem) {
    const YamlNode* list = find_key(entry, "samples");
    if (list == nullptr) return;
    if (list->shape != YamlNode::Shape::kList) fail(list->position, say::kYamlWantsList("samples"));
    for (const YamlNode& node : list->items) {
      if (node.shape != YamlNode::Shape::kMap)
        fail(node.position, say::kYamlWantsMapping("samples", "answer, file, verdict"));
      pb::Sample sample;
      MessageFiller filler(folder_, HashSign::kMayBeSymbol);
      filler.fill(node, std::array<Target*, 1>{&sample});
      for (const Diagnostic& finding : filler.findings()) report(finding);
      if (filler.has_errors()) continue;
      if (sample.content_case() == pb::Sample::CONTENT_NOT_SET) fail(node.position, say::kSampleEmpty());
      pb::File file = sample.file();
      if (sample.has_answer()) file.set_content(sample.answer());
      problem.samples.push_back({file, sample.verdict(), source_.remark(error_at(node.position, {}))});
    }
  }

  void check_settings(const pb::Problem& problem, const pb::Kind& kind, const MessageFiller& filler) {
    constexpr double kMostPoints = 1e6;
    const auto at = [&](const std::string& key) { return filler.place_of(key).value.scalar; };
    if (comparable_name(problem.id()).empty()) fail(at("id"), say::kIdWithoutLetters());
    const auto [earlier, added] = ids_.emplace(comparable_name(problem.id()), at("id").line);
    if (!added) fail(at("id"), say::kIdTaken(problem.id(), earlier->second));
    if (problem.points() < 0 || problem.points() > kMostPoints) fail(at("points"), say::kPointsOutOfRange());
    check_credit(problem.wrong_form_credit(), filler);
    if (problem.scoring() == pb::SCORING_PARTIAL && !kind.gives_partial_credit()) {
      report(warning_at(at("scoring"), say::kNoPartialCredit(kind.name())));
    }
  }

  void prepare(Problem& problem, const Target& options, const MessageFiller& filler) {
    pb::Request request = new_request(assignment_.locale);
    *request.mutable_prepare()->mutable_problem() = problem.settings;
    request.mutable_prepare()->set_validating(scrutiny_ == Scrutiny::kForValidation);
    const auto response_to = [&](const std::string& serialized) {
      request.mutable_prepare()->set_options(serialized);
      return problem.plugin->call(request);
    };
    const std::optional<std::string> retyped =
        retyped_options(options, syntax_for(problem.kind->extension()));
    pb::Response response = retyped ? response_to(*retyped) : pb::Response();
    if (!response.has_task()) response = response_to(options.SerializeAsString());
    for (const pb::Fault& fault : response.faults()) {
      const OptionPlace& place = filler.place_of(fault.field());
      const Position inner{fault.message().line(), fault.message().column()};
      assignment_.remarks.push_back(place.file && inner.line > 0
                                        ? place.file->remark(fault.message(), inner)
                                        : source_.remark(fault.message(), place.value.locate(inner)));
    }
    if (!response.has_task() && !has_errors()) {
      throw std::runtime_error("the plugin " + problem.plugin->name() + " did not prepare " +
                               problem.settings.id());
    }
    problem.task = response.task();
  }

  Path folder_;
  NamedText source_;
  const Registry& registry_;
  Scrutiny scrutiny_;
  pb::Assignment sheet_;
  /// The line of each id, as file names are compared with it.
  std::map<std::string, std::uint32_t> ids_;
  Assignment assignment_;
};

}  // namespace

std::vector<std::string> Assignment::ids() const {
  std::vector<std::string> all;
  all.reserve(problems.size());
  for (const Problem& problem : problems) all.push_back(problem.settings.id());
  return all;
}

std::size_t Assignment::problem_called(const std::string& id) const {
  const std::vector<std::string> all = ids();
  const auto found = std::ranges::find(all, comparable_name(id), comparable_name);
  if (found == all.end()) throw UserError(say::kUnknownProblem(id).followed_by(suggestion(id, all)));
  return found - all.begin();
}

std::optional<std::size_t> Assignment::sole_problem() const {
  return problems.size() == 1 ? std::optional<std::size_t>(0) : std::nullopt;
}

Assignment load_assignment(const Path& file, const Registry& registry, std::optional<Locale> locale,
                           Scrutiny scrutiny) {
  return Loader(file, registry, scrutiny).load(locale);
}

Assignment load_for_grading(const Path& file, const Registry& registry, std::optional<Locale> locale) {
  Assignment assignment = load_assignment(file, registry, locale, Scrutiny::kForGrading);
  std::erase_if(assignment.remarks, [](const Remark& remark) { return remark.severity == Severity::kNote; });
  print_remarks(assignment.remarks, assignment.locale);
  return assignment;
}

}  // namespace nerode::host
