#include "bonded/system/propagator.hpp"

#include "simd/dispatch.hpp"
#include "simd/lanes.hpp"

namespace ductilis::bonded {
namespace {

using namespace state;  // NOLINT(google-build-using-namespace)
using numerics::real_product;
using numerics::times;
using simd::kLanes;
using simd::Lanes;
using simd::Pair;

/// Calls `visit` with each constant that is an unknown, in order.
template <class Visit>
void for_each_unknown(const Model& model, const Segment& segment, Constants& constants,
                      Visit visit) {
  for (int slot = 0; slot < segment.slots; ++slot) {
    if (!segment.bonds[slot].ideally_plastic()) continue;
    visit(constants.force[slot]);
    visit(constants.slip[slot]);
  }
  if (!model.coupled) return;
  for (double& constant : constants.beam) visit(constant);
}

/// The responses to each node's unit strain (the columns). The nodes of a segment's second half
/// mirror those of the first.
struct alignas(sizeof(Lanes)) NodeTable {
  std::array<double, kNodes * kNodes / 2> first_half;
  std::array<double, 2 * kNodes> at_end;  ///< The slopes at t = 1, then the values.
};

/// The unit strains after `order` integrations from t = 0, or derivatives if it is negative.
constexpr NodeTable tabulate(int order) {
  NodeTable table{};
  for (int j = 0; j < kNodes; ++j) {
    for (int n = std::max(0, -order); n < kNodes; ++n) {
      double coefficient = kLobatto.basis[j][n];
      for (int k = 1; k <= order; ++k) coefficient /= n + k;
      for (int k = 0; k < -order; ++k) coefficient *= n - k;
      table.at_end[j] += coefficient * (n + order);
      table.at_end[kNodes + j] += coefficient;
      for (int i = 0; i < kNodes / 2; ++i) {
        double term = coefficient;
        for (int k = 0; k < n + order; ++k) term *= kLobatto.nodes[i];
        table.first_half[i * kNodes + j] += term;
      }
    }
  }
  return table;
}

/// Here a series counts from the first integral, not from the degree of g, so it takes more terms.
constexpr int kExtraIntegrals = 2;

/// The even derivatives, for a long segment, and then the even integrals, for a short one.
constexpr int kDerivatives = kNodes / 2;
constexpr int kIntegrals = taylor_pairs(kLongSegment * kLongSegment) + kExtraIntegrals;
constexpr auto kTables = [] {
  std::array<NodeTable, kDerivatives + kIntegrals> tables{};
  for (int k = 0; k < kDerivatives; ++k) tables[k] = tabulate(-2 * k);
  for (int k = 0; k < kIntegrals; ++k) tables[kDerivatives + k] = tabulate(2 * k + 2);
  return tables;
}();
constexpr NodeTable kOnceIntegrated = tabulate(1);

/// Y'' - mu Y = g as a geometric series over some of the tables: the same Y as a Segment's own.
struct Series {
  int first = 0;
  int last = kDerivatives;
  Complex factor;
  Complex ratio;

  Series(Complex rate, double half)
      : factor(half * half), ratio(times(rate, rate) * (half * half)) {
    const double squared_decay = numerics::squared_magnitude(rate) * half * half;
    if (squared_decay > kLongSegment * kLongSegment) {
      ratio = numerics::inverse(ratio);
      factor = ratio * (-half * half);
    } else {
      first = kDerivatives;
      last = first + taylor_pairs(squared_decay) + kExtraIntegrals;
    }
  }
};

/// A few sums that stay in registers.
template <int Count>
struct LaneSums {
  std::array<Lanes, Count> lanes{};

