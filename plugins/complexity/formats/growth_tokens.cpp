#include "plugins/complexity/formats/growth_tokens.h"

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/cursor.h"
#include "checkers/formats/phrases.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/complexity/formats/phrases.h"

namespace nerode::complexity::growth {
namespace {

using Type = Token::Type;

constexpr std::size_t kMostTokens = 20'000;

struct Notation {
  Type type;
  /// The first is the usual one.
  std::string_view spellings;
};

constexpr auto kSigns = std::to_array<Notation>({
    {Type::kPlus, "+"},
    {Type::kMinus, "-"},
    {Type::kTimes, "* · ×"},
    {Type::kOver, "/ ÷ ∕"},
    {Type::kCaret, "^ **"},
    {Type::kBang, "!"},
    {Type::kUnderscore, "_"},
    {Type::kOpen, R"(( [ { ⌊ ⌈ \{ \lfloor \lceil)"},
    {Type::kClose, R"() ] } ⌋ ⌉ \} \rfloor \rceil)"},
    {Type::kSeparator, ", ; \n"},
    {Type::kColon, ": := ."},
    {Type::kLess, R"(< << ≺ ≪ ⊂ ⊊ \prec \ll \subset \subsetneq)"},
    {Type::kGreater, R"(> >> ≻ ≫ ⊃ ⊋ \succ \gg)"},
    {Type::kAtMost, R"(<= ≤ ≼ ⪯ ⊆ ≲ \preceq)"},
    {Type::kAtLeast, R"(>= ≥ ≽ ⪰ ⊇ ≳ \succeq)"},
    {Type::kEqual, R"(= == ~ ≈ ≡ ∼ ≍ \sim \approx \asymp)"},
    {Type::kIn, "∈"},
    {Type::kNotIn, R"(∉ ≠ \not\in)"},
    {Type::kFunction, "sqrt √"},
    {Type::kFunction, "cbrt ∛"},
});

/// What a run of letters may be made of, as in `nlogn`.
constexpr auto kWords = std::to_array<Notation>({
    {Type::kVariable, "n N"},
    {Type::kEuler, "e"},
    {Type::kPi, "pi π"},
    {Type::kFunction, "log Log LOG lg"},
    {Type::kFunction, "ld lb"},
    {Type::kFunction, "ln"},
    {Type::kFunction, "exp"},
    {Type::kFunction, "sqrt wurzel"},
    {Type::kFunction, "cbrt"},
    {Type::kFunction, "floor"},
    {Type::kFunction, "ceil"},
    {Type::kFunction, "frac dfrac tfrac"},
    {Type::kFunction, "binom binomial choose"},
});

/// In the order of the enumerators.
constexpr std::array<std::string_view, 5> kClasses{
    R"(O Ο 𝒪 𝓞 {O} big-O Big-O big-o)", R"(Ω Ω Omega big-Omega big-omega Big-Omega)",
    R"(Θ θ ϴ Theta theta \theta)", "o ο little-o small-o", "ω omega little-omega"};

bool is_raised(std::string_view text) {
  return superscript(text).has_value();
}

bool is_word_letter(std::string_view text) {
  return is_letter(text) && !is_raised(text);
}

std::string usual_spelling(const Notation& notation) {
  return std::string(notation.spellings.substr(0, notation.spellings.find(' ')));
}

/// The size of the longest spelling at the start, unless it stops in the middle of a word.
std::size_t whole_prefix(std::string_view text, std::string_view spellings) {
  const std::size_t size = longest_prefix(text, spellings);
  return is_letter(last_character(text.substr(0, size))) && is_word_letter(text.substr(size)) ? 0 : size;
}

class Scanner {
 public:
  Scanner(std::string_view text, Position start) : cursor_(text, start), size_(text.size()) {}

  std::vector<Token> scan() {
    for (;;) {
      after_space_ = cursor_.skip_filler();
      position_ = cursor_.position();
      offset_ = size_ - cursor_.rest().size();
      if (cursor_.rest().empty()) break;
      if (!read_scripts() && !read_number() && !read_class() && !read_sign() && !read_letters()) {
        fail(position_, say::kGrowthUnknownSign(first_character(cursor_.rest())));
      }
    }
    while (!tokens_.empty() && (tokens_.back().text == "\n" || tokens_.back().text == ".")) {
      position_ = tokens_.back().position;
      offset_ = tokens_.back().offset;
      tokens_.pop_back();
    }
    if (tokens_.empty()) fail({}, say::kEmptyFile());
    add(Type::kEnd, "");
    return std::move(tokens_);
  }

