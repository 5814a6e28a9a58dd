// The choice of load steps, driven by made-up errors and failures in place of a beam.

#include "bonded/path/step_controller.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <vector>

#include "checks.hpp"

namespace {

using ductilis::bonded::StepController;

/// Ends a loop that a faulty controller would never leave.
constexpr int kMostTrials = 5000;

StepController starting_with(double first_step, double lead_in = 0) {
  return StepController(
      {.first_step = first_step, .tolerance = 1e-4, .work_limit = 100, .lead_in = lead_in});
}

/// The error of a method of first order whose longest allowed step is `allowed`.
double error_of(const StepController& steps, double allowed) {
  return std::pow(steps.step() / allowed, 2);
}

void steps_double_while_there_is_no_error(Checks& check) {
  StepController steps = starting_with(0.01);
  for (const double reached : {0.01, 0.03, 0.07, 0.15, 0.31, 0.63, 1.0}) {
    check.that(!steps.finished(), "the way is not finished early");
    check.that(steps.accept(0), "a step without error is taken");
    check.near(steps.reached(), reached, 1e-15, "the way gone");
  }
  check.that(steps.finished(), "the last step lands on the end");
  check.near(starting_with(1e-9).step(), 1e-3, 0, "the shortest first step");
  check.near(starting_with(0.95).step(), 1, 0, "a step that would leave a sliver");
}

void a_step_with_too_much_error_is_shortened(Checks& check) {
  StepController steps = starting_with(0.5);
  check.that(!steps.accept(4), "four times the allowed error is refused");
  check.near(steps.step(), 0.8 * 0.25, 1e-15, "the step, a fifth short of the allowed one");
  check.that(!steps.accept(1e6), "a huge error is refused");
  check.near(steps.step(), 0.05, 1e-15, "the step, cut to no less than a quarter");
  check.near(steps.reached(), 0, 0, "the way gone by refused steps");
  check.that(steps.accept(1), "the allowed error is taken");
}

void steps_follow_the_error(Checks& check) {
  // The allowed step is 0.1 in the first half of the way, and 0.01 in the second.
  StepController steps = starting_with(1);
  std::vector<double> taken;
  int trials = 0;
  for (; !steps.finished() && trials < kMostTrials; ++trials) {
    const double step = steps.step();
    const double error = error_of(steps, steps.target() <= 0.5 ? 0.1 : 0.01);
    if (!steps.accept(error)) continue;
    check.that(error <= 1, "no step is taken with too much error");
    taken.push_back(step);
  }
  check.that(steps.finished(), "the way is finished");
  check.near(std::ranges::max(taken), 0.08, 1e-12, "the steady step of the first half");
  check.near(taken[taken.size() - 2], 0.008, 1e-12, "the steady step of the second half");
  check.that(trials < 1.2 * (0.5 / 0.08 + 0.5 / 0.008), "few trials are wasted");
}

void an_error_that_no_step_cures_does_not_stall(Checks& check) {
  StepController steps = starting_with(0.1);
  for (int trial = 0; !steps.finished() && trial < kMostTrials; ++trial) {
    static_cast<void>(steps.accept(10));
  }
  check.that(steps.finished(), "the shortest step rises until the way is finished");
}

void failures_halve_the_step_and_then_vary_it(Checks& check) {
  StepController steps = starting_with(0.4);
  for (const double expected : {0.2, 0.1, 0.05}) {
    check.that(!steps.wants_cold_start(), "two failures keep the first guess");
    steps.fail();
    check.near(steps.step(), expected, 0, "the step after a failure");
  }
  check.that(steps.wants_cold_start(), "three failures distrust the first guess");
  std::set<double> lengths;
  int failures = 3;
  for (; !steps.exhausted() && failures < kMostTrials; ++failures) {
    steps.fail();
    lengths.insert(steps.step());
  }
  check.near(failures, 301, 0, "the failures before giving up");
  check.that(lengths.size() > 100, "many different lengths are tried");
  check.near(steps.reached(), 0, 0, "the way gone by failures");
}

void loads_that_cannot_be_solved_are_stepped_over(Checks& check) {
  StepController steps = starting_with(0.001);
  int failures = 0;
  for (int trial = 0; !steps.finished() && !steps.exhausted() && trial < kMostTrials; ++trial) {
    if (steps.target() > 0.40 && steps.target() < 0.41) {
      steps.fail();
      ++failures;
    } else {
      static_cast<void>(steps.accept(error_of(steps, 0.004)));
    }
  }
  check.that(failures > 0, "the steps run into the band");
  check.that(steps.finished(), "a band wider than the allowed step is crossed");
}

void work_is_limited(Checks& check) {
  StepController steps = starting_with(0.1);
  steps.spend(600, true);
  steps.spend(39, false);
  check.that(!steps.exhausted(), "solved work counts a tenth");
  steps.spend(2, false);
  check.that(steps.exhausted(), "failed work counts in full");
}

/// The length of the step that is taken across an event.
double step_across(double event, double lead_in) {
  StepController steps = starting_with(1, lead_in);
  for (int trial = 0; trial < kMostTrials; ++trial) {
    if (steps.target() < event) {
      static_cast<void>(steps.accept(0));
    } else if (!steps.close_in_on_event()) {
      break;
    }
  }
  return steps.step();
}

void an_event_is_closed_in_on(Checks& check) {
  const double step = step_across(0.3, 0);
  check.that(step > 0.3 / 64 && step < 0.3 / 31, "an event is placed to 1/32 of the way to it");
  const double later = step_across(0.3, 3);
  check.that(later > 3.3 / 64 && later < 3.3 / 31, "the way gone before this one counts too");
  check.near(step_across(0, 0), 1e-3, 2e-4, "the step across an event at the very start");
}

}  // namespace

int main() {
  Checks check;
  steps_double_while_there_is_no_error(check);
  a_step_with_too_much_error_is_shortened(check);
  steps_follow_the_error(check);
  an_error_that_no_step_cures_does_not_stall(check);
  failures_halve_the_step_and_then_vary_it(check);
  loads_that_cannot_be_solved_are_stepped_over(check);
  work_is_limited(check);
  an_event_is_closed_in_on(check);
  return check.exit_code();
}
