#include "plugins/common/formats/jflap_writer.h"

#include <array>
#include <pugixml.hpp>
#include <utility>

#include "checkers/feedback/diagnostic.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "checkers/words/alphabet.h"
#include "plugins/common/formats/phrases.h"

namespace nerode {
namespace {

struct Point {
  std::uint32_t x = 0;
  std::uint32_t y = 0;
};

/// The states at each distance from the start. Those that it does not reach follow in columns of their own.
std::vector<std::vector<std::uint32_t>> columns_of(const JflapDiagram& diagram) {
  std::vector<std::vector<std::uint32_t>> targets(diagram.states.size());
  for (const auto& transition : diagram.transitions) targets[transition.from].push_back(transition.to);
  std::vector<bool> placed(targets.size());
  std::vector<std::vector<std::uint32_t>> columns;
  const auto spread_from = [&](std::uint32_t root) {
    placed[root] = true;
    for (std::vector<std::uint32_t> next{root}; !next.empty();) {
      columns.push_back(std::exchange(next, {}));
      for (const std::uint32_t state : columns.back()) {
        for (const std::uint32_t target : targets[state]) {
          if (!placed[target]) next.push_back(target);
          placed[target] = true;
        }
      }
    }
  };
  spread_from(diagram.start);
  for (std::uint32_t state = 0; state < targets.size(); ++state) {
    if (!placed[state]) spread_from(state);
  }
  return columns;
}

/// JFLAP draws straight arrows. So rows and columns are bent, and an arrow that skips a state misses it.
std::vector<Point> layout_of(const JflapDiagram& diagram) {
  constexpr std::uint32_t kMargin = 90;
  constexpr std::uint32_t kColumnGap = 190;
  constexpr std::uint32_t kRowGap = 150;
  constexpr std::array<std::uint32_t, 4> kBend{90, 0, 0, 90};
  const std::vector<std::vector<std::uint32_t>> columns = columns_of(diagram);
  std::uint32_t tallest = 0;
  for (const auto& column : columns) tallest = std::max(tallest, count_of(column));
  std::vector<Point> points(diagram.states.size());
  for (std::uint32_t column = 0; column < columns.size(); ++column) {
    const std::uint32_t top = kMargin + (tallest - count_of(columns[column])) * kRowGap / 2;
    for (std::uint32_t row = 0; row < columns[column].size(); ++row) {
      points[columns[column][row]] = {kMargin + column * kColumnGap + kBend[(row + 1) % 4] * 2 / 3,
                                      top + row * kRowGap + kBend[column % 4]};
    }
  }
  return points;
}

class Document : pugi::xml_writer {
 public:
  explicit Document(const char* type) {
    pugi::xml_node declaration = document_.append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    add(document_.append_child("structure"), {"type", type});
  }

  [[nodiscard]] pugi::xml_node structure() const { return document_.document_element(); }

  static void add(pugi::xml_node parent, const JflapField& field) {
    pugi::xml_node node = parent.append_child(field.name);
    if (field.tape > 0) node.append_attribute("tape") = field.tape;
    if (!field.text.empty()) node.text() = field.text.c_str();
  }

  std::string text() {
    document_.save(*this, "\t", pugi::format_default, pugi::encoding_utf8);
    return std::move(text_);
  }

 private:
  void write(const void* data, std::size_t size) override {
    text_.append(static_cast<const char*>(data), size);
  }

  pugi::xml_document document_;
  std::string text_;
};

/// JFLAP counts in UTF-16 units.
bool is_one_unit(std::string_view name) {
  return character_count(name) == 1 && code_point(name) <= 0xFFFF;
}

/// Latin, Greek and Cyrillic ones, last first.
std::vector<std::string> spare_capitals() {
  constexpr std::array<std::pair<char32_t, char32_t>, 4> kRanges{
      {{U'A', U'Z'}, {U'À', U'Ž'}, {U'Γ', U'Ω'}, {U'Ѐ', U'Ԧ'}}};
  std::vector<std::string> capitals;
  for (const auto& [first, last] : kRanges) {
    for (char32_t code = first; code <= last; ++code) {
      if (is_capital(to_utf8(code)) && is_jflap_symbol(to_utf8(code), "Λ")) capitals.push_back(to_utf8(code));
    }
  }
  return {capitals.rbegin(), capitals.rend()};
}

}  // namespace

std::string write_jflap_diagram(const JflapDiagram& diagram) {
  Document document(diagram.type);
  if (diagram.tapes > 1) Document::add(document.structure(), {"tapes", std::to_string(diagram.tapes)});
  pugi::xml_node automaton = document.structure().append_child("automaton");
  const std::vector<Point> points = layout_of(diagram);
  for (std::uint32_t id = 0; id < diagram.states.size(); ++id) {
    pugi::xml_node state = automaton.append_child("state");
    state.append_attribute("id") = id;
    state.append_attribute("name") = diagram.states[id].name.c_str();
    Document::add(state, {"x", std::to_string(points[id].x) + ".0"});
    Document::add(state, {"y", std::to_string(points[id].y) + ".0"});
    if (id == diagram.start) state.append_child("initial");
    if (diagram.states[id].accepting) state.append_child("final");
  }
  for (const JflapDiagram::Transition& transition : diagram.transitions) {
    const pugi::xml_node node = automaton.append_child("transition");
    Document::add(node, {"from", std::to_string(transition.from)});
    Document::add(node, {"to", std::to_string(transition.to)});
    for (const JflapField& field : transition.fields) Document::add(node, field);
  }
  return document.text();
}

std::string write_jflap_productions(const std::vector<std::pair<std::string, std::string>>& productions) {
  Document document("grammar");
  for (const auto& [left, right] : productions) {
    const pugi::xml_node node = document.structure().append_child("production");
    Document::add(node, {"left", left});
    Document::add(node, {"right", right});
  }
  return document.text();
}

std::string write_jflap_expression(const std::string& expression) {
  Document document("re");
  Document::add(document.structure(), {"expression", expression});
  return document.text();
}

bool is_jflap_symbol(std::string_view name, std::string_view reserved) {
  // JFLAP shows the empty string as λ or ε, and without an alphabet these and spaces are read as slips.
  return is_one_unit(name) && !is_control(name) && !is_space(name) && !names_empty_word(name) &&
         !has(characters(reserved), name);
}

std::string jflap_symbol(const std::string& name, std::string_view reserved) {
  if (!is_one_unit(name)) fail({}, say::kJflapSymbolTooLong(abbreviated(name)));
  if (!is_jflap_symbol(name, reserved)) fail({}, say::kJflapSymbolReserved(name));
  return name;
}

std::vector<std::string> jflap_characters(const std::vector<std::string>& names, NameTable taken,
                                          bool (*fits)(std::string_view)) {
  std::vector<std::string> result(names.size());
  const auto try_name = [&](std::size_t i, std::string_view name) {
    if (result[i].empty() && fits(name) && !taken.contains(name)) result[i] = taken.name(taken.add(name));
  };
  for (std::size_t i = 0; i < names.size(); ++i) try_name(i, names[i]);
  for (std::size_t i = 0; i < names.size(); ++i) try_name(i, first_character(names[i]));
  std::vector<std::string> spare = spare_capitals();
  for (std::size_t i = 0; i < names.size(); ++i) {
    for (; result[i].empty(); spare.pop_back()) {
      if (spare.empty()) fail({}, say::kJflapOutOfNames(names.size()));
      try_name(i, spare.back());
    }
  }
  return result;
}

}  // namespace nerode
