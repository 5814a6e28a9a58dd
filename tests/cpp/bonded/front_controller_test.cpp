// The safeguards on moving yield fronts, driven by made-up residuals in place of a beam.

#include "bonded/path/front_controller.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "checks.hpp"

namespace {

using namespace ductilis::bonded;  // NOLINT(google-build-using-namespace)

/// Strips from 0 to 1000, with an edge length of 1 and a transfer length of 10.
struct Strips {
  std::vector<Layer> layers;
  ActiveSet active_set;
  FrontController controller;

  explicit Strips(const std::vector<std::vector<Zone>>& zones_of_each, bool cautious = false) {
    for (const std::vector<Zone>& own : zones_of_each) {
      Layer& layer = layers.emplace_back();
      layer.end = 1000;
      layer.edge_length = 1;
      layer.transfer_length = 10;
      layer.shear_modulus = 400;
      layer.law.plasticity = {.yield_stress = 2};
      active_set.adhesives.emplace_back().zones = own;
    }
    controller.restart(cautious);
  }

  [[nodiscard]] std::vector<Zone>& zones(int layer = 0) {
    return active_set.adhesives[layer].zones;
  }

  void step(const std::vector<FrontResidual>& fronts, const std::vector<double>& steps) {
    controller.update_radii(layers, fronts, active_set);
    controller.take_steps(layers, fronts, steps, active_set);
  }
};

/// One strip with one front, which ends a zone that starts at the strip's start.
Strips one_front(double x, bool cautious = false) { return Strips({{{0, x, 1}}}, cautious); }

std::vector<FrontResidual> end_with(double residual, bool gap_can_close = false) {
  return {{0, 0, 1, residual, gap_can_close}};
}

/// Newton's method under the controller. Returns the steps to a residual below 1e-9, or 100.
template <class Function>
int solve(Strips& strips, Function residual) {
  int count = 0;
  for (; count < 100; ++count) {
    const double x = strips.zones()[0].end;
    if (std::abs(residual(x)) < 1e-9) break;
    const std::vector fronts = end_with(residual(x));
    if (strips.controller.backtrack(fronts, strips.active_set)) continue;
    strips.controller.update_radii(strips.layers, fronts, strips.active_set);
    const double newton = residual(x) * 2e-4 / (residual(x - 1e-4) - residual(x + 1e-4));
    const double radius = strips.controller.radius(0);
    const std::vector steps{std::clamp(newton, -radius, radius)};
    strips.controller.take_steps(strips.layers, fronts, steps, strips.active_set);
  }
  return count;
}

void roots_are_found(Checks& check) {
  // From 5 the steps are 40 and 160, and the next reaches the root.
  Strips distant = one_front(5);
  check.that(solve(distant, [](double x) { return (700 - x) * 1e-3; }) == 3, "the radius grows");
  check.near(distant.zones()[0].end, 700, 1e-6, "a distant root");

  // Newton's method alone diverges on the arctangent from further than 1.39.
  Strips diverging = one_front(290);
  check.that(solve(diverging, [](double x) { return std::atan(300 - x); }) < 15,
             "a bracket stops divergence");
  check.near(diverging.zones()[0].end, 300, 1e-8, "the root of an arctangent");

  // On a signed square root, rounded at its root, it all but cycles: for some 500 steps.
  // A load step allows 50.
  Strips cycling = one_front(290);
  const auto root = [](double x) { return (300 - x) / std::sqrt(std::abs(300 - x) + 1e-2); };
  check.that(solve(cycling, root) < 50, "a bracket stops a cycle");
  check.near(cycling.zones()[0].end, 300, 1e-8, "the root of a square root");
}

void the_first_radius_suits_the_zone(Checks& check) {
  const auto first_radius = [](double width, bool cautious) {
    Strips strips = one_front(width, cautious);
    strips.controller.update_radii(strips.layers, end_with(1), strips.active_set);
    return strips.controller.radius(0);
  };
  check.near(first_radius(50, false), 200, 0, "the radius of a wide zone");
  check.near(first_radius(2, false), 40, 0, "the radius of a zone within its transfer length");
  check.near(first_radius(0.01, false), 0.01, 0, "the radius of a sliver");
  check.near(first_radius(50, true), 10, 0, "a cautious radius");
}

void an_overshoot_is_taken_back(Checks& check) {
  // The step is from 100 to 200, and starts at a residual of 1.
  for (const auto& [residual, expected] :
       {std::pair{-3.0, 200.0}, {50.0, 200.0}, {-5.0, 130.0}, {-500.0, 110.0}}) {
    Strips strips = one_front(100);
    check.that(!strips.controller.backtrack(end_with(1), strips.active_set), "no step to undo");
    strips.step(end_with(1), {100});
    const bool went_back = strips.controller.backtrack(end_with(residual), strips.active_set);
    check.near(strips.zones()[0].end, expected, 1e-12, "the front after an overshoot");
    check.that(went_back == (expected != 200), "a backtrack is reported");
    check.that(strips.controller.is_bracketed(0) == went_back, "a backtrack brackets the root");
  }
}

void a_bracket_expires(Checks& check) {
  Strips strips = one_front(100);
  strips.step(end_with(1), {100});
  strips.step(end_with(-1), {-1});
  check.near(strips.controller.radius(0), 70, 1e-12, "the radius within a bracket of 100");
  for (int step = 0; step < 4; ++step) {
    check.that(strips.controller.is_bracketed(0), "a bracket lasts four steps");
    strips.step(end_with(-1), {-1});
  }
  check.that(!strips.controller.is_bracketed(0), "a bracket lasts no longer");
}

/// The zones 0 to 400 and 500 to 1000, after each is asked to step 100 into the gap.
std::vector<Zone> after_closing_in(int second_direction, bool cautious) {
  Strips strips({{{0, 400, 1}, {500, 1000, second_direction}}}, cautious);
  const bool same = second_direction == 1;
  strips.step({{0, 0, 1, 1, same}, {0, 1, -1, -1, same}}, {100, -100});
  return strips.zones();
}

void gaps_close_only_where_they_can(Checks& check) {
  const std::vector merged = after_closing_in(1, false);
  check.that(merged.size() == 1 && merged[0].start == 0 && merged[0].end == 1000,
             "zones of one sign merge");
  for (const std::vector<Zone>& kept : {after_closing_in(-1, false), after_closing_in(1, true)}) {
    check.that(kept.size() == 2, "opposite zones, and those of a cautious search, stay apart");
    check.near(kept.front().end, 440, 1e-12, "the start of the fifth of the gap that is kept");
    check.near(kept.back().start, 460, 1e-12, "its end");
  }
  for (const bool fillet : {false, true}) {
    Strips strips = one_front(900);
    strips.step(end_with(1, fillet), {500});
    check.near(strips.zones()[0].end, fillet ? 1000 : 980, 1e-12, "a front at the strip's end");
  }
  Strips vanished = one_front(1000 - 1e-5, true);
  vanished.step(end_with(1, true), {1});
  check.near(vanished.zones()[0].end, 1000, 0, "a cautious front beside a vanished gap");
}

void a_zone_vanishes_only_to_a_far_longer_step(Checks& check) {
  const std::vector<FrontResidual> inward{{0, 0, -1, 1}, {0, 0, 1, -1}};
  Strips shrunk({{{100, 110, 1}}});
  shrunk.step(inward, {50, -50});
  check.near(shrunk.zones().at(0).start, 104, 1e-12, "the start of the fifth that is kept");
  check.near(shrunk.zones().at(0).end, 106, 1e-12, "its end");
  Strips gone({{{100, 110, 1}}});
  gone.step(inward, {150, -150});
  check.that(gone.zones().empty(), "the zone vanishes");
}

void fronts_of_different_strips_pass_but_share_a_limit(Checks& check) {
  Strips strips({{{0, 100, 1}}, {{0, 900, 1}}});
  const std::vector<FrontResidual> fronts{{0, 0, 1, 1}, {1, 0, 1, 1}};
  strips.step(fronts, {50, 160});
  check.near(strips.zones(1)[0].end, 980, 1e-12, "the front that is held to half its step");
  check.near(strips.zones(0)[0].end, 125, 1e-12, "the other, which goes half too");
  strips.step(fronts, {600, -600});
  check.near(strips.zones(0)[0].end, 725, 1e-12, "a front that has passed another strip's");
  check.near(strips.zones(1)[0].end, 380, 1e-12, "the front that it passed");
}

void an_earlier_front_is_tried_once(Checks& check) {
  // An earlier zone left a plastic strain that ends abruptly at 163.
  PlasticState plastic_state;
  auto& pieces = plastic_state.adhesives.emplace_back().plastic_strain;
  pieces.push_back({0, 163, {}});
  pieces.back().polynomial.add_term(0, 0.01);
  Strips strips = one_front(100);
  const auto after_step = [&](double residual, double step) {
    strips.step(end_with(residual), {step});
    strips.controller.try_earlier_fronts(strips.layers, end_with(residual), plastic_state, 1e-4,
                                         strips.active_set);
    return strips.zones()[0].end;
  };
  check.near(after_step(1, 100), 200, 0, "a front without a bracket");
  check.near(after_step(-1, -20), 163, 0, "a front with the corner in its bracket");
  strips.zones()[0].end = 190;
  check.near(after_step(-1, -20), 170, 0, "a front that has tried the corner");
}

}  // namespace

int main() {
  Checks check;
  roots_are_found(check);
  the_first_radius_suits_the_zone(check);
  an_overshoot_is_taken_back(check);
  a_bracket_expires(check);
  gaps_close_only_where_they_can(check);
  a_zone_vanishes_only_to_a_far_longer_step(check);
  fronts_of_different_strips_pass_but_share_a_limit(check);
  an_earlier_front_is_tried_once(check);
  return check.exit_code();
}