 private:
  void add(Type type, std::string_view text) {
    if (tokens_.size() == kMostTokens) fail(position_, say::kTooMany(kMostTokens, say::kSymbols()));
    tokens_.push_back({type, std::string(text), position_, offset_, after_space_});
    after_space_ = false;
  }

  bool read_scripts() {
    if (const std::string digits = cursor_.take_subscript(); !digits.empty()) {
      add(Type::kUnderscore, "_");
      add(Type::kNumber, digits);
      return true;
    }
    if (!is_raised(cursor_.rest())) return false;
    std::string level = "^(";
    for (const std::string_view raised : characters(cursor_.take_while(is_raised))) {
      level += *superscript(raised);
    }
    level += ')';
    for (const Token& token : Scanner(level, {}).scan()) {
      if (token.type != Type::kEnd) add(token.type, token.text);
    }
    return true;
  }

  bool read_number() {
    if (!is_plain_digit(cursor_.rest())) return false;
    std::string digits(cursor_.take_while(is_plain_digit));
    if (cursor_.rest().starts_with('.') && is_plain_digit(cursor_.rest().substr(1))) {
      digits += cursor_.take(1);
      digits += cursor_.take_while(is_plain_digit);
    }
    add(Type::kNumber, digits);
    return true;
  }

  bool read_class() {
    for (const Relation relation : kRelations) {
      const std::size_t size = whole_prefix(cursor_.rest(), kClasses[static_cast<std::size_t>(relation)]);
      if (size == 0) continue;
      add(Type::kClass, cursor_.take(size));
      tokens_.back().relation = relation;
      return true;
    }
    return false;
  }

  bool read_sign() {
    const Notation* best = nullptr;
    std::size_t longest = 0;
    for (const Notation& notation : kSigns) {
      const std::size_t size = whole_prefix(cursor_.rest(), notation.spellings);
      if (size <= longest) continue;
      longest = size;
      best = &notation;
    }
    if (best == nullptr) return false;
    const std::string_view text = cursor_.take(longest);
    add(best->type, best->type == Type::kFunction ? usual_spelling(*best) : std::string(text));
    return true;
  }

  bool read_letters() {
    if (cursor_.rest().starts_with('\\') && is_word_letter(cursor_.rest().substr(1))) cursor_.take(1);
    const std::string_view letters = cursor_.take_while(is_word_letter);
    if (letters.empty()) return false;
    if (is_among(letters, "in is ist liegt")) {
      add(Type::kIn, letters);
    } else if (is_among(letters, "not nicht")) {
      add(Type::kNotIn, letters);
    } else if (!add_known_words(letters)) {
      std::string name(letters);
      cursor_.take_if("_");
      name += cursor_.take_while(is_plain_digit);
      add(Type::kName, name + cursor_.take_subscript());
    }
    return true;
  }

  bool add_known_words(std::string_view letters) {
    std::vector<const Notation*> words;
    while (!letters.empty()) {
      const auto size = [&](const Notation& word) { return longest_prefix(letters, word.spellings); };
      const Notation& word = *std::ranges::max_element(kWords, {}, size);
      if (size(word) == 0 || words.size() > kMostTokens) return false;
      letters.remove_prefix(size(word));
      words.push_back(&word);
    }
    for (const Notation* word : words) add(word->type, usual_spelling(*word));
    return true;
  }

  Cursor cursor_;
  std::size_t size_;
  std::vector<Token> tokens_;
  Position position_;
  std::size_t offset_ = 0;
  bool after_space_ = false;
};

}  // namespace

std::vector<Token> scan_growth(std::string_view text, Position start) {
  return Scanner(text, start).scan();
}

std::string_view sign_of(Relation relation) {
  return first_character(kClasses[static_cast<std::size_t>(relation)]);
}

}  // namespace nerode::complexity::growth
