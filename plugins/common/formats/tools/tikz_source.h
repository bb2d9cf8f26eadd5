#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "plugins/common/formats/tools/drawing.h"

/// What a LaTeX document says around its pictures: comments, styles and macros.
namespace nerode::tools {

/// The text with spaces in place of its comments.
[[nodiscard]] std::string without_tex_comments(std::string_view text);

/// Removes the bracketed group at the start of `rest`, and returns what is inside. Fails if it is not closed.
std::string_view take_group(const Input& input, std::string_view& rest);

/// What a list of TikZ options amounts to.
struct Look {
  bool state = false;
  bool outlined = false;
  bool initial = false;
  bool accepting = false;
  /// Which ends of a line have an arrowhead. With neither, the line is read as it is written.
  bool forward = false;
  bool backward = false;
  /// The texts that the `quotes` library puts on an edge.
  std::vector<std::string_view> quotes;
};

class TikzDefinitions {
 public:
  /// The text must outlive this.
  explicit TikzDefinitions(std::string_view text);

  [[nodiscard]] const Macros& macros() const { return macros_; }
  void apply(std::string_view options, Look& look) { apply(options, look, 0); }

 private:
  void define_macro(std::string_view rest);
  void define_style(std::string_view name, std::string_view rest);
  void apply(std::string_view options, Look& look, int depth);
  void apply_one(std::string_view option, Look& look, int depth);

  Macros macros_;
  std::multimap<std::string_view, std::string_view> styles_;
  /// Styles may use each other, and so multiply.
  std::size_t bytes_applied_ = 0;
};

}  // namespace nerode::tools
