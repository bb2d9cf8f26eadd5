#include "host/submissions/matching.h"

#include <algorithm>

#include "checkers/text/decode.h"
#include "checkers/text/retyping.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/submissions/phrases.h"
#include "host/submissions/text_field.h"
#include "host/system/hash.h"
#include "host/system/names.h"
#include "host/system/phrases.h"
#include "host/yaml/scalar.h"
#include "host/yaml/typing.h"

namespace nerode::host {
namespace {

bool is_answer_sheet(const SubmittedFile& file) {
  std::string name = lowercase(file.name);
  // An editor may have added an extension of its own.
  if (name.ends_with(".txt")) name.resize(name.rfind('.'));
  return (name.ends_with(".yaml") || name.ends_with(".yml")) && problem_of_file(name, {"answers"});
}

Remark warning(Message message, std::string file, Position position = {}) {
  return {std::move(message), std::move(file), position, Severity::kWarning};
}

Message why_unmatched(const SubmittedFile& file) {
  const Message unmatched = say::kMatchesNoProblem(file.name);
  const std::optional<Message> type = document_type_of(file.content);
  return type ? unmatched.followed_by(say::kItIs(*type)) : unmatched;
}

struct Candidate {
  std::string name;
  Match match;
};

/// No answer in particular, but one that changes whenever any of the candidates does.
template <class Say>
Match unclear_among(const std::vector<Candidate>& candidates, Say&& say) {
  std::vector<std::string> names;
  std::vector<std::string> hashes;
  Delivery delivery;
  for (const Candidate& candidate : candidates) {
    names.push_back(candidate.name);
    hashes.push_back(candidate.match.sha256);
    delivery.late = delivery.late || candidate.match.delivery.late;
  }
  std::ranges::sort(hashes);
  return {UnclearAnswer{warning(say(list_of(names, 5)), {})},
          hashes.size() == 1 ? hashes.front() : sha256_of(join(hashes, "")), delivery};
}

class Matcher {
 public:
  explicit Matcher(const std::vector<std::string>& ids) : ids_(ids), candidates_(ids.size()) {}

  void take(const SubmittedFile& file, std::optional<std::size_t> problem) {
    if (file.delivery.medium == Medium::kTextField && take_typed(file)) return;
    if (is_answer_sheet(file) && !file.trouble && sheet_bytes_ > limits::kFileBytes) {
      // Sheets are parsed outside the workers and their time limit.
      add_stray(file, file.name, warning(say::kTypedTooLong(limits::kFileBytes >> 20U), file.name));
    } else if (is_answer_sheet(file) && !file.trouble) {
      sheet_bytes_ += file.content.size();
      take_sheet(file);
    } else if (!problem || file.hides_more || leaves_its_folder(file.name)) {
      add_stray(file, file.name, warning(file.trouble.value_or(why_unmatched(file)), file.name));
    } else if (file.trouble) {
      const UnclearAnswer unclear{warning(*file.trouble, file.name)};
      candidates_[*problem].push_back({file.name, {unclear, file.sha256, file.delivery}});
    } else {
      candidates_[*problem].push_back(
          {file.name, {Answer{file.name, file.content}, file.sha256, file.delivery}});
    }
  }

  void ignore_as_late(const SubmittedFile& file) {
    remarks_.push_back(warning(say::kLateIgnored(), file.name));
  }

  Matching finish() {
    Matching matching{.remarks = std::move(remarks_)};
    for (std::size_t i = 0; i < ids_.size(); ++i)
      matching.matches.push_back(decide(ids_[i], std::move(candidates_[i])));
    return matching;
  }

 private:
  void add_stray(const SubmittedFile& file, const std::string& name, Remark remark) {
    strays_.push_back({name, {NoAnswer{}, file.sha256, file.delivery}});
    remarks_.push_back(std::move(remark));
  }

  void add_unmatched(const SubmittedFile& sheet, const std::string& key, Position position) {
    if (strays_.size() >= limits::kFilesPerStudent) return;
    add_stray(sheet, sheet.name + ": " + abbreviated(key),
              warning(say::kMatchesNoProblem(abbreviated(key)), sheet.name, position));
  }

  bool take_typed(const SubmittedFile& file) {
    const auto [preface, answers] = split_by_ids(file.content, ids_);
    // It may be a greeting, or an answer under a heading of another form.
    if (!answers.empty() && !preface.empty())
      strays_.push_back({file.name, {NoAnswer{}, sha256_of(preface), file.delivery}});
    for (const TypedAnswer& typed : answers) {
      const std::string name = file.name + ": " + ids_[typed.problem];
      candidates_[typed.problem].push_back(
          {name, {Answer{file.name, typed.text}, sha256_of(typed.text), file.delivery}});
    }
    return !answers.empty();
  }

