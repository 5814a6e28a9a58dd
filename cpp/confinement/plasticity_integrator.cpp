#include "confinement/plasticity_integrator.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "confinement/plasticity.hpp"
#include "schema/checks.hpp"

namespace ductilis::confinement {
namespace {

using namespace plasticity;

constexpr int kMostAttempts = 20000;

/// The hoop strain at which elastic concrete first yields, if the sleeve stays on `line`.
double first_yield(const detail::Constants& c, const PiecewiseCurve& trace,
                   const Sleeve::Line& line, double hoop_strain) {
  const CoreState now = trace.elastic(line, hoop_strain);
  const double u = now.pressure * c.inverse_fc;
  const double g = now.stress * c.inverse_fc - u;
  const double du = line.slope * c.inverse_fc;
  const double dg = (c.modulus * c.inverse_fc + (1 - c.poisson_ratio) * du) / c.poisson_ratio - du;
  const Meridian m = Meridian::at(u, kFirstYield, 1 / kFirstYield, 1, 0);

  const double square = m.a2 * dg * dg + m.cap * du * (6 * dg + 9 * du);
  const double linear = (2 * m.a2 * g + m.a1) * dg + m.pressure_slope(u, g) * du;
  const double margin = std::max(0.0, -((m.a2 * g + m.a1) * g + m.a0));
  return hoop_strain + (std::sqrt(linear * linear + 4 * square * margin) - linear) / (2 * square);
}

/// Where `root` last rises through `level`. It starts near that level, so the start says nothing.
double last_rise(const StepPolynomial& root, double level) {
  double later = 1;
  for (int sample = 0; sample < 32; ++sample) {
    const double share = later > 0.1 ? later - 1.0 / 16 : later / 2;
    if (root(share) < level) return root.reach(level, share, later);
    later = share;
  }
  return later;
}

/// Where `root` first stops rising, if it does.
std::optional<double> first_top(const StepPolynomial& root) {
  const StepPolynomial slope = root.slope();
  double before = 0;
  for (const double share : slope.stretches(0, 1)) {
    if (slope(share) < 0) return slope.reach(0, before, share);
    before = share;
  }
  return std::nullopt;
}

}  // namespace

void March::start(const ConfinedColumn& input) {
  concrete_ = constants_of(input.concrete);
  front_ = trace_.start(input, concrete_.modulus);
  trace_.add_straight(
      front_, [&](const Sleeve::Line& line, double h) { return trace_.elastic(line, h); },
      [&](const Sleeve::Line& line, double h) { return first_yield(concrete_, trace_, line, h); });
  tolerance_ = input.tolerance;
  root_flow_ = held_root_ = 0;
  length_ = 0.2 * std::sqrt(kPeakFlow);
  attempts_ = 0;
  phase_ = Phase::hardening;
  fault_ = Fault::none;
  try_tail();
}

void March::try_tail() {
  if (!running() || held_root_ > 0 || front_.line + 1 < trace_.sleeve().lines.size()) return;
  const Sleeve::Line& line = trace_.sleeve().lines.back();
  if (line.slope > 0) return;
  const ConstantPressureBranch tail(concrete_, line.offset, root_flow_ * root_flow_,
                                    front_.hoop_strain);
  if (tail.is_stable()) trace_.end_with(tail);
}

template <int Width>
void March::load_concrete(Steps<Width>& steps, int lane) const {
  steps.fc[lane] = concrete_.fc;
  steps.inverse_fc[lane] = concrete_.inverse_fc;
  steps.inverse_modulus[lane] = concrete_.inverse_modulus;
  steps.poisson_ratio[lane] = concrete_.poisson_ratio;
  steps.flow_gain[lane] = concrete_.flow_gain;
  steps.inverse_t[lane] = concrete_.inverse_t;
  steps.peak_strain[lane] = concrete_.peak_strain;
  steps.cracking_strain[lane] = concrete_.cracking_strain;
  steps.cracking_slope[lane] = concrete_.cracking_slope;
}

template <int Width>
void March::load_step(Steps<Width>& steps, int lane) const {
  const Sleeve::Line& line = trace_.sleeve().lines[front_.line];
  const bool hardening = phase_ == Phase::hardening;
  const double rate =
      phase_ == Phase::softening ? std::numbers::pi / (concrete_.residual_progress - 1) : 0;
  steps.pressure_offset[lane] = line.offset;
  steps.pressure_slope[lane] = line.slope;
  steps.is_free[lane] = held_root_ > 0 ? 0 : 1;
  steps.held_root[lane] = held_root_;
  steps.hardening[lane] = hardening ? 1 - kFirstYield : 0;
  steps.angle_offset[lane] = phase_ == Phase::residual ? std::numbers::pi : -rate;
  steps.angle_slope[lane] = rate;
  steps.dilation_offset[lane] = hardening ? kDilationStart : kDilation;
  steps.dilation_slope[lane] = hardening ? kDilationRate : 0;
  steps.start[lane] = root_flow_;
  steps.hoop_strain[lane] = front_.hoop_strain;
  steps.length[lane] = length_;
}

template <int Width>
void March::take_step(const Steps<Width>& steps, int lane) {
  const double length = length_;
  const double error = steps.error[lane] / tolerance_;
  // A fourth root in place of the usual fifth is quicker, and serves as well.
  const double growth = 0.85 / std::sqrt(std::sqrt(error + 1e-4));
  length_ *= error >= 0 ? std::clamp(growth, 0.2, 4.0) : 0.2;
  if (error >= 0 && error <= 1) {
    Courses courses;
    for (int f = 0; f < kFollowed; ++f) {
      for (int power = 0; power < 5; ++power) courses[f].c[power] = steps.courses[f][power][lane];
    }
    accept(courses, length);
  }
  if (running() && (++attempts_ > kMostAttempts || length_ < 1e-13)) fault_ = Fault::stuck;
}

March::Event March::first_event(const Courses& courses, double& share) const {
  Event event = Event::none;
  const StepPolynomial& root = courses[kFreeRoot];
  const Sleeve::Line& line = trace_.sleeve().lines[front_.line];
  if (held_root_ > 0) {
    if (root(1) > held_root_) {
      share = last_rise(root, held_root_);
      event = Event::resume;
    }
  } else if (phase_ != Phase::residual) {
    if (const auto top = line.slope > 0 ? first_top(root) : std::nullopt) {
      share = *top;
      event = Event::stall;
    }
    const double end = phase_ == Phase::hardening ? 1 : concrete_.residual_progress;
    if (root(share) * root(share) >= end) {
      share = root.reach(std::sqrt(end), 0, share);
      event = Event::next_phase;
    }
  }
  if (courses[kHoopStrain](share) >= line.end) {
    share = courses[kHoopStrain].reach(line.end, 0, share);
    event = Event::next_line;
  }
  return event;
}

void March::accept(const Courses& courses, double length) {
  double share = 1;
  const Event event = first_event(courses, share);
  const Sleeve::Line& line = trace_.sleeve().lines[front_.line];
  if (share > 0) {
    const bool softened = phase_ != Phase::hardening;
    trace_.add({courses[kStrain], courses[kStress], courses[kHoopStrain], line, share,
                softened && line.slope == 0});
    const auto turns_back = [end = trace_.last_piece().end](const StepPolynomial& course) {
      const StepPolynomial slope = course.slope();
      return std::min({slope(0), slope(end / 2), slope(end)}) < 0;
    };
    if (turns_back(courses[kStrain])) fault_ = softened ? Fault::snap_back : Fault::stuck;
    // In a sleeve too stiff for the concrete to flow, the equation runs backward.
    if (line.slope > 0 && turns_back(courses[kHoopStrain])) fault_ = Fault::stuck;
  }
  root_flow_ += share * length;
  front_.hoop_strain = courses[kHoopStrain](share);
  switch (event) {
    case Event::stall:
      held_root_ = courses[kFreeRoot](share);
      break;
    case Event::resume:
      held_root_ = 0;
      break;
    case Event::next_phase:
      phase_ = phase_ == Phase::hardening ? Phase::softening : Phase::residual;
      break;
    case Event::next_line:
      front_.hoop_strain = line.end;
      ++front_.line;
      break;
    case Event::none:
      return;
  }
  try_tail();
}

void March::run() {
  Steps<1> steps;
  load_concrete(steps, 0);
  while (running()) {
    load_step(steps, 0);
    attempt(steps);
    take_step(steps, 0);
  }
}

void March::run_together(std::span<March* const> marches) {
  const auto first = std::ranges::find_if(marches, &March::running);
  if (first == marches.end()) return;
  Steps<kColumnLanes> steps;
  // A lane with no column repeats its last step, so each needs one to begin with.
  for (int lane = 0; lane < kColumnLanes; ++lane) {
    (*first)->load_concrete(steps, lane);
    (*first)->load_step(steps, lane);
  }
  std::array<March*, kColumnLanes> lanes{};
  for (auto waiting = first;;) {
    bool any = false;
    for (int lane = 0; lane < kColumnLanes; ++lane) {
      March*& march = lanes[lane];
      if (march != nullptr) march->take_step(steps, lane);
      while (march == nullptr || !march->running()) {
        march = waiting == marches.end() ? nullptr : *waiting++;
        if (march == nullptr) break;
        march->load_concrete(steps, lane);
      }
      if (march != nullptr) march->load_step(steps, lane);
      any = any || march != nullptr;
    }
    if (!any) return;
    attempt(steps);
  }
}

const PiecewiseCurve& March::trace() const {
  if (fault_ == Fault::none) return trace_;
  const std::string where = " near a strain of " + schema::text(trace_.last_piece().strain(0), 3);
  if (fault_ == Fault::snap_back) {
    throw SolveError(Failure::collapse,
                     "the curve snaps back" + where +
                         ": the concrete softens faster than concrete.modulus lets it unload");
  }
  throw SolveError(Failure::not_converged, "the plasticity model cannot go on" + where +
                                               ": the confinement is too stiff or too high for it");
}

}  // namespace ductilis::confinement
