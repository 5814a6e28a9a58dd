#include <ductilis/ductilis.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

#include "checks.hpp"
#include "ductilis/concrete_point.hpp"
#include "ductilis/confined_column.hpp"

namespace {

using namespace ductilis::confinement;
using Numbers = std::vector<double>;

/// A point as Abaqus keeps it, in arrays of exactly the sizes that it declares.
struct Point {
  int ndi = 3;
  int nshr = 3;
  Numbers props{30};
  Numbers statev = Numbers(4);
  int ntens = ndi + nshr;
  Numbers stress = Numbers(ntens);
  Numbers ddsdde = Numbers(static_cast<std::size_t>(ntens) * ntens);
  double sse = 0;
  double spd = 0;
  double pnewdt = 1;

  Point& step(const Numbers& dstran) {
    const auto nstatv = static_cast<int>(statev.size());
    const auto nprops = static_cast<int>(props.size());
    std::array<double, 9> unused{};
    double* const x = unused.data();
    const std::array<int, 4> ones{1, 1, 1, 1};
    const int* const n = ones.data();
    pnewdt = 1e36;
    ductilis_umat_(stress.data(), statev.data(), ddsdde.data(), &sse, &spd, x, x, x, x, x, x,
                   dstran.data(), x, x, x, x, x, x, "CONCRETE", &ndi, &nshr, &ntens, &nstatv,
                   props.data(), &nprops, x, x, &pnewdt, x, x, x, n, n, n, n, n, n, 8);
    return *this;
  }
};

/// DDSDDE(i, j), stored by columns, is the slope of stress i by strain j.
void check_tangent(Checks& check, int ndi, int nshr) {
  const Voigt all{-3e-5, -1e-5, 2e-5, 1.5e-5, -1e-5, 4e-6};
  Numbers dstran(all.begin(), all.begin() + ndi);
  dstran.insert(dstran.end(), all.begin() + 3, all.begin() + 3 + nshr);
  Point old{ndi, nshr};
  for (int i = 0; i < 50; ++i) old.step(dstran);
  const Point next = Point(old).step(dstran);
  const std::string what = "NDI = " + std::to_string(ndi) + ", NSHR = " + std::to_string(nshr);
  check.that(next.pnewdt > 1 && next.statev[0] > old.statev[0], what + " flows");
  for (int j = 0; j < old.ntens; ++j) {
    Numbers ahead = dstran;
    Numbers behind = dstran;
    ahead[j] += 1e-8;
    behind[j] -= 1e-8;
    ahead = Point(old).step(ahead).stress;
    behind = Point(old).step(behind).stress;
    for (int i = 0; i < old.ntens; ++i) {
      check.near(next.ddsdde[j * old.ntens + i], (ahead[i] - behind[i]) / 2e-8, 5, what);
    }
  }
}

void check_elastic(Checks& check) {
  const Numbers props{30, 25000, 0.25};
  for (int i = 3; i < 6; ++i) {
    Numbers dstran(6);
    dstran[i] = 1e-5;
    const Point sheared = Point{3, 3, props}.step(dstran);
    check.near(sheared.stress[i], 0.1, 1e-12, "G times the engineering strain");
    check.near(sheared.sse, 0.1 * 1e-5 / 2, 1e-18, "the elastic energy");
    check.near(sheared.spd, 0, 1e-18, "the dissipation of an elastic step");
  }
  check.near(Point{3, 1, props}.step({0, 0, 0, 0}).ddsdde[0], 30000, 1e-6, "plane strain");
  check.near(Point{2, 1, props}.step({0, 0, 0}).ddsdde[0], 25000 / 0.9375, 1e-6, "plane stress");
  check.near(Point{1, 0, props}.step({0}).ddsdde[0], 25000, 1e-6, "a bar");
}

/// The column's curve comes from another integrator.
void check_unconfined(Checks& check) {
  ConfinedColumn column;
  column.concrete.fc = 30;
  const ColumnSolution curve(column);
  Point bar{1, 0};
  Point plate{2, 1};
  double work = 0;
  double biaxial = 0;
  for (int i = 1; i <= 500; ++i) {
    const double expected = *curve.at(i * 1e-5).stress;
    check.near(-bar.step({-1e-5}).stress[0], expected, 0.15, "the stress of a bar");
    work += 1e-5 * *curve.at((i - 0.5) * 1e-5).stress;
    // Soon after its peak the plate snaps back, and would refuse the same step from then on.
    if (plate.statev[3] != 0) continue;
    biaxial = std::max(biaxial, -plate.step({-1e-5, -1e-5, 0}).stress[0]);
  }
  check.near(bar.sse + bar.spd, work, 0.005 * work, "the energies add up to the work");
  check.near(biaxial, 1.15 * 30, 0.05, "the equibiaxial strength");
  for (int i = 0; i < 100; ++i) check.that(bar.step({-2e-4}).pnewdt > 1, "a bar can be crushed");
  check.near(bar.stress[0], 0, 1e-6, "the stress of a crushed bar");
}

void check_failures(Checks& check) {
  const Point loaded = Point{}.step({0, 0, -3e-3, 0, 0, 0});
  for (const double strain : {-0.5, std::nan("")}) {
    Point failed = Point(loaded).step({0, 0, strain, 0, 0, 0});
    check.that(failed.pnewdt < 1 && failed.statev[3] != 0, "a smaller step is asked for");
    failed.statev[3] = 0;
    check.that(failed.stress == loaded.stress && failed.statev == loaded.statev &&
                   failed.spd == loaded.spd,
               "a failed step changes nothing");
    check.that(failed.ddsdde == Point{}.step(Numbers(6)).ddsdde, "its tangent is elastic");
  }
  for (Point wrong : {Point{3, 3, {30e6}}, Point{3, 3, {}}, Point{3, 3, {30, 0, 0, 0, 1}},
                      Point{3, 3, {30}, {0, 0}}, Point{1, 2}, Point{0, 3}}) {
    wrong.step(Numbers(wrong.ntens));
    check.that(wrong.pnewdt < 1 && std::isnan(wrong.stress[0]), "bad data gives no stress");
  }
}

}  // namespace

int main() {
  Checks check;
  for (const auto& [ndi, nshr] : {std::array{3, 3}, {3, 1}, {2, 1}, {2, 0}, {1, 1}, {1, 0}}) {
    check_tangent(check, ndi, nshr);
  }
  check_elastic(check);
  check_unconfined(check);
  check_failures(check);
  return check.exit_code();
}
