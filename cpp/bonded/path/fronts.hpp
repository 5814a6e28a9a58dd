#pragma once

#include <optional>
#include <vector>

#include "bonded/system/joint_system.hpp"

namespace ductilis::bonded {

/// Newton's method on the places of the yield fronts.
///
/// For given fronts the chain is solved exactly, and one condition at each is left over: tau' = 0
/// next to an ideally plastic zone, and otherwise no new plastic strain. Its miss is signed so that
/// a front should move toward +x where it is positive. A Newton step that would go against that,
/// or too far, is replaced by a bounded one, and zones merge or vanish where their fronts meet.
class FrontSearch {
 public:
  /// Forgets the steps taken so far. A `cautious` search starts with short steps, and closes an
  /// interval only once it has shrunk to nothing.
  void restart(bool cautious) {
    strides_.clear();
    cautious_ = cautious;
  }

  /// The largest miss, in units of the yield stress.
  [[nodiscard]] double measure(const SystemInput& given, const Segmentation& segmentation,
                               const JointSystem& joint_system);

  /// Takes a step from the state last measured. False if there is none.
  [[nodiscard]] bool move(const Model& model, const PlasticState& plastic_state,
                          JointSystem& joint_system, ActiveSet& active_set);

 private:
  struct Reading {
    double miss = 0;
    double own_slope = 0;    ///< Of the miss along x, with the solution held.
    double gauge_slope = 0;  ///< Of the miss by the front's gauge.
    double upset = 0;        ///< How fast moving the front upsets its condition in the chain.
    double gap = 0;          ///< The length of elastic adhesive next to the front.
    double gap_slope = 0;    ///< Of the miss by that length, through its scale alone.
    int partner = kNone;     ///< The front across the gap.
    bool closable = false;
  };
  struct Stride {
    double reach = 0;
    double last_place = 0;
    double last_miss = 0;
    double opposite = 0;          ///< The nearest place known to lie across the answer.
    std::optional<double> tried;  ///< The last earlier front that it was put on.
    int trust = 0;  ///< For how many more steps that is relied on; other fronts move too.
  };

  [[nodiscard]] bool retreat(std::span<const Front> fronts, ActiveSet& active_set);
  void try_old_front(const Model& model, const PlasticState& plastic_state,
                     std::span<const Front> fronts, int i, ActiveSet& active_set);
  void update_reach(const Model& model, std::span<const Front> fronts, ActiveSet& active_set);
  [[nodiscard]] bool starts_short_gap(const Model& model, std::span<const Front> fronts,
                                      int i) const;
  void linearise(const Model& model, std::span<const Front> fronts, const Influence::Group& group);
  void find_steps(const Model& model, std::span<const Front> fronts);
  void take_steps(const Model& model, std::span<const Front> fronts, ActiveSet& active_set);

  bool cautious_ = false;
  std::vector<Reading> readings_;
  std::vector<Stride> strides_;
  Influence influence_;
  std::vector<double> steps_;
  std::vector<double> reach_;
  std::vector<double> flat_;
};

}  // namespace ductilis::bonded
