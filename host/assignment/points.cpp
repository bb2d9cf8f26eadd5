#include "host/assignment/points.h"

#include <cmath>

namespace nerode::host {

double add_points(double sum, double more) {
  return std::round((sum + more) * 1e6) / 1e6;
}

double regular_points(const pb::Assignment& sheet) {
  double sum = 0;
  for (const pb::Problem& problem : sheet.problems())
    sum = add_points(sum, problem.bonus() ? 0 : problem.points());
  return sum;
}

double all_points(const pb::Assignment& sheet) {
  double sum = 0;
  for (const pb::Problem& problem : sheet.problems()) sum = add_points(sum, problem.points());
  return sum;
}

}  // namespace nerode::host
