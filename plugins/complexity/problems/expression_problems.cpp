#include <algorithm>
#include <array>
#include <map>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/complexity/problems/phrases.h"
#include "plugins/complexity/problems/units.h"
#include "plugins/complexity/theory/encodings.h"
#include "plugins/regular/formats/regex_text.h"
#include "plugins/regular/theory/simulator.h"

namespace nerode::complexity {
namespace {

using regular::Nfa;

constexpr std::array<std::string_view, 2> kSides{"left", "right"};

Value pair_value(std::string left, std::string right) {
  return Value::Record{{"left", std::move(left)}, {"right", std::move(right)}};
}

/// The variables of an unknown word, made as far as they are asked for. Past its end it has no symbol.
class UnknownWord {
 public:
  UnknownWord(Cnf& cnf, std::uint32_t symbols) : cnf_(cnf), symbols_(symbols) {}

  Literal has(std::uint32_t position, Symbol symbol) { return at(position).symbols[symbol]; }
  Literal goes_on(std::uint32_t position) { return at(position).filled; }

  [[nodiscard]] Certificate in(const Model& model) const {
    Certificate word;
    for (const Place& place : places_) {
      for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
        if (model.holds(place.symbols[symbol])) word.push_back(symbol);
      }
    }
    return word;
  }

 private:
  struct Place {
    Literals symbols;
    Literal filled;
  };

  const Place& at(std::uint32_t position) {
    while (places_.size() <= position) {
      Literals symbols = new_variables(cnf_, symbols_);
      add_at_most_one(cnf_, symbols);
      const Literal filled = define_or(cnf_, symbols);
      if (!places_.empty()) cnf_.add({-filled, places_.back().filled});
      places_.push_back({std::move(symbols), filled});
    }
    return places_[position];
  }

  Cnf& cnf_;
  std::uint32_t symbols_;
  std::vector<Place> places_;
};

/// A literal that holds exactly if the automaton accepts the word. Requires: it has no cycle.
Literal encode_run(Cnf& cnf, const Nfa& nfa, UnknownWord& word, Budget& budget) {
  const regular::Adjacency adjacency(nfa);
  Indices waiting(nfa.states());
  for (const regular::Edge& edge : nfa.edges) ++waiting[edge.to];
  Indices ready;
  for (std::uint32_t state = 0; state < nfa.states(); ++state) {
    if (waiting[state] == 0) ready.push_back(state);
  }
  // For each state and position, the ways to get there.
  std::vector<std::map<std::uint32_t, Literals>> arrivals(nfa.states());
  for (const regular::State start : nfa.starts) arrivals[start][0].push_back(define_and(cnf, {}));
  Literals accepted;
  for (std::size_t i = 0; i < ready.size(); ++i) {
    const std::uint32_t state = ready[i];
    for (const auto& [position, ways] : arrivals[state]) {
      const Literal here = define_or(cnf, ways);
      if (nfa.accepting[state]) accepted.push_back(define_and(cnf, Literals{here, -word.goes_on(position)}));
      for (const regular::Edge& edge : adjacency.from(state)) {
        budget.spend(50);
        if (edge.symbol == regular::kEpsilon) {
          arrivals[edge.to][position].push_back(here);
        } else {
          arrivals[edge.to][position + 1].push_back(
              define_and(cnf, Literals{here, word.has(position, edge.symbol)}));
        }
      }
    }
    for (const regular::Edge& edge : adjacency.from(state)) {
      if (--waiting[edge.to] == 0) ready.push_back(edge.to);
    }
  }
  return define_or(cnf, accepted);
}

class Inequivalence final : public Instance {
 public:
  Inequivalence(const Value& value, const Variant& /*variant*/, Budget& budget) {
    Conventions conventions;
    conventions.set(regular::kPlus.key, regular::kPlusValues[0]);
    Reading reading(Alphabet({"0", "1"}), Symbols::kStated, conventions);
    for (const std::string_view key : kSides) read(field(value, key), key, reading, budget);
    alphabet_ = reading.alphabet();
  }

  [[nodiscard]] Counts counts() const override { return {symbols_[0], symbols_[1]}; }

  [[nodiscard]] CertificateForm form() const override {
    return {.shape = Shape::kWord,
            .items = {alphabet_.names().begin(), alphabet_.names().end()},
            .longest = static_cast<std::uint32_t>(std::max(symbols_[0], symbols_[1]))};
  }

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    Cnf cnf(budget);
    UnknownWord word(cnf, alphabet_.size());
    const Literal left = encode_run(cnf, machines_[0].nfa(), word, budget);
    const Literal right = encode_run(cnf, machines_[1].nfa(), word, budget);
    cnf.add({define_xor(cnf, left, right)});
    const std::optional<Model> model = find_model(cnf, budget);
    return model ? std::optional(word.in(*model)) : std::nullopt;
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& word) const override {
    // A run without cycles is over after as many steps as the automaton has states.
    Budget unbounded(UINT64_MAX);
    const bool left = machines_[0].accepts(word, unbounded);
    if (left != machines_[1].accepts(word, unbounded)) return std::nullopt;
    return (left ? say::kFlawInBoth : say::kFlawInNeither)(alphabet_.show(word));
  }

