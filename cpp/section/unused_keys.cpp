#include "section/unused_keys.hpp"

#include <algorithm>

#include "confinement/unused_keys.hpp"

namespace ductilis::section {
namespace {

void warn_of_unused_steel(const std::vector<Bar>& bars, const Steel& steel,
                          const schema::UnusedKeys& unused) {
  const auto shared = [&](const char* key, const std::optional<double>& value,
                          const auto& has_own) {
    unused(key, value && std::ranges::all_of(bars, has_own),
           bars.empty() ? "there are no bars" : "every bar has its own");
  };
  const auto has = [](std::optional<double> Steel::* key) {
    return [key](const Bar& bar) { return (bar.*key).has_value(); };
  };
  const auto has_strength = [](const Bar& bar) { return bar.fyd || bar.fy; };
  shared("steel.fyd", steel.fyd, has_strength);
  shared("steel.fy", steel.fy, has_strength);
  // Python fills in the default.
  shared("steel.modulus", steel.modulus == kSteelModulus ? std::nullopt : steel.modulus,
         has(&Steel::modulus));
  shared("steel.ultimate_strain", steel.ultimate_strain, has(&Steel::ultimate_strain));
  shared("steel.hardening_ratio", steel.hardening_ratio, has(&Steel::hardening_ratio));

  const auto is_level = [&](const Bar& bar) {
    return bar.hardening_ratio.value_or(steel.hardening_ratio.value_or(1)) == 1;
  };
  const auto ignores_shared = [&](const Bar& bar) { return bar.hardening_strain || is_level(bar); };
  unused("steel.hardening_strain",
         steel.hardening_strain && std::ranges::all_of(bars, ignores_shared),
         "no bar that takes it has a hardening_ratio above 1");
  for (std::size_t i = 0; i < bars.size(); ++i) {
    if (!bars[i].hardening_strain) continue;
    unused(schema::item("section.bars", i) / "hardening_strain", is_level(bars[i]),
           "the bar has no hardening_ratio above 1");
  }
}

/// Of a concrete that only confined regions are made of. `in_tension` if its own law serves there.
void warn_of_unused_curve(const Concrete& concrete, bool modulus_used, bool peak_strain_used,
                          const schema::UnusedKeys& unused) {
  const char* why = "the confinement model gives the curve in compression";
  // A parabola is refused without its eps_cu.
  unused("concrete.eps_cu", concrete.eps_cu && !concrete.eps_c2, why);
  unused("concrete.spalling_strain", concrete.spalling_strain, why);
  unused("concrete.peak_strain", concrete.peak_strain && !peak_strain_used, why);
  if (concrete.tensile_strength.value_or(concrete.eps_c2 ? 0 : 1) > 0) return;
  unused("concrete.modulus", concrete.modulus && !modulus_used, why);
  unused("concrete.exponent", concrete.exponent, why);
}

void warn_of_unused_regions(const SectionKeys& input, const schema::UnusedKeys& unused) {
  bool modulus_used = false;
  bool peak_strain_used = false;
  bool concrete_used = false;
  for (std::size_t i = 0; i < input.section.regions.size(); ++i) {
    const Region& region = input.section.regions[i];
    if (!region.confinement) continue;
    const Confinement& core = *region.confinement;
    const schema::UnusedKeys own = unused.in(schema::item("section.regions", i));
    warn_of_unused_keys(
        confinement::ConfiningKeys{core.model, region.shape == Shape::circle, false, core.hoops,
                                   core.longitudinal, core.lateral_pressure},
        own.in("confinement"));
    const bool modulus = core_uses_modulus(core.model);
    const bool peak_strain = core_uses_peak_strain(core.model);
    if (region.concrete) {
      warn_of_unused_curve(*region.concrete, modulus, peak_strain, own);
    } else {
      concrete_used = true;
      modulus_used = modulus_used || modulus;
      peak_strain_used = peak_strain_used || peak_strain;
    }
  }
  if (input.model.extent(0, kUp)) return;
  unused("concrete", !concrete_used, "regions with their own concrete fill the section");
  if (concrete_used) warn_of_unused_curve(input.concrete, modulus_used, peak_strain_used, unused);
}

void warn_of_unused_strips(const std::vector<Strip>& strips, const schema::UnusedKeys& unused) {
  using enum strengthened::CrackModel;
  for (std::size_t i = 0; i < strips.size(); ++i) {
    const Strip& strip = strips[i];
    if (!strip.bond_length) continue;
    const auto model = strip.crack_model;
    unused(schema::item("section.strips", i) / "bond_length",
           strip.debonding_strain || model == none,
           model ? "the strip cannot debond" : "debonding_strain is given");
  }
}

}  // namespace

void warn_of_unused_keys(const SectionKeys& input, const schema::UnusedKeys& unused) {
  static const Section defaults;
  const Section& section = input.section;
  warn_of_unused_steel(section.bars, input.steel, unused);
  warn_of_unused_strips(section.strips, unused);
  unused("section.held_sideways", section.held_sideways && !input.bends_sideways,
         "both curvatures are given");
  if (!section.regions.empty()) warn_of_unused_regions(input, unused);
  unused("section.bars_displace_concrete", section.bars_displace_concrete && section.bars.empty(),
         "there are no bars");
  if (section.residual_ratio == defaults.residual_ratio) return;
  const bool softens = std::ranges::any_of(input.model.materials, &ConcreteMaterial::softens);
  unused("section.residual_ratio", !input.has_curve || !softens,
         input.has_curve ? "no concrete softens, so the moment never falls"
                         : "it ends a moment-curvature curve, and none is found here");
}

void warn_of_unused_keys(const Case& input, const Model& model, const schema::UnusedKeys& unused) {
  static const Case defaults;
  warn_of_unused_keys({input.section, input.concrete, input.steel, model}, unused);
  if (!input.loads.empty()) return;
  // A count of 0 asks for nothing.
  const auto asks = [](std::int64_t points, std::int64_t usual) {
    return points != usual && points > 0;
  };
  const char* why = "there are no loads";
  unused("section.held_sideways", input.section.held_sideways, why);
  unused("curve_points", asks(input.curve_points, defaults.curve_points), why);
  unused("contour_points", asks(input.contour_points, defaults.contour_points), why);
}

}  // namespace ductilis::section
