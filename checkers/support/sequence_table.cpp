#include "checkers/support/sequence_table.h"

#include "checkers/support/hash.h"
#include "checkers/support/index.h"

namespace nerode {

SequenceTable::Entry SequenceTable::intern(std::span<const std::uint32_t> sequence) {
  if (std::size_t{size()} * 2 >= slots_.size()) grow();
  const auto hash = static_cast<std::uint32_t>(hash_numbers(sequence));
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = hash & mask;
  for (; slots_[at].id_plus_one != 0; at = (at + 1) & mask) {
    const std::uint32_t id = slots_[at].id_plus_one - 1;
    if (slots_[at].hash == hash && std::ranges::equal((*this)[id], sequence)) return {id, false};
  }
  append(values_, sequence);
  starts_.push_back(values_.size());
  slots_[at] = {hash, size()};
  return {size() - 1, true};
}

void SequenceTable::grow() {
  std::vector<Slot> larger(slots_.size() * 2);
  const std::size_t mask = larger.size() - 1;
  for (const Slot& slot : slots_) {
    if (slot.id_plus_one == 0) continue;
    std::size_t at = slot.hash & mask;
    while (larger[at].id_plus_one != 0) at = (at + 1) & mask;
    larger[at] = slot;
  }
  slots_ = std::move(larger);
}

}  // namespace nerode
