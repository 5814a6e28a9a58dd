#include "confinement/plasticity_integrator.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "materials/plasticity/constants.hpp"
#include "schema/checks.hpp"

namespace ductilis::confinement {
namespace {

using namespace plasticity;

constexpr int kMostAttempts = 20000;
// The usual control of a step's length: a safety factor, and bounds on how fast it may change.
constexpr double kStepSafety = 0.85;
constexpr double kMostShrink = 0.2;
constexpr double kMostGrowth = 4;
constexpr double kShortestLength = 1e-13;  ///< Below this a step is lost in rounding.

/// The hoop strain at which elastic concrete first yields, if the sleeve stays on `line`.
double first_yield(const detail::Constants& c, const PiecewiseCurve& curve,
                   const Sleeve::Line& line, double hoop_strain) {
  const CoreState now = curve.elastic(line, hoop_strain);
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
    if (root(share) < level) return root.crossing(level, share, later);
    later = share;
  }
  return later;
}

/// Where `root` first stops rising, if it does.
std::optional<double> first_maximum(const StepPolynomial& root) {
  const StepPolynomial slope = root.slope();
  double before = 0;
  for (const double share : slope.monotone_bounds(0, 1)) {
    if (slope(share) < 0) return slope.crossing(0, before, share);
    before = share;
  }
  return std::nullopt;
}

}  // namespace

void PlasticityIntegrator::start(const ConfinedColumn& input) {
  concrete_ = constants_of(input.concrete);
  end_point_ = curve_.start(input, concrete_.modulus);
  curve_.add_straight(
      end_point_, [&](const Sleeve::Line& line, double h) { return curve_.elastic(line, h); },
      [&](const Sleeve::Line& line, double h) { return first_yield(concrete_, curve_, line, h); });
  tolerance_ = input.tolerance;
  root_flow_ = held_root_ = 0;
  length_ = 0.2 * std::sqrt(kPeakFlow);
  attempts_ = 0;
  phase_ = Phase::hardening;
  fault_ = Fault::none;
  try_constant_pressure();
}

void PlasticityIntegrator::try_constant_pressure() {
  if (!running() || held_root_ > 0 || end_point_.line + 1 < curve_.sleeve().lines.size()) return;
  const Sleeve::Line& line = curve_.sleeve().lines.back();
  if (line.slope > 0) return;
  const ConstantPressureBranch branch(concrete_, line.offset, root_flow_ * root_flow_,
                                      end_point_.hoop_strain);
  if (branch.is_stable()) curve_.end_with(branch);
}

