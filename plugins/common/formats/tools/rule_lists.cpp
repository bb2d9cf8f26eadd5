// Morphett's simulator and turingmachinesimulator.com, whose files list a Turing machine's rules line by
// line.
#include <array>
#include <map>

#include "checkers/formats/other_readings.h"
#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/common/formats/tools/readers.h"

namespace nerode::tools {
namespace {

using Fields = std::vector<std::string_view>;

/// The moves of the text forms have one.
bool has_arrow(std::string_view line) {
  return std::ranges::any_of(std::array{"->", "→", "⟶", "=>", "::=", ") =", ")="},
                             [&](std::string_view arrow) { return line.find(arrow) != kNowhere; });
}

using Condition = std::tuple<std::uint32_t, std::uint32_t, std::vector<std::string>>;

Condition condition_of(const Sketch::Move& move) {
  return {move.from, move.rank, move.read};
}

bool act_alike(const Sketch::Move& one, const Sketch::Move& other) {
  return one.to == other.to && one.write == other.write && one.directions == other.directions;
}

/// A rule that does something else than the first one for its state and symbols.
struct RuleClash {
  Position position;
  std::uint32_t first_line = 0;
};

std::vector<RuleClash> clashes_in(const Sketch& sketch) {
  std::map<Condition, const Sketch::Move*> seen;
  std::vector<RuleClash> clashes;
  for (const Sketch::Move& move : sketch.moves) {
    const Sketch::Move& first = *seen.emplace(condition_of(move), &move).first->second;
    if (!act_alike(first, move)) clashes.push_back({move.position, first.position.line});
  }
  return clashes;
}

/// Neither file says whether the machine is meant to be deterministic.
void warn_of_clashes(const Sketch& sketch, Reading& reading) {
  for (const RuleClash& clash : clashes_in(sketch))
    reading.note(warning_at(clash.position, say::kToolRulesClash(clash.first_line)));
}

void keep_last_rules(Sketch& sketch, Reading& reading) {
  std::map<Condition, std::size_t> places;
  std::vector<Sketch::Move> kept;
  for (const Sketch::Move& move : sketch.moves) {
    const auto [place, is_new] = places.emplace(condition_of(move), kept.size());
    if (is_new) kept.push_back(move);
    Sketch::Move& earlier = kept[place->second];
    if (act_alike(earlier, move)) continue;
    reading.note(warning_at(move.position, say::kToolRuleReplaces(earlier.position.line)));
    earlier = move;
  }
  sketch.moves = std::move(kept);
}

// Morphett's simulator.

constexpr std::string_view kMorphettRule = "0 a b r next";
constexpr auto kUsualStarts = std::to_array<std::string_view>({"start", "q0", "s0", "z0", "init", "qstart"});

/// The five fields of a rule, or none if the line is no rule.
Fields morphett_rule(std::string_view line) {
  Fields fields = split_at_spaces(line.substr(0, line.find(';')));
  if (fields.size() == 6 && fields.back() == "!") fields.pop_back();
  const bool is_rule = fields.size() == 5 && character_count(fields[1]) == 1 &&
                       character_count(fields[2]) == 1 && fields[3].size() == 1 &&
                       has(std::string_view("lrLR*"), fields[3].front());
  return is_rule ? fields : Fields{};
}

class MorphettReader {
 public:
  MorphettReader(const Input& input, Reading& reading) : input_(input), reading_(reading) {}

  Sketch read() {
    for (const std::string_view line : fields_of(input_.text(), '\n')) take_line(line);
    for (const Fields& rule : rules_) {
      for (const std::string_view name : {rule[0], rule[4]}) {
        if (name != "*") sketch_.state(name, input_.at(name));
      }
    }
    choose_start();
    for (const Fields& rule : rules_) take_rule(rule);
    settle_clashes();
    return std::move(sketch_);
  }

 private:
  /// The file does not say for which variant of the simulator it was written, so an answer is tried on both.
  void settle_clashes() {
    const std::vector<RuleClash> clashes = clashes_in(sketch_);
    if (clashes.empty()) return;
    const std::optional<RepeatedRules> stated = reading_.convention(kRepeatedRules);
    if (!stated && is_answer(reading_)) {
      const RuleClash& clash = clashes.front();
      throw OpenConvention(kRepeatedRules,
                           error_at(clash.position, say::kToolRuleRepeated(clash.first_line)));
    }
    if (stated == RepeatedRules::kLast) {
      keep_last_rules(sketch_, reading_);
    } else {
      warn_of_clashes(sketch_, reading_);
    }
  }

