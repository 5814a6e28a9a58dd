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

/// A sharp peak that passes yield by less than this share yields over only a sliver, which is safer
/// to approach from within. So its zone starts as a share of the stretch that is beyond yield.
constexpr double kSlightExcess = 0.01;
constexpr double kSliverShare = 0.01;

/// Terms below this share of the slack cannot change a zone, and are not searched for peaks.
constexpr double kNegligibleShareOfSlack = 0.01;

/// Shear that has unloaded and reloaded is good to about this many times the tolerance,
constexpr double kReloadingError = 10;
/// and counts as back at yield within this share more, for the error that no tolerance removes.
constexpr double kNearYield = 1e-3;

/// Plastic strain is fitted to this share of the tolerance, so that a great many fits add up to
/// less than it.
constexpr double kFitPrecision = 1e-3;
/// The adhesive smooths over a ripple that is shorter than its edge length, so a short piece may be
/// simplified by up to this many times the slack.
constexpr double kMostSlackOfShortPiece = 20;
/// Room for the pieces that a step usually adds.
constexpr std::size_t kNewPieces = 16;

/// Finds the stretches over which sign * f passes `level` by more than `slack`. A stretch lasts
/// until it falls `slack` below, so that one that only touches the level is not cut in pieces.
/// Each becomes a zone of `direction`. One shorter than `sliver_length` may start as a sliver.
class ExceedanceScan {
 public:
  ExceedanceScan(int sign, double level, double slack, int direction, double sliver_length,
                 std::vector<Zone>& found)
      : sign_(sign),
        level_(level),
        slack_(slack),
        direction_(direction),
        sliver_length_(sliver_length),
        found_(&found) {}

  void add(const ExtremumSearch& extrema) {
    for (int i = 0; i < extrema.size(); ++i) {
      add_point({extrema[i].x, sign_ * extrema[i].value - level_});
      if (i + 1 == extrema.size()) break;
      if (const auto peak = extrema.peak(i, sign_, level_ + slack_))
        add_point({peak->x, peak->value - level_});
    }
  }

  /// Ends a run of searches that are end to end.
  void close() {
    if (inside_) end_stretch(last_.x, false);
    started_ = false;
  }

  [[nodiscard]] double largest_excess() const { return largest_excess_; }

 private:
  void add_point(Point point) {
    const bool above = point.value > -slack_;
    if (above != inside_) {
      const double share = started_ ? (-slack_ - last_.value) / (point.value - last_.value) : 1;
      const double crossing = std::lerp(last_.x, point.x, share);
      if (above) {
        inside_ = true;
        start_ = crossing;
        peak_ = point;
        rose_from_below_ = started_;
      } else {
        end_stretch(crossing, rose_from_below_);
      }
    }
    if (point.value > peak_.value) peak_ = point;
    last_ = point;
    started_ = true;
  }

  void end_stretch(double x, bool isolated) {
    inside_ = false;
    if (peak_.value <= slack_ || x <= start_) return;
    const bool sliver =
        isolated && x - start_ < sliver_length_ && peak_.value < kSlightExcess * level_;
    const double share = sliver ? kSliverShare : 1;
    found_->push_back(
        {std::lerp(peak_.x, start_, share), std::lerp(peak_.x, x, share), direction_});
    largest_excess_ = std::max(largest_excess_, peak_.value);
  }

  int sign_;
  double level_;
  double slack_;
  int direction_;
  double sliver_length_;
  std::vector<Zone>* found_;
  Point last_{0, 0};
  bool started_ = false;
  bool rose_from_below_ = false;
  bool inside_ = false;
  double start_ = 0;
  Point peak_{0, 0};
  double largest_excess_ = 0;
};

