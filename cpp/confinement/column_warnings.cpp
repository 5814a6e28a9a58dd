#include <algorithm>

#include "confinement/input.hpp"
#include "confinement/unit_warnings.hpp"
#include "materials/confined/geometry.hpp"
#include "materials/confined/models.hpp"
#include "schema/checks.hpp"

namespace ductilis::confinement {
namespace {

using schema::text;

/// Warns with `code` unless least <= value <= most.
bool warn_outside(const char* code, const char* what, double value, double least, double most,
                  Model model, ColumnResult& result) {
  if (value >= least && value <= most) return false;
  const std::string range = least <= 0           ? "up to " + text(most, 6)
                            : most == kUnbounded ? "from " + text(least, 6)
                                                 : text(least, 6) + " to " + text(most, 6);
  result.warnings.push_back({code, std::string(what) + " = " + text(value, 4) +
                                       " is outside the range of " + named(model) + ": " + range});
  return true;
}

void warn_of_strengths(const ConfinedColumn& input, ColumnResult& result) {
  const ModelTraits& model = traits(input.model);
  const bool weak_or_strong = warn_outside("outside-range", "concrete.fc", input.concrete.fc,
                                           model.least_fc, model.most_fc, input.model, result);
  const double fy = input.hoops ? input.hoops->fy : 0;
  const bool hard = model.most_fy_included ? fy > model.most_fy : fy >= model.most_fy;
  if (hard) {
    result.warnings.push_back(
        {"outside-range",
         "hoops.fy = " + text(fy, 4) + " is outside the range of " + named(input.model) +
             (model.most_fy_included ? ": up to " : ": below ") + text(model.most_fy)});
  }
  result.within_range = !weak_or_strong && !hard;
}

void warn_of_confinement(const ConfinedColumn& input, ColumnResult& result) {
  const auto warn = [&](const char* what, double value, Tried tried) {
    warn_outside("untried-confinement", what, value, tried.least, tried.most, input.model, result);
  };
  const char* ratio = "the lateral pressure at the peak over fc";
  const double pressure = result.lateral_pressure_at_peak.value_or(0);
  const double share = pressure / input.concrete.fc;
  switch (input.model) {
    case Model::plasticity:
      return warn(ratio, share, kPlasticityPressure);
    case Model::mander:
      return warn(ratio, share, kManderPressure);
    case Model::lam_teng:
      return warn(ratio, share, kLamTengPressure);
    case Model::fafitis_shah:
      return warn("the lateral pressure in MPa", pressure, kFafitisShahPressure);
    case Model::eid_dancygier: {
      const double radius = *input.core->radius;
      const double diameter = *input.hoops->bar_diameter;
      warn("the hoops' bar diameter over the radius", diameter / radius, kEidDancygierBar);
      return warn("the gap between hoops over the radius",
                  (*input.hoops->pitch - diameter) / radius, kEidDancygierGap);
    }
    case Model::kent_park:
    case Model::modified_kent_park:
      if (input.core->radius) {
        result.warnings.push_back(
            {"untried-confinement", named(input.model) + " was made for rectangular hoops"});
      }
      return;
    default:
      return;
  }
}

void warn_of_spacing(const ConfinedColumn& input, ColumnResult& result) {
  // Eid and Dancygier's law has a range of its own.
  if (!input.hoops || input.model == Model::eid_dancygier) return;
  if (input.model == Model::en1992 && input.lateral_pressure) return;
  const Geometry core(input);
  warn_outside("untried-confinement", "the gap between hoops over the core's least size",
               (core.pitch - core.hoop_diameter) / std::min(core.width, core.depth), 0, 1,
               input.model, result);
  if (result.effectiveness == 0.0) {
    result.warnings.push_back({"untried-confinement",
                               "the hoops or their tied bars are too far apart to confine "
                               "anything in " +
                                   named(input.model) + ": the effectiveness is 0"});
  }
}

void warn_of_ties(const ConfinedColumn& input, ColumnResult& result) {
  if (!input.hoops || input.hoops->legs || input.core->radius) return;
  if (input.model == Model::en1992 && input.lateral_pressure) return;
  const std::int64_t along_width = *input.longitudinal->along_width;
  const std::int64_t along_depth = *input.longitudinal->along_depth;
  if (along_width == 2 && along_depth == 2) return;
  result.warnings.push_back(
      {"assumed-ties",
       "hoops.legs is not given, so every side bar is taken to have a cross-tie: "
       "legs = [" +
           std::to_string(along_width) + ", " + std::to_string(along_depth) +
           "]. With fewer the core is weaker and less ductile; a hoop alone has legs = 2"});
}

}  // namespace

std::vector<Warning> warnings_of(const Concrete& concrete) {
  ConfinedColumn column;
  column.concrete = concrete;
  ColumnResult result;
  warn_of_units(column, result.warnings);
  warn_of_strengths(column, result);
  return result.warnings;
}

void add_warnings(const ConfinedColumn& input, ColumnResult& result) {
  warn_of_units(input, result.warnings);
  warn_of_strengths(input, result);
  warn_of_confinement(input, result);
  warn_of_spacing(input, result);
  warn_of_ties(input, result);
  const auto warn = [&](const char* code, const char* message) {
    result.warnings.push_back({code, named(input.model) + message});
  };
  if (is_closed_form(input.model)) {
    if (!std::ranges::is_sorted(input.strains)) {
      warn("no-unloading", " does not unload: every point is on its monotonic curve");
    }
    return;
  }
  if (input.jacket) {
    warn("unproven-jacket",
         " has not been compared with tests on jackets, and may overrate their strength; compare "
         "\"lam-teng\"");
  }
  if (!result.ruptured && result.peak_strain == result.end_strain) {
    warn("peak-not-reached", " is still rising at max_strain, so peak_stress is no strength");
  }
}

}  // namespace ductilis::confinement
