// The regular expressions and grammars of Doty's simulator, and FLACI's grammars.
#include "checkers/formats/phrases.h"
#include "checkers/formats/yaml_json.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/common/formats/tools/readers.h"

namespace nerode::tools {
namespace {

using Rule = Sketch::Rule;

bool is_name(std::string_view text) {
  const auto fits = [](std::string_view character) {
    return is_letter_or_digit(character) || character == "_";
  };
  return text.size() <= limits::kNameBytes && is_letter(text) && std::ranges::all_of(characters(text), fits);
}

/// The text without comments of either syntax, and without the lines that a glance leaves out.
std::string uncommented(const Glance& glance, std::initializer_list<std::string_view> marks) {
  return without_comments(join(glance.lines, "\n"), marks);
}

// Expressions.

/// Writes out the definitions before an expression, as in `B = (0|1)*; B 010 B`.
class Expander {
 public:
  explicit Expander(const Input& input) : input_(input) {}

  std::vector<Placed> expand() {
    std::vector<std::string_view> parts = fields_of(input_.text(), ';');
    if (parts.size() > 1 && parts.back().empty()) parts.pop_back();
    for (const std::string_view part : std::span(parts).first(parts.size() - 1)) define(part);
    write(parts.back(), 0);
    return std::move(written_);
  }

 private:
  static constexpr std::size_t kMostCharacters = 200'000;

  void define(std::string_view part) {
    const std::size_t sign = part.find('=');
    const std::string_view name = trim(part.substr(0, sign));
    if (sign == kNowhere || !is_name(name)) input_.reject(part, "B = (0|1)*;");
    if (const auto known = names_.find(name)) {
      fail(input_.at(name), say::kToolRepeated(name, input_.at(bodies_[*known]).line));
    }
    names_.add(name);
    bodies_.push_back(trim(part.substr(sign + 1)));
    in_use_.push_back(false);
  }

  /// The longest name at the start of the text.
  [[nodiscard]] std::optional<std::uint32_t> name_at(std::string_view text) const {
    std::optional<std::uint32_t> longest;
    for (std::size_t size = 1; size <= text.size() && names_.has_prefix(text.substr(0, size)); ++size) {
      if (const auto found = names_.find(text.substr(0, size))) longest = found;
    }
    return longest;
  }

  /// Spaces count too, since each use of a definition goes through them again.
  void put(std::string_view character, std::string_view place) {
    if (++count_ > kMostCharacters) {
      fail(input_.at(place), say::kTooMany(kMostCharacters, say::kToolCharactersWrittenOut()));
    }
    if (character == "=") input_.reject(place, "B = (0|1)*;");
    if (!is_space(character)) written_.push_back({std::string(character), input_.at(place)});
  }

  void write(std::string_view rest, std::size_t depth) {
    if (depth > limits::kNesting) fail(input_.at(rest), say::kTooDeep(limits::kNesting));
    while (!rest.empty()) {
      const std::optional<std::uint32_t> name = name_at(rest);
      if (!name) {
        put(first_character(rest), rest);
        rest.remove_prefix(first_character(rest).size());
        continue;
      }
      if (in_use_[*name]) fail(input_.at(rest), say::kToolCircularDefinition(names_.name(*name)));
      in_use_[*name] = true;
      put("(", rest);
      write(bodies_[*name], depth + 1);
      put(")", rest);
      in_use_[*name] = false;
      rest.remove_prefix(names_.name(*name).size());
    }
  }

