#pragma once

#include <string_view>

#include "checkers/text/retyped.h"

/// Undoing what word processors, LaTeX, Markdown and habit do to an answer. In all of these, `problem` is the
/// text of the problem: a sign or name that occurs there is meant as it stands.
namespace nerode {

enum class Syntax { kMathematics, kProgram };

/// Whether `q₁` and `q1` may be one name.
enum class Spellings { kUnify, kKeepApart };

/// All corrections below but `drop_prose`, as far as they suit the text.
[[nodiscard]] Retyped retype(std::string text, std::string_view problem, Syntax syntax,
                             Spellings spellings = Spellings::kUnify);

/// Of the answers to a kind whose files end in this.
[[nodiscard]] inline Syntax syntax_for(std::string_view extension) {
  return extension == "lua" ? Syntax::kProgram : Syntax::kMathematics;
}

/// Spaces, quotes, dashes, arrows, ligatures and the letters of equation editors.
void undo_typography(Retyped& text, std::string_view problem, Syntax syntax);
/// Commands become the signs that they print, and what only shapes the print goes.
void undo_latex(Retyped& text, std::string_view problem);
/// Where `q₁`, `q_1` or a capitalised `Q1` stand beside `q1`, they are that name.
void unify_names(Retyped& text, std::string_view problem);

void drop_fences(Retyped& text);
/// Drops the first lines if they can only be a heading, as `Name: …` or `Exercise 2`.
void drop_headings(Retyped& text, std::string_view problem);
[[nodiscard]] bool is_heading(std::string_view line);

/// For a text that could not be read: drops the first lines if they look like prose, and all outside a code
/// fence of `original`. Returns whether there was any.
bool drop_prose(Retyped& text, std::string_view original);

/// The runs of letters, digits and underscores.
[[nodiscard]] std::vector<std::string_view> names_in(std::string_view text);

}  // namespace nerode
