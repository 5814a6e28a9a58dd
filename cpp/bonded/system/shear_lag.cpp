#include "bonded/system/shear_lag.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "simd/lanes.hpp"

namespace ductilis::bonded {
namespace {

/// The result is only a guess, so Newton's method stops at a change of this share of the peak.
constexpr double kGuessPrecision = 0.05;
constexpr int kMostGuessIterations = 30;
/// The recurrence grows exponentially, and is rescaled at this size, far short of overflow.
constexpr double kRescaleAt = 1e100;
/// At a square end the shear rises about as tanh(rate x / 2), with x in thicknesses of the boundary
/// layer, and has all but arrived at the given depth.
constexpr double kBoundaryLayerRate = 1.8;
constexpr double kBoundaryLayerDepth = 5;

/// With G gamma(tau) = tau + k tau^3 and e = G gamma - elastic tau, the equation is
/// e'' = (tau - elastic tau) / transfer_length^2. At a strip's end e' = 0, and on an axis of
/// symmetry e = 0.
class ShearLag {
 public:
  ShearLag(const Layer& layer, std::span<const double> places, std::span<const double> elastic)
      : cubic_coefficient_(layer.law.cubic->coefficient()),
        to_axis_(places.back() < layer.end),
        count_(places.size()),
        terms_(kTerms * count_) {
    std::ranges::copy(elastic, term(kElastic));
    const double per_length = 1 / layer.transfer_length;
    double* length = term(kLength);
    for (std::size_t i = 0; i + 1 < count_; ++i)
      length[i] = (places[i + 1] - places[i]) * per_length;
  }

  /// Takes a Newton step, and returns the largest change in the shear.
  double newton_step(std::span<double> shear) {
    const double* elastic = term(kElastic);
    const double* length = term(kLength);
    double* slope = term(kSlope);
    double* excess = term(kExcess);
    double* carried = term(kCarried);
    double* partial = term(kPartial);
    // On the tangent, tau - elastic tau = (e - excess) * slope.
    for (std::size_t i = 0; i < count_; ++i) {
      const double square = cubic_coefficient_ * shear[i] * shear[i];
      slope[i] = 1 / (1 + 3 * square);
      excess[i] = square * (3 * elastic[i] - 2 * shear[i]);
    }
    // Just past each point, value * e' = gradient * e - source. In that form no step has to wait
    // for a division.
    double value = 1;
    double gradient = 0;
    double source = 0;
    double last_length = 0;
    for (std::size_t i = 0; i < count_; ++i) {
      const double own = 0.5 * (last_length + length[i]) * slope[i];
      last_length = length[i];
      const double next = value * (1 + own * length[i]) + gradient * length[i];
      gradient += own * value;
      source += own * excess[i] * value;
      const double scale = 1 / next;
      carried[i] = value * scale;
      partial[i] = source * length[i] * scale;
      value = next;
      if (value < kRescaleAt) continue;
      gradient *= scale;
      source *= scale;
      value = 1;
    }
    double e = to_axis_ ? 0 : source / gradient;
    double change = 0;
    for (std::size_t i = count_; i-- > 0;) {
      e = partial[i] + carried[i] * e;
      const double next = elastic[i] + (e - excess[i]) * slope[i];
      change = std::max(change, std::abs(next - shear[i]));
      shear[i] = next;
    }
    return change;
  }

 private:
  enum Term : std::uint8_t { kElastic, kLength, kSlope, kExcess, kCarried, kPartial, kTerms };

  [[nodiscard]] double* term(Term which) { return &terms_[which * count_]; }

  double cubic_coefficient_;
  bool to_axis_;
  std::size_t count_;
  std::vector<double> terms_;
};

}  // namespace

double shear_at_equal_energy(const Layer& layer, double elastic) {
  const double ratio = elastic / layer.law.cubic->reference_stress;
  return elastic * std::sqrt(2 / (1 + std::sqrt(1 + 6 * ratio * ratio)));
}

void soften_by_shear_lag(const Layer& layer, std::span<const double> places,
                         std::span<double> shear) {
  ShearLag equations(layer, places, shear);
  for (double& tau : shear) tau = shear_at_equal_energy(layer, tau);
  for (int iteration = 0; iteration < kMostGuessIterations; ++iteration) {
    const double change = equations.newton_step(shear);
    if (change <= kGuessPrecision * simd::largest_magnitude(shear)) break;
  }
  if (layer.edge != Edge::square) return;
  // Shear-lag theory also lacks the thin layer in which the shear falls to zero at a square end.
  const auto rate = [&](double tau) {
    const double ratio = tau / layer.law.cubic->reference_stress;
    return std::sqrt(1 + 3 * ratio * ratio) / layer.edge_length;
  };
  const double first = rate(shear.front());
  const double last = rate(shear.back());
  for (std::size_t i = 0; i < places.size(); ++i) {
    const double depth =
        std::min(first * (places[i] - layer.start), last * (layer.end - places[i]));
    if (depth < kBoundaryLayerDepth)
      shear[i] *= 2 / (1 + std::exp(-kBoundaryLayerRate * depth)) - 1;
  }
}

}  // namespace ductilis::bonded
