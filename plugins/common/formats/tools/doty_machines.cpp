// The automata and Turing machines of Doty's simulator, in its classic syntax and in YAML.
#include <array>

#include "checkers/formats/phrases.h"
#include "checkers/formats/yaml_json.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/common/formats/tools/readers.h"

namespace nerode::tools {
namespace {

using Shape = YamlNode::Shape;

constexpr auto kKeys =
    std::to_array<std::string_view>({"states", "input_alphabet", "tape_alphabet_extra", "start_state",
                                     "accept_states", "accept_state", "reject_state", "num_tapes", "delta"});
/// Stands in for `?` while YAML is parsed, since libyaml takes that for a key's mark between brackets.
constexpr std::string_view kWildcard = "\uE000";

Likeness likeness(const Glance& glance, char sign) {
  if (!glance.has_key("input_alphabet", sign) && !glance.has_key("delta", sign)) return Likeness::kNone;
  const auto keys =
      std::ranges::count_if(kKeys, [&](std::string_view key) { return glance.has_key(key, sign); });
  if (keys < 3) return Likeness::kNone;
  const bool has_all = keys >= 5 && glance.has_key("input_alphabet", sign) && glance.has_key("delta", sign);
  return has_all ? Likeness::kSure : Likeness::kDoubtful;
}

/// Both syntaxes come here as a tree with the same keys.
class MachineReader {
 public:
  explicit MachineReader(const YamlNode& file) : file_(file) {}

  Sketch read() {
    reject_repeated_keys(file_);
    for (const auto& [key, value] : file_.entries) {
      if (has(kKeys, key.text)) continue;
      const std::string shown = abbreviated(key.text);
      fail(key.position,
           say::kToolUnknownField(shown).followed_by(suggestion(shown, {kKeys.begin(), kKeys.end()})));
    }
    for (const YamlNode* name : members(file_.at("states")))
      sketch_.state(name->as_text("q0"), name->position);
    sketch_.alphabet.emplace();
    for (const YamlNode* symbol : members(file_.at("input_alphabet"))) {
      if (sketch_.alphabet->size() >= limits::kSymbols)
        fail(symbol->position, say::kTooMany(limits::kSymbols, say::kSymbols()));
      sketch_.alphabet->push_back(replaced(symbol->as_text("[0, 1]"), kWildcard, "?"));
    }
    mark("start_state", &Sketch::State::start);
    if (is_turing_machine(file_)) {
      sketch_.type = Sketch::Type::kTuring;
      sketch_.blank = "_";
      sketch_.habits = {
          {"tape", "one-way", true}, {"tm_output", "right-of-head"}, {"tm_output_tape", "last"}};
      mark("accept_state", &Sketch::State::accepting);
      if (file_.find("reject_state") != nullptr) mark("reject_state", &Sketch::State::rejecting);
      if (const YamlNode* tapes = file_.find("num_tapes")) {
        tapes_ = parse_natural(tapes->text).value_or(0);
        if (tapes_ == 0) tapes->reject("2");
      }
    } else {
      mark(file_.find("accept_state") == nullptr ? "accept_states" : "accept_state",
           &Sketch::State::accepting);
    }
    for (const auto& [from, row] : file_.at("delta").as_map("q0: {a: q1}")) {
      for (const auto& [read, outcome] : row.as_map("a: q1")) take_move(from, read, outcome);
    }
    return std::move(sketch_);
  }

  static bool is_turing_machine(const YamlNode& file) {
    return std::ranges::any_of(std::array{"reject_state", "tape_alphabet_extra", "num_tapes"},
                               [&](std::string_view key) { return file.find(key) != nullptr; });
  }

 private:
  static std::vector<const YamlNode*> members(const YamlNode& value) {
    if (value.shape == Shape::kText) return {&value};
    std::vector<const YamlNode*> all;
    // `{p, q}` is a map without values to YAML.
    for (const auto& [key, nothing] : value.entries) {
      if (nothing.shape != Shape::kNull) value.reject("[p, q]");
      all.push_back(&key);
    }
    for (const YamlNode& item : value.items) all.push_back(&item);
    return all;
  }