  void take_sheet(const SubmittedFile& file) {
    auto sheet = std::make_shared<NamedText>(NamedText{file.name, {}});
    try {
      PlainYaml plain = plain_yaml(decode_text(file.content));
      sheet->text = std::move(plain.text);
      for (const PlainYaml::Title& title : plain.titles) {
        // It may be an answer that lacks its colon.
        if (problem_named(split_at_spaces(title.text).front(), ids_))
          add_unmatched(file, title.text, title.position);
      }
      const YamlNode root = parse_strict_yaml(sheet->text);
      if (root.shape == YamlNode::Shape::kNull) return;
      if (root.shape != YamlNode::Shape::kMap) fail(root.position, say::kNotAnAnswerSheet(ids_.front()));
      for (const auto& [key, value] : root.entries) take_entry(file, sheet, key, value);
    } catch (const InputError& error) {
      broken_sheet_ = {UnreadableAnswer{sheet->remark(error.diagnostic())}, file.sha256, file.delivery};
    }
  }

  void take_entry(const SubmittedFile& file, const std::shared_ptr<const NamedText>& sheet,
                  const YamlNode& key, const YamlNode& value) {
    if (value.shape == YamlNode::Shape::kNull && value.text.empty()) return;
    const std::string name = sheet->name + ": " + abbreviated(key.text);
    const std::optional<std::size_t> problem = problem_named(key.text, ids_);
    if (!problem) {
      if (!is_heading(key.text + ": " + value.text)) add_unmatched(file, key.text, key.position);
      return;
    }
    try {
      const std::string& text = text_of(value, key.text);
      const std::optional<Diagnostic> cut = cut_by_comment(value, HashSign::kMayBeSymbol);
      if (cut && cut->severity == Severity::kError) throw InputError(*cut);
      const Answer answer{sheet->name, text, sheet, scalar_place(value)};
      candidates_[*problem].push_back({name, {answer, sha256_of(text), file.delivery}});
    } catch (const InputError& error) {
      const UnreadableAnswer unreadable{sheet->remark(error.diagnostic())};
      candidates_[*problem].push_back({name, {unreadable, file.sha256, file.delivery}});
    }
  }

  [[nodiscard]] Match decide(const std::string& id, std::vector<Candidate> candidates) const {
    if (candidates.empty()) {
      if (strays_.empty()) return broken_sheet_.value_or(Match{});
      return unclear_among(strays_,
                           [&](const std::string& names) { return say::kAnswerMayBeStray(id, names); });
    }
    const auto revision = [](const Candidate& candidate) { return candidate.match.delivery.revision; };
    const std::uint64_t latest = revision(*std::ranges::max_element(candidates, {}, revision));
    std::erase_if(candidates, [&](const Candidate& candidate) { return revision(candidate) < latest; });
    // A later upload under a name that says nothing may be meant to replace the answer.
    std::ranges::copy_if(strays_, std::back_inserter(candidates),
                         [&](const Candidate& stray) { return revision(stray) > latest; });
    if (broken_sheet_ && broken_sheet_->delivery.revision > latest)
      candidates.push_back({"answers.yaml", *broken_sheet_});
    if (candidates.size() == 1) return std::move(candidates.front().match);
    return unclear_among(candidates, say::kSeveralAnswers);
  }

  const std::vector<std::string>& ids_;
  std::vector<std::vector<Candidate>> candidates_;
  std::vector<Candidate> strays_;
  std::vector<Remark> remarks_;
  std::optional<Match> broken_sheet_;
  std::size_t sheet_bytes_ = 0;
};

}  // namespace

Matching match_answers(const Submission& submission, const std::vector<std::string>& ids,
                       std::optional<std::size_t> lone_file_answers, LateFiles late) {
  const std::vector<SubmittedFile>& files = submission.files();
  const auto counts = [&](const SubmittedFile& file) {
    return !file.delivery.late || late == LateFiles::kCount;
  };
  Matcher matcher(ids);
  for (const SubmittedFile& file : files) {
    const auto came_with_it = [&](const SubmittedFile& other) {
      return counts(other) && other.delivery.revision == file.delivery.revision;
    };
    if (!counts(file)) {
      matcher.ignore_as_late(file);
    } else if (lone_file_answers && std::ranges::count_if(files, came_with_it) == 1) {
      matcher.take(file, lone_file_answers);
    } else {
      // The name of a text field is the LMS's, and says nothing about the problem.
      matcher.take(file,
                   file.delivery.medium == Medium::kFile ? problem_of_file(file.name, ids) : std::nullopt);
    }
  }
  Matching matching = matcher.finish();
  matching.late = std::ranges::any_of(files, [](const SubmittedFile& file) { return file.delivery.late; });
  return matching;
}

}  // namespace nerode::host
