#include "strengthened/limit_states.hpp"

#include <algorithm>
#include <cmath>

#include "codes/as3600/shear.hpp"
#include "codes/crack_debonding.hpp"

namespace ductilis::strengthened {
namespace {

/// Of the depth: the width of a face is taken this far inside it.
constexpr double kInsideFace = 1e-3;
/// A strip is wider than its face beyond this ratio, which allows for that.
constexpr double kWiderThanFace = 1.001;
/// Sections whose curvatures are this close are bent equally.
constexpr double kSameCurvature = 1e-6;
/// Slip is averaged to each side over this share of the depth, or of the way to the strip's end.
constexpr double kSlipAveraging = 0.25;

/// With the bars in the half of the section that is next to a face. Arifovic and Taljsten (2009)
/// propose it as a lower bound on the shear force that debonds a strip's end.
double web_shear_resistance(const BeamSection& section, int face, double fc) {
  constexpr double kHalf = 0.499;  // So that bars at mid-depth count.
  const double sense = face == 0 ? 1 : -1;
  const double far_face = face == 0 ? section.extent.high : section.extent.low;
  double area = 0;
  double moment = 0;
  for (const BeamSection::Layer& layer : section.layers) {
    const double depth = sense * (far_face - layer.y);
    if (depth < kHalf * section.extent.length()) continue;
    area += layer.area;
    moment += layer.area * depth;
  }
  if (area == 0) return 0;
  const double depth = moment / area;
  // The web is the narrowest of a few cuts, from below the compression zone down to the bars.
  constexpr int kCuts = 8;
  constexpr double kCompressed = 0.2;
  constexpr double kCracked = 0.8;
  double web = section::kInfinity;
  for (int cut = 1; cut <= kCuts; ++cut) {
    web = std::min(
        web, section.width_at(far_face - sense * depth * (kCompressed + kCracked * cut / kCuts)));
  }
  return web > 0 ? codes::as3600::concrete_shear_resistance(fc, web, depth, area) : 0;
}

/// The integral of a strip's slip from its start, for places that are asked in ascending order.
class SlipIntegral {
 public:
  SlipIntegral(const Mesh& mesh, const Bond& bond, const BeamState& state)
      : mesh_(&mesh), bond_(&bond), state_(&state), element_(bond.first) {}

  double up_to(double x) {
    for (; element_ + 1 < bond_->last && mesh_->nodes[element_ + 1].x < x; ++element_) {
      sum_ += slip() * mesh_->length(element_);
    }
    return sum_ + slip() * (x - mesh_->nodes[element_].x);
  }

 private:
  [[nodiscard]] double slip() const { return state_->slips[element_][bond_->face]; }

