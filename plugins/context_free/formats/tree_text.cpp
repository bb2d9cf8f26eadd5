#include "plugins/context_free/formats/tree_text.h"

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/context_free/formats/phrases.h"
#include "plugins/context_free/formats/step_text.h"

namespace nerode::context_free {
namespace {

constexpr std::array<std::string_view, 3> kOpening{"(", "[", "{"};
constexpr std::array<std::string_view, 3> kClosing{")", "]", "}"};

/// The index of the first bracket that is not part of a name such as X_{a}, or the number of atoms.
std::size_t first_bracket(Atoms atoms) {
  for (std::size_t at = 0; at < atoms.size(); ++at) {
    const bool opens = atoms[at].is_character() && has(kOpening, atoms[at].text);
    if (opens && (at == 0 || !atoms[at - 1].is("_"))) return at;
  }
  return atoms.size();
}

class TreeReader {
 public:
  TreeReader(const Grammar& grammar, const Alphabet& alphabet)
      : names_(grammar, alphabet), grammar_(grammar), alphabet_(alphabet) {}

  std::vector<WrittenNode> read(std::string_view text) {
    StepText scanned(text, names_in(grammar_, alphabet_));
    read_nodes(scanned.form());
    return std::move(nodes_);
  }

  WrittenTreePair read_pair(std::string_view text) {
    constexpr std::array<std::string_view, 2> kKeys{"word", "wort"};
    StepText scanned(text, names_in(grammar_, alphabet_), kKeys);
    TextForm& form = scanned.form();
    drop_labels(form);
    WrittenTreePair pair{.notes = drop_sentences(form)};
    pair.word = take_word(form);
    if (form.lines.empty()) fail({1, 1}, say::kEmptyFile());
    most_roots_ = 2;
    read_nodes(form);
    if (roots_ < 2) fail(form.lines.back().front().position, say::kOnlyOneTree());
    const auto second = std::ranges::find(nodes_.begin() + 1, nodes_.end(), 0U, &WrittenNode::depth);
    pair.first.assign(nodes_.begin(), second);
    pair.second.assign(second, nodes_.end());
    if (nodes_.size() == 2) fail(second->position, say::kSecondRoot());
    return pair;
  }

 private:
  /// Such as `Tree 1:`, `2.` and `w =`, and what only stands between the trees.
  void drop_labels(TextForm& form) const {
    const Alphabet names = names_in(grammar_, alphabet_);
    for (std::vector<Atom>& line : form.lines) {
      const std::string text = lowercase(spell(line));
      const bool is_rule = text.starts_with("---") && text.find_first_not_of('-') == std::string::npos;
      const bool is_between = is_rule || (is_among(text, "and und") && !alphabet_.read(spell(line)));
      const std::size_t label = is_between ? line.size() : line.size() - without_label(line, names).size();
      // In `0)`, a terminal may end a node.
      if (label == 0 || (!line[label - 1].is(":") && !is_between && names.contains(line.front().text)))
        continue;
      line.erase(line.begin(), line.begin() + static_cast<std::ptrdiff_t>(label));
    }
    std::erase_if(form.lines, [](Atoms line) { return line.empty(); });
  }

  /// From its header, or from a first line that has only terminals.
  std::optional<WrittenTreePair::StatedWord> take_word(TextForm& form) {
    for (const Header& header : form.headers) {
      if (header.key != "word" && header.key != "wort") continue;
      Form word = names_.form(header.value);
      if (!std::ranges::all_of(word, &Item::is_terminal))
        fail(header.position, say::kOutOfPlace(abbreviated(spell(header.value))));
      return WrittenTreePair::StatedWord{std::move(word), header.position};
    }
    if (form.lines.empty() || !alphabet_.read(spell(form.lines.front()))) return std::nullopt;
    WrittenTreePair::StatedWord word{names_.form(form.lines.front()), form.lines.front().front().position};
    form.lines.erase(form.lines.begin());
    return word;
  }

  /// Only outside all brackets and at the margin, where no node with a slip in it could stand.
  std::vector<Diagnostic> drop_sentences(TextForm& form) const {
    constexpr std::size_t kShortestSentence = 4;
    constexpr std::size_t kMostNotes = 5;
    const Alphabet names = names_in(grammar_, alphabet_);
    const auto opens = [](const Atom& atom) { return atom.is("(") || atom.is("["); };
    const auto closes = [](const Atom& atom) { return atom.is(")") || atom.is("]"); };
    std::vector<Diagnostic> notes;
    std::ptrdiff_t depth = 0;
    for (std::vector<Atom>& line : form.lines) {
      const Atom first = line.front();
      const std::ptrdiff_t opened = std::ranges::count_if(line, opens);
      const bool is_outside = depth == 0 && opened == 0 && first.position.column == 1;
      depth += opened - std::ranges::count_if(line, closes);
      const bool is_command = first.is("\\");
      if (!is_outside || line.size() < kShortestSentence || !(is_command || is_letter(first.text))) continue;
      const std::string text = spell(line);
      if (names.read(text) || (!is_command && has(text, '{'))) continue;
      if (notes.size() < kMostNotes)
        notes.push_back(note_at(first.position, say::kBesideTrees(abbreviated(text))));
      line.clear();
    }
    std::erase_if(form.lines, [](Atoms line) { return line.empty(); });
    return notes;
  }

