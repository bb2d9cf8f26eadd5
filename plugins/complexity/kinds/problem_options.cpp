#include "plugins/complexity/kinds/problem_options.h"

#include "checkers/support/index.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/complexity/kinds/phrases.h"

namespace nerode::complexity {
namespace {

const Problem& problem_named(const options::DecisionProblem& options, const std::string& key) {
  const std::string& name = options.has_name() ? options.name() : options.text();
  if (name.empty()) fail_option(key, say::kVariantNoName());
  std::vector<std::string> names;
  for (const Problem& problem : all_problems()) {
    if (problem.name == lowercase(name)) return problem;
    names.emplace_back(problem.name);
  }
  fail_option(options.has_name() ? key + ".name" : key,
              say::kVariantUnknownProblem(name).followed_by(suggestion(name, names)));
}

void check_applies(const options::DecisionProblem& options, const Problem& problem, const std::string& key) {
  const auto only_for = [&](bool is_set, const std::string& option, std::initializer_list<Family> families) {
    if (is_set && !has(families, problem.family))
      fail_option(key + '.' + option, say::kVariantForeignOption(option, problem.name));
  };
  only_for(options.has_literals(), "literals", {Family::kClauses});
  only_for(options.has_min_literals(), "min_literals", {Family::kClauses});
  only_for(options.has_max_literals(), "max_literals", {Family::kClauses});
  only_for(options.has_repeated_variables(), "repeated_variables", {Family::kClauses});
  only_for(options.has_isolated_vertices(), "isolated_vertices",
           {Family::kGraph, Family::kCycle, Family::kPath});
  only_for(options.has_directed(), "directed", {Family::kCycle, Family::kPath});
  only_for(options.has_endpoints(), "endpoints", {Family::kPath});
}

}  // namespace

Definition definition_from(const options::DecisionProblem& options, const std::string& key, Role role) {
  constexpr std::uint32_t kWidestStated = 100;
  // A no-instance needs 2^w clauses of w literals.
  constexpr std::uint32_t kWidestThroughout = 5;
  const Problem& problem = problem_named(options, key);
  check_applies(options, problem, key);
  Definition definition = role == Role::kWritten ? as_accepted(problem) : as_given(problem);
  Variant& variant = definition.variant;
  const std::uint32_t fewest = variant.min_literals;
  if (options.has_literals()) variant.min_literals = variant.max_literals = options.literals();
  if (options.has_min_literals()) variant.min_literals = options.min_literals();
  if (options.has_max_literals()) variant.max_literals = options.max_literals();
  if (options.has_repeated_variables()) variant.repeats = options.repeated_variables();
  if (options.has_isolated_vertices()) variant.isolated_vertices = options.isolated_vertices();
  variant.directed = options.directed();
  variant.endpoints = options.endpoints();
  if (variant.min_literals < fewest || variant.min_literals > variant.max_literals ||
      variant.max_literals > problem.widest)
    fail_option(key, say::kVariantWidths(fewest, std::min(problem.widest, kWidestStated)));
  if (role == Role::kGivenToProgram && (variant.min_literals > kWidestThroughout || variant.max_literals < 2))
    fail_option(key, say::kVariantUngenerated(kWidestThroughout));
  return definition;
}

}  // namespace nerode::complexity
