/// The confinement headers as a C++ user meets them, and the elementary functions under them.

#include <algorithm>
#include <cmath>
#include <exception>

#include "checks.hpp"
#include "ductilis/confined_column.hpp"
#include "ductilis/hoop_field.hpp"
#include "numerics/elementary.hpp"

namespace {

using namespace ductilis::confinement;

void elementary_functions(Checks& check) {
  double worst = 0;
  for (int i = 0; i < 10000; ++i) {
    const double x = 0.0113 * i;
    const auto [sine, cosine] = ductilis::numerics::sine_cosine(x - 50);
    worst = std::max({worst, std::abs(sine - std::sin(x - 50)), std::abs(cosine - std::cos(x - 50)),
                      std::abs(ductilis::numerics::decay(x) * std::exp(x) - 1)});
  }
  check.near(worst, 0, 1e-13, "the error of sine, cosine and decay");
}

void material_point(Checks& check) {
  Concrete concrete;
  concrete.fc = 30;
  const ConcretePoint material(concrete);
  const Voigt increment{0, 0, -0.005, 0, 0, 0};
  PointState plain;
  PointState tracked;
  Tangent tangent;
  check.that(material.update(plain, increment, plain) == PointStatus::ok, "an update in place");
  check.that(material.update({}, increment, tracked, &tangent) == PointStatus::ok, "a tangent");
  check.near(plain.stress[2], -91.9, 0.3, "the stress in uniaxial strain");
  check.that(plain.stress == tracked.stress, "the same stress with and without a tangent");

  check.that(material.update(plain, {NAN}, plain) == PointStatus::bad_input, "NaN is refused");
  check.that(material.update(plain, {2}, plain) == PointStatus::smaller_step, "a huge step");
  check.that(plain.stress == tracked.stress, "a failure leaves the state alone");
}

void analyses(Checks& check) {
  ConfinedColumn column;
  column.concrete.fc = 30;
  column.lateral_pressure = 6;
  check.near(solve(column).peak_stress, 58.6614, 1e-3, "the triaxial strength");
  check.near(ColumnSolution(column).result().peak_strain, 0.008003, 1e-6, "its strain");

  HoopField field;
  field.concrete = {30000, 0.2};
  field.core.radius = 100;
  field.hoops.width = 10;
  field.hoops.thickness = 5;
  field.hoops.pitch = 40;
  field.hoops.modulus = 210000;
  field.load.pressure = 1;
  check.near(solve(field).pressure_ratio, 0.06377884, 1e-8, "the passive pressure");
}

}  // namespace

int main() {
  Checks check;
  try {
    elementary_functions(check);
    material_point(check);
    analyses(check);
  } catch (const std::exception& error) {
    check.that(false, error.what());
  }
  return check.exit_code();
}
