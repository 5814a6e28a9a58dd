#include "column/slender.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "numerics/golden_section.hpp"

namespace ductilis::section {

void SlenderColumn::add_row(State state) {
  state.moment -= straight_moment_;
  const State before = std::exchange(latest_, state);
  const auto add = [&](double moment, double curvature) {
    const Row last = rows_.back();
    if (!(moment > last.moment && curvature > last.curvature)) return;
    const double flexibility = (curvature - last.curvature) / (moment - last.moment);
    rows_.push_back({moment, curvature, std::sqrt(force_ * flexibility)});
  };
  // Under a growing load the column jumps across a dip in its curve.
  const double jump_moment = rows_.back().moment * (1 + 1e-9);
  if (before.curvature > rows_.back().curvature && state.moment > jump_moment) {
    const double share = (jump_moment - before.moment) / (state.moment - before.moment);
    add(jump_moment, std::lerp(before.curvature, state.curvature, share));
  }
  add(state.moment, state.curvature);
}

void SlenderColumn::refine(const MomentCurvature& bending, const State& from, const State& to,
                           int depth) {
  const double width = to.curvature - from.curvature;
  const State middle =
      bending.at(from.curvature + width / 2,
                 (from.strain + to.strain) / 2 + (from.strain_slope - to.strain_slope) * width / 8);
  // The middle is kept too, so a quarter of this sag is left.
  const double sag = std::max(std::abs(middle.moment - (from.moment + to.moment) / 2),
                              std::abs(from.stiffness - to.stiffness) * width / 16);
  if (depth < 18 && sag > 1e-4 * std::abs(middle.moment - straight_moment_) +
                              1e-6 * (bending.peak().moment - straight_moment_)) {
    refine(bending, from, middle, depth + 1);
    return refine(bending, middle, to, depth + 1);
  }
  add_row(middle);
  add_row(to);
}

void SlenderColumn::tabulate(const MomentCurvature& bending, const State& unbent) {
  constexpr int kParts = 8;
  rows_.assign(1, {0, 0, 0});
  State last = unbent;
  last.moment = straight_moment_;
  latest_ = last;
  latest_.moment = 0;
  for (int part = 1; part <= kParts; ++part) {
    const double curvature = bending.peak().curvature * part / kParts;
    const State next = bending.at(curvature, last.strain_near(curvature));
    refine(bending, last, next, 0);
    last = next;
  }
}

double SlenderColumn::end_moment(double middle_moment) const {
  auto row =
      std::ranges::lower_bound(rows_.begin() + 1, rows_.end() - 1, middle_moment, {}, &Row::moment);
  double moment = middle_moment;
  // The second derivative of the moment along the column, and the first, both as magnitudes.
  double second_derivative =
      force_ * row->curvature - row->frequency * row->frequency * (row->moment - moment);
  double slope = 0;
  double left = half_length_;
  for (; row != rows_.begin(); --row) {
    const Row& next = *(row - 1);
    const double frequency = row->frequency;
    const double drop = moment - next.moment;
    const double next_second_derivative = force_ * next.curvature;
    const double next_slope =
        std::sqrt(slope * slope + (second_derivative + next_second_derivative) * drop);
    const double length =
        drop > 0 ? 2 / frequency * std::atan(frequency * drop / (slope + next_slope)) : 0;
    if (length >= left) {
      const double half_sine = std::sin(frequency * left / 2) / frequency;
      return moment - slope * std::sin(frequency * left) / frequency -
             2 * second_derivative * half_sine * half_sine;
    }
    left -= length;
    moment = next.moment;
    second_derivative = next_second_derivative;
    slope = next_slope;
  }
  return -slope * left;
}

SlenderColumn::Capacity SlenderColumn::capacity(const MomentCurvature& bending, double force,
                                                double length, double straight_moment) {
  straight_moment_ = straight_moment;
  force_ = force;
  half_length_ = length / 2;
  const double lever = force * length * length / (std::numbers::pi * std::numbers::pi);
  const State unbent = bending.at(0);
  if (lever >= unbent.stiffness || !(bending.peak().moment - straight_moment > 1e-6 * force)) {
    return {.buckles = true};
  }
  tabulate(bending, unbent);
  if (rows_.size() < 2) return {.buckles = true};

  Capacity found;
  for (const Row& row : rows_) {
    found.model_column_moment =
        std::max(found.model_column_moment, row.moment - lever * row.curvature);
  }
  // There can be one hump where the section cracks and another where its bars yield.
  const auto at_ends = [&](double middle) { return end_moment(middle); };
  const double most = rows_.back().moment;
  const std::size_t stride = rows_.size() / 16 + 1;
  numerics::Sample best{0, 0};
  numerics::Sample last{0, 0};
  double before = 0;
  bool rising = true;
  const auto keep = [&](numerics::Sample top) {
    if (top.value > best.value) best = top;
  };
  for (std::size_t i = stride; last.at < most; i += stride) {
    const double middle = rows_[std::min(i, rows_.size() - 1)].moment;
    const numerics::Sample next{middle, at_ends(middle)};
    keep(next);
    if (std::exchange(rising, next.value > last.value) && !rising) {
      keep(numerics::golden_section_maximum(at_ends, before, middle,
                                            1e-3 * (middle - before) + 1e-12 * most));
    }
    before = std::exchange(last, next).at;
  }
  if (rising && at_ends(most - 1e-4 * (most - before)) > last.value) {
    keep(numerics::golden_section_maximum(at_ends, before, most,
                                          1e-3 * (most - before) + 1e-12 * most));
  }
  found.model_column_moment += straight_moment;
  found.moment = best.value + straight_moment;
  found.total_moment = best.at + straight_moment;
  found.section_fails = best.at == most;
  return found;
}

}  // namespace ductilis::section
