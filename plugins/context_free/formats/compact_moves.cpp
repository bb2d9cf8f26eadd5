#include "plugins/context_free/formats/compact_moves.h"

#include <tuple>

#include "checkers/formats/reading.h"
#include "checkers/support/limits.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/vocabulary.h"

namespace nerode::context_free {
namespace {

/// One character, perhaps with an index: `q`, `q0`, `Z_0`, `p'`.
bool is_short_name(std::string_view name) {
  const bool takes_digits = is_letter(name);
  name.remove_prefix(first_character(name).size());
  while (takes_digits && is_digit(name)) name.remove_prefix(1);
  return decoration_size(name) == name.size();
}

/// The sizes of the nonempty prefixes that could be a name.
std::vector<std::size_t> prefix_sizes(std::string_view text) {
  std::vector<std::size_t> sizes;
  for (std::size_t size = 0; size < std::min(text.size(), limits::kNameBytes);) {
    size += first_character(text.substr(size)).size();
    sizes.push_back(size);
  }
  return sizes;
}

/// Keeps the best of several splits of one text.
template <class Merit>
class Contest {
 public:
  void enter(Merit merit, std::vector<std::string_view> split) {
    if (best_.empty() || merit > merit_) {
      best_ = std::move(split);
      merit_ = merit;
      rival_.clear();
    } else if (merit == merit_) {
      rival_ = std::move(split);
    }
  }

  /// Empty if there was no entry.
  [[nodiscard]] const std::vector<std::string_view>& winner(std::string_view text, Position position) const {
    if (!rival_.empty()) fail_two_splits(text, best_, rival_, position);
    return best_;
  }

 private:
  Merit merit_{};
  std::vector<std::string_view> best_;
  std::vector<std::string_view> rival_;
};

bool may_be_read(std::string_view text, const NameClues& clues) {
  return clues.symbols.contains(text) || names_empty_word(text) || first_character(text) == text;
}

bool may_be_popped(std::string_view text, const NameClues& clues) {
  if (text.empty()) return false;
  return clues.stack.known().contains(text) || names_empty_word(text) || is_short_name(text);
}

}  // namespace

std::optional<CompactLeft> split_compact_left(std::string_view text, Position position,
                                              const NameClues& clues) {
  if (text.size() > limits::kNameBytes) return std::nullopt;
  Contest<std::tuple<bool, bool, bool, bool, bool>> contest;
  for (const std::size_t state_size : prefix_sizes(text)) {
    const std::string_view state = text.substr(0, state_size);
    const bool known = clues.states.contains(state);
    if (!known && !is_short_name(state) && !clues.right_sides.has_prefix(state)) continue;
    const std::string_view rest = text.substr(state_size);
    for (const std::size_t read_size : prefix_sizes(rest)) {
      const std::string_view read = rest.substr(0, read_size);
      const std::string_view pop = rest.substr(read_size);
      if (!may_be_read(read, clues) || !may_be_popped(pop, clues)) continue;
      // In `q1a1`, a small letter with an index is less likely to be popped than a digit is.
      const bool usual_pop = clues.stack.known().contains(pop) || names_empty_word(pop) || is_capital(pop) ||
                             first_character(pop) == pop;
      const bool usual_read = clues.symbols.contains(read) || names_empty_word(read);
      contest.enter({usual_pop, known || is_short_name(state), usual_read, known, !is_capital(read)},
                    {state, read, pop});
    }
  }
  const std::vector<std::string_view>& best = contest.winner(text, position);
  if (best.empty()) return std::nullopt;
  return CompactLeft{std::string(best[0]), std::string(best[1]), std::string(best[2])};
}

std::size_t compact_target_size(std::string_view text, Position position, const NameClues& clues) {
  Contest<std::tuple<bool, bool, std::size_t>> contest;
  for (const std::size_t size : prefix_sizes(text)) {
    const std::string_view state = text.substr(0, size);
    const bool known = clues.states.contains(state);
    if (!known && !is_short_name(state)) continue;
    const bool explained = clues.stack.explains(text.substr(size));
    contest.enter({explained, known, explained && known ? 0 : size},
                  {state, size == text.size() ? "ε" : text.substr(size)});
  }
  return contest.winner(text, position).front().size();
}

std::size_t known_state_size(std::string_view text, const NameTable& states) {
  std::size_t longest = 0;
  for (const std::size_t size : prefix_sizes(text)) {
    if (states.contains(text.substr(0, size))) longest = size;
  }
  return longest;
}

}  // namespace nerode::context_free
