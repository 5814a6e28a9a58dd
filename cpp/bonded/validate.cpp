#include <algorithm>
#include <cmath>
#include <string>

#include "bonded/model/geometry.hpp"
#include "ductilis/bonded.hpp"
#include "materials/adhesive/laws.hpp"
#include "schema/checks.hpp"
#include "schema/lengths.hpp"

namespace ductilis::bonded {
namespace {

using schema::check_finite;
using schema::check_given_only_if;
using schema::check_length;
using schema::check_positive;
using schema::check_range;
using schema::item;
using schema::Key;
using schema::refuse;
using schema::text;
using schema::top_level;

/// Checks places along the beam.
class Axis {
 public:
  explicit Axis(double length) : length_(length), slack_(kSamePoint * length) {}

  [[nodiscard]] double length() const { return length_; }
  [[nodiscard]] bool before(double a, double b) const { return a < b - slack_; }
  [[nodiscard]] bool near(double a, double b) const { return std::abs(a - b) <= 4 * slack_; }

  void check_point(const Key& key, double x) const {
    check_finite(key, x);
    if (before(x, 0)) refuse(key, x, "lies before the beam, which starts at 0");
    if (before(length_, x)) refuse(key, x, "lies beyond the beam (" + text(length_) + " mm)");
  }

  void check_interval(const Key& key, double start, double end) const {
    check_point(key / "start", start);
    check_point(key / "end", end);
    if (end < start || near(start, end)) {
      refuse(key / "end", end, "must be beyond its start (" + text(start) + " mm)");
    }
  }

  template <class Interval>
  void check_apart(const Key& key, const Interval& one, const Key& other_key,
                   const Interval& other) const {
    if (!before(one.start, other.end) || !before(other.start, one.end)) return;
    const bool by_start = one.start >= other.start;
    refuse(key / (by_start ? "start" : "end"), by_start ? one.start : one.end,
           "overlaps " + other_key.path() + " (" + text(other.start) + " to " + text(other.end) +
               " mm)");
  }