  [[nodiscard]] std::uint32_t state(const YamlNode& name) const {
    return sketch_.known_state(name.as_text("q0"), name.position);
  }

  void mark(std::string_view key, bool Sketch::State::*role) {
    for (const YamlNode* name : members(file_.at(key))) sketch_.states[state(*name)].*role = true;
  }

  void take_move(const YamlNode& from, const YamlNode& read, const YamlNode& outcome) {
    Sketch::Move move{.from = state(from), .position = read.position};
    if (sketch_.type == Sketch::Type::kTuring) return take_tape_move(std::move(move), read, outcome);
    for (const std::string& symbol :
         read.shape == Shape::kList ? read.as_texts("a") : std::vector{read.as_text("a")}) {
      move.read = {replaced(symbol, kWildcard, "?")};
      if (character_count(symbol) > 1 && !names_empty_word(symbol) && !has(*sketch_.alphabet, symbol)) {
        fail(read.position, say::kToolOneCharacter(abbreviated(move.read.front())));
      }
      for (const YamlNode* target : members(outcome)) {
        move.to = state(*target);
        sketch_.add(move);
      }
    }
  }

  static std::vector<std::string> cells(const YamlNode& symbols) {
    std::vector<std::string> all;
    for (const std::string_view symbol : characters(symbols.as_text("a_"))) {
      all.emplace_back(symbol == "?" || symbol == kWildcard ? kAnyCell : symbol == "_" ? kBlankCell : symbol);
    }
    return all;
  }

  void take_tape_move(Sketch::Move move, const YamlNode& read, const YamlNode& outcome) {
    constexpr std::string_view kExample = "[q1, b, R]";
    const std::vector<YamlNode>& parts = outcome.as_list(kExample);
    if (parts.size() != 3) outcome.reject(kExample);
    move.to = state(parts[0]);
    move.read = cells(read);
    move.write = cells(parts[1]);
    move.directions = parts[2].text;
    if (tapes_ == 0) tapes_ = std::max<std::size_t>(move.read.size(), 1);
    if (move.directions.find_first_not_of("LRS") != kNowhere) {
      fail(parts[2].position, say::kToolStrayText(abbreviated(move.directions), "L`, `R`, `S"));
    }
    if (move.read.size() != tapes_ || move.write.size() != tapes_ || move.directions.size() != tapes_) {
      fail(read.position, say::kToolTapesDiffer(tapes_));
    }
    std::ranges::replace(move.directions, 'S', 'N');
    // An exact rule goes first, and then the first with wildcards that matches.
    if (has(move.read, kAnyCell)) move.rank = count_of(sketch_.moves) + 1;
    sketch_.add(std::move(move));
  }

  const YamlNode& file_;
  Sketch sketch_{.tool = say::kToolDotysSimulator(), .start_example = "start_state: q0"};
  std::size_t tapes_ = 0;
};

/// Turns the classic syntax into the tree that its YAML twin would give.
class ClassicParser {
 public:
  explicit ClassicParser(const Input& input) : input_(input) {}

  YamlNode parse() {
    std::vector<std::pair<std::string_view, std::string_view>> sections;
    for (const std::string_view line : fields_of(input_.text(), '\n')) {
      const auto* key =
          std::ranges::find_if(kKeys, [&](auto name) { return after_key(line, name, '=').has_value(); });
      if (key != kKeys.end()) {
        sections.emplace_back(*key, *after_key(line, *key, '='));
        file_.entries.push_back({{Shape::kText, input_.at(line), std::string(*key)}});
      } else if (!line.empty() && sections.empty()) {
        input_.reject(line, "states = {p, q}");
      } else if (!line.empty()) {
        std::string_view& value = sections.back().second;
        value = {value.begin(), line.end()};
      }
    }
    for (std::size_t i = 0; i < sections.size(); ++i) {
      const auto [key, value] = sections[i];
      file_.entries[i].value = key == "delta" ? rules(value) : names(trim(value));
    }
    return std::move(file_);
  }

