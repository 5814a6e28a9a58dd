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
/// About that of yield. It limits a Newton step while the beam's own strains are smaller.
constexpr double kUsualStrain = 2e-3;
constexpr double kNegligibleStrain = 1e-15;
constexpr int kMostIterations = 100;
constexpr int kStepsAfterCracking = 4;
/// Of the tolerance: how far the adhesive's forces may be from those that the tangent predicts.
constexpr double kAdhesiveToleranceShare = 0.1;
/// A line search ends once the energy's slope has fallen to this share of its first value.
constexpr double kLineSearchSlope = 0.3;
constexpr double kLineSearchPrecision = 1e-9;
/// Of the greatest strain: sections may crack once a Newton step is shorter than this.
constexpr double kStepForCracking = 0.05;
/// The iterations have diverged once a strain passes this,
constexpr double kDivergedStrain = 2;
/// or the concrete is at this many times its crushing strain
constexpr double kDivergedCrushing = 4;
/// while a step is still over this share of the greatest strain.
constexpr double kDivergedStep = 0.2;

}  // namespace

void Equilibrium::start(const Structure& structure) {
  structure_ = &structure;
  const std::size_t count = structure.mesh.nodes.size();
  half_depth_ = structure.section.extent.length() / 2;
  middle_ = structure.section.extent.low + half_depth_;
  bonded_ = false;
  level_ = {};
  state_.zero(structure.mesh);
  at_bonding_.assign(count, {});
  bar_plastic_strains_.assign(count * structure.section.layers.size(), 0);
  plastic_strains_.assign(count - 1, {});
  plastic_strains_with_fronts_.assign(count - 1, {});
  cracked_.assign(count, false);
  concrete_.assign(count, {});
  strip_forces_.assign(count, {});
  const auto tops = static_cast<std::size_t>(std::ranges::count(structure.bonds, 1, &Bond::face));
  const bool both = tops > 0 && tops < structure.bonds.size();
  tangent_.resize(structure.mesh, both ? std::nullopt : std::optional(tops > 0 ? 1 : 0));
  take_unloading_stiffness();
}

void Equilibrium::bond() {
  bonded_ = true;
  at_bonding_ = state_.planes;
  for (const Bond& bond : structure_->bonds) {
    for (const std::size_t node : bond.force_nodes()) {
      tangent_.nodes[node].strips[bond.face] = bond.stiffness;
      tangent_.nodes[node].levels[bond.face] = bond.y;
    }
  }
  take_unloading_stiffness();
}

void Equilibrium::take_unloading_stiffness() {
  linear_range_ = 0;
  evaluate(level_, state_);
  tangent_.factor();
}

void Equilibrium::start_stage(bonded::Stage stage) {
  std::swap(plastic_strains_, plastic_strains_with_fronts_);
  take_unloading_stiffness();
  if (plastic_strains_ == plastic_strains_with_fronts_) return;
  find_rate(stage, change_);
  for (std::size_t j = 0; j < plastic_strains_.size(); ++j) {
    for (const int face : {0, 1}) {
      double& kept = plastic_strains_[j][face];
      double& other = plastic_strains_with_fronts_[j][face];
      if ((kept - other) * change_.slips[j][face] > 0) {
        std::swap(kept, other);
      } else {
        other = kept;
      }
    }
  }
}

double Equilibrium::end_slip(const Bond& bond, int end, const BeamState& state,
                             const Level& level) const {
  if (bond.built_in.at(end)) return 0;
  const std::size_t element = end == 0 ? bond.first : bond.last - 1;
  const double decay = bond.decay_length();
  const double reach = -decay * std::expm1(-structure_->mesh.length(element) / (2 * decay));
  const double bonded_strain =
      strain_without_slip(bond, end == 0 ? bond.first : bond.last, state, level);
  const double slip = state.slips[element][bond.face];
  // The end carries no force, so slip must cancel the strain that perfect bond would give it. That
  // slip dies away over one decay length.
  return slip + (end == 0 ? 1 : -1) * (reach - (1 - bond.end_peak_ratio) * decay) * bonded_strain;
}

