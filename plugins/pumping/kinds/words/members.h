#pragma once

#include "plugins/pumping/problems/subject.h"

namespace nerode::pumping {

/// What a problem asks of a list of members and a list of non-members.
struct WordDemands {
  std::uint32_t members = 0;
  std::uint32_t non_members = 0;
  std::uint32_t min_length = 0;
  std::optional<std::uint32_t> max_length;
  /// No word that is left out is shorter than one that is listed.
  bool shortest = false;
  /// Words of one length count once.
  bool distinct_lengths = false;

  [[nodiscard]] std::uint32_t wanted(Side side) const {
    return side == Side::kMembers ? members : non_members;
  }
};

/// The grader of a problem that asks for words. Fills in the offer, and warns of demands that cannot be met.
[[nodiscard]] Grader prepare_members(Subject subject, const WordDemands& demands, Preparation& preparation);

}  // namespace nerode::pumping
