#include "bonded/path/collapse.hpp"

#include <algorithm>
#include <vector>

#include "numerics/linear_program.hpp"

namespace ductilis::bonded {
namespace {

using numerics::Constraint;

/// A load within rounding of collapse is carried.
constexpr double kShareRounding = 1e-9;

/// The variables are the share of the way, then the reactions and the strips' forces at hinges as
/// they are met. Every constraint is a moment.
class LimitProblem {
 public:
  LimitProblem(const Model& model, const Level& from, const Level& to) : model_(model) {
    loadings_[0].apply(model, from);
    loadings_[1].apply(model, to);
    for (int joint = 0; joint < std::ssize(model.joints); ++joint) {
      if (model.joints[joint].supported) forces_.push_back({joint, variables_++});
      if (model.joints[joint].clamped) couples_.push_back({joint, variables_++});
    }
    add_equilibrium();
    hinge_limits_.resize(model.input->hinges.size());
    for (int joint = 0; joint < std::ssize(model.joints); ++joint) {
      if (model.joints[joint].hinge != kNone) add_hinge(joint);
    }
    for (int layer = 0; layer < std::ssize(model.layers); ++layer) add_strip(layer);
  }

  [[nodiscard]] std::optional<double> solve() {
    for (const Constraint& constraint : hinge_limits_) {
      if (constraint.bound > 0) constraints_.push_back(constraint);
    }
    for (Constraint& constraint : constraints_) constraint.coefficients.resize(variables_);
    return numerics::maximise_first(constraints_);
  }

 private:
  struct Reaction {
    int joint;
    int variable;
  };

  static void add(Constraint& constraint, int variable, double coefficient) {
    if (std::ssize(constraint.coefficients) <= variable)
      constraint.coefficients.resize(variable + 1);
    constraint.coefficients[variable] += coefficient;
  }

  template <class Quantity>
  void add_loads(Constraint& constraint, Quantity quantity) const {
    const double first = quantity(loadings_[0]);
    constraint.constant += first;
    add(constraint, 0, quantity(loadings_[1]) - first);
  }

  /// The moment at x of the reactions up to and including those of a joint.
  void add_reactions(Constraint& constraint, int last_joint, double x) const {
    for (const auto [joint, variable] : forces_) {
      if (joint <= last_joint) add(constraint, variable, x - model_.joints[joint].x);
    }
    for (const auto [joint, variable] : couples_) {
      if (joint <= last_joint) add(constraint, variable, 1);
    }
  }

  void add_equilibrium() {
    for (const double beyond : {0.0, model_.length}) {
      Constraint& constraint = constraints_.emplace_back();
      add_loads(constraint, [&](const Loading& loading) {
        return loading.unbalanced().after({}, beyond).moment;
      });
      add_reactions(constraint, static_cast<int>(model_.regions.size()), model_.length + beyond);
    }
  }

  void add_hinge(int joint) {
    const int hinge = model_.joints[joint].hinge;
    const double x = model_.joints[joint].x;
    const int region = std::min(joint, static_cast<int>(model_.regions.size()) - 1);
    Constraint& constraint = hinge_limits_[hinge];
    constraint.bound = model_.input->hinges[hinge].moment;
    add_loads(constraint, [&](const Loading& loading) {
      const RegionLoads& loads = loading.region(region);
      double moment = loads.at_start.after(loads.total, x - model_.regions[region].start).moment;
      // What a load puts straight on the end of a strip does not pass through the concrete here.
      for (int slot = 0; slot < model_.regions[region].slots; ++slot) {
        const int index = model_.regions[region].layer[slot];
        const Layer& layer = model_.layers[index];
        if (x != layer.start && x != layer.end) continue;
        const Actions own = loading.on_strip(joint, index);
        moment += (x == layer.start ? -1 : 1) * layer.side * (own.couple - layer.arm() * own.axial);
      }
      return moment;
    });
    add_reactions(constraint, region, x);
  }

  /// Between its ends and the hinges under it, a strip's force can change by only so much.
  void add_strip(int index) {
    const Layer& layer = model_.layers[index];
    const int first = model_.nearest_joint(layer.start);
    const int last = model_.nearest_joint(layer.end);
    Constraint change;
    double from = layer.start;
    for (int joint = first; joint <= last; ++joint) {
      const double x = model_.joints[joint].x;
      add_loads(change, [&](const Loading& loading) {
        double pull = loading.on_strip(joint, index).axial;
        if (joint > first) {
          const Region& region = model_.regions[joint - 1];
          pull +=
              loading.region(joint - 1).on_strip[region.slot_of(index)].axial * (x - region.start);
        }
        return pull * layer.arm();
      });
      const int hinge = joint == first || joint == last ? kNone : model_.joints[joint].hinge;
      if (hinge == kNone && joint != last) continue;
      if (!layer.law.is_ideally_plastic()) {
        if (hinge != kNone) hinge_limits_[hinge].bound = 0;
        continue;
      }
      Constraint next;
      if (hinge != kNone) {
        add(change, variables_, 1);
        add(next, variables_, -1);
        add(hinge_limits_[hinge], variables_++, -layer.side);
      }
      change.bound = layer.yield_stress() * layer.width * (x - from) * layer.arm();
      constraints_.push_back(change);
      change = next;
      from = x;
    }
  }

  const Model& model_;
  std::array<Loading, 2> loadings_;
  std::vector<Reaction> forces_;
  std::vector<Reaction> couples_;
  std::vector<Constraint> constraints_;
  std::vector<Constraint>
      hinge_limits_;  ///< A zero bound marks one that an elastic adhesive relieves.
  int variables_ = 1;
};

}  // namespace

bool can_collapse(const Model& model) {
  const Case& input = *model.input;
  return !input.hinges.empty() || std::ranges::any_of(input.loads, [&](const Load& load) {
    return load.strip && !model.layers.empty() &&
           model.layers[*load.strip].law.is_ideally_plastic();
  });
}

std::optional<double> collapse_between(const Model& model, const Level& from, const Level& to) {
  // Bonding adds strength, so the first level can be carried; only rounding could say otherwise.
  const double share = LimitProblem(model, from, to).solve().value_or(0);
  if (share >= 1 - kShareRounding) return std::nullopt;
  return std::max(share, 0.0);
}

}  // namespace ductilis::bonded
