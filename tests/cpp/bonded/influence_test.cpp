// The fronts' equations, against steps that are known by construction.

#include "bonded/system/influence.hpp"

#include <array>
#include <cmath>
#include <vector>

#include "checks.hpp"

namespace {

using ductilis::bonded::Influence;

constexpr int kFronts = 10;
constexpr std::array<Influence::Group, 4> kGroups{
    {{0, 3, 0, 2, 4, 0}, {3, 1, 2, 3, 5, 4}, {4, 4, 3, 2, 1, 5}, {8, 2, 2, 0, 0, 1}}};

Influence scrambled() {
  Influence influence;
  for (const auto& group : kGroups) influence.add(group);
  double count = 0;
  for (const auto& group : influence.groups()) {
    for (int i = 0; i < group.rows(); ++i) {
      for (int j = 0; j < group.columns(); ++j, ++count) {
        influence.at(group, i, j) = std::sin(count * count) + (i == j && i < group.fronts ? 20 : 0);
      }
    }
  }
  return influence;
}

/// Applies the matrix as its definition reads.
std::vector<double> misses_of(Influence& influence, const std::vector<double>& steps) {
  const auto groups = influence.groups();
  std::vector<std::vector<double>> inputs;
  for (const auto& group : groups) {
    inputs.emplace_back(steps.begin() + group.first, steps.begin() + group.first + group.fronts);
    inputs.back().resize(group.columns());
  }
  const auto product = [&](std::size_t g, int row, int columns) {
    double sum = 0;
    for (int j = 0; j < columns; ++j) sum += influence.at(groups[g], row, j) * inputs[g][j];
    return sum;
  };
  for (std::size_t g = groups.size() - 1; g > 0; --g) {
    for (int i = 0; i < groups[g].backward_out; ++i) {
      inputs[g - 1][groups[g - 1].fronts + i] =
          product(g, groups[g].fronts + groups[g].forward_out + i,
                  groups[g].fronts + groups[g].backward_in);
    }
  }
  std::vector<double> misses;
  for (std::size_t g = 0; g < groups.size(); ++g) {
    for (int i = 0; i < groups[g].fronts; ++i) misses.push_back(product(g, i, groups[g].columns()));
    for (int i = 0; i < groups[g].forward_out; ++i) {
      inputs[g + 1][groups[g + 1].fronts + groups[g + 1].backward_in + i] =
          product(g, groups[g].fronts + i, groups[g].columns());
    }
  }
  return misses;
}

}  // namespace

int main() {
  Checks check;
  const std::vector<double> known{1, -2, 0.5, 3, -1, 0.25, 2, -3, 1.5, -0.5};
  const std::vector<double> least_pivot(kFronts, 1e-9);
  Influence influence = scrambled();
  std::vector<double> steps = misses_of(influence, known);
  std::vector<double> bounded = steps;
  influence.solve_within(std::vector(kFronts, 1e9), least_pivot, steps);
  scrambled().solve_within(std::vector(kFronts, 0.1), least_pivot, bounded);
  for (int i = 0; i < kFronts; ++i) {
    check.near(steps[i], known[i], 1e-12, "a step");
    check.that(std::abs(bounded[i]) <= 0.1, "a step stays within its reach");
  }
  return check.exit_code();
}
