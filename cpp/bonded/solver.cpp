#include <algorithm>

#include "bonded/history.hpp"
#include "ductilis/bonded.hpp"
#include "materials/adhesive/laws.hpp"

namespace ductilis::bonded {

namespace {

StripLimits limits(const Case& input, std::int64_t index) {
  const Strip& strip = input.strips[index];
  const adhesive::Behaviour law = adhesive::behaviour_of(strip.adhesive);
  const std::optional<double> yield_stress = law.yield_stress();
  if (!yield_stress) return {};
  StripLimits found{*yield_stress / strip.adhesive.shear_modulus, std::nullopt};
  const bool pulled = std::ranges::any_of(input.loads, [index](const Load& load) {
    return load.strip == index &&
           (load.kind == LoadKind::point_axial || load.kind == LoadKind::uniform_axial);
  });
  if (law.is_ideally_plastic() && !pulled) {
    found.force_limit = *yield_stress * strip.width * (strip.end - strip.start) / 2;
  }
  return found;
}

}  // namespace

void shape_result(const Case& input, Result& result) {
  const auto free_ends = std::ranges::count(input.beam.ends, End::free);
  result.strips.resize(input.strips.size());
  for (int i = 0; i < std::ssize(input.strips); ++i) result.strips[i] = limits(input, i);
  result.steps.resize(input.history.size());
  for (Step& step : result.steps) {
    step.stations.resize(input.stations.size());
    for (Station& station : step.stations) station.strips.resize(input.strips.size());
    step.strips.resize(input.strips.size());
    step.hinges.resize(input.hinges.size());
    step.reactions.resize(
        std::max<std::ptrdiff_t>(0, std::ssize(input.beam.spans) + 1 - free_ends));
  }
}

struct Solver::Workspace {
  LoadPath path;
};

Solver::Solver() : workspace_(std::make_unique<Workspace>()) {}
Solver::Solver(Solver&&) noexcept = default;
Solver& Solver::operator=(Solver&&) noexcept = default;
Solver::~Solver() = default;

void Solver::solve(const Case& input, Result& result, const Wanted& wanted,
                   const std::atomic<bool>* interrupt) {
  follow_history(input, wanted, interrupt, workspace_->path, result, [] {});
}

Result solve(const Case& input) {
  Result result;
  Solver().solve(input, result);
  return result;
}

}  // namespace ductilis::bonded
