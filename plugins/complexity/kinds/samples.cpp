#include "plugins/complexity/kinds/samples.h"

#include <unordered_set>

#include "plugins/complexity/kinds/padding.h"
#include "plugins/complexity/theory/budgets.h"

namespace nerode::complexity {
namespace {

// At normal effort. A unit of work is about 2 ns.
constexpr std::uint64_t kMostListed = 2'500;
constexpr std::uint64_t kGenerated = 1'300;
/// Making and reading an instance, for each unit of its size.
constexpr std::uint64_t kHandlingWork = 400;

constexpr std::uint32_t kHighestLevel = 20;
constexpr std::uint32_t kSmallestScale = 3;
constexpr std::uint32_t kLargestScale = 14;
constexpr std::uint32_t kFewestOfEach = 10;

/// An instance without its bound, solved once for all bounds.
class Solved {
 public:
  /// Throws BadInstance.
  Solved(const Definition& definition, Value value, Budget& budget) : definition_(definition) {
    base_.value = std::move(value);
    if (has_bound()) base_.value.set("k", 0);
    InstancePtr instance = definition.read(base_.value, budget);
    budget.spend(instance->counts().size() * kHandlingWork);
    if (has_bound()) {
      base_.optimum = optimise(*instance, budget);
    } else {
      base_.certificate = solve(*instance, budget);
    }
    base_.instance = std::move(instance);
  }

  [[nodiscard]] bool has_bound() const { return definition_.problem->goal != Goal::kNone; }

  /// A program is given bounds from 1 to this, the number of things to choose from.
  [[nodiscard]] std::int64_t highest_bound() const {
    const Counts counts = base_.instance->counts();
    const Family family = definition_.problem->family;
    if (family == Family::kClauses || family == Family::kSets) return static_cast<std::int64_t>(counts.m);
    return static_cast<std::int64_t>(family == Family::kMatching ? counts.n / 2 : counts.n);
  }

  /// The bound that gives that answer, `slack` away from the one that gives the other.
  [[nodiscard]] std::int64_t bound_for(bool yes, std::int64_t slack = 0) const {
    if (!has_bound()) return 0;
    const std::int64_t harder = definition_.problem->goal == Goal::kAtLeast ? 1 : -1;
    const std::int64_t bound = base_.instance->score(*base_.optimum) + harder * (yes ? -slack : 1 + slack);
    return std::clamp<std::int64_t>(bound, 1, highest_bound());
  }

  /// Without a bound in the problem, the argument does not matter.
  [[nodiscard]] Sample with_bound(std::int64_t bound) const {
    Sample sample = base_;
    if (!has_bound()) return sample;
    Budget paid(UINT64_MAX);
    sample.value.set("k", bound);
    sample.instance = definition_.read(sample.value, paid);
    if (!check(*sample.instance, *sample.optimum)) sample.certificate = sample.optimum;
    return sample;
  }

 private:
  const Definition& definition_;
  Sample base_;
};

/// Nothing if it is no instance of this variant, or is too hard.
std::optional<Solved> try_solving(const Definition& definition, Value value, Budget& budget) {
  if (value.is_nil()) return std::nullopt;
  try {
    return budget.attempt(kSourceInstanceBudget,
                          [&](Budget& part) { return Solved(definition, std::move(value), part); });
  } catch (const BadInstance&) {
    return std::nullopt;
  }
}

/// Nothing if there are more than `most`, counting each bound.
std::optional<std::vector<Value>> list_level(const Definition& definition, std::uint32_t level,
                                             std::uint64_t most) {
  const std::uint64_t bounds = definition.problem->goal == Goal::kNone ? 1 : level;
  std::vector<Value> values;
  Odometer odometer;
  for (std::uint64_t tried = 0; values.size() * bounds <= most && tried <= 4 * most; ++tried) {
    Value value = definition.problem->list(odometer, level, definition.variant);
    if (!value.is_nil()) values.push_back(std::move(value));
    if (!odometer.advance()) return values;
  }
  return std::nullopt;
}

class Explorer {
 public:
  Explorer(const Definition& definition, const ProblemSettings& settings, const Examiner& examine)
      : definition_(definition), settings_(settings), examine_(examine) {}

  Coverage run() {
    coverage_.past_listed = try_listed();
    if (coverage_.past_listed) try_generated();
    return coverage_;
  }

 private:
  /// RapidCheck's search can only be ended early by an exception.
  struct Finished {};

  /// Returns whether to go on.
  bool try_listed() {
    const std::uint64_t most = share(kMostListed, settings_.effort);
    Budget budget(share(kListedInstancesBudget, settings_.effort));
    for (std::uint32_t level = 1, tried = 0; level <= kHighestLevel && tried < most; ++level) {
      auto values = list_level(definition_, level, most - tried);
      if (!values) break;
      for (Value& value : *values) {
        if (budget.left() < kSourceInstanceBudget) return true;
        const std::optional<Solved> solved = try_solving(definition_, std::move(value), budget);
        for (std::int64_t k = 1; solved && k <= (solved->has_bound() ? solved->highest_bound() : 1);
             ++k, ++tried) {
          if (!passes_listed(solved->with_bound(k), budget)) return false;
        }
      }
      if (coverage_.skipped > 0) break;
      if (tried > coverage_.listed) coverage_.level = level;
      coverage_.listed = tried;
    }
    return true;
  }

