#include "plugins/regular/machines/regex_machine.h"

#include "plugins/regular/machines/phrases.h"

namespace nerode::regular {

std::string RegexMachine::marking(std::vector<std::uint32_t> tokens) const {
  constexpr std::size_t kWindow = 60;
  sort_unique(tokens);
  const std::vector<RegexToken>& all = written_.tokens;
  const std::size_t centre = tokens.empty() ? 0 : tokens.front();
  const std::size_t end = std::min(all.size(), std::max(centre + kWindow / 2, kWindow));
  const std::size_t start = end - std::min(end, kWindow);
  std::string text = start > 0 ? "…" : "";
  for (std::size_t i = start; i < end; ++i) {
    if (alphabet().has_long_symbols() && i > start) text += ' ';
    text += std::ranges::binary_search(tokens, i) ? '[' + all[i].spelling + ']' : all[i].spelling;
  }
  return end < all.size() ? text + "…" : text;
}

Diagnostic RegexMachine::explain_acceptance(WordView word, const NfaRun& run) const {
  if (word.empty()) return {say::kNothingIsRequired()};
  const std::vector<std::uint32_t> matched = origins_of(run.path);
  Trace trace =
      make_trace({say::kHeadingRead(), say::kHeadingMatchedBy()}, word.size() + 1, [&](std::uint64_t read) {
        if (read == 0) return std::vector<Message>{"", marking({})};
        return std::vector<Message>{alphabet().name(word[read - 1]), marking({matched[read - 1]})};
      });
  return {.message = say::kMatchIsShown(), .blocks = {std::move(trace)}};
}

Diagnostic RegexMachine::explain_rejection(WordView word, const NfaRun& run) const {
  Diagnostic explanation = RegularMachine::explain_rejection(word, run);
  if (run.arrivals.size() < 2) return explanation;
  explanation.blocks.emplace_back(
      trace_by_symbol(word, run, say::kHeadingMatchedBy(),
                      [&](std::span<const Edge> arrivals) { return marking(origins_of(arrivals)); }));
  return explanation;
}

}  // namespace nerode::regular
