#include "plugins/context_free/formats/run_text.h"

#include <array>

#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "plugins/context_free/formats/phrases.h"
#include "plugins/context_free/formats/step_text.h"

namespace nerode::context_free {
namespace {

std::string text_of(Atoms atoms) {
  std::string text;
  for (const Atom& atom : atoms) {
    if (atom.after_space && !text.empty()) text += ' ';
    text += atom.text;
  }
  return text;
}

/// State, input and stack. The last two commas separate them, since a state may be called `(p,q)`.
/// Without commas, the first two spaces do.
std::array<Atoms, 3> fields_of(Atoms whole) {
  Atoms atoms = whole;
  for (const auto& [open, close] : {std::pair{"(", ")"}, {"[", "]"}, {"⟨", "⟩"}, {"<", ">"}}) {
    if (is_wrapped(whole, open, close)) atoms = unwrapped(whole, open, close);
  }
  std::vector<std::size_t> commas;
  std::vector<std::size_t> spaces;
  for (std::size_t at = 1; at < atoms.size(); ++at) {
    if (atoms[at].is(",")) commas.push_back(at);
    if (atoms[at].after_space) spaces.push_back(at);
  }
  if (commas.size() >= 2) {
    const std::size_t first = commas[commas.size() - 2];
    const std::size_t second = commas.back();
    return {atoms.first(first), atoms.subspan(first + 1, second - first - 1), atoms.subspan(second + 1)};
  }
  if (!commas.empty() || spaces.size() < 2) fail(whole.front().position, say::kConfigurationParts());
  return {atoms.first(spaces[0]), atoms.subspan(spaces[0], spaces[1] - spaces[0]), atoms.subspan(spaces[1])};
}

Word word_in(Atoms atoms, const Alphabet& symbols, const Phrase<2>& complaint) {
  const std::string text = text_of(atoms);
  std::optional<Word> word = symbols.read(text);
  if (!word) fail(atoms.front().position, complaint(abbreviated(text), symbols.show_symbols()));
  return std::move(*word);
}

std::vector<WrittenConfiguration> read_configurations(std::string_view text, const Pda& pda,
                                                      const Alphabet& alphabet) {
  NameTable states;
  for (const Pda::State& state : pda.states) states.add(state.name);
  const Alphabet stack_symbols(pda.stack_symbols);
  Alphabet names = alphabet;
  for (const std::string& name : pda.stack_symbols) names.add(name);
  for (const std::string& name : states.names()) names.add(name);
  StepText scanned(text, names);
  std::vector<WrittenConfiguration> run;
  const std::vector<std::string_view> arrows = spellings_of("⊢ |- |-- => ⇒");
  for (const Stage& stage : stages_of(scanned.form(), arrows, names)) {
    const auto [state, input, stack] = fields_of(stage.atoms);
    std::string name = text_of(state);
    if (!states.contains(name)) std::erase(name, ' ');
    if (!states.contains(name)) {
      fail(state.front().position,
           say::kNotAState(abbreviated(name)).followed_by(suggestion(name, states.names())));
    }
    PdaConfiguration written{*states.find(name), word_in(input, alphabet, say::kNotInput),
                             word_in(stack, stack_symbols, say::kNotAStack)};
    if (stage.may_restate && !run.empty() && run.back().configuration == written) continue;
    run.push_back({std::move(written), stage.atoms.front().position});
  }
  return run;
}

}  // namespace

std::vector<WrittenConfiguration> read_run_text(std::string_view text, const Pda& pda,
                                                const Alphabet& alphabet) {
  return expecting("(q, ab, Z) |- (q, b, AZ) |- (p, ε, Z)",
                   [&] { return read_configurations(text, pda, alphabet); });
}

}  // namespace nerode::context_free