template <int Width>
void PlasticityIntegrator::load_concrete(Steps<Width>& steps, int lane) const {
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
void PlasticityIntegrator::load_step(Steps<Width>& steps, int lane) const {
  const Sleeve::Line& line = curve_.sleeve().lines[end_point_.line];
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
  steps.hoop_strain[lane] = end_point_.hoop_strain;
  steps.length[lane] = length_;
}

template <int Width>
void PlasticityIntegrator::take_step(const Steps<Width>& steps, int lane) {
  const double length = length_;
  const double error = steps.error[lane] / tolerance_;
  // A fourth root in place of the usual fifth is quicker, and serves as well.
  const double growth = kStepSafety / std::sqrt(std::sqrt(error + 1e-4));
  length_ *= error >= 0 ? std::clamp(growth, kMostShrink, kMostGrowth) : kMostShrink;
  if (error >= 0 && error <= 1) {
    Interpolants interpolants;
    for (int f = 0; f < kQuantities; ++f) {
      for (int power = 0; power < 5; ++power)
        interpolants[f].c[power] = steps.interpolants[f][power][lane];
    }
    accept(interpolants, length);
  }
  if (running() && (++attempts_ > kMostAttempts || length_ < kShortestLength))
    fault_ = Fault::stuck;
}

PlasticityIntegrator::Event PlasticityIntegrator::first_event(const Interpolants& interpolants,
                                                              double& share) const {
  Event event = Event::none;
  const StepPolynomial& root = interpolants[kFreeRoot];
  const Sleeve::Line& line = curve_.sleeve().lines[end_point_.line];
  if (held_root_ > 0) {
    if (root(1) > held_root_) {
      share = last_rise(root, held_root_);
      event = Event::resume;
    }
  } else if (phase_ != Phase::residual) {
    if (const auto top = line.slope > 0 ? first_maximum(root) : std::nullopt) {
      share = *top;
      event = Event::stall;
    }
    const double end = phase_ == Phase::hardening ? 1 : concrete_.residual_progress;
    if (root(share) * root(share) >= end) {
      share = root.crossing(std::sqrt(end), 0, share);
      event = Event::next_phase;
    }
  }
  if (interpolants[kHoopStrain](share) >= line.end) {
    share = interpolants[kHoopStrain].crossing(line.end, 0, share);
    event = Event::next_line;
  }
  return event;
}

void PlasticityIntegrator::accept(const Interpolants& interpolants, double length) {
  double share = 1;
  const Event event = first_event(interpolants, share);
  const Sleeve::Line& line = curve_.sleeve().lines[end_point_.line];
  if (share > 0) {
    const bool softened = phase_ != Phase::hardening;
    curve_.add({interpolants[kStrain], interpolants[kStress], interpolants[kHoopStrain], line,
                share, softened && line.slope == 0});
    const auto turns_back = [end = curve_.last_piece().end](const StepPolynomial& interpolant) {
      const StepPolynomial slope = interpolant.slope();
      return std::min({slope(0), slope(end / 2), slope(end)}) < 0;
    };
    if (turns_back(interpolants[kStrain])) fault_ = softened ? Fault::snap_back : Fault::stuck;
    // In a sleeve too stiff for the concrete to flow, the equation runs backward.
    if (line.slope > 0 && turns_back(interpolants[kHoopStrain])) fault_ = Fault::stuck;
  }
  root_flow_ += share * length;
  end_point_.hoop_strain = interpolants[kHoopStrain](share);
  switch (event) {
    case Event::stall:
      held_root_ = interpolants[kFreeRoot](share);
      break;
    case Event::resume:
      held_root_ = 0;
      break;
    case Event::next_phase:
      phase_ = phase_ == Phase::hardening ? Phase::softening : Phase::residual;
      break;
    case Event::next_line:
      end_point_.hoop_strain = line.end;
      ++end_point_.line;
      break;
    case Event::none:
      return;
  }
  try_constant_pressure();
}

void PlasticityIntegrator::run() {
  Steps<1> steps;
  load_concrete(steps, 0);
  while (running()) {
    load_step(steps, 0);
    attempt(steps);
    take_step(steps, 0);
  }
}

void PlasticityIntegrator::run_together(std::span<PlasticityIntegrator* const> integrators) {
  const auto first = std::ranges::find_if(integrators, &PlasticityIntegrator::running);
  if (first == integrators.end()) return;
  Steps<kColumnLanes> steps;
  // A lane with no column repeats its last step, so each needs one to begin with.
  for (int lane = 0; lane < kColumnLanes; ++lane) {
    (*first)->load_concrete(steps, lane);
    (*first)->load_step(steps, lane);
  }
  std::array<PlasticityIntegrator*, kColumnLanes> lanes{};
  for (auto waiting = first;;) {
    bool any = false;
    for (int lane = 0; lane < kColumnLanes; ++lane) {
      PlasticityIntegrator*& integrator = lanes[lane];
      if (integrator != nullptr) integrator->take_step(steps, lane);
      while (integrator == nullptr || !integrator->running()) {
        integrator = waiting == integrators.end() ? nullptr : *waiting++;
        if (integrator == nullptr) break;
        integrator->load_concrete(steps, lane);
      }
      if (integrator != nullptr) integrator->load_step(steps, lane);
      any = any || integrator != nullptr;
    }
    if (!any) return;
    attempt(steps);
  }
}

const PiecewiseCurve& PlasticityIntegrator::curve() const {
  if (fault_ == Fault::none) return curve_;
  const std::string where = " near a strain of " + schema::text(curve_.last_piece().strain(0), 3);
  if (fault_ == Fault::snap_back) {
    throw SolveError(Failure::collapse,
                     "the curve snaps back" + where +
                         ": the concrete softens faster than concrete.modulus lets it unload");
  }
  throw SolveError(Failure::not_converged, "the plasticity model cannot go on" + where +
                                               ": the confinement is too stiff or too high for it");
}

}  // namespace ductilis::confinement
