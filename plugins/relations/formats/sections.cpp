#include "plugins/relations/formats/sections.h"

#include <algorithm>

#include "checkers/feedback/diagnostic.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/relations/formats/phrases.h"

namespace nerode::relations {
namespace {

using Type = Token::Type;

/// In tokens.
constexpr std::size_t kLongestHeading = 60;
constexpr std::ptrdiff_t kMostTitleLines = 12;
/// Only a huge answer has more text that looks like a heading. Its parts must go by their labels.
constexpr std::size_t kMostGuesses = 5'000;

/// The place of the first `:` or `=` outside brackets, if it is near enough to end a heading.
std::optional<std::size_t> heading_end(Tokens line) {
  for (std::size_t at = 1; at < std::min(line.size(), kLongestHeading); ++at) {
    if (line[at].depth == 0 && line[at].is(Type::kDefines)) return at;
  }
  return std::nullopt;
}

class Splitter {
 public:
  explicit Splitter(const Outline& outline)
      : outline_(outline), parts_(outline.labels.size()), started_(parts_.size()) {
    for (const std::string& label : outline.labels) {
      labels_.push_back(tokenize(label));
      labels_.back().pop_back();
    }
  }

  std::vector<std::vector<Token>> split(Tokens answer) {
    std::vector<Tokens> lines = lines_of(answer);
    const auto first =
        std::find_if_not(lines.begin(), lines.begin() + std::min(std::ssize(lines), kMostTitleLines),
                         [&](Tokens line) { return is_title(line); });
    if (first != lines.end()) lines.erase(lines.begin(), first);
    for (const Tokens line : lines) read_line(line);
    if (!unplaced_.empty()) place_by_order();
    return std::move(parts_);
  }

 private:
  std::optional<std::size_t> part_of(Tokens heading) {
    if (heading.empty() || heading.size() > kLongestHeading) return std::nullopt;
    // An element may have the name of a relation or a map.
    const bool is_content = heading.size() == 1 && outline_.starts_content(heading);
    if (is_content && labels_.size() == 1) return std::nullopt;
    for (std::size_t part = 0; part < labels_.size(); ++part) {
      if (std::ranges::equal(heading, labels_[part], {}, &Token::text, &Token::text)) return part;
    }
    return is_content || ++guesses_ > kMostGuesses ? std::nullopt : outline_.part_meant(heading);
  }

  bool is_title(Tokens line) {
    constexpr std::string_view kTitles =
        "name|names|namen|student|matrikelnummer|matrikel|matr|gruppe|group|aufgabe|exercise|problem|task|"
        "question|blatt|sheet|übung|übungsblatt|hausaufgabe|homework|assignment|datum|date";
    const auto is_plain = [](const Token& token) {
      return !token.is(Type::kOpen) && !token.is(Type::kArrow);
    };
    if (name_length(line, kTitles) > 0) return line.size() < 8 || std::ranges::all_of(line, is_plain);
    if (line.size() > kLongestHeading) return false;
    if (line.size() < 2 || !is_capital(line[0].text) || !is_capital(line[1].text) || says_none(line))
      return false;
    for (Tokens rest = line; !rest.empty(); rest = rest.subspan(1)) {
      if (rest[0].is(Type::kDefines) || outline_.starts_content(rest)) return false;
    }
    return character_count(line[0].text) > 1 && !part_of(line);
  }

  /// Removes `b)`, `(b)` or `2.` from the start, and returns the number of that part, from 0.
  static std::optional<std::size_t> take_enumerator(Tokens& line) {
    const std::size_t at = line[0].is("(") ? 1 : 0;
    const bool is_closed = line.size() >= at + 2 && (line[at + 1].is(")") || (at == 0 && line[1].is(".")));
    if (!is_closed) return std::nullopt;
    const std::string mark = lowercase(line[at].text);
    std::optional<std::size_t> number = parse_natural(mark);
    if (mark.size() == 1 && is_letter(mark)) number = mark[0] - 'a' + 1;
    if (!number || *number == 0) return std::nullopt;
    line = line.subspan(at + 2);
    if (!line.empty() && line[0].is(":")) line = line.subspan(1);
    return *number - 1;
  }

