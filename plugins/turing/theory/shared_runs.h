#pragma once

#include <cstdint>
#include <vector>

#include "plugins/turing/theory/executor.h"

namespace nerode::turing {

/// Runs a machine on all words of one length, in the alphabet's order.
///
/// The input starts out unread. A run is forked, once for each symbol, where the head first comes to an
/// unread cell. So the steps on a common prefix are taken once, and a run that ends early stands for all
/// words with its prefix.
class SharedRuns {
 public:
  /// The table must outlive it. Words use the first `symbols` input symbols.
  /// Requires: there is a symbol, unless the length is 0.
  SharedRuns(const MoveTable& table, std::uint32_t symbols, std::uint32_t length);

  /// What is chosen of the input so far.
  [[nodiscard]] const Word& prefix() const { return prefix_; }
  /// Hand it to an Executor, and then call `fork` if that needs input and `next` otherwise.
  [[nodiscard]] Configuration& configuration() { return stack_[prefix_.size()]; }

  /// Goes on with the first symbol in the next unread cell.
  void fork();
  /// Goes on with the next prefix that the current one does not cover. False if there is none.
  [[nodiscard]] bool next();

  /// Of `fork` and `next`, in units of a Budget.
  [[nodiscard]] std::uint64_t cost_of_move() const;

 private:
  void start_last_symbol();

  const Program& program_;
  std::uint32_t symbols_;
  std::uint32_t length_;
  Word prefix_;
  /// For each prefix of the prefix, the configuration in which the next symbol was first needed.
  std::vector<Configuration> stack_;
};

}  // namespace nerode::turing