  const Mesh* mesh_;
  const Bond* bond_;
  const BeamState* state_;
  std::size_t element_;
  double sum_ = 0;
};

}  // namespace

void LimitStates::start(const Structure& structure, const BeamState& elastic) {
  structure_ = &structure;
  const BeamSection& section = structure.section;
  const Debonding& models = structure.input->debonding;
  const double fc = section.model().materials[0].strength;
  limits.clear();
  for (const Bond& bond : structure.bonds) {
    const Strip& strip = *bond.strip;
    const double inward = kInsideFace * section.extent.length();
    const double face = bond.face == 0 ? section.extent.low + inward : section.extent.high - inward;
    Joint joint{.fc = fc,
                .concrete_width = std::max(section.width_at(face), strip.width),
                .modulus = bond.stiffness / (strip.width * bond.thickness),
                .thickness = bond.thickness,
                .width = strip.width,
                .length = (strip.end - strip.start) / 2};
    Limits& own = limits.emplace_back();
    own.is_wider_than_face = strip.width > kWiderThanFace * section.width_at(face);
    own.anchorage_length = anchorage_length(fc, joint.modulus, joint.thickness);
    own.bond_strength = bond_strength(joint);
    own.end_shear_force = web_shear_resistance(section, bond.face, fc);
    own.rupture_strain =
        strip.strength / joint.modulus * codes::usable_share_of_rupture(models.crack);
    joint.length = peak_to_end(bond, elastic);
    own.debonding_strain = codes::crack_debonding_strain(models.crack, joint);
    if (own.debonding_strain) *own.debonding_strain *= models.crack_factor;
  }
}

/// From the section that the loads bend most to the nearer free end of the strip.
double LimitStates::peak_to_end(const Bond& bond, const BeamState& elastic) const {
  const std::vector<Mesh::Node>& nodes = structure_->mesh.nodes;
  const auto bending = [&](std::size_t i) {
    return (bond.face == 0 ? 1 : -1) * elastic.planes[i].b;
  };
  const double most = std::ranges::max(bond.force_nodes() | std::views::transform(bending));
  double length = bond.strip->end - bond.strip->start;
  for (const std::size_t i : bond.force_nodes()) {
    if (bending(i) < most - kSameCurvature * std::abs(most)) continue;
    if (!bond.built_in[0]) length = std::min(length, nodes[i].x - bond.strip->start);
    if (!bond.built_in[1]) length = std::min(length, bond.strip->end - nodes[i].x);
  }
  return length;
}

void LimitStates::check_end(const Equilibrium& beam, std::size_t strip, int end,
                            const BeamState& state, const Level& level, Peak& utilisation) const {
  const Mesh& mesh = structure_->mesh;
  const Debonding& models = structure_->input->debonding;
  const Bond& bond = structure_->bonds[strip];
  const Limits& own = limits[strip];
  const std::size_t outer = end == 0 ? bond.first : bond.last;
  const auto inward = [&](std::size_t node) { return end == 0 ? node + 1 : node - 1; };
  const double x = mesh.nodes[outer].x;
  const auto distance = [&](std::size_t node) { return std::abs(mesh.nodes[node].x - x); };

  if (models.end != EndModel::anchorage && own.end_shear_force > 0) {
    const Vec2 rise =
        mesh.forces(inward(outer), level, state.moments) - mesh.forces(outer, level, state.moments);
    const double force = std::abs(rise.b) / distance(inward(outer));
    utilisation.update(force / (models.end_factor * own.end_shear_force), x);
  }
  if (models.end == EndModel::shear) return;
  const double length = std::min(own.anchorage_length, (bond.strip->end - bond.strip->start) / 2);
  std::size_t node = outer;
  while (distance(inward(node)) < length) node = inward(node);
  const auto force_at = [&](std::size_t i) {
    return i == bond.first || i == bond.last
               ? 0
               : bond.stiffness * beam.strip_strain(bond, i, state, level);
  };
  const double share = (length - distance(node)) / (distance(inward(node)) - distance(node));
  const double force = std::lerp(force_at(node), force_at(inward(node)), share);
  utilisation.update(std::abs(force) / (models.end_factor * own.bond_strength), x);
}

Utilisations LimitStates::utilisations(const Equilibrium& beam, const BeamState& state,
                                       const Level& level) const {
  const BeamSection& section = structure_->section;
  const Mesh& mesh = structure_->mesh;
  Utilisations utilisations;
  const auto of = [&](Mode mode) -> Peak& {
    return utilisations.at(static_cast<std::size_t>(mode));
  };
  const auto check_bounds = [&](const std::vector<section::Bound>& bounds, Peak& utilisation) {
    for (const section::Bound& bound : bounds) {
      const Vec2 share = (1 / bound.strain) * Vec2{1, bound.u};
      for (std::size_t i = 0; i < mesh.nodes.size(); ++i) {
        utilisation.update(std::max(0.0, dot(share, state.planes[i])), mesh.nodes[i].x);
      }
    }
  };
  check_bounds(section.crushing, of(Mode::concrete_crushing));
  check_bounds(section.rupturing, of(Mode::steel_rupture));
  check_bounds(section.cracking, utilisations[kCracking]);
  check_bounds(section.yielding, utilisations[kSteelYield]);

  for (std::size_t k = 0; k < limits.size() && beam.is_bonded(); ++k) {
    const Bond& bond = structure_->bonds[k];
    Peak most{0, bond.strip->start};
    for (const std::size_t i : bond.force_nodes()) {
      most.update(beam.strip_strain(bond, i, state, level) / limits[k].rupture_strain,
                  mesh.nodes[i].x);
    }
    of(Mode::strip_rupture).update(most.value, most.x);
    if (const auto strain = limits[k].debonding_strain) {
      of(Mode::crack_debonding).update(most.value * limits[k].rupture_strain / *strain, most.x);
    }
    if (!bond.strip->anchored && structure_->input->debonding.end != EndModel::none) {
      for (const int end : {0, 1}) check_end(beam, k, end, state, level, of(Mode::end_debonding));
    }

    const bonded::Adhesive& adhesive = bond.strip->adhesive;
    const std::optional<double> yield_stress = bond.law().yield_stress();
    if (!yield_stress) continue;
    const double yield_slip = adhesive.thickness * *yield_stress / adhesive.shear_modulus;
    const double reach = kSlipAveraging * section.extent.length();
    SlipIntegral behind(mesh, bond, state);
    SlipIntegral ahead(mesh, bond, state);
    const auto check_yield = [&](std::size_t /*element*/, double slip, double x) {
      // The peak at the front of cracking is as narrow as the mesh, so a mean is taken across it.
      const double half =
          std::min(reach, kSlipAveraging * std::min(x - bond.strip->start, bond.strip->end - x));
      if (half > 0 && section.can_crack)
        slip = (ahead.up_to(x + half) - behind.up_to(x - half)) / (2 * half);
      utilisations[kAdhesiveYield].update(std::abs(slip) / yield_slip, x);
    };
    beam.for_each_slip(bond, state, level, check_yield);
  }
  return utilisations;
}

}  // namespace ductilis::strengthened
