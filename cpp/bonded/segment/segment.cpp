#include "bonded/segment/segment.hpp"

#include <algorithm>

#include "bonded/segment/response.hpp"

namespace ductilis::bonded {
namespace {

using namespace state;  // NOLINT(google-build-using-namespace)
using numerics::ComplexPair;
using numerics::Polynomial;
using numerics::real_product;
using numerics::times;
using simd::Pair;
using simd::pair_at;

/// The tail of a Taylor series is mostly below this share of its first terms, where it is rounding,
/// and costs time wherever it is read.
constexpr double kNegligibleTerm = 1e-14;

/// Adds the response of one quantity to the bonds' strains.
void add_response_profile(const Segment& segment, int quantity, Polynomial& smooth) {
  const bool odd = quantity % 2 != 0;
  std::array<Pair, Polynomial::kCapacity / 2> sums{};
  int size = 0;
  for (int m = 0; m < segment.modes->count; ++m) {
    const Mode& mode = segment.modes->modes[m];
    const Complex shape = mode.shape[quantity];
    const Complex factor = odd ? times(shape, mode.rate) : shape * (1 / segment.half());
    with_response(segment, mode, [&](const auto& response) {
      size = std::max(size, response.size);
      for (int k = 0; k < response.size; ++k) sums[k] += response.y[k].real_product(factor);
    });
  }
  smooth.size = std::max(smooth.size, 2 * size);
  for (int k = 0; k < size; ++k) {
    // An even quantity follows the slope of Y.
    const Pair terms =
        odd ? sums[k] : Pair{sums[k][1], k + 1 < size ? sums[k + 1][0] : 0} * (Pair{1, 2} + 2 * k);
    double* coefficients = &smooth.coefficients[2 * k];
    simd::store(coefficients, pair_at(coefficients) + terms);
  }
}

/// A mode's deflection is the integral of its slope only with this multiple of the integral of g.
double deflection_drift(const Segment& segment, int slot) {
  double drift = 0;
  for (int m = 0; m < segment.modes->count; ++m) {
    const Mode& mode = segment.modes->modes[m];
    drift -= real_product(mode.weight[slot], mode.shape[kDeflection]);
  }
  return drift * segment.half();
}

void add_deflection_drift(const Segment& segment, Polynomial& sum) {
  for (int slot = 0; slot < segment.slots; ++slot) {
    const Polynomial& strain = segment.bonds[slot].strain;
    const double drift = deflection_drift(segment, slot);
    for (int n = 0; n < strain.size; ++n) {
      sum.add_term(n + 1, drift * strain.coefficients[n] / (n + 1));
    }
  }
}

Pair drift_at_ends(const Segment& segment) {
  Pair drift{};
  for (int slot = 0; slot < segment.slots; ++slot) {
    const Polynomial& strain = segment.bonds[slot].strain;
    Pair sums{};
    for (int n = 0; n < strain.size; n += 2) {
      sums += pair_at(&strain.coefficients[n]) / (Pair{1, 2} + n);
    }
    drift += deflection_drift(segment, slot) * Pair{sums[1] - sums[0], sums[1] + sums[0]};
  }
  return drift;
}

/// A mode's amplitudes at the start and at the end: of its even quantities, then its odd ones.
std::array<ComplexPair<true>, 2> amplitudes_at_ends(const Segment& segment, int m) {
  const auto both = [](Complex first, Complex last) {
    return ComplexPair<true>{{first.real(), last.real()}, {first.imag(), last.imag()}};
  };
  ComplexPair<true> even = both(segment.left[m], segment.right[m]);
  if (segment.across[m] == 0.0) return {even, even * Pair{-1, 1}};
  const ComplexPair<true> far = both(segment.right[m], segment.left[m]) * segment.across[m];
  return {even + far, even * Pair{-1, 1} + far * Pair{1, -1}};
}

/// `amplitude` is that of the even quantities, then that of the odd ones.
inline void add_mode(int quantities, const Mode& mode, const std::array<Complex, 2>& amplitude,
                     State& sum) {
  for (int q = kDeflection; q < quantities; q += 2) {
    sum[q] += real_product(mode.shape[q], amplitude[0]);
    sum[q + 1] += real_product(mode.shape[q + 1], amplitude[1]);
  }
}

void add_response(const Segment& segment, int quantities, const Mode& mode,
                  const std::array<Complex, 2>& y, State& sum) {
  add_mode(quantities, mode, {y[1] * (1 / segment.half()), times(mode.rate, y[0])}, sum);
}

/// The amplitudes at x of a mode's even and odd quantities.
std::array<Complex, 2> amplitudes(const Segment& segment, int m, double x) {
  const auto factor = [&](double distance) {
    if (distance == segment.end - segment.start) return segment.across[m];
    return numerics::decay(segment.modes->modes[m].rate, distance);
  };
  const double from_start = x - segment.start;
  const double from_end = segment.end - x;
  const Complex one = factor(from_start);
  const Complex left = times(segment.left[m], one);
  const Complex right = times(segment.right[m], from_end == from_start ? one : factor(from_end));
  return {right + left, right - left};
}

double from_middle(const Segment& segment, double x) {
  return 0.5 * ((x - segment.start) - (segment.end - x));
}

}  // namespace

void Segment::find_polynomial_part(const Model& model, const RegionLoads* loads,
                                   const Constants& constants, PolynomialPart& found) const {
  with_slots(slots,
             [&](auto count) { find_polynomial_part_for<count>(model, loads, constants, found); });
}

template <int Slots>
void Segment::find_polynomial_part_for(const Model& model, const RegionLoads* loads,
                                       const Constants& constants, PolynomialPart& found) const {
  static constexpr RegionLoads kUnloaded{};
  const Region& place = model.regions[region];
  const RegionLoads& load = loads != nullptr ? *loads : kUnloaded;
  const double loaded = loads != nullptr ? 1 : 0;
  const double middle = start - place.start + half();

  Resultants section = load.at_start.after(load.total, middle);
  if (model.coupled) {
    section.moment = constants.beam[kMoment];
    section.shear = constants.beam[kShearForce];
  }
  found[kMoment] = {section.moment, section.shear + load.total.couple, -load.total.transverse / 2};
  found[kShearForce] = {section.shear, -load.total.transverse};
  Parabola curvature{};
  for (int n = 0; n < 3; ++n) curvature[n] = found[kMoment][n] * place.bending_compliance;
  curvature[0] += load.beam.curvature;

  if constexpr (Slots > 0) {
    // F, less what the known force of an ideally plastic strip contributes to K U.
    Parabola curvature_since_bonding = shifted(place.curvature_at_bonding, middle);
    Parabola strain_since_bonding = shifted(place.strain_at_bonding, middle);
    const Parabola strain{section.force * place.axial_compliance + load.beam.strain,
                          -load.total.axial * place.axial_compliance, 0};
    for (int n = 0; n < 3; ++n) {
      curvature_since_bonding[n] = curvature[n] - loaded * curvature_since_bonding[n];
      strain_since_bonding[n] = strain[n] - loaded * strain_since_bonding[n];
    }
    constexpr int kFunctions = 2 * Slots;
    std::array<Parabola, kFunctions> forcing{};
    std::array<Parabola, kFunctions> u{};
    for (int slot = 0; slot < Slots; ++slot) {
      const Layer& layer = model.layers[place.layer[slot]];
      for (int n = 0; n < 3; ++n) {
        forcing[2 * slot][n] =
            strain_since_bonding[n] + layer.side * layer.beam_arm * curvature_since_bonding[n];
        forcing[2 * slot + 1][n] = layer.side * curvature_since_bonding[n];
      }
      forcing[2 * slot][0] +=
          layer.strip_arm * load.strip[slot].curvature - load.strip[slot].strain;
      forcing[2 * slot + 1][0] -= load.strip[slot].curvature;
    }
    for (int slot = 0; slot < Slots; ++slot) {
      if (!bonds[slot].ideally_plastic()) continue;
      const Layer& layer = model.layers[place.layer[slot]];
      const double shear_flow = loaded * bonds[slot].direction * layer.yield_stress() * layer.width;
      u[2 * slot] = {constants.force[slot], shear_flow - load.on_strip[slot].axial, 0};
      for (int i = 0; i < kFunctions; ++i) {
        for (int n = 0; n < 2; ++n)
          forcing[i][n] -= place.flexibility[i][2 * slot] * u[2 * slot][n];
      }
    }
    for (int n = 2; n >= 0; --n) {
      for (int i = 0; i < kFunctions; ++i) {
        for (int j = 0; j < kFunctions; ++j) u[i][n] += modes->stiffness[i][j] * forcing[j][n];
      }
      for (int slot = 0; n == 2 && slot < Slots; ++slot) {
        if (bonds[slot].ideally_plastic()) continue;
        const Layer& layer = model.layers[place.layer[slot]];
        forcing[2 * slot][0] +=
            2 * u[2 * slot][2] * layer.thickness / (bonds[slot].modulus * layer.width);
      }
    }

    for (int slot = 0; slot < Slots; ++slot) {
      const Layer& layer = model.layers[place.layer[slot]];
      const Actions& own = load.on_strip[slot];
      const Parabola& force = u[2 * slot];
      const Parabola& couple = u[2 * slot + 1];
      const double per_width = 1 / layer.width;
      Quartic* strip = &found[of(slot, 0)];
      strip[kForce] = {force[0], force[1], force[2]};
      strip[kShear] = {(force[1] + own.axial) * per_width, 2 * force[2] * per_width};
      strip[kShearGradient] = {strip[kShear][1]};
      strip[kCouple] = {couple[0], couple[1], couple[2]};
      strip[kStripShear] = {couple[1] - own.couple + layer.strip_arm * own.axial, 2 * couple[2]};
      strip[kOpening] = {layer.peel_compliance * (2 * couple[2] + own.transverse)};
      strip[kOpeningSlope] = {};
      if (bonds[slot].ideally_plastic()) {
        strip[kSlip] = {constants.slip[slot]};
        for (int n = 0; n < 3; ++n) {
          double mismatch = -forcing[2 * slot][n];
          for (int j = 0; j < kFunctions; ++j) {
            const bool known = j % 2 == 0 && bonds[j / 2].ideally_plastic();
            if (!known) mismatch += place.flexibility[2 * slot][j] * u[j][n];
          }
          strip[kSlip][n + 1] = mismatch / (n + 1);
        }
      } else {
        const double compliance = layer.thickness / bonds[slot].modulus;
        strip[kSlip] = {
            compliance * strip[kShear][0] + loaded * layer.thickness * bonds[slot].offset,
            compliance * strip[kShear][1]};
      }
      for (int n = 0; n < 3; ++n) {
        curvature[n] -=
            layer.side * (couple[n] + layer.beam_arm * force[n]) * place.bending_compliance;
      }
    }
  }
  const double slope = constants.beam[kSlope];
  found[kSlope] = {slope, -curvature[0], -curvature[1] / 2, curvature[2] * (-1.0 / 3)};
  found[kDeflection] = {constants.beam[kDeflection], slope, found[kSlope][1] / 2,
                        found[kSlope][2] * (1.0 / 3), found[kSlope][3] / 4};
}

void Segment::add_strain_response(double t, State& sum) const {
  for (int m = 0; m < modes->count; ++m) {
    const Mode& mode = modes->modes[m];
    with_response(*this, mode, [&](const auto& response) {
      add_response(*this, quantities(), mode, response.at(t), sum);
    });
  }
  Polynomial drift;
  add_deflection_drift(*this, drift);
  sum[kDeflection] += drift(t);
}

void Segment::add_strain_response_at_ends(std::array<State, 2>& sums) const {
  for (int m = 0; m < modes->count; ++m) {
    const Mode& mode = modes->modes[m];
    with_response(*this, mode, [&](const auto& response) {
      const auto [first, last] = response.at_ends();
      add_response(*this, quantities(), mode, first, sums[0]);
      add_response(*this, quantities(), mode, last, sums[1]);
    });
  }
  const Pair drift = drift_at_ends(*this);
  sums[0][kDeflection] += drift[0];
  sums[1][kDeflection] += drift[1];
}

State Segment::at(double x) const {
  const double u = from_middle(*this, x);
  State sum{};
  with_slots(slots, [&](auto count) {
    constexpr int kCount = of(count, 0);
    for (int q = 0; q < kCount; ++q) sum[q] = evaluate(polynomial_part[q], u);
    for (int m = 0; m < modes->count; ++m) {
      if (modes->modes[m].rate.real() * (half() - std::abs(u)) > numerics::kDecayed) continue;
      add_mode(kCount, modes->modes[m], amplitudes(*this, m, x), sum);
    }
  });
  if (strained()) add_strain_response(u / half(), sum);
  return sum;
}

std::array<double, 2> Segment::at_ends(int quantity) const {
  Pair sums = polynomial_part_at_ends(quantity);
  for (int m = 0; m < modes->count; ++m) {
    const auto [even, odd] = amplitudes_at_ends(*this, m);
    sums += (quantity % 2 == 0 ? even : odd).real_product(modes->modes[m].shape[quantity]);
  }
  if (!strained()) return {sums[0], sums[1]};
  std::array<State, 2> responses{};
  add_strain_response_at_ends(responses);
  return {sums[0] + responses[0][quantity], sums[1] + responses[1][quantity]};
}

std::array<Segment::Displacement, 2> Segment::beam_ends() const {
  Pair deflection = polynomial_part_at_ends(kDeflection);
  Pair slope = polynomial_part_at_ends(kSlope);
  for (int m = 0; m < modes->count; ++m) {
    const Mode& mode = modes->modes[m];
    const auto [even, odd] = amplitudes_at_ends(*this, m);
    deflection += even.real_product(mode.shape[kDeflection]);
    slope += odd.real_product(mode.shape[kSlope]);
    if (!strained()) continue;
    const Complex to_deflection = mode.shape[kDeflection] * (1 / half());
    const Complex to_slope = times(mode.shape[kSlope], mode.rate);
    with_response(*this, mode, [&](const auto& response) {
      const auto [first, last] = response.at_ends();
      deflection +=
          Pair{real_product(to_deflection, first[1]), real_product(to_deflection, last[1])};
      slope += Pair{real_product(to_slope, first[0]), real_product(to_slope, last[0])};
    });
  }
  if (strained()) deflection += drift_at_ends(*this);
  return {{{deflection[0], slope[0]}, {deflection[1], slope[1]}}};
}

numerics::ExponentialSum Segment::profile(int quantity) const {
  const bool odd = quantity % 2 != 0;
  numerics::ExponentialSum sum;
  sum.smooth.start = start;
  sum.smooth.end = end;
  Polynomial& smooth = sum.smooth.polynomial;
  double power = 1;
  for (int n = 0; n < 5; ++n, power *= half()) {
    if (polynomial_part[quantity][n] != 0) smooth.add_term(n, polynomial_part[quantity][n] * power);
  }
  sum.count = modes->count;
  for (int m = 0; m < modes->count; ++m) {
    const Mode& mode = modes->modes[m];
    const Complex shape = mode.shape[quantity];
    sum.terms[m] = {mode.rate, times(odd ? -shape : shape, left[m]), times(shape, right[m])};
  }
  if (!strained()) return sum;
  add_response_profile(*this, quantity, smooth);
  const double rounding =
      kNegligibleTerm * (std::abs(smooth.coefficients[0]) + std::abs(smooth.coefficients[1]));
  while (smooth.size > 0 && std::abs(smooth.coefficients[smooth.size - 1]) < rounding) {
    smooth.coefficients[--smooth.size] = 0;
  }
  if (quantity == kDeflection) add_deflection_drift(*this, smooth);
  return sum;
}

numerics::ExponentialSum Segment::plastic_strain(const Layer& layer, int slot) const {
  const bool ideal = bonds[slot].ideally_plastic();
  numerics::ExponentialSum strain = profile(of(slot, ideal ? kSlip : kShear));
  strain.scale(1 / (ideal ? layer.thickness : layer.hardening_modulus()));
  const double modulus = ideal ? layer.shear_modulus : layer.hardening_modulus();
  strain.smooth.polynomial.add_term(0, -bonds[slot].direction * layer.yield_stress() / modulus);
  return strain;
}

double Segment::shear_strain(const Layer& layer, int slot, double x, const State& here) const {
  const Bond& bond = bonds[slot];
  if (bond.ideally_plastic()) return here[of(slot, kSlip)] / layer.thickness;
  return here[of(slot, kShear)] / bond.modulus + bond.offset +
         bond.strain(from_middle(*this, x) / half());
}

}  // namespace ductilis::bonded
