#include <map>

#include "checkers/formats/yaml_json.h"
#include "checkers/text/phrases.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/common/formats/tools/readers.h"

namespace nerode::tools {
namespace {

using Shape = YamlNode::Shape;

constexpr std::string_view kInstruction = "{write: x, R: next}";

/// The symbols of a key, which may be `a`, `[a, b]` or `a,b`.
std::vector<std::string> symbols_in(const YamlNode& key) {
  std::vector<std::string> symbols =
      key.shape == Shape::kNull ? std::vector{key.text} : key.as_texts("[a, b]");
  if (key.shape == Shape::kText && key.text.size() > 1) {
    symbols.clear();
    for (const std::string_view piece : split(key.text, ',')) {
      symbols.emplace_back(piece == " " ? piece : trim(piece));
    }
  }
  for (const std::string& symbol : symbols) {
    if (character_count(symbol) != 1) fail(key.position, say::kToolOneCharacter(abbreviated(symbol)));
  }
  return symbols;
}

class TableReader {
 public:
  TableReader(const YamlNode& program, Reading& reading) : program_(program), reading_(reading) {}

  Sketch read() {
    reject_repeated_keys(program_);
    sketch_.blank = character(program_.at("blank"));
    sketch_.sample_input = program_.text_at("input");
    if (const YamlNode* synonyms = program_.find("synonyms")) {
      reject_repeated_keys(*synonyms);
      for (const auto& [name, meaning] : synonyms->as_map("done: {R: accept}"))
        synonyms_[name.text] = &meaning;
    }
    const std::vector<YamlNode::Entry>& table = program_.at("table").as_map("state: {a: R}");
    for (const auto& [name, row] : table) sketch_.new_state(name.as_text("state"), name.position);
    const YamlNode& start = program_.at("start state");
    sketch_.states[sketch_.known_state(start.as_text("start state: q0"), start.position)].start = true;
    for (std::uint32_t state = 0; state < table.size(); ++state) read_row(state, table[state].value);
    return std::move(sketch_);
  }

 private:
  static const std::string& character(const YamlNode& value) {
    if (value.as_text("' '").empty()) value.reject("' '");
    if (character_count(value.text) != 1)
      fail(value.position, say::kToolOneCharacter(abbreviated(value.text)));
    return value.text;
  }

  [[nodiscard]] std::string cell(const std::string& symbol) const {
    return symbol == sketch_.blank ? std::string(kBlankCell) : symbol;
  }

  /// Of two instructions for a symbol the site takes the later, and JavaScript puts keys that are digits
  /// first.
  void read_row(std::uint32_t state, const YamlNode& row) {
    reject_repeated_keys(row);
    std::vector<const YamlNode::Entry*> entries;
    for (const YamlNode::Entry& entry : row.as_map("a: R")) entries.push_back(&entry);
    std::ranges::stable_partition(
        entries, [](const YamlNode::Entry* entry) { return parse_natural(entry->key.text).has_value(); });
    std::map<std::string, std::size_t> taken;
    for (const YamlNode::Entry* entry : entries) {
      Sketch::Move move = instruction(state, entry->value);
      move.position = entry->key.position;
      const bool keeps = move.write.empty();
      for (const std::string& symbol : symbols_in(entry->key)) {
        move.read = {cell(symbol)};
        if (keeps) move.write = move.read;
        const auto [earlier, is_new] = taken.emplace(symbol, sketch_.moves.size());
        if (is_new) {
          sketch_.add(move);
          continue;
        }
        Sketch::Move& overridden = sketch_.moves[earlier->second];
        // A list may name a symbol twice.
        if (overridden.position == move.position) continue;
        reading_.note(
            warning_at(overridden.position, say::kToolInstructionOverridden(symbol, move.position.line)));
        overridden = move;
      }
    }
  }

  [[nodiscard]] Sketch::Move instruction(std::uint32_t state, const YamlNode& written) const {
    Sketch::Move move{state, state};
    const auto is_direction = [](const YamlNode& word) { return word.text == "L" || word.text == "R"; };
    const auto synonym = synonyms_.find(written.text);
    const YamlNode& value =
        synonym == synonyms_.end() || is_direction(written) || written.shape != Shape::kText
            ? written
            : *synonym->second;
    if (is_direction(value)) {
      move.directions = value.text;
      return move;
    }
    if (value.shape != Shape::kMap) value.reject(kInstruction);
    reject_repeated_keys(value);
    for (const auto& [key, argument] : value.entries) {
      if (key.text == "write") {
        move.write = {cell(character(argument))};
      } else if (!is_direction(key)) {
        const std::string shown = abbreviated(key.text);
        fail(key.position, say::kToolUnknownField(shown).followed_by(say::kChoicesAre("L, R, write")));
      } else {
        move.directions += key.text;
        if (argument.shape != Shape::kNull)
          move.to = sketch_.known_state(argument.as_text(kInstruction), argument.position);
      }
    }
    if (move.directions.size() != 1) value.reject(kInstruction);
    return move;
  }

  const YamlNode& program_;
  Reading& reading_;
  Sketch sketch_{.tool = "turingmachine.io",
                 .type = Sketch::Type::kTuring,
                 .habits = {{"tape", "two-way"}},
                 .marks_accepting = false};
  std::map<std::string, const YamlNode*> synonyms_;
};

/// Where the text of a block that starts with `|` lies in the file. For any other scalar, where that starts.
Position origin_of(const YamlNode& scalar, std::string_view file) {
  const LineIndex lines(file);
  const std::size_t empty_lines = std::min(scalar.text.find_first_not_of('\n'), scalar.text.size());
  const std::string_view rest = std::string_view(scalar.text).substr(empty_lines);
  const std::string_view first = rest.substr(0, rest.find('\n'));
  const std::string_view in_file =
      lines.line(scalar.position.line + 1 + static_cast<std::uint32_t>(empty_lines));
  if (first.empty() || !in_file.ends_with(first)) return scalar.position;
  return {scalar.position.line + 1, static_cast<std::uint32_t>(in_file.size() - first.size() + 1)};
}

}  // namespace

Likeness like_turingmachine_io(const Glance& glance) {
  const bool has_table = glance.has_key("table", ':');
  if (glance.has_key("source code", ':') ||
      (has_table && glance.has_key("start state", ':') && glance.has_key("blank", ':'))) {
    return Likeness::kSure;
  }
  const bool has_half = has_table && (glance.has_key("start state", ':') || glance.has_key("blank", ':'));
  return has_half ? Likeness::kDoubtful : Likeness::kNone;
}

Sketch read_turingmachine_io(const Input& input, Reading& reading) {
  const YamlNode file = parse_yaml(input.text());
  const YamlNode* source = file.find("source code");
  if (source == nullptr) return TableReader(file, reading).read();
  const YamlNode* editor = file.find("editor contents");
  if (editor != nullptr && trim(editor->text) != trim(source->text)) {
    reading.note(warning_at(editor->position, say::kToolEditorDiffers()));
  }
  const YamlNode program = parse_yaml(source->as_text("source code: |"), origin_of(*source, input.text()));
  return TableReader(program, reading).read();
}

}  // namespace nerode::tools
