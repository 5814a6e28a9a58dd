#include "hoop_field/passive.hpp"

#include <algorithm>
#include <numbers>

#include "ductilis/status.hpp"
#include "hoop_field/contour.hpp"

namespace ductilis::confinement {
namespace {

double steel_compliance(const PassiveHoops& hoops) {
  return 1 / (hoops.modular_ratio * hoops.thickness);
}

/// The modulus times the strain that unit pressure on one hoop opens between steel and concrete,
/// at itself and at each hoop further on.
std::vector<double> influences(const PassiveHoops& hoops, std::size_t count) {
  std::vector<double> values(count);
  for (std::size_t i = 0; i < count; ++i) {
    values[i] =
        band_compliance(hoops.width, static_cast<double>(i) * hoops.pitch, hoops.poisson_ratio);
  }
  values[0] += steel_compliance(hoops);
  return values;
}

std::size_t apart(std::size_t i, std::size_t j) { return i > j ? i - j : j - i; }

/// Each row ends with its right-hand side. The matrix is positive definite, so needs no pivoting.
std::vector<double> eliminate(std::vector<std::vector<double>> rows) {
  const std::size_t n = rows.size();
  for (std::size_t pivot = 0; pivot < n; ++pivot) {
    for (std::size_t i = pivot + 1; i < n; ++i) {
      const double factor = rows[i][pivot] / rows[pivot][pivot];
      for (std::size_t j = pivot; j <= n; ++j) rows[i][j] -= factor * rows[pivot][j];
    }
  }
  std::vector<double> x(n);
  for (std::size_t i = n; i-- > 0;) {
    double rest = rows[i][n];
    for (std::size_t j = i + 1; j < n; ++j) rest -= rows[i][j] * x[j];
    x[i] = rest / rows[i][i];
  }
  return x;
}

}  // namespace

double PassiveHoops::bar_thickness(double diameter) { return std::numbers::pi / 4 * diameter; }

double PassiveHoops::endless_ratio() const {
  return poisson_ratio /
         (steel_compliance(*this) + endless_compliance(width, pitch, poisson_ratio));
}

double PassiveHoops::group_ratio(std::size_t count) const {
  const std::vector<double> influence = influences(*this, count / 2 + 1);
  double sum = 0;
  for (std::size_t j = 0; j < count; ++j) sum += influence[apart(count / 2, j)];
  return poisson_ratio / sum;
}

double PassiveHoops::sleeve_thickness() const {
  const double compliance =
      steel_compliance(*this) + endless_compliance(width, pitch, poisson_ratio);
  return 1 / (modular_ratio * (compliance * pitch / width - (1 - poisson_ratio)));
}

std::vector<double> PassiveHoops::own_pressures(std::size_t count, double axial_stress,
                                                double cap) const {
  // The group is symmetric, so the unknowns are those of one half.
  const std::size_t half = (count + 1) / 2;
  const double swelling = poisson_ratio * axial_stress;
  const std::vector<double> influence = influences(*this, count);
  std::vector elastic(half, std::vector(half + 1, 0.0));
  for (std::size_t i = 0; i < half; ++i) {
    for (std::size_t j = 0; j < count; ++j) {
      elastic[i][std::min(j, count - 1 - j)] += influence[apart(i, j)];
    }
    elastic[i][half] = swelling;
  }

  std::vector<bool> yielded(half, false);
  for (int attempt = 0; attempt < 100; ++attempt) {
    auto rows = elastic;
    for (std::size_t i = 0; i < half; ++i) {
      if (!yielded[i]) continue;
      std::ranges::fill(rows[i], 0.0);
      rows[i][i] = 1;
      rows[i][half] = cap;
    }
    std::vector<double> pressures = eliminate(std::move(rows));

    const std::vector<bool> assumed = yielded;
    for (std::size_t i = 0; i < half; ++i) {
      double plastic_strain = swelling;
      for (std::size_t j = 0; j < half; ++j) plastic_strain -= elastic[i][j] * pressures[j];
      yielded[i] = assumed[i] ? plastic_strain > -1e-10 * swelling : pressures[i] > cap;
    }
    if (yielded == assumed) {
      pressures.resize(count);
      for (std::size_t i = half; i < count; ++i) pressures[i] = pressures[count - 1 - i];
      return pressures;
    }
  }
  throw SolveError(Failure::not_converged, "the set of hoops that yield did not settle");
}

}  // namespace ductilis::confinement
