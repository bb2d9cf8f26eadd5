#include "plugins/complexity/formats/growth_answers.h"

#include <algorithm>

#include "checkers/formats/cursor.h"
#include "checkers/formats/phrases.h"
#include "checkers/formats/replies.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/complexity/formats/phrases.h"
#include "plugins/complexity/theory/budgets.h"

namespace nerode::complexity::growth {
namespace {

using Type = Token::Type;

constexpr std::size_t kLongestLine = 100'000;

bool is_in_entry(std::string_view text) {
  return !text.empty() && text.front() != '\n' && text.front() != ';' && !text.starts_with("//");
}

enum class Lettering { kAlphabet, kRoman };

/// Only a part `ii` tells that `i` is the first and not the ninth.
Lettering lettering_of(std::string_view text) {
  const std::string lowered = lowercase(text);
  const auto occurs = [&](const char* label) { return lowered.find(label) != std::string::npos; };
  return std::ranges::any_of(std::array{"ii)", "ii.", "ii:"}, occurs) ? Lettering::kRoman
                                                                      : Lettering::kAlphabet;
}

std::optional<std::size_t> number_of(std::string_view letters, Lettering lettering) {
  constexpr std::array<std::string_view, 10> kUnits{"",  "i",  "ii",  "iii",  "iv",
                                                    "v", "vi", "vii", "viii", "ix"};
  const std::size_t tens = std::min(letters.find_first_not_of('x'), letters.size());
  const auto* units = std::ranges::find(kUnits, letters.substr(tens));
  if (lettering == Lettering::kRoman && units != kUnits.end()) return 10 * tens + (units - kUnits.begin());
  if (letters.size() != 1) return std::nullopt;
  return letters.front() - 'a' + 1;
}

/// Takes `3.`, `3)`, `c)`, `(c)`, `(iii)` or `3:`, and returns the index that it names.
std::optional<std::size_t> take_label(Cursor& cursor, Lettering lettering) {
  Cursor ahead = cursor;
  const bool bracketed = ahead.take_if("(");
  std::optional<std::size_t> number = parse_natural(ahead.take_while(is_plain_digit));
  if (!number) number = number_of(lowercase(ahead.take_while(is_letter)), lettering);
  if (!number || number == 0) return std::nullopt;
  const bool is_closed = ahead.take_if(")") || (!bracketed && (ahead.take_if(".") || ahead.take_if(":")));
  const bool is_decimal =
      cursor.rest()[cursor.rest().size() - ahead.rest().size() - 1] == '.' && is_plain_digit(ahead.rest());
  if (!is_closed || is_decimal) return std::nullopt;
  ahead.take_if(":");
  ahead.skip_filler();
  cursor = ahead;
  return *number - 1;
}

void skip_bullet(Cursor& cursor) {
  if (cursor.take_if("- ") || cursor.take_if("* ") || cursor.take_if("• ")) cursor.skip_filler();
}

/// Calls `read` with a cursor on each line, or each piece between semicolons, that is not empty.
void for_each_entry(std::string_view text, const std::function<void(Cursor)>& read) {
  Cursor cursor(text);
  bool any = false;
  for (cursor.skip_filler(); !cursor.rest().empty(); cursor.skip_filler()) {
    if (cursor.take_if("\n") || cursor.take_if(";")) continue;
    const Position start = cursor.position();
    const std::string_view line = cursor.take_while(is_in_entry);
    if (line.size() > kLongestLine) fail(start, say::kTooMany(kLongestLine, say::kSymbols()));
    Cursor entry(line, start);
    skip_bullet(entry);
    read(entry);
    any = true;
  }
  if (!any) fail({}, say::kEmptyFile());
}

/// Hands out the parts of an answer: by their labels, and otherwise in turn.
template <class Content>
class Parts {
 public:
  explicit Parts(std::size_t count) : parts_(count) {}

  std::size_t open(std::optional<std::size_t> label, Position position) {
    const std::size_t index = label.value_or(next_);
    if (index >= parts_.size()) fail(position, say::kGrowthNoSuchPart(index + 1, parts_.size()));
    if (parts_[index].content) fail(position, say::kGrowthPartTwice(index + 1));
    parts_[index].position = position;
    next_ = index + 1;
    return index;
  }
  void fill(std::size_t index, Content content) { parts_[index].content = std::move(content); }
  [[nodiscard]] std::vector<Part<Content>> finish() { return std::move(parts_); }

