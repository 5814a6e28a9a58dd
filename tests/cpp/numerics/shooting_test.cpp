#include "numerics/shooting.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <vector>

#include "checks.hpp"

namespace {

using namespace ductilis::numerics;

/// Troesch's problem: y'' = mu sinh(mu y), y(0) = 0, y(1) = 1. Single shooting overflows for all
/// but a sliver of starting slopes. A segment's unknowns are y'' at three Gauss points, then y and
/// y' at its start.
class Troesch final : public ShootingProblem {
 public:
  static constexpr int kSegments = 120;
  static constexpr int kStages = 3;
  static constexpr int kUnknowns = kStages + 2;

  Troesch() {
    structure_.add_joint(1, kUnknowns);
    for (int i = 1; i < kSegments; ++i) structure_.add_joint(kUnknowns, kUnknowns, kStages);
    structure_.add_joint(kStages + 1, 0, kStages);
  }

  double mu = 0;

  [[nodiscard]] const BlockBidiagonal& structure() const override { return structure_; }

  void match(int joint, std::span<const double> z, std::span<double> defects) override {
    if (joint == 0) {
      defects[0] = z[kStages];
      return;
    }
    const auto apply = [&](const Row& row) {
      return std::inner_product(row.begin(), row.end(), z.begin(), 0.0);
    };
    for (int i = 0; i < kStages; ++i) {
      defects[i] = length(joint) * (z[i] - mu * std::sinh(mu * apply(value(joint, kPoints[i]))));
    }
    defects[kStages] = apply(value(joint, 1)) - (joint == kSegments ? 1 : z[kUnknowns + kStages]);
    if (joint < kSegments) defects[kStages + 1] = apply(end_slope(joint)) - z.back();
  }

  void differentiate(int joint, std::span<const double> z, double* rows, int stride) override {
    std::fill_n(rows, structure_.joints()[joint].rows * stride, 0.0);
    if (joint == 0) {
      rows[kStages] = 1;
      return;
    }
    for (int i = 0; i < kStages; ++i, rows += stride) {
      const Row row = value(joint, kPoints[i]);
      const double y = std::inner_product(row.begin(), row.end(), z.begin(), 0.0);
      for (int j = 0; j < kUnknowns; ++j) {
        rows[j] = length(joint) * ((i == j ? 1 : 0) - mu * mu * std::cosh(mu * y) * row[j]);
      }
    }
    std::ranges::copy(value(joint, 1), rows);
    if (joint == kSegments) return;
    std::ranges::copy(end_slope(joint), rows + stride);
    rows[kUnknowns + kStages] = -1;
    rows[stride + kUnknowns + kStages + 1] = -1;
  }

  [[nodiscard]] static double last_slope(const std::vector<double>& x) {
    const Row row = end_slope(kSegments);
    return std::inner_product(row.begin(), row.end(), x.end() - kUnknowns, 0.0);
  }

 private:
  using Row = std::array<double, kUnknowns>;
  static constexpr std::array kPoints{0.1127016653792583, 0.5, 0.8872983346207417};

  /// Of the segment before a joint. They shorten toward the layer at x = 1.
  static double length(int joint) {
    const auto to_end = [](int i) {
      return std::expm1(9.0 * (kSegments - i) / kSegments) / std::expm1(9.0);
    };
    return to_end(joint - 1) - to_end(joint);
  }

  /// y at a share t of the segment: the parabola through the stages, integrated twice.
  static Row value(int joint, double t) {
    const double h = length(joint);
    Row row{0, 0, 0, 1, t * h};
    for (int j = 0; j < kStages; ++j) {
      const double a = kPoints[(j + 1) % kStages];
      const double b = kPoints[(j + 2) % kStages];
      row[j] = h * h * t * t * (t * t / 12 - (a + b) * t / 6 + a * b / 2) /
               ((kPoints[j] - a) * (kPoints[j] - b));
    }
    return row;
  }

  static Row end_slope(int joint) {
    const double h = length(joint);
    return {h * 5 / 18, h * 8 / 18, h * 5 / 18, 0, 1};
  }

  BlockBidiagonal structure_;
};

/// Raises mu from zero. Returns the number of steps that failed.
int solve_by_continuation(double mu, int iterations, std::vector<double>& x) {
  Troesch problem;
  LevenbergMarquardt driver;
  x.assign(problem.structure().columns(), 0.0);
  int failures = 0;
  for (Continuation path(1); !path.finished();) {
    problem.mu = mu * path.target();
    std::vector<double> trial = x;
    if (driver.solve(problem, trial, {.tolerance = 1e-11, .max_iterations = iterations}).stop ==
        LevenbergMarquardt::Stop::residual) {
      x = trial;
      path.accept();
    } else if (++failures; !path.retreat(0.5, 1e-3)) {
      break;
    }
  }
  return failures;
}

}  // namespace

int main() {
  Checks check;
  // y'(0) from the first integral: the integral of 1 / sqrt(y'(0)^2 + 4 sinh^2(mu y / 2)) over
  // 0 <= y <= 1 equals one. Evaluated with mpmath.
  constexpr std::array<std::array<double, 2>, 3> kSlopes{
      {{1, 0.845202685310}, {5, 0.0457504614063}, {10, 3.58337784631e-4}}};
  std::vector<double> x;
  for (const auto [mu, slope] : kSlopes) {
    const int failures = solve_by_continuation(mu, 7, x);
    const double last = std::hypot(slope, 2 * std::sinh(mu / 2));
    check.near(x[Troesch::kStages + 1], slope, 1e-6 * slope, "the slope at 0");
    check.near(Troesch::last_slope(x), last, 1e-6 * last, "the slope at 1");
    if (mu == 10) check.that(failures > 0, "the steepest case needs shorter steps");
  }
  return check.exit_code();
}
