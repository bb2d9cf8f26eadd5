#include "host/submissions/matching.h"

#include <algorithm>

#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "host/catalogue.h"
#include "host/submissions/names.h"
#include "host/yaml/scalar.h"

namespace nerode::host {
namespace {

bool is_answer_sheet(const SubmittedFile& file) {
  const std::string extension = extension_of(file.name);
  return (extension == "yaml" || extension == "yml") && problem_of_file(file.name, {"answers"});
}

Remark warning(Message message, std::string file, Position position = {}) {
  return {std::move(message), std::move(file), position, Severity::kWarning};
}

class Matcher {
 public:
  explicit Matcher(const std::vector<std::string>& ids) : ids_(ids), candidates_(ids.size()) {}

  void take(const SubmittedFile& file, std::optional<std::size_t> problem) {
    if (is_answer_sheet(file) && !file.trouble) {
      take_sheet(file);
    } else if (!problem) {
      add_stray(file.name, warning(file.trouble.value_or(say::kMatchesNoProblem(file.name)), file.name));
    } else if (file.trouble) {
      candidates_[*problem].push_back({file.name, UnclearAnswer{warning(*file.trouble, file.name)}});
    } else {
      candidates_[*problem].push_back({file.name, Answer{file.name, file.content}});
    }
  }

  Matching finish() {
    Matching matching{.remarks = std::move(remarks_)};
    for (std::size_t i = 0; i < ids_.size(); ++i) matching.matches.push_back(decide(ids_[i], candidates_[i]));
    return matching;
  }

 private:
  struct Candidate {
    std::string name;
    Match match;
  };

  void add_stray(const std::string& name, Remark remark) {
    strays_.push_back(name);
    remarks_.push_back(std::move(remark));
  }

  void take_sheet(const SubmittedFile& file) {
    auto sheet = std::make_shared<NamedText>(NamedText{file.name, {}});
    try {
      sheet->text = decode_text(file.content);
      const YamlNode root = parse_yaml(sheet->text);
      if (root.type == YamlNode::Type::kNull) return;
      if (root.type != YamlNode::Type::kMapping) fail(root.position, say::kNotAnAnswerSheet(ids_.front()));
      for (std::size_t i = 0; i < root.keys.size(); ++i) take_entry(sheet, root.keys[i], root.children[i]);
    } catch (const InputError& error) {
      broken_sheet_ = sheet->remark(error.diagnostic());
    }
  }

  void take_entry(const std::shared_ptr<const NamedText>& sheet, const YamlNode& key, const YamlNode& value) {
    if (value.type == YamlNode::Type::kNull && value.text.empty()) return;
    const std::string name = sheet->name + ": " + abbreviated(key.text);
    const std::optional<std::size_t> problem = problem_named(key.text, ids_);
    if (!problem) {
      if (strays_.size() < limits::kFilesPerStudent) {
        add_stray(name, warning(say::kMatchesNoProblem(abbreviated(key.text)), sheet->name, key.position));
      }
      return;
    }
    try {
      const std::string& text = text_of(value, key.text);
      const std::optional<Diagnostic> cut = cut_by_comment(value, HashSign::kMayBeSymbol);
      if (cut && cut->severity == Severity::kError) throw InputError(*cut);
      candidates_[*problem].push_back({name, Answer{sheet->name, text, sheet, value.place()}});
    } catch (const InputError& error) {
      candidates_[*problem].push_back({name, UnreadableAnswer{sheet->remark(error.diagnostic())}});
    }
  }

  [[nodiscard]] Match decide(const std::string& id, const std::vector<Candidate>& candidates) const {
    if (candidates.empty()) {
      if (!strays_.empty())
        return UnclearAnswer{warning(say::kAnswerMayBeStray(id, list_of(strays_, 5)), {})};
      return broken_sheet_ ? Match(UnreadableAnswer{*broken_sheet_}) : Match(NoAnswer{});
    }
    if (candidates.size() == 1) return candidates.front().match;
    std::vector<std::string> names;
    names.reserve(candidates.size());
    for (const Candidate& candidate : candidates) names.push_back(candidate.name);
    return UnclearAnswer{warning(say::kSeveralAnswers(list_of(names, 5)), {})};
  }

  const std::vector<std::string>& ids_;
  std::vector<std::vector<Candidate>> candidates_;
  std::vector<std::string> strays_;
  std::vector<Remark> remarks_;
  std::optional<Remark> broken_sheet_;
};

}  // namespace

Matching match_answers(const Submission& submission, const std::vector<std::string>& ids,
                       std::optional<std::size_t> lone_file_answers) {
  Matcher matcher(ids);
  const bool lone = submission.files().size() == 1 && lone_file_answers;
  for (const SubmittedFile& file : submission.files()) {
    matcher.take(file, lone ? lone_file_answers : problem_of_file(file.name, ids));
  }
  return matcher.finish();
}

}  // namespace nerode::host
