#include "host/commands/commands.h"

namespace nerode::host {

ExitStatus execute(const SolveCommand& /*command*/, const CommonFlags& /*flags*/) {
  return ExitStatus::kOurFault;
}

ExitStatus execute(const ConvertCommand& /*command*/, const CommonFlags& /*flags*/) {
  return ExitStatus::kOurFault;
}

}  // namespace nerode::host