  /// LaTeX's qtree writes `\Tree [.S a b ]`.
  void drop_qtree_marks(std::vector<Atom>& atoms) const {
    constexpr std::string_view kCommand = "\\Tree";
    if (alphabet_.table().has_prefix(".") || alphabet_.table().has_prefix("\\")) return;
    std::vector<Atom> kept;
    for (Atoms rest = atoms; !rest.empty();) {
      const bool is_command = rest.front().is("\\") && rest.size() > kCommand.size() &&
                              spell(rest.first(kCommand.size())) == kCommand;
      const bool is_dot = rest.front().is(".") && !kept.empty() && kept.back().is("[");
      if (!is_command && !is_dot) kept.push_back(rest.front());
      rest = rest.subspan(is_command ? kCommand.size() : 1);
    }
    atoms = std::move(kept);
  }

  void read_nodes(const TextForm& form) {
    if (is_outline(form)) {
      read_outline(form);
    } else {
      std::vector<Atom> atoms;
      for (const std::vector<Atom>& line : form.lines) append(atoms, line);
      drop_qtree_marks(atoms);
      read_brackets(std::move(atoms));
    }
  }

  /// The root's bracket may stand on the second line, where an outline may have a terminal bracket.
  [[nodiscard]] bool is_outline(const TextForm& form) const {
    if (first_bracket(form.lines[0]) < form.lines[0].size()) return false;
    return form.lines.size() == 1 || first_bracket(form.lines[1]) > 0 ||
           alphabet_.contains(form.lines[1][0].text);
  }

  void add(std::optional<Item> label, std::size_t depth, Position position) {
    if (depth == 0) ++roots_;
    if (roots_ > most_roots_)
      fail(position, with_advice(most_roots_ == 1 ? say::kSecondRoot() : say::kThirdRoot()));
    nodes_.push_back({label, static_cast<std::uint32_t>(depth), position});
  }

  /// Adds a node for each symbol. The first may be the parent of the others.
  void add_all(Atoms atoms, std::size_t first_depth, std::size_t depth) {
    const Form form = names_.form(atoms);
    if (form.empty()) add(std::nullopt, first_depth, atoms.front().position);
    for (std::size_t i = 0; i < form.size(); ++i) {
      // The last symbol is the one that a bracket may follow, so it should be found there.
      const Atom& place = i > 0 && i + 1 == form.size() ? atoms.back() : atoms.front();
      add(form[i], i == 0 ? first_depth : depth, place.position);
    }
  }

  void read_outline(const TextForm& form) {
    constexpr std::array<std::string_view, 11> kLines{"│", "├", "└", "─", "|", "+", "-", "`", "\\", "*", "•"};
    std::vector<std::uint32_t> columns;
    for (Atoms line : form.lines) {
      const auto is_drawn = [&](const Atom& atom) { return atom.is_character() && has(kLines, atom.text); };
      constexpr std::size_t kLongestTerminal = 4;
      const auto is_terminal = [&] {
        return line.size() <= kLongestTerminal && alphabet_.contains(spell(line));
      };
      while (!line.empty() && is_drawn(line.front()) && !is_terminal()) line = line.subspan(1);
      if (line.empty()) continue;
      const std::uint32_t column = line.front().position.column;
      while (!columns.empty() && columns.back() >= column) columns.pop_back();
      add_all(line, columns.size(), columns.size());
      columns.push_back(column);
    }
    if (nodes_.empty()) fail({1, 1}, say::kEmptyFile());
  }

  /// The first bracket sets the type. Brackets of other types are symbols.
  void read_brackets(std::vector<Atom> all) {
    Atoms atoms = all;
    const std::size_t first = first_bracket(atoms);
    label_inside_ = first == 0;
    open_ = atoms[first].text;
    close_ = kClosing[std::ranges::find(kOpening, open_) - kOpening.begin()];
    if (!label_inside_ && pairs_up_in_each_rule()) quote_terminal_brackets(all);
    std::vector<Position> unclosed;
    bool just_opened = false;
    while (!atoms.empty()) {
      const std::size_t length = run_length(atoms);
      const Atom& atom = atoms.front();
      if (length > 0) {
        add_all(atoms.first(length), unclosed.size() - (just_opened && label_inside_ ? 1 : 0),
                unclosed.size());
      } else if (atom.is(open_)) {
        open(atom, unclosed.size(), just_opened);
        unclosed.push_back(atom.position);
      } else if (atom.is(close_)) {
        close(atom, unclosed.size(), just_opened);
        unclosed.pop_back();
      }
      just_opened = atom.is(open_) || (just_opened && length == 0 && atom.is(","));
      atoms = atoms.subspan(std::max<std::size_t>(length, 1));
    }
    if (!unclosed.empty()) fail(unclosed.back(), with_advice(say::kNeverClosed(open_)));
  }

