#include "creep/condensed_history.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <span>

#include "creep/strengths.hpp"
#include "simd/dispatch.hpp"

namespace ductilis::creep {
namespace {

constexpr std::size_t kNodes = 12;  ///< They follow creep across a cell to about 1e-11.
constexpr std::size_t kPointsBetweenCondensing = 64;
constexpr double kNarrowestCell = 1e-9;

using Nodes = std::array<double, kNodes>;

double creep_of_past(std::span<const double> ages, std::span<const double> creep, double age,
                     double half_time) {
  constexpr std::size_t kBlock = 64;
  std::array<double, kBlock> sums{};
  for (std::size_t begin = 0; begin < ages.size(); begin += kBlock) {
    const std::size_t count = std::min(kBlock, ages.size() - begin);
    for (std::size_t i = 0; i < count; ++i) {
      sums[i] += creep[begin + i] * en1992::creep_progress(age - ages[begin + i], half_time);
    }
  }
  double sum = 0;
  for (const double part : sums) sum += part;
  return sum;
}

/// Row k holds the Chebyshev polynomial k at the nodes, so row 1 holds the nodes, from -1 to 1.
const std::array<Nodes, kNodes>& chebyshev_table() {
  static const auto table = [] {
    std::array<Nodes, kNodes> rows{};
    for (std::size_t k = 0; k < kNodes; ++k) {
      for (std::size_t j = 0; j < kNodes; ++j) {
        const double angle = std::numbers::pi * (1 - (static_cast<double>(j) + 0.5) / kNodes);
        rows[k][j] = std::cos(static_cast<double>(k) * angle);
      }
    }
    return rows;
  }();
  return table;
}

/// The weights at the nodes that give the same sum as these points for any polynomial they fix.
Nodes weights_at_nodes(std::span<const double> ages, std::span<const double> weights, double middle,
                       double radius) {
  Nodes moments{};
  for (std::size_t i = 0; i < ages.size(); ++i) {
    const double x = (ages[i] - middle) / radius;
    double term = weights[i];
    double before = x * term;
    for (double& moment : moments) {
      moment += term;
      before = std::exchange(term, 2 * x * term - before);
    }
  }
  moments[0] /= 2;
  Nodes found{};
  const auto& table = chebyshev_table();
  for (std::size_t k = 0; k < kNodes; ++k) {
    for (std::size_t j = 0; j < kNodes; ++j) found[j] += 2.0 / kNodes * moments[k] * table[k][j];
  }
  return found;
}

}  // namespace

void CondensedHistory::clear() {
  ages_.clear();
  final_creep_.clear();
  condensed_size_ = 0;
}

void CondensedHistory::add(double age, double final_creep) {
  ages_.push_back(age);
  final_creep_.push_back(final_creep);
  if (ages_.size() >= condensed_size_ + kPointsBetweenCondensing) condense();
}

double CondensedHistory::creep_at(double age, double half_time) const {
  return simd::run_widest<creep_of_past>(ages_, final_creep_, age, half_time);
}

void CondensedHistory::condense() {
  const double now = ages_.back();
  std::size_t kept = 0;
  const auto keep = [&](double age, double final_creep) {
    ages_[kept] = age;
    final_creep_[kept++] = final_creep;
  };
  for (std::size_t first = 0; first < ages_.size();) {
    const double age = ages_[first];
    double width = std::ldexp(1, std::ilogb(std::max(now - age, kNarrowestCell)));
    const auto cell_start = [&] { return std::floor(age / width) * width; };
    while (width > kNarrowestCell && cell_start() + 2 * width > now) width /= 2;
    const double start = cell_start();
    std::size_t end = first + 1;
    while (width > kNarrowestCell && end < ages_.size() && ages_[end] < start + width) ++end;

    if (const std::size_t count = end - first; count > kNodes) {
      const double radius = width / 2;
      const Nodes weights =
          weights_at_nodes(std::span(ages_).subspan(first, count),
                           std::span(final_creep_).subspan(first, count), start + radius, radius);
      const Nodes& nodes = chebyshev_table()[1];
      for (std::size_t j = 0; j < kNodes; ++j) keep(start + radius * (1 + nodes[j]), weights[j]);
    } else {
      for (std::size_t i = first; i < end; ++i) keep(ages_[i], final_creep_[i]);
    }
    first = end;
  }
  ages_.resize(kept);
  final_creep_.resize(kept);
  condensed_size_ = kept;
}

}  // namespace ductilis::creep
