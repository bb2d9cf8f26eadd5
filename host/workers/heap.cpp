#include "host/workers/heap.h"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <climits>
#include <cstdint>
#include <cstdlib>

namespace nerode::host {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20U;
constexpr int kReserve = 16 << 20;

/// The block is never used or freed. The store keeps the compiler from dropping the call.
std::uintptr_t occupy(std::size_t bytes) {
  void* volatile block = std::malloc(bytes);
  return reinterpret_cast<std::uintptr_t>(block);
}

}  // namespace

void close_heap_gaps() {
  malloc_trim(0);
  const struct mallinfo2 heap = mallinfo2();
  const std::uintptr_t top = reinterpret_cast<std::uintptr_t>(sbrk(0)) - heap.keepcost;
  mallopt(M_MMAP_THRESHOLD, kReserve);
  mallopt(M_TRIM_THRESHOLD, INT_MAX);
  mallopt(M_TOP_PAD, kReserve);
  for (std::size_t size = 4096; size >= 16; size = size > 1024 ? size / 2 : size - 16) {
    for (std::size_t left = heap.fordblks / size; left > 0 && occupy(size) < top;) --left;
  }
}

void prefer_huge_pages() {
  constexpr std::size_t kSmallStart = std::size_t{256} << 10U;
  constexpr std::size_t kPastAllGaps = kHugePage;
  const std::uintptr_t top = occupy(kPastAllGaps) + kPastAllGaps;
  const auto end = reinterpret_cast<std::uintptr_t>(sbrk(0));
  const std::uintptr_t boundary = (top + kSmallStart + kHugePage) / kHugePage * kHugePage;
  if (boundary >= end) return;
  occupy(boundary - kSmallStart - top);
  madvise(static_cast<char*>(sbrk(0)) - (end - boundary), end - boundary, MADV_HUGEPAGE);
}

}  // namespace nerode::host
