/// Strengthened beams against closed forms: the stress block, elastic statics and the bond's
/// limits.

#include <algorithm>
#include <cmath>
#include <string>

#include "checks.hpp"
#include "ductilis/strengthened.hpp"
#include "refusals.hpp"

namespace {

using namespace ductilis;
using namespace ductilis::strengthened;

constexpr double kSpan = 3000;
constexpr double kWidth = 200;
constexpr double kDepth = 260;
constexpr double kBarArea = 402;
constexpr double kFc = 35;
constexpr double kFy = 500;

Strip strip(bonded::Face face, double start, double end) {
  Strip strip;
  strip.face = face;
  strip.start = start;
  strip.end = end;
  strip.width = 100;
  strip.thickness = 1.2;
  strip.modulus = 165000;
  strip.strength = 2800;
  strip.anchored = true;
  strip.adhesive.thickness = 1.5;
  strip.adhesive.modulus = 5000;
  strip.adhesive.shear_modulus = 1900;
  return strip;
}

void add_bars(Case& input, double y) {
  section::Bar& bar = input.section.bars.emplace_back();
  bar.y = y;
  bar.area = kBarArea;
}

/// With 1 kN at each third point, the load factor is the moment in kN m and the shear in kN.
Case four_point_bending() {
  Case input;
  input.elements = 12;
  input.beam.spans = {kSpan};
  input.section.width = kWidth;
  input.section.height = 300;
  add_bars(input, -110);
  input.concrete.fc = kFc;
  input.concrete.law = section::ConcreteLaw::parabola;
  input.concrete.eps_c2 = 0.002;
  input.concrete.eps_cu = 0.0035;
  input.steel.fy = kFy;
  input.strips = {strip(bonded::Face::bottom, 100, 2900)};
  for (const double at : {1000, 2000}) {
    bonded::Load& load = input.loads.emplace_back();
    load.kind = bonded::LoadKind::point;
    load.value = 1000;
    load.at = at;
  }
  return input;
}

void check_crack_debonding(Checks& check) {
  Case input = four_point_bending();
  input.debonding.crack = CrackModel::aci_440;
  const Result result = solve(input);
  check.that(result.failure.mode == Mode::crack_debonding, "the strip debonds at a crack");
  check.near(result.strips.at(0).max_strain / (0.41 * std::sqrt(kFc / 198000)), 1, 1e-4,
             "its strain over that of ACI 440.2R");
  check.near(result.strips.at(0).rupture_strain, 0.9 * 2800 / 165000, 1e-12, "its usable strain");

  // The parabola and rectangle fill 17/21 of their block, and act at 99/238 of its depth.
  const double force = kBarArea * kFy;
  const double moment = force * (kDepth - 99.0 / 238 * force / (17.0 / 21 * kWidth * kFc));
  check.near(result.bare.value().failure.load_factor * 1e6 / moment, 1, 1e-4,
             "the bare beam's moment over the stress block's");
}

void check_end_debonding(Checks& check) {
  Case input = four_point_bending();
  input.strips[0].anchored = false;
  const Result result = solve(input);
  const double web = kWidth * kDepth;
  check.that(result.failure.mode == Mode::end_debonding, "a free end debonds");
  check.near(result.failure.load_factor * 1000 / (1.474 * web * std::cbrt(kBarArea / web * kFc)), 1,
             1e-6, "its shear force over that of AS 3600");
  check.near(anchorage_length(36, 150000, 1.6), 200, 1e-9, "Chen and Teng's length");
  check.near(bond_strength({36, 200, 150000, 1.6, 100, 200.0 / 3}), 0.427 * 6 * 100 * 200 / 2, 1e-6,
             "their strength for a third of it");
}

void check_yielded_adhesive(Checks& check) {
  Case input = four_point_bending();
  input.loads.resize(1);
  input.loads[0].at = kSpan / 2;
  input.strips[0].adhesive.law = bonded::Law::elastoplastic;
  input.strips[0].adhesive.yield_stress = 0.3;
  const Result result = solve(input);
  const StripResult& found = result.strips.at(0);
  for (std::size_t i = 0; i < found.x.size(); ++i) {
    check.near(found.force[i], 0.3 * 100 * std::min(found.x[i] - 100, 2900 - found.x[i]), 42,
               "the force that the yielded adhesive gives at x = " + std::to_string(found.x[i]));
  }
}

/// Concrete that never cracks, with strips on both faces all along, makes a uniform elastic beam.
void check_two_elastic_spans(Checks& check) {
  Case input = four_point_bending();
  input.elements = 40;
  input.beam.spans = {kSpan, kSpan};
  add_bars(input, 110);
  input.concrete = {};
  input.concrete.fc = kFc;
  input.concrete.modulus = 30000;
  input.concrete.law = section::ConcreteLaw::elastic;
  input.strips = {strip(bonded::Face::bottom, 0, 2 * kSpan),
                  strip(bonded::Face::top, 0, 2 * kSpan)};
  input.loads = {bonded::Load{}};
  input.loads[0].value = 10;
  input.deflection_at = kSpan / 2;
  input.unload_from = 1;
  const Result result = solve(input);
  const double stiffness = 30000 * kWidth * std::pow(300, 3) / 12 +
                           2 * 200000 * kBarArea * 110 * 110 + 2 * 198000 * 100 * 152.1 * 152.1;
  const Unloading& unloading = result.unloading.value();
  check.near(unloading.deflection / (10 * std::pow(kSpan, 4) / (192 * stiffness)), 1, 0.01,
             "the deflection over w L^4/192 EI");
  check.near(unloading.residual_deflection, 0, 1e-6, "what an elastic beam keeps of it");
}

/// At the lowest yield stress of a design with no spread, the beam just reaches its target.
void check_design(Checks& check) {
  Case input = four_point_bending();
  input.design = Design{60, 1, 1};
  const DesignResult design = solve(input).design.value();
  check.that(design.feasible, "an adhesive is found");
  input.design.reset();
  input.strips[0].adhesive.law = bonded::Law::elastoplastic;
  input.strips[0].adhesive.yield_stress = design.min_yield_stress;
  check.near(solve(input).failure.load_factor, 60.02, 0.02, "the load with that adhesive");
}

void check_refusals(Checks& check) {
  const auto refused = [](const auto& change) {
    Case input = four_point_bending();
    change(input);
    return refused_key([&] { validate(input); });
  };
  check.that(refused([](Case& input) { input.beam.ends[1] = bonded::End::free; }) == "beam.ends",
             "a mechanism is refused");
  check.that(refused([](Case& input) { input.strips[0].end = kSpan + 1; }) == "strips.0.end",
             "a strip off the beam is refused");
  check.that(
      refused([](Case& input) { input.strips.push_back(input.strips[0]); }) == "strips.1.start",
      "strips that overlap are refused");
  check.that(refused([](Case& input) { input.loads[1].gradient = 1; }) == "loads.1.gradient",
             "a force with a gradient is refused");
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): that fails the test.
  Checks check;
  check_crack_debonding(check);
  check_end_debonding(check);
  check_yielded_adhesive(check);
  check_two_elastic_spans(check);
  check_design(check);
  check_refusals(check);
  return check.exit_code();
}
