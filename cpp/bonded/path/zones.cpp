#include "bonded/path/zones.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/extremum_search.hpp"

namespace ductilis::bonded {
namespace {

using numerics::ExponentialSum;
using numerics::ExtremumSearch;
using numerics::Piece;
using numerics::Point;

/// Finds the stretches over which sign * f passes `level` by more than `slack`. A stretch lasts
/// until it falls `slack` below, so that one that only touches the level is not cut in pieces.
class Excess {
 public:
  Excess(int sign, double level, double slack, int direction, double sliver,
         std::vector<Zone>& found)
      : sign_(sign),
        level_(level),
        slack_(slack),
        direction_(direction),
        sliver_(sliver),
        found_(&found) {}

  void read(const ExtremumSearch& extrema) {
    for (int i = 0; i < extrema.size(); ++i) {
      pass({extrema[i].x, sign_ * extrema[i].value - level_});
      if (i + 1 == extrema.size()) break;
      if (const auto top = extrema.peak(i, sign_, level_ + slack_))
        pass({top->x, top->value - level_});
    }
  }

  /// Ends a run of contiguous surveys.
  void close() {
    if (inside_) leave(last_.x, false);
    started_ = false;
  }

  [[nodiscard]] double worst() const { return worst_; }

 private:
  void pass(Point point) {
    const bool above = point.value > -slack_;
    if (above != inside_) {
      const double share = started_ ? (-slack_ - last_.value) / (point.value - last_.value) : 1;
      const double crossing = std::lerp(last_.x, point.x, share);
      if (above) {
        inside_ = true;
        start_ = crossing;
        peak_ = point;
        rose_ = started_;
      } else {
        leave(crossing, rose_);
      }
    }
    if (point.value > peak_.value) peak_ = point;
    last_ = point;
    started_ = true;
  }

  void leave(double x, bool isolated) {
    inside_ = false;
    if (peak_.value <= slack_ || x <= start_) return;
    // A slight, sharp peak yields over only a sliver, which is safer to approach from within.
    const bool sliver = isolated && x - start_ < sliver_ && peak_.value < 0.01 * level_;
    const double share = sliver ? 0.01 : 1;
    found_->push_back(
        {std::lerp(peak_.x, start_, share), std::lerp(peak_.x, x, share), direction_});
    worst_ = std::max(worst_, peak_.value);
  }

