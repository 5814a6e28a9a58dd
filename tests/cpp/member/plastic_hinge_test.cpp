/// Hinges against hand calculations, from given strains and from a cross-section.

#include <cmath>

#include "checks.hpp"
#include "ductilis/member.hpp"
#include "refusals.hpp"

namespace {

using namespace ductilis::member;

void check_given_strains(Checks& check) {
  PlasticHinge input;
  input.section.effective_depth = 508;  // 20 in
  input.hinge.zero_moment_distance = 2540;
  input.strains = {0.001, 0.002, 0.0035, 0.0105};
  input.steel.hardening_ratio = 1.1;
  input.concrete.fck = 30;
  HingeResult result = solve(input);
  check.near(result.curvature_ductility, 14.0 / 3, 1e-12, "the curvature ductility");
  check.near(result.hinge_length, 254 + 127, 1e-9, "Mattock's length");
  check.near(result.rotation_capacity, 0.011 * 0.75, 1e-12, "the rotation capacity");
  check.near(result.redistribution_limit.value_or(0), 1 - 0.44 - 1.25 * 0.25, 1e-12,
             "the redistribution limit");
  check.that(result.seismic_steel_ok == false, "1.1 is too little hardening for earthquakes");

  input.hinge.length_formula = LengthFormula::corley;
  input.steel.hardening_ratio = 1.06;
  result = solve(input);
  check.near(result.hinge_length / 25.4, 10 + 0.2 * std::sqrt(20) * 100 / 20, 1e-9,
             "Corley's length in inches");
  check.near(result.redistribution_limit.value_or(0), 0.2, 0, "the limit for steel of class A");

  input.concrete.fck = 91;
  check.that(refused_key([&] { validate(input); }) == "concrete.fck", "concrete above C90");
}

// The parabola and rectangle fill 17/21 of their block, and act at 99/238 of its depth.
constexpr double kDepth = 450;
constexpr double kSteelForce = 1000 * 435;
constexpr double kNeutralAxis = kSteelForce / (17.0 / 21 * 300 * 20);
constexpr double kPlasticMoment = kSteelForce * (kDepth - 99.0 / 238 * kNeutralAxis);

ReinforcedSection rectangle(double bar_y) {
  ReinforcedSection input;
  input.section.width = 300;
  input.section.height = 500;
  auto& bar = input.section.bars.emplace_back();
  bar.y = bar_y;
  bar.area = 1000;
  input.concrete.fcd = 20;
  input.concrete.eps_c2 = 0.002;
  input.concrete.eps_cu = 0.0035;
  input.steel.fyd = 435;
  return input;
}

void check_cross_section(Checks& check) {
  PlasticHinge input;
  input.cross_section = rectangle(-200);
  input.hinge.zero_moment_distance = 2000;
  const HingeResult result = solve(input);
  check.near(result.effective_depth, kDepth, 1e-9, "the effective depth");
  check.near(result.neutral_axis_ratio, kNeutralAxis / kDepth, 1e-7, "the neutral axis");
  check.near(result.plastic_moment.value_or(0) / kPlasticMoment, 1, 1e-7, "the plastic moment");
  check.near(result.mechanical_ratio.value_or(0), kSteelForce / (300 * kDepth * 20), 1e-12,
             "the mechanical ratio");
}

void check_beam_of_sections(Checks& check) {
  ContinuousBeam input;
  input.beam.spans = {6000};
  input.beam.ends = {End::fixed, End::fixed};
  input.beam.span_sections = std::int64_t{0};
  input.beam.support_sections = std::int64_t{1};
  input.cross_sections = {rectangle(-200), rectangle(200)};
  input.loads.emplace_back().value = 50;
  input.ductility.hardening_ratio = 1.06;
  const BeamResult result = solve(input);
  check.near(result.collapse_load_factor, 16 * kPlasticMoment / (50 * 6000.0 * 6000), 1e-6,
             "the collapse factor");
  check.near(result.hinges.at(0).hinge_length.value_or(0),
             kDepth / 2 + 0.05 * 3000 * (1 - std::sqrt(0.5)), 1e-5, "a support's hinge length");
  check.that(result.redistribution_ok == false, "a quarter is too much for steel of class A");
}

}  // namespace

int main() {
  Checks check;
  check_given_strains(check);
  check_cross_section(check);
  check_beam_of_sections(check);
  return check.exit_code();
}
