#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/formats/reading.h"
#include "checkers/text/position.h"

/// What JFLAP's files have in common, whatever they hold.
namespace nerode {

/// Whether the text is XML, and so no text form.
[[nodiscard]] bool looks_like_xml(std::string_view text);

class JflapFile {
 public:
  /// Fails if the text is not well-formed or is not JFLAP's. The text must outlive the file.
  explicit JflapFile(std::string_view text);

  /// Such as "fa" or "grammar".
  [[nodiscard]] const std::string& type() const { return type_; }
  [[nodiscard]] pugi::xml_node structure() const { return document_.document_element(); }
  /// The element whose children are the states and transitions. JFLAP 4 has no <automaton>.
  [[nodiscard]] pugi::xml_node automaton() const;
  [[nodiscard]] Position position(pugi::xml_node node) const;

 private:
  pugi::xml_document document_;
  LineIndex lines_;
  std::string type_;
};

/// A field's text, untrimmed. A missing field is empty, and of a repeated one the last counts.
[[nodiscard]] std::string_view jflap_field(pugi::xml_node parent, const char* name);

/// The states of one machine, numbered in the order of the file.
class JflapStates {
 public:
  struct State {
    /// Unique: JFLAP lets names repeat, so a repeated one gets its id appended.
    std::string name;
    bool accepting = false;
    Position position;
    pugi::xml_node node;
  };

  JflapStates(const JflapFile& file, pugi::xml_node automaton, Reading& reading);

  [[nodiscard]] const std::vector<State>& all() const { return states_; }
  /// Fails if no state is initial.
  [[nodiscard]] std::uint32_t start() const;
  /// The state that a transition's "from" or "to" names. Fails if there is none.
  [[nodiscard]] std::uint32_t end_of(pugi::xml_node transition, const char* field) const;

 private:
  void make_names_unique();

  const JflapFile& file_;
  Position position_;
  std::vector<State> states_;
  std::map<int, std::uint32_t> by_id_;
  std::optional<std::uint32_t> start_;
};

/// A label or right side as its author meant it: without a typed λ or ε and without spaces, unless these are
/// symbols of the problem. JFLAP would take them literally, so each such reading adds a note.
[[nodiscard]] std::string intended_text(std::string_view label, Position position, Reading& reading);

}  // namespace nerode
