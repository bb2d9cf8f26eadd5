#include <algorithm>
#include <utility>

#include "checkers/feedback/diagnostic.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/relations/formats/phrases.h"
#include "plugins/relations/formats/values.h"

namespace nerode::relations {
namespace {

using Type = Token::Type;
using Pairs = std::vector<WrittenPair>;
using Row = std::vector<Term>;

constexpr std::size_t kMostPairs = std::size_t{2} * kMostElements * kMostElements;

/// The place of the bracket that closes the first token, or the size if there is none.
std::size_t closing_place(Tokens tokens) {
  std::size_t at = 1;
  while (at < tokens.size() && tokens[at].depth > tokens[0].depth) ++at;
  return at;
}

/// Takes off the braces around a whole list.
Tokens unwrapped(Tokens tokens, const Universe& from) {
  while (!tokens.empty() && tokens.front().is(Type::kLineEnd)) tokens = tokens.subspan(1);
  while (!tokens.empty() && tokens.back().is(Type::kLineEnd)) tokens = tokens.first(tokens.size() - 1);
  if (tokens.size() == 1 && tokens[0].is("∅")) return {};
  if (tokens.size() < 2 || closing_place(tokens) != tokens.size() - 1) return tokens;
  const bool is_list =
      (tokens[0].is("{") && tokens.back().is("}")) || (tokens[0].is("[") && tokens.back().is("]"));
  const bool is_one_pair = tokens.size() == 5 && tokens[2].is(",") && from.find(tokens[1].text);
  return is_list && !is_one_pair ? tokens.subspan(1, tokens.size() - 2) : tokens;
}

/// The cells of a table that holds nothing but terms. Its rules are left out.
std::optional<std::vector<Row>> rows_of(Tokens tokens) {
  const auto is_rule = [](const Token& token) {
    return token.is("|") || token.is("-") || token.is("+") || token.is(Type::kDefines);
  };
  std::vector<Row> rows;
  for (Tokens line : lines_of(tokens)) {
    if (std::ranges::all_of(line, is_rule)) continue;
    Row& row = rows.emplace_back();
    while (!line.empty()) {
      const bool may_be_heading = row.size() == 1 || (rows.size() == 1 && row.size() == 2);
      const bool is_argument = may_be_heading && line.size() > 2 && line[0].is("(") && line[2].is(")");
      if (line[0].is("|") || line[0].is(Type::kComma) || (line[0].is(":") && row.size() == 1)) {
        line = line.subspan(1);
      } else if (is_argument) {
        line = line.subspan(3);
      } else if (line[0].is(Type::kWord) || line[0].is(Type::kOpen) || line[0].is("∅")) {
        row.push_back(take_term(line));
      } else {
        return std::nullopt;
      }
    }
  }
  return rows;
}

bool is_bit(const Term& term) {
  return term.name == "0" || term.name == "1";
}

/// Splits `0110` into its cells, and takes a row out of its brackets.
Row matrix_cells(const Row& row, std::size_t columns) {
  if (row.size() == 1 && row[0].items.size() == columns && columns > 2) return row[0].items;
  if (row.size() != 1 || row[0].name.size() != columns) return row;
  Row cells;
  for (const char bit : row[0].name) cells.push_back({0, std::string(1, bit), {}, row[0].position});
  return cells;
}

/// Rows and columns follow the order of the set unless they are labelled.
std::optional<Pairs> read_matrix(std::vector<Row> rows, const Universe& from, const Universe& to) {
  const std::size_t columns = to.size();
  if (from.size() < 2 || columns < 2 || rows.size() < from.size() || rows.size() > from.size() + 1)
    return std::nullopt;
  Row heads;
  for (Element element = 0; element < columns; ++element) heads.push_back(to.term(element));
  if (rows.size() > from.size()) {
    if (rows[0].size() < columns || rows[0].size() > columns + 1) return std::nullopt;
    heads.assign(rows[0].end() - static_cast<std::ptrdiff_t>(columns), rows[0].end());
    rows.erase(rows.begin());
  }
  Pairs pairs;
  for (Element element = 0; element < from.size(); ++element) {
    const Row cells = matrix_cells(rows[element], columns);
    const std::size_t labels = cells.size() - columns;
    if (labels > 1 || !std::ranges::all_of(std::span(cells).last(columns), is_bit)) return std::nullopt;
    for (std::size_t column = 0; column < columns; ++column) {
      if (cells[labels + column].name == "0") continue;
      WrittenPair& pair =
          pairs.emplace_back(WrittenPair{labels ? cells[0] : from.term(element), heads[column]});
      pair.from.position = cells[labels + column].position;
    }
  }
  return pairs;
}

/// A row of arguments above a row of values, or two such columns. Either may have a label.
std::optional<Pairs> read_value_table(const std::vector<Row>& rows, const Universe& from,
                                      const Universe& to) {
  Pairs pairs;
  if (rows.size() == 2 && rows[0].size() == rows[1].size() && rows[0].size() > 2) {
    for (std::size_t i = 0; i < rows[0].size(); ++i) pairs.push_back({rows[0][i], rows[1][i]});
  } else if (std::ranges::all_of(rows, [](const Row& row) { return row.size() == 2; })) {
    for (const Row& row : rows) pairs.push_back({row[0], row[1]});
  }
  const auto is_value = [&](const WrittenPair& pair) { return from.find(pair.from.name).has_value(); };
  if (pairs.size() > 1 && (!is_value(pairs[0]) || (pairs.size() > from.size() && !to.find(pairs[0].to.name))))
    pairs.erase(pairs.begin());
  return !pairs.empty() && is_value(pairs[0]) ? std::optional(pairs) : std::nullopt;
}

/// Reads entries such as `(a, b)`, `a -> b, c`, `a, b < c < d`, `a R b` and `f(a) = b`.
class PairReader {
 public:
  PairReader(const Universe& from, const Universe& to) : from_(from), to_(to) {}

