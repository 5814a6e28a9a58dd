#pragma once

/// The range checks and warnings that all users of the creep model share. They are inline because
/// a row of a batch takes only tens of nanoseconds.

#include <optional>
#include <span>
#include <vector>

#include "creep/strengths.hpp"
#include "creep/unit_warnings.hpp"
#include "schema/checks.hpp"

namespace ductilis::creep {

// The rules across keys. The key tables have the ranges of single keys.

inline void check_strengths(const char* table, Model model, double fck,
                            const std::optional<double>& fcm) {
  const schema::Key key = schema::top_level(table);
  // Below 10 MPa the formula for autogenous shrinkage changes sign.
  schema::check_range(key / "fck", fck, model == Model::pisanty ? 10 / 0.7 : 10, schema::kHuge);
  if (fcm) schema::check_range(key / "fcm", *fcm, fck, schema::kHuge);
}

/// Refuses a temperature that is probably in kelvin.
void check_history(const char* table, std::span<const Period> history);

inline void check_member(Model model, const Concrete& concrete, const Section& section,
                         const Environment& air) {
  check_strengths("concrete", model, concrete.fck, concrete.fcm);
  if (!section.notional_size && !(section.area && section.exposed_perimeter)) {
    schema::refuse(schema::top_level("section") / (section.area ? "exposed_perimeter" : "area"),
                   "is missing, and is needed without a notional_size");
  }
  if (!air.temperature_history.empty()) check_history("environment", air.temperature_history);
}

/// What the warnings look at, and the tables in which a case holds it.
struct ModelInputs {
  const char* concrete_table;
  const char* section_table;
  const char* air_table;
  Model model;
  double fck;
  double mean_strength;  ///< Of cylinders.
  double notional_size;
  double humidity;
  std::span<const Period> history;
};

inline constexpr double kWeakest = 12;
inline constexpr double kStrongest = 90;
inline constexpr double kDriest = 40;
inline constexpr double kWidestMargin = 40;  ///< Of the mean strength over the characteristic.

void add_warnings(const ModelInputs& input, std::vector<Warning>& warnings);

[[gnu::always_inline]] inline void warn(const ModelInputs& input, std::vector<Warning>& warnings) {
  const double strength = to_cylinder(input.model) * input.fck;
  if (strength < kWeakest || strength > kStrongest || input.humidity < kDriest ||
      input.mean_strength > strength + kWidestMargin ||
      !schema::likely::kNotionalSize.holds(input.notional_size) || !input.history.empty()) {
    add_warnings(ModelInputs(input), warnings);  // With a copy, most rows never build it.
  }
}

[[gnu::always_inline]] inline void warn_of_member(Model model, const Concrete& concrete,
                                                  double mean_strength, double size,
                                                  const Environment& air,
                                                  std::vector<Warning>& warnings) {
  warn({"concrete", "section", "environment", model, concrete.fck, mean_strength, size,
        air.relative_humidity, air.temperature_history},
       warnings);
  warn_of_units(concrete, air, warnings);
}

}  // namespace ductilis::creep
