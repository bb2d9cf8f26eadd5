#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugins/complexity/formats/growth_parser.h"

/// The answers to questions about growth.
namespace nerode::complexity::growth {

/// A function that the problem gives. An answer may call it by its name, or write it out.
struct Given {
  std::string name;
  std::string text;
  Function function;
};

/// The answer to one part of a problem, if there is one.
template <class Content>
struct Part {
  std::optional<Content> content;
  Position position;
};

/// `true` or `false` for each of `count` statements.
[[nodiscard]] std::vector<Part<bool>> read_truths(std::string_view text, std::size_t count);

/// `f ∈ O(g)`, `g ∉ o(f)` and the like.
struct Membership {
  Relation relation = Relation::kBigO;
  bool affirmed = true;
  /// It speaks of g and a class of f.
  bool swapped = false;
};

/// A line of classes for each pair, which is f and then g.
[[nodiscard]] std::vector<Part<std::vector<Membership>>> read_classes(
    std::string_view text, const std::vector<std::vector<Given>>& pairs, const Conventions& conventions);

/// What an order says about two neighbours.
enum class Link { kSame, kAtMost, kSlower };

struct Ranked {
  /// An index into the given functions.
  std::size_t given = 0;
  /// As the answer calls it: by its name, or else by the problem's text.
  std::string label;
  Position position;
  /// From the entry before.
  Link link = Link::kSame;
};

/// From the slowest to the fastest, in whichever direction it was written. No function comes twice.
[[nodiscard]] std::vector<Ranked> read_order(std::string_view text, const std::vector<Given>& given,
                                             const Conventions& conventions);

/// The last function in a text such as `n^2`, `Θ(n^2)` or `T(n) = 3n^2 + 1 ∈ O(n^2)`.
[[nodiscard]] Function read_result(std::string_view text, const Conventions& conventions);

}  // namespace nerode::complexity::growth
