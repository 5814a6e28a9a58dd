#include "bonded/system/influence.hpp"

#include <algorithm>
#include <cmath>

#include "simd/lanes.hpp"

namespace ductilis::bonded {

void Influence::add(Group group) {
  if (!groups_.empty()) {
    const Group& last = groups_.back();
    group.offset = last.offset + last.rows() * last.columns();
  }
  groups_.push_back(group);
  entries_.resize(group.offset + group.rows() * group.columns());
}

void Influence::solve_within(std::span<const double> radius, std::span<const double> least_pivot,
                             std::span<double> steps) {
  for (std::size_t index = 0; index < groups_.size(); ++index) {
    const Group& group = groups_[index];
    const std::span<double> own = steps.subspan(group.first, group.fronts);
    local_.assign(group.fronts + group.forward_out, 0.0);
    std::ranges::copy(own, local_.begin());
    if (index > 0) condense_earlier(groups_[index - 1], group);
    eliminate(group, radius.subspan(group.first), least_pivot.subspan(group.first));
    std::copy_n(local_.begin(), group.fronts, own.begin());
    passed_.assign(local_.begin() + group.fronts, local_.end());
  }
  for (std::size_t index = groups_.size(); index-- > 0;) {
    const Group& group = groups_[index];
    const int width = group.fronts + group.backward_in;
    local_.resize(width);
    std::ranges::copy(passed_, local_.begin() + group.fronts);
    for (int k = group.fronts - 1; k >= 0; --k) {
      double& step = steps[group.first + k];
      const double limit = radius[group.first + k];
      for (int j = k + 1; j < width; ++j) step -= at(group, k, j) * local_[j];
      local_[k] = step = std::clamp(step / at(group, k, k), -limit, limit);
    }
    passed_.resize(group.backward_out);
    for (int i = 0; i < group.backward_out; ++i) {
      passed_[i] =
          simd::dot(&at(group, group.fronts + group.forward_out + i, 0), local_.data(), width);
    }
  }
}

void Influence::condense_earlier(const Group& earlier, const Group& group) {
  // With the earlier fronts eliminated, what they send forward is linear in what this group sends
  // backward.
  const int rows = group.fronts + group.forward_out;
  const int width = group.fronts + group.backward_in;
  for (int k = 0; k < group.forward_in; ++k) {
    for (int j = 0; j < width; ++j) {
      double returned = 0;
      for (int m = 0; m < group.backward_out; ++m) {
        returned += at(earlier, earlier.fronts + k, earlier.fronts + m) * at(group, rows + m, j);
      }
      for (int i = 0; i < rows; ++i) at(group, i, j) += at(group, i, width + k) * returned;
    }
    for (int i = 0; i < rows; ++i) local_[i] += at(group, i, width + k) * passed_[k];
  }
}

void Influence::eliminate(const Group& group, std::span<const double> radius,
                          std::span<const double> least_pivot) {
  const int width = group.fronts + group.backward_in;
  for (int k = 0; k < group.fronts; ++k) {
    double* pivot_row = &at(group, k, 0);
    pivot_row[k] = std::max({pivot_row[k], std::abs(local_[k]) / radius[k], least_pivot[k]});
    for (int i = k + 1; i < group.fronts + group.forward_out; ++i) {
      double* row = &at(group, i, 0);
      const double factor = row[k] / pivot_row[k];
      for (int j = k + 1; j < width; ++j) row[j] -= factor * pivot_row[j];
      local_[i] -= factor * local_[k];
    }
  }
}

}  // namespace ductilis::bonded