  bool passes_listed(const Sample& sample, Budget& budget) {
    seen_.insert(sample.value.hash());
    const Finding finding = examine_(sample, budget);
    if (finding == Finding::kSkipped) ++coverage_.skipped;
    return finding == Finding::kPassed || finding == Finding::kSkipped;
  }

  void try_generated() {
    constexpr std::size_t kChoices = 24;
    constexpr std::uint64_t kTriesForEach = 6;
    const std::uint64_t wanted = share(kGenerated, settings_.effort);
    Budget budget(share(kGeneratedInstancesBudget, settings_.effort));
    const auto trial = [&](std::span<const std::uint32_t> choices) {
      if (coverage_.yes + coverage_.no >= wanted || budget.left() < kSourceInstanceBudget) throw Finished();
      RandomDice dice(choices);
      try_one(dice, budget);
      return false;
    };
    try {
      settings_.searcher.search(settings_.seed, static_cast<std::uint32_t>(kTriesForEach * wanted), kChoices,
                                trial);
    } catch (const Finished&) {
      return;
    }
  }

  /// Most are small, since most slips show there and each costs little.
  std::uint32_t pick_scale(Dice& dice) const {
    std::uint32_t scale = kSmallestScale;
    while (scale < largest_scale_ && dice.below(100) < (scale < 6 ? 50U : 65U)) ++scale;
    return scale;
  }

  /// Of any shape, and a little larger than those that were listed.
  Value past_the_list(Dice& dice) const {
    const Family family = definition_.problem->family;
    const bool grows_slowly = family == Family::kClauses || family == Family::kGates ||
                              family == Family::kNumbers || family == Family::kExpressions;
    const std::uint32_t level = coverage_.level + dice.between(1, grows_slowly ? 12 : 2);
    return definition_.problem->list(dice, level, definition_.variant);
  }

  void try_one(Dice& dice, Budget& budget) {
    // Each answer may lead by a few, so that little is thrown away and any prefix is balanced.
    constexpr std::uint32_t kLead = 8;
    const bool wants_yes = coverage_.yes <= coverage_.no;
    const Aim aim{.scale = pick_scale(dice), .planted = wants_yes && !dice.one_in(4)};
    const bool any_shape = aim.scale == kSmallestScale && dice.below(3) < (wants_yes ? 2U : 1U);
    const std::optional<Solved> solved = try_solving(
        definition_,
        any_shape ? past_the_list(dice) : definition_.problem->generate(dice, aim, definition_.variant),
        budget);
    if (!solved) return;
    const Sample sample =
        solved->with_bound(solved->bound_for(wants_yes, dice.one_in(5) ? dice.between(1, 3) : 0));
    std::uint32_t& count = sample.certificate ? coverage_.yes : coverage_.no;
    if (count >= std::min(coverage_.yes, coverage_.no) + kLead || !seen_.insert(sample.value.hash()).second)
      return;
    const Finding finding = examine_(sample, budget);
    if (finding == Finding::kPassed) ++count;
    if (finding == Finding::kSkipped) ++coverage_.skipped;
    if (finding == Finding::kStopped) largest_scale_ = aim.scale - 1;
    if (finding == Finding::kFailed || largest_scale_ < kSmallestScale) throw Finished();
  }

  const Definition& definition_;
  const ProblemSettings& settings_;
  const Examiner& examine_;
  Coverage coverage_;
  std::unordered_set<std::uint64_t> seen_;
  std::uint32_t largest_scale_ = kLargestScale;
};

class Shrinker {
 public:
  Shrinker(const Definition& definition, const Examiner& examine)
      : definition_(definition), examine_(examine) {}

  /// A simpler instance that fails.
  std::optional<Sample> step(const Sample& from) {
    seen_.insert(from.value.hash());
    constexpr std::uint64_t kCopyWork = 20;
    std::vector<Value> simpler = from.instance->smaller();
    budget_.spend(std::min(budget_.left(), simpler.size() * from.value.weight() * kCopyWork));
    for (Value& value : simpler) {
      if (budget_.left() < kSourceInstanceBudget) break;
      const std::optional<Solved> solved = try_solving(definition_, std::move(value), budget_);
      if (!solved) continue;
      const std::int64_t same = std::min(from.instance->bound, solved->highest_bound());
      for (const std::int64_t bound : {solved->bound_for(from.certificate.has_value()), same}) {
        Sample sample = solved->with_bound(bound);
        if (seen_.insert(sample.value.hash()).second && examine_(sample, budget_) == Finding::kFailed)
          return sample;
      }
    }
    return std::nullopt;
  }

