#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "plugins/complexity/formats/growth_parser.h"

namespace nerode::complexity::growth {

/// The text of a function that `fits`, from among the bounds themselves, those near them and those between
/// them. With `simplified`, it has no needless part.
[[nodiscard]] std::optional<std::string> find_function(const std::vector<std::string>& bounds,
                                                       bool simplified, const Conventions& conventions,
                                                       const std::function<bool(const Function&)>& fits);

}  // namespace nerode::complexity::growth
