#include "bonded/fill_result.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "numerics/extremum_search.hpp"
#include "schema/checks.hpp"

namespace ductilis::bonded {
namespace {

using namespace state;  // NOLINT(google-build-using-namespace)
using schema::text;

/// Beyond this a rotation differs from its tangent by over 0.3%.
constexpr double kLargeRotation = 0.1;

/// The nodes of a cubic adhesive resolve its shear, so the peak is not in a segment whose nodes
/// stay below this share of the highest node.
constexpr double kPeakCandidateShare = 0.93;

/// An extreme of a strip's force within this share of the value at its start is that value.
constexpr double kForceRounding = 1e-9;

/// A strip with less compression than this strain, or than this share of its greatest tension, has
/// only a local ripple of it, and is not warned of.
constexpr double kNegligibleCompressiveStrain = 1e-6;
constexpr double kNegligibleCompressionShare = 0.02;

/// A step's error is a bound, and as a rule several times too high, so up to this is not warned of.
constexpr double kAcceptableStepError = 4;

/// The lowest and highest values of a quantity, over any number of segments.
struct Range {
  double low = 0;
  double high = 0;

  [[nodiscard]] double magnitude() const { return std::max(high, -low); }

  void include(const numerics::ExponentialSum& profile) {
    const numerics::ExtremumSearch extrema(profile, 0);
    high = extrema.highest(1, high);
    low = -extrema.highest(-1, -low);
  }
};

/// Passes on a step's numbers, and notes whether to refuse the step because one is not finite.
class FiniteCheck {
 public:
  double operator()(double value) {
    check_ += 0 * value;
    return value + 0.0;  // Turns a negative zero into zero.
  }
  [[nodiscard]] bool finite() const { return check_ == 0; }

