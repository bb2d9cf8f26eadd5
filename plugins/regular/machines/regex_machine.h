#pragma once

#include "plugins/regular/formats/regex_parser.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/machines/regular_machine.h"

namespace nerode::regular {

class RegexMachine : public RegularMachine {
 public:
  RegexMachine(WrittenRegex written, Alphabet alphabet)
      : RegularMachine(std::move(alphabet), trimmed(to_nfa(written.regex))), written_(std::move(written)) {}

  [[nodiscard]] const WrittenRegex& written() const { return written_; }
  [[nodiscard]] Message noun() const override { return say::kARegex(); }
  [[nodiscard]] Verb verb() const override { return Verb::kMatches; }

 private:
  [[nodiscard]] Diagnostic explain_acceptance(WordView word, const NfaRun& run) const override;
  [[nodiscard]] Diagnostic explain_rejection(WordView word, const NfaRun& run) const override;
  /// The expression with the given tokens in brackets, cut down to their surroundings if it is long.
  [[nodiscard]] std::string marking(std::vector<std::uint32_t> tokens) const;

  WrittenRegex written_;
};

}  // namespace nerode::regular
