#include "plugins/regular/formats/regex_ranges.h"

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/shorthands.h"
#include "plugins/regular/formats/regex_parser.h"

namespace nerode::regular {
namespace {

class RangeWriter {
 public:
  explicit RangeWriter(Reading& reading) : reading_(reading) {}

  std::vector<Atom> write(Atoms rest) {
    while (!rest.empty()) {
      std::size_t used = take_class(rest);
      if (used == 0) used = take_ellipsis(rest);
      if (used == 0) written_.push_back(rest.front());
      check_symbol_count(added_, rest.front().position);
      rest = rest.subspan(std::max<std::size_t>(used, 1));
    }
    return std::move(written_);
  }

 private:
  [[nodiscard]] bool is_free(const Atom& atom) const {
    return !reading_.given().table().has_prefix(atom.text);
  }

  static bool is_separator(const Atom& atom) { return atom.is_character() && is_among(atom.text, "| ∪ + ,"); }

  /// Each is followed by the separator.
  void add(std::string_view symbols, std::size_t stride, const Atom& separator) {
    for (std::size_t at = 0; at < symbols.size(); at += stride) {
      written_.push_back({symbols.substr(at, 1), separator.position});
      written_.push_back(separator);
      ++added_;
    }
  }

  void note(std::string_view symbols, Position position) {
    reading_.note(
        note_at(position, say::kReadAsRange(symbols.substr(0, 1), symbols.substr(symbols.size() - 1))));
  }

  /// Each of these returns how many atoms it used. Only a range tells a class from a group, so `[ab]` stays.
  std::size_t take_class(Atoms atoms) {
    if (!atoms.front().is("[") || !is_free(atoms.front())) return 0;
    std::vector<std::string_view> members;
    std::size_t at = 1;
    while (at < atoms.size() && atoms[at].is_character() && atoms[at].text.size() == 1 &&
           (is_letter_or_digit(atoms[at].text) || atoms[at].is("_"))) {
      const bool is_range = at + 2 < atoms.size() && atoms[at + 1].is("-");
      members.push_back(is_range ? characters_between(atoms[at].text, atoms[at + 2].text) : atoms[at].text);
      at += is_range ? 3 : 1;
    }
    const auto range =
        std::ranges::find_if(members, [](std::string_view member) { return member.size() > 1; });
    if (at == atoms.size() || !atoms[at].is("]") || range == members.end() || has(members, "")) return 0;
    const Position position = atoms.front().position;
    note(*range, position);
    written_.push_back({"(", position});
    for (const std::string_view member : members) {
      add(member, 1, {"|", position});
      check_symbol_count(added_, position);
    }
    written_.back() = {")", atoms[at].position};
    return at + 1;
  }

  /// The symbol that is a whole alternative, this many alternatives before the dots, or nothing.
  [[nodiscard]] std::string_view alternative_before(std::size_t steps) const {
    if (written_.size() < 2 * steps) return {};
    const std::size_t at = written_.size() - 2 * steps;
    const bool starts = at == 0 || is_separator(written_[at - 1]) || is_among(written_[at - 1].text, "( [ {");
    return starts && is_separator(written_[at + 1]) ? written_[at].text : std::string_view();
  }

  /// Two alternatives before the dots set the stride, as in `0|2|…|8`.
  std::size_t take_ellipsis(Atoms atoms) {
    const std::size_t dots = ellipsis_length(atoms);
    if (dots == 0 || !is_free(atoms.front()) || dots + 1 >= atoms.size() || !is_separator(atoms[dots]))
      return 0;
    const Atoms after = atoms.subspan(dots + 2);
    const std::string_view symbols = characters_between(alternative_before(1), atoms[dots + 1].text);
    const bool ends = after.empty() || is_separator(after.front()) || is_among(after.front().text, ") ] }");
    const std::string_view earlier = characters_between(alternative_before(2), alternative_before(1));
    const std::size_t stride = earlier.empty() ? 1 : earlier.size() - 1;
    if (symbols.empty() || !ends || (symbols.size() - 1) % stride != 0) return 0;
    note(symbols, atoms.front().position);
    add(symbols.substr(stride, symbols.size() - 1 - stride), stride, atoms[dots]);
    return dots + 1;
  }

  Reading& reading_;
  std::vector<Atom> written_;
  std::size_t added_ = 0;
};

}  // namespace

void write_ranges_out(std::vector<Atom>& line, Reading& reading) {
  line = RangeWriter(reading).write(line);
}

}  // namespace nerode::regular
