#include "bonded/validate.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "bonded/keys.hpp"
#include "bonded/model/geometry.hpp"
#include "materials/adhesive/laws.hpp"
#include "schema/checks.hpp"
#include "schema/lengths.hpp"
#include "schema/ranges.hpp"

namespace ductilis::bonded {
namespace {

using beam::Axis;
using schema::check_given_only_if;
using schema::check_length;
using schema::check_range;
using schema::item;
using schema::Key;
using schema::refuse;
using schema::text;
using schema::top_level;

// Shares of the bounds beyond which a stiffness matrix is no longer positive definite.
constexpr double kMostPoissonShare = 0.99;
constexpr double kMostCouplingShare = 0.9999;
/// Of the items in a result, so that a case cannot ask for more than memory holds.
constexpr std::size_t kMostResults = 1'000'000;

void check_segments(const Beam& beam, const Axis& axis) {
  for (std::size_t i = 0; i < beam.segments.size(); ++i) {
    const BeamSegment& segment = beam.segments[i];
    const Key own = item("beam.segments", i);
    axis.check_extent(own, segment);
    if (!segment.axial_stiffness && !segment.bending_stiffness) {
      refuse(own, "needs an axial_stiffness, a bending_stiffness or both");
    }
    for (std::size_t j = 0; j < i; ++j) {
      axis.check_apart(own, segment, item("beam.segments", j), beam.segments[j]);
    }
  }
}

void check_plies(const Key& strip, const std::vector<Ply>& plies) {
  const std::string list = (strip / "plies").path();
  // One ply's constants constrain its neighbours, so a laminate has them for all or for none.
  const bool needed = std::ranges::any_of(plies, [](const Ply& any) {
    return any.angle != 0 || any.transverse_modulus || any.shear_modulus || any.poisson_ratio;
  });
  for (std::size_t i = 0; i < plies.size(); ++i) {
    const Ply& ply = plies[i];
    const Key key = item(list.c_str(), i);
    const char* user = "every ply once one has an angle or any of the three transverse constants";
    check_given_only_if(key / "transverse_modulus", ply.transverse_modulus, needed, user);
    check_given_only_if(key / "shear_modulus", ply.shear_modulus, needed, user);
    check_given_only_if(key / "poisson_ratio", ply.poisson_ratio, needed, user);
    const double limit =
        kMostPoissonShare * std::sqrt(ply.modulus / ply.transverse_modulus.value_or(ply.modulus));
    check_range(key / "poisson_ratio", ply.poisson_ratio.value_or(0), -limit, limit);
  }
}

void check_strip_stiffness(const Key& key, const Strip& strip) {
  const bool layered = !strip.plies.empty();
  const bool by_stiffness =
      strip.axial_stiffness || strip.bending_stiffness || strip.coupling_stiffness;
  check_given_only_if(key / "thickness", strip.thickness, !layered, "a strip without plies");
  check_given_only_if(key / "modulus", strip.modulus, !layered && !by_stiffness,
                      "a strip with neither plies nor axial_stiffness and bending_stiffness");
  const char* user = "a strip given by its stiffnesses, without plies";
  check_given_only_if(key / "axial_stiffness", strip.axial_stiffness, by_stiffness && !layered,
                      user);
  check_given_only_if(key / "bending_stiffness", strip.bending_stiffness, by_stiffness && !layered,
                      user);
  if (layered) {
    check_given_only_if(key / "coupling_stiffness", strip.coupling_stiffness, false, user);
    check_plies(key, strip.plies);
  }
  if (strip.coupling_stiffness) {
    const double limit = kMostCouplingShare * std::sqrt(strip.axial_stiffness.value_or(0) *
                                                        strip.bending_stiffness.value_or(0));
    check_range(key / "coupling_stiffness", *strip.coupling_stiffness, -limit, limit);
  }
}

/// What a strip needs of the case's other keys.
void check_strip_suits(const Case& input, const Key& key, const Strip& strip) {
  if (input.method == Method::closed_form && !adhesive::behaviour_of(strip.adhesive).is_linear()) {
    refuse(top_level("method"), "= \"closed-form\" needs a linear adhesive, and " +
                                    (key / "adhesive.law").path() + " is not linear");
  }
  const bool top = strip.face == Face::top;
  if (!(top ? input.beam.to_top : input.beam.to_bottom)) {
    refuse(top_level("beam") / (top ? "to_top" : "to_bottom"),
           "is missing, and is needed by " + key.path());
  }
}

void check_strip_index(const Case& input, const Key& key, const Load& load) {
  if (*load.strip < 0 || *load.strip >= std::ssize(input.strips)) {
    refuse(
        key / "strip", static_cast<double>(*load.strip),
        "names no strip: the case has " + std::to_string(input.strips.size()) + ", counted from 0");
  }
  if (load.stage == Stage::before_bonding) {
    refuse(key / "stage", "= \"before-bonding\" cannot apply to a load on a strip");
  }
}

void check_on_strip(const Case& input, const Axis& axis, const Key& key, const Load& load,
                    const beam::Extent& covered) {
  const Strip& strip = input.strips[*load.strip];
  const bool early = axis.is_before(covered.start, strip.start);
  if (!early && !axis.is_before(strip.end, covered.end)) return;
  const char* bound = early ? "start" : "end";
  refuse(key / (is_point(load.kind) ? "at" : bound), early ? covered.start : covered.end,
         "lies off " + item("strips", *load.strip).path() + " (" + text(strip.start) + " to " +
             text(strip.end) + " mm)");
}

/// Each strip that a temperature load reaches needs its thermal expansion.
void check_heated_strips(const Case& input, const Axis& axis, const Key& key, const Load& load,
                         const beam::Extent& covered) {
  if (load.stage == Stage::before_bonding) return;
  for (std::size_t j = 0; j < input.strips.size(); ++j) {
    const bool heated = axis.overlap(covered, input.strips[j]) &&
                        (!load.strip || static_cast<std::size_t>(*load.strip) == j);
    if (heated && !input.strips[j].thermal_expansion) {
      refuse(item("strips", j) / "thermal_expansion", "is missing, and is needed by " + key.path());
    }
  }
}

void check_loads(const Case& input, const Axis& axis) {
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    const Load& load = input.loads[i];
    const Key key = item("loads", i);
    if (load.strip) check_strip_index(input, key, load);
    const beam::Extent covered = extent(input, load, axis.length());
    check_load(key, load, covered, axis);
    if (load.strip) check_on_strip(input, axis, key, load, covered);
    if (load.kind == LoadKind::temperature) check_heated_strips(input, axis, key, load, covered);
  }
}

void check_hinges(const Case& input, const Axis& axis) {
  for (std::size_t i = 0; i < input.hinges.size(); ++i) {
    const Hinge& hinge = input.hinges[i];
    const Key key = item("hinges", i);
    axis.check_point(key / "at", hinge.at);
    for (std::size_t j = 0; j < i; ++j) {
      if (axis.may_coincide(hinge.at, input.hinges[j].at)) {
        refuse(key / "at", hinge.at, "is also the place of " + item("hinges", j).path());
      }
    }
    for (std::size_t j = 0; j < input.loads.size(); ++j) {
      const Load& load = input.loads[j];
      if (load.kind == LoadKind::point_moment && !load.strip &&
          axis.may_coincide(hinge.at, load.at.value_or(0))) {
        refuse(key / "at", hinge.at,
               "is where " + item("loads", j).path() +
                   " makes the moment jump: move the hinge to the side that should yield");
      }
    }
  }
}

void check_result_size(const Case& input) {
  const std::size_t each =
      input.stations.size() + input.strips.size() + input.beam.spans.size() + input.hinges.size();
  check_length(top_level("history"), input.history.size() * each, kMostResults,
               "results (steps times stations, strips, spans and hinges)");
  check_length(top_level("stations"),
               input.history.size() * input.stations.size() * input.strips.size(), kMostResults,
               "results (steps times stations times strips)");
}

}  // namespace

void check_strip(const Key& key, const Strip& strip, const Axis& axis) {
  axis.check_extent(key, strip);
  check_strip_stiffness(key, strip);
  adhesive::check_law(key, strip.adhesive);
}

void check_load(const Key& key, const Load& load, const beam::Extent& extent, const Axis& axis) {
  axis.check_places(key, load);
  if (!is_point(load.kind)) axis.check_order(key, extent);
  if (load.kind != LoadKind::temperature) {
    check_given_only_if(key / "gradient", load.gradient, false, "a temperature load");
  }
}

void validate(const Case& input) {
  schema::check_ranges(input);
  check_result_size(input);
  if (input.history.empty()) refuse(top_level("history"), "needs at least one load factor");
  const Axis axis = axis_of(beam::check_spans(input.beam));
  check_segments(input.beam, axis);
  for (std::size_t i = 0; i < input.stations.size(); ++i) {
    axis.check_point(item("stations", i), input.stations[i]);
  }
  check_strips(input.strips, axis);
  for (std::size_t i = 0; i < input.strips.size(); ++i) {
    check_strip_suits(input, item("strips", i), input.strips[i]);
  }
  check_loads(input, axis);
  check_hinges(input, axis);
}

}  // namespace ductilis::bonded