  /// Cuts out pieces of the text. Most results are no expression, and are dropped when they are read.
  [[nodiscard]] std::vector<Value> smaller() const override {
    std::vector<Value> all;
    for (std::size_t side = 0; side < 2; ++side) {
      const std::string& text = texts_[side];
      for (std::size_t start = 0; start < text.size(); ++start) {
        const std::size_t next_term = text.find('|', start + 1) - start;
        for (const std::size_t length :
             {text.size(), next_term, std::size_t{5}, std::size_t{2}, std::size_t{1}}) {
          std::vector<std::string> texts = texts_;
          texts[side].erase(start, length);
          if (texts[side].find("()") == std::string::npos) all.push_back(pair_value(texts[0], texts[1]));
        }
      }
    }
    return all;
  }

  [[nodiscard]] std::optional<Block> draw(const std::optional<Certificate>& word) const override {
    if (!word) return std::nullopt;
    Budget unbounded(UINT64_MAX);
    Table table{.headings = {"", alphabet_.show(*word)}};
    for (std::size_t side = 0; side < 2; ++side)
      table.rows.push_back({{kSides[side]}, {machines_[side].accepts(*word, unbounded) ? "∈" : "∉"}});
    return table;
  }

 private:
  void read(const Value& value, std::string_view key, Reading& reading, Budget& budget) {
    const auto* text = value.as<std::string>();
    if (text == nullptr || !is_valid_utf8(*text))
      throw BadInstance(say::kInstanceNotText(key, abbreviated(to_lua(value))));
    budget.spend(100 * text->size());
    regular::Regex regex;
    try {
      regex = regular::read_regex_text(*text, reading).regex;
    } catch (const InputError& error) {
      throw BadInstance(
          say::kInstanceBadExpression(key, label_of(value)).followed_by(error.diagnostic().message));
    }
    const regular::RegexSize size = measure(regex);
    if (size.star_height > 0) throw BadInstance(say::kInstanceHasStar(key, label_of(value)));
    budget.spend(50 * std::min<std::uint64_t>(size.nodes, UINT32_MAX));
    texts_.push_back(*text);
    symbols_.push_back(size.symbols);
    machines_.emplace_back(to_nfa(regex));
  }

  std::vector<std::string> texts_;
  std::vector<std::uint64_t> symbols_;
  std::vector<regular::Simulator> machines_;
  Alphabet alphabet_;
};

/// Every expression with `symbols` symbols, with brackets only where they are needed.
std::string list_expression(Dice& dice, std::uint32_t symbols, bool is_factor) {
  if (symbols == 1) return dice.one_in(2) ? "1" : "0";
  const bool is_union = dice.one_in(2);
  const std::uint32_t first = dice.between(1, symbols - 1);
  std::string text = list_expression(dice, first, !is_union) + (is_union ? "|" : "");
  text += list_expression(dice, symbols - first, !is_union);
  return is_union && is_factor ? '(' + text + ')' : text;
}

Value list_pairs(Dice& dice, std::uint32_t level, const Variant& /*variant*/) {
  if (level < 2) return {};
  const std::uint32_t first = dice.between(1, level - 1);
  std::string left = list_expression(dice, first, false);
  return pair_value(std::move(left), list_expression(dice, level - first, false));
}

/// Each term has 0, 1 or `?` for either at each position.
std::string sum_of(std::vector<std::string> terms) {
  for (std::string& term : terms) {
    for (std::size_t at = 0; (at = term.find('?')) != std::string::npos;) term.replace(at, 1, "(0|1)");
  }
  return join(terms, "|");
}

/// Multiplies out some brackets, which keeps the language. To hide a difference, it then changes one place.
Value generate_pair(Dice& dice, const Aim& aim, const Variant& /*variant*/) {
  const auto any_symbol = [&] { return "01??"[dice.below(4)]; };
  std::vector<std::string> terms(aim.hard ? aim.scale / 2 : dice.between(1, aim.scale / 2 + 1));
  for (std::string& term : terms) {
    term.resize(aim.hard ? aim.scale : dice.between(aim.scale / 2, aim.scale / 2 + 2));
    std::ranges::generate(term, any_symbol);
  }
  std::vector<std::string> other = terms;
  for (std::size_t splits = terms.size() + 1; splits > 0; --splits) {
    std::string& term = other[dice.below(other.size())];
    const std::size_t at = term.find('?', dice.below(term.size()));
    if (at == std::string::npos) continue;
    term[at] = '0';
    std::string twin = term;
    twin[at] = '1';
    other.push_back(std::move(twin));
  }
  dice.shuffle(other);
  if (aim.planted) {
    char& place = other.front()[dice.below(other.front().size())];
    place = place == '0' ? '1' : '0';
  }
  if (dice.one_in(2)) std::swap(terms, other);
  return pair_value(sum_of(terms), sum_of(other));
}

}  // namespace

std::vector<Problem> expression_problems() {
  return {{.name = "star-free-inequivalence",
           .family = Family::kExpressions,
           .fields = {"left", "right"},
           .read = read_as<Inequivalence>,
           .list = list_pairs,
           .generate = generate_pair}};
}

}  // namespace nerode::complexity
