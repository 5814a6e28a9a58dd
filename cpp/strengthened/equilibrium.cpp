#include "strengthened/equilibrium.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>
#include <utility>

#include "numerics/bracket.hpp"

namespace ductilis::strengthened {
namespace {

/// Of the elastic stiffness. It keeps the equations solvable where a section or an adhesive has
/// none left, and does not enter the forces.
constexpr double kLeastStiffness = 1e-9;
constexpr double kLeastAdhesiveSlope = 1e-3;  // Of its secant.
constexpr double kUsualStrain = 2e-3;

}  // namespace

void Equilibrium::start(const Structure& structure) {
  structure_ = &structure;
  const std::size_t count = structure.mesh.nodes.size();
  half_depth_ = structure.section.extent.length() / 2;
  middle_ = structure.section.extent.low + half_depth_;
  bonded_ = false;
  level_ = {};
  shape_.zero(structure.mesh);
  at_bonding_.assign(count, {});
  bar_flow_.assign(count * structure.section.layers.size(), 0);
  adhesive_flow_.assign(count - 1, {});
  flow_with_fronts_.assign(count - 1, {});
  cracked_.assign(count, false);
  concrete_.assign(count, {});
  strip_forces_.assign(count, {});
  const auto tops = static_cast<std::size_t>(std::ranges::count(structure.bonds, 1, &Bond::face));
  const bool both = tops > 0 && tops < structure.bonds.size();
  tangent_.resize(structure.mesh, both ? std::nullopt : std::optional(tops > 0 ? 1 : 0));
  turn_back();
}

void Equilibrium::bond() {
  bonded_ = true;
  at_bonding_ = shape_.planes;
  for (const Bond& bond : structure_->bonds) {
    for (const std::size_t node : bond.carrying()) {
      tangent_.nodes[node].strips[bond.face] = bond.stiffness;
      tangent_.nodes[node].levels[bond.face] = bond.y;
    }
  }
  turn_back();
}

void Equilibrium::turn_back() {
  nearby_ = 0;
  evaluate(level_, shape_);
  tangent_.factor();
}

void Equilibrium::turn_to(bonded::Stage stage) {
  std::swap(adhesive_flow_, flow_with_fronts_);
  turn_back();
  if (adhesive_flow_ == flow_with_fronts_) return;
  find_rate(stage, change_);
  for (std::size_t j = 0; j < adhesive_flow_.size(); ++j) {
    for (const int face : {0, 1}) {
      double& kept = adhesive_flow_[j][face];
      double& other = flow_with_fronts_[j][face];
      if ((kept - other) * change_.slips[j][face] > 0) {
        std::swap(kept, other);
      } else {
        other = kept;
      }
    }
  }
}

double Equilibrium::end_slip(const Bond& bond, int end, const Shape& shape,
                             const Level& level) const {
  if (bond.built_in.at(end)) return 0;
  const std::size_t element = end == 0 ? bond.first : bond.last - 1;
  const double decay = bond.decay_length();
  const double reach = -decay * std::expm1(-structure_->mesh.length(element) / (2 * decay));
  const double lack = stretch_without_slip(bond, end == 0 ? bond.first : bond.last, shape, level);
  const double slip = shape.slips[element][bond.face];
  // The layer at the end makes up the strip's lack of strain there over one decay length.
  return slip + (end == 0 ? 1 : -1) * (reach - (1 - bond.end_share) * decay) * lack;
}

bonded::AdhesiveState Equilibrium::shear(const Bond& bond, std::size_t element, double slip,
                                         double* slope) const {
  bonded::AdhesiveState state{.plastic_strain = adhesive_flow_[element][bond.face]};
  const double strain = slip / bond.strip->adhesive.thickness;
  if (adhesive::update(bond.adhesive, state, strain, state, slope) != PointStatus::ok) {
    throw SolveError(Failure::not_converged, "the slip of a strip grew without bound");
  }
  return state;
}

double Equilibrium::size_of(const Shape& shape) const {
  double most = 0;
  for (const Vec2 plane : shape.planes) most = std::max(most, size_of(plane));
  return most;
}

void Equilibrium::evaluate_section(std::size_t node, const Level& level, const Shape& shape) {
  const BeamSection& section = structure_->section;
  const Vec2 plane = shape.planes[node];
  Concrete& concrete = concrete_[node];
  if (!concrete.known || size_of(plane - concrete.plane) > nearby_ * size_of(plane)) {
    const section::Forces found = section.concrete(plane, concrete.cracked);
    concrete.plane = plane;
    concrete.forces = {found.axial, found.moment};
    concrete.stiffness = {{found.axial_stiffness, found.coupling},
                          {found.coupling, found.bending_stiffness}};
    concrete.known = true;
  }
  Vec2 forces = concrete.forces + concrete.stiffness * (plane - concrete.plane);
  Mat2 stiffness = concrete.stiffness + kLeastStiffness * section.elastic;
  const double* flow = &bar_flow_[node * section.layers.size()];
  for (const BeamSection::Layer& layer : section.layers) {
    const Vec2 arm{1, layer.y};
    double stress = 0;
    double slope = 0;
    BeamSection::bar_stress(layer, dot(arm, plane), *flow++, stress, slope);
    forces = forces + stress * layer.area * arm;
    stiffness = stiffness + Mat2::outer(slope * layer.area, arm);
  }
  tangent_.nodes[node].stiffness = stiffness;
  tangent_.nodes[node].residual = structure_->mesh.forces(node, level, shape.moments) - forces;
}

void Equilibrium::evaluate(const Level& level, const Shape& shape) {
  const Mesh& mesh = structure_->mesh;
  for (std::size_t node = 0; node < mesh.nodes.size(); ++node) evaluate_section(node, level, shape);
  if (!bonded_) return;
  for (const Bond& bond : structure_->bonds) {
    const int face = bond.face;
    for (const std::size_t node : bond.carrying()) {
      const double force = bond.stiffness * stretch(bond, node, shape, level);
      strip_forces_[node][face] = force;
      tangent_.nodes[node].residual = tangent_.nodes[node].residual + force * Vec2{1, bond.y};
    }
    for (std::size_t j = bond.first; j < bond.last; ++j) {
      double slope = 0;
      const bonded::AdhesiveState state = shear(bond, j, shape.slips[j][face], &slope);
      if (slope == 0) {
        const double flow = std::abs(state.plastic_strain - adhesive_flow_[j][face]);
        const double stress = std::abs(state.stress);
        slope = kLeastAdhesiveSlope * stress / (flow + stress / bond.strip->adhesive.shear_modulus);
      }
      const double area = bond.strip->width * mesh.length(j);
      tangent_.elements[j].stiffness[face] = area * slope / bond.strip->adhesive.thickness;
      tangent_.elements[j].residual[face] =
          strip_forces_[j + 1][face] - strip_forces_[j][face] - area * state.stress;
    }
  }
}

void Equilibrium::find_rate(bonded::Stage stage, Shape& rate) {
  const Mesh& mesh = structure_->mesh;
  for (std::size_t i = 0; i < mesh.nodes.size(); ++i) {
    tangent_.nodes[i].residual = mesh.nodes[i].loads[index_of(stage)];
  }
  for (Tangent::Element& element : tangent_.elements) element.residual = {};
  for (const Bond& bond : structure_->bonds) {
    if (stage != bonded::Stage::after_bonding) break;
    const double force = bond.stiffness * bond.strip->prestrain;
    for (const std::size_t node : bond.carrying()) {
      tangent_.nodes[node].residual = tangent_.nodes[node].residual + force * Vec2{1, bond.y};
    }
    if (!bond.built_in[0]) tangent_.elements[bond.first].residual[bond.face] += force;
    if (!bond.built_in[1]) tangent_.elements[bond.last - 1].residual[bond.face] -= force;
  }
  before_.zero(mesh);
  tangent_.solve(mesh, before_, rate);
}

bool Equilibrium::crack(const Level& level, Shape& trial, bool settled) {
  const auto& bounds = structure_->section.cracking;
  bool any = false;
  for (std::size_t i = 0; i < concrete_.size(); ++i) {
    Vec2& plane = trial.planes[i];
    if (concrete_[i].cracked || usage(bounds, plane + change_.planes[i]) <= 1) continue;
    if (!settled && usage(bounds, plane) <= 1) continue;
    any = true;
    concrete_[i] = {.plane = {}, .forces = {}, .stiffness = {}, .cracked = true};

    // A few steps of this section alone, with no further slip, save as many of the whole beam.
    const Tangent::Node& node = tangent_.nodes[i];
    const Vec2 start = plane;
    for (int step = 0; step < 4; ++step) {
      evaluate_section(i, level, trial);
      Vec2 residual = node.residual;
      Mat2 stiffness = node.stiffness;
      for (const int face : {0, 1}) {
        const Vec2 arm{1, node.levels[face]};
        const double force = strip_forces_[i][face] - node.strips[face] * dot(arm, plane - start);
        residual = residual + force * arm;
        stiffness = stiffness + Mat2::outer(node.strips[face], arm);
      }
      const Vec2 change = stiffness.inverse() * residual;
      if (!(size_of(change) < kUsualStrain)) break;
      plane = plane + change;
    }
  }
  return any;
}

bool Equilibrium::adhesive_keeps_slope(const Shape& trial, double tolerance) const {
  for (const Bond& bond : structure_->bonds) {
    if (!bonded_ || bond.law().is_linear()) continue;
    const int face = bond.face;
    double most_force = 0;
    double missed = 0;
    for (std::size_t j = bond.first; j < bond.last; ++j) {
      const Tangent::Element& element = tangent_.elements[j];
      const double step = change_.slips[j][face];
      const double area = bond.strip->width * structure_->mesh.length(j);
      const double foreseen = strip_forces_[j + 1][face] - strip_forces_[j][face] -
                              element.residual[face] + element.stiffness[face] * step;
      missed += std::abs(area * shear(bond, j, trial.slips[j][face] + step).stress - foreseen);
      most_force += std::abs(foreseen);
    }
    if (missed > 0.1 * tolerance * most_force + 1e-15 * bond.stiffness) return false;
  }
  return true;
}

double Equilibrium::descent() const {
  double sum = 0;
  for (std::size_t i = 0; i < tangent_.nodes.size(); ++i) {
    sum += structure_->mesh.nodes[i].weight * dot(tangent_.nodes[i].residual, change_.planes[i]);
  }
  for (std::size_t j = 0; j < tangent_.elements.size(); ++j) {
    sum += dot(tangent_.elements[j].residual, change_.slips[j]);
  }
  return sum;
}

void Equilibrium::search_along_change(const Level& level, Shape& trial, double longest) {
  // With the new moments at the supports, the change goes downhill even while it closes a gap.
  for (std::size_t i = 0; i < tangent_.nodes.size(); ++i) {
    tangent_.nodes[i].residual.b += structure_->mesh.forces(i, {}, change_.moments).b;
  }
  for (std::size_t k = 0; k < trial.moments.size(); ++k) {
    trial.moments[k] += std::exchange(change_.moments[k], 0);
  }
  const double first = descent();
  std::swap(before_, trial);
  double reached = 0;
  const auto descent_at = [&](double share) {
    trial.move(before_, reached = share, change_);
    evaluate(level, trial);
    const double now = descent();
    return std::abs(now) < 0.3 * first ? 0 : now;
  };
  const numerics::Sample end{longest, descent_at(longest)};
  if (end.value >= 0 || first <= 0) return;
  const double share = numerics::root_between(descent_at, {0, first}, end, 1e-9 * longest);
  if (share != reached) descent_at(share);
}

Equilibrium::Outcome Equilibrium::settle(const Level& level, Shape& trial, bool may_crack,
                                         double tolerance) {
  const BeamSection& section = structure_->section;
  nearby_ = tolerance;
  for (std::size_t i = 0; i < concrete_.size(); ++i) {
    if (std::exchange(concrete_[i].cracked, cracked_[i]) != cracked_[i]) concrete_[i].known = false;
  }
  evaluate(level, trial);
  for (int iteration = 0; iteration < 100; ++iteration) {
    tangent_.factor();
    tangent_.solve(structure_->mesh, trial, change_);
    const double size = size_of(trial);
    const double step = size_of(change_);
    if (!std::isfinite(step)) break;
    const bool settled = step <= tolerance * size + 1e-15 && adhesive_keeps_slope(trial, tolerance);
    if (may_crack && (settled || step < 0.05 * size) && crack(level, trial, settled)) {
      evaluate(level, trial);
      continue;
    }
    if (settled) {
      trial.move(trial, 1, change_);
      return Outcome::settled;
    }
    search_along_change(level, trial, std::min(1.0, std::max(size, kUsualStrain) / step));
    const auto is_crushed = [&](Vec2 plane) { return usage(section.crushing, plane) > 4; };
    if (size > 2 || (step > 0.2 * size && std::ranges::any_of(trial.planes, is_crushed))) {
      return Outcome::runs_away;
    }
  }
  return Outcome::stuck;
}

void Equilibrium::commit(const Level& level, const Shape& trial) {
  level_ = level;
  shape_ = trial;
  double* flow = bar_flow_.data();
  for (std::size_t i = 0; i < concrete_.size(); ++i) {
    cracked_[i] = concrete_[i].cracked;
    for (const BeamSection::Layer& layer : structure_->section.layers) {
      const double strain = dot({1, layer.y}, trial.planes[i]);
      double stress = 0;
      double slope = 0;
      BeamSection::bar_stress(layer, strain, *flow, stress, slope);
      if (slope != layer.law.modulus) *flow = strain - stress / layer.law.modulus;
      ++flow;
    }
  }
  for (const Bond& bond : structure_->bonds) {
    if (bonded_ && bond.law().can_yield()) commit_slip(bond);
  }
}

/// A front of cracking has a peak of shear. If the slip under it were kept, each place where a step
/// left the front would show as a tooth in the shear. Short steps do not cure that, since a new
/// crack shields its neighbours and the front skips. So a yielding length that reaches a front
/// remembers nothing new until it parts from it.
void Equilibrium::commit_slip(const Bond& bond) {
  const int face = bond.face;
  const auto is_front = [&](std::size_t j) {
    return j < adhesive_flow_.size() && cracked_[j] != cracked_[j + 1];
  };
  std::size_t start = bond.first;
  for (std::size_t end = bond.first; end <= bond.last; ++end) {
    if (end < bond.last) {
      double& flow = flow_with_fronts_[end][face];
      flow = shear(bond, end, shape_.slips[end][face]).plastic_strain;
      if (flow != adhesive_flow_[end][face]) continue;
    }
    const auto yielding = std::views::iota(std::exchange(start, end + 1), end);
    if (yielding.empty()) continue;
    // Before the first element the index wraps round.
    if (is_front(yielding.front() - 1) || is_front(end) || std::ranges::any_of(yielding, is_front))
      continue;
    for (const std::size_t j : yielding) adhesive_flow_[j][face] = flow_with_fronts_[j][face];
  }
}

}  // namespace ductilis::strengthened