bonded::AdhesiveState Equilibrium::shear(const Bond& bond, std::size_t element, double slip,
                                         double* slope) const {
  bonded::AdhesiveState response{.plastic_strain = plastic_strains_[element][bond.face]};
  const double strain = slip / bond.strip->adhesive.thickness;
  if (adhesive::update(bond.adhesive, response, strain, response, slope) != PointStatus::ok) {
    throw SolveError(Failure::not_converged, "the slip of a strip grew without bound");
  }
  return response;
}

double Equilibrium::greatest_strain(const BeamState& state) const {
  double most = 0;
  for (const Vec2 plane : state.planes) most = std::max(most, greatest_strain(plane));
  return most;
}

void Equilibrium::evaluate_section(std::size_t node, const Level& level, const BeamState& state) {
  const BeamSection& section = structure_->section;
  const Vec2 plane = state.planes[node];
  Concrete& concrete = concrete_[node];
  if (!concrete.known ||
      greatest_strain(plane - concrete.plane) > linear_range_ * greatest_strain(plane)) {
    const section::Forces found = section.concrete(plane, concrete.cracked);
    concrete.plane = plane;
    concrete.forces = {found.axial, found.moment};
    concrete.stiffness = {{found.axial_stiffness, found.coupling},
                          {found.coupling, found.bending_stiffness}};
    concrete.known = true;
  }
  Vec2 forces = concrete.forces + concrete.stiffness * (plane - concrete.plane);
  Mat2 stiffness = concrete.stiffness + kLeastStiffness * section.elastic;
  const double* plastic_strain = &bar_plastic_strains_[node * section.layers.size()];
  for (const BeamSection::Layer& layer : section.layers) {
    const Vec2 arm{1, layer.y};
    double stress = 0;
    double slope = 0;
    BeamSection::bar_stress(layer, dot(arm, plane), *plastic_strain++, stress, slope);
    forces = forces + stress * layer.area * arm;
    stiffness = stiffness + Mat2::outer(slope * layer.area, arm);
  }
  tangent_.nodes[node].stiffness = stiffness;
  tangent_.nodes[node].residual = structure_->mesh.forces(node, level, state.moments) - forces;
}

void Equilibrium::evaluate(const Level& level, const BeamState& state) {
  const Mesh& mesh = structure_->mesh;
  for (std::size_t node = 0; node < mesh.nodes.size(); ++node) evaluate_section(node, level, state);
  if (!bonded_) return;
  for (const Bond& bond : structure_->bonds) {
    const int face = bond.face;
    for (const std::size_t node : bond.force_nodes()) {
      const double force = bond.stiffness * strip_strain(bond, node, state, level);
      strip_forces_[node][face] = force;
      tangent_.nodes[node].residual = tangent_.nodes[node].residual + force * Vec2{1, bond.y};
    }
    for (std::size_t j = bond.first; j < bond.last; ++j) {
      double slope = 0;
      const bonded::AdhesiveState response = shear(bond, j, state.slips[j][face], &slope);
      if (slope == 0) {
        const double plastic_strain = std::abs(response.plastic_strain - plastic_strains_[j][face]);
        const double stress = std::abs(response.stress);
        slope = kLeastAdhesiveSlope * stress /
                (plastic_strain + stress / bond.strip->adhesive.shear_modulus);
      }
      const double area = bond.strip->width * mesh.length(j);
      tangent_.elements[j].stiffness[face] = area * slope / bond.strip->adhesive.thickness;
      tangent_.elements[j].residual[face] =
          strip_forces_[j + 1][face] - strip_forces_[j][face] - area * response.stress;
    }
  }
}

