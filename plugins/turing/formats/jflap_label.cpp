#include "plugins/turing/formats/jflap_label.h"

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/turing/formats/move_fields.h"
#include "plugins/turing/formats/phrases.h"

namespace nerode::turing {
namespace {

class LabelReader {
 public:
  LabelReader(const JflapFile& file, pugi::xml_node transition, ProgramBuilder& builder, Reading& reading)
      : file_(file), transition_(transition), builder_(builder), reading_(reading) {}

  JflapLabel read() {
    // A transition between building blocks only reads.
    const bool only_reads = transition_.attribute("block").as_bool();
    const Action plain{.write = only_reads ? kNoCell : kBlank,
                       .move = only_reads ? Direction::kStay : Direction::kRight};
    label_.actions.assign(builder_.program().tapes, plain);
    for (const pugi::xml_node field : transition_.children()) {
      const std::string_view name = field.name();
      position_ = file_.position(field);
      if (name == "read") read_match(text_of(field), action_of(field));
      if (only_reads) continue;
      if (name == "write") action_of(field).write = text_of(field) == "~" ? kNoCell : symbol(text_of(field));
      if (name == "move") action_of(field).move = direction(trim(field.child_value()));
    }
    return std::move(label_);
  }

 private:
  std::string text_of(pugi::xml_node field) {
    return intended_text(field.child_value(), position_, reading_);
  }

  Action& action_of(pugi::xml_node field) {
    const std::string_view number = trim(field.attribute("tape").as_string("1"));
    const std::uint64_t tape = parse_natural(number).value_or(0);
    if (tape == 0 || tape > label_.actions.size()) {
      fail(position_, say::kJflapNoSuchTape(abbreviated(number), label_.actions.size()));
    }
    return label_.actions[tape - 1];
  }

  Cell symbol(std::string_view text) {
    if (text.empty() || text == "□") return kBlank;
    if (character_count(text) > 1 && !reading_.given().contains(text)) {
      fail(position_, say::kJflapOneSymbol(abbreviated(text)));
    }
    return builder_.symbol(text, position_);
  }

  [[nodiscard]] Direction direction(std::string_view text) const {
    if (text.empty()) return Direction::kRight;
    const std::optional<Direction> named = direction_named(text);
    if (!named) fail(position_, say::kUnknownDirection(abbreviated(text)));
    return *named;
  }

  void read_match(std::string_view text, Action& action) {
    const bool assigns = text.size() > 1 && text.find('}') != std::string_view::npos && text != "!}";
    action.negated = text == "~" || text.starts_with('!');
    if (assigns) {
      read_assignment(text);
    } else if (text == "~") {
      action.read = kNoCell;
    } else if (action.negated) {
      const std::string_view excepted = first_character(text.substr(1));
      if (text.size() > excepted.size() + 1) {
        reading_.note(warning_at(position_, say::kJflapOneException(abbreviated(text), excepted)));
      }
      action.read = symbol(excepted);
    } else {
      action.read = symbol(text);
    }
  }

  void read_assignment(std::string_view text) {
    const std::size_t brace = text.rfind('}');
    const std::string_view name = trim(text.substr(brace + 1));
    const std::vector<std::string_view> listed = split(text.substr(0, brace), ',');
    if (label_.actions.size() > 1 || text.find('!') != std::string_view::npos || has(listed, "~") ||
        character_count(name) != 1 || name == "□") {
      fail(position_, say::kJflapBadVariable(abbreviated(text)));
    }
    reading_.note(note_at(position_, say::kJflapListEnforced(abbreviated(text))));
    label_.variable = symbol(name);
    label_.alternatives.clear();
    for (const std::string_view item : listed)
      label_.alternatives.push_back(symbol(item == " " ? item : trim(item)));
    sort_unique(label_.alternatives);
  }

  const JflapFile& file_;
  pugi::xml_node transition_;
  ProgramBuilder& builder_;
  Reading& reading_;
  Position position_;
  JflapLabel label_;
};

}  // namespace

JflapLabel read_jflap_label(const JflapFile& file, pugi::xml_node transition, ProgramBuilder& builder,
                            Reading& reading) {
  return LabelReader(file, transition, builder, reading).read();
}

}  // namespace nerode::turing
