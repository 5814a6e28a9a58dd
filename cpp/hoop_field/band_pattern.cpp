#include "hoop_field/band_pattern.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "hoop_field/contour.hpp"
#include "numerics/complex.hpp"
#include "numerics/elementary.hpp"
#include "simd/dispatch.hpp"
#include "simd/lanes.hpp"

namespace ductilis::confinement {
namespace {

using numerics::Complex;
using numerics::times;
using simd::kLanes;
using simd::Lanes;

void fill_harmonics(const Block& angle, int count, Shape* __restrict out) {
  Shape turn;
  for (int i = 0; i < kBlock; ++i) {
    const auto [sine, cosine] = numerics::sine_cosine(angle[i]);
    turn.even[i] = cosine;
    turn.odd[i] = sine;
  }
  constexpr std::size_t kParts = kBlock / kLanes;
  std::array<Lanes, kParts> turn_cosine;
  std::array<Lanes, kParts> turn_sine;
  for (std::size_t part = 0; part < kParts; ++part) {
    simd::load(turn_cosine[part], &turn.even[part * kLanes]);
    simd::load(turn_sine[part], &turn.odd[part * kLanes]);
  }
  auto cosine = turn_cosine;
  auto sine = turn_sine;
  for (int n = 0; n < count; ++n) {
#pragma GCC unroll 2
    for (std::size_t part = 0; part < kParts; ++part) {
      simd::store(&out[n].even[part * kLanes], cosine[part]);
      simd::store(&out[n].odd[part * kLanes], sine[part]);
      const Lanes next = cosine[part] * turn_cosine[part] - sine[part] * turn_sine[part];
      sine[part] = sine[part] * turn_cosine[part] + cosine[part] * turn_sine[part];
      cosine[part] = next;
    }
  }
}

/// scale * sin(n step)/(n step), from n = 1.
void fill_sinc(double scale, double step, int count, double* out) {
  for (int n = 0; n < count; ++n) {
    const double angle = (n + 1) * step;
    out[n] = scale * numerics::sine_cosine(angle).sine / angle;
  }
}

/// exp(ik distance) at every node; zero where it is lost in rounding.
NodeValues factors_across(double distance) {
  NodeValues factors{};
  contour().propagate(distance, contour().nodes_at_distance(distance / 2), factors);
  return factors;
}

}  // namespace

/// A height among the steps. Those from `before` up to `after` are at the height itself.
struct BandPattern::Place {
  std::size_t before;
  std::size_t after;
  double to_previous;
  double to_next;
  double force;  ///< The integral of the pressure from z = 0.
  double jump;
  int nodes;  ///< That matter here.
};

BandPattern::BandPattern(double width, double pitch, double pressure)
    : width_(width),
      pitch_(pitch),
      fundamental_(2 * std::numbers::pi / pitch),
      mean_(pressure * width / pitch),
      levels_{pressure} {
  add_step(width / 2 - pitch, 0);
  add_step(-width / 2, pressure);
  add_step(width / 2, 0);
  add_step(pitch - width / 2, pressure);
}

BandPattern::BandPattern(double width, double pitch, std::span<const double> pressures)
    : width_(width), pitch_(pitch), levels_{0} {
  const double middle = static_cast<double>(pressures.size() - 1) / 2;
  for (std::size_t band = 0; band < pressures.size(); ++band) {
    const double centre = (static_cast<double>(band) - middle) * pitch;
    add_step(centre - width / 2, pressures[band]);
    add_step(centre + width / 2, 0);
  }
}

void BandPattern::add_step(double at, double pressure_after) {
  if (steps_.empty()) {
    forces_.push_back(0);
  } else {
    at = std::max(at, steps_.back());  // Rounding could overlap bands that touch.
    forces_.push_back(forces_.back() + levels_.back() * (at - steps_.back()));
  }
  steps_.push_back(at);
  levels_.push_back(pressure_after);
}

void BandPattern::sum_steps() const {
  const NodeValues band = factors_across(width_);
  const NodeValues gap = factors_across(pitch_ - width_);
  // The first step of a group starts a band. That of endless bands ends one, after all the others.
  const bool endless = fundamental_ > 0;
  sums_.assign(steps_.size() * kNodes, levels_[1]);
  for (int node = 0; endless && node < kNodes; ++node) {
    const Complex divisor = 1.0 - times(band[node], gap[node]);
    sums_[node] = levels_[0] * times(band[node] - 1.0, numerics::inverse(divisor));
  }
  for (std::size_t step = 1; step < steps_.size(); ++step) {
    const double jump = levels_[step + 1] - levels_[step];
    const NodeValues& factor = (step % 2 == 1) == endless ? gap : band;
    for (int node = 0; node < kNodes; ++node) {
      sums_[step * kNodes + node] = jump + times(factor[node], sums_[(step - 1) * kNodes + node]);
    }
  }
}

void BandPattern::series_weights(std::span<double> out) const {
  simd::run<fill_sinc>(2 * mean_, fundamental_ * width_ / 2, static_cast<int>(out.size()),
                       out.data());
}

void BandPattern::series_shapes(const Block& z, int count, Shape* out) const {
  Block angle;
  for (int i = 0; i < kBlock; ++i) {
    out[0].even[i] = mean_;
    out[0].odd[i] = mean_ * z[i];
    angle[i] = fundamental_ * z[i];
  }
  simd::run<fill_harmonics>(angle, count, out + 1);
}

BandPattern::Place BandPattern::locate(double z) const {
  // A height this near a step is meant to be on it, and is off only by rounding.
  const double slack = 1e-12 + 1e-14 * std::abs(z);
  const double near = fundamental_ > 0 ? std::remainder(z, pitch_) : z;
  constexpr double kFar = std::numeric_limits<double>::infinity();

  Place place{};
  place.before = std::ranges::lower_bound(steps_, near - slack) - steps_.begin();
  place.after = std::ranges::upper_bound(steps_, near + slack) - steps_.begin();
  place.to_previous = place.before > 0 ? near - steps_[place.before - 1] : kFar;
  place.to_next = place.after < steps_.size() ? steps_[place.after] - near : kFar;
  place.force = mean_ * (z - near) - forces_.back() / 2;
  if (place.before > 0) {
    place.force += forces_[place.before - 1] + levels_[place.before] * place.to_previous;
  }
  place.jump = levels_[place.after] - levels_[place.before];
  place.nodes =
      contour().nodes_at_distance(place.jump != 0 ? 0 : std::min(place.to_previous, place.to_next));
  return place;
}

int BandPattern::nodes_at_height(double z) const { return locate(z).nodes; }

int BandPattern::contour_shapes(const Block& z, int used, int count, Shape* out) const {
  const Contour& path = contour();
  std::call_once(*summed_, &BandPattern::sum_steps, this);
  int shapes = 1;
  out[0] = {};
  for (int i = 0; i < used; ++i) {
    const Place place = locate(z[i]);
    out[0].even[i] = (levels_[place.before] + levels_[place.after]) / 2;
    out[0].odd[i] = place.force;

    const int nodes = std::min(count, place.nodes);
    for (; shapes <= 2 * nodes; ++shapes) out[shapes] = {};

    NodeValues from_previous;
    NodeValues from_next;
    path.propagate(place.to_previous, nodes, from_previous);
    path.propagate(place.to_next, nodes, from_next);
    // By symmetry, the sum over the later steps is minus that of the mirror image. Where there is
    // no step on one side, its distance is infinite and any sum will do.
    const Complex* earlier = &sums_[(std::max<std::size_t>(place.before, 1) - 1) * kNodes];
    const Complex* mirror =
        &sums_[(std::max<std::size_t>(steps_.size() - place.after, 1) - 1) * kNodes];
    for (int node = 0; node < nodes; ++node) {
      const Complex behind = times(earlier[node], from_previous[node]);
      const Complex ahead = times(mirror[node], from_next[node]);
      const Complex even = behind + ahead;
      const Complex odd = behind - ahead + place.jump;
      out[2 * node + 1].even[i] = even.imag();
      out[2 * node + 2].even[i] = even.real();
      out[2 * node + 1].odd[i] = -odd.real();
      out[2 * node + 2].odd[i] = odd.imag();
    }
  }
  return shapes;
}

}  // namespace ductilis::confinement