  Pairs read(Tokens tokens) {
    while (!tokens.empty()) {
      if (tokens[0].is(Type::kLineEnd) || tokens[0].is(";")) {
        end_statement();
        tokens = tokens.subspan(1);
      } else if (tokens[0].is(",") || (waiting_.empty() && tokens[0].is("|"))) {
        tokens = tokens.subspan(1);
      } else if (!take_name(tokens, "and|und")) {
        read_chain(tokens);
      }
    }
    end_statement();
    return std::move(pairs_);
  }

 private:
  [[nodiscard]] bool is_element(const Term& term) const {
    return from_.find(term.name) || to_.find(term.name);
  }

  [[nodiscard]] bool starts_link(Tokens tokens) const {
    if (tokens.size() < 2) return !tokens.empty() && tokens[0].is(":");
    const Token& token = tokens[0];
    if (token.is("|")) return tokens[1].is(Type::kWord);
    const bool is_name = token.is(Type::kWord) && character_count(token.text) == 1 &&
                         is_capital(token.text) && tokens[1].is(Type::kWord) && from_.size() > 0 &&
                         !from_.find(token.text);
    return is_name || token.is(Type::kArrow) || token.is(Type::kBackArrow) || token.is(Type::kDash) ||
           token.is(Type::kDefines);
  }

  Term take_operand(Tokens& tokens) const {
    const bool is_call = tokens.size() > 3 && tokens[0].is(Type::kWord) && tokens[1].is("(");
    const std::size_t end = is_call ? closing_place(tokens.subspan(1)) + 2 : tokens.size();
    if (end >= tokens.size() || !(tokens[end].is(Type::kDefines) || tokens[end].is(Type::kArrow)))
      return take_term(tokens);
    tokens = tokens.subspan(1);
    const Term call = take_term(tokens);
    return call.items.size() == 1 ? call.items[0] : call;
  }

  /// A set that is no element stands for its members.
  [[nodiscard]] Row spread(const Term& term) const {
    return term.bracket == '{' && from_.size() > 0 && !is_element(term) ? term.items : Row{term};
  }

  void add(const Term& from, const Term& to, bool undirected = false) {
    if (pairs_.size() == kMostPairs) fail(from.position, say::kRelTooManyPairs(kMostPairs));
    pairs_.push_back({from, to, undirected});
  }