  [[gnu::always_inline]] void add(double factor, const double* source) {
#pragma GCC unroll 8
    for (int j = 0; j < Count; ++j) {
      Lanes entries;
      simd::load(entries, source + j * kLanes);
      lanes[j] += factor * entries;
    }
  }
};

/// Writes a row of the nodes' columns, and `sign` times its reverse as the mirrored row.
[[gnu::always_inline]] inline void write_mirrored(const Lanes& first, const Lanes& second,
                                                  double sign, double* row, double* mirrored) {
  static_assert(kNodes == 2 * kLanes);
  simd::store(row, first);
  simd::store(row + kLanes, second);
  simd::store(mirrored, sign * __builtin_shufflevector(second, second, 3, 2, 1, 0));
  simd::store(mirrored + kLanes, sign * __builtin_shufflevector(first, first, 3, 2, 1, 0));
}

}  // namespace

Unknowns::Unknowns(const Model& model, const Segment& segment) {
  int plastic = 0;
  int cubic = 0;
  for (int slot = 0; slot < segment.slots; ++slot) {
    plastic += segment.bonds[slot].ideally_plastic() ? 1 : 0;
    cubic += segment.bonds[slot].collocated ? 1 : 0;
  }
  nodes = kNodes * cubic;
  first_constant = nodes + kOfStrip * segment.slots - 4 * plastic;
  count = first_constant + 2 * plastic + (model.coupled ? kOfBeam : 0);
}

void Propagator::build(const Model& model, const RegionLoads& loads, const Segment& segment) {
  unknowns_ = Unknowns(model, segment);
  if (unknowns_.count == 0) return;
  first_quantity_ = model.coupled ? 0 : kOfBeam;
  add_modes(segment);

  Constants constants;
  int column = unknowns_.first_constant;
  for_each_unknown(model, segment, constants, [&](double& constant) {
    constant = 1;
    segment.find_polynomial_part(model, nullptr, constants, scratch_);
    add_polynomial_part(segment, scratch_, column++);
    constant = 0;
  });
  segment.find_polynomial_part(model, &loads, constants, scratch_);
  add_polynomial_part(segment, scratch_, unknowns_.count);
  if (segment.strained()) add_known_strain(segment);

  column = 0;
  for (int slot = 0; slot < segment.slots; ++slot) {
    if (!segment.bonds[slot].collocated) continue;
    add_modes_at_nodes(segment, slot);
    simd::run<&Propagator::add_unknown_strain>(*this, segment, slot, column);
    column += kNodes;
  }
}

void Propagator::add_modes(const Segment& segment) {
  int column = unknowns_.nodes;
  for (int m = 0; m < segment.modes->count; ++m) {
    const Mode& mode = segment.modes->modes[m];
    const Complex across = segment.across[m];
    const auto add = [&](int q, double parity) {
      const Complex near = mode.shape[q];
      const Complex far = times(near, across);
      double* start = &ends_[0][q][column];
      double* end = &ends_[1][q][column];
      simd::store(start, Pair{parity * near.real(), far.real()});
      simd::store(end, Pair{parity * far.real(), near.real()});
      if (!mode.paired) return;
      simd::store(start + 2, Pair{parity * near.imag(), far.imag()});
      simd::store(end + 2, Pair{parity * far.imag(), near.imag()});
    };
    for (int q = first_quantity_, count = segment.quantities(); q < count; q += 2) {
      add(q, 1);
      add(q + 1, -1);
    }
    column += mode.paired ? 4 : 2;
  }
}

void Propagator::add_modes_at_nodes(const Segment& segment, int slot) {
  static_assert(kNodes == numerics::kPointGroup);
  numerics::PointGroup distances{};
  for (int i = 0; i < kNodes; ++i) distances[i] = (1 + kLobatto.nodes[i]) * segment.half();
  int column = unknowns_.nodes;
  for (int m = 0; m < segment.modes->count; ++m) {
    const Mode& mode = segment.modes->modes[m];
    const auto [real, imaginary] =
        numerics::decayed(mode.shape[of(slot, kShear)], mode.rate, distances);
    // A node is as far from the end as its mirror image is from the start.
    for (int i = 0; i < kNodes; ++i) {
      double* own = &nodes_[slot][i][column];
      simd::store(own, Pair{-real[i], real[kNodes - 1 - i]});
      if (mode.paired) simd::store(own + 2, Pair{-imaginary[i], imaginary[kNodes - 1 - i]});
    }
    column += mode.paired ? 4 : 2;
  }
}

void Propagator::add_polynomial_part(const Segment& segment, const PolynomialPart& polynomial_part,
                                     int column) {
  const double half = segment.half();
  const double square = half * half;
  for (int q = first_quantity_; q < segment.quantities(); ++q) {
    const Quartic& c = polynomial_part[q];
    const double even = c[0] + square * (c[2] + square * c[4]);
    const double odd = half * (c[1] + square * c[3]);
    ends_[0][q][column] = even - odd;
    ends_[1][q][column] = even + odd;
  }
  for (int slot = 0; slot < segment.slots; ++slot) {
    for (int i = 0; segment.bonds[slot].collocated && i < kNodes; ++i) {
      nodes_[slot][i][column] =
          evaluate(polynomial_part[of(slot, kShear)], kLobatto.nodes[i] * half);
    }
  }
}

void Propagator::add_known_strain(const Segment& segment) {
  std::array<State, 2> response{};
  segment.add_strain_response_at_ends(response);
  for (int end = 0; end < 2; ++end) {
    for (int q = first_quantity_; q < segment.quantities(); ++q) {
      ends_[end][q][unknowns_.count] += response[end][q];
    }
  }
  for (int slot = 0; slot < segment.slots; ++slot) {
    for (int i = 0; segment.bonds[slot].collocated && i < kNodes; ++i) {
      State at_node{};
      segment.add_strain_response(kLobatto.nodes[i], at_node);
      nodes_[slot][i][unknowns_.count] += at_node[of(slot, kShear)];
    }
  }
}

void Propagator::add_unknown_strain(const Segment& segment, int slot, int first_column) {
  const double half = segment.half();
  const std::span<const Mode> modes(segment.modes->modes.data(), segment.modes->count);
  // For each mode, what multiplies its shape at the end: in the even quantities, then the odd ones.
  std::array<std::array<Lanes, 4>, kMostModes> real;       // NOLINT(*-member-init)
  std::array<std::array<Lanes, 4>, kMostModes> imaginary;  // NOLINT(*-member-init)
  std::array<std::array<double, kTables.size()>, kSlots> in_shear{};
  int tables = 0;
  double drift = 0;
  for (std::size_t m = 0; m < modes.size(); ++m) {
    const Mode& mode = modes[m];
    Series series(mode.rate, half);
    tables = std::max(tables, series.last);
    drift -= half * real_product(mode.weight[slot], mode.shape[kDeflection]);
    const std::array weight{mode.weight[slot] * (1 / half), times(mode.weight[slot], mode.rate)};
    const std::array shear{times(mode.shape[of(0, kShear)], weight[1]),
                           times(mode.shape[of(segment.slots - 1, kShear)], weight[1])};
    LaneSums<4> y_real;
    LaneSums<4> y_imaginary;
    const auto sum = [&](auto factor, auto ratio) __attribute__((always_inline)) {
      for (int k = series.first; k < series.last; ++k, factor = times(factor, ratio)) {
        y_real.add(std::real(factor), kTables[k].at_end.data());
        if constexpr (std::is_same_v<decltype(factor), Complex>) {
          y_imaginary.add(factor.imag(), kTables[k].at_end.data());
        }
        in_shear[0][k] += real_product(shear[0], factor);
        in_shear[1][k] += real_product(shear[1], factor);
      }
    };
    if (mode.paired) {
      sum(series.factor, series.ratio);
    } else {
      sum(series.factor.real(), series.ratio.real());
    }
#pragma GCC unroll 4
    for (int j = 0; j < 4; ++j) {
      const Complex own = weight[j / 2];
      real[m][j] = own.real() * y_real.lanes[j] - own.imag() * y_imaginary.lanes[j];
      imaginary[m][j] = own.real() * y_imaginary.lanes[j] + own.imag() * y_real.lanes[j];
    }
  }

  for (int q = first_quantity_; q < segment.quantities(); q += 2) {
    LaneSums<4> at_end;
    for (std::size_t m = 0; m < modes.size(); ++m) {
#pragma GCC unroll 4
      for (int j = 0; j < 4; ++j) {
        const Complex shape = modes[m].shape[q + j / 2];
        at_end.lanes[j] += shape.real() * real[m][j] - shape.imag() * imaginary[m][j];
      }
    }
    if (q == kDeflection) {
      LaneSums<2> integral;
      integral.add(drift, &kOnceIntegrated.at_end[kNodes]);
      at_end.lanes[0] += integral.lanes[0];
      at_end.lanes[1] += integral.lanes[1];
    }
    write_mirrored(at_end.lanes[0], at_end.lanes[1], -1, &ends_[1][q][first_column],
                   &ends_[0][q][first_column]);
    write_mirrored(at_end.lanes[2], at_end.lanes[3], 1, &ends_[1][q + 1][first_column],
                   &ends_[0][q + 1][first_column]);
  }

  for (int affected = 0; affected < segment.slots; ++affected) {
    LaneSums<kNodes> shear;
    for (int k = 0; k < tables; ++k) shear.add(in_shear[affected][k], kTables[k].first_half.data());
#pragma GCC unroll 4
    for (int i = 0; i < kNodes / 2; ++i) {
      write_mirrored(shear.lanes[2 * i], shear.lanes[2 * i + 1], 1,
                     &nodes_[affected][i][first_column],
                     &nodes_[affected][kNodes - 1 - i][first_column]);
    }
  }
}

void adopt(const Model& model, const RegionLoads& loads, std::span<const double> unknowns,
           Segment& segment) {
  const double* next = unknowns.data();
  for (int slot = 0; slot < segment.slots; ++slot) {
    if (!segment.bonds[slot].collocated) continue;
    segment.bonds[slot].strain = kLobatto(next);
    next += kNodes;
  }
  for (int m = 0; m < segment.modes->count; ++m) {
    const bool paired = segment.modes->modes[m].paired;
    segment.left[m] = {next[0], paired ? -next[2] : 0};
    segment.right[m] = {next[1], paired ? -next[3] : 0};
    next += paired ? 4 : 2;
  }
  Constants constants;
  for_each_unknown(model, segment, constants, [&](double& constant) { constant = *next++; });
  segment.find_polynomial_part(model, &loads, constants, segment.polynomial_part);
}

}  // namespace ductilis::bonded
