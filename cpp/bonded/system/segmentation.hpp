#pragma once

#include <span>
#include <vector>

#include "bonded/segment/segment.hpp"
#include "bonded/system/plastic_state.hpp"

namespace ductilis::bonded {

/// The segments of a whole beam, in order. Their storage is reused by the next cut.
class Segmentation {
 public:
  /// Cuts the regions at yield fronts, at the pieces of earlier plastic strain, and on the mesh of
  /// each cubic adhesive. It stops at `end`: the beam's, or its axis of symmetry.
  void cut(const Model& model, const PlasticState& plastic_state, const ActiveSet& active_set,
           double end, ModeCache& cache);

  /// Completes a solution that stops at the axis of symmetry, and in which nothing has yielded.
  void mirror(const Model& model, const Loading& loading);

  void copy(const Segmentation& other) {
    segments_.assign(other.segments().begin(), other.segments().end());
    size_ = other.size_;
  }

  /// Completes the deflection of a solution that is to be reported.
  void finish(const Model& model);

  /// In magnitude, among a few points of each segment, once finished.
  [[nodiscard]] double largest_slope() const { return largest_slope_; }

  [[nodiscard]] std::span<Segment> segments() { return {segments_.data(), size_}; }
  [[nodiscard]] std::span<const Segment> segments() const { return {segments_.data(), size_}; }

  /// The segment that holds x: at a joint, the one after it, unless `before` or there is none.
  [[nodiscard]] const Segment& find(double x, bool before = false) const;

  /// The segments between two joints.
  [[nodiscard]] std::span<const Segment> between(double start, double end) const {
    return {&find(start), &find(end, true) + 1};
  }

 private:
  /// Joins the deflections of segments that were solved without them, and rests them on the
  /// supports.
  void integrate_deflection(const Model& model);

  std::vector<Segment> segments_;
  std::size_t size_ = 0;
  double largest_slope_ = 0;
};

/// The states on both sides of a joint. Past an end of the beam they are zero.
struct JointStates {
  State before{};
  State after{};
  double beam_moment = 0;

  JointStates(const Model& model, const Segmentation& segmentation, int joint);

  [[nodiscard]] double rotation() const { return before[state::kSlope] - after[state::kSlope]; }
};

}  // namespace ductilis::bonded
