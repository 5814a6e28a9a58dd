#include "confinement/piecewise_curve.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "schema/checks.hpp"

namespace ductilis::confinement {

std::array<double, 4> StepPolynomial::monotone_bounds(double from, double to) const {
  const double discriminant = c[2] * c[2] - 3 * c[3] * c[1];
  if (!(discriminant > 0)) return {from, to, to, to};
  const double q = -(c[2] + std::copysign(std::sqrt(discriminant), c[2]));
  const double one = std::clamp(c[1] / q, from, to);
  const double other = c[3] == 0 ? to : std::clamp(q / (3 * c[3]), from, to);
  return {from, std::min(one, other), std::max(one, other), to};
}

PiecewiseCurve::End PiecewiseCurve::start(const ConfinedColumn& input, double modulus) {
  sleeve_.assign(input, modulus);
  pieces_.clear();
  last_branch_.reset();
  modulus_ = modulus;
  poisson_ratio_ = input.concrete.poisson_ratio;
  end_strain_ = input.max_strain;
  ended_ = ruptured_ = false;

  const double pressure = sleeve_.held_pressure;
  if (pressure == 0) return {};
  const double strain = (1 - 2 * poisson_ratio_) * pressure / modulus;
  add_between({}, {strain, pressure, pressure, -strain}, {0, -pressure / strain, 0});
  return {0, -strain};
}

void PiecewiseCurve::add(Piece piece) {
  if (piece.strain(piece.end) >= end_strain_) {
    piece.end = piece.strain.crossing(end_strain_, 0, piece.end);
    ended_ = true;
  }
  if (piece.hoop_strain(piece.end) >= sleeve_.rupture_strain) {
    piece.end = piece.hoop_strain.crossing(sleeve_.rupture_strain, 0, piece.end);
    end_strain_ = piece.strain(piece.end);
    ended_ = ruptured_ = true;
  }
  pieces_.push_back(piece);
}

void PiecewiseCurve::end_with(const ConstantPressureBranch& branch) {
  last_branch_ = branch;
  ended_ = true;
  if (!std::isfinite(sleeve_.rupture_strain)) return;
  const double strain = branch.where(&CoreState::hoop_strain, sleeve_.rupture_strain).strain;
  ruptured_ = strain <= end_strain_;
  end_strain_ = std::min(end_strain_, strain);
}

void PiecewiseCurve::add_between(const CoreState& from, const CoreState& to,
                                 const Sleeve::Line& line) {
  if (!(to.strain > from.strain)) return;
  add({{{from.strain, to.strain - from.strain}},
       {{from.stress, to.stress - from.stress}},
       {{from.hoop_strain, to.hoop_strain - from.hoop_strain}},
       line,
       1});
}

CoreState PiecewiseCurve::elastic(const Sleeve::Line& line, double hoop_strain) const {
  const double pressure = line.pressure(hoop_strain);
  const double stress = (modulus_ * hoop_strain + (1 - poisson_ratio_) * pressure) / poisson_ratio_;
  return {(stress - 2 * poisson_ratio_ * pressure) / modulus_, stress, pressure, hoop_strain};
}

PiecewiseCurve::KeyPoints PiecewiseCurve::key_points() const {
  KeyPoints found;
  std::size_t peak_piece = 0;
  double peak_share = 0;
  // Tops are found by their slopes, since the stress is too flat there to place them.
  const auto consider = [&](const CoreState& top, std::size_t piece, double share) {
    if (top.stress <= found.peak.stress * (1 + 1e-12)) return;
    found.peak = top;
    peak_piece = piece;
    peak_share = share;
  };

  bool rising = true;
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    const Piece& piece = pieces_[i];
    const StepPolynomial slope = piece.stress.slope();
    double before = 0;
    for (const double share : slope.monotone_bounds(0, piece.end)) {
      const bool was_rising = std::exchange(rising, !piece.past_peak && slope(share) > 0);
      if (was_rising && !rising) {
        const double top = slope.crossing(0, before, share);
        consider(piece.at(top), i, top);
      }
      before = share;
    }
    if (!found.hoop_yield && piece.line.end > sleeve_.lines[0].end) found.hoop_yield = piece.at(0);
  }
  if (last_branch_ && !last_branch_->is_past_peak()) {
    const CoreState top = last_branch_->peak();
    consider(top.strain < end_strain_ ? top : at(end_strain_), pieces_.size(), 0);
  } else if (rising) {
    consider(last_branch_ ? last_branch_->start() : at(end_strain_), pieces_.size(), 0);
  }
  if (last_branch_ && !found.hoop_yield && sleeve_.lines.size() > 1)
    found.hoop_yield = last_branch_->start();
  found.strain_85 = fall_to(0.85 * found.peak.stress, peak_piece, peak_share);
  return found;
}

