#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "checkers/equivalence/task.h"

/// What a topic supplies so that its answers get hints and partial credit. All else is written once.
namespace nerode {

/// A word, and whether it is in the reference.
struct Probe {
  Word word;
  bool member = false;

  bool operator==(const Probe&) const = default;
};

/// A part of the answer as it was handed in.
struct Site {
  enum class Part {
    /// A transition, a rule or a token.
    kRule,
    /// A state or a variable, with the rules that it lacks.
    kOwner,
    /// Where a run or derivation begins.
    kStart,
  };

  Part part = Part::kRule;
  std::uint32_t index = 0;

  bool operator==(const Site&) const = default;
};

/// A site in words that give no repair away, as the subject of a sentence.
struct SiteName {
  Message name;
  Position position;
};

enum class Reaction {
  kAccepts,
  kRejects,
  kRunsOn,
  /// The quick test cannot tell.
  kUnknown,
};

/// Edits that come in great numbers, such as all long new rules, are tried apart from the others.
enum class Edits { kLikely, kNumerous };

/// A machine as a bag of facts, such as one per transition. Negative entries stand for states, variables and
/// other things whose names do not matter.
using Outline = std::vector<std::vector<std::int64_t>>;

/// An answer in a form that is cheap to edit and to try on a word. What it says only picks candidates: the
/// judge has the last word on each. The machine that it was made from must outlive it.
class Draft {
 public:
  /// The draft is valid only during the call.
  using VisitEdit = std::function<void(const Draft& edited, Site site)>;
  using VisitReading = std::function<void(const Draft& reread, const ConventionInfo&, std::size_t value)>;

  virtual ~Draft() = default;

  [[nodiscard]] virtual std::unique_ptr<Draft> copy() const = 0;
  [[nodiscard]] virtual MachinePtr machine() const = 0;
  [[nodiscard]] virtual Reaction react_to(WordView word, Budget& budget) const = 0;
  /// How many states and transitions, symbols in rules, or tokens it has.
  [[nodiscard]] virtual std::size_t parts() const = 0;
  [[nodiscard]] virtual Outline outline() const = 0;

  /// Visits drafts that are one edit away, the likeliest slips first. This one is wrong on `failure`, and
  /// edits that cannot change that may be left out.
  virtual void for_each_edit(const Probe& failure, Edits edits, const VisitEdit& visit,
                             Budget& budget) const = 0;
  /// Requires: this draft is unedited.
  [[nodiscard]] virtual SiteName name_of(Site site) const = 0;

  /// Visits the same answer as it reads if one convention has another value.
  virtual void for_each_reading(const VisitReading& /*visit*/) const {}
  /// What else this type of machine shows about its mistake.
  [[nodiscard]] virtual std::optional<Diagnostic> insight(std::span<const Probe> /*probes*/,
                                                          Budget& /*budget*/) const {
    return std::nullopt;
  }
};

/// How many words a language has, in ascending order.
enum class Amount { kNone, kOnlyEmptyWord, kFinite, kInfinite };

struct Tutor {
  /// Null if such a machine cannot be edited. `type` is what the problem asks for, as in AnswerForm.
  std::unique_ptr<Draft> (*draft)(const Machine& answer, const LanguageTask& task, std::string_view type);
  /// Names the parts that no word uses. It runs on correct answers too, so it must take linear time.
  std::optional<Diagnostic> (*idle_parts)(const Machine& answer);
  /// Exact, or nothing if the topic cannot decide it for this language.
  std::optional<Amount> (*amount_of)(const Language& language, Budget& budget);
};

}  // namespace nerode
