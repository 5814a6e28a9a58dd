#pragma once

#include <vector>

#include "bonded/system/segmentation.hpp"

namespace ductilis::bonded {

/// How fast adhesives and hinges are flowing as a load step ends.
///
/// A step sees only the net flow at a point. That is exact unless the point flows and then unloads
/// within the step, in which case some of the flow is missed. These rates bound how much.
class FlowRates {
 public:
  void clear() {
    samples_.clear();
    hinges_.clear();
    allowed_.clear();
    backward_ = 0;
  }

  /// `earlier` is the solution on the same active set, `distance` back along the load path.
  void measure(const Model& model, const ActiveSet& active_set, const Segmentation& now,
               const Segmentation& earlier, double distance);

  /// The flow that a step of this `distance` may have missed, over what the tolerance allows.
  /// `before` holds the rates as it began, and `active_set` is that on which it ended.
  [[nodiscard]] double missed(const Model& model, const FlowRates& before,
                              const ActiveSet& active_set, double distance) const;

  /// About the error in plastic strain that the steps allow in a layer that is flowing.
  [[nodiscard]] double strain_error(int layer) const;

 private:
  /// Rates are positive along the flow, and in units of the flow that may be missed.
  struct Sample {
    int layer;
    int direction;
    double x;
    double rate;
  };
  struct HingeRate {
    int hinge;
    int direction;
    double rate;
  };

  void measure_adhesive(const Model& model, int index, const std::vector<Zone>& zones,
                        const Segmentation& now, const Segmentation& earlier, double distance);

  std::vector<Sample> samples_;
  std::vector<HingeRate> hinges_;
  std::vector<double> allowed_;  ///< The flow that may be missed, in each layer.
  double backward_ = 0;          ///< The fastest flow against the direction of its zone or hinge.
};

}  // namespace ductilis::bonded
