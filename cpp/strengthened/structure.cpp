#include "strengthened/structure.hpp"

#include <algorithm>
#include <cmath>

#include "bonded/model/geometry.hpp"
#include "materials/laminate.hpp"
#include "strengthened/input.hpp"

namespace ductilis::strengthened {
namespace {

// The element at a strip's end is short beside the decay length and the strip, and is finer than
// the usual element by a factor between these bounds.
constexpr double kElementsInDecayLength = 3;
constexpr double kMostRefinement = 25;
constexpr double kLeastRefinement = 2;
constexpr double kLeastElementsInStrip = 16;

}  // namespace

double Bond::decay_length() const {
  const bonded::Adhesive& layer = strip->adhesive;
  return std::sqrt(stiffness * layer.thickness / (layer.shear_modulus * strip->width));
}

void Structure::build(const Case& given) {
  check_keys(given);
  input = &given;
  section.build(given.section, given.concrete, given.steel);
  const double widest = section.model().outline().extent(section::kRight).length();
  check_strips_fit(given, widest, section.extent.length());
}

/// Near its end a strip also bends, and its adhesive is squeezed, which lowers the peak of shear.
/// The ratio is found by releasing a prestrain on a rigid beam.
double Structure::end_peak_ratio(const Bond& bond) {
  constexpr double kStrain = 1e-3;
  constexpr double kDecayLengths = 40;  // So long that one end does not feel the other.
  constexpr double kPeelDecay = 5;      // Roughly, in depths of strip and adhesive.
  constexpr double kRigid = 1e5;        // The beam's axial stiffness over the strip's.
  constexpr double kGyration = 20;      // The beam's radius of gyration, in those depths.
  const double decay = bond.decay_length();
  const double depth = bond.thickness + bond.strip->adhesive.thickness;
  const double length = kDecayLengths * std::max(decay, kPeelDecay * depth);
  bonded::Beam& beam = end_case_.beam;
  beam.spans.assign(1, length);
  beam.axial_stiffness = kRigid * bond.stiffness;
  beam.bending_stiffness = beam.axial_stiffness * (kGyration * kGyration) * depth * depth;
  beam.to_bottom = kGyration * depth;
  end_case_.strips.assign(1, *bond.strip);
  bonded::Strip& strip = end_case_.strips[0];
  strip.face = bonded::Face::bottom;
  strip.start = 0;
  strip.end = length;
  strip.prestrain = kStrain;
  strip.adhesive = adhesive::linearised(strip.adhesive);
  end_solver_.solve(end_case_, end_result_,
                    {.stations = false,
                     .strip_ends = false,
                     .max_shear = true,
                     .force_extremes = false,
                     .max_deflection = false,
                     .reactions = false,
                     .residual = false});
  const double stretching = bond.stiffness * kStrain / (strip.width * decay);
  return std::min(1.0, end_result_.steps[0].strips[0].max_shear / stretching);
}

void Structure::attach(std::span<const Strip> strips) {
  const double element = std::ranges::max(input->beam.spans) / static_cast<double>(input->elements);
  double longest = element;
  bonds.clear();
  key_points_.clear();
  for (const Strip& strip : strips) {
    const bool top = strip.face == bonded::Face::top;
    const double thickness = materials::strip_thickness(strip);
    const double offset = strip.adhesive.thickness + thickness / 2;
    bonds.push_back({&strip, adhesive::point_law_of(strip.adhesive), top ? 1 : 0, thickness,
                     1 / materials::strip_compliance(strip).axial,
                     top ? section.extent.high + offset : section.extent.low - offset});
    bonds.back().end_peak_ratio = end_peak_ratio(bonds.back());
    const double decay = bonds.back().decay_length();
    // Yielding starts at a peak of shear, which may be anywhere that the section changes state.
    if (adhesive::behaviour_of(strip.adhesive).can_yield()) {
      longest = std::min(longest, std::max(decay, element / kLeastRefinement));
    }
    const double shortest =
        std::min(std::clamp(decay / kElementsInDecayLength, element / kMostRefinement,
                            element / kLeastRefinement),
                 (strip.end - strip.start) / kLeastElementsInStrip);
    // The section just outside an end may form a hinge too.
    const double outside = section.can_crack ? section.extent.length() / 2 : element;
    key_points_.push_back({strip.start, outside, shortest});
    key_points_.push_back({strip.end, shortest, outside});
    // Even a strip that lies within a hinge has a node with a force.
    if (strip.end - strip.start < section.extent.length()) {
      key_points_.push_back({(strip.start + strip.end) / 2, longest, longest});
    }
  }
  // Concrete that never cracks forms no hinge.
  mesh.build(*input, key_points_, longest,
             (section.can_crack ? section.extent.length() : longest) / 2);
  for (Bond& bond : bonds) {
    bond.first = mesh.nearest(bond.strip->start);
    bond.last = mesh.nearest(bond.strip->end);
    if (mesh.length(bond.first) == 0) ++bond.first;
    const auto held = [&](std::size_t end) {
      return bond.strip->anchored && input->beam.ends.at(end) == bonded::End::fixed;
    };
    bond.built_in = {held(0) && bond.first == 0, held(1) && bond.last + 1 == mesh.nodes.size()};
  }
}

}  // namespace ductilis::strengthened
