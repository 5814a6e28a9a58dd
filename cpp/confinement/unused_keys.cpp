#include "confinement/unused_keys.hpp"

#include "materials/confined/models.hpp"

namespace ductilis::confinement {
namespace {

template <class... Models>
bool is_among(Model model, Models... models) {
  return ((model == models) || ...);
}

/// Warns with a reason that starts with the model's name.
auto by_model(Model model, const schema::UnusedKeys& unused) {
  return [model, &unused](const char* key, const auto& given, const char* why) {
    unused(key, given, "model \"", traits(model).name, "\" ", why);
  };
}

void warn_of_unused_concrete(const ConfinedColumn& input, bool has_cover,
                             const schema::UnusedKeys& unused) {
  const Model model = input.model;
  const Concrete& concrete = input.concrete;
  const auto ignored = by_model(model, unused);
  if (!has_cover) {
    ignored("concrete.modulus", concrete.modulus && !core_uses_modulus(model),
            "takes no modulus for the core");
    ignored("concrete.peak_strain", concrete.peak_strain && !core_uses_peak_strain(model),
            "finds the core's peak strain without it");
  }
  ignored("concrete.poisson_ratio",
          is_closed_form(model) && concrete.poisson_ratio != Concrete{}.poisson_ratio,
          "does not follow the core's expansion");
  if (model == Model::drucker_prager) return;
  const char* why = "only model \"drucker-prager\" has these angles";
  unused("concrete.friction_angle", concrete.friction_angle != Concrete{}.friction_angle, why);
  unused("concrete.dilation_angle", concrete.dilation_angle, why);
}

}  // namespace

bool core_uses_modulus(Model model) {
  using enum Model;
  return !is_among(model, richart, kent_park, modified_kent_park, sheikh_uzumeri, en1992);
}

bool core_uses_peak_strain(Model model) {
  using enum Model;
  return !is_among(model, plasticity, drucker_prager, kent_park, modified_kent_park, fafitis_shah,
                   en1992);
}

void warn_of_unused_keys(const ConfiningKeys& input, const schema::UnusedKeys& unused) {
  using enum Model;
  const Model model = input.model;
  const auto ignored = by_model(model, unused);
  const bool law = is_closed_form(model);
  const bool has_arches = is_among(model, mander, cusson_paultre, legeron_paultre);
  const bool pressure_given = model == en1992 && input.lateral_pressure;
  // Mander's bars take a share of the energy that breaks a hoop.
  const bool bars_strain = input.longitudinal && (input.gives_load || model == mander);

  ignored("lateral_pressure", law && input.lateral_pressure && model != en1992,
          "finds its own pressure");
  if (input.longitudinal && !bars_strain) {
    const bool bars_confine = input.hoops && !pressure_given && (has_arches || !input.circle);
    ignored(bars_confine ? "longitudinal.fy" : "longitudinal",
            !bars_confine || input.longitudinal->fy,
            "gives only the core's stress here, which does not depend on it");
  }
  if (!input.hoops) return;
  if (pressure_given) return ignored("hoops", true, "takes lateral_pressure in place of theirs");
  const Hoops& hoops = *input.hoops;
  if (hoops.spiral) {
    unused("hoops.spiral", !input.circle, "a rectangular spiral counts as separate hoops");
    ignored("hoops.spiral", input.circle && !has_arches && model != en1992,
            "treats a spiral and separate hoops alike");
  }
  if (!law) return;
  ignored("hoops.hardening", !hoops.hardening.empty(), "does not let the hoops harden");
  ignored("hoops.rupture_strain", hoops.rupture_strain,
          model == mander   ? "breaks the hoops by its own energy balance"
          : model == en1992 ? "has its own ultimate strain"
                            : "does not let the hoops break");
  ignored("hoops.modulus",
          hoops.modulus != Hoops{}.modulus && !bars_strain &&
              !is_among(model, cusson_paultre, legeron_paultre, razvi_saatcioglu),
          "finds the hoops' stress without it");
}

void warn_of_unused_keys(const ConfinedColumn& input, bool is_fibre, ColumnResult& result) {
  static const ConfinedColumn defaults;
  const schema::UnusedKeys unused(result.warnings);
  const Model model = input.model;
  const auto ignored = by_model(model, unused);
  const bool gives_load = !is_fibre && model != Model::richart;
  warn_of_unused_concrete(input, input.cover && gives_load, unused);
  warn_of_unused_keys({model, input.core && input.core->radius, gives_load, input.hoops,
                       input.longitudinal, input.lateral_pressure},
                      unused);
  if (input.tolerance != defaults.tolerance) {
    const bool plastic = model == Model::plasticity;
    ignored("tolerance", !plastic || (!input.hoops && !input.jacket),
            plastic ? "is exact under a constant pressure" : "takes no steps");
  }
  ignored("max_strain",
          input.max_strain != defaults.max_strain && is_closed_form(model) &&
              (result.ultimate_strain || is_fibre),
          "has its own end");
  if (is_fibre) {
    unused("cover", input.cover, "a fibre is of the core's concrete alone");
    unused("core", input.core && !input.hoops && !input.jacket, "nothing surrounds it");
  } else if (model == Model::richart) {
    ignored("cover", input.cover, "has no curve, and so gives no load");
    ignored("length", input.length, "has no curve, and so gives no shortening");
  }
  if (!input.design) return;
  const Vary vary = input.design->vary;
  const char* why = "the design finds it";
  unused("hoops.pitch", vary == Vary::pitch && input.hoops->pitch, why);
  unused("hoops.bar_diameter", vary == Vary::bar_diameter && input.hoops->bar_diameter, why);
  unused("jacket.thickness", vary == Vary::jacket_thickness && input.jacket->thickness, why);
}

}  // namespace ductilis::confinement