 private:
  const Definition& definition_;
  const Examiner& examine_;
  Budget budget_{kShrinkBudget};
  std::unordered_set<std::uint64_t> seen_;
};

/// For an instance that is too hard to solve. A bound is pushed as far as a short search gets.
Sample undecided_sample(const Definition& definition, Value value, bool yes) {
  Budget paid(UINT64_MAX);
  if (const Goal goal = definition.problem->goal; goal != Goal::kNone) {
    value.set("k", goal == Goal::kAtLeast ? 0 : kExactNumbers);
    const InstancePtr instance = definition.read(value, paid);
    std::ignore =
        within_budget(kSourceInstanceBudget, [&](Budget& budget) { return optimise(*instance, budget); });
    const std::int64_t reached = instance->bound + (goal == Goal::kAtLeast ? -1 : 1);
    value.set("k", std::clamp<std::int64_t>(yes ? reached : instance->bound, 1,
                                            static_cast<std::int64_t>(instance->counts().size())));
  }
  InstancePtr instance = definition.read(value, paid);
  return {.value = std::move(value), .instance = std::move(instance), .decided = false};
}

}  // namespace

bool Coverage::suffices() const {
  return listed > 0 && std::min(yes, no) >= kFewestOfEach;
}

Coverage explore(const Definition& definition, const ProblemSettings& settings, const Examiner& examine) {
  return Explorer(definition, settings, examine).run();
}

void explore_past(const Definition& definition, std::span<const std::uint32_t> counts,
                  const ProblemSettings& settings, const Examiner& examine) {
  constexpr std::uint32_t kTriesPastCount = 200;
  for (const std::uint32_t count : counts) {
    Budget budget(share(kPastConstantsBudget, settings.effort) / std::max<std::size_t>(counts.size(), 2));
    RandomDice dice(scramble(settings.seed + count));
    for (std::uint32_t tried = 0; tried < kTriesPastCount && budget.left() > 0; ++tried) {
      const bool yes = tried % 2 == 0;
      const std::optional<Solved> solved =
          try_solving(definition, instance_past(definition, count, yes, dice), budget);
      if (!solved) continue;
      const Finding finding = examine(solved->with_bound(solved->bound_for(yes)), budget);
      if (finding == Finding::kFailed) return;
      if (finding == Finding::kStopped) break;
    }
  }
}

void shrink(const Definition& definition, Sample start, const Examiner& examine) {
  Shrinker shrinker(definition, examine);
  while (std::optional<Sample> simpler = shrinker.step(start)) start = std::move(*simpler);
}

Sample small_sample(const Definition& definition, std::uint64_t seed) {
  constexpr std::size_t kCandidates = 12;
  // Much less would not show the shape of an instance.
  constexpr std::uint64_t kLeastWeight = 11;
  const std::uint32_t scale = definition.problem->family == Family::kClauses
                                  ? std::max(kSmallestScale, definition.variant.min_literals)
                                  : kSmallestScale + 1;
  RandomDice dice(scramble(seed));
  std::vector<Value> values;
  values.reserve(kCandidates);
  while (values.size() < kCandidates)
    values.push_back(definition.problem->generate(dice, {scale, true}, definition.variant));
  std::ranges::stable_sort(values, {}, [](const Value& value) {
    return std::pair(value.weight() < kLeastWeight, value.weight());
  });
  for (const Value& value : values) {
    Budget budget(kSourceInstanceBudget);
    const std::optional<Solved> solved = try_solving(definition, value, budget);
    if (!solved) continue;
    if (Sample sample = solved->with_bound(solved->bound_for(true)); sample.certificate) return sample;
  }
  return hard_sample(definition, scale, true, seed);
}

Sample hard_sample(const Definition& definition, std::uint32_t scale, bool yes, std::uint64_t seed) {
  constexpr int kTries = 8;
  RandomDice dice(scramble(seed + scale));
  for (int tried = 1;; ++tried) {
    Value value = definition.problem->generate(dice, {scale, yes, true}, definition.variant);
    Budget budget(kSourceInstanceBudget);
    const std::optional<Solved> solved = try_solving(definition, value, budget);
    if (!solved) return undecided_sample(definition, std::move(value), yes);
    Sample sample = solved->with_bound(solved->bound_for(yes));
    if (sample.certificate.has_value() == yes || tried == kTries) return sample;
  }
}

std::vector<Sample> hard_siblings(const Definition& definition, const Aim& aim, std::size_t count,
                                  std::uint64_t seed) {
  RandomDice dice(scramble(~seed + 2 * std::uint64_t{aim.scale} + (aim.planted ? 1 : 0)));
  const auto generated = [&] { return definition.problem->generate(dice, aim, definition.variant); };
  std::vector<Sample> siblings{undecided_sample(definition, generated(), false)};
  const bool has_bound = definition.problem->goal != Goal::kNone;
  const std::int64_t bound = siblings.front().instance->bound;
  if (has_bound && (bound <= 1 || std::cmp_greater_equal(bound, siblings.front().instance->counts().size())))
    return {};
  while (siblings.size() < count) {
    Value value = generated();
    if (has_bound) value.set("k", bound);
    Budget paid(UINT64_MAX);
    InstancePtr instance = definition.read(value, paid);
    siblings.push_back({.value = std::move(value), .instance = std::move(instance), .decided = false});
  }
  return siblings;
}

}  // namespace nerode::complexity
