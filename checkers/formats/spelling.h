#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/words/alphabet.h"

/// Names and symbols, spelled so that the text forms read them back as they are meant.
namespace nerode {

/// Whether a text says what it is and what its symbols are. A file needs that, a listing does not.
enum class Headers { kWritten, kOmitted };

/// Letters, digits and underscores, perhaps with primes at the end, and no name of the empty word.
[[nodiscard]] bool is_plain_name(std::string_view name);

/// The nearest plain name, such as `p_q` for `{p, q}`. Empty if nothing is left of it.
[[nodiscard]] std::string plain_name(std::string_view name);

/// `wanted`, or else that with a prime or a number. Adds the result to `taken`.
std::string fresh_name(const std::string& wanted, NameTable& taken);

/// Keeps each name that `fits`, unless it is taken or repeats, and gives the others a fresh `substitute`.
[[nodiscard]] std::vector<std::string> distinct_names(
    const std::vector<std::string>& names, NameTable taken, const std::function<bool(std::string_view)>& fits,
    const std::function<std::string(std::string_view)>& substitute);

/// The states of a machine, in quotes where they need them. One that quotes would not save is renamed.
[[nodiscard]] std::vector<std::string> spell_states(const std::vector<std::string>& names,
                                                    const NameTable& reserved = {});

/// The signs that a machine's text takes as symbols without quotes.
inline constexpr std::string_view kPlainSigns = "#$+*%@&!";

/// In quotes, unless it is a plain name or one of `plain_signs`. Throws InputError if no quotes fit.
[[nodiscard]] std::string spell_symbol(std::string_view name, std::string_view plain_signs = kPlainSigns);

/// `ε`, unless the alphabet has taken that for a symbol.
[[nodiscard]] std::string spell_empty_word(const Alphabet& alphabet);

/// The `type:` and `alphabet:` lines, if they are wanted.
[[nodiscard]] std::string opening_lines(std::string_view type, const Alphabet& alphabet, Headers headers);

/// A line such as `accept: p q`.
[[nodiscard]] std::string header_line(std::string_view key, const std::vector<std::string>& values);

}  // namespace nerode
