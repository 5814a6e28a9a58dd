#include "hoop_field/contour.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>

#include "numerics/elementary.hpp"
#include "simd/dispatch.hpp"
#include "simd/lanes.hpp"

namespace ductilis::confinement {
namespace {

using Complex = std::complex<double>;

Contour make_contour() {
  constexpr double kScale = 1.5;
  constexpr double kAngle = 0.5;
  constexpr double kSpacing = 0.15;
  Contour path{};
  for (int node = 0; node < kNodes; ++node) {
    const Complex u((node + 0.5) * kSpacing, kAngle);
    const Complex k = kScale * std::sinh(u);
    path.wave_number.set(node, k);
    path.weight.set(node, kSpacing * std::numbers::inv_pi / std::tanh(u));
    path.harmonics[node] = Harmonic(k);
    path.determinant.set(node, path.harmonics[node].determinant(0));
  }
  return path;
}

int nodes_below(const std::array<double, kNodes>& rates, double length) {
  const auto end =
      std::ranges::partition_point(rates, [&](double rate) { return rate * length < kNegligible; });
  return std::max(1, static_cast<int>(end - rates.begin()));
}

void exponentials(const NodeValues& k, double distance, int count, NodeValues& __restrict out) {
  for (int node = 0; node < count; ++node) {
    const double size = numerics::decay(k.imag[node] * distance);
    const auto [sine, cosine] = numerics::sine_cosine(k.real[node] * distance);
    out.real[node] = size * cosine;
    out.imag[node] = size * sine;
  }
}

/// The integral for the surface's hoop strain, where the steps sum to (a + sign b)/(1 - repeat a
/// b). The complex products are written out, since std::complex's checks would stop vectorisation.
double surface_strain(const Contour& path, int count, double poisson_ratio, const NodeValues& a,
                      const NodeValues& b, double sign, double repeat) {
  std::array<double, kNodes> terms;
  for (int n = 0; n < count; ++n) {
    const double sum_x = a.real[n] + sign * b.real[n];
    const double sum_y = a.imag[n] + sign * b.imag[n];
    const double series_x = 1 - repeat * (a.real[n] * b.real[n] - a.imag[n] * b.imag[n]);
    const double series_y = -repeat * (a.real[n] * b.imag[n] + a.imag[n] * b.real[n]);
    const double delta_x = path.determinant.real[n] + 2 * poisson_ratio;
    const double above_x = path.weight.real[n] * sum_x - path.weight.imag[n] * sum_y;
    const double above_y = path.weight.real[n] * sum_y + path.weight.imag[n] * sum_x;
    const double below_x = series_x * delta_x - series_y * path.determinant.imag[n];
    const double below_y = series_x * path.determinant.imag[n] + series_y * delta_x;
    terms[n] = (above_y * below_x - above_x * below_y) / (below_x * below_x + below_y * below_y);
  }
  return 2 * (1 - poisson_ratio * poisson_ratio) *
         std::accumulate(terms.begin(), terms.begin() + count, 0.0);
}

}  // namespace

const Contour& contour() {
  static const Contour path = make_contour();
  return path;
}

int Contour::nodes_at_depth(double depth) const { return nodes_below(wave_number.real, depth); }

int Contour::nodes_at_distance(double distance) const {
  return nodes_below(wave_number.imag, distance);
}

void Contour::propagate(double distance, int count, NodeValues& out) const {
  // Nothing is left at a hundred radii, and the cap keeps the angles within reach.
  simd::run<exponentials>(wave_number, std::min(distance, 100.0), simd::padded(count), out);
}

double endless_compliance(double width, double pitch, double poisson_ratio) {
  const Contour& path = contour();
  const int count = path.nodes_at_distance(width / 2);
  NodeValues own;
  NodeValues next;
  path.propagate(width / 2, count, own);
  path.propagate(pitch - width / 2, count, next);
  return 1 - poisson_ratio +
         2 * simd::run<surface_strain>(path, count, poisson_ratio, own, next, -1, 1);
}

double band_compliance(double width, double distance, double poisson_ratio) {
  const Contour& path = contour();
  const double to_near_edge = std::abs(distance - width / 2);
  const int count = path.nodes_at_distance(to_near_edge);
  NodeValues near;
  NodeValues far;
  path.propagate(to_near_edge, count, near);
  path.propagate(distance + width / 2, count, far);
  const bool under = distance == 0;
  return (under ? 1 - poisson_ratio : 0) +
         simd::run<surface_strain>(path, count, poisson_ratio, far, near, under ? 1 : -1, 0);
}

}  // namespace ductilis::confinement