 private:
  double check_ = 0;
};

void fill_station(const LoadPath& path, double x, Station& station, FiniteCheck& checked) {
  const Model& model = path.model();
  station.x = x;
  x = model.snapped(x);
  const Segment& segment = path.segmentation().find(x);
  const State here = segment.at(x);
  station.deflection = checked(here[kDeflection]);
  station.total_moment = checked(here[kMoment]);
  station.beam_moment = checked(model.beam_moment(model.regions[segment.region], here));
  for (int index = 0; index < std::ssize(model.layers); ++index) {
    const Layer& layer = model.layers[index];
    const StripState strip(model, path.segmentation(), index, x, segment, here);
    if (strip.segment == nullptr) {
      station.strips[index] = {};
      continue;
    }
    const State& own = *strip.state;
    station.strips[index] = {checked(own[of(strip.slot, kForce)]),
                             checked(own[of(strip.slot, kShear)]),
                             checked(peel(layer, own, strip.slot, 0)),
                             checked(peel(layer, own, strip.slot, layer.thickness))};
  }
}

void fill_strip_ends(const Model& model, std::span<const Segment> segments, int index,
                     StripSummary& strip, FiniteCheck& checked) {
  const Layer& layer = model.layers[index];
  // One of the shear and its gradient is the edge's own condition, and exactly zero.
  const bool square = layer.edge == Edge::square;
  const auto at_ends = [&](int quantity) {
    const auto read = [&](const Segment& segment, int end) {
      const int own = of(model.slot_of(segment.region, index), quantity);
      return segment.at_ends(own)[end];
    };
    if (segments.size() == 1 && segments[0].slots == 1) {
      return segments[0].at_ends(of(0, quantity));
    }
    return std::array{read(segments.front(), 0), read(segments.back(), 1)};
  };
  const std::array opening = at_ends(kOpening);
  const std::array other = at_ends(square ? kShearGradient : kShear);
  for (int end = 0; end < 2; ++end) {
    const double gradient = square ? other[end] : 0;
    (end == 0 ? strip.start : strip.end) = {
        square ? 0 : checked(other[end]), checked(peel(layer, opening[end], gradient, 0)),
        checked(peel(layer, opening[end], gradient, layer.thickness))};
  }
}

void fill_strip(const LoadPath& path, const Wanted& wanted, int index, StripSummary& strip,
                FiniteCheck& checked) {
  const Model& model = path.model();
  const Layer& layer = model.layers[index];
  const std::span<const Segment> segments = path.segmentation().between(layer.start, layer.end);
  if (wanted.strip_ends) fill_strip_ends(model, segments, index, strip, checked);
  strip.plastic_zones.clear();
  strip.plastic_length = 0;
  for (const Zone& zone : path.zones_at_yield(index)) {
    strip.plastic_zones.push_back({zone.start, zone.end, static_cast<double>(zone.direction)});
    strip.plastic_length += zone.end - zone.start;
  }
  strip.dissipated_energy = checked(path.plastic_state().adhesives[index].dissipated_energy);

  const auto profile = [&](const Segment& segment, int quantity) {
    return segment.profile(of(model.slot_of(segment.region, index), quantity));
  };
  if (layer.law.is_ideally_plastic() && !path.active_set().adhesives[index].zones.empty()) {
    strip.max_shear = layer.yield_stress();
  } else if (wanted.max_shear) {
    const auto at_nodes = [&](const Segment& segment) {
      const Bond& bond = segment.bonds[model.slot_of(segment.region, index)];
      return bond.collocated ? bond.largest_stress() : 0;
    };
    double least_candidate = 0;
    for (const Segment& segment : segments)
      least_candidate = std::max(least_candidate, kPeakCandidateShare * at_nodes(segment));
    double largest = 0;
    for (const Segment& segment : segments) {
      if (at_nodes(segment) < least_candidate) continue;
      largest = numerics::ExtremumSearch(profile(segment, kShear), 0).largest_magnitude(largest);
    }
    strip.max_shear = checked(largest);
  }
  if (wanted.force_extremes) {
    // The force at the start is known exactly, and is zero unless a load acts there.
    const double first = -path.loading().on_strip(segments.front().region, index).axial;
    Range force{first, first};
    for (const Segment& segment : segments) force.include(profile(segment, kForce));
    const double rounding = kForceRounding * force.magnitude();
    strip.max_force = checked(force.high - first > rounding ? force.high : first);
    strip.min_force = checked(first - force.low > rounding ? force.low : first);
  }
}

void fill_reactions(const LoadPath& path, Step& step, FiniteCheck& checked) {
  const Model& model = path.model();
  auto reaction = step.reactions.begin();
  for (int index = 0; index < std::ssize(model.joints); ++index) {
    const Joint& joint = model.joints[index];
    if (!joint.supported) continue;
    const JointStates sides(model, path.segmentation(), index);
    const Actions& load = path.loading().joint(index);
    *reaction++ = {
        joint.x, checked(sides.after[kShearForce] - sides.before[kShearForce] + load.transverse),
        joint.clamped ? checked(sides.after[kMoment] - sides.before[kMoment] - load.couple) : 0,
        index == model.first_support ? checked(path.loading().axial_reaction()) : 0};
  }
}

/// Adds a warning, unless one of its kind already starts with the same words.
void warn(std::vector<Warning>& warnings, const char* code, const std::string& subject,
          const std::string& rest) {
  if (std::ranges::none_of(warnings, [&](const Warning& warning) {
        return warning.code == code && warning.message.starts_with(subject);
      })) {
    warnings.push_back({code, subject + rest});
  }
}

void warn_of_compression(const Model& model, const Step& step, std::vector<Warning>& warnings) {
  for (std::size_t index = 0; index < step.strips.size(); ++index) {
    const StripSummary& strip = step.strips[index];
    const double strain = -strip.min_force * model.layers[index].compliance.axial;
    if (strain < kNegligibleCompressiveStrain ||
        -strip.min_force < kNegligibleCompressionShare * strip.max_force) {
      continue;
    }
    warn(warnings, "strip-in-compression",
         schema::item("strips", index).path() + " is in compression",
         " (" + text(-strip.min_force / 1000, 3) + " kN at load factor " + text(step.load_factor) +
             "): check it for buckling and delamination");
  }
}

void warn_of_rotation(const LoadPath& path, const Step& step, std::vector<Warning>& warnings,
                      FiniteCheck& checked) {
  const double largest = checked(path.segmentation().largest_slope());
  if (largest <= kLargeRotation) return;
  warn(warnings, "large-rotation", "the beam's slope reaches ",
       text(largest, 3) + " at load factor " + text(step.load_factor) +
           ", beyond the small displacements that the model assumes (up to " +
           text(kLargeRotation) + ")");
}

void warn_of_long_steps(const LoadPath& path, const Step& step, std::vector<Warning>& warnings) {
  if (path.largest_step_error() <= kAcceptableStepError) return;
  warn(warnings, "coarse-load-steps",
       "the load steps could not be made as short as the tolerance asks",
       ": from load factor " + text(step.load_factor) +
           " on, the shear in adhesive that has unloaded may be up to " +
           text(path.largest_step_error(), 2) + " times less accurate");
}

}  // namespace

StripState::StripState(const Model& model, const Segmentation& segmentation, int layer, double x,
                       const Segment& beam, const State& beam_state) {
  if (x < model.layers[layer].start || x > model.layers[layer].end) return;
  segment = x == model.layers[layer].end ? &segmentation.find(x, true) : &beam;
  slot = model.slot_of(segment->region, layer);
  state = segment == &beam ? &beam_state : &inside_.emplace(segment->at(x));
}

void fill_result(const LoadPath& path, const Wanted& wanted, Step& step,
                 std::vector<Warning>& warnings) {
  const Model& model = path.model();
  FiniteCheck checked;
  const std::vector<std::size_t>& chosen = wanted.only_stations;
  const std::size_t stations = chosen.empty() ? step.stations.size() : chosen.size();
  for (std::size_t n = 0; wanted.stations && n < stations; ++n) {
    const std::size_t i = chosen.empty() ? n : chosen[n];
    fill_station(path, model.input->stations.at(i), step.stations[i], checked);
  }
  step.dissipated_energy = 0;
  for (int index = 0; index < std::ssize(step.strips); ++index) {
    fill_strip(path, wanted, index, step.strips[index], checked);
    step.dissipated_energy += step.strips[index].dissipated_energy;
  }
  for (int joint = 0; joint < std::ssize(model.joints); ++joint) {
    const int index = model.joints[joint].hinge;
    if (index == kNone) continue;
    const PlasticState::Hinge& hinge = path.plastic_state().hinges[index];
    step.hinges[index] = {checked(hinge.rotation),
                          checked(JointStates(model, path.segmentation(), joint).beam_moment),
                          checked(hinge.dissipated_energy)};
    step.dissipated_energy += hinge.dissipated_energy;
  }
  if (wanted.reactions) fill_reactions(path, step, checked);
  if (wanted.max_deflection) {
    Range deflection;
    for (const Segment& segment : path.segmentation().segments()) {
      deflection.include(segment.profile(kDeflection));
    }
    step.max_deflection =
        checked(deflection.high >= -deflection.low ? deflection.high : deflection.low);
  }
  if (wanted.force_extremes) warn_of_compression(model, step, warnings);
  warn_of_rotation(path, step, warnings, checked);
  warn_of_long_steps(path, step, warnings);
  if (!checked.finite()) {
    throw SolveError(Failure::not_converged, "the solution overflows at load factor " +
                                                 text(step.load_factor) +
                                                 ": check the sizes and units of the input");
  }
}

}  // namespace ductilis::bonded