 private:
  std::vector<Part<Content>> parts_;
  std::size_t next_ = 0;
};

std::optional<bool> truth_of_word(std::string_view word) {
  const std::string lowered = lowercase(word);
  if (means_yes(word) || is_among(lowered, "correct right richtig stimmt ✓")) return true;
  if (means_no(word) || is_among(lowered, "incorrect wrong ✗")) return false;
  return std::nullopt;
}

/// A single letter counts only in a plain list: in a sentence, `f` is a function.
std::optional<bool> truth_in_list(std::string_view word) {
  const std::string lowered = lowercase(word);
  if (is_among(lowered, "t y w j r 1 ⊤")) return true;
  return is_among(lowered, "f n 0 ⊥") ? false : truth_of_word(word);
}

std::string_view take_word(Cursor& cursor) {
  const std::string_view word = cursor.take_while(is_letter_or_digit);
  return word.empty() ? cursor.take_character() : word;
}

struct ListedTruth {
  std::optional<std::size_t> label;
  Position position;
  bool value = false;
};

/// Empty unless the text has nothing but labels and truth values.
std::vector<ListedTruth> plain_list(Cursor cursor, Lettering lettering) {
  std::vector<ListedTruth> list;
  while (!cursor.rest().empty()) {
    const Position position = cursor.position();
    Cursor labelled = cursor;
    std::optional<std::size_t> label = take_label(labelled, lettering);
    if (label && !labelled.rest().empty()) {
      cursor = labelled;
    } else {
      // In `t.` the letter is the answer, but `1.` is a part without one.
      if (label && is_plain_digit(cursor.rest())) return {};
      label.reset();
    }
    std::string_view word = take_word(cursor);
    cursor.skip_filler();
    if (const auto number = parse_natural(word); !label && number > 0 && is_letter(cursor.rest())) {
      label = *number - 1;
      word = take_word(cursor);
    }
    const std::optional<bool> value = truth_in_list(word);
    if (!value) return {};
    list.push_back({label, position, *value});
    while (cursor.skip_filler() || cursor.take_if(",") || cursor.take_if(".")) {
    }
  }
  return list;
}

/// As in `TFFT` or `1001`. Empty unless the text is one such sign for each part.
std::vector<ListedTruth> unspaced_list(const Cursor& cursor, std::size_t count) {
  const std::string signs = lowercase(trim(cursor.rest()));
  if (signs.size() != count || signs.find_first_not_of("twf10") != std::string::npos) return {};
  std::vector<ListedTruth> list;
  for (const char sign : signs) list.push_back({{}, cursor.position(), sign != 'f' && sign != '0'});
  return list;
}

/// The first word decides if it stands apart, as in "true, because …". Otherwise the last does, as in
/// "n ∈ O(n²) is not true".
std::optional<bool> truth_of_sentence(Cursor cursor) {
  std::vector<std::string> words;
  for (; !cursor.rest().empty(); cursor.skip_filler()) {
    if (const std::string_view word = take_word(cursor); word != "*") words.push_back(lowercase(word));
  }
  while (!words.empty() && is_among(words.back(), ". ! )")) words.pop_back();
  if (words.empty()) return std::nullopt;
  const auto negates = [&](std::size_t at) { return at < words.size() && is_among(words[at], "not nicht"); };
  const std::size_t after = negates(0) || negates(1) ? 2 : 1;
  const bool stands_apart = after >= words.size() || !is_letter(words[after]) ||
                            is_among(words[after], "because since as for by with weil da denn mit nach für");
  if (const auto first = truth_of_word(words[negates(0) && words.size() > 1 ? 1 : 0]);
      first && stands_apart) {
    return *first == (after == 1);
  }
  const std::optional<bool> last = truth_of_word(words.back());
  return last ? std::optional(*last != negates(words.size() - 2)) : std::nullopt;
}

/// Finds out which of the given functions an answer means.
class Matcher {
 public:
  Matcher(const std::vector<Given>& given, Budget& budget) : given_(given), budget_(budget) {}

  /// Of two given functions that are the same, it prefers one that is not `taken`.
  Ranked take(GrowthParser& parser, const std::vector<bool>& taken) {
    const Position position = parser.peek().position;
    if (parser.peek().type == Type::kName) {
      const std::string name = parser.take_name();
      auto found = std::ranges::find(given_, name, &Given::name);
      if (found == given_.end()) found = std::ranges::find(given_, lowercase(name), &Given::name);
      if (found == given_.end()) fail_at(position);
      return {static_cast<std::size_t>(found - given_.begin()), found->name, position};
    }
    const Function function = parser.function();
    // A copy is cheap to recognise, so those are looked for first.
    for (const bool may_be_taken : {false, true}) {
      for (const bool is_copy : {true, false}) {
        for (std::size_t index = 0; index < given_.size(); ++index) {
          const Function& other = given_[index].function;
          if (taken[index] != may_be_taken) continue;
          if (is_copy ? written_alike(function, other) : plainly_equal(function, other, budget_)) {
            return {index, given_[index].text, position};
          }
        }
      }
    }
    fail_at(position);
  }