  void start(std::size_t part, Position position) {
    if (started_[part] && current_ != part) fail(position, say::kRelPartTwice(outline_.labels[part]));
    started_[part] = true;
    current_ = part;
  }

  /// Removes a heading from the start, and makes its part the current one.
  bool take_heading(Tokens& line) {
    if (line.empty()) return false;
    const std::size_t end = heading_end(line).value_or(line.size());

    const std::optional<std::size_t> part = part_of(line.first(end));
    if (!part) return false;
    start(*part, line[0].position);
    line = line.subspan(std::min(end + 1, line.size()));
    return true;
  }

  /// A heading that names no part is a mistake where it is needed, and decoration where it is not.
  void drop_unknown_heading(Tokens& line, bool is_needed) const {
    const std::optional<std::size_t> end = heading_end(line);
    if (!end || !line[0].is(Type::kWord)) return;
    for (Tokens rest = line.first(*end); !rest.empty(); rest = rest.subspan(1)) {
      if (outline_.starts_content(rest)) return;
    }
    // A short name, such as that of a class or a map, belongs to the content.
    if (*end == 1 && character_count(line[0].text) <= 2 && (current_ || !is_needed)) return;
    const std::string heading = spell(line.first(*end));
    if (is_needed)
      fail(line[0].position, say::kRelNoSuchPart(heading).followed_by(suggestion(heading, outline_.labels)));
    if (parts_[current_.value_or(0)].empty()) line = line.subspan(*end + 1);
  }

  void reject_other_question(Tokens line) const {
    const std::optional<std::size_t> end = heading_end(line);
    if (!end || !outline_.is_question || !outline_.is_question(line.first(*end))) return;
    const std::string heading = spell(line.first(*end));
    fail(line[0].position, say::kRelNoSuchPart(heading).followed_by(suggestion(heading, outline_.labels)));
  }

  /// Where the next part starts within a line, as after the `;` of `min: a; max: b`.
  std::size_t next_heading(Tokens line) {
    for (std::size_t at = 1; parts_.size() > 1 && at + 1 < line.size(); ++at) {
      if (line[at].depth > 0 || !line[at].is(Type::kComma)) continue;
      const Tokens rest = line.subspan(at + 1);
      const std::optional<std::size_t> end = heading_end(rest);
      if (end && part_of(rest.first(*end)).value_or(*current_) != *current_) return at;
    }
    return line.size();
  }

  void read_line(Tokens line) {
    const Position position = line[0].position;
    const std::optional<std::size_t> number = take_enumerator(line);
    if (!take_heading(line)) {
      reject_other_question(line);
      if (parts_.size() == 1) {
        start(0, position);
      } else if (number && *number < parts_.size()) {
        start(*number, position);
      }
      drop_unknown_heading(line, parts_.size() > 1 && !number);
    }
    if (!current_) {
      unplaced_.push_back(line);
      return;
    }
    while (!line.empty()) {
      const std::size_t end = next_heading(line);
      append(parts_[*current_], line.first(end));
      parts_[*current_].push_back({Type::kLineEnd, "", line[end - 1].position});
      line = line.subspan(std::min(end + 1, line.size()));
      take_heading(line);
    }
  }

  void place_by_order() {
    std::erase_if(unplaced_, [](Tokens line) { return line.empty(); });
    if (unplaced_.empty()) return;
    if (current_ || unplaced_.size() != parts_.size())
      fail(unplaced_[0][0].position, say::kRelNoHeading(outline_.labels[0], list_of(outline_.labels)));
    for (std::size_t part = 0; part < parts_.size(); ++part) append(parts_[part], unplaced_[part]);
  }

  const Outline& outline_;
  /// Without their line ends.
  std::vector<std::vector<Token>> labels_;
  std::vector<std::vector<Token>> parts_;
  std::vector<bool> started_;
  std::optional<std::size_t> current_;
  std::size_t guesses_ = 0;
  /// Lines above the first heading.
  std::vector<Tokens> unplaced_;
};

}  // namespace

std::vector<std::vector<Token>> split_into_parts(Tokens answer, const Outline& outline) {
  return Splitter(outline).split(answer);
}

}  // namespace nerode::relations
