#include "bonded/segment/modes.hpp"

#include "bonded/segment/eigenproblem.hpp"

namespace ductilis::bonded {
namespace {

using numerics::times;

/// `v` lists N and P of each slot.
void fill_shape(const Model& model, const Region& region,
                const std::array<Complex, kMostFunctions>& v, Complex mu, Mode& mode) {
  using namespace state;  // NOLINT(google-build-using-namespace)
  mode.rate = numerics::principal_root(mu);
  mode.paired = mu.imag() != 0;
  const Complex integral = numerics::inverse(mode.rate);
  Complex strip_moment = 0;
  for (int slot = 0; slot < region.slots; ++slot) {
    const Layer& layer = model.layers[region.layer[slot]];
    const Complex force = v[2 * slot];
    const Complex couple = v[2 * slot + 1];
    Complex mismatch = 0;
    for (int j = 0; j < 2 * region.slots; ++j) mismatch += region.flexibility[2 * slot][j] * v[j];
    Complex* shape = &mode.shape[of(slot, 0)];
    shape[kForce] = force;
    shape[kShear] = times(force, mode.rate) * (1 / layer.width);
    shape[kShearGradient] = times(shape[kShear], mode.rate);
    shape[kSlip] = times(mismatch, integral);
    shape[kCouple] = couple;
    shape[kStripShear] = times(couple, mode.rate);
    shape[kOpening] = layer.peel_compliance * times(couple, mu);
    shape[kOpeningSlope] = times(shape[kOpening], mode.rate);
    strip_moment += layer.side * (couple + layer.beam_arm * force);
  }
  mode.shape[kSlope] = region.bending_compliance * times(strip_moment, integral);
  mode.shape[kDeflection] = times(mode.shape[kSlope], integral);
}

void find_modes(const Model& model, Modes& found, Eigensolution& solution) {
  const Region& region = model.regions[found.region];
  Eigenproblem problem;
  std::array<int, kMostFunctions> function{};
  for (int slot = 0; slot < region.slots; ++slot) {
    const Layer& layer = model.layers[region.layer[slot]];
    if (found.moduli[slot] != 0) {
      problem.d4[problem.size] = layer.gradient_compliance;
      problem.d2[problem.size] = layer.thickness / (found.moduli[slot] * layer.width);
      function[problem.size++] = 2 * slot;
    }
    problem.d4[problem.size] = layer.peel_compliance;
    function[problem.size++] = 2 * slot + 1;
  }
  for (int i = 0; i < problem.size; ++i) {
    for (int j = 0; j < problem.size; ++j) {
      problem.k[i][j] = region.flexibility[function[i]][function[j]];
    }
  }
  if (region.slots > 1 || !solve_one_strip(problem, solution)) solve_general(problem, solution);

  found.stiffness = {};
  for (int i = 0; i < problem.size; ++i) {
    for (int j = 0; j < problem.size; ++j) {
      found.stiffness[function[i]][function[j]] = solution.k_inverse[i][j];
    }
  }
  found.count = solution.count;
  for (int m = 0; m < solution.count; ++m) {
    const Eigenpair& pair = solution.pairs[m];
    Mode& mode = found.modes[m];
    mode.weight = {};
    std::array<Complex, kMostFunctions> v;
    for (int i = 0; i < problem.size; ++i) {
      v[function[i]] = pair.v[i];
      if (function[i] % 2 != 0) continue;
      const int slot = function[i] / 2;
      mode.weight[slot] = model.layers[region.layer[slot]].thickness * pair.residue[i];
    }
    fill_shape(model, region, v, pair.mu, mode);
  }
}

}  // namespace

void ModeCache::reset(const Model& model) {
  used_ = 0;
  first_in_region_.assign(model.regions.size(), nullptr);
}

const Modes& ModeCache::find(const Model& model, int region, const Moduli& moduli) {
  static const Modes kBareBeam{};
  if (model.regions[region].slots == 0) return kBareBeam;
  for (const Entry* entry = first_in_region_[region]; entry != nullptr;
       entry = entry->next_in_region) {
    if (entry->modes.moduli == moduli) return entry->modes;
  }
  if (used_ == pool_.size()) pool_.push_back(std::make_unique<Entry>());
  Entry& entry = *pool_[used_++];
  entry.modes.region = region;
  entry.modes.moduli = moduli;
  find_modes(model, entry.modes, scratch_);
  entry.next_in_region = first_in_region_[region];
  first_in_region_[region] = &entry;
  return entry.modes;
}

}  // namespace ductilis::bonded
