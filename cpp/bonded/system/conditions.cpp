#include "bonded/system/conditions.hpp"

#include <algorithm>

#include "simd/lanes.hpp"

namespace ductilis::bonded {
namespace {

using namespace state;  // NOLINT(google-build-using-namespace)

static_assert(kNodes % 2 == 0);

class JointWriter {
 public:
  JointWriter(const SystemInput& given, Side before, Side after, numerics::BlockBidiagonal& matrix,
              std::vector<double>& right_side)
      : given_(given),
        model_(given.model),
        before_(before),
        after_(after),
        matrix_(matrix),
        right_side_(right_side),
        columns_before_(matrix.joints().back().before),
        columns_after_(matrix.joints().back().after) {
    if (before.segment == nullptr) {
      joint_ = 0;
    } else if (after.segment == nullptr || after.segment->region != before.segment->region) {
      joint_ = before.segment->region + 1;
    }
    if (joint_ != kNone) hinge_ = model_.joints[joint_].hinge;
  }

  void join_beam() {
    const Joint joint = joint_ == kNone ? Joint{} : model_.joints[joint_];
    const Actions load = joint_ == kNone ? Actions{} : given_.loading.joint(joint_);
    const bool inside = before_.segment != nullptr && after_.segment != nullptr;
    const double stiffness = model_.input->beam.bending_stiffness;
    const double span = model_.length / static_cast<double>(model_.input->beam.spans.size());
    double per_moment = 1;
    if (!model_.layers.empty()) {
      const Layer& layer = model_.layers.front();
      per_moment =
          layer.arm() / (stiffness * layer.compliance.axial * layer.width * layer.transfer_length);
    }
    const double per_slope = per_moment * stiffness / span;

    if (!joint.clamped) match(kMoment, kMoment, load.couple, per_moment);
    if (inside) match(kDeflection, kDeflection, 0, per_slope / span);
    if (joint.supported) {
      begin(0, per_slope / span);
      add_inner(kDeflection, 1);
    } else {
      match(kShearForce, kShearForce, -load.transverse, per_moment * span);
    }
    if (!inside && !joint.clamped) return;
    const double rotation = hinge_ == kNone ? 0 : given_.plastic_state.hinges[hinge_].rotation;
    const int direction = hinge_ == kNone ? 0 : given_.active_set.hinges[hinge_];
    if (direction == 0) {
      match(kSlope, kSlope, -rotation, per_slope);
      return;
    }
    const double hardening = hinge_hardening(model_);
    begin(hardening * rotation - direction * model_.input->hinges[hinge_].moment, per_moment);
    add_rotation(-hardening);
    add_inner(kMoment, 1);
    const Region& region = model_.regions[std::min<std::size_t>(joint_, model_.regions.size() - 1)];
    for (int slot = 0; slot < region.slots; ++slot) {
      const Layer& layer = model_.layers[region.layer[slot]];
      add_inner(of(slot, kCouple), -layer.side);
      add_inner(of(slot, kForce), -layer.side * layer.beam_arm);
    }
  }

  void join_strips(std::vector<Front>& fronts) {
    for (int slot = 0; before_.segment != nullptr && slot < before_.segment->slots; ++slot) {
      const int layer = model_.regions[before_.segment->region].layer[slot];
      join_strip(layer, slot, slot_in(after_, layer), fronts);
    }
    for (int slot = 0; after_.segment != nullptr && slot < after_.segment->slots; ++slot) {
      const int layer = model_.regions[after_.segment->region].layer[slot];
      if (slot_in(before_, layer) == kNone) join_strip(layer, kNone, slot, fronts);
    }
  }

  /// On the axis of symmetry, whatever changes sign with x is zero.
  void join_mirror_image() {
    for (int slot = 0; slot < before_.segment->slots; ++slot) {
      const Layer& layer = model_.layers[model_.regions[before_.segment->region].layer[slot]];
      for (const int quantity : {kShear, kSlip, kStripShear, kOpeningSlope}) {
        const double modulus_ratio =
            quantity == kSlip ? before_.segment->bonds[slot].modulus / layer.shear_modulus : 1;
        match(of(slot, quantity), kNone, 0, modulus_ratio * layer.scale(quantity));
      }
    }
  }

 private:
  [[nodiscard]] int slot_in(Side side, int layer) const {
    return side.segment == nullptr ? kNone : model_.slot_of(side.segment->region, layer);
  }