  const Input& input_;
  NameTable names_;
  std::vector<std::string_view> bodies_;
  std::vector<bool> in_use_;
  std::vector<Placed> written_;
  std::size_t count_ = 0;
};

/// Whether some word has three different letters, which the words of a formal language rarely have.
bool has_prose(std::string_view text) {
  return std::ranges::any_of(split_at_spaces(text), [](std::string_view word) {
    std::vector<std::string_view> letters = characters(word);
    const bool is_word =
        std::ranges::all_of(letters, [](std::string_view letter) { return is_letter(letter); });
    sort_unique(letters);
    return is_word && letters.size() >= 3;
  });
}

// Grammars.

Rule rule_of_characters(Placed left, std::string_view right) {
  Rule rule{std::move(left)};
  for (const std::string_view character : characters(right)) {
    if (!is_space(character)) rule.right.push_back({std::string(character)});
  }
  return rule;
}

/// What follows the one character and the arrow that a rule starts with.
std::optional<std::string_view> right_side(std::string_view rule) {
  const std::string_view rest = trim(rule.substr(first_character(rule).size()));
  return rest.starts_with("->") ? std::optional(rest.substr(2)) : std::nullopt;
}

/// FLACI's tokens stand between spaces and bars, unless they are in single quotes.
std::vector<Rule::Part> flaci_tokens(std::string_view line) {
  std::vector<Rule::Part> tokens;
  for (line = trim(line); !line.empty(); line = trim(line)) {
    const std::size_t close = line.starts_with('\'') ? line.find('\'', 2) : kNowhere;
    std::size_t size = close == kNowhere ? std::min(line.find_first_of(" \t|", 1), line.size()) : close + 1;
    if (line.starts_with('|')) size = 1;
    if (line.starts_with("->")) size = 2;
    if (line.starts_with("...")) size = 3;
    const bool quoted = close != kNowhere || (size > 2 && line.front() == '"' && line[size - 1] == '"');
    tokens.push_back({std::string(quoted ? line.substr(1, size - 2) : line.substr(0, size)), quoted});
    line.remove_prefix(size);
  }
  return tokens;
}

bool is_sign(const Rule::Part& token, std::string_view sign) {
  return !token.quoted && token.text == sign;
}

/// `0 ... 9` and `a ... z` stand for an alternative each.
void add_flaci_rule(Rule rule, Sketch& sketch) {
  if (rule.right.size() != 3 || !is_sign(rule.right[1], "...")) {
    std::erase_if(rule.right, [](const Rule::Part& token) { return is_sign(token, "EPSILON"); });
    return sketch.add(std::move(rule));
  }
  const std::string& first = rule.right[0].text;
  const std::string& last = rule.right[2].text;
  const std::optional<std::uint64_t> low = parse_natural(first);
  const std::optional<std::uint64_t> high = parse_natural(last);
  if (low && high) {
    for (std::uint64_t number = *low; number <= *high; ++number)
      sketch.add(Rule{rule.left, {{std::to_string(number), true}}});
    return;
  }
  if (character_count(first) != 1 || character_count(last) != 1) {
    fail(rule.left.position, say::kToolStrayText(abbreviated(first + " ... " + last), "a ... z"));
  }
  for (char32_t code = code_point(first); code <= code_point(last); ++code)
    sketch.add(Rule{rule.left, {{to_utf8(code), true}}});
}

}  // namespace

Likeness like_doty_regex(const Glance& glance) {
  const Alphabet& given = glance.reading.given();
  const bool may_define =
      has(glance.text, '=') && has(glance.text, ';') && !given.contains("=") && !given.contains(";");
  // Against a stated alphabet, the text form drops a comment after the expression by itself.
  const bool may_remark = glance.reading.is_open() && !given.contains("#") && has(glance.text, '#');
  if (!may_define && !may_remark) return Likeness::kNone;
  const std::string text = uncommented(glance, {"//", "#"});
  const auto is_legal = [](char byte) {
    return is_letter_or_digit({&byte, 1}) || has(std::string_view("()*+|.@=;_- \t\n"), byte);
  };
  if (text.find("->") != kNowhere || text.find("::=") != kNowhere) return Likeness::kNone;
  const std::vector<std::string_view> parts = fields_of(text, ';');
  if (parts.size() > 1) {
    const std::size_t sign = parts.front().find('=');
    const std::string_view last = parts.back().empty() ? parts[parts.size() - 2] : parts.back();
    const bool defines = sign != kNowhere && is_name(trim(parts.front().substr(0, sign))) && !has(last, '=');
    // A machine's sets and tuple are defined so too.
    const bool has_lists = parts.front().find_first_of("{,") != kNowhere;
    return may_define && defines && !has_lists && !has(text, ':') ? Likeness::kSure : Likeness::kNone;
  }
  const auto has_remark = [](std::string_view line) {
    const std::size_t hash = line.find(" #");
    return hash != kNowhere && !line.starts_with('#') && has_prose(line.substr(hash + 2));
  };
  const bool is_plain = std::ranges::all_of(text, is_legal) && !has(text, '=') && !has(trim(text), '\n');
  return may_remark && is_plain && std::ranges::any_of(glance.lines, has_remark) ? Likeness::kSure
                                                                                 : Likeness::kNone;
}

Sketch read_doty_regex(const Input& input, Reading& reading) {
  const bool hash_is_symbol = reading.given().contains("#");
  const Input plain(without_comments(input.text(), {"//", hash_is_symbol ? "//" : "#"}),
                    input.expected_type());
  return {.tool = say::kToolDotysSimulator(),
          .type = Sketch::Type::kRegex,
          .habits = {{"plus", "repeat", true}},
          .expression = Expander(plain).expand()};
}

Likeness like_doty_grammar(const Glance& glance) {
  if (!has(glance.text, ';') || glance.reading.given().contains(";")) return Likeness::kNone;
  const std::string text = uncommented(glance, {"//"});
  // Quotes, ε, commands and long names belong to the text form.
  const auto is_foreign = [](char byte) {
    return (byte & 0x80) != 0 || has(std::string_view("'\"\\_"), byte);
  };
  if (std::ranges::any_of(text, is_foreign) || lowercase(text).find("eps") != kNowhere)
    return Likeness::kNone;
  const std::vector<std::string_view> rules = split(trim(text), ';');
  if (rules.size() < 2 || !rules.back().empty()) return Likeness::kNone;
  bool stands_apart = false;
  for (const std::string_view rule : std::span(rules).first(rules.size() - 1)) {
    const std::optional<std::string_view> right = right_side(trim(rule));
    if (!right || right->find("->") != kNowhere) return Likeness::kNone;
    // The text form takes such a semicolon for a symbol.
    stands_apart = stands_apart || is_space(last_character(rule)) || rule.ends_with('|');
  }
  return stands_apart ? Likeness::kSure : Likeness::kDoubtful;
}

Sketch read_doty_grammar(const Input& input, Reading& reading) {
  const Input plain(without_comments(input.text(), {"//"}), input.expected_type());
  Sketch sketch{.tool = say::kToolDotysSimulator(), .type = Sketch::Type::kGrammar};
  for (const std::string_view rule : fields_of(plain.text(), ';')) {
    if (rule.empty()) continue;
    const std::optional<std::string_view> right = right_side(rule);
    if (!right) plain.reject(rule, "S -> aSb | ;");
    for (const std::string_view alternative : fields_of(*right, '|')) {
      sketch.add(
          rule_of_characters({std::string(first_character(rule)), plain.at(alternative)}, alternative));
    }
  }
  if (reading.is_open()) reading.note(note_at({}, say::kToolSemicolonEnds()));
  return sketch;
}

Likeness like_doty_yaml_grammar(const Glance& glance) {
  bool has_list = false;
  bool has_key = false;
  bool has_bar = false;
  for (const std::string_view line : glance.lines) {
    if (line.starts_with('#') || line == "---") continue;
    const std::string_view rest = trim(line.substr(first_character(line).size()));
    const bool is_key = rest == ":" || rest.starts_with(": ");
    if (!has_key && !is_key) return Likeness::kNone;
    has_key = true;
    has_list = has_list || line.starts_with("- ") || (is_key && trim(rest.substr(1)).starts_with('['));
    has_bar = has_bar || has(line, '|') || line.find("->") != kNowhere || line.find("→") != kNowhere;
  }
  if (!has_key || (has_bar && !has_list)) return Likeness::kNone;
  return has_list && !has_bar && !glance.reading.given().contains(":") ? Likeness::kSure
                                                                       : Likeness::kDoubtful;
}

Sketch read_doty_yaml_grammar(const Input& input, Reading& /*reading*/) {
  constexpr std::string_view kExample = "S: [aSb, '']";
  Sketch sketch{.tool = say::kToolDotysSimulator(), .type = Sketch::Type::kGrammar};
  const YamlNode file = parse_yaml(input.text());
  for (const auto& [left, rights] : file.as_map(kExample)) {
    if (character_count(left.as_text(kExample)) != 1)
      fail(left.position, say::kToolOneCharacter(abbreviated(left.text)));
    if (rights.shape == YamlNode::Shape::kNull ||
        (rights.shape == YamlNode::Shape::kList && rights.items.empty()))
      rights.reject(kExample);
    for (const YamlNode& right :
         rights.shape == YamlNode::Shape::kList ? std::span(rights.items) : std::span(&rights, 1)) {
      sketch.add(rule_of_characters({left.text, right.position}, right.as_text(kExample)));
    }
  }
  return sketch;
}

Sketch read_flaci_rules(std::string_view text, Position position) {
  Sketch sketch{.tool = "FLACI", .type = Sketch::Type::kGrammar};
  std::optional<Rule> open;
  const auto finish = [&] {
    add_flaci_rule(*open, sketch);
    open->right.clear();
  };
  bool after_bar = false;
  for (const std::string_view line : split_lines(text)) {
    const std::vector<Rule::Part> tokens = flaci_tokens(line);
    if (tokens.empty()) continue;
    const bool starts_rule = tokens.size() > 1 && is_sign(tokens[1], "->");
    if (starts_rule) {
      if (open) finish();
      open = Rule{{tokens[0].text, position}};
    } else if (!open || !(after_bar || is_sign(tokens[0], "|"))) {
      fail(position, say::kToolStrayText(abbreviated(trim(line)), "S -> a S b | EPSILON"));
    }
    for (const Rule::Part& token : std::span(tokens).subspan(starts_rule ? 2 : 0)) {
      after_bar = is_sign(token, "|");
      if (after_bar) {
        finish();
      } else {
        open->right.push_back(token);
      }
    }
  }
  if (open) finish();
  return sketch;
}

}  // namespace nerode::tools