void Equilibrium::find_rate(bonded::Stage stage, BeamState& rate) {
  const Mesh& mesh = structure_->mesh;
  for (std::size_t i = 0; i < mesh.nodes.size(); ++i) {
    tangent_.nodes[i].residual = mesh.nodes[i].loads[index_of(stage)];
  }
  for (Tangent::Element& element : tangent_.elements) element.residual = {};
  for (const Bond& bond : structure_->bonds) {
    if (stage != bonded::Stage::after_bonding) break;
    const double force = bond.stiffness * bond.strip->prestrain;
    for (const std::size_t node : bond.force_nodes()) {
      tangent_.nodes[node].residual = tangent_.nodes[node].residual + force * Vec2{1, bond.y};
    }
    if (!bond.built_in[0]) tangent_.elements[bond.first].residual[bond.face] += force;
    if (!bond.built_in[1]) tangent_.elements[bond.last - 1].residual[bond.face] -= force;
  }
  before_.zero(mesh);
  tangent_.solve(mesh, before_, rate);
}

bool Equilibrium::crack(const Level& level, BeamState& trial, bool converged) {
  const auto& bounds = structure_->section.cracking;
  bool any = false;
  for (std::size_t i = 0; i < concrete_.size(); ++i) {
    Vec2& plane = trial.planes[i];
    if (concrete_[i].cracked || strain_ratio(bounds, plane + change_.planes[i]) <= 1) continue;
    if (!converged && strain_ratio(bounds, plane) <= 1) continue;
    any = true;
    concrete_[i] = {.plane = {}, .forces = {}, .stiffness = {}, .cracked = true};

    // A few steps of this section alone, with no further slip, save as many of the whole beam.
    const Tangent::Node& node = tangent_.nodes[i];
    const Vec2 start = plane;
    for (int step = 0; step < kStepsAfterCracking; ++step) {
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
      if (!(greatest_strain(change) < kUsualStrain)) break;
      plane = plane + change;
    }
  }
  return any;
}

bool Equilibrium::adhesive_keeps_slope(const BeamState& trial, double tolerance) const {
  for (const Bond& bond : structure_->bonds) {
    if (!bonded_ || bond.law().is_linear()) continue;
    const int face = bond.face;
    double most_force = 0;
    double error = 0;
    for (std::size_t j = bond.first; j < bond.last; ++j) {
      const Tangent::Element& element = tangent_.elements[j];
      const double step = change_.slips[j][face];
      const double area = bond.strip->width * structure_->mesh.length(j);
      const double predicted = strip_forces_[j + 1][face] - strip_forces_[j][face] -
                               element.residual[face] + element.stiffness[face] * step;
      error += std::abs(area * shear(bond, j, trial.slips[j][face] + step).stress - predicted);
      most_force += std::abs(predicted);
    }
    if (error >
        kAdhesiveToleranceShare * tolerance * most_force + kNegligibleStrain * bond.stiffness)
      return false;
  }
  return true;
}

double Equilibrium::energy_descent() const {
  double sum = 0;
  for (std::size_t i = 0; i < tangent_.nodes.size(); ++i) {
    sum += structure_->mesh.nodes[i].tributary_length *
           dot(tangent_.nodes[i].residual, change_.planes[i]);
  }
  for (std::size_t j = 0; j < tangent_.elements.size(); ++j) {
    sum += dot(tangent_.elements[j].residual, change_.slips[j]);
  }
  return sum;
}

void Equilibrium::line_search(const Level& level, BeamState& trial, double longest) {
  // The support moments take their whole change first. The rest then lowers the energy, even while
  // it closes a gap in slope over a support.
  for (std::size_t i = 0; i < tangent_.nodes.size(); ++i) {
    tangent_.nodes[i].residual.b += structure_->mesh.forces(i, {}, change_.moments).b;
  }
  for (std::size_t k = 0; k < trial.moments.size(); ++k) {
    trial.moments[k] += std::exchange(change_.moments[k], 0);
  }
  const double first = energy_descent();
  std::swap(before_, trial);
  double reached = 0;
  const auto descent_at = [&](double share) {
    trial.move(before_, reached = share, change_);
    evaluate(level, trial);
    const double now = energy_descent();
    return std::abs(now) < kLineSearchSlope * first ? 0 : now;
  };
  const numerics::Sample end{longest, descent_at(longest)};
  if (end.value >= 0 || first <= 0) return;
  const double share =
      numerics::root_between(descent_at, {0, first}, end, kLineSearchPrecision * longest);
  if (share != reached) descent_at(share);
}

