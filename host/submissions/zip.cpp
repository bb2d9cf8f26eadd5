#include "host/submissions/zip.h"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <array>
#include <memory>

#include "checkers/text/decode.h"
#include "host/catalogue.h"
#include "host/remark.h"
#include "host/submissions/names.h"

namespace nerode::host {
namespace {

Message damage(archive* zip) {
  const char* cause = archive_error_string(zip);
  return say::kBrokenArchive(decode_name(cause == nullptr ? "?" : cause));
}

std::string path_of(archive_entry* entry) {
  const char* utf8 = archive_entry_pathname_utf8(entry);
  const char* raw = utf8 != nullptr ? utf8 : archive_entry_pathname(entry);
  std::string path = decode_name(raw == nullptr ? "?" : raw);
  std::ranges::replace(path, '\\', '/');
  return path;
}

/// Stops just past the size limit, however much the entry claims or turns out to hold.
void read_content(archive* zip, SubmittedFile& file) {
  std::array<char, 16'384> buffer{};
  while (file.content.size() <= limits::kFileBytes) {
    const la_ssize_t count = archive_read_data(zip, buffer.data(), buffer.size());
    if (count < 0) file.trouble = damage(zip);
    if (count <= 0) return;
    file.content.append(buffer.data(), count);
  }
}

}  // namespace

void read_zip(const Path& file, const std::string& name, Submission& submission) {
  const std::unique_ptr<archive, decltype(&archive_read_free)> zip(archive_read_new(), archive_read_free);
  // Only through the index at its end, so that what is skipped need not be unpacked.
  archive_read_support_format_zip_seekable(zip.get());
  if (archive_read_open_filename(zip.get(), file.c_str(), 65'536) != ARCHIVE_OK)
    throw UserError(damage(zip.get()));
  for (archive_entry* entry = nullptr;;) {
    const int status = archive_read_next_header(zip.get(), &entry);
    if (status == ARCHIVE_EOF) return;
    if (status < ARCHIVE_WARN) throw UserError(damage(zip.get()));
    const std::string path = path_of(entry);
    if (archive_entry_filetype(entry) == AE_IFDIR || is_litter(path)) continue;
    SubmittedFile member{name + '/' += path};
    if (archive_entry_filetype(entry) == AE_IFREG) {
      read_content(zip.get(), member);
    } else {
      member.trouble = say::kNotAPlainFile();
    }
    if (!submission.add(std::move(member))) return;
  }
}

}  // namespace nerode::host
