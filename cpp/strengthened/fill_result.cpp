#include "strengthened/fill_result.hpp"

#include <algorithm>
#include <cmath>

namespace ductilis::strengthened {
namespace {

void fill_strip(const Structure& structure, const Equilibrium& beam, const Bond& bond,
                StripResult& strip) {
  const Mesh& mesh = structure.mesh;
  const BeamState& state = beam.state();
  const std::size_t count = bond.last - bond.first + 1;
  strip.x.resize(count);
  strip.force.assign(count, 0);
  strip.shear.assign(count, 0);
  for (std::size_t i = 0; i < count; ++i) strip.x[i] = mesh.nodes[bond.first + i].x;
  for (const std::size_t node : bond.force_nodes()) {
    strip.force[node - bond.first] =
        bond.stiffness * beam.strip_strain(bond, node, state, beam.level());
  }
  strip.max_force = std::ranges::max(strip.force);
  strip.max_strain = strip.max_force / bond.stiffness;

  const auto state_of = [&](std::size_t j) {
    return beam.shear(bond, j, state.slips[j][bond.face]);
  };
  strip.max_shear = strip.plastic_length = 0;
  for (std::size_t j = bond.first; j < bond.last; ++j) {
    const bonded::AdhesiveState response = state_of(j);
    if (response.plastic_strain != 0) strip.plastic_length += mesh.length(j);
    for (const std::size_t node : {j, j + 1}) {
      const double beside = mesh.nodes[std::min(node + 1, bond.last)].x -
                            mesh.nodes[std::max(node, bond.first + 1) - 1].x;
      strip.shear[node - bond.first] += response.stress * mesh.length(j) / beside;
    }
  }
  beam.for_each_slip(bond, state, beam.level(), [&](std::size_t j, double slip, double x) {
    const bonded::AdhesiveState own = state_of(j);
    const double stress = own.plastic_strain != 0 ? own.stress : beam.shear(bond, j, slip).stress;
    strip.max_shear = std::max(strip.max_shear, std::abs(stress));
    if (x == bond.strip->start) strip.shear.front() = stress;
    if (x == bond.strip->end) strip.shear.back() = stress;
  });
  for (double& stress : strip.shear) stress = std::clamp(stress, -strip.max_shear, strip.max_shear);

  strip.force_limit.reset();
  const auto free_ends = std::ranges::count(bond.built_in, false);
  if (bond.law().is_ideally_plastic() && free_ends > 0) {
    const double length = (bond.strip->end - bond.strip->start) / static_cast<double>(free_ends);
    strip.force_limit = *bond.law().yield_stress() * bond.strip->width * length;
  }
}

}  // namespace

void fill_curve(const Structure& structure, const LoadPath& path, std::size_t first, double x,
                Curve& curve) {
  for (auto* values : {&curve.load_factor, &curve.deflection, &curve.moment, &curve.curvature,
                       &curve.strip_force}) {
    values->clear();
  }
  for (std::size_t i = first; i < path.points.size(); ++i) {
    const LoadPath::Point& point = path.points[i];
    curve.load_factor.push_back(point.load_factor);
    curve.deflection.push_back(structure.mesh.value_at(x, path.deflections(i)));
    curve.moment.push_back(point.moment);
    curve.curvature.push_back(point.curvature);
    curve.strip_force.push_back(point.strip_force);
  }
}

void fill_response(const Structure& structure, const LoadPath& path, Response& response) {
  const Mesh& mesh = structure.mesh;
  const std::size_t last = path.points.size() - 1;
  Peak greatest;
  for (std::size_t i = 0; i < mesh.nodes.size(); ++i) {
    greatest.update(std::abs(path.deflections(last)[i]), mesh.nodes[i].x);
  }
  response.deflection_at = structure.input->deflection_at.value_or(greatest.x);
  const auto event_at = [&](const LoadPath::EventPoint& found) {
    const LoadPath::Point& point = path.points[found.point];
    return Event{
        point.load_factor, mesh.value_at(response.deflection_at, path.deflections(found.point)),
        point.moment,      point.curvature,
        found.x,           found.moment};
  };
  const auto event = [&](std::size_t index) {
    const auto& found = path.events.at(index);
    return found ? std::optional(event_at(*found)) : std::nullopt;
  };
  response.failure = {event_at({last, path.failure_x, path.moment_at(path.failure_x)}),
                      *path.failure, path.failure == Mode::end_debonding};
  response.cracking = event(kCracking);
  response.steel_yield = event(kSteelYield);
  response.adhesive_yield = event(kAdhesiveYield);

  const auto margin = [&](Mode mode) {
    const auto [value, x] = path.utilisations.at(static_cast<std::size_t>(mode));
    return value < 0 ? std::nullopt : std::optional(Margin{value, 1 - value, x});
  };
  response.margins = {margin(Mode::concrete_crushing), margin(Mode::steel_rupture),
                      margin(Mode::strip_rupture), margin(Mode::crack_debonding),
                      margin(Mode::end_debonding)};

  response.ductility = {};
  if (const auto& yield = response.steel_yield) {
    const auto ratio = [](double at_failure, double at_yield) {
      return at_failure * at_yield > 0 ? std::optional(at_failure / at_yield) : std::nullopt;
    };
    response.ductility.deflection = ratio(response.failure.deflection, yield->deflection);
    response.ductility.curvature = ratio(response.failure.curvature, yield->curvature);
  }
  fill_curve(structure, path, *path.held_point, response.deflection_at, response.curve);
}

void fill_state(const Structure& structure, const LoadPath& path, Result& result) {
  const Mesh& mesh = structure.mesh;
  const Equilibrium& beam = path.beam();
  const auto deflections = path.deflections(path.points.size() - 1);
  Along& along = result.along;
  along.deflection.assign(deflections.begin(), deflections.end());
  for (auto* values : {&along.x, &along.moment, &along.curvature})
    values->resize(mesh.nodes.size());
  for (std::size_t i = 0; i < mesh.nodes.size(); ++i) {
    along.x[i] = mesh.nodes[i].x;
    along.moment[i] = mesh.forces(i, beam.level(), beam.state().moments).b;
    along.curvature[i] = beam.state().planes[i].b;
  }
  result.strips.resize(structure.bonds.size());
  for (std::size_t k = 0; k < result.strips.size(); ++k) {
    StripResult& strip = result.strips[k];
    const LimitStates::Limits& limits = path.limit_states().limits[k];
    strip.debonding_strain = limits.debonding_strain;
    strip.rupture_strain = limits.rupture_strain;
    strip.anchorage_length = limits.anchorage_length;
    strip.bond_strength = limits.bond_strength;
    fill_strip(structure, beam, structure.bonds[k], strip);
  }
}

}  // namespace ductilis::strengthened
