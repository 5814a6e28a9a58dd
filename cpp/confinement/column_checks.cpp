#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "confinement/input.hpp"
#include "confinement/keys.hpp"
#include "materials/confined/models.hpp"
#include "materials/plasticity/constants.hpp"
#include "schema/checks.hpp"
#include "schema/ranges.hpp"

namespace ductilis::confinement {
namespace {

using schema::check_given_only_if;
using schema::check_range;
using schema::Key;
using schema::refuse;
using schema::text;
using schema::top_level;

bool varies(const ConfinedColumn& input, Vary size) {
  return input.design && input.design->vary == size;
}

void require(const Key& key, const std::optional<double>& size, bool needed) {
  if (!size && needed) refuse(key, "is missing");
}

void check_concrete(const ConfinedColumn& input) {
  const Key key = top_level("concrete");
  const Concrete& concrete = input.concrete;
  if (input.model == Model::en1992) check_range(key / "fc", concrete.fc, 1, 90);
  if (concrete.dilation_angle) {
    check_range(key / "dilation_angle", *concrete.dilation_angle, 0, concrete.friction_angle);
  }
}

void check_confinement(const ConfinedColumn& input) {
  const Key pressure = top_level("lateral_pressure");
  if (input.lateral_pressure) check_range(pressure, *input.lateral_pressure, 0, input.concrete.fc);
  if (input.hoops && input.jacket) refuse(top_level("jacket"), "cannot be combined with hoops");
  const auto need = [&](const char* table, bool given) {
    if (!given) refuse(top_level(table), "is missing, and is needed by " + named(input.model));
  };
  if (!is_closed_form(input.model)) {
    if (input.lateral_pressure && (input.hoops || input.jacket)) {
      refuse(pressure, "cannot be combined with hoops or a jacket in " + named(input.model));
    }
  } else if (input.model == Model::lam_teng) {
    need("jacket", input.jacket.has_value());
    need("jacket.rupture_strain", input.jacket->rupture_strain.has_value());
  } else if (input.model == Model::en1992 && input.jacket) {
    refuse(top_level("jacket"), "is not covered by " + named(input.model));
  } else if (input.model != Model::en1992 || !input.lateral_pressure) {
    need("hoops", input.hoops.has_value());
  }
}

void check_core(const ConfinedColumn& input) {
  const Key key = top_level("core");
  if (!input.core) {
    if (input.hoops || input.jacket || input.longitudinal || input.cover) refuse(key, "is missing");
    return;
  }
  const Core& core = *input.core;
  if (!core.radius && !core.width && !core.depth) {
    refuse(key, "needs a radius, or a width and a depth");
  }
  const char* rectangle = "a rectangular core, which has no radius";
  check_given_only_if(key / "width", core.width, !core.radius, rectangle);
  check_given_only_if(key / "depth", core.depth, !core.radius, rectangle);
  if (!input.hoops && !input.jacket) return;
  if (!(core.radius ? traits(input.model).circle : traits(input.model).rectangle)) {
    refuse(key, std::string(core.radius ? "is circular" : "is rectangular") + ", which " +
                    named(input.model) + " does not cover");
  }
  if (input.model == Model::sheikh_uzumeri && core.width != core.depth) {
    refuse(key / "depth", *core.depth, "must equal the width in " + named(input.model));
  }
}

void check_hardening(const Hoops& hoops) {
  std::array last{hoops.fy / hoops.modulus, hoops.fy};
  for (std::size_t i = 0; i < hoops.hardening.size(); ++i) {
    const Key key = schema::item("hoops.hardening", i);
    const auto [strain, stress] = hoops.hardening[i];
    check_range(key / "0", strain, 1e-6, 1);
    if (strain <= last[0]) refuse(key / "0", strain, "must be greater than " + text(last[0], 6));
    check_range(key / "1", stress, last[1], schema::kHuge);
    if (stress - last[1] > hoops.modulus * (strain - last[0]) * (1 + 1e-9)) {
      refuse(key / "1", stress, "rises more steeply than hoops.modulus");
    }
    last = hoops.hardening[i];
  }
}

void check_hoops(const ConfinedColumn& input) {
  const Key key = top_level("hoops");
  const Hoops& hoops = *input.hoops;
  require(key / "bar_diameter", hoops.bar_diameter, !varies(input, Vary::bar_diameter));
  require(key / "pitch", hoops.pitch, !varies(input, Vary::pitch));
  check_hardening(hoops);
  if (varies(input, Vary::bar_diameter)) return;

  const Core& core = *input.core;
  const double half = core.radius ? *core.radius : std::min(*core.width, *core.depth) / 2;
  const double diameter = *hoops.bar_diameter;
  if (diameter > half) refuse(key / "bar_diameter", diameter, "is more than half the core's size");
  check_range(key / "bar_diameter", diameter, 1e-6 * half, half);
  if (!varies(input, Vary::pitch) && *hoops.pitch < diameter) {
    refuse(key / "pitch", *hoops.pitch,
           "is less than hoops.bar_diameter (" + text(diameter) + " mm)");
  }
}

void check_jacket(const ConfinedColumn& input) {
  const Key key = top_level("jacket");
  require(key / "thickness", input.jacket->thickness, !varies(input, Vary::jacket_thickness));
  if (input.cover) refuse(top_level("cover"), "has no place under a jacket; add it to core.radius");
}

void check_longitudinal(const ConfinedColumn& input) {
  const Key key = top_level("longitudinal");
  const Longitudinal& bars = *input.longitudinal;
  const Core& core = *input.core;
  if (!bars.fy && !input.hoops) refuse(key / "fy", "is missing, and there are no hoops to give it");
  check_given_only_if(key / "count", bars.count, core.radius.has_value(), "a circular core");
  check_given_only_if(key / "along_width", bars.along_width, !core.radius, "a rectangular core");
  check_given_only_if(key / "along_depth", bars.along_depth, !core.radius, "a rectangular core");

  const bool hoops_sized = input.hoops && !varies(input, Vary::bar_diameter);
  const double inset = (hoops_sized ? *input.hoops->bar_diameter : 0) + bars.bar_diameter;
  const auto check_fit = [&](const char* name, std::int64_t count, double room) {
    const auto value = static_cast<double>(count);
    if (value * bars.bar_diameter > room) refuse(key / name, value, "bars do not fit in the core");
  };
  if (core.radius) {
    // Neighbours touch along the chord between their centres; a lone bar need only lie inside.
    const double ring = 2 * *core.radius - inset;
    const auto count = static_cast<double>(*bars.count);
    const double lone_room = ring > 0 ? bars.bar_diameter : 0;
    check_fit(
        "count", *bars.count,
        count > 1 ? count * ring * std::sin(std::numbers::pi / count) * (1 + 1e-12) : lone_room);
  } else {
    check_fit("along_width", *bars.along_width, *core.width - inset + bars.bar_diameter);
    check_fit("along_depth", *bars.along_depth, *core.depth - inset + bars.bar_diameter);
  }
  if (input.model == Model::sheikh_uzumeri && bars.along_width != bars.along_depth) {
    refuse(key / "along_depth", "must equal along_width in " + named(input.model));
  }
}

void check_legs(const ConfinedColumn& input) {
  const Key key = top_level("hoops.legs");
  if (input.core->radius) refuse(key, "is used only by a rectangular core");
  const auto& legs = *input.hoops->legs;
  const auto* list = std::get_if<1>(&legs);
  if (list != nullptr && list->size() != 2) {
    refuse(key, "must be one number, or two: the legs along the width, and along the depth");
  }
  const std::array bars{*input.longitudinal->along_width, *input.longitudinal->along_depth};
  for (std::size_t side = 0; side < 2; ++side) {
    const Key own = list != nullptr ? schema::item("hoops.legs", side) : key;
    const std::int64_t count = value_at(legs, side);
    if (count < 2)
      refuse(own, static_cast<double>(count), "must be at least 2, as in a hoop alone");
    if (count > bars.at(side)) {
      refuse(own, static_cast<double>(count),
             std::string("is more than the bars that legs can hold, longitudinal.") +
                 (side == 0 ? "along_width = " : "along_depth = ") + std::to_string(bars.at(side)) +
                 "; legs may be a pair, counted along the width and along the depth");
    }
  }
  if (input.model == Model::sheikh_uzumeri && value_at(legs, 0) != value_at(legs, 1)) {
    refuse(key, "must be the same both ways in " + named(input.model));
  }
}

void check_design(const ConfinedColumn& input) {
  const Key key = top_level("design");
  const Design& design = *input.design;
  if (design.vary == Vary::jacket_thickness ? !input.jacket : !input.hoops) {
    const char* cure = input.jacket  ? R"(; for a jacket, give "jacket.thickness")"
                       : input.hoops ? R"(; for hoops, give "hoops.pitch" or "hoops.bar_diameter")"
                                     : "";
    refuse(key / "vary", std::string("names a size that the case does not have") + cure);
  }
  if (input.lateral_pressure && input.model == Model::en1992) {
    refuse(key, "has nothing to find, since lateral_pressure is given");
  }
  if (!design.peak_stress && !design.strain_85 && !design.ultimate_strain) {
    refuse(key, "needs a target: peak_stress, strain_85 or ultimate_strain");
  }

  const Model model = input.model;
  const bool holds = model == Model::en1992 || model == Model::lam_teng;
  const bool breaks = input.hoops ? input.hoops->rupture_strain.has_value()
                                  : input.jacket->rupture_strain.has_value();
  if (design.strain_85 && (holds || model == Model::richart || model == Model::drucker_prager)) {
    refuse(key / "strain_85", "is not a result of " + named(model));
  }
  if (design.ultimate_strain &&
      !(is_closed_form(model) ? holds || model == Model::mander : breaks)) {
    refuse(key / "ultimate_strain", "is not a result of " + named(model) +
                                        (is_closed_form(model) ? "" : " without a rupture_strain"));
  }
  for (const auto& [name, target] : {std::pair("strain_85", design.strain_85),
                                     std::pair("ultimate_strain", design.ultimate_strain)}) {
    if (!is_closed_form(model) && target > input.max_strain) {
      refuse(key / name, *target, "lies beyond max_strain (" + text(input.max_strain) + ")");
    }
  }
}

}  // namespace

void check_keys(const ConfinedColumn& input) {
  // Its range is narrower than the key's, and so is the one to tell of.
  if (input.model == Model::plasticity) plasticity::check(input.concrete);
  schema::check_ranges(input);
  check_concrete(input);
  check_confinement(input);
  check_core(input);
  if (input.design) check_design(input);
  if (input.hoops) check_hoops(input);
  if (input.jacket) check_jacket(input);
  if (input.longitudinal) {
    check_longitudinal(input);
  } else if (input.hoops && !input.core->radius) {
    refuse(top_level("longitudinal"), "is missing, and is needed by a rectangular core");
  }
  if (input.hoops && input.hoops->legs) check_legs(input);
  if (input.model == Model::richart && !input.strains.empty()) {
    refuse(top_level("strains"), "cannot be given, since " + named(input.model) + " has no curve");
  }
  // The closed-form laws are zero in tension.
  if (is_closed_form(input.model)) return;
  for (std::size_t i = 0; i < input.strains.size(); ++i) {
    check_range(schema::item("strains", i), input.strains[i], 0, 1);
  }
}

}  // namespace ductilis::confinement
