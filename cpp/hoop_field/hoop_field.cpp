#include "hoop_field/hoop_field.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "hoop_field/band_field.hpp"
#include "hoop_field/input_warnings.hpp"
#include "hoop_field/keys.hpp"
#include "hoop_field/passive.hpp"
#include "numerics/bracket.hpp"
#include "numerics/interrupt.hpp"
#include "schema/checks.hpp"
#include "schema/ranges.hpp"

namespace ductilis::confinement {
namespace {

using schema::check_range;
using schema::Key;
using schema::refuse;
using schema::top_level;

// In radii. Past these, rounding would blur a band's edges.
constexpr double kNarrowest = 1e-6;
constexpr double kFarthest = 1e6;

double width_of(const Bands& hoops) { return hoops.width ? *hoops.width : *hoops.bar_diameter; }

void check_point(const Key& r_key, double r, const Key& z_key, double z, double radius) {
  check_range(r_key, r, 0, schema::kHuge);
  if (r > radius * (1 + 1e-12)) {
    refuse(r_key, r, "lies outside the core (radius " + schema::text(radius) + " mm)");
  }
  check_range(z_key, z, -kFarthest * radius, kFarthest * radius);
}

void check_hoops(const Bands& hoops, double radius) {
  const Key key = top_level("hoops");
  const char* flat = "flat hoops, which have no bar_diameter";
  schema::check_given_only_if(key / "width", hoops.width, !hoops.bar_diameter, flat);
  schema::check_given_only_if(key / "thickness", hoops.thickness, !hoops.bar_diameter, flat);
  const Key width_key = key / (hoops.width ? "width" : "bar_diameter");
  const double width = width_of(hoops);
  check_range(width_key, width, kNarrowest * radius, kFarthest * radius);
  if (!hoops.pitch && hoops.count != 1) refuse(key / "pitch", "is missing");
  if (hoops.pitch) {
    if (*hoops.pitch < width) {
      refuse(key / "pitch", *hoops.pitch,
             "is less than " + width_key.path() + " (" + schema::text(width) + " mm)");
    }
    check_range(key / "pitch", *hoops.pitch, width, kFarthest * radius);
  }
}

PassiveHoops passive_hoops(const HoopField& input) {
  const Bands& hoops = input.hoops;
  const double radius = input.core.radius;
  const double width = width_of(hoops);
  return {.width = width / radius,
          .thickness = hoops.thickness.value_or(PassiveHoops::bar_thickness(width)) / radius,
          .pitch = hoops.pitch.value_or(width) / radius,
          .modular_ratio = hoops.modulus / input.concrete.modulus,
          .poisson_ratio = input.concrete.poisson_ratio};
}

/// The pressure of each hoop of a group, or the one pressure of endless hoops.
std::vector<double> find_pressures(const HoopField& input, const PassiveHoops& hoops,
                                   double& pressure_ratio) {
  constexpr double kNoCap = std::numeric_limits<double>::infinity();
  const auto count = static_cast<std::size_t>(input.hoops.count.value_or(1));
  const double cap = input.hoops.fy ? *input.hoops.fy * hoops.thickness : kNoCap;
  const double axial_stress = input.load.axial_stress.value_or(0);
  if (input.hoops.count && input.hoops.pressures == Pressures::individual) {
    pressure_ratio = hoops.own_pressures(count, 1, kNoCap)[count / 2];
    return hoops.own_pressures(count, axial_stress, cap);
  }
  pressure_ratio = input.hoops.count ? hoops.group_ratio(count) : hoops.endless_ratio();
  return std::vector(count,
                     input.load.pressure.value_or(std::min(cap, pressure_ratio * axial_stress)));
}

BandField make_field(const HoopField& input, const PassiveHoops& hoops,
                     const std::vector<double>& pressures) {
  return {input.hoops.count ? BandPattern(hoops.width, hoops.pitch, pressures)
                            : BandPattern(hoops.width, hoops.pitch, pressures[0]),
          input.concrete, input.core.radius, input.load.axial_stress.value_or(0)};
}

/// Over the core's radius. The stresses' largest departure from uniform grows with r.
double uniform_radius(const PassiveHoops& hoops, double tolerance) {
  if (hoops.pitch == hoops.width) return 1;
  const BandField field({hoops.width, hoops.pitch, hoops.pitch / hoops.width},
                        {1, hoops.poisson_ratio}, 1, 0);
  constexpr int kHeights = 64;
  std::array<double, kHeights> z{};
  for (int i = 0; i < kHeights; ++i) z[i] = hoops.pitch / 2 * i / (kHeights - 1);
  const auto excess = [&](double r) {
    std::array<std::array<double, kHeights>, 6> v{};
    field.grid({&r, 1}, z,
               {v[0].data(), v[1].data(), v[2].data(), v[3].data(), v[4].data(), v[5].data()});
    double most = 0;
    for (int i = 0; i < kHeights; ++i) {
      most = std::max({most, std::abs(v[0][i] - 1), std::abs(v[1][i] - 1), std::abs(v[2][i]),
                       std::abs(v[3][i])});
    }
    // It grows about exponentially, so its logarithm is nearly straight.
    return std::log(std::max(most, 1e-3 * tolerance) / tolerance);
  };
  const numerics::Sample axis{0, excess(0)};
  if (axis.value >= 0) return 0;
  // Between hoops the surface is free, so there the departure is at least the whole mean.
  return numerics::root_between(excess, axis, {1, -std::log(tolerance)}, 1e-6);
}

}  // namespace

void validate(const HoopField& input) {
  schema::check_ranges(input);
  const double radius = input.core.radius;
  check_hoops(input.hoops, radius);

  const Key key = top_level("load");
  const HoopLoad& load = input.load;
  if (load.pressure) {
    if (input.hoops.pressures == Pressures::individual) {
      refuse(top_level("hoops") / "pressures",
             "= \"individual\" is for passive hoops; leave out load.pressure");
    }
  } else if (!load.axial_stress) {
    refuse(key, "needs an axial_stress, a pressure or both");
  } else if (*load.axial_stress < 0) {
    refuse(key / "axial_stress", *load.axial_stress,
           "is tension, which passive hoops do not resist; compression is positive");
  }

  for (std::size_t i = 0; i < input.points.size(); ++i) {
    const Key point = schema::item("points", i);
    check_point(point / "0", input.points[i][0], point / "1", input.points[i][1], radius);
  }
}

void solve_field(const HoopField& input, HoopFieldResult& result, const FieldWanted& wanted,
                 const std::atomic<bool>* interrupt) {
  validate(input);
  const double radius = input.core.radius;
  const PassiveHoops hoops = passive_hoops(input);
  const std::vector<double> pressures = find_pressures(input, hoops, result.pressure_ratio);
  result.pressure = pressures[pressures.size() / 2];
  result.hoop_stress = result.pressure / hoops.thickness;

  result.sleeve_thickness = result.uniform_radius = std::nullopt;
  result.hoops.clear();
  if (input.hoops.count) {
    double z = -static_cast<double>(pressures.size() - 1) / 2;
    for (const double pressure : pressures) {
      result.hoops.push_back(
          {z * input.hoops.pitch.value_or(0), pressure, pressure / hoops.thickness});
      z += 1;
    }
  } else {
    result.sleeve_thickness = radius * hoops.sleeve_thickness();
    if (wanted.uniform_radius) {
      result.uniform_radius = radius * uniform_radius(hoops, input.uniform_tolerance);
    }
  }

  result.points.clear();
  if (wanted.points && !input.points.empty()) {
    const BandField field = make_field(input, hoops, pressures);
    for (const auto& [r, z] : input.points) {
      numerics::throw_if_interrupted(interrupt);
      result.points.push_back(field.at(r, z));
    }
  }

  result.warnings.clear();
  warn_of_unused_keys(input, schema::UnusedKeys(result.warnings));
  warn_of_units(input, result.warnings);
  if (input.load.pressure && input.hoops.fy && result.hoop_stress > *input.hoops.fy) {
    result.warnings.push_back({"hoops-overstressed", "load.pressure needs a hoop stress of " +
                                                         schema::text(result.hoop_stress, 4) +
                                                         " MPa, above hoops.fy"});
  }
}

HoopFieldResult solve(const HoopField& input) {
  HoopFieldResult result;
  solve_field(input, result);
  return result;
}

struct HoopSolution::Data {
  BandField field;
  double radius;
};

HoopSolution::HoopSolution(const HoopField& input) {
  validate(input);
  const PassiveHoops hoops = passive_hoops(input);
  double ratio = 0;
  data_ = std::make_shared<const Data>(
      Data{make_field(input, hoops, find_pressures(input, hoops, ratio)), input.core.radius});
}

FieldPoint HoopSolution::at(double r, double z) const {
  check_point(top_level("r"), r, top_level("z"), z, data_->radius);
  return data_->field.at(r, z);
}

void HoopSolution::grid(std::span<const double> r, std::span<const double> z,
                        const FieldArrays& out, double tolerance) const {
  check_range(top_level("tolerance"), tolerance, 0, kLoosestTolerance);
  for (const double value : r) check_point(top_level("r"), value, top_level("z"), 0, data_->radius);
  for (const double value : z) check_point(top_level("r"), 0, top_level("z"), value, data_->radius);
  data_->field.grid(r, z, out, tolerance);
}

}  // namespace ductilis::confinement
