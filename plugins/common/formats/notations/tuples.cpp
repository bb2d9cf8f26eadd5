#include "plugins/common/formats/notations/tuples.h"

#include <algorithm>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/notations/phrases.h"

namespace nerode::notations {
namespace {

using Assignment = std::vector<std::pair<Field, Text>>;

constexpr std::size_t kFewestParts = 5;
constexpr std::size_t kMostParts = 9;

Text usual_tuple(MachineType type) {
  if (type == MachineType::kTransducer) return "M = (Q, Σ, Γ, δ, λ, q0)";
  if (type == MachineType::kPushdown) return "M = (Q, Σ, Γ, δ, q0, Z0, F)";
  return type == MachineType::kTuring ? "M = (Q, Σ, Γ, δ, q0, □, F)" : "M = (Q, Σ, δ, q0, F)";
}

/// The brackets in `The DFA (…) with`, if only words stand around them.
Text without_words(Text text) {
  const auto is_wording = [](Text character) {
    return is_letter(character) || has(Text(" \t,.:"), character.front());
  };
  while (!text.empty() && is_wording(first_character(text))) text.remove_prefix(first_character(text).size());
  while (!text.empty() && is_wording(last_character(text))) text.remove_suffix(last_character(text).size());
  return text;
}

/// δ never comes first or second. A transducer's Δ is its output alphabet if it has a δ as well.
Texts::const_iterator find_delta(const Texts& parts, bool is_named) {
  const auto find = [&](auto test) { return std::find_if(parts.begin() + 2, parts.end(), test); };
  auto found = find([](Text part) { return names_delta(part) && !part.starts_with("Δ"); });
  if (found == parts.end()) found = find(names_delta);
  if (found == parts.end())
    found = find([](Text part) { return inside_braces(part).value_or("").starts_with('('); });
  if (found == parts.end() && (is_named || inside_braces(parts.front())))
    found = find([](Text part) { return is_among(part, "d T f t R"); });
  return found;
}

/// Tells the parts of a tuple apart. The order settles most, and the declared sets settle the rest.
class PartSorter {
 public:
  PartSorter(Texts parts, const Draft& draft) : parts_(std::move(parts)), draft_(draft) {}

  /// Empty if the parts do not fit.
  Assignment sort() {
    if (is_alphabet(parts_[0]) && !is_alphabet(parts_[1])) std::swap(parts_[0], parts_[1]);
    states_ = elements_of(value_of(parts_[0]));
    take(Field::kStates, 0);
    if (draft_.type() == MachineType::kTransducer) return sort_transducer();
    const bool is_turing = draft_.type() == MachineType::kTuring;
    if (draft_.type() == MachineType::kFinite || (is_turing && parts_.size() == 3)) {
      take(Field::kAlphabet, 0);
    } else {
      take_special_symbol(is_turing ? Field::kBlank : Field::kBottom);
      take_alphabets();
    }
    if (parts_.empty()) return {};
    take(Field::kStart, 0);
    if (!parts_.empty()) take(Field::kAccept, 0);
    if (!parts_.empty() && is_turing) take(Field::kReject, 0);
    return parts_.empty() ? found_ : Assignment();
  }

 private:
  [[nodiscard]] Text value_of(Text part) const { return draft_.definition_of(part).value_or(part); }

  [[nodiscard]] bool is_set(Text part) const {
    return inside_braces(value_of(part)) || names_empty_set(value_of(part)) || is_among(part, "F E Σ Γ");
  }

  [[nodiscard]] bool is_alphabet(Text part) const {
    if (is_among(part, "Σ Sigma")) return true;
    const Texts elements = elements_of(inside_braces(value_of(part)).value_or(""));
    return !is_among(part, "Q") && !elements.empty() && elements.size() == draft_.symbols().size() &&
           std::ranges::all_of(elements, [&](Text element) { return draft_.is_symbol(element); });
  }

  void take(Field field, std::size_t index) {
    found_.emplace_back(field, parts_[index]);
    parts_.erase(parts_.begin() + static_cast<std::ptrdiff_t>(index));
  }

  /// The blank, or the symbol at the bottom of the stack.
  void take_special_symbol(Field field) {
    Texts declared;
    for (const Text part : {parts_[0], parts_[1]}) {
      if (is_set(part)) append(declared, elements_of(value_of(part)));
    }
    const auto is_special = [&](Text part) {
      const Text value = value_of(part);
      return !is_set(part) && !has(states_, value) &&
             (has(declared, value) || is_among(value, "□ ⊔ ␣ _ B b # $ ⊥ Z Z0 Z_0 Z₀"));
    };
    const auto found = std::find_if(parts_.begin() + 1, parts_.end(), is_special);
    // Otherwise it follows the start state, where three parts follow the alphabets and the last is a set.
    const bool has_room = parts_.size() == 5 && (field == Field::kBottom || is_set(parts_.back()));
    if (found != parts_.end()) {
      take(field, found - parts_.begin());
    } else if (has_room) {
      take(field, 3);
    }
  }