Equilibrium::Outcome Equilibrium::solve(const Level& level, BeamState& trial, bool may_crack,
                                        double tolerance) {
  const BeamSection& section = structure_->section;
  linear_range_ = tolerance;
  for (std::size_t i = 0; i < concrete_.size(); ++i) {
    if (std::exchange(concrete_[i].cracked, cracked_[i]) != cracked_[i]) concrete_[i].known = false;
  }
  evaluate(level, trial);
  for (int iteration = 0; iteration < kMostIterations; ++iteration) {
    tangent_.factor();
    tangent_.solve(structure_->mesh, trial, change_);
    const double size = greatest_strain(trial);
    const double step = greatest_strain(change_);
    if (!std::isfinite(step)) break;
    const bool converged =
        step <= tolerance * size + kNegligibleStrain && adhesive_keeps_slope(trial, tolerance);
    if (may_crack && (converged || step < kStepForCracking * size) &&
        crack(level, trial, converged)) {
      evaluate(level, trial);
      continue;
    }
    if (converged) {
      trial.move(trial, 1, change_);
      return Outcome::converged;
    }
    line_search(level, trial, std::min(1.0, std::max(size, kUsualStrain) / step));
    const auto is_crushed = [&](Vec2 plane) {
      return strain_ratio(section.crushing, plane) > kDivergedCrushing;
    };
    if (size > kDivergedStrain ||
        (step > kDivergedStep * size && std::ranges::any_of(trial.planes, is_crushed))) {
      return Outcome::diverged;
    }
  }
  return Outcome::stalled;
}

void Equilibrium::commit(const Level& level, const BeamState& trial) {
  level_ = level;
  state_ = trial;
  double* plastic_strain = bar_plastic_strains_.data();
  for (std::size_t i = 0; i < concrete_.size(); ++i) {
    cracked_[i] = concrete_[i].cracked;
    for (const BeamSection::Layer& layer : structure_->section.layers) {
      const double strain = dot({1, layer.y}, trial.planes[i]);
      double stress = 0;
      double slope = 0;
      BeamSection::bar_stress(layer, strain, *plastic_strain, stress, slope);
      if (slope != layer.law.modulus) *plastic_strain = strain - stress / layer.law.modulus;
      ++plastic_strain;
    }
  }
  for (const Bond& bond : structure_->bonds) {
    if (bonded_ && bond.law().can_yield()) commit_slip(bond);
  }
}

/// The shear peaks at the front of the cracked zone, and that peak moves as the load grows. If its
/// plastic slip were kept, the shear would be jagged at each place where a load step left the
/// front. Short steps do not help, since a new crack shields its neighbours and the front jumps. So
/// a yielding length that touches a front keeps no new plastic slip, until the front has moved
/// away.
void Equilibrium::commit_slip(const Bond& bond) {
  const int face = bond.face;
  const auto is_front = [&](std::size_t j) {
    return j < plastic_strains_.size() && cracked_[j] != cracked_[j + 1];
  };
  std::size_t start = bond.first;
  for (std::size_t end = bond.first; end <= bond.last; ++end) {
    if (end < bond.last) {
      double& plastic_strain = plastic_strains_with_fronts_[end][face];
      plastic_strain = shear(bond, end, state_.slips[end][face]).plastic_strain;
      if (plastic_strain != plastic_strains_[end][face]) continue;
    }
    const auto yielding = std::views::iota(std::exchange(start, end + 1), end);
    if (yielding.empty()) continue;
    // Before the first element the index wraps round.
    if (is_front(yielding.front() - 1) || is_front(end) || std::ranges::any_of(yielding, is_front))
      continue;
    for (const std::size_t j : yielding)
      plastic_strains_[j][face] = plastic_strains_with_fronts_[j][face];
  }
}

}  // namespace ductilis::strengthened