  void take_line(std::string_view line) {
    constexpr std::string_view kTape = "$INITIAL_TAPE:";
    if (const std::size_t at = line.find(kTape); at != kNowhere) {
      sketch_.sample_input = line.substr(at + kTape.size());
      std::erase_if(sketch_.sample_input,
                    [](char byte) { return byte == '*' || byte == ' ' || byte == '_'; });
    }
    if (Fields rule = morphett_rule(line); !rule.empty()) {
      rules_.push_back(std::move(rule));
    } else if (line.starts_with("#!")) {
      take_setting(line);
    } else if (!line.empty() && !line.starts_with(';') && !line.starts_with('#') && !line.starts_with("//")) {
      input_.reject(line, kMorphettRule);
    }
  }

  /// A related simulator has its settings in the file, as in `#! start Q0`.
  void take_setting(std::string_view line) {
    const Fields fields = split_at_spaces(line.substr(2));
    const std::string_view key = fields.size() < 2 ? "" : fields[0];
    if (key == "fill" && fields.size() == 2) {
      sketch_.blank = fields[1];
      return;
    }
    if (key != "start" && key != "end") input_.reject(line, "#! start Q0");
    for (const std::string_view name : std::span(fields).subspan(1)) {
      const std::uint32_t state = sketch_.state(name, input_.at(name));
      (key == "start" ? sketch_.states[state].start : sketch_.states[state].accepting) = true;
    }
    sketch_.marks_accepting = sketch_.marks_accepting || key == "end";
  }

  void choose_start() {
    if (std::ranges::any_of(sketch_.states, &Sketch::State::start)) return;
    if (!sketch_.named_by(kStartState, reading_).empty() || rules_.empty()) return;
    const auto leaves = [&](std::string_view name) {
      return std::ranges::any_of(rules_, [&](const Fields& rule) { return rule[0] == name; });
    };
    const std::string_view first = rules_.front()[0];
    const bool by_name = !leaves("0") && has(kUsualStarts, bare_name(first));
    if (!by_name && !leaves("0") && !leaves("*")) return;
    if (by_name) reading_.note(note_at(input_.at(first), say::kToolStartAssumed(first)));
    const std::uint32_t start = sketch_.state(by_name ? first : "0", input_.at(first));
    sketch_.states[start].start = true;
  }

  [[nodiscard]] std::string cell(std::string_view field) const {
    return std::string(field == "*" ? kAnyCell : field == sketch_.blank ? kBlankCell : field);
  }

  /// An exact rule goes before one for any symbol, and both before those for any state.
  void take_rule(const Fields& rule) {
    const bool any_state = rule[0] == "*";
    const std::uint32_t first = any_state ? 0 : *sketch_.ids.find(rule[0]);
    const std::uint32_t end = any_state ? count_of(sketch_.states) : first + 1;
    Sketch::Move move{.position = input_.at(rule[0]),
                      .read = {cell(rule[1])},
                      .write = {cell(rule[2] == "*" ? rule[1] : rule[2])},
                      .directions = rule[3] == "*"              ? "N"
                                    : lowercase(rule[3]) == "l" ? "L"
                                                                : "R",
                      .rank = (any_state ? 2U : 0U) + (rule[1] == "*" ? 1U : 0U)};
    for (move.from = first; move.from < end; ++move.from) {
      if (++expanded_ > kMostExpanded) fail(move.position, say::kTooMany(kMostExpanded, say::kTransitions()));
      if (lowercase(sketch_.ids.name(move.from)).starts_with("halt")) continue;
      move.to = rule[4] == "*" ? move.from : *sketch_.ids.find(rule[4]);
      sketch_.add(move);
    }
  }

  static constexpr std::size_t kMostExpanded = 250'000;

  const Input& input_;
  Reading& reading_;
  Sketch sketch_{.tool = say::kToolMorphettsSimulator(),
                 .type = Sketch::Type::kTuring,
                 .start_example = "0 * * * first",
                 .marks_accepting = false,
                 .blank = "_"};
  std::vector<Fields> rules_;
  std::size_t expanded_ = 0;
};

// turingmachinesimulator.com.

std::optional<char> direction_of(std::string_view field) {
  if (field == "<") return 'L';
  if (field == ">") return 'R';
  return field == "-" ? std::optional('N') : std::nullopt;
}

class TwoLineReader {
 public:
  explicit TwoLineReader(const Input& input) : input_(input) {}

  Sketch read() {
    std::optional<std::string_view> condition;
    for (const std::string_view line : fields_of(input_.text(), '\n')) {
      if (line.empty() || (!condition && take_header(line))) continue;
      if (condition) {
        take_rule(*condition, line);
        condition.reset();
      } else if (has(line, ',')) {
        condition = line;
      } else {
        input_.reject(line, "q0,a");
      }
    }
    if (condition) fail(input_.at(*condition), say::kToolHalfRule());
    return std::move(sketch_);
  }

