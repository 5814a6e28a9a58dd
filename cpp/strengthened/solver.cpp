#include "strengthened/solver.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <ranges>
#include <string>

#include "schema/checks.hpp"
#include "strengthened/design.hpp"
#include "strengthened/fill_result.hpp"
#include "strengthened/input.hpp"
#include "strengthened/unit_warnings.hpp"
#include "strengthened/unused_keys.hpp"

namespace ductilis::strengthened {
namespace {

[[noreturn]] void fail_under_held_loads(const LoadPath& path) {
  constexpr std::array kHow{
      "its concrete crushes",
      "a bar ruptures",
      "a strip ruptures",
      "a strip debonds at a crack",
      "by a lower bound, which `anchored` or debonding.end turns off, a strip's end debonds",
      "it collapses"};
  throw SolveError(Failure::collapse,
                   std::string("the beam fails before any load grows, ") +
                       (path.beam().is_bonded() ? "under the held loads and any prestrain: "
                                                : "before its strips are bonded: ") +
                       kHow.at(static_cast<std::size_t>(*path.failure)) +
                       " at x = " + schema::text(path.failure_x, 6) + " mm");
}

/// The share of the work up to failure that unloading does not give back. It unloads the beam.
double dissipated_share(LoadPath& path) {
  const std::size_t top = path.points.size() - 1;
  path.unload();
  double done = 0;
  double kept = 0;
  for (std::size_t i = *path.held_point + 1; i < path.points.size(); ++i) {
    const LoadPath::Point& from = path.points[i - 1];
    const LoadPath::Point& to = path.points[i];
    kept += (from.load_factor + to.load_factor) / 2 * (to.displacement - from.displacement);
    if (i == top) done = kept;
  }
  return std::clamp(kept / done, 0.0, 1.0);
}

void warn_of_failure(Result& result) {
  const FirstFailure& failure = result.failure;
  if (failure.lower_bound) {
    result.warnings.push_back(
        {"lower-bound",
         "the failure load is that of end debonding, whose models are lower bounds: "
         "tests often carry much more. Anchored strips are not checked for it"});
  }
  if (failure.mode == Mode::collapse) {
    result.warnings.push_back({"collapse",
                               "the beam carries no greater load, short of every strain "
                               "limit, as when too few bars cross a new crack"});
  }
}

/// Whether sections that the strip shields have stayed uncracked between cracks less than a depth
/// apart.
bool has_scattered_cracks(const Structure& structure, const Equilibrium& beam, const Bond& bond) {
  const std::vector<Mesh::Node>& nodes = structure.mesh.nodes;
  const std::vector<Vec2>& planes = beam.state().planes;
  std::optional<std::size_t> last;
  for (const std::size_t i : bond.force_nodes()) {
    if (!beam.is_cracked(i)) continue;
    if (last && i > *last + 1 && planes[i].b * planes[*last].b > 0 &&
        nodes[i].x - nodes[*last].x < structure.section.extent.length()) {
      return true;
    }
    last = i;
  }
  return false;
}

void warn_of_few_bars(const Structure& structure, const Equilibrium& beam,
                      std::vector<Warning>& warnings) {
  // Over the cracking moment. With less, the failure load was found to depend on the mesh.
  constexpr double kLeastReserve = 1.2;
  if (structure.bonds.empty() || !structure.section.can_crack) return;
  const std::vector<Vec2>& planes = beam.state().planes;
  for (const double sense : {1, -1}) {
    const auto has_cracked = [&](std::size_t i) {
      return beam.is_cracked(i) && sense * planes[i].b > 0;
    };
    if (structure.section.reserve_after_cracking(sense) >= kLeastReserve ||
        std::ranges::none_of(std::views::iota(std::size_t{0}, planes.size()), has_cracked)) {
      continue;
    }
    warnings.push_back({"brittle-cracking",
                        std::string("section.bars carry little more than the ") +
                            (sense > 0 ? "sagging" : "hogging") +
                            " cracking moment, or less, so strain gathers at single cracks. See "
                            "whether the failure load changes with `elements`"});
  }
}

void warn_of_strips(const Structure& structure, const LoadPath& path,
                    std::vector<Warning>& warnings) {
  // As in a bonded beam: a share of the strip's tension, and a strain.
  constexpr double kLeastCompression = 0.02;
  constexpr double kLeastStrain = 1e-6;
  const EndModel model = structure.input->debonding.end;
  const bool by_shear = model == EndModel::shear || model == EndModel::shear_and_anchorage;
  for (std::size_t k = 0; k < structure.bonds.size(); ++k) {
    const Bond& bond = structure.bonds[k];
    const LimitStates::Limits& limits = path.limit_states().limits[k];
    const auto warn = [&](bool applies, const char* code, const char* complaint) {
      if (applies) warnings.push_back({code, schema::item("strips", k).path() + complaint});
    };
    const auto is_in_open_hinge = [&](double x) {
      const auto node = structure.mesh.hinge_around(x);
      if (!node) return false;
      const Vec2 plane = path.beam().state().planes[*node];
      return dot(plane, {1, bond.y}) < 0 && strain_ratio(structure.section.yielding, plane) > 1;
    };
    warn(by_shear && !bond.strip->anchored && limits.end_shear_force == 0, "unchecked",
         " has no bars near its face, so its ends are not checked against the shear force");
    warn(limits.is_wider_than_face, "wider-than-face",
         " is wider than the face that it lies on, and is taken as bonded over all its width");
    warn((!bond.built_in[0] && is_in_open_hinge(bond.strip->start)) ||
             (!bond.built_in[1] && is_in_open_hinge(bond.strip->end)),
         "end-in-hinge",
         " ends inside a plastic hinge, so the shear at that end, and a design that rests on it, "
         "cannot be relied on");
    const auto& [compression, tension] = path.strip_forces[k];
    if (compression.value > std::max(kLeastCompression * tension, kLeastStrain * bond.stiffness)) {
      warnings.push_back({"strip-in-compression",
                          schema::item("strips", k).path() + " carries up to " +
                              schema::text(compression.value / 1000, 3) +
                              " kN of compression, at x = " + schema::text(compression.x, 6) +
                              " mm. The failure load counts on that force: check the strip for "
                              "buckling and delamination"});
    }
    warn(has_scattered_cracks(structure, path.beam(), bond), "scattered-cracks",
         " keeps some sections whole between cracked ones. The mesh sets their spacing, so the "
         "teeth that they give the shear and the curvature are not those of real cracks. See "
         "whether the failure load changes with `elements`");
  }
}

void unload_from(const Structure& structure, LoadPath& path, double load_factor, Result& result,
                 const std::atomic<bool>* interrupt) {
  if (load_factor > result.failure.load_factor) {
    result.warnings.push_back({"fails-first", "unload_from = " + schema::text(load_factor) +
                                                  " is past the failure, at a load factor of " +
                                                  schema::text(result.failure.load_factor, 6)});
    return;
  }
  path.run(structure, load_factor, interrupt);
  const std::size_t top = path.points.size() - 1;
  path.unload();
  Unloading& unloading = result.unloading.emplace();
  fill_curve(structure, path, top, result.deflection_at, unloading.curve);
  unloading.deflection = unloading.curve.deflection.front();
  unloading.residual_deflection = unloading.curve.deflection.back();

  // Less compression is an error of the solve: a share of the tension before, and a strain.
  constexpr double kLeastCompression = 1e-3;
  constexpr double kLeastStrain = 1e-9;
  const Equilibrium& beam = path.beam();
  for (std::size_t k = 0; k < structure.bonds.size(); ++k) {
    const Bond& bond = structure.bonds[k];
    double least = 0;
    for (const std::size_t node : bond.force_nodes()) {
      least = std::min(least,
                       bond.stiffness * beam.strip_strain(bond, node, beam.state(), beam.level()));
    }
    unloading.min_strip_force = std::min(unloading.min_strip_force, least);
    if (-least <= kLeastCompression * path.points[top].strip_force + kLeastStrain * bond.stiffness)
      continue;
    result.warnings.push_back(
        {"strip-in-compression",
         schema::item("strips", k).path() + " is left with " + schema::text(-least, 4) +
             " N of compression after unloading, and may buckle or delaminate"});
  }
}

}  // namespace

struct Solver::Workspace {
  Structure structure;
  LoadPath path;
};

Solver::Solver() : workspace_(std::make_unique<Workspace>()) {}
Solver::~Solver() = default;

Result solve(const Case& input) {
  Result result;
  Solver().solve(input, result);
  return result;
}

void Solver::solve(const Case& input, Result& result, const Wanted& wanted,
                   const std::atomic<bool>* interrupt) {
  auto& [structure, path] = *workspace_;
  structure.build(input);
  result.warnings = structure.section.model().warnings;
  warn_of_unused_keys(input, structure.section.model(), schema::UnusedKeys(result.warnings));
  warn_of_units(input, structure.section.model(), result.warnings);
  warn_of_design_strength(input, result.warnings);
  structure.attach(input.strips);
  path.run(structure, section::kInfinity, interrupt);
  if (!path.held_point) fail_under_held_loads(path);
  fill_response(structure, path, result);
  fill_state(structure, path, result);
  warn_of_failure(result);
  const auto bending = [](Vec2 plane) { return std::abs(plane.b); };
  structure.section.warn_of_level_axis(std::ranges::max(path.beam().state().planes, {}, bending),
                                       result.warnings);
  warn_of_few_bars(structure, path.beam(), result.warnings);
  warn_of_strips(structure, path, result.warnings);
  if (wanted.energy) result.ductility.energy = dissipated_share(path);

  result.unloading.reset();
  if (input.unload_from && wanted.unloading)
    unload_from(structure, path, *input.unload_from, result, interrupt);

  result.bare.reset();
  if (wanted.bare) {
    structure.attach({});
    path.run(structure, section::kInfinity, interrupt);
    if (path.held_point) {
      fill_response(structure, path, result.bare.emplace());
      if (wanted.energy) result.bare->ductility.energy = dissipated_share(path);
    }
  }

  result.design.reset();
  if (input.design && wanted.design) {
    result.design = design_adhesive(structure, path, result.warnings, interrupt);
    if (!result.design->feasible) result.warnings.push_back({"no-design", result.design->message});
  }
}

}  // namespace ductilis::strengthened
