#pragma once

#include <string>
#include <vector>

#include "host/system/files.h"
#include "schemas/class.pb.h"

/// Parts of a class that were graded apart, as files.
namespace nerode::host {

[[nodiscard]] std::string shard_file_name(std::uint32_t index, std::uint32_t count);

void write_shard(pb::Shard& shard, const Path& folder);

/// Each path is a shard's file, or a folder that holds some. Throws UserError, naming the shard, if one is
/// missing, damaged, given twice or from another run.
[[nodiscard]] pb::Shard merge_shards(const std::vector<std::string>& paths);

}  // namespace nerode::host