 private:
  [[noreturn]] void fail_at(Position position) const {
    std::vector<std::string> names(given_.size());
    std::ranges::transform(given_, names.begin(), &Given::name);
    fail(position, say::kGrowthNotGiven(list_of(names)));
  }

  const std::vector<Given>& given_;
  Budget& budget_;
};

/// `O`, `not o`, `Θ(g)` or `f ∈ Ω(g)`.
Membership take_membership(GrowthParser& parser, Matcher& matcher) {
  const Position position = parser.peek().position;
  std::optional<bool> affirmed = parser.take_membership();
  std::optional<std::size_t> subject;
  if (!affirmed && parser.peek().type != Type::kClass) {
    subject = matcher.take(parser, {false, false}).given;
    affirmed = parser.take_membership();
    if (!affirmed) parser.fail_expecting(say::kGrowthAMembership());
  }
  if (parser.peek().type != Type::kClass) parser.fail_expecting(say::kGrowthAClass());
  Membership membership{parser.take().relation, affirmed.value_or(true), subject == 1};
  if (parser.peek().type != Type::kOpen) return membership;
  const Token& open = parser.take();
  const std::size_t object = matcher.take(parser, {subject != 1, subject == 1}).given;
  parser.close(open);
  if (object == subject.value_or(0)) fail(position, say::kGrowthSameSides());
  return membership;
}

bool skip_conjunctions(GrowthParser& parser) {
  while (parser.skip_separators() ||
         (is_among(parser.peek().text, "and und but aber also") && parser.take_if(Type::kName))) {
  }
  return parser.peek().type != Type::kEnd;
}

/// Whether the text is like `3 < 1 < 2`, where the numbers stand for the functions at those places.
bool lists_places(const GrowthParser& parser, std::size_t count) {
  constexpr std::array kSigns{Type::kSeparator, Type::kLess,    Type::kGreater,
                              Type::kAtMost,    Type::kAtLeast, Type::kEqual};
  for (std::size_t ahead = 0; parser.peek(ahead).type != Type::kEnd; ++ahead) {
    const std::uint64_t place = parse_natural(parser.peek(ahead).text).value_or(0);
    if (!has(kSigns, parser.peek(ahead).type) && (place == 0 || place > count)) return false;
  }
  return true;
}

class OrderReader {
 public:
  OrderReader(std::string_view text, const std::vector<Given>& given, const Conventions& conventions)
      : parser_(text, conventions), given_(given), matcher_(given, budget_), taken_(given.size()) {}

  std::vector<Ranked> read() {
    parser_.drop_list_brackets();
    parser_.skip_separators();
    by_places_ = lists_places(parser_, given_.size());
    for (Link link = Link::kSame; parser_.peek().type != Type::kEnd; link = take_link()) {
      Ranked entry = take_entry(link);
      entry.link = link;
      // In `f1 = n^2` one function is both named and written out.
      if (link == Link::kSame && !order_.empty() && order_.back().given == entry.given) continue;
      if (taken_[entry.given]) fail(entry.position, say::kGrowthListedTwice(entry.label));
      taken_[entry.given] = true;
      order_.push_back(std::move(entry));
    }
    if (descends_ == true) {
      for (std::size_t i = 0; i + 1 < order_.size(); ++i) order_[i].link = order_[i + 1].link;
      std::ranges::reverse(order_);
    }
    return std::move(order_);
  }

 private:
  Ranked take_entry(Link link) {
    if (by_places_ && parser_.peek().type == Type::kNumber) {
      const Token& place = parser_.take();
      const std::size_t index = *parse_natural(place.text) - 1;
      return {index, given_[index].name, place.position};
    }
    const Type second = parser_.peek(1).type;
    if (parser_.peek().type == Type::kNumber && (second == Type::kColon || second == Type::kClose)) {
      parser_.take();
      parser_.take();
    }
    std::vector<bool> taken = taken_;
    if (link == Link::kSame && !order_.empty() && order_.back().label == given_[order_.back().given].name) {
      taken[order_.back().given] = false;
    }
    if (parser_.peek().type != Type::kClass || parser_.peek(1).type != Type::kOpen) {
      return matcher_.take(parser_, taken);
    }
    // O(f) ⊂ O(g) says the same as f < g, which is not so for the other classes.
    const Token& sign = parser_.peek();
    if (sign.relation != Relation::kBigO && sign.relation != Relation::kTheta) {
      parser_.fail_expecting(say::kGrowthAFunction());
    }
    parser_.take();
    const Token& open = parser_.take();
    Ranked entry = matcher_.take(parser_, taken);
    parser_.close(open);
    return entry;
  }