 private:
  YamlNode text(std::string_view piece) {
    counter_.spend(1, input_.at(piece));
    return {Shape::kText, input_.at(piece), std::string(piece)};
  }

  YamlNode name(std::string_view piece) {
    if (const auto words = split_at_spaces(piece); words.size() > 1) input_.reject(words[1], "{p, q}");
    return text(piece);
  }

  /// One name, or a set of them.
  YamlNode names(std::string_view value) {
    if (!value.starts_with('{')) return name(value);
    const std::size_t close = value.rfind('}');
    if (close == kNowhere) fail(input_.at(value), say::kToolNotClosed("{"));
    if (close + 1 < value.size() && value.substr(close + 1) != ";")
      input_.reject(value.substr(close + 1), "start_state = q0");
    YamlNode set{Shape::kList, input_.at(value)};
    for (const std::string_view member : fields_of(value.substr(1, close - 1), ',')) {
      if (!member.empty()) set.items.push_back(name(member));
    }
    return set;
  }

  YamlNode fields(std::string_view list) {
    YamlNode items{Shape::kList, input_.at(list)};
    for (const std::string_view field : fields_of(list, ',')) items.items.push_back(text(field));
    return items;
  }

  YamlNode rules(std::string_view section) {
    const bool has_tapes = MachineReader::is_turing_machine(file_);
    const std::string_view example = has_tapes ? "q0,a -> q1,b,R;" : "q0,a -> q1;";
    YamlNode table{Shape::kMap, input_.at(section)};
    for (const std::string_view rule : fields_of(section, ';')) {
      if (rule.empty()) continue;
      const std::size_t comma = rule.find(',');
      const std::size_t plain_arrow =
          comma == kNowhere ? kNowhere : rule.find("->", comma + (has_tapes ? 2 : 1));
      const std::size_t arrow = comma == kNowhere ? kNowhere : std::min(plain_arrow, rule.find("→", comma));
      if (arrow == kNowhere) input_.reject(rule, example);
      const std::string_view right = trim(rule.substr(arrow + (arrow == plain_arrow ? 2 : 3)));
      if (right.find(" -> ") != kNowhere || right.empty()) input_.reject(rule, example);
      YamlNode outcome = has_tapes ? fields(right) : names(right);
      if (has_tapes && outcome.items.size() != 3) input_.reject(rule, example);
      YamlNode row{Shape::kMap, input_.at(rule)};
      row.entries.push_back({text(trim(rule.substr(comma + 1, arrow - comma - 1))), std::move(outcome)});
      row.entries.back().key.position = row.position;
      table.entries.push_back({text(trim(rule.substr(0, comma))), std::move(row)});
    }
    return table;
  }

  const Input& input_;
  YamlNode file_{Shape::kMap, {1, 1}};
  /// Only for its limit.
  TreeBuilder counter_;
};

}  // namespace

Likeness like_doty_classic(const Glance& glance) {
  return likeness(glance, '=');
}

Sketch read_doty_classic(const Input& input, Reading& /*reading*/) {
  const Input plain(without_comments(input.text(), {"//"}), input.expected_type());
  const YamlNode file = ClassicParser(plain).parse();
  return MachineReader(file).read();
}

Likeness like_doty_yaml(const Glance& glance) {
  return likeness(glance, ':');
}

Sketch read_doty_yaml(const Input& input, Reading& /*reading*/) {
  const YamlNode file = parse_yaml(replaced(input.text(), "?", kWildcard));
  if (const YamlNode* table = file.find("delta")) {
    reject_repeated_keys(*table);
    for (const auto& [state, row] : table->entries) reject_repeated_keys(row);
  }
  return MachineReader(file).read();
}

}  // namespace nerode::tools
