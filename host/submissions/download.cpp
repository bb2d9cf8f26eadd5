#include "host/submissions/download.h"

#include <unistd.h>

#include <algorithm>
#include <set>

#include "checkers/support/index.h"
#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/submissions/phrases.h"
#include "host/submissions/text_field.h"
#include "host/system/limits.h"
#include "host/system/names.h"
#include "host/system/phrases.h"

namespace nerode::host {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMostOuterFolders = 4;

std::string top_of(std::string_view path) {
  return std::string(path.substr(0, path.find('/')));
}

/// The rest of a path that lies in the folder `outer`, which is empty or ends in "/".
std::optional<std::string> within(const ArchiveEntry& entry, const std::string& outer) {
  if (!entry.path.starts_with(outer)) return std::nullopt;
  std::string rest = entry.path.substr(outer.size());
  return rest.empty() || rest.starts_with('/') || top_of(rest) == ".." ? std::nullopt : std::optional(rest);
}

bool is_in_a_folder(const ArchiveEntry& entry, std::string_view rest) {
  return entry.type == EntryType::kFolder || has(rest, '/');
}

/// Narrower than `is_litter`, since a student's name may start with a dot.
bool is_resource_fork(std::string_view path) {
  const std::vector<std::string_view> parts = split(path, '/');
  return has(parts, "__MACOSX") || parts.back().starts_with("._");
}

/// What keeps a page from being read as plain text.
std::optional<Message> trouble_with(const SubmittedFile& page, Content content) {
  if (page.trouble) return page.trouble;
  if (content == Content::kLink) return say::kOnlyALink();
  if (page.content.size() > limits::kFileBytes) return say::kTypedTooLong(limits::kFileBytes >> 20U);
  if (lowercase(page.content).find("<img") != std::string::npos) return say::kPictureInText();
  return std::nullopt;
}

}  // namespace

Download::Download(Path path, std::optional<Lms> lms)
    : path_(std::move(path)), is_packed_(!is_folder(path_)) {
  if (std::error_code ignored; !fs::exists(path_, ignored)) throw UserError(say::kAnswerNotFound(), path_);
  if (is_packed_) {
    list_zip();
  } else {
    list_disk(path_, "", 0);
  }
  const std::string outer = detect(lms);
  if (lms_ == Lms::kFolder) {
    assign_by_folder(outer);
  } else {
    assign_by_name(outer);
  }
  if (authors_.empty()) throw UserError(say::kNoStudents(), path_);
  if (lms_ == Lms::kIlias) title_ = top_of(outer);
  if (lms_ == Lms::kBlackboard) shorten_blackboard_ids();
  if (lms_ == Lms::kBrightspace) forget_unclear_times();
}

void Download::add_entry(Entry entry) {
  if (entries_.size() == limits::kDownloadEntries)
    throw UserError(say::kTooManyEntries(limits::kDownloadEntries), path_);
  entries_.push_back(std::move(entry));
}

void Download::list_zip() {
  try {
    ZipReader reader(path_);
    while (std::optional<ArchiveEntry> entry = reader.next()) add_entry({std::move(*entry)});
  } catch (const UserError& error) {
    const Message& cause = error.remarks().front().message;
    throw UserError(cause.code() == say::kBrokenArchive.code() ? say::kBrokenDownload() : cause, path_);
  }
  const auto any = [&](EntryType type) {
    return std::ranges::any_of(entries_, [&](const Entry& entry) { return entry.stored.type == type; });
  };
  if (any(EntryType::kEncrypted) && !any(EntryType::kFile)) throw UserError(say::kEncrypted(), path_);
}

void Download::list_disk(const Path& folder, const std::string& prefix, std::size_t depth) {
  for (const fs::directory_entry& found : list_folder(folder)) {
    const std::string name = prefix + decode_name(found.path().filename().string());
    std::error_code ignored;
    // The links at the top are the instructor's own.
    const fs::file_type type = (depth == 0 ? found.status(ignored) : found.symlink_status(ignored)).type();
    if (type != fs::file_type::directory) {
      add_entry(
          {{name, type == fs::file_type::regular ? EntryType::kFile : EntryType::kSpecial}, found.path()});
      continue;
    }
    const bool opens = depth < limits::kFolderDepth && access(found.path().c_str(), R_OK | X_OK) == 0;
    add_entry({{name, opens || depth == 0 ? EntryType::kFolder : EntryType::kSpecial}, found.path()});
    if (opens && (depth == 0 || !is_litter(found.path().filename().string())))
      list_disk(found.path(), name + '/', depth + 1);
  }
}

std::optional<std::string> Download::only_folder_in(const std::string& outer) const {
  std::set<std::string> folders;
  for (const Entry& entry : entries_) {
    const std::optional<std::string> rest = within(entry.stored, outer);
    if (rest && is_in_a_folder(entry.stored, *rest) && !is_litter(*rest)) folders.insert(top_of(*rest));
  }
  return folders.size() == 1 ? std::optional(outer + *folders.begin() + '/') : std::nullopt;
}