std::optional<double> PiecewiseCurve::fall_to(double stress, std::size_t piece,
                                              double share) const {
  for (; piece < pieces_.size(); ++piece, share = 0) {
    const Piece& here = pieces_[piece];
    const StepPolynomial slope = here.stress.slope();
    const auto bounds = slope.monotone_bounds(share, here.end);
    for (std::size_t i = 1; i < bounds.size(); ++i) {
      const double from = bounds[i - 1];
      const bool dips = slope(from) < 0 && slope(bounds[i]) > 0;
      const double lowest = dips ? slope.crossing(0, from, bounds[i]) : bounds[i];
      if (here.stress(lowest) <= stress)
        return here.strain(here.stress.crossing(stress, from, lowest));
    }
  }
  const auto fallen = last_branch_ ? last_branch_->fall_to(stress) : std::nullopt;
  if (fallen && fallen->strain <= end_strain_) return fallen->strain;
  return std::nullopt;
}

CoreState PiecewiseCurve::at(double strain, double* slope) const {
  if (last_branch_ && strain >= last_branch_->start().strain) {
    CoreState state = last_branch_->where(&CoreState::strain, strain, slope);
    state.strain = strain;
    return state;
  }
  const auto after = std::ranges::upper_bound(pieces_.begin() + 1, pieces_.end(), strain, {},
                                              [](const Piece& p) { return p.strain.c[0]; });
  const Piece& piece = *(after - 1);
  const double share =
      strain >= piece.strain(piece.end) ? piece.end : piece.strain.crossing(strain, 0, piece.end);
  CoreState state = piece.at(share);
  if (slope != nullptr) {
    const double stretch = piece.strain.slope()(share);
    const bool moves = strain >= 0 && state.stress >= 0 && stretch > 0;
    *slope = moves ? piece.stress.slope()(share) / stretch : 0;
  }
  state.strain = strain;
  state.stress = std::max(0.0, state.stress);  // Interpolation can dip below a residual of zero.
  return state;
}

CoreState PiecewiseCurve::unloaded(double greatest, double strain, double* slope) const {
  CoreState state = at(greatest);
  // A pressure that is still being applied all round is taken off the same way.
  if (sleeve_.held_pressure > 0 && state.pressure < sleeve_.held_pressure) return at(strain, slope);

  double tangent = 0;
  const double nu = poisson_ratio_;
  // The sleeve follows the concrete until it goes slack.
  for (const double stiffness : {sleeve_.lines[0].slope / modulus_, 0.0}) {
    const double share = stiffness * nu / (1 + (1 - nu) * stiffness);
    const double axial = modulus_ / (1 - 2 * nu * share);
    const double whole_drop = axial * (state.strain - strain);
    double drop = std::min(whole_drop, state.stress - sleeve_.held_pressure);
    if (share * drop > state.pressure) drop = state.pressure / share;
    if (drop == whole_drop && tangent == 0) tangent = axial;
    state.strain -= drop / axial;
    state.stress -= drop;
    state.pressure -= share * drop;
    state.hoop_strain -= (nu - (1 - nu) * share) * drop / modulus_;
  }
  if (slope != nullptr) *slope = tangent;
  state.strain = strain;
  return state;
}

void drucker_prager_curve(const ConfinedColumn& input, PiecewiseCurve& curve) {
  const Concrete& concrete = input.concrete;
  const auto flow_factor = [](double degrees) {
    const double sine = std::sin(degrees * std::numbers::pi / 180);
    return (1 + sine) / (1 - sine);
  };
  const double friction = flow_factor(concrete.friction_angle);
  const double dilation = flow_factor(concrete.dilation_angle.value_or(concrete.friction_angle));
  const double modulus = concrete.modulus.value_or(5000 * std::sqrt(concrete.fc));
  const double nu = concrete.poisson_ratio;
  const auto strength = [&](double pressure) { return concrete.fc + friction * pressure; };

  PiecewiseCurve::End end_point = curve.start(input, modulus);
  const auto elastic = [&](const Sleeve::Line& line, double h) { return curve.elastic(line, h); };
  curve.add_straight(end_point, elastic, [&](const Sleeve::Line& line, double h) {
    const double closing = (modulus + (1 - nu) * line.slope) / nu - friction * line.slope;
    if (closing <= 0) {
      schema::refuse(schema::top_level("concrete.friction_angle"), concrete.friction_angle,
                     "is so large that concrete in this stiff a sleeve never yields");
    }
    return h + (strength(line.pressure(h)) - elastic(line, h).stress) / closing;
  });

  const auto plastic = [&](const Sleeve::Line& line, double h) {
    const double pressure = line.pressure(h);
    const double stress = strength(pressure);
    const double flow = h - (nu * stress - (1 - nu) * pressure) / modulus;
    return CoreState{(stress - 2 * nu * pressure) / modulus + 2 * flow / dilation, stress, pressure,
                     h};
  };
  curve.add_straight(end_point, plastic, [&](const Sleeve::Line& line, double h) {
    // Far enough to pass the end of the curve.
    return h + 2 * input.max_strain / (plastic(line, h + 1).strain - plastic(line, h).strain);
  });
}

}  // namespace ductilis::confinement
