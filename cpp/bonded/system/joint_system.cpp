#include "bonded/system/joint_system.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "simd/dispatch.hpp"
#include "simd/lanes.hpp"

namespace ductilis::bonded {
namespace {

/// Smaller defects would vanish when squared.
constexpr double kUnderflow = 1e-140;

/// The share of the tolerance that the iterations may leave. The rest is for the mesh.
constexpr double kShootingShare = 0.5;
/// A fall in the defects beyond which only rounding is left.
constexpr double kRelativeDefect = 1e-11;
/// Rounding may stop a linear problem short of that, and it counts as solved below this.
constexpr double kStalledDefect = 1e-8;
/// From the shear-lag guess a few iterations are usual. Past this many, a shorter load step is
/// quicker.
constexpr int kMostShootingIterations = 30;
/// Newton's method on a cubic law may raise the defects for some steps before it converges, and
/// damping those would only slow it.
constexpr int kMostUphillSteps = 12;

using JointValues = std::array<double, 2 * Unknowns::kMost + simd::kLanes>;

void apply_law(std::span<const double> unknowns, const double* compliance,
               const double* cubic_coefficient, double* __restrict linear) {
  for (std::size_t i = 0; i < unknowns.size(); ++i) {
    linear[i] = unknowns[i] * (compliance[i] + cubic_coefficient[i] * unknowns[i] * unknowns[i]);
  }
}

double slope_of_law(double unknown, double compliance, double cubic_coefficient) {
  return compliance + 3 * cubic_coefficient * unknown * unknown;
}

void scale_columns(const double* source, int rows, int stride, const double* factors,
                   double* target) {
  for (int j = 0; j < stride; j += simd::kLanes) {
    simd::Lanes factor;
    simd::load(factor, factors + j);
#pragma GCC unroll 4
    for (std::ptrdiff_t at = j; at < rows * stride; at += stride) {
      simd::Lanes entries;
      simd::load(entries, source + at);
      simd::store(target + at, entries * factor);
    }
  }
}

/// Whether a strip goes on past the end of a segment.
bool is_crossed(const Model& model, const Segment& segment) {
  for (int slot = 0; slot < segment.slots; ++slot) {
    if (model.layers[model.regions[segment.region].layer[slot]].end > segment.end) return true;
  }
  return false;
}

}  // namespace

bool JointSystem::solve(const SystemInput& given, bool by_shooting, Segmentation& segmentation) {
  assemble(given, segmentation.segments());
  if (by_shooting) {
    if (!shoot(given.model.input->tolerance)) return false;
  } else {
    ++iterations;
    if (!lu_.factorise(matrix_)) return false;
    unknowns_ = right_side_;
    lu_.solve(unknowns_);
  }
  adopt_solution(given, segmentation.segments());
  return true;
}

void JointSystem::assemble(const SystemInput& given, std::span<const Segment> segments) {
  matrix_.clear();
  right_side_.clear();
  unknowns_.clear();
  compliance_.clear();
  cubic_coefficient_.clear();
  fronts_.clear();
  Side before;
  std::size_t grouped = 0;
  for (std::size_t i = 0; i <= segments.size(); ++i) {
    Side after;
    if (i < segments.size()) {
      Propagator& propagator = propagators_[i % 2];
      propagator.build(given.model, given.loading.region(segments[i].region), segments[i]);
      after = {&segments[i], &propagator};
    }
    matrix_.add_joint(0, after.segment != nullptr ? after.propagator->unknowns().count : 0,
                      before.segment != nullptr ? before.propagator->unknowns().nodes : 0);
    if (before.segment != nullptr) add_nodes(given.model, *before.segment, *before.propagator);
    add_conditions(given, before, after, matrix_, right_side_, fronts_);
    if (grouped < fronts_.size() && !is_crossed(given.model, segments[i - 1])) {
      const std::span<Front> group = std::span(fronts_).subspan(grouped);
      for (Front& front : group) front.group_end = static_cast<int>(i);
      std::ranges::sort(group, {},
                        [](const Front& front) { return std::pair(front.layer, front.joint); });
      grouped = fronts_.size();
    }
    before = after;
  }
  unknowns_.resize(matrix_.columns());
  if (!has_nodes()) return;
  compliance_.resize(unknowns_.size(), 1.0);
  cubic_coefficient_.resize(unknowns_.size());
}

void JointSystem::add_nodes(const Model& model, const Segment& segment,
                            const Propagator& propagator) {
  const int count = propagator.unknowns().count;
  const auto& joint = matrix_.joints().back();
  if (joint.local == 0) return;
  unknowns_.resize(joint.first_column + count);
  compliance_.resize(unknowns_.size(), 1.0);
  cubic_coefficient_.resize(unknowns_.size());
  int column = joint.first_column;
  for (int slot = 0; slot < segment.slots; ++slot) {
    const Bond& bond = segment.bonds[slot];
    if (!bond.collocated) continue;
    const Layer& layer = model.layers[model.regions[segment.region].layer[slot]];
    const double elastic = 1 / layer.shear_modulus;
    std::ranges::copy(bond.stresses, &unknowns_[column]);
    std::fill_n(&compliance_[column], kNodes, elastic - 1 / bond.modulus);
    std::fill_n(&cubic_coefficient_[column], kNodes, layer.law.cubic->coefficient(elastic));
    column += kNodes;
    for (int i = 0; i < kNodes; ++i) {
      matrix_.add_row(1, propagator.shear(slot, i).data(), nullptr);
      right_side_.push_back(-propagator.shear(slot, i)[count]);
    }
  }
}

bool JointSystem::shoot(double tolerance) {
  using Driver = numerics::LevenbergMarquardt;
  // So far the unknowns hold the guess at the nodes, and zeros.
  const double peak = simd::largest_magnitude(unknowns_);
  const Driver::Summary summary =
      driver_.solve(*this, unknowns_,
                    {.tolerance = std::max(kShootingShare * tolerance * peak, kUnderflow),
                     .relative_tolerance = kRelativeDefect,
                     .max_iterations = kMostShootingIterations,
                     .patience = has_nodes() ? kMostUphillSteps : 0});
  iterations += summary.iterations;
  return summary.stop == Driver::Stop::residual ||
         (summary.stop == Driver::Stop::minimum && !has_nodes() && residual() < kStalledDefect);
}

void JointSystem::match(int joint, std::span<const double> unknowns, std::span<double> defects) {
  const auto& block = matrix_.joints()[joint];
  alignas(sizeof(simd::Lanes)) JointValues linear;  // NOLINT(*-member-init)
  if (has_nodes()) {
    simd::run<apply_law>(unknowns, compliance_.data() + block.first_column,
                         cubic_coefficient_.data() + block.first_column, linear.data());
  }
  matrix_.multiply(block, has_nodes() ? linear.data() : unknowns.data(), defects.data());
  for (int i = 0; i < block.rows; ++i) defects[i] -= right_side_[block.first_row + i];
  for (int i = 0; i < block.local; ++i) defects[i] -= unknowns[i];
}

void JointSystem::differentiate(int joint, std::span<const double> unknowns, double* rows,
                                int stride) {
  const auto& block = matrix_.joints()[joint];
  if (!has_nodes()) {
    std::copy_n(matrix_.row(block, 0), block.rows * stride, rows);
    return;
  }
  JointValues slopes;  // NOLINT(*-member-init)
  for (std::size_t j = 0; j < unknowns.size(); ++j) {
    slopes[j] = slope_of_law(unknowns[j], compliance_[block.first_column + j],
                             cubic_coefficient_[block.first_column + j]);
  }
  std::fill_n(&slopes[unknowns.size()], simd::kLanes, 0.0);
  simd::run<scale_columns>(matrix_.row(block, 0), block.rows, stride, slopes.data(), rows);
  for (int i = 0; i < block.local; ++i) rows[i * stride + i] -= 1;
}

double JointSystem::residual() {
  scratch_.resize(right_side_.size());
  residuals(unknowns_, scratch_);
  double defect = 0;
  double load = 0;
  for (std::size_t i = 0; i < scratch_.size(); ++i) {
    defect = std::max(defect, std::abs(scratch_[i]));
    load = std::max(load, std::abs(right_side_[i]));
  }
  return defect == 0 ? 0 : defect / load;
}

void JointSystem::adopt_solution(const SystemInput& given, std::span<Segment> segments) {
  std::span<const double> linear = unknowns_;
  if (has_nodes()) {
    scratch_.resize(unknowns_.size());
    simd::run<apply_law>(unknowns_, compliance_.data(), cubic_coefficient_.data(), scratch_.data());
    linear = scratch_;
  }
  for (std::size_t i = 0; i < segments.size(); ++i) {
    Segment& segment = segments[i];
    const auto& joint = matrix_.joints()[i + 1];
    adopt(given.model, given.loading.region(segment.region),
          linear.subspan(joint.first_column, joint.before), segment);
    const double* node = unknowns_.data() + joint.first_column;
    for (int slot = 0; slot < segment.slots; ++slot) {
      if (!segment.bonds[slot].collocated) continue;
      for (double& stress : segment.bonds[slot].stresses) stress = *node++;
    }
  }
}

bool JointSystem::find_influence(Influence& influence) {
  const numerics::BlockLu* lu = driver_.factors();
  if (lu == nullptr) {
    ++iterations;
    if (!factorise(unknowns_, lu_)) return false;
    lu = &lu_;
  }
  group_fronts(*lu, influence);
  scratch_.resize(unknowns_.size());
  for (std::size_t index = influence.groups().size(); index-- > 0;) {
    find_group_influence(*lu, index, influence);
  }
  return true;
}

void JointSystem::group_fronts(const numerics::BlockLu& lu, Influence& influence) const {
  influence.clear();
  Influence::Group group;
  for (int i = 0; i < std::ssize(fronts_); ++i) {
    ++group.fronts;
    const int end = fronts_[i].group_end;
    const bool last = i + 1 == std::ssize(fronts_);
    if (!last && fronts_[i + 1].group_end == end) continue;
    if (!last) {
      group.forward_out = lu.carried(end + 1);
      group.backward_in = matrix_.joints()[end].after;
    }
    influence.add(group);
    group = {.first = i + 1, .forward_in = group.forward_out, .backward_out = group.backward_in};
  }
}

void JointSystem::find_group_influence(const numerics::BlockLu& lu, std::size_t index,
                                       Influence& influence) {
  const auto& joints = matrix_.joints();
  const Influence::Group& group = influence.groups()[index];
  const std::span<const Front> fronts = std::span(fronts_).subspan(group.first, group.fronts);
  const bool is_last = index + 1 == influence.groups().size();
  const int first = index == 0 ? 0 : fronts_[group.first - 1].group_end + 1;
  const int last = is_last ? static_cast<int>(joints.size()) : fronts.front().group_end + 1;
  double* start = scratch_.data() + joints[first].first_column;
  double* end = scratch_.data() + (is_last ? matrix_.columns() : joints[last].first_column);
  const int width = group.fronts + group.backward_in;
  for (int column = 0; column < group.columns(); ++column) {
    const auto entry = [&](int row) -> double& { return influence.at(group, row, column); };
    std::fill(start, end + group.forward_out, 0.0);
    if (column < group.fronts) scratch_[fronts[column].row] = fronts[column].row_scale;
    if (column >= width) start[column - width] = 1;
    lu.solve_forward(first, last, scratch_);
    for (int k = 0; k < group.forward_out; ++k) entry(group.fronts + k) = end[k];

    // The rest of the beam answers what is sent forward, even with its own fronts held.
    for (int i = 0; i < group.backward_in; ++i) {
      const Influence::Group& next = influence.groups()[index + 1];
      end[i] = column == group.fronts + i ? 1 : 0;
      for (int k = 0; k < group.forward_out; ++k) {
        end[i] += entry(group.fronts + k) * influence.at(next, next.fronts + next.forward_out + i,
                                                         next.fronts + next.backward_in + k);
      }
    }
    lu.solve_backward(first, last, scratch_);
    for (int i = 0; i < group.backward_out; ++i) {
      entry(group.fronts + group.forward_out + i) = start[i];
    }

    for (auto i = start - scratch_.data(); has_nodes() && i < end - scratch_.data(); ++i) {
      scratch_[i] *= slope_of_law(unknowns_[i], compliance_[i], cubic_coefficient_[i]);
    }
    for (int i = 0; i < group.fronts; ++i) {
      const auto& joint = joints[fronts[i].joint + (fronts[i].outward > 0 ? 1 : 0)];
      entry(i) = simd::dot(fronts[i].observed.data(), &scratch_[joint.first_column], joint.before);
    }
  }
}

}  // namespace ductilis::bonded
