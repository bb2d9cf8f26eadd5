#include "checkers/hints/tutoring.h"

namespace nerode {

void prepare_tutoring(LanguageTask& /*task*/, Preparation& /*preparation*/) {}

}  // namespace nerode
