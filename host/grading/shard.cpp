#include "host/grading/shard.h"

#include <google/protobuf/util/message_differencer.h>

#include <map>

#include "checkers/text/strings.h"
#include "host/grading/phrases.h"
#include "host/marks/phrases.h"
#include "host/system/hash.h"
#include "host/system/remark.h"

namespace nerode::host {
namespace {

constexpr std::uint32_t kShardFormat = 1;
constexpr std::string_view kExtension = ".nerode";
/// A file is this, the hash of the rest on a line of its own, and then the serialized Shard.
constexpr std::string_view kMagic = "Nerode shard\n";
constexpr std::size_t kLargestShard = std::size_t{2} << 30U;

pb::Shard read_shard(const Path& file) {
  const std::string bytes = read_file(file, kLargestShard);
  const std::size_t start = bytes.find('\n', kMagic.size()) + 1;
  const std::string_view body = std::string_view(bytes).substr(start);
  pb::Shard shard;
  const bool whole = bytes.starts_with(std::string(kMagic) + sha256_of(body) + '\n') &&
                     shard.ParsePartialFromArray(body.data(), static_cast<int>(body.size()));
  if (!whole) throw UserError(say::kBrokenShard(), file);
  if (shard.format_version() > kShardFormat)
    throw UserError(say::kNewerFile(shard.format_version(), kShardFormat), file);
  return shard;
}

std::vector<Path> shard_files(const std::vector<std::string>& paths) {
  std::vector<Path> files;
  for (const std::string& path : paths) {
    const std::size_t before = files.size();
    if (!is_folder(path)) {
      files.emplace_back(path);
      continue;
    }
    for (const std::filesystem::directory_entry& entry : list_folder(path)) {
      if (entry.path().extension() == kExtension) files.push_back(entry.path());
    }
    if (files.size() == before) throw UserError(say::kNoShards(), path);
  }
  return files;
}

/// What the two runs did not have in common.
std::optional<Message> difference(const pb::Shard& left, const pb::Shard& right) {
  const auto equal = [&](auto part) {
    return google::protobuf::util::MessageDifferencer::Equals(part(left.setup()), part(right.setup()));
  };
  using Setup = const pb::ClassSetup&;
  if (left.count() != right.count()) return say::kOtherShardCount();
  if (left.setup().terms().nerode_version() != right.setup().terms().nerode_version())
    return say::kOtherVersion();
  if (!equal([](Setup setup) -> auto& { return setup.terms(); })) return say::kOtherAssignment();
  if (!equal([](Setup setup) -> auto& { return setup.roster(); })) return say::kOtherRoster();
  if (!equal([](Setup setup) -> auto& { return setup.overrides(); })) return say::kOtherOverrides();
  if (!equal(std::identity())) return say::kOtherSubmissions();
  return std::nullopt;
}

}  // namespace

std::string shard_file_name(std::uint32_t index, std::uint32_t count) {
  return "shard-" + std::to_string(index) + "-of-" + std::to_string(count) + std::string(kExtension);
}

void write_shard(pb::Shard& shard, const Path& folder) {
  shard.set_format_version(kShardFormat);
  const std::string body = shard.SerializeAsString();
  replace_file(folder / shard_file_name(shard.index(), shard.count()),
               std::string(kMagic) + sha256_of(body) + '\n' + body);
}

pb::Shard merge_shards(const std::vector<std::string>& paths) {
  const std::vector<Path> files = shard_files(paths);
  pb::Shard all = read_shard(files.front());
  std::map<std::uint32_t, Path> seen{{all.index(), files.front()}};
  for (std::size_t i = 1; i < files.size(); ++i) {
    pb::Shard shard = read_shard(files[i]);
    if (const std::optional<Message> other = difference(all, shard))
      throw UserError(say::kShardsDiffer(files.front().string(), *other), files[i]);
    const auto [first, added] = seen.emplace(shard.index(), files[i]);
    if (!added) throw UserError(say::kShardTwice(shard.index(), first->second.string()), files[i]);
    if (all.statements().empty()) all.mutable_statements()->Swap(shard.mutable_statements());
    for (pb::Verdicts& verdicts : *shard.mutable_verdicts()) *all.add_verdicts() = std::move(verdicts);
  }
  std::vector<std::string> missing;
  for (std::uint32_t index = 1; index <= all.count(); ++index) {
    if (!seen.contains(index)) missing.push_back(std::to_string(index) + '/' + std::to_string(all.count()));
  }
  if (!missing.empty()) throw UserError(say::kShardsMissing(missing.size(), list_of(missing)));
  return all;
}

}  // namespace nerode::host
