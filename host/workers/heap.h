#pragma once

/// Page faults are a large part of what a short-lived fork costs. These arrange the C library's heap so that
/// it has few. They change no behaviour, and do nothing under another allocator.
namespace nerode::host {

/// Before forking many times. A child that allocates from scattered gaps has to copy a page for each.
void close_heap_gaps();

/// In the child: what it allocates past a small start comes in huge pages, and stays mapped.
void prefer_huge_pages();

}  // namespace nerode::host
