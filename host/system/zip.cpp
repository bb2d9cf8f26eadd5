#include "host/system/zip.h"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <array>

#include "checkers/text/decode.h"
#include "checkers/text/encoding.h"
#include "checkers/text/unicode.h"
#include "host/system/phrases.h"
#include "host/system/remark.h"

namespace nerode::host {
namespace {

/// The format prescribes the code page of DOS for names that are not UTF-8, but some programs write that of
/// Windows. DOS has its letters below 0xB0, and only ß above.
std::string decode_entry_name(std::string_view raw) {
  const auto is_dos_letter = [](unsigned char byte) { return byte >= 0x80 && byte < 0xB0; };
  const auto is_windows_letter = [](unsigned char byte) { return byte >= 0xB0 && byte != 0xE1; };
  const bool is_dos = std::ranges::any_of(raw, is_dos_letter) || std::ranges::none_of(raw, is_windows_letter);
  if (is_valid_utf8(raw) || !is_dos) return decode_name(raw);
  return recode(raw, kDosLatin).value_or(decode_name(raw));
}

std::string path_of(archive_entry* entry) {
  const char* utf8 = archive_entry_pathname_utf8(entry);
  const char* raw = utf8 != nullptr ? utf8 : archive_entry_pathname(entry);
  std::string path = decode_entry_name(raw == nullptr ? "?" : raw);
  std::ranges::replace(path, '\\', '/');
  std::size_t start = 0;
  while (path.compare(start, 2, "./") == 0) start += 2;
  return path.substr(start);
}

EntryType type_of(archive_entry* entry, std::string_view path) {
  if (archive_entry_filetype(entry) == AE_IFDIR || path.ends_with('/')) return EntryType::kFolder;
  if (archive_entry_is_encrypted(entry) != 0) return EntryType::kEncrypted;
  return archive_entry_filetype(entry) == AE_IFREG ? EntryType::kFile : EntryType::kSpecial;
}

la_ssize_t append_bytes(archive* /*zip*/, void* target, const void* bytes, std::size_t size) {
  static_cast<std::string*>(target)->append(static_cast<const char*>(bytes), size);
  return static_cast<la_ssize_t>(size);
}

}  // namespace

ZipReader::ZipReader() : zip_(archive_read_new(), archive_read_free) {
  // Only through the index at its end, so that what is skipped need not be unpacked.
  archive_read_support_format_zip_seekable(zip_.get());
}

ZipReader::ZipReader(const Path& file) : ZipReader() {
  file_ = file;
  if (archive_read_open_filename(zip_.get(), file.c_str(), 65'536) != ARCHIVE_OK) fail();
}

ZipReader ZipReader::in_memory(std::string_view bytes) {
  ZipReader reader;
  if (archive_read_open_memory(reader.zip_.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) reader.fail();
  return reader;
}

void ZipReader::fail() const {
  const char* cause = archive_error_string(zip_.get());
  std::string text = decode_name(cause == nullptr ? "?" : cause);
  std::erase(text, '\n');
  throw UserError(say::kBrokenArchive(text), file_);
}

std::optional<ArchiveEntry> ZipReader::next() {
  archive_entry* entry = nullptr;
  const int status = archive_read_next_header(zip_.get(), &entry);
  if (status == ARCHIVE_EOF) return std::nullopt;
  if (status < ARCHIVE_WARN) fail();
  std::string path = path_of(entry);
  const EntryType type = type_of(entry, path);
  while (path.ends_with('/')) path.pop_back();
  return ArchiveEntry{path, type};
}

ByteSource ZipReader::content() {
  return [this] {
    std::array<char, 16'384> buffer;
    const la_ssize_t count = archive_read_data(zip_.get(), buffer.data(), buffer.size());
    if (count < 0) fail();
    return std::string(buffer.data(), count);
  };
}

ZipWriter::ZipWriter() : zip_(archive_write_new(), archive_write_free) {
  check(archive_write_set_format_zip(zip_.get()));
  check(archive_write_set_bytes_per_block(zip_.get(), 0));
  check(archive_write_open(zip_.get(), &bytes_, nullptr, append_bytes, nullptr));
}

void ZipWriter::check(long status) const {
  if (status >= ARCHIVE_WARN) return;
  const char* cause = archive_error_string(zip_.get());
  throw std::runtime_error(std::string("cannot write a zip: ") + (cause == nullptr ? "?" : cause));
}

void ZipWriter::add(const std::string& path, std::string_view content, Mode mode) {
  // With no time set, every entry gets the format's earliest date, in any time zone.
  const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                       archive_entry_free);
  archive_entry_set_pathname_utf8(entry.get(), path.c_str());
  archive_entry_set_filetype(entry.get(), AE_IFREG);
  archive_entry_set_perm(entry.get(), static_cast<mode_t>(mode));
  archive_entry_set_size(entry.get(), static_cast<la_int64_t>(content.size()));
  check(archive_write_header(zip_.get(), entry.get()));
  check(archive_write_data(zip_.get(), content.data(), content.size()));
}

std::string ZipWriter::finish() {
  check(archive_write_close(zip_.get()));
  return std::move(bytes_);
}

}  // namespace nerode::host
