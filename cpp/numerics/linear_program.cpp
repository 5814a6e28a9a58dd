#include "numerics/linear_program.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace ductilis::numerics {
namespace {

constexpr double kZero = 1e-10;

/// Each row gives a basic variable, or an objective, as its last entry plus multiples of the
/// non-basic variables. All variables are non-negative.
struct Dictionary {
  std::vector<std::vector<double>> rows;
  std::vector<int> basic;
  std::vector<int> non_basic;

  void pivot(std::size_t row, std::size_t column) {
    std::vector<double>& solved = rows[row];
    const double reciprocal = 1 / solved[column];
    solved[column] = -1;
    for (double& entry : solved) entry *= -reciprocal;
    for (std::vector<double>& other : rows) {
      const double factor = other[column];
      if (&other == &solved || factor == 0) continue;
      other[column] = 0;
      for (std::size_t j = 0; j < other.size(); ++j) other[j] += factor * solved[j];
    }
    std::swap(basic[row], non_basic[column]);
  }

  /// False if the objective has no bound. Bland's rule, lowest index first, prevents cycling.
  bool maximise(std::size_t objective) {
    for (;;) {
      std::size_t column = non_basic.size();
      for (std::size_t j = 0; j < non_basic.size(); ++j) {
        if (rows[objective][j] <= kZero) continue;
        if (column == non_basic.size() || non_basic[j] < non_basic[column]) column = j;
      }
      if (column == non_basic.size()) return true;
      std::size_t row = basic.size();
      double room = std::numeric_limits<double>::infinity();
      for (std::size_t i = 0; i < basic.size(); ++i) {
        if (rows[i][column] >= -kZero) continue;
        const double allowed = rows[i].back() < 1e-14 ? 0 : -rows[i].back() / rows[i][column];
        if (allowed < room || (allowed == room && basic[i] < basic[row])) {
          room = allowed;
          row = i;
        }
      }
      if (row == basic.size()) return false;
      pivot(row, column);
    }
  }
};

}  // namespace

std::optional<double> maximise_first(const std::vector<Constraint>& constraints) {
  if (constraints.empty()) return std::numeric_limits<double>::infinity();
  const std::size_t variables = constraints.front().coefficients.size();
  std::vector<double> scales(variables, std::numeric_limits<double>::min());
  double unit = std::numeric_limits<double>::min();
  for (const Constraint& constraint : constraints) {
    unit = std::max({unit, constraint.bound, std::abs(constraint.constant)});
    for (std::size_t j = 0; j < variables; ++j) {
      scales[j] = std::max(scales[j], std::abs(constraint.coefficients[j]));
    }
  }

  // Each free variable is a difference of two. The next column, variable 0, widens every
  // constraint.
  const std::size_t widening = 2 * variables;
  Dictionary dictionary;
  for (const Constraint& constraint : constraints) {
    for (const double side : {1.0, -1.0}) {
      std::vector<double> row;
      for (std::size_t j = 0; j < variables; ++j) {
        row.push_back(-side * constraint.coefficients[j] / scales[j]);
        row.push_back(-row.back());
      }
      row.push_back(1);
      row.push_back((constraint.bound - side * constraint.constant) / unit);
      dictionary.rows.push_back(std::move(row));
    }
  }
  const std::size_t goal = dictionary.rows.size();
  const auto worst = static_cast<std::size_t>(
      std::ranges::min_element(dictionary.rows, {}, [](const auto& row) { return row.back(); }) -
      dictionary.rows.begin());
  dictionary.non_basic.resize(widening + 1);
  std::iota(dictionary.non_basic.begin(), dictionary.non_basic.end() - 1, 1);
  dictionary.basic.resize(goal);
  std::iota(dictionary.basic.begin(), dictionary.basic.end(), static_cast<int>(widening) + 1);
  dictionary.rows.resize(goal + 2, std::vector<double>(widening + 2));
  dictionary.rows[goal][0] = 1;
  dictionary.rows[goal][1] = -1;
  dictionary.rows[goal + 1][widening] = -1;

  if (dictionary.rows[worst].back() < 0) {
    dictionary.pivot(worst, widening);
    dictionary.maximise(goal + 1);
    if (dictionary.rows[goal + 1].back() < -kZero) return std::nullopt;
    for (std::size_t i = 0; i < goal; ++i) {
      if (dictionary.basic[i] != 0) continue;
      const std::vector<double>& row = dictionary.rows[i];
      const auto largest = std::max_element(
          row.begin(), row.end() - 1, [](double a, double b) { return std::abs(a) < std::abs(b); });
      dictionary.pivot(i, largest - row.begin());
    }
  }
  const auto closed = std::ranges::find(dictionary.non_basic, 0) - dictionary.non_basic.begin();
  for (std::vector<double>& row : dictionary.rows) row[closed] = 0;
  if (!dictionary.maximise(goal)) return std::numeric_limits<double>::infinity();
  return dictionary.rows[goal].back() * unit / scales[0];
}

}  // namespace ductilis::numerics