  void take_alphabets() {
    if (is_among(parts_[0], "Γ") || (is_alphabet(parts_[1]) && !is_alphabet(parts_[0])))
      std::swap(parts_[0], parts_[1]);
    take(Field::kAlphabet, 0);
    take(Field::kOtherSymbols, 0);
  }

  /// Either `(Q, Σ, Γ, δ, λ, q0)` in some order, or `(Q, q0, Σ, Γ, δ, λ)`.
  Assignment sort_transducer() {
    std::erase_if(parts_, [&](Text part) {
      return is_among(part, "λ lambda ω γ μ β g G out") && !is_set(part) && !has(states_, part);
    });
    if (parts_.size() != 3) return {};
    take(Field::kStart, is_set(parts_[0]) || is_capital(parts_[0]) ? 2 : 0);
    take(Field::kAlphabet, 0);
    take(Field::kOtherSymbols, 0);
    return found_;
  }

  Texts parts_;
  const Draft& draft_;
  Texts states_;
  Assignment found_;
};

}  // namespace

std::optional<MachineTuple> MachineTuple::in(Text statement) {
  if (std::ranges::count(statement, ',') + 1 < static_cast<std::ptrdiff_t>(kFewestParts)) return std::nullopt;
  const std::optional<Sides> sides = sides_at(statement, {":=", "=", ":"});
  if (sides && (has(sides->left, '(') || names_delta(sides->left))) return std::nullopt;

  // As in `DFA: M = (…)` and `M = (Q, Σ, δ, q0, F) = ({p}, …)`.
  const Text tuple = without_words(cut_at(sides ? sides->right : statement, {"="}).back());
  Texts parts = cut_at(inside_tuple(tuple).value_or(""), {",", ";"});
  if (parts.size() < kFewestParts || parts.size() > kMostParts || has(parts, Text())) return std::nullopt;
  const auto delta = find_delta(parts, sides && is_capital(sides->left) && !has(sides->left, ','));
  // A Turing machine's move may have Δ for the blank, but it starts with a state.
  const bool starts_with_set = inside_braces(parts.front()) || is_among(parts.front(), "Q Z K S Σ");
  if (delta == parts.end() || (!sides && !starts_with_set)) return std::nullopt;
  const Text moves = *delta;
  parts.erase(delta);
  return MachineTuple(statement, std::move(parts), moves);
}

bool MachineTuple::has_part(Text name) const {
  return has(parts_, name);
}

void MachineTuple::read_known_parts(Draft& draft) {
  draft.mark_rewritten();
  if (draft.type() == MachineType::kUnknown) {
    draft.set(Field::kStart, statement_, parts_.back());
    return;
  }
  const Assignment fields = PartSorter(parts_, draft).sort();
  const auto gives = [&](Field field) {
    return std::ranges::any_of(fields, [&](const auto& entry) { return entry.first == field; });
  };
  if (fields.empty()) draft.fail_at(statement_, say::kTupleNotUnderstood(usual_tuple(draft.type())));
  accepts_by_empty_stack_ = gives(Field::kBottom) && !gives(Field::kAccept);
  for (const auto& [field, part] : fields) {
    const Text value = draft.definition_of(part).value_or(part);
    if (field == Field::kAccept && gives(Field::kBottom) && names_empty_set(value)) {
      accepts_by_empty_stack_ = true;
    } else if (draft.definition_of(part) || inside_braces(value) || value == "∅" ||
               draft.lists(Field::kStates, part)) {
      draft.set(field, value.empty() ? part : value, value);
    } else {
      undefined_.emplace_back(field, part);
    }
  }
}

void MachineTuple::read_other_parts(Draft& draft) const {
  for (const auto& [field, name] : undefined_) {
    const bool is_list =
        field == Field::kStates || field == Field::kAlphabet || field == Field::kOtherSymbols;
    if (is_list || draft.has_field(field)) continue;
    if (field == Field::kAccept && is_among(name, "F E")) draft.fail_at(name, say::kSetUndefined(name));
    draft.set(field, name, name);
  }
  if (accepts_by_empty_stack_ && !draft.has_field(Field::kAccept)) {
    draft.set(Field::kAccept, statement_, "empty-stack");
    draft.note(statement_, say::kTupleWithoutFinalStates());
  }
}

}  // namespace nerode::notations
