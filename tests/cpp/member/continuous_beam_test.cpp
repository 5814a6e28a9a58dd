/// Continuous beams against the closed forms of plastic theory.

#include <cmath>
#include <numbers>
#include <string>
#include <utility>
#include <vector>

#include "checks.hpp"
#include "ductilis/member.hpp"
#include "refusals.hpp"

namespace {

using namespace ductilis::member;

constexpr double kSpan = 6000;
constexpr double kStiffness = 4e13;
constexpr double kMoment = 1.8e8;
constexpr double kLineLoad = 50;
constexpr double kForce = 1e5;
/// The load factor at which w L^2 is the plastic moment.
constexpr double kUnitFactor = kMoment / (kLineLoad * kSpan * kSpan);

Load uniform(double value = kLineLoad) { return {LoadKind::uniform, value, {}, {}, {}}; }
Load point(double at) { return {LoadKind::point, kForce, at, {}, {}}; }

ContinuousBeam beam(std::vector<double> spans, End left, End right, std::vector<Load> loads) {
  ContinuousBeam input;
  input.beam.spans = std::move(spans);
  input.beam.ends = {left, right};
  input.beam.bending_stiffness = kStiffness;
  input.beam.sagging_plastic_moment = kMoment;
  input.beam.hogging_plastic_moment = kMoment;
  input.loads = std::move(loads);
  return input;
}

void close(Checks& check, double found, double expected, const std::string& what) {
  check.near(found, expected, 1e-7 * std::abs(expected), what);
}

void check_fixed_ends(Checks& check) {
  const BeamSolution solution(beam({kSpan}, End::fixed, End::fixed, {uniform()}));
  const BeamResult& result = solution.result();
  close(check, result.first_hinge_load_factor, 12 * kUnitFactor, "fixed ends: first hinge");
  close(check, result.collapse_load_factor, 16 * kUnitFactor, "fixed ends: collapse");
  close(check, result.support_rotations[0], kMoment * kSpan / (6 * kStiffness), "their rotation");
  close(check, result.redistribution[1], 0.25, "their redistribution");
  check.that(result.hinges.size() == 3, "fixed ends: three hinges");
  close(check, result.hinges.at(0).zero_moment_distance, kSpan / 2 * (1 - 1 / std::numbers::sqrt2),
        "the distance to zero moment");
  close(check, solution.at(kSpan / 2).elastic, kLineLoad * kSpan * kSpan / 24, "elastic midspan");
  close(check, solution.at(kSpan / 2).collapse, kMoment, "midspan at collapse");
  check.that(solution.landmarks().front() == 0 && solution.landmarks().back() == kSpan,
             "the diagram's corners reach both ends");
  check.that(refused_key([&] { (void)solution.at(kSpan + 1); }) == "x", "a place off the beam");
}

/// With capacities S and H, it collapses at w L^2 = 2 (sqrt(S) + sqrt(S + H))^2.
void check_propped_cantilever(Checks& check) {
  ContinuousBeam input = beam({kSpan}, End::fixed, End::pinned, {uniform()});
  BeamResult result = solve(input);
  close(check, result.collapse_load_factor, (6 + 4 * std::numbers::sqrt2) * kUnitFactor,
        "propped: collapse");
  close(check, result.hinges.back().x, (2 - std::numbers::sqrt2) * kSpan, "propped: last hinge");

  // The span now yields first, and its hinge travels with the peak.
  input.beam.hogging_plastic_moment = 3 * kMoment;
  result = solve(input);
  close(check, result.first_hinge_load_factor, 128.0 / 9 * kUnitFactor, "travelling: first hinge");
  close(check, result.hinges.front().x, 5 * kSpan / 8, "travelling: where it forms");
  close(check, result.collapse_load_factor, 18 * kUnitFactor, "travelling: collapse");
  close(check, result.collapse_support_moments[0], -3 * kMoment, "travelling: support moment");
}

void check_two_spans(Checks& check) {
  const BeamResult result = solve(
      beam({kSpan, kSpan}, End::pinned, End::pinned, {point(kSpan / 2), point(3 * kSpan / 2)}));
  close(check, result.elastic_support_moments[1], -3 * kForce * kSpan / 16, "two spans: elastic");
  close(check, result.collapse_load_factor, 6 * kMoment / (kForce * kSpan), "two spans: collapse");
  // Each span turns there by P L^2/16 EI - M L/3 EI, with P L = 6 M.
  close(check, result.support_rotations[1], kMoment * kSpan / (12 * kStiffness),
        "two spans: rotation");
}

void check_overhang_and_uplift(Checks& check) {
  constexpr double kOverhang = 1500;
  BeamResult result =
      solve(beam({kSpan, kOverhang}, End::fixed, End::free, {point(kSpan + kOverhang)}));
  close(check, result.elastic_support_moments[0], kForce * kOverhang / 2, "overhang: carry-over");
  close(check, result.collapse_load_factor, kMoment / (kForce * kOverhang), "overhang: collapse");
  check.that(result.collapse_span == 1, "the overhang is what fails");

  ContinuousBeam lifted = beam({kSpan}, End::fixed, End::fixed, {uniform(-kLineLoad)});
  lifted.beam.span_hogging_plastic_moment = kMoment / 4;
  result = solve(lifted);
  close(check, result.first_hinge_load_factor, 24 * kUnitFactor / 4, "uplift: first hinge");
  close(check, result.collapse_load_factor, 8 * 1.25 * kUnitFactor, "uplift: collapse");
}

void check_refusals(Checks& check) {
  const auto refused = [](const ContinuousBeam& input) {
    return refused_key([&] { validate(input); });
  };
  check.that(refused(beam({kSpan}, End::pinned, End::free, {uniform()})) == "beam.ends",
             "a mechanism is refused");
  check.that(refused(beam({-kSpan}, End::fixed, End::free, {uniform()})) == "beam.spans.0",
             "a negative span is refused");
  check.that(refused(beam({kSpan}, End::fixed, End::free, {point(kSpan + 1)})) == "loads.0.at",
             "a load off the beam is refused");
  check.that(refused(beam({kSpan}, End::pinned, End::pinned, {point(0)})) == "loads",
             "a load that goes straight into a support is refused");
}

}  // namespace

int main() {
  Checks check;
  check_fixed_ends(check);
  check_propped_cantilever(check);
  check_two_spans(check);
  check_overhang_and_uplift(check);
  check_refusals(check);
  return check.exit_code();
}