  /// Whether the tree's brackets are terminals too, and each closes in the rule that opens it.
  [[nodiscard]] bool pairs_up_in_each_rule() const {
    const std::optional<Symbol> opening = alphabet_.find(open_);
    const std::optional<Symbol> closing = alphabet_.find(close_);
    if (!opening || !closing) return false;
    return std::ranges::all_of(grammar_.rules, [&](const Rule& rule) {
      std::ptrdiff_t depth = 0;
      for (const Item item : rule.right) {
        if (item == Item::terminal(*opening)) ++depth;
        if (item == Item::terminal(*closing)) --depth;
        if (depth < 0) return false;
      }
      return depth == 0;
    });
  }

  /// Only a variable has children, so a bracket after anything else is a terminal, and so is its partner.
  void quote_terminal_brackets(std::span<Atom> atoms) {
    std::vector<Atom::Type> unclosed;
    for (bool after_variable = false; !atoms.empty();) {
      const std::size_t length = run_length(atoms);
      Atom& atom = atoms.front();
      if (atom.is(open_)) {
        if (!after_variable) atom.type = Atom::Type::kQuoted;
        unclosed.push_back(atom.type);
      } else if (atom.is(close_) && !unclosed.empty()) {
        atom.type = unclosed.back();
        unclosed.pop_back();
      }
      const Form form = names_.form(atoms.first(length));
      after_variable = !form.empty() && form.back().is_variable();
      atoms = atoms.subspan(std::max<std::size_t>(length, 1));
    }
  }

  void open(const Atom& bracket, std::size_t depth, bool just_opened) const {
    const bool has_label = label_inside_ || (!nodes_.empty() && nodes_.back().depth == depth);
    if (just_opened || !has_label) fail_at(bracket);
  }

  /// A variable whose brackets hold no symbol has the child ε, whether that is written or not.
  void close(const Atom& bracket, std::size_t depth, bool just_opened) {
    if (depth == 0 || (just_opened && label_inside_)) fail_at(bracket);
    const WrittenNode& last = nodes_.back();
    if (last.depth < depth && last.label && last.label->is_variable())
      add(std::nullopt, depth, bracket.position);
  }

  /// The number of atoms before the next bracket or separating comma.
  [[nodiscard]] std::size_t run_length(Atoms atoms) const {
    bool in_index = false;
    for (std::size_t at = 0; at < atoms.size(); ++at) {
      const Atom& atom = atoms[at];
      in_index = in_index || (at > 0 && atom.is("{") && atoms[at - 1].is("_"));
      if (!in_index && (atom.is(open_) || atom.is(close_) || (atom.is(",") && !alphabet_.contains(","))))
        return at;
      in_index = in_index && !atom.is("}");
    }
    return atoms.size();
  }

  [[noreturn]] void fail_at(const Atom& atom) const {
    fail(atom.position, with_advice(say::kOutOfPlace(atom.text)));
  }

  [[nodiscard]] Message with_advice(const Message& message) const {
    return alphabet_.contains(open_) ? message.followed_by(say::kQuoteBrackets()) : message;
  }

  FormReader names_;
  const Grammar& grammar_;
  const Alphabet& alphabet_;
  std::string_view open_;
  std::string_view close_;
  /// As in `[S a b]`, and not `S[a b]`.
  bool label_inside_ = false;
  std::vector<WrittenNode> nodes_;
  std::size_t roots_ = 0;
  std::size_t most_roots_ = 1;
};

}  // namespace

std::vector<WrittenNode> read_tree_text(std::string_view text, const Grammar& grammar,
                                        const Alphabet& alphabet) {
  return expecting(alphabet.contains("(") ? "S[a S[ε] b]" : "S(a S(ε) b)",
                   [&] { return TreeReader(grammar, alphabet).read(text); });
}

WrittenTreePair read_two_trees(std::string_view text, const Grammar& grammar, const Alphabet& alphabet) {
  return expecting(alphabet.contains("(") ? "S[a S[ε] b]" : "S(a S(ε) b)",
                   [&] { return TreeReader(grammar, alphabet).read_pair(text); });
}

}  // namespace nerode::context_free