  int sign_;
  double level_;
  double slack_;
  int direction_;
  double sliver_;
  std::vector<Zone>* found_;
  Point last_{0, 0};
  bool started_ = false;
  bool rose_ = false;
  bool inside_ = false;
  double start_ = 0;
  Point peak_{0, 0};
  double worst_ = 0;
};

/// Gives a stretch a new direction of flow, or with zero makes it elastic.
void paint(const Zone& stretch, std::vector<Zone>& zones) {
  std::vector<Zone> painted;
  Zone joined = stretch;
  for (const Zone& zone : zones) {
    if (zone.direction == stretch.direction && zone.start <= stretch.end &&
        zone.end >= stretch.start) {
      joined = {std::min(zone.start, joined.start), std::max(zone.end, joined.end), zone.direction};
      continue;
    }
    if (zone.start < stretch.start) {
      painted.push_back({zone.start, std::min(zone.end, stretch.start), zone.direction});
    }
    if (zone.end > stretch.end) {
      painted.push_back({std::max(zone.start, stretch.end), zone.end, zone.direction});
    }
  }
  if (stretch.direction != 0) painted.push_back(joined);
  std::ranges::sort(painted, {}, &Zone::start);
  zones.swap(painted);
}

/// Calls `visit` with the plastic strain that a yielding slot has gained, piece by piece.
template <class Visit>
void for_each_gain(const ExponentialSum& strain, const PlasticState::Adhesive& plastic_state,
                   Visit visit) {
  numerics::for_each_part(plastic_state.plastic_strain, strain.smooth.start, strain.smooth.end,
                          [&](const Piece& earlier) {
                            ExponentialSum gain = strain.part(earlier.start, earlier.end);
                            gain.smooth.polynomial.add(earlier.polynomial, -1);
                            visit(gain);
                          });
}

/// The shear of an elastic slot, less what hardening has moved its yield stress by.
ExponentialSum relative_stress(const Segment& segment, const Layer& layer, int slot) {
  const Bond& bond = segment.bonds[slot];
  ExponentialSum stress = segment.profile(state::of(slot, state::kShear));
  stress.smooth.polynomial.add(bond.strain, -layer.hardening_modulus());
  stress.smooth.polynomial.add_term(0, -layer.hardening_modulus() * bond.offset);
  return stress;
}

}  // namespace

double correct_zones(const Model& model, const Segmentation& segmentation, int index,
                     const PlasticState::Adhesive& plastic_state, double tolerance, bool cautious,
                     std::vector<Zone>& zones) {
  const Layer& layer = model.layers[index];
  const double slack = tolerance * layer.yield_stress();
  const double strain_slack = slack / layer.shear_modulus;
  const double sliver = cautious ? layer.end - layer.start : layer.edge_length;
  std::vector<Zone> changes;
  Excess above(1, layer.yield_stress(), slack, 1, sliver, changes);
  Excess below(-1, layer.yield_stress(), slack, -1, sliver, changes);
  Excess falling(-1, 0, strain_slack, 0, 0, changes);
  Excess rising(1, 0, strain_slack, 0, 0, changes);
  const auto close_all = [&] {
    for (Excess* excess : {&above, &below, &falling, &rising}) excess->close();
  };

  int zone = kNone;
  for (const Segment& segment : segmentation.between(layer.start, layer.end)) {
    const int slot = model.slot_of(segment.region, index);
    const Bond& bond = segment.bonds[slot];
    if (bond.zone != zone) close_all();
    zone = bond.zone;
    if (bond.direction != 0) {
      for_each_gain(
          segment.plastic_strain(layer, slot), plastic_state, [&](const ExponentialSum& gain) {
            (bond.direction > 0 ? falling : rising).read(ExtremumSearch(gain, 0.01 * strain_slack));
          });
      continue;
    }
    const ExponentialSum stress = relative_stress(segment, layer, slot);
    const ExtremumSearch extrema(stress, 0.01 * slack);
    above.read(extrema);
    below.read(extrema);
  }
  close_all();

  for (const Zone& change : changes) paint(change, zones);
  return changes.empty() ? 0 : 1 + std::max(above.worst(), below.worst()) / layer.yield_stress();
}

void restore_zones(const Model& model, const Segmentation& segmentation, int index,
                   const std::vector<Zone>& earlier, std::vector<Zone>& zones) {
  const Layer& layer = model.layers[index];
  // Shear that has unloaded and reloaded is good to about ten times the tolerance.
  const double least = layer.yield_stress() * (1 - 1e-3 - 10 * model.input->tolerance);
  for (const Zone& zone : earlier) {
    const auto is_at_yield = [&](const Segment& segment) {
      const double start = std::max(segment.start, zone.start);
      const double end = std::min(segment.end, zone.end);
      if (start >= end) return true;
      const int slot = model.slot_of(segment.region, index);
      const int direction = segment.bonds[slot].direction;
      if (direction != 0) return direction == zone.direction;
      const ExponentialSum stress = relative_stress(segment, layer, slot).part(start, end);
      return ExtremumSearch(stress, 0).highest(-zone.direction, -least) <= -least;
    };
    if (std::ranges::all_of(segmentation.between(layer.start, layer.end), is_at_yield))
      paint(zone, zones);
  }
}

void commit_flow(const Model& model, const Segmentation& segmentation, int index,
                 const std::vector<Zone>& last_zones, double slack,
                 PlasticState::Adhesive& plastic_state) {
  const Layer& layer = model.layers[index];
  const double tolerance =
      1e-3 * model.input->tolerance * layer.yield_stress() / layer.shear_modulus;
  numerics::Piecewise updated;
  updated.reserve(plastic_state.plastic_strain.size() + 16);
  double reached = layer.start;
  const auto keep_until = [&](double x) {
    numerics::for_each_part(plastic_state.plastic_strain, reached, x, [&](const Piece& piece) {
      if (piece.polynomial.size == 0) return;
      updated.push_back(piece);
      const auto zone = numerics::first_beyond(last_zones, piece.start);
      if (zone == last_zones.end() || zone->start > piece.start) return;
      // The adhesive smooths over a ripple that is shorter than its edge length.
      updated.back().slack =
          slack * std::clamp(layer.edge_length / (piece.end - piece.start), 1.0, 20.0);
    });
  };
  double flow = 0;
  for (const Segment& segment : segmentation.between(layer.start, layer.end)) {
    const int slot = model.slot_of(segment.region, index);
    const int direction = segment.bonds[slot].direction;
    if (direction == 0) continue;
    keep_until(segment.start);
    reached = segment.end;
    const ExponentialSum strain = segment.plastic_strain(layer, slot);
    strain.fit(tolerance, updated);
    flow += direction * strain.integral();
    numerics::for_each_part(plastic_state.plastic_strain, segment.start, segment.end,
                            [&](const Piece& old) {
                              flow -= direction * old.polynomial.mean() * (old.end - old.start);
                            });
  }
  keep_until(layer.end);
  numerics::simplify(updated);
  plastic_state.plastic_strain.swap(updated);
  plastic_state.dissipated_energy +=
      std::max(0.0, flow) * layer.yield_stress() * layer.width * layer.thickness;
}

}  // namespace ductilis::bonded
