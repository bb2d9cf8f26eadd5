#pragma once

#include <string>
#include <string_view>

#include "checkers/messages/message.h"
#include "host/render/layout.h"
#include "schemas/protocol.pb.h"

/// Feedback as fragments of HTML. They hold no script, no `style` attribute and no id, and name no other
/// resource, so a page may show any number of them under a strict content security policy.
///
/// A script can step through a run. The row of step N in a `table.trace` has `data-step="N"` and holds that
/// step's tapes. In an `svg.graph`, each `.node` that is reached after N steps, and each `.edge` and `.label`
/// that step N takes, has N among its space-separated `data-steps`. Within an element of class `stepping`,
/// the stylesheet stresses what has the class `current` in place of the whole run. A `.message` about a line
/// has `data-line`.
namespace nerode::host {

using Messages = google::protobuf::RepeatedPtrField<pb::Message>;

/// Styles every fragment, and the plain elements of a page around them, for light, dark and print. Its
/// colours are the variables --ink, --faint, --paper, --tint, --line, --accent, --good, --bad and --caution.
[[nodiscard]] std::string_view stylesheet();

/// For text and for attributes in double quotes. Control characters are replaced.
[[nodiscard]] std::string escape_html(std::string_view text);
/// Escaped, with what is in backticks as code.
[[nodiscard]] std::string sentence_html(std::string_view text);
/// Raw HTML shows as text, and an image as its description.
[[nodiscard]] std::string markdown_html(std::string_view markdown);

/// Wraps markup. `classes` may be empty.
[[nodiscard]] std::string element(std::string_view name, std::string_view classes, std::string_view html);

/// The word, with a sign that tells verdicts apart without colour.
[[nodiscard]] std::string verdict_html(const pb::ProblemResult& result, Locale locale);

class Fragments {
 public:
  Fragments(Locale locale, Layouts& layouts) : locale_(locale), layouts_(layouts) {}

  /// Verdict, points, messages, pictures and how far it was checked, without a heading. The result has been
  /// through apply_settings.
  [[nodiscard]] std::string result(const pb::ProblemResult& result) const;
  /// One below the other, each with its place, source line and blocks.
  [[nodiscard]] std::string messages(const Messages& messages) const;
  /// Captioned figures, side by side where there is room.
  [[nodiscard]] std::string pictures(const Messages& pictures) const;
  /// Without the answer template.
  [[nodiscard]] std::string statement(const pb::Statement& statement) const;
  [[nodiscard]] std::string block(const pb::Block& block) const;

 private:
  [[nodiscard]] std::string blocks(const pb::Message& message) const;
  [[nodiscard]] std::string findings(const pb::ProblemResult& result) const;

  Locale locale_;
  Layouts& layouts_;
};

}  // namespace nerode::host
