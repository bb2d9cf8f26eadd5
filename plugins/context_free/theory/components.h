#pragma once

#include <cstdint>
#include <vector>

namespace nerode::context_free {

/// Arcs of a directed graph.
using Dependencies = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

/// Numbers the strongly connected components from 0, so that no arc leads to a higher number.
/// Returns the number for each vertex.
[[nodiscard]] std::vector<std::uint32_t> components_of(std::uint32_t vertices, const Dependencies& arcs);

/// The vertices of each component.
[[nodiscard]] std::vector<std::vector<std::uint32_t>> members_of(
    const std::vector<std::uint32_t>& components);

}  // namespace nerode::context_free
