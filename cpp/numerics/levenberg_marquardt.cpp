#include "numerics/levenberg_marquardt.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "simd/lanes.hpp"

namespace ductilis::numerics {
namespace {

// The columns are scaled to unit norm, so these are relative to the diagonal of J'J.
constexpr double kFirstDamping = 1e-4;
constexpr double kLeastDamping = 1e-14;
constexpr double kMostDamping = 1e16;

/// After a step that cuts the sum of squares by this much, the Jacobian's factorisation is reused.
constexpr double kFastDescent = 1e-2;

double sum_of_squares(std::span<const double> values) {
  return simd::dot(values.data(), values.data(), static_cast<int>(values.size()));
}

}  // namespace

LevenbergMarquardt::Summary LevenbergMarquardt::solve(LeastSquaresProblem& problem,
                                                      std::span<double> x, const Options& options) {
  residuals_.resize(problem.residual_count());
  trial_residuals_.resize(residuals_.size());
  step_.resize(x.size());
  trial_.resize(x.size());
  scales_.clear();
  factorised_ = false;

  problem.residuals(x, residuals_);
  cost_ = sum_of_squares(residuals_);
  Summary summary{Stop::not_finite, 0, simd::largest_magnitude(residuals_)};
  if (!std::isfinite(cost_)) return summary;
  const double goal = std::max(options.tolerance, options.relative_tolerance * summary.residual);

  summary.stop = Stop::residual;
  damping_ = residuals_.size() == x.size() ? 0 : kFirstDamping;
  double last_cost = cost_;
  while (summary.residual > goal) {
    if (summary.iterations >= options.max_iterations) {
      summary.stop = Stop::iteration_limit;
      break;
    }
    const bool reused =
        factorised_ && cost_ < kFastDescent * last_cost && newton_step(problem, x, residuals_);
    if (!reused && damping_ == 0 && !descend_undamped(problem, x, options.patience, summary)) {
      damping_ = kFirstDamping;
    }
    if (damping_ > 0 && !descend_damped(problem, x, summary)) {
      summary.stop = Stop::minimum;
      break;
    }
    std::ranges::copy(trial_, x.begin());
    residuals_.swap(trial_residuals_);
    last_cost = std::exchange(cost_, trial_cost_);
    summary.residual = simd::largest_magnitude(residuals_);
    if (damping_ < kLeastDamping) damping_ = residuals_.size() == x.size() ? 0 : kLeastDamping;
  }
  return summary;
}

bool LevenbergMarquardt::try_step(LeastSquaresProblem& problem, std::span<const double> x) {
  for (std::size_t i = 0; i < x.size(); ++i) trial_[i] = x[i] + step_[i];
  problem.residuals(trial_, trial_residuals_);
  trial_cost_ = sum_of_squares(trial_residuals_);
  return trial_cost_ < cost_;
}

bool LevenbergMarquardt::newton_step(LeastSquaresProblem& problem, std::span<const double> x,
                                     std::span<const double> residuals) {
  for (std::size_t i = 0; i < step_.size(); ++i) step_[i] = -residuals[i];
  lu_.solve(step_);
  return try_step(problem, x);
}

bool LevenbergMarquardt::descend_undamped(LeastSquaresProblem& problem, std::span<const double> x,
                                          int patience, Summary& summary) {
  std::span<const double> residuals = residuals_;
  for (int uphill = 0; uphill <= patience; ++uphill) {
    ++summary.iterations;
    factorised_ = problem.factorise(x, lu_);
    if (!factorised_) return false;
    if (newton_step(problem, x, residuals)) return true;
    if (!std::isfinite(trial_cost_)) break;
    detour_ = trial_;
    x = detour_;
    residuals = trial_residuals_;
  }
  factorised_ = false;
  return false;
}

bool LevenbergMarquardt::descend_damped(LeastSquaresProblem& problem, std::span<const double> x,
                                        Summary& summary) {
  ++summary.iterations;
  const BlockBidiagonal& jacobian = problem.jacobian(x);
  scales_.resize(x.size());
  jacobian.raise_to_column_norms(scales_);
  predicted_.resize(residuals_.size());
  for (double growth = 2; damping_ < kMostDamping; growth *= 2) {
    jacobian.solve_damped(residuals_, damping_, scales_, step_);
    for (double& entry : step_) entry = -entry;
    if (try_step(problem, x)) {
      jacobian.multiply(step_, predicted_);
      for (std::size_t i = 0; i < predicted_.size(); ++i) predicted_[i] += residuals_[i];
      const double expected = std::abs(cost_ - sum_of_squares(predicted_));
      const double gain = std::min(1.0, (cost_ - trial_cost_) / expected);
      damping_ *= std::max(0.1, 1 - std::pow(2 * gain - 1, 3));
      return true;
    }
    damping_ *= growth;
  }
  return false;
}

}  // namespace ductilis::numerics
