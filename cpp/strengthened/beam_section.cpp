#include "strengthened/beam_section.hpp"

#include <algorithm>

#include "numerics/bracket.hpp"
#include "section/input_warnings.hpp"
#include "section/symmetry.hpp"

namespace ductilis::strengthened {
namespace {

using section::StressLaw;

double stress_at(const StressLaw& law, double strain) {
  double stress = 0;
  double slope = 0;
  law.piece_at(strain)->evaluate(strain, stress, slope);
  return stress;
}

double area_under(const StressLaw& law, double from, double to) {
  double area = 0;
  section::integrate_band(law, {0, 1}, from, to, [&](const section::GaussPoints& points) {
    area += section::total(points.weight * points.stress);
  });
  return area;
}

/// The strain from which a level line has the same area, up to crushing, as the curve.
double plateau_strain(const section::ConcreteMaterial& concrete) {
  constexpr double kNoExcess = 1e-9;    // Of the area under the strength.
  constexpr double kPrecision = 1e-12;  // Of the crushing strain.
  const double end = *concrete.crushing_strain;
  if (end <= concrete.peak_strain) return end;
  const auto excess = [&](double strain) {
    return stress_at(concrete.law, strain) * (end - strain) - area_under(concrete.law, strain, end);
  };
  const numerics::Sample at_peak{concrete.peak_strain, excess(concrete.peak_strain)};
  if (at_peak.value <= kNoExcess * concrete.strength * end) return at_peak.at;
  return numerics::root_between(excess, {0, excess(0)}, at_peak, kPrecision * end);
}

/// Holds the stress constant from `from_strain` on, and makes the tension linear.
void add_plateau(StressLaw& law, double from_strain, double tension_modulus) {
  const StressLaw given = law;
  law.begin(tension_modulus);
  for (const auto* piece = given.piece_at(0); piece->start < from_strain; ++piece) {
    law.add(piece->start, piece->terms);
  }
  law.add(from_strain, {stress_at(given, from_strain)});
}

}  // namespace

void BeamSection::warn_of_level_axis(Vec2 plane, std::vector<Warning>& warnings) const {
  if (!may_bend_sideways_) return;
  section::warn_of_level_axis(as_given_, plane.b >= 0 ? section::kUp : section::kDown,
                              {plane.a, std::abs(plane.b)}, schema::top_level("section"), warnings);
}

void BeamSection::build(const section::Section& section, const section::Concrete& concrete,
                        const section::Steel& steel) {
  for (section::Model& model : models_) model.build(section, concrete, steel);
  section::require_bars(section);
  may_bend_sideways_ = !section.held_sideways && !section::is_mirrored(model(), section::kUp);
  if (may_bend_sideways_) as_given_.build(section, concrete, steel);
  extent = model().outline().extent(section::kUp);
  find_bounds();
  can_crack = false;
  for (std::size_t i = 0; i < model().materials.size(); ++i) {
    const section::ConcreteMaterial& material = model().materials[i];
    const double from = plateau_strain(material);
    // Elastic concrete with no tensile strength given never cracks.
    const double cracked_modulus = stress_at(material.law, -1) < 0 ? material.modulus : 0;
    can_crack = can_crack || cracked_modulus == 0;
    add_plateau(models_[0].materials[i].law, from,
                material.cracking_strain ? material.modulus : cracked_modulus);
    add_plateau(models_[1].materials[i].law, from, cracked_modulus);
  }
  for (std::size_t i = 0; i < models_.size(); ++i) {
    // What stays of a bar here is the concrete that it displaces.
    std::erase_if(models_[i].fibres, [](const auto& bar) { return bar.displaced == nullptr; });
    for (section::Fibre& bar : models_[i].fibres)
      bar = {bar.at, bar.area, {}, bar.displaced, false};
    profiles_[i].orient(models_[i], section::kUp);
  }
  const section::Forces whole = this->concrete({}, false);
  elastic = {{whole.axial_stiffness, whole.coupling}, {whole.coupling, whole.bending_stiffness}};
}

void BeamSection::find_bounds() {
  const section::Model& given = model();
  for (auto* bounds : {&crushing, &rupturing, &yielding, &cracking}) bounds->clear();
  for (std::size_t i = 0; i < given.materials.size(); ++i) {
    const auto reach = given.extent(i, section::kUp);
    if (!reach) continue;
    for (const double y : {reach->low, reach->high}) {
      crushing.push_back({y, *given.materials[i].crushing_strain});
      if (const auto strain = given.materials[i].cracking_strain) cracking.push_back({y, -*strain});
    }
  }
  layers.clear();
  for (const section::Fibre& bar : given.fibres) {
    const auto same = std::ranges::find_if(
        layers, [&](const Layer& layer) { return layer.y == bar.at.y && layer.law == bar.law; });
    if (same != layers.end()) {
      same->area += bar.area;
      continue;
    }
    layers.push_back({bar.at.y, bar.area, bar.law});
    yielding.push_back({bar.at.y, -bar.law.tension_yield / bar.law.modulus});
  }
  for (const section::TensionLimit& limit : given.tension_limits) {
    const auto same = [&](const section::Bound& bound) {
      return bound.u == limit.at.y && bound.strain == limit.strain;
    };
    if (std::ranges::none_of(rupturing, same)) rupturing.push_back({limit.at.y, limit.strain});
  }
}

void BeamSection::bar_stress(const Layer& layer, double strain, double plastic_strain,
                             double& stress, double& slope) {
  const section::FibreLaw& law = layer.law;
  stress = law.modulus * (strain - plastic_strain);
  slope = law.modulus;
  // Rounding leaves a yielded bar on either side of its bound, and must not make it flow.
  constexpr double kRounding = 1e-10;
  const double size = std::abs(stress) * (1 - kRounding);
  if (size <= law.tension_yield) return;
  double bound = std::copysign(law.tension_yield, stress);
  double bound_slope = 0;
  if (strain * stress > 0 && std::abs(strain) > law.hardening_strain) {
    law.evaluate(strain, bound, bound_slope);
  }
  if (size <= std::abs(bound)) return;
  stress = bound;
  slope = bound_slope;
}

double BeamSection::reserve_after_cracking(double sense) const {
  constexpr double kYielded = -0.01;  // A strain at which any steel has yielded.
  constexpr double kLeverArm = 0.95;  // Of the depth: few bars need little concrete.
  double moment = 0;
  for (const Layer& layer : layers) {
    double stress = 0;
    double slope = 0;
    bar_stress(layer, kYielded, 0, stress, slope);
    const double depth = sense > 0 ? extent.high - layer.y : layer.y - extent.low;
    moment -= kLeverArm * depth * layer.area * stress;
  }
  return moment * strain_ratio(cracking, {0, sense}) / elastic.b.b;
}

double BeamSection::width_at(double y) const {
  double width = 0;
  for (std::size_t i = 0; i < model().materials.size(); ++i) {
    model().for_each_figure(i, [&](const section::PlaneShape& figure, double sign) {
      width += sign * figure.width_at(section::kUp, y);
    });
  }
  return width;
}

}  // namespace ductilis::strengthened
