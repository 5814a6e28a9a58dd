#include "bonded/system/symmetry.hpp"

#include <algorithm>
#include <cmath>

namespace ductilis::bonded {
namespace {

/// The rounding of a place, over the beam's length, and that of a force or strain, over its size.
constexpr double kPlaceRounding = 1e-15;
constexpr double kValueRounding = 1e-13;

/// Whether `other` runs backward through the values of `one`.
bool are_mirrored(const Parabola& one, const Parabola& other, double length) {
  double size = 0;
  double difference = 0;
  for (const double x : {0.0, 0.5 * length, length}) {
    const double value = shifted(one, x)[0];
    size += std::abs(value);
    difference += std::abs(value - shifted(other, length - x)[0]);
  }
  return difference <= kValueRounding * size;
}

Parabola moment_of(const RegionLoads& loads) {
  return {loads.at_start.moment, loads.at_start.shear + loads.total.couple,
          -loads.total.transverse / 2};
}

Parabola force_of(const RegionLoads& loads) {
  return {loads.at_start.force, -loads.total.axial, 0};
}

bool are_mirrored(const Region& one, const Region& other, const RegionLoads& on_one,
                  const RegionLoads& on_other) {
  if (one.slots != other.slots) return false;
  if (one.slots == 0) return true;
  for (int slot = 0; slot < one.slots; ++slot) {
    if (one.layer[slot] != other.layer[slot] || on_one.strip[slot] != on_other.strip[slot]) {
      return false;
    }
  }
  const double length = one.end - one.start;
  return one.axial_compliance == other.axial_compliance &&
         one.bending_compliance == other.bending_compliance && on_one.beam == on_other.beam &&
         are_mirrored(moment_of(on_one), moment_of(on_other), length) &&
         are_mirrored(force_of(on_one), force_of(on_other), length) &&
         are_mirrored(one.strain_at_bonding, other.strain_at_bonding, length) &&
         are_mirrored(one.curvature_at_bonding, other.curvature_at_bonding, length);
}

bool is_force_on_strip(const Load& load) {
  return load.strip && load.kind != LoadKind::temperature;
}

}  // namespace

std::optional<double> axis_of_symmetry(const Model& model, const Loading& loading) {
  if (model.coupled || std::ranges::any_of(model.input->loads, is_force_on_strip)) {
    return std::nullopt;
  }
  const auto count = static_cast<int>(model.regions.size());
  for (int i = 0, j = count - 1; i <= j; ++i, --j) {
    const Region& one = model.regions[i];
    const Region& other = model.regions[j];
    if (std::abs(one.end + other.start - model.length) > kPlaceRounding * model.length ||
        !are_mirrored(one, other, loading.region(i), loading.region(j))) {
      return std::nullopt;
    }
  }
  const Region& central = model.regions[count / 2];
  return count % 2 == 0 ? central.start : central.middle();
}

}  // namespace ductilis::bonded
