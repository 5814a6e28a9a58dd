#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "bonded/history.hpp"
#include "schema/checks.hpp"

namespace ductilis::bonded {
namespace {

using namespace state;  // NOLINT(google-build-using-namespace)

/// A depth that is the adhesive's thickness but for rounding is inside it.
constexpr double kDepthRounding = 1e-12;

/// A solved load level.
class Snapshot {
 public:
  Snapshot(const Model& model, const Segmentation& source, Loading loads)
      : loading(std::move(loads)) {
    segmentation.copy(source);
    double total = 0;
    for (const Segment& segment : segmentation.segments()) {
      elongation_.push_back(total);
      total += elongation(model, segment, segment.end);
    }
    const double held = axial_displacement(model, model.joints[model.first_support].x);
    for (double& value : elongation_) value -= held;
  }

  [[nodiscard]] double total_force(const Model& model, const Segment& segment, double x) const {
    const RegionLoads& loads = loading.region(segment.region);
    return loads.at_start.after(loads.total, x - model.regions[segment.region].start).force;
  }

  [[nodiscard]] double axial_displacement(const Model& model, double x) const {
    const Segment& segment = segmentation.find(x);
    return elongation_[&segment - segmentation.segments().data()] + elongation(model, segment, x);
  }

  Segmentation segmentation;
  Loading loading;

 private:
  /// The lengthening of the beam's axis from the start of a segment to x.
  [[nodiscard]] double elongation(const Model& model, const Segment& segment, double x) const {
    const double length = x - segment.start;
    double force = length * total_force(model, segment, segment.start + length / 2);
    for (int slot = 0; slot < segment.slots; ++slot) {
      force -= segment.profile(of(slot, kForce)).part(segment.start, x).integral();
    }
    return force * model.regions[segment.region].axial_compliance +
           length * loading.region(segment.region).beam.strain;
  }

  std::vector<double> elongation_;
};

double checked_place(double x, double start, double end, const Model& model,
                     const std::string& what) {
  const double place = model.snapped(x);
  if (!(place >= start && place <= end)) {
    schema::refuse(
        schema::top_level("x"), x,
        "lies off " + what + " (" + schema::text(start) + " to " + schema::text(end) + " mm)");
  }
  return place;
}

void check_index(const char* name, std::size_t index, std::size_t count) {
  if (index >= count) {
    schema::refuse(schema::top_level(name), static_cast<double>(index),
                   "does not exist: there are " + std::to_string(count) + ", counted from 0");
  }
}

}  // namespace

struct Solution::Data {
  Case input;
  Result result;
  LoadPath path;  ///< Owns the model and the modes that the snapshots refer to.
  std::vector<Snapshot> steps;
  std::optional<Snapshot> at_bonding;
};

Solution::Solution(const Case& input, const std::atomic<bool>* interrupt) {
  auto data = std::make_shared<Data>();
  data->input = input;
  LoadPath& path = data->path;
  follow_history(data->input, {}, interrupt, path, data->result, [&] {
    data->steps.emplace_back(path.model(), path.segmentation(), path.loading());
  });
  if (path.at_bonding() != nullptr) {
    Loading loading;
    loading.apply(path.model(), {.before_bonding = 1});
    data->at_bonding.emplace(path.model(), *path.at_bonding(), loading);
  }
  data_ = std::move(data);
}

const Result& Solution::result() const { return data_->result; }

void Solution::fields(std::size_t step, double x, Fields& out) const {
  const Model& model = data_->path.model();
  check_index("step", step, data_->steps.size());
  out.x = x;
  x = checked_place(x, 0, model.length, model, "the beam");
  const Snapshot& snapshot = data_->steps[step];
  const Segment& segment = snapshot.segmentation.find(x);
  const Region& region = model.regions[segment.region];
  const State here = segment.at(x);
  out.deflection = here[kDeflection];
  out.slope = here[kSlope];
  out.axial_displacement = snapshot.axial_displacement(model, x);
  out.total_moment = here[kMoment];
  out.total_shear_force = here[kShearForce];
  out.beam_moment = model.beam_moment(region, here);
  out.beam_force = snapshot.total_force(model, segment, x);
  out.beam_shear_force = here[kShearForce];
  for (int slot = 0; slot < region.slots; ++slot) {
    out.beam_force -= here[of(slot, kForce)];
    out.beam_shear_force -= model.layers[region.layer[slot]].side * here[of(slot, kStripShear)];
  }

  out.strips.assign(model.layers.size(), {});
  for (int index = 0; index < std::ssize(model.layers); ++index) {
    const StripState strip(model, snapshot.segmentation, index, x, segment, here);
    if (strip.segment == nullptr) continue;
    const Layer& layer = model.layers[index];
    const auto own = [&](int quantity) { return (*strip.state)[of(strip.slot, quantity)]; };
    double displacement = out.axial_displacement;
    double rotation = (*strip.state)[kSlope];
    if (const std::optional<Snapshot>& bare = data_->at_bonding) {
      displacement -= bare->axial_displacement(model, x);
      rotation -= bare->segmentation.find(x, x == layer.end).at(x)[kSlope];
    }
    StripFields& fields = out.strips[index];
    fields.force = own(kForce);
    fields.shear_force = layer.side * own(kStripShear);
    fields.moment = layer.side * (own(kCouple) - layer.strip_arm * own(kForce));
    fields.deflection = out.deflection + layer.side * own(kOpening);
    fields.axial_displacement = displacement + own(kSlip) - layer.side * layer.arm() * rotation -
                                layer.strip_arm * own(kOpeningSlope);
    fields.shear = own(kShear);
    fields.shear_strain = strip.segment->shear_strain(layer, strip.slot, x, *strip.state);
    const Bond& bond = strip.segment->bonds[strip.slot];
    if (layer.law.can_yield() && (bond.direction != 0 || bond.strain.size > 0)) {
      fields.plastic_strain = fields.shear_strain - fields.shear / layer.shear_modulus;
    }
    fields.peel_concrete = peel(layer, *strip.state, strip.slot, 0);
    fields.peel_strip = peel(layer, *strip.state, strip.slot, layer.thickness);
  }
}

AdhesiveFields Solution::adhesive(std::size_t step, std::size_t strip, double x,
                                  double depth) const {
  const Model& model = data_->path.model();
  check_index("step", step, data_->steps.size());
  check_index("strip", strip, model.layers.size());
  const Layer& layer = model.layers[strip];
  const double c = layer.thickness;
  x = checked_place(x, layer.start, layer.end, model, "the strip");
  schema::check_range(schema::top_level("depth"), depth, 0, c * (1 + kDepthRounding));
  const Segment& segment = data_->steps[step].segmentation.find(x, x == layer.end);
  const int slot = model.slot_of(segment.region, static_cast<int>(strip));
  const State here = segment.at(x);
  const double opening = here[of(slot, kOpening)] * depth / c +
                         here[of(slot, kShearGradient)] * (c - depth) * depth / (2 * layer.modulus);
  return {here[of(slot, kShear)], peel(layer, here, slot, depth),
          here[kDeflection] + layer.side * opening};
}

}  // namespace ductilis::bonded
