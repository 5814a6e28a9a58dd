#include "bonded/path/step_controller.hpp"

#include <algorithm>
#include <cmath>

namespace ductilis::bonded {
namespace {

/// However early the first yield, the error decides on any step shorter than this.
constexpr double kShortestFirstStep = 1e-3;

/// The next step aims below the allowed error, so that few steps have to be taken again.
constexpr double kStepSafety = 0.8;
/// An error says little of a step of a very different length, so one change is bounded.
constexpr double kMostStepGrowth = 2;
constexpr double kMostStepShrinkage = 0.25;
/// Any smaller error gives the most growth too, and may be zero.
constexpr double kNegligibleStepError = 0.04;
/// After a failure or an event there is no error to go by.
constexpr double kBisection = 0.5;

/// An event is placed within one part in this many of the way gone since the load last turned,
constexpr double kEventResolution = 32;
/// but no closer than this share of the present way, or one at its start would be chased for ever.
constexpr double kShortestEventStep = 1e-3;

/// The shortest step starts at the first of these, and may rise to the second, at which fifty steps
/// finish the way.
constexpr double kLeastShortestStep = 1e-7;
constexpr double kMostShortestStep = 0.02;
/// What each step taken leaves of the rise that failures have caused, so that it soon wears off.
constexpr double kFailureFading = 0.9;

/// One or two failures are usual, and a shorter step cures them. More point to the first guess.
constexpr int kFailuresBeforeColdStart = 2;
/// By then every length between the limits has been tried many times.
constexpr int kMostFailures = 300;
/// Work that makes progress is only loosely limited.
constexpr double kWeightOfSolvedWork = 0.1;

/// A step that fails at its shortest is tried at other multiples of that length, over this range.
/// Multiples of the golden ratio spread them evenly, and never repeat.
constexpr double kLeastRetryMultiple = 0.3;
constexpr double kRetryMultipleRange = 3;
constexpr double kGoldenRatio = 0.618034;

}  // namespace

StepController::StepController(const Options& options)
    : continuation_(std::max(options.first_step, kShortestFirstStep)),
      work_limit_(options.work_limit),
      lead_in_(options.lead_in),
      // The usual number of steps goes as one over the square root of the tolerance.
      doublings_per_trial_(std::sqrt(options.tolerance)) {}

bool StepController::exhausted() const { return failures_ > kMostFailures || work_ > work_limit_; }

bool StepController::wants_cold_start() const { return failures_ > kFailuresBeforeColdStart; }

void StepController::spend(double work, bool solved) {
  work_ += solved ? kWeightOfSolvedWork * work : work;
}

bool StepController::close_in_on_event() {
  return step() > (target() + lead_in_) / kEventResolution &&
         continuation_.retreat(kBisection, std::max(shortest_step(), kShortestEventStep));
}

void StepController::fail() {
  ++failures_;
  ++doublings_by_failures_;
  doublings_by_trials_ += doublings_per_trial_;
  if (continuation_.retreat(kBisection, shortest_step())) return;
  const double spread = std::fmod(kGoldenRatio * failures_, 1.0);
  continuation_.resize(shortest_step() * (kLeastRetryMultiple + kRetryMultipleRange * spread));
}

bool StepController::accept(double error) {
  const double factor = kStepSafety / std::sqrt(std::max(error, kNegligibleStepError));
  if (error > 1 && continuation_.retreat(std::max(factor, kMostStepShrinkage), shortest_step())) {
    return false;
  }
  doublings_by_failures_ *= kFailureFading;
  doublings_by_trials_ += doublings_per_trial_;
  continuation_.accept(std::max(std::min(factor, kMostStepGrowth), shortest_step() / step()));
  return true;
}

// Just after the load turns, wide zones are on the verge of flowing, and very short steps leave
// their fronts to rounding. So failures raise the limit, and so do far more steps than is usual.
double StepController::shortest_step() const {
  return std::min(kMostShortestStep,
                  kLeastShortestStep * std::exp2(doublings_by_failures_ + doublings_by_trials_));
}

}  // namespace ductilis::bonded