  void link(const Row& targets) {
    for (const Term& source : sources_) {
      for (const Term& target : targets) {
        const bool back = link_ == Type::kBackArrow;
        add(back ? target : source, back ? source : target, link_ == Type::kDash);
      }
    }
  }

  void read_chain(Tokens& tokens) {
    const Term first = take_operand(tokens);
    if (!starts_link(tokens)) return read_alone(first);
    Row left = std::exchange(waiting_, {});
    append(left, spread(first));
    while (starts_link(tokens)) {
      link_ = tokens[0].type;
      tokens = tokens.subspan(1);
      sources_ = std::move(left);
      // An element without neighbours: `a:` or `a: -`.
      if (!tokens.empty() && tokens[0].is("-") && (tokens.size() == 1 || tokens[1].is(Type::kLineEnd)))
        tokens = tokens.subspan(1);
      if (tokens.empty() || tokens[0].is(Type::kLineEnd)) return;
      left = spread(take_operand(tokens));
      link(left);
    }
  }

  void read_alone(const Term& term) {
    if (term.items.size() == 2 && !is_element(term)) {
      add(term.items[0], term.items[1], term.bracket == '{');
    } else if (!sources_.empty()) {
      link({term});
    } else if (!read_joined(term)) {
      waiting_.push_back(term);
    }
  }

  /// `ab` or `aRb`.
  bool read_joined(const Term& term) {
    const std::vector<std::string_view> letters = characters(term.name);
    if (term.bracket != 0 || is_element(term) || letters.size() < 2 || letters.size() > 3) return false;
    const std::string first(letters.front());
    const std::string last(letters.back());
    if (!from_.find(first) || !to_.find(last) || (letters.size() == 3 && !is_capital(letters[1])))
      return false;
    add({0, first, {}, term.position}, {0, last, {}, term.position});
    return true;
  }

  void end_statement() {
    if (waiting_.size() == 2) {
      add(waiting_[0], waiting_[1]);
    } else if (!waiting_.empty()) {
      fail(waiting_[0].position, say::kRelNoPair(abbreviated(waiting_[0].name)));
    }
    waiting_.clear();
    sources_.clear();
  }

  const Universe& from_;
  const Universe& to_;
  Pairs pairs_;
  /// Terms that no link has followed yet.
  Row waiting_;
  /// The left side of the last link, which the rest of a list shares.
  Row sources_;
  Type link_ = Type::kArrow;
};

}  // namespace

std::vector<WrittenPair> read_pairs(Tokens tokens, const Universe& from, const Universe& to) {
  if (!tokens.empty() && !from.find(tokens[0].text)) tokens = without_name(tokens);
  if (!tokens.empty() && !from.find(tokens[0].text) && says_none(tokens)) return {};
  if (std::optional<std::vector<Row>> rows = rows_of(tokens)) {
    if (std::optional<Pairs> matrix = read_matrix(std::move(*rows), from, to)) return std::move(*matrix);
  }
  return PairReader(from, to).read(unwrapped(tokens, from));
}

std::vector<WrittenPair> read_images(Tokens tokens, const Universe& from, const Universe& to) {
  // An element may be called `f` too, but its image is no list.
  const bool is_named = tokens.size() > 2 && tokens[1].is(Type::kDefines) &&
                        (!from.find(tokens[0].text) || tokens[2].is(Type::kLineEnd) ||
                         (tokens[2].is("{") && to.term(0).bracket == 0));
  if (is_named) tokens = tokens.subspan(2);
  // A signature, as in `f: A -> B`.
  const bool has_signature = tokens.size() > 3 && tokens[1].is("->") && is_capital(tokens[0].text) &&
                             (is_named || (is_capital(tokens[2].text) && tokens[3].is(Type::kLineEnd))) &&
                             !to.find(tokens[2].text);
  if (has_signature) tokens = tokens.subspan(3);
  if (const std::optional<std::vector<Row>> rows = rows_of(tokens)) {
    if (std::optional<Pairs> table = read_value_table(*rows, from, to)) return std::move(*table);
  }
  return PairReader(from, to).read(unwrapped(tokens, from));
}

}  // namespace nerode::relations
