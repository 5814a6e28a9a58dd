/// Checks a section's strips, and turns them into fibres and their limits.

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>
#include <utility>

#include "codes/chen_teng.hpp"
#include "codes/crack_debonding.hpp"
#include "section/model.hpp"

namespace ductilis::section {
namespace {

constexpr double kMostUsedBeforeLoad = 0.99;  ///< As a share of a strip's limiting strain.
constexpr double kMostInitialStrain = 0.1;
constexpr double kLargestGap = 0.02;  ///< From a strip to the concrete, as a share of the depth.

bool lies_level(const Strip& strip) {
  return strip.face == Face::bottom || strip.face == Face::top;
}
bool lies_low(const Strip& strip) { return strip.face == Face::bottom || strip.face == Face::left; }

codes::Joint joint_of(const Strip& strip, const Section& section, const Model& model) {
  const Direction normal = lies_level(strip) ? kUp : kRight;
  const Extent through = model.outline().extent(normal);
  const double inward = 1e-3 * through.length();
  const double face = model.outline().width_at(
      normal, lies_low(strip) ? through.low + inward : through.high - inward);
  // Strips side by side share the width of their face.
  double covered = 0;
  for (const Strip& other : section.strips) covered += other.face == strip.face ? other.width : 0;
  return {.fc = model.materials[0].strength,
          .concrete_width = strip.width * std::max(1.0, face / covered),
          .modulus = strip.modulus,
          .thickness = strip.thickness,
          .width = strip.width,
          .length = strip.bond_length.value_or(kInfinity)};
}

/// No anchorage length of bond passes on more than its strength, whatever the cracks do.
double anchored_strain(const codes::Joint& joint) {
  const double lengths = joint.length / codes::chen_teng::effective_bond_length(
                                            joint.fc, joint.modulus, joint.thickness);
  return std::max(1.0, lengths) * codes::chen_teng::bond_strength(joint) /
         (joint.modulus * joint.width * joint.thickness);
}

/// The strain at which the strip ruptures or debonds, by the limits that it names.
double named_limit(const Strip& strip, const codes::Joint& joint) {
  double rupture = strip.strength / strip.modulus;
  if (!strip.crack_model) return std::min(rupture, strip.debonding_strain.value_or(1));
  rupture *= codes::usable_share_of_rupture(*strip.crack_model);
  const auto at_crack = codes::crack_debonding_strain(*strip.crack_model, joint);
  return at_crack ? std::min({rupture, *at_crack, anchored_strain(joint)}) : rupture;
}

}  // namespace

void Model::place_strips(const Section& section) {
  for (std::size_t i = 0; i < section.strips.size(); ++i) {
    const Strip& strip = section.strips[i];
    const schema::Key key = schema::item("section.strips", i);
    const bool level = lies_level(strip);
    const Extent through = outline().extent(level ? kUp : kRight);
    const Extent along = outline().extent(level ? kRight : kUp);
    schema::check_range(key / "width", strip.width, 0, along.length() * (1 + 1e-9));
    schema::check_range(key / "thickness", strip.thickness, 0, through.length());
    schema::check_range(key / "strength", strip.strength, 1e-5 * strip.modulus, strip.modulus);
    if (strip.debonding_strain && strip.crack_model) {
      schema::refuse(key / "crack_model", "cannot be given beside debonding_strain");
    }
    const codes::Joint joint = joint_of(strip, section, *this);
    const double end = named_limit(strip, joint);
    schema::check_range(key / "prestrain", strip.prestrain, 0, kMostUsedBeforeLoad * end);
    schema::check_range(key / "initial_strain", strip.initial_strain,
                        strip.prestrain - kMostUsedBeforeLoad * end, kMostInitialStrain);

    const double face =
        lies_low(strip) ? through.low - strip.thickness / 2 : through.high + strip.thickness / 2;
    Point at = level ? Point{0, face} : Point{face, 0};
    const Point given = local({strip.x.value_or(0), strip.y.value_or(0)});
    if (strip.x) at.x = given.x;
    if (strip.y) at.y = given.y;
    if ((strip.x || strip.y) && outline().depth_of(at) < -strip.thickness - through.length() / 10) {
      schema::refuse(key, "lies far from the outline");
    }
    FibreLaw law{.modulus = strip.modulus, .offset = strip.initial_strain - strip.prestrain};
    std::optional<double> debonding;
    if (!strip.debonding_strain && !strip.crack_model) {
      const double least =
          std::min(codes::least_crack_debonding_strain(joint), anchored_strain(joint));
      // A prestrain may be past it already, and then leaves next to nothing.
      const double unloaded = std::max(strip.prestrain, -law.offset) / kMostUsedBeforeLoad;
      if (least < end) {
        debonding = -std::max(least, unloaded) - law.offset;
        warnings.push_back(
            {"unchecked",
             key.path() +
                 " names no debonding limit, so capacities and curves take it up to rupture, at a "
                 "strain of " +
                 schema::text(end, 3) + ", though it may debond at " + schema::text(least, 3) +
                 R"(. Give it a debonding_strain or a crack_model, which is "none" if it cannot debond)"});
      }
    }
    bool overhangs = false;
    for (const double side : {-0.5, 0.5}) {
      const auto toward_edge = [&](double share) {
        const double off = share * side * strip.width;
        return at + (level ? Point{off, 0} : Point{0, off});
      };
      // Two Gauss points give its stiffness about both axes, and its edges fail first.
      fibres.push_back({toward_edge(std::numbers::inv_sqrt3), strip.width * strip.thickness / 2,
                        law, nullptr, false});
      tension_limits.push_back({toward_edge(1), -end - law.offset, Limit::strip, debonding});
      const double gap = -outline().depth_of(toward_edge(1)) - strip.thickness;
      overhangs = overhangs || gap > kLargestGap * through.length();
    }
    if (overhangs) {
      warnings.push_back(
          {"wider-than-face",
           key.path() +
               " has an edge off the concrete, and is taken as bonded over all its width"});
    }
  }
}

bool Model::assume_debonding() {
  bool changed = false;
  for (TensionLimit& limit : tension_limits) {
    if (!limit.debonding_strain) continue;
    limit.strain = *std::exchange(limit.debonding_strain, std::nullopt);
    changed = true;
  }
  return changed;
}

}  // namespace ductilis::section