  void join_strip(int index, int slot_before, int slot_after, std::vector<Front>& fronts) {
    const Layer& layer = model_.layers[index];
    const auto match_strip = [&](int quantity, double jump = 0, double modulus_ratio = 1) {
      match(slot_before == kNone ? kNone : of(slot_before, quantity),
            slot_after == kNone ? kNone : of(slot_after, quantity), jump,
            modulus_ratio * layer.scale(quantity));
    };
    const Actions load = joint_ == kNone ? Actions{} : given_.loading.on_strip(joint_, index);
    const auto [force, couple, shear] = strip_jumps(layer, load);
    match_strip(kForce, force);
    match_strip(kCouple, couple);
    match_strip(kStripShear, shear);

    if (slot_before == kNone || slot_after == kNone) {
      const Bond& bond = slot_after == kNone ? before_.segment->bonds[slot_before]
                                             : after_.segment->bonds[slot_after];
      if (bond.ideally_plastic()) return;
      match_strip(layer.edge == Edge::square ? kShear : kShearGradient);
      return;
    }

    // The strip itself is smooth, so the adhesive takes what a hinge has turned since bonding.
    const double earlier =
        hinge_ == kNone ? 0 : given_.plastic_state.hinges[hinge_].rotation_at_bonding;
    match_strip(kOpening);
    match_strip(kOpeningSlope, -layer.side * earlier);
    if (hinge_ != kNone) add_rotation(layer.side);
    const Bond& one = before_.segment->bonds[slot_before];
    const Bond& other = after_.segment->bonds[slot_after];
    const double modulus =
        one.collocated ? std::min(one.modulus, other.modulus) : layer.shear_modulus;
    match_strip(kSlip, layer.side * layer.beam_arm * earlier, modulus / layer.shear_modulus);
    if (hinge_ != kNone) add_rotation(-layer.side * layer.beam_arm);

    const bool ideal = one.ideally_plastic() || other.ideally_plastic();
    if (!one.ideally_plastic() || !other.ideally_plastic()) match_strip(kShear);
    if (!ideal) match_strip(kShearGradient);
    if (one.zone == other.zone) return;
    const int observed = ideal ? kShearGradient : kShear;
    const bool ends = one.zone != kNone;
    fronts.push_back({index, ends ? one.zone : other.zone, ends ? 1 : -1,
                      static_cast<int>(matrix_.joints().size()) - 1, matrix_.rows() - 1, scale_,
                      ends ? after_.propagator->at_start(of(slot_after, observed))
                           : before_.propagator->at_end(of(slot_before, observed))});
  }

  /// Starts the condition: constant + terms = 0.
  void begin(double constant, double scale) {
    row_ = matrix_.add_row();
    scale_ = scale;
    right_side_.push_back(-scale * constant);
  }

  void add(const Propagator::Row& terms, int count, double factor, double* target) {
    factor *= scale_;
    // Every count is even.
    for (int j = 0; j < count; j += 2) {
      simd::store(target + j, simd::pair_at(target + j) + factor * simd::pair_at(&terms[j]));
    }
    right_side_.back() -= factor * terms[count];
  }

  void add_before(int quantity, double factor) {
    if (before_.segment == nullptr || quantity == kNone) return;
    add(before_.propagator->at_end(quantity), columns_before_, factor, row_);
  }

  void add_after(int quantity, double factor) {
    if (after_.segment == nullptr || quantity == kNone) return;
    add(after_.propagator->at_start(quantity), columns_after_, factor, row_ + columns_before_);
  }

  void add_inner(int quantity, double factor) {
    if (after_.segment != nullptr) {
      add_after(quantity, factor);
    } else {
      add_before(quantity, factor);
    }
  }

  void add_rotation(double factor) {
    add_before(kSlope, factor);
    add_after(kSlope, -factor);
  }

  /// after = before + jump.
  void match(int quantity_before, int quantity_after, double jump, double scale) {
    const double* before = before_.segment == nullptr || quantity_before == kNone
                               ? nullptr
                               : before_.propagator->at_end(quantity_before).data();
    const double* after = after_.segment == nullptr || quantity_after == kNone
                              ? nullptr
                              : after_.propagator->at_start(quantity_after).data();
    row_ = matrix_.add_row(scale, before, after);
    scale_ = scale;
    if (before != nullptr) jump += before[columns_before_];
    if (after != nullptr) jump -= after[columns_after_];
    right_side_.push_back(-scale * jump);
  }

  const SystemInput& given_;
  const Model& model_;
  Side before_;
  Side after_;
  numerics::BlockBidiagonal& matrix_;
  std::vector<double>& right_side_;
  int columns_before_;
  int columns_after_;
  int joint_ = kNone;  ///< Of the model, where regions meet.
  int hinge_ = kNone;
  double* row_ = nullptr;
  double scale_ = 0;
};

}  // namespace

void add_conditions(const SystemInput& given, Side before, Side after,
                    numerics::BlockBidiagonal& matrix, std::vector<double>& right_side,
                    std::vector<Front>& fronts) {
  JointWriter writer(given, before, after, matrix, right_side);
  if (after.segment == nullptr && before.segment != nullptr &&
      before.segment->end < given.model.length) {
    writer.join_mirror_image();
    return;
  }
  if (given.model.coupled) writer.join_beam();
  writer.join_strips(fronts);
}

}  // namespace ductilis::bonded
