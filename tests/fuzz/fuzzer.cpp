// libFuzzer's entry to every parser. An input is a line that names the reader, and then the file:
//
//   answer SHEET PROBLEM EXTENSION   an answer to a shipped problem
//   machine EXTENSION                a file for `run`, `draw` and `convert`
//   assignment | answers | roster | overrides | typed | name
//
// Any refusal is fine. A crash, a sanitizer's report, a hang or an exception of another kind is not.

#include <unistd.h>

#include <array>
#include <cstdlib>
#include <iostream>
#include <map>

#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/assignment/assignment.h"
#include "host/marks/overrides.h"
#include "host/submissions/matching.h"
#include "host/submissions/roster.h"
#include "host/submissions/text_field.h"
#include "host/system/names.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);  // NOLINT

namespace nerode::host {
namespace {

using Words = std::vector<std::string_view>;

[[gnu::section("__libfuzzer_extra_counters")]] std::array<std::uint8_t, 1U << 16U> outcomes_seen;

class Readers {
 public:
  Readers() {
    for (const auto& folder : list_folder("assignments")) {
      if (!folder.is_directory()) continue;
      // The parsers are the same at every effort and level of feedback, so the cheapest will do.
      std::string text =
          "effort: quick\nfeedback: counterexample\n" + read_file(folder.path() / "assignment.yaml");
      const Path copy = scratch_ / folder.path().filename();
      std::filesystem::create_directories(copy);
      std::filesystem::copy(folder.path(), copy, std::filesystem::copy_options::recursive);
      replace_file(copy / "assignment.yaml", text);
      sheets_.emplace(folder.path().filename(), load(copy / "assignment.yaml"));
    }
  }
  ~Readers() {
    std::error_code ignored;
    std::filesystem::remove_all(scratch_, ignored);
  }
  Readers(const Readers&) = delete;
  Readers& operator=(const Readers&) = delete;

  void read(std::string_view head, const std::string& file) {
    head_ = head;
    const Words words = split(head, ' ');
    try {
      if (words[0] == "answer" && words.size() == 4) read_answer(words, file);
      if (words[0] == "machine" && words.size() == 2) read_machine(words[1], file);
      if (words.size() == 1) read_for_host(head, file);
      note("read");
    } catch (const UserError& error) {
      note(error.remarks().front().message.code());
    } catch (const InputError& error) {
      note(error.diagnostic().message.code());
    }
  }

 private:
  [[nodiscard]] Assignment load(const Path& file) const {
    return load_assignment(file, registry_, std::nullopt, Scrutiny::kForGrading);
  }

  void note(std::string_view code) const {
    outcomes_seen[std::hash<std::string>()(head_ + std::string(code)) % outcomes_seen.size()] = 1;
  }

  /// False if the plugin does not offer that.
  bool ask(const LoadedPlugin& plugin, const pb::Request& request) const {
    const pb::Response response = plugin.call(request);
    for (const pb::Fault& fault : response.faults()) note(fault.message().code());
    for (const pb::Message& message : response.result().messages()) note(message.code());
    for (const pb::Message& message : response.preview().messages()) note(message.code());
    return !response.unsupported();
  }

  static pb::File named(std::string_view extension, const std::string& content) {
    pb::File file;
    file.set_name('.' + std::string(extension));
    file.set_content(content);
    return file;
  }

  void read_answer(const Words& words, const std::string& content) const {
    const Assignment& sheet = sheets_.at(std::string(words[1]));
    const Problem& problem = sheet.problems[sheet.problem_called(std::string(words[2]))];
    pb::Request request = new_request(sheet.locale);
    request.mutable_preview()->set_task(problem.task);
    *request.mutable_preview()->mutable_answer() = named(words[3], content);
    // A preview reads the answer too, and takes far less time than grading it.
    constexpr std::size_t kOddsOfGrading = 16;
    if (ask(*problem.plugin, request) && std::hash<std::string>()(content) % kOddsOfGrading != 0) return;
    request.mutable_grade()->set_task(problem.task);
    *request.mutable_grade()->mutable_answer() = named(words[3], content);
    ask(*problem.plugin, request);
  }

  void read_machine(std::string_view extension, const std::string& content) const {
    constexpr std::uint64_t kSteps = 1'000;
    const pb::File file = named(extension, content);
    const LoadedPlugin& plugin = registry_.reader_of(file, {});
    pb::Request request = new_request(Locale::kEnglish);
    *request.mutable_run()->mutable_machine() = file;
    request.mutable_run()->set_max_steps(kSteps);
    for (const char* word : {"", "ab", "01"}) request.mutable_run()->add_words(word);
    ask(plugin, request);
    *request.mutable_draw()->mutable_machine() = file;
    ask(plugin, request);
    *request.mutable_convert()->mutable_machine() = file;
    request.mutable_convert()->set_format(content.size() % 2 == 0 ? "text" : "jflap");
    ask(plugin, request);
  }

  void read_for_host(std::string_view reader, const std::string& content) const {
    const Assignment& sheet = sheets_.at("finite-automata");
    if (reader == "assignment") {
      replace_file(scratch_ / "assignment.yaml", content);
      std::ignore = load(scratch_ / "assignment.yaml");
    } else if (reader == "answers") {
      Submission submission;
      submission.add(SubmittedFile{.name = "answers.yaml", .content = content});
      std::ignore = match_answers(submission, sheet.ids(), std::nullopt);
    } else if (reader == "roster") {
      Roster roster = read_roster(content, {});
      for (const RosterEntry& entry : roster.entries)
        roster.table.set(entry.row, roster.grade_column, "1,5 ä");
      std::ignore = roster.table.bytes();
    } else if (reader == "overrides") {
      pb::ClassSetup setup;
      *setup.mutable_terms() = sheet.terms;
      *setup.mutable_overrides() = named("csv", content);
      std::ignore = Overrides(setup).prefilled();
    } else if (reader == "typed") {
      std::ignore = split_by_ids(text_of_html(content).value_or(""), sheet.ids());
    } else if (reader == "name") {
      const std::string name = decode_name(content);
      note(std::to_string(problem_of_file(name, sheet.ids()).value_or(0)));
    }
  }

  Path scratch_ = std::filesystem::temp_directory_path() / ("nerode-fuzz-" + std::to_string(getpid()));
  Registry registry_{{}, Locale::kEnglish};
  std::map<std::string, Assignment> sheets_;
  std::string head_;
};

std::size_t head_size(const std::uint8_t* data, std::size_t size) {
  return std::string_view(reinterpret_cast<const char*>(data), size).find('\n') + 1;
}

}  // namespace
}  // namespace nerode::host

// NOLINTBEGIN(readability-identifier-naming): libFuzzer chose these names.

/// Leaves the first line alone.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most,
                                               unsigned /*seed*/) {
  const std::size_t head = nerode::host::head_size(data, size);
  return head == 0 || head == size ? size : head + LLVMFuzzerMutate(data + head, size - head, most - head);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static nerode::host::Readers readers;
  const std::string input(reinterpret_cast<const char*>(data), size);
  const std::size_t head = nerode::host::head_size(data, size);
  if (head == 0) return -1;
  readers.read(input.substr(0, head - 1), input.substr(head));
  return 0;
}

// NOLINTEND(readability-identifier-naming)