  Link take_link() {
    const bool separated = parser_.skip_separators();
    const Token& sign = parser_.peek();
    const bool descends = sign.type == Type::kGreater || sign.type == Type::kAtLeast;
    if (descends || sign.type == Type::kLess || sign.type == Type::kAtMost) {
      if (descends_.value_or(descends) != descends) fail(sign.position, say::kGrowthTwoDirections());
      descends_ = descends;
    } else if (sign.type != Type::kEqual) {
      const bool is_given = std::ranges::count(given_, sign.text, &Given::name) > 0;
      if (!separated && !is_given && sign.type != Type::kEnd)
        parser_.fail_expecting(say::kGrowthAComparison());
      return Link::kAtMost;
    }
    parser_.take();
    parser_.skip_separators();
    if (parser_.peek().type == Type::kEnd) parser_.fail_expecting(say::kGrowthAFunction());
    if (sign.type == Type::kEqual) return Link::kSame;
    return sign.type == Type::kLess || sign.type == Type::kGreater ? Link::kSlower : Link::kAtMost;
  }

  GrowthParser parser_;
  const std::vector<Given>& given_;
  Budget budget_{kGrowthBudget};
  Matcher matcher_;
  std::vector<bool> taken_;
  bool by_places_ = false;
  std::optional<bool> descends_;
  std::vector<Ranked> order_;
};

}  // namespace

std::vector<Part<bool>> read_truths(std::string_view text, std::size_t count) {
  Parts<bool> parts(count);
  const Lettering lettering = lettering_of(text);
  for_each_entry(text, [&](Cursor entry) {
    std::vector<ListedTruth> list = plain_list(entry, lettering);
    if (list.empty()) list = unspaced_list(entry, count);
    for (const ListedTruth& truth : list) parts.fill(parts.open(truth.label, truth.position), truth.value);
    if (!list.empty()) return;
    const Position position = entry.position();
    const std::optional<std::size_t> label = take_label(entry, lettering);
    const std::optional<bool> value = truth_of_sentence(entry);
    if (!value && !entry.rest().empty()) fail(entry.position(), say::kGrowthNoTruth());
    const std::size_t index = parts.open(label, position);
    if (value) parts.fill(index, *value);
  });
  return parts.finish();
}

std::vector<Part<std::vector<Membership>>> read_classes(std::string_view text,
                                                        const std::vector<std::vector<Given>>& pairs,
                                                        const Conventions& conventions) {
  Parts<std::vector<Membership>> parts(pairs.size());
  Budget budget(kGrowthBudget);
  const Lettering lettering = lettering_of(text);
  for_each_entry(text, [&](Cursor entry) {
    const Position position = entry.position();
    const std::size_t index = parts.open(take_label(entry, lettering), position);
    if (entry.rest().empty()) return;
    std::vector<Membership> memberships;
    if (!means_none(trim(entry.rest())) && !is_empty_mark(trim(entry.rest()))) {
      GrowthParser parser(entry.rest(), conventions, entry.position());
      Matcher matcher(pairs[index], budget);
      while (skip_conjunctions(parser)) memberships.push_back(take_membership(parser, matcher));
    }
    parts.fill(index, std::move(memberships));
  });
  return parts.finish();
}

std::vector<Ranked> read_order(std::string_view text, const std::vector<Given>& given,
                               const Conventions& conventions) {
  return OrderReader(text, given, conventions).read();
}

Function read_result(std::string_view text, const Conventions& conventions) {
  GrowthParser parser(text, conventions);
  parser.skip_separators();
  parser.take_definiendum();
  Function result;
  do {
    const Token& first = parser.peek();
    if (first.type == Type::kClass && !holds(first.relation, Pace::kSame)) {
      fail(first.position, say::kGrowthStrictClass());
    }
    result = first.type == Type::kClass ? parser.bound().function : parser.function();
  } while (parser.take_if(Type::kIn) || parser.take_if(Type::kEqual));
  parser.finish();
  return result;
}

}  // namespace nerode::complexity::growth