bool Download::has_folders_or_zips(const std::string& outer) const {
  return std::ranges::any_of(entries_, [&](const Entry& entry) {
    const std::optional<std::string> rest = within(entry.stored, outer);
    return rest && !is_litter(*rest) && (is_in_a_folder(entry.stored, *rest) || is_zip(*rest));
  });
}

/// Counts the names at one level, so that nothing inside a student's folder can sway it.
bool Download::is_mostly(Lms lms, const std::string& outer) const {
  std::set<std::string> all;
  std::set<std::string> known;
  for (const Entry& entry : entries_) {
    const std::optional<std::string> rest = within(entry.stored, outer);
    if (!rest || is_litter(*rest) || is_index(*rest, lms) || known.contains(top_of(*rest))) continue;
    // ILIAS has only folders, and puts its own tables beside them.
    if (lms == Lms::kIlias && !is_in_a_folder(entry.stored, *rest)) continue;
    all.insert(top_of(*rest));
    const std::optional<Origin> origin = origin_of(*rest, lms);
    const bool is_flat = lms == Lms::kCanvas || lms == Lms::kBlackboard;
    if (!origin || (is_flat && entry.stored.type == EntryType::kFolder)) continue;
    if (lms != Lms::kIlias || origin->member || !origin->feedback_name.empty()) known.insert(top_of(*rest));
  }
  return known.size() * 2 > all.size();
}

std::string Download::detect(std::optional<Lms> wanted) {
  // The stricter patterns first.
  constexpr std::array kOrder{Lms::kMoodle, Lms::kBlackboard, Lms::kBrightspace, Lms::kCanvas, Lms::kIlias};
  std::optional<std::string> outer = "";
  for (std::size_t depth = 0; outer && depth <= kMostOuterFolders; ++depth, outer = only_folder_in(*outer)) {
    for (const Lms lms : kOrder) {
      // On disk, folders at the top are students unless they cannot be; and ILIAS always wraps its own.
      const bool plausible = lms == Lms::kIlias ? depth > 0 : depth == 0 || is_packed_;
      if ((wanted ? wanted == lms : plausible) && is_mostly(lms, *outer)) {
        lms_ = lms;
        return *outer;
      }
    }
  }
  if (wanted && wanted != Lms::kFolder) throw UserError(say::kNotFromLms(names_of(*wanted).title), path_);
  const std::optional<std::string> only = is_packed_ ? only_folder_in("") : std::nullopt;
  const auto is_zip_beside = [](const Entry& entry) {
    return !has(entry.stored.path, '/') && is_zip(entry.stored.path);
  };
  return only && has_folders_or_zips(*only) && std::ranges::none_of(entries_, is_zip_beside) ? *only : "";
}

void Download::disown(const Entry& entry) {
  const std::string& name = entry.stored.path;
  if (leaves_its_folder(name)) {
    remarks_.push_back({say::kLeavesFolder(abbreviated(name)), name, {}, Severity::kWarning});
  } else if (entry.stored.type != EntryType::kFolder && !is_litter(name)) {
    remarks_.push_back({say::kBelongsToNobody(), name, {}, Severity::kWarning});
  }
}

void Download::assign(Entry& entry, const std::string& key, const Origin& origin) {
  const auto [number, is_new] = author_numbers_.emplace(key, authors_.size());
  if (is_new) authors_.push_back({origin.author});
  Author& author = authors_[number->second];
  const auto is_member = [&](const Person& known) { return known.id == origin.member->id; };
  const bool new_member = origin.member && std::ranges::none_of(author.members, is_member);
  if (new_member) author.members.push_back(*origin.member);
  if (!origin.feedback_name.empty() && (new_member || author.feedback_names.empty()))
    author.feedback_names.push_back(origin.feedback_name);
  entry.author = number->second;
  entry.file = origin.file;
  entry.content = origin.content;
  entry.delivery = origin.delivery;
}

void Download::assign_by_name(const std::string& outer) {
  for (Entry& entry : entries_) {
    const std::optional<std::string> rest = within(entry.stored, outer);
    if (is_resource_fork(entry.stored.path) || (rest && is_index(*rest, lms_))) continue;
    if (const std::optional<Origin> origin = rest ? origin_of(*rest, lms_) : std::nullopt) {
      // Moodle numbers groups apart from students, so the number alone could join two authors.
      assign(entry, origin->author.id + (lms_ == Lms::kMoodle ? '/' + origin->author.name : ""), *origin);
    } else {
      disown(entry);
    }
  }
}

