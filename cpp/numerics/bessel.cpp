#include "numerics/bessel.hpp"

#include <algorithm>
#include <cstddef>

#include "numerics/elementary.hpp"
#include "simd/dispatch.hpp"
#include "simd/lanes.hpp"

namespace ductilis::numerics {
namespace {

using simd::kLanes;
using simd::Lanes;

/// Enough at once to hide the latency of Horner's rule.
constexpr std::size_t kBesselBatch = 16;
using BesselValues = std::array<double, kBesselBatch>;

/// Arguments that wait for the same expansion, and where their results go.
struct BesselQueue {
  BesselValues z;
  std::array<ScaledBessel<double>*, kBesselBatch> targets;
  std::size_t count = 0;
};

[[gnu::always_inline]] inline void sum_bessel_terms(const detail::BesselTerm* terms, int last,
                                                    const BesselValues& power, BesselValues& first,
                                                    BesselValues& second) {
  constexpr std::size_t kParts = kBesselBatch / kLanes;
  std::array<Lanes, kParts> firsts{};
  std::array<Lanes, kParts> seconds{};
  for (int m = last; m >= 0; --m) {
#pragma GCC unroll 4
    for (std::size_t part = 0; part < kParts; ++part) {
      Lanes factor;
      simd::load(factor, &power[part * kLanes]);
      firsts[part] = firsts[part] * factor + terms[m].first;
      seconds[part] = seconds[part] * factor + terms[m].second;
    }
  }
#pragma GCC unroll 4
  for (std::size_t part = 0; part < kParts; ++part) {
    simd::store(&first[part * kLanes], firsts[part]);
    simd::store(&second[part * kLanes], seconds[part]);
  }
}

void serve_bessel_queue(BesselQueue& queue) {
  BesselValues& z = queue.z;
  std::fill(z.begin() + static_cast<std::ptrdiff_t>(queue.count), z.end(), z[0]);
  BesselValues power;
  BesselValues first;
  BesselValues second;
  BesselValues i1_over_z;
  BesselValues excess;
  if (z[0] <= detail::kBesselSwitch) {
    for (std::size_t i = 0; i < kBesselBatch; ++i) power[i] = z[i] * z[i];
    sum_bessel_terms(detail::kBesselSeries.data(), detail::last_of_series(std::ranges::max(z)),
                     power, first, second);
    for (std::size_t i = 0; i < kBesselBatch; ++i) {
      const double scale = decay(z[i]);
      i1_over_z[i] = scale * second[i];
      excess[i] = scale * (first[i] - z[i] * second[i]);
    }
  } else {
    for (std::size_t i = 0; i < kBesselBatch; ++i) power[i] = 1 / z[i];
    sum_bessel_terms(detail::kBesselAsymptote.data(),
                     detail::last_of_asymptote(std::ranges::min(z)), power, first, second);
    for (std::size_t i = 0; i < kBesselBatch; ++i) {
      const double scale = std::sqrt(power[i] * (0.5 * std::numbers::inv_pi));
      i1_over_z[i] = scale * first[i] * power[i];
      excess[i] = scale * second[i];
    }
  }
  for (std::size_t i = 0; i < queue.count; ++i) *queue.targets[i] = {i1_over_z[i], excess[i]};
  queue.count = 0;
}

}  // namespace

void scaled_bessel(std::span<const double> z, std::span<ScaledBessel<double>> out) {
  std::array<BesselQueue, 2> queues;
  for (std::size_t i = 0; i < z.size(); ++i) {
    BesselQueue& queue = queues[z[i] <= detail::kBesselSwitch ? 0 : 1];
    queue.z[queue.count] = z[i];
    queue.targets[queue.count] = &out[i];
    if (++queue.count == kBesselBatch) simd::run<serve_bessel_queue>(queue);
  }
  for (BesselQueue& queue : queues) {
    if (queue.count > 0) simd::run<serve_bessel_queue>(queue);
  }
}

}  // namespace ductilis::numerics
