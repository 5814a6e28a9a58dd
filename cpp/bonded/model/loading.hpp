#pragma once

#include <array>
#include <vector>

#include "beam/loads.hpp"
#include "bonded/model/model.hpp"

namespace ductilis::bonded {

/// How much of each stage's loads acts. Prestrain goes with `after_bonding`.
struct Level {
  double before_bonding = 0;
  double after_bonding = 0;
  double scaled = 0;

  bool operator==(const Level&) const = default;

  [[nodiscard]] double factor(Stage stage) const {
    if (stage == Stage::scaled) return scaled;
    return stage == Stage::before_bonding ? before_bonding : after_bonding;
  }
};

/// The level a share t of the way from one to the other.
[[nodiscard]] Level between(const Level& from, const Level& to, double t);

using beam::Actions;

/// How much a strip's N, P and V_b rise across a point load on it.
[[nodiscard]] inline std::array<double, 3> strip_jumps(const Layer& layer, const Actions& load) {
  return {-load.axial, load.couple - layer.strip_arm * load.axial, -load.transverse};
}

/// Deformation without stress: from temperature or prestrain.
struct FreeStrain {
  double strain = 0;
  double curvature = 0;

  bool operator==(const FreeStrain&) const = default;
};

/// Forces on the whole section, with the moment about the beam's centroid.
struct Resultants {
  double force = 0;
  double shear = 0;
  double moment = 0;

  /// Those a `distance` further on, under a uniform load.
  [[nodiscard]] Resultants after(const Actions& load, double distance) const {
    return {force - load.axial * distance, shear - load.transverse * distance,
            moment + (shear + load.couple - 0.5 * load.transverse * distance) * distance};
  }
};

struct RegionLoads {
  Actions total;  ///< On beam and strips together.
  FreeStrain beam;
  std::array<Actions, kSlots> on_strip;  ///< In the strip's own axes.
  std::array<FreeStrain, kSlots> strip;
  /// In a statically indeterminate beam, the shear and moment leave out the reactions.
  Resultants at_start;
};

/// All the loads at one level.
class Loading {
 public:
  void apply(const Model& model, const Level& level);

  [[nodiscard]] const RegionLoads& region(int index) const { return regions_[index]; }

  /// On beam and strips together, without reactions.
  [[nodiscard]] const Actions& joint(int index) const { return joints_[index]; }

  /// In the strip's own axes.
  [[nodiscard]] Actions on_strip(int joint, int layer) const;

  [[nodiscard]] double axial_reaction() const { return axial_reaction_; }

  /// What the reactions that `at_start` leaves out must balance, just past the right end.
  [[nodiscard]] const Resultants& unbalanced() const { return unbalanced_; }

 private:
  struct StripPointLoad {
    int joint;
    int layer;
    Actions actions;
  };

  void add_temperature(const Model& model, const Load& load, double factor, int first, int last);
  void add_force(const Model& model, const Load& load, double factor, int first, int last);
  /// Finds each region's resultants by statics, from the left, with up to two reactions.
  void sum_from_left(const Model& model, const std::array<Actions, 2>& reactions,
                     const std::array<int, 2>& supports);
  /// With the reactions that statics gives.
  void find_resultants(const Model& model);

  std::vector<RegionLoads> regions_;
  std::vector<Actions> joints_;
  std::vector<StripPointLoad> strip_points_;
  double axial_reaction_ = 0;
  Resultants unbalanced_;
};

}  // namespace ductilis::bonded