/// Each folder or zip is a student. If there are no folders, so is each file.
void Download::assign_by_folder(const std::string& outer) {
  const bool has_folders = std::ranges::any_of(entries_, [&](const Entry& entry) {
    const std::optional<std::string> rest = within(entry.stored, outer);
    return rest && !is_litter(top_of(*rest)) && is_in_a_folder(entry.stored, *rest);
  });
  std::set<std::string> ids;
  for (Entry& entry : entries_) {
    const std::string rest = within(entry.stored, outer).value_or("");
    // On disk, a student's folder is read as a whole.
    if (is_litter(top_of(rest)) || (!is_packed_ && has(rest, '/'))) continue;
    const bool in_folder = is_in_a_folder(entry.stored, rest);
    if (rest.empty() ||
        (!in_folder && (entry.stored.type == EntryType::kSpecial || (has_folders && !is_zip(rest))))) {
      disown(entry);
      continue;
    }
    const std::string key = is_packed_ ? top_of(rest) : entry.on_disk.string();
    const std::string name = in_folder ? top_of(rest) : Path(rest).stem().string();
    std::string id = name;
    if (!author_numbers_.contains(key)) {
      for (int copy = 2; !ids.insert(id).second; ++copy) id = name + " (" + std::to_string(copy) + ')';
    }
    const std::size_t start = in_folder ? std::min(name.size() + 1, rest.size()) : 0;
    assign(entry, key,
           {.author = {id, id}, .file = rest.substr(start), .feedback_name = id + "/feedback.txt"});
  }
}

/// Both the assignment's name and a login may hold underscores. The name is what all ids start with.
void Download::shorten_blackboard_ids() {
  std::string common = authors_.front().person.id;
  for (const Author& author : authors_)
    common.erase(std::ranges::mismatch(common, author.person.id).in1, common.end());
  const std::size_t end = common.rfind('_');
  if (end == std::string::npos) return;
  title_ = common.substr(0, end);
  for (Author& author : authors_) author.person.id.erase(0, end + 1);
}

/// If one of a student's dates cannot be read, none of the uploads is known to be the latest.
void Download::forget_unclear_times() {
  std::set<std::size_t> unclear;
  for (const Entry& entry : entries_) {
    if (entry.author && entry.delivery.revision == 0) unclear.insert(*entry.author);
  }
  for (Entry& entry : entries_) {
    if (entry.author && unclear.contains(*entry.author)) entry.delivery.revision = 0;
  }
}

void Download::read_entry(const Entry& entry, const ByteSource& content, Submission& submission) {
  Author& author = authors_[*entry.author];
  Delivery delivery = entry.delivery;
  delivery.late = delivery.late || author.late;
  if (!is_packed_ && lms_ == Lms::kFolder) {
    submission.add(entry.on_disk);
    return;
  }
  const ArchiveEntry named{entry.file.empty() ? entry.stored.path : entry.file, entry.stored.type};
  if (entry.content == Content::kUpload) {
    submission.add(named, content, delivery);
    return;
  }
  Submission page;
  page.add(named, content, delivery);
  for (SubmittedFile file : page.files()) {
    const std::optional<Message> trouble = trouble_with(file, entry.content);
    if (entry.content == Content::kReceipt && !file.trouble) {
      Receipt receipt = read_receipt(file.content);
      if (!receipt.name.empty()) author.person.name = receipt.name;
      file.content = std::move(receipt.typed);
    }
    delivery.medium = Medium::kTextField;
    const std::string name = Path(file.name).stem().string();
    const std::optional<std::string> text = trouble ? std::nullopt : text_of_html(file.content);
    if (!text) {
      submission.add({name, {}, trouble.value_or(say::kBrokenPage()), delivery, file.sha256});
    } else if (!text->empty()) {
      submission.add({name, *text, {}, delivery});
    }
  }
}

void Download::read(const std::function<void(std::size_t, const Submission&)>& take) {
  std::vector<std::size_t> entries_left(authors_.size());
  for (const Entry& entry : entries_) {
    if (entry.author) ++entries_left[*entry.author];
  }
  std::optional<ZipReader> reader;
  if (is_packed_) reader.emplace(path_);
  std::map<std::size_t, Submission> open;
  std::size_t bytes_waiting = 0;
  for (const Entry& entry : entries_) {
    if (reader && !reader->next()) throw UserError(say::kBrokenDownload(), path_);
    if (!entry.author) continue;
    Submission& submission = open[*entry.author];
    bytes_waiting -= submission.bytes();
    read_entry(entry, reader ? reader->content() : bytes_of(entry.on_disk), submission);
    if (--entries_left[*entry.author] == 0) {
      take(*entry.author, submission);
      open.erase(*entry.author);
      continue;
    }
    bytes_waiting += submission.bytes();
    if (bytes_waiting > limits::kBytesWaiting)
      throw UserError(say::kDownloadTooMixed(limits::kBytesWaiting >> 20U), path_);
  }
}

}  // namespace nerode::host
