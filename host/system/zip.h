#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "host/system/files.h"

struct archive;

namespace nerode::host {

using ArchiveHandle = std::unique_ptr<archive, int (*)(archive*)>;

enum class EntryType { kFile, kFolder, kEncrypted, kSpecial };

struct ArchiveEntry {
  /// In UTF-8, with "/" between the parts and none at the end.
  std::string path;
  EntryType type = EntryType::kFile;
};

/// Reads a zip without writing to disk. Throws UserError where it is damaged.
class ZipReader {
 public:
  explicit ZipReader(const Path& file);
  /// The bytes must outlive the reader.
  [[nodiscard]] static ZipReader in_memory(std::string_view bytes);

  [[nodiscard]] std::optional<ArchiveEntry> next();
  /// Of the entry that `next` gave last.
  [[nodiscard]] ByteSource content();

 private:
  ZipReader();
  [[noreturn]] void fail() const;

  ArchiveHandle zip_;
  Path file_;
};

/// Builds a zip in memory. The same entries give the same bytes.
class ZipWriter {
 public:
  enum class Mode { kData = 0644, kProgram = 0755 };

  ZipWriter();
  ZipWriter(const ZipWriter&) = delete;
  ZipWriter& operator=(const ZipWriter&) = delete;

  void add(const std::string& path, std::string_view content, Mode mode = Mode::kData);
  [[nodiscard]] std::string finish();

 private:
  void check(long status) const;

  /// Before the handle, which writes to it when it is freed.
  std::string bytes_;
  ArchiveHandle zip_;
};

}  // namespace nerode::host
