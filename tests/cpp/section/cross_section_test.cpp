/// CrossSection::at: its forces against a closed form, and its tangent against differences.

#include <array>
#include <cmath>
#include <string>

#include "checks.hpp"
#include "ductilis/section.hpp"

namespace {

using namespace ductilis::section;

Section rectangle() {
  Section section;
  section.width = 300;
  section.height = 500;
  for (const double y : {-200, 200}) {
    Bar& bar = section.bars.emplace_back();
    bar.y = y;
    bar.area = 1000;
  }
  return section;
}

Steel mean_steel() {
  Steel steel;
  steel.fy = 500;
  steel.ultimate_strain = 0.05;
  steel.hardening_ratio = 1.2;
  return steel;
}

/// A T with a round confined core, a hole and a strip.
Section assorted() {
  Section section = rectangle();
  section.shape = Shape::tee;
  section.width = 700;
  section.web_width = 300;
  section.flange_thickness = 100;
  section.bars_displace_concrete = true;
  section.bars[0].x = 70;
  Region& core = section.regions.emplace_back();
  core.shape = Shape::circle;
  core.diameter = 200;
  core.x = 20;
  core.y = 60;
  auto& hoops = core.confinement.emplace().hoops.emplace();
  hoops.bar_diameter = 8;
  hoops.pitch = 60;
  hoops.fy = 450;
  Part& hole = section.holes.emplace_back();
  hole.width = hole.height = 60;
  hole.y = -120;
  Strip& strip = section.strips.emplace_back();
  strip.width = 200;
  strip.thickness = 1.2;
  strip.modulus = 165000;
  strip.strength = 2800;
  return section;
}

void check_elastic(Checks& checks) {
  Concrete concrete;
  concrete.fc = 30;
  concrete.law = ConcreteLaw::elastic;
  concrete.modulus = 30000;
  const CrossSection section(rectangle(), concrete, mean_steel());
  const Response found = section.at({1e-4, 1e-6, -2e-6});
  const std::array expected{1e-4 * (3e4 * 300 * 500 + 2e5 * 2000),
                            1e-6 * (3e4 * 300 * std::pow(500, 3) / 12 + 2e5 * 2000 * 200 * 200),
                            -2e-6 * 3e4 * 500 * std::pow(300, 3) / 12};
  for (int i = 0; i < 3; ++i) checks.near(found.forces[i] / expected[i], 1, 1e-12, "elastic force");
  checks.that(!found.exceeded, "small strains pass no limit");
  checks.that(section.at({0, 0, 7e-6}).exceeded == Limit::concrete, "the side crushes");
  checks.that(section.at({-0.06, 0, 0}).exceeded == Limit::steel, "the bars break");
}

void check_tangent(Checks& checks, const CrossSection& section, const Deformation& state) {
  constexpr std::array kParts{&Deformation::axial_strain, &Deformation::curvature_x,
                              &Deformation::curvature_y};
  constexpr std::array kLevers{1.0, 200.0, 200.0};
  const Response found = section.at(state);
  for (int j = 0; j < 3; ++j) {
    const double step = 1e-9 / kLevers[j];
    Deformation more = state;
    Deformation less = state;
    more.*kParts[j] += step;
    less.*kParts[j] -= step;
    for (int i = 0; i < 3; ++i) {
      const double slope = (section.at(more).forces[i] - section.at(less).forces[i]) / (2 * step);
      // The elastic axial stiffness is about 6e9 N.
      checks.near(found.tangent[i][j], slope, 1e3 * kLevers[i] * kLevers[j],
                  "tangent " + std::to_string(i) + std::to_string(j));
    }
  }
}

}  // namespace

int main() {
  Checks checks;
  check_elastic(checks);
  Concrete concrete;
  concrete.fc = 38;
  const CrossSection section(assorted(), concrete, mean_steel());
  for (const Deformation& state :
       {Deformation{1e-3, 0, 0}, Deformation{2e-4, 3e-6, 0}, Deformation{-1e-3, 2e-5, 7e-6},
        Deformation{3e-3, -1e-5, -1.3e-5}, Deformation{-5e-3, 0, 4e-5}}) {
    check_tangent(checks, section, state);
  }
  return checks.exit_code();
}