 private:
  double length_;
  double slack_;
};

Axis check_beam(const Beam& beam) {
  const Key key = top_level("beam");
  if (beam.spans.empty()) refuse(key / "spans", "needs at least one span");
  for (std::size_t i = 0; i < beam.spans.size(); ++i) {
    check_positive(item("beam.spans", i), beam.spans[i]);
  }
  const Axis axis(beam_length(beam));
  for (std::size_t i = 0; i < beam.spans.size(); ++i) {
    check_range(item("beam.spans", i), beam.spans[i], 1e-6 * axis.length(), schema::kHuge);
  }
  if (restraint_count(beam) < 2) {
    refuse(key / "ends", "leave a mechanism: the beam needs two supports, or a fixed end");
  }
  check_positive(key / "axial_stiffness", beam.axial_stiffness);
  check_positive(key / "bending_stiffness", beam.bending_stiffness);
  check_positive(key / "to_bottom", beam.to_bottom);
  check_positive(key / "to_top", beam.to_top);
  check_range(key / "thermal_expansion", beam.thermal_expansion, -1e-3, 1e-3);
  for (std::size_t i = 0; i < beam.segments.size(); ++i) {
    const BeamSegment& segment = beam.segments[i];
    const Key own = item("beam.segments", i);
    axis.check_interval(own, segment.start, segment.end);
    if (!segment.axial_stiffness && !segment.bending_stiffness) {
      refuse(own, "needs an axial_stiffness, a bending_stiffness or both");
    }
    check_positive(own / "axial_stiffness", segment.axial_stiffness);
    check_positive(own / "bending_stiffness", segment.bending_stiffness);
    for (std::size_t j = 0; j < i; ++j) {
      axis.check_apart(own, segment, item("beam.segments", j), beam.segments[j]);
    }
  }
  return axis;
}

void check_adhesive(const Key& strip, const Adhesive& adhesive, Method method) {
  check_positive(strip / "adhesive.thickness", adhesive.thickness);
  check_positive(strip / "adhesive.modulus", adhesive.modulus);
  adhesive::check_law(strip, adhesive);
  if (method == Method::closed_form && !adhesive::behaviour_of(adhesive).is_linear()) {
    refuse(top_level("method"), "= \"closed-form\" needs a linear adhesive, and " +
                                    (strip / "adhesive.law").path() + " is not linear");
  }
}

void check_plies(const Key& strip, const std::vector<Ply>& plies) {
  check_length(strip / "plies", plies.size(), 1000);
  const std::string list = (strip / "plies").path();
  // One ply's constants constrain its neighbours, so a laminate has them for all or for none.
  const bool needed = std::ranges::any_of(plies, [](const Ply& any) {
    return any.angle != 0 || any.transverse_modulus || any.shear_modulus || any.poisson_ratio;
  });
  for (std::size_t i = 0; i < plies.size(); ++i) {
    const Ply& ply = plies[i];
    const Key key = item(list.c_str(), i);
    check_positive(key / "thickness", ply.thickness);
    check_positive(key / "modulus", ply.modulus);
    check_range(key / "angle", ply.angle, -360, 360);
    const char* user = "every ply once one has an angle or any of the three transverse constants";
    check_given_only_if(key / "transverse_modulus", ply.transverse_modulus, needed, user);
    check_given_only_if(key / "shear_modulus", ply.shear_modulus, needed, user);
    check_given_only_if(key / "poisson_ratio", ply.poisson_ratio, needed, user);
    check_positive(key / "transverse_modulus", ply.transverse_modulus);
    check_positive(key / "shear_modulus", ply.shear_modulus);
    const double limit = std::sqrt(ply.modulus / ply.transverse_modulus.value_or(ply.modulus));
    check_range(key / "poisson_ratio", ply.poisson_ratio.value_or(0), -0.99 * limit, 0.99 * limit);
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
  check_positive(key / "thickness", strip.thickness);
  check_positive(key / "modulus", strip.modulus);
  check_positive(key / "axial_stiffness", strip.axial_stiffness);
  check_positive(key / "bending_stiffness", strip.bending_stiffness);
  if (strip.coupling_stiffness) {
    const double limit =
        0.9999 * std::sqrt(strip.axial_stiffness.value_or(0) * strip.bending_stiffness.value_or(0));
    check_range(key / "coupling_stiffness", *strip.coupling_stiffness, -limit, limit);
  }
}

void check_strips(const Case& input, const Axis& axis) {
  for (std::size_t i = 0; i < input.strips.size(); ++i) {
    const Strip& strip = input.strips[i];
    const Key key = item("strips", i);
    axis.check_interval(key, strip.start, strip.end);
    check_positive(key / "width", strip.width);
    check_strip_stiffness(key, strip);
    check_range(key / "prestrain", strip.prestrain, -0.05, 0.05);
    check_range(key / "thermal_expansion", strip.thermal_expansion.value_or(0), -1e-3, 1e-3);
    check_adhesive(key, strip.adhesive, input.method);
    const bool top = strip.face == Face::top;
    if (!(top ? input.beam.to_top : input.beam.to_bottom)) {
      refuse(top_level("beam") / (top ? "to_top" : "to_bottom"),
             "is missing, and is needed by " + key.path());
    }
    for (std::size_t j = 0; j < i; ++j) {
      if (input.strips[j].face == strip.face) {
        axis.check_apart(key, strip, item("strips", j), input.strips[j]);
      }
    }
  }
}

void check_load_place(const Case& input, const Axis& axis, const Key& key, const Load& load) {
  const bool point = is_point(load.kind);
  check_given_only_if(key / "at", load.at, point, "a point load");
  if (point) {
    check_given_only_if(key / "start", load.start, false, "a load that is not a point load");
    check_given_only_if(key / "end", load.end, false, "a load that is not a point load");
  }
  const auto [start, end] = extent(input, load, axis.length());
  if (point) {
    axis.check_point(key / "at", start);
  } else {
    axis.check_interval(key, start, end);
  }
  if (!load.strip) return;
  const Strip& strip = input.strips[*load.strip];
  const bool early = axis.before(start, strip.start);
  if (!early && !axis.before(strip.end, end)) return;
  const char* bound = early ? "start" : "end";
  refuse(key / (point ? "at" : bound), early ? start : end,
         "lies off " + item("strips", *load.strip).path() + " (" + text(strip.start) + " to " +
             text(strip.end) + " mm)");
}

void check_loads(const Case& input, const Axis& axis) {
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    const Load& load = input.loads[i];
    const Key key = item("loads", i);
    check_finite(key / "value", load.value);
    check_finite(key / "gradient", load.gradient);
    if (load.strip && (*load.strip < 0 || *load.strip >= std::ssize(input.strips))) {
      refuse(key / "strip", static_cast<double>(*load.strip),
             "names no strip: the case has " + std::to_string(input.strips.size()) +
                 ", counted from 0");
    }
    if (load.strip && load.stage == Stage::before_bonding) {
      refuse(key / "stage", "= \"before-bonding\" cannot apply to a load on a strip");
    }
    check_load_place(input, axis, key, load);
    if (load.kind != LoadKind::temperature) {
      check_given_only_if(key / "gradient", load.gradient, false, "a temperature load");
      continue;
    }
    const auto [start, end] = extent(input, load, axis.length());
    for (std::size_t j = 0; j < input.strips.size(); ++j) {
      const bool heated = load.stage != Stage::before_bonding &&
                          axis.before(start, input.strips[j].end) &&
                          axis.before(input.strips[j].start, end) &&
                          (!load.strip || static_cast<std::size_t>(*load.strip) == j);
      if (heated && !input.strips[j].thermal_expansion) {
        refuse(item("strips", j) / "thermal_expansion",
               "is missing, and is needed by " + key.path());
      }
    }
  }
}

void check_hinges(const Case& input, const Axis& axis) {
  for (std::size_t i = 0; i < input.hinges.size(); ++i) {
    const Hinge& hinge = input.hinges[i];
    const Key key = item("hinges", i);
    axis.check_point(key / "at", hinge.at);
    check_positive(key / "moment", hinge.moment);
    for (std::size_t j = 0; j < i; ++j) {
      if (axis.near(hinge.at, input.hinges[j].at)) {
        refuse(key / "at", hinge.at, "is also the place of " + item("hinges", j).path());
      }
    }
    for (std::size_t j = 0; j < input.loads.size(); ++j) {
      const Load& load = input.loads[j];
      if (load.kind == LoadKind::point_moment && !load.strip &&
          axis.near(hinge.at, load.at.value_or(0))) {
        refuse(key / "at", hinge.at,
               "is where " + item("loads", j).path() +
                   " makes the moment jump: move the hinge to the side that should yield");
      }
    }
  }
}

void check_lengths(const Case& input) {
  check_length(top_level("beam.spans"), input.beam.spans.size(), 200);
  check_length(top_level("beam.segments"), input.beam.segments.size(), 1000);
  check_length(top_level("strips"), input.strips.size(), 1000);
  check_length(top_level("loads"), input.loads.size(), 2000);
  check_length(top_level("hinges"), input.hinges.size(), 500);
  check_length(top_level("stations"), input.stations.size(), 10'000);
  check_length(top_level("history"), input.history.size(), 10'000);
  const std::size_t each =
      input.stations.size() + input.strips.size() + input.beam.spans.size() + input.hinges.size();
  check_length(top_level("history"), input.history.size() * each, 1'000'000,
               "results (steps times stations, strips, spans and hinges)");
  check_length(top_level("stations"),
               input.history.size() * input.stations.size() * input.strips.size(), 1'000'000,
               "results (steps times stations times strips)");
}

}  // namespace

void validate(const Case& input) {
  check_lengths(input);
  check_range(top_level("tolerance"), input.tolerance, 1e-8, 1e-2);
  if (input.history.empty()) refuse(top_level("history"), "needs at least one load factor");
  for (std::size_t i = 0; i < input.history.size(); ++i) {
    check_finite(item("history", i), input.history[i]);
  }
  const Axis axis = check_beam(input.beam);
  for (std::size_t i = 0; i < input.stations.size(); ++i) {
    axis.check_point(item("stations", i), input.stations[i]);
  }
  check_strips(input, axis);
  check_loads(input, axis);
  check_hinges(input, axis);
}

}  // namespace ductilis::bonded
