#include "host/commands/commands.h"

namespace nerode::host {

ExitStatus execute(const InitCommand& /*command*/, const CommonFlags& /*flags*/) {
  return ExitStatus::kOurFault;
}

}  // namespace nerode::host