 private:
  bool take_header(std::string_view line) {
    const std::optional<std::string_view> start = after_key(line, "init", ':');
    const std::optional<std::string_view> accepting = after_key(line, "accept", ':');
    if (!start && !accepting) {
      return after_key(line, "name", ':') || after_key(line, "input", ':') || line.starts_with("# ");
    }
    if (start && start_line_ > 0) fail(input_.at(line), say::kToolRepeated("init", start_line_));
    if (start) start_line_ = input_.at(line).line;
    for (const std::string_view name : fields_of(start ? *start : *accepting, ',')) {
      if (name.empty()) continue;
      const std::uint32_t state = sketch_.state(name, input_.at(name));
      (start ? sketch_.states[state].start : sketch_.states[state].accepting) = true;
    }
    sketch_.marks_accepting = sketch_.marks_accepting || accepting;
    return true;
  }

  [[nodiscard]] std::string cell(std::string_view field, std::string_view line) const {
    if (field.empty()) input_.reject(line, "q0,_");
    return std::string(field == "_" ? kBlankCell : field);
  }

  void take_rule(std::string_view condition, std::string_view action) {
    const Fields left = fields_of(condition, ',');
    const Fields right = fields_of(action, ',');
    const std::size_t tapes = sketch_.moves.empty() ? left.size() - 1 : sketch_.moves.front().read.size();
    if (left.size() != tapes + 1) fail(input_.at(condition), say::kToolTapesDiffer(tapes));
    if (right.size() == left.size() && !direction_of(right.back()))
      fail(input_.at(condition), say::kToolHalfRule());
    if (right.size() != 2 * tapes + 1) fail(input_.at(action), say::kToolTapesDiffer(tapes));
    if (left[0].empty() || right[0].empty()) input_.reject(left[0].empty() ? condition : action, "q0,a");
    Sketch::Move move{sketch_.state(left[0], input_.at(condition)),
                      sketch_.state(right[0], input_.at(action)), input_.at(condition)};
    for (std::size_t tape = 1; tape <= tapes; ++tape) {
      const std::optional<char> direction = direction_of(right[tapes + tape]);
      if (!direction) input_.reject(action, "q1,b,>");
      move.read.push_back(cell(left[tape], condition));
      move.write.push_back(cell(right[tape], action));
      move.directions += *direction;
    }
    sketch_.add(std::move(move));
  }

  const Input& input_;
  std::uint32_t start_line_ = 0;
  Sketch sketch_{.tool = "turingmachinesimulator.com",
                 .type = Sketch::Type::kTuring,
                 .habits = {{"tape", "two-way"}},
                 .start_example = "init: q0",
                 .marks_accepting = false,
                 .blank = "_"};
};

}  // namespace

Likeness like_morphett(const Glance& glance) {
  std::size_t rules = 0;
  std::size_t others = 0;
  bool halts = false;
  for (const std::string_view line : glance.lines) {
    if (line.starts_with(';') || line.starts_with('#') || line.starts_with("//")) continue;

    const Fields rule = has_arrow(line.substr(0, line.find(';'))) ? Fields{} : morphett_rule(line);
    ++(rule.empty() ? others : rules);
    if (others > rules + 4) return Likeness::kNone;
    halts = halts || (!rule.empty() && rule[4].starts_with("halt"));
  }
  if (rules == 0 || others > rules) return Likeness::kNone;
  return halts && !glance.has_key("start", ':') ? Likeness::kSure : Likeness::kDoubtful;
}

Sketch read_morphett(const Input& input, Reading& reading) {
  return MorphettReader(input, reading).read();
}

Likeness like_turingmachinesimulator(const Glance& glance) {
  std::size_t actions = 0;
  for (std::string_view line : glance.lines) {
    line = trim(line.substr(0, line.find("//")));
    const std::size_t comma = line.rfind(',');
    if (comma != kNowhere && direction_of(trim(line.substr(comma + 1))) && !has_arrow(line)) ++actions;
  }
  if (actions > 0 && glance.has_key("init", ':')) return Likeness::kSure;
  const bool has_headers =
      glance.has_key("init", ':') && glance.has_key("name", ':') && glance.lines.size() <= 4;
  return has_headers || (actions > 0 && 3 * actions >= glance.lines.size()) ? Likeness::kDoubtful
                                                                            : Likeness::kNone;
}

Sketch read_turingmachinesimulator(const Input& input, Reading& reading) {
  const Input plain(without_comments(input.text(), {"//"}), input.expected_type());
  Sketch sketch = TwoLineReader(plain).read();
  warn_of_clashes(sketch, reading);
  return sketch;
}

}  // namespace nerode::tools