/// Gives a stretch a new direction of flow, or with zero makes it elastic.
void overwrite_zones(const Zone& stretch, std::vector<Zone>& zones) {
  std::vector<Zone> updated;
  Zone joined = stretch;
  for (const Zone& zone : zones) {
    if (zone.direction == stretch.direction && zone.start <= stretch.end &&
        zone.end >= stretch.start) {
      joined = {std::min(zone.start, joined.start), std::max(zone.end, joined.end), zone.direction};
      continue;
    }
    if (zone.start < stretch.start) {
      updated.push_back({zone.start, std::min(zone.end, stretch.start), zone.direction});
    }
    if (zone.end > stretch.end) {
      updated.push_back({std::max(zone.start, stretch.end), zone.end, zone.direction});
    }
  }
  if (stretch.direction != 0) updated.push_back(joined);
  std::ranges::sort(updated, {}, &Zone::start);
  zones.swap(updated);
}

/// Calls `visit` with the plastic strain that a yielding slot has gained, piece by piece.
template <class Visit>
void for_each_increment(const ExponentialSum& strain, const PlasticState::Adhesive& plastic_state,
                        Visit visit) {
  numerics::for_each_part(plastic_state.plastic_strain, strain.smooth.start, strain.smooth.end,
                          [&](const Piece& earlier) {
                            ExponentialSum increment = strain.part(earlier.start, earlier.end);
                            increment.smooth.polynomial.add(earlier.polynomial, -1);
                            visit(increment);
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
  const double sliver_length = cautious ? layer.end - layer.start : layer.edge_length;
  std::vector<Zone> changes;
  ExceedanceScan above(1, layer.yield_stress(), slack, 1, sliver_length, changes);
  ExceedanceScan below(-1, layer.yield_stress(), slack, -1, sliver_length, changes);
  ExceedanceScan falling(-1, 0, strain_slack, 0, 0, changes);
  ExceedanceScan rising(1, 0, strain_slack, 0, 0, changes);
  const auto close_all = [&] {
    for (ExceedanceScan* scan : {&above, &below, &falling, &rising}) scan->close();
  };

  int zone = kNone;
  for (const Segment& segment : segmentation.between(layer.start, layer.end)) {
    const int slot = model.slot_of(segment.region, index);
    const Bond& bond = segment.bonds[slot];
    if (bond.zone != zone) close_all();
    zone = bond.zone;
    if (bond.direction != 0) {
      for_each_increment(
          segment.plastic_strain(layer, slot), plastic_state, [&](const ExponentialSum& increment) {
            (bond.direction > 0 ? falling : rising)
                .add(ExtremumSearch(increment, kNegligibleShareOfSlack * strain_slack));
          });
      continue;
    }
    const ExponentialSum stress = relative_stress(segment, layer, slot);
    const ExtremumSearch extrema(stress, kNegligibleShareOfSlack * slack);
    above.add(extrema);
    below.add(extrema);
  }
  close_all();

  for (const Zone& change : changes) overwrite_zones(change, zones);
  return changes.empty()
             ? 0
             : 1 + std::max(above.largest_excess(), below.largest_excess()) / layer.yield_stress();
}

void restore_zones(const Model& model, const Segmentation& segmentation, int index,
                   const std::vector<Zone>& earlier, std::vector<Zone>& zones) {
  const Layer& layer = model.layers[index];
  const double least =
      layer.yield_stress() * (1 - kNearYield - kReloadingError * model.input->tolerance);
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
      overwrite_zones(zone, zones);
  }
}

void commit_flow(const Model& model, const Segmentation& segmentation, int index,
                 const std::vector<Zone>& last_zones, double slack,
                 PlasticState::Adhesive& plastic_state) {
  const Layer& layer = model.layers[index];
  const double tolerance =
      kFitPrecision * model.input->tolerance * layer.yield_stress() / layer.shear_modulus;
  numerics::Piecewise updated;
  updated.reserve(plastic_state.plastic_strain.size() + kNewPieces);
  double reached = layer.start;
  const auto keep_until = [&](double x) {
    numerics::for_each_part(plastic_state.plastic_strain, reached, x, [&](const Piece& piece) {
      if (piece.polynomial.size == 0) return;
      updated.push_back(piece);
      const auto zone = numerics::first_beyond(last_zones, piece.start);
      if (zone == last_zones.end() || zone->start > piece.start) return;
      updated.back().slack = slack * std::clamp(layer.edge_length / (piece.end - piece.start), 1.0,
                                                kMostSlackOfShortPiece);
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
