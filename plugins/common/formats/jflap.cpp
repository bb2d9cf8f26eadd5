#include "plugins/common/formats/jflap.h"

#include <charconv>

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"

namespace nerode {
namespace {

/// JFLAP reads an id that is no integer as -1.
int id_from(std::string_view text) {
  text = trim(text);
  int id = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), id);
  return error == std::errc() && stop == text.data() + text.size() ? id : -1;
}

bool is_named(pugi::xml_node node, std::string_view name) {
  return node.name() == name;
}

}  // namespace

bool looks_like_xml(std::string_view text) {
  text = trim(text);
  if (text.starts_with("<?xml") || text.starts_with("<!")) return true;
  // A grammar may begin with a variable called <structure>.
  return text.starts_with("<structure") && text.find("<type>") != std::string_view::npos;
}

JflapFile::JflapFile(std::string_view text) : lines_(text) {
  // A space on its own is a symbol, so it must survive parsing.
  const pugi::xml_parse_result result = document_.load_buffer(
      text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
  if (!result) fail(lines_.position(result.offset), say::kBrokenXml(result.description()));
  type_ = decode_name(trim(jflap_field(structure(), "type")));
  if (!is_named(structure(), "structure") || type_.empty()) fail(position(structure()), say::kNotJflap());
  // JFLAP 7.1 takes any file with tapes or blocks for a Turing machine.
  if (structure().child("tapes") || automaton().child("block")) type_ = "turing";
}

pugi::xml_node JflapFile::automaton() const {
  const pugi::xml_node wrapper = structure().child("automaton");
  return wrapper ? wrapper : structure();
}

Position JflapFile::position(pugi::xml_node node) const {
  const std::ptrdiff_t name_offset = node.offset_debug();
  return name_offset > 0 ? lines_.position(name_offset - 1) : Position{};
}

std::string_view jflap_field(pugi::xml_node parent, const char* name) {
  std::string_view value;
  for (const pugi::xml_node field : parent.children(name)) value = field.child_value();
  return value;
}

JflapStates::JflapStates(const JflapFile& file, pugi::xml_node automaton, Reading& reading)
    : file_(file), position_(file.position(automaton)) {
  for (const pugi::xml_node node : automaton.children()) {
    if (!is_named(node, "state") && !is_named(node, "block")) continue;
    const Position position = file.position(node);
    if (states_.size() >= limits::kStates) fail(position, say::kTooMany(limits::kStates, say::kStates()));
    const int id = id_from(node.attribute("id").value());
    if (!by_id_.emplace(id, count_of(states_)).second) fail(position, say::kJflapRepeatedId(id));
    std::string name = abbreviated(decode_name(trim(node.attribute("name").value())));
    if (name.empty()) name = 'q' + std::to_string(id);
    states_.push_back({name, !node.child("final").empty(), position, node});
  }
  make_names_unique();

  std::size_t initial_count = 0;
  for (const auto& [id, index] : by_id_) {
    if (!states_[index].node.child("initial")) continue;
    start_ = index;
    ++initial_count;
  }
  if (initial_count > 1) {
    reading.note(warning_at(states_[*start_].position, say::kJflapSeveralInitial(states_[*start_].name)));
  }
}

void JflapStates::make_names_unique() {
  std::map<std::string, std::size_t> uses;
  for (const State& state : states_) ++uses[state.name];
  for (const auto& [id, index] : by_id_) {
    std::string& name = states_[index].name;
    if (uses[name] > 1) name += " (id " + std::to_string(id) + ')';
  }
}

std::uint32_t JflapStates::start() const {
  if (!start_) fail(position_, say::kJflapNoInitial());
  return *start_;
}

std::uint32_t JflapStates::end_of(pugi::xml_node transition, const char* field) const {
  const std::string_view id = trim(jflap_field(transition, field));
  if (id.empty()) fail(file_.position(transition), say::kJflapMissingField(field));
  const auto found = by_id_.find(id_from(id));
  if (found == by_id_.end()) {
    fail(file_.position(transition.child(field)), say::kJflapUnknownState(abbreviated(decode_name(id))));
  }
  return found->second;
}

std::string intended_text(std::string_view label, Position position, Reading& reading) {
  // Character references such as &#776; bring in text that decoding the file has not seen.
  const std::string typed = decode_name(label);
  std::string text;
  for (const std::string_view character : characters(typed)) {
    const bool stray = is_space(character) || names_empty_word(character);
    if (!stray || reading.given().contains(character)) {
      text += character;
    } else if (is_space(character)) {
      reading.note(note_at(position, say::kJflapSpacesIgnored()));
    } else {
      reading.note(note_at(position, say::kJflapTypedEmptyWord(character)));
    }
  }
  return text;
}

}  // namespace nerode
