#pragma once

/// The range checks and warnings that all users of the creep model share. They are inline because
/// a row of a batch takes only tens of nanoseconds.

#include <optional>
#include <span>
#include <vector>

#include "creep/formulas.hpp"
#include "creep/unit_warnings.hpp"
#include "schema/checks.hpp"

namespace ductilis::creep {

// Unlike those of keys/checks.hpp, these build no key for a value that passes.
[[gnu::always_inline]] inline void check_within(const char* table, const char* name, double value,
                                                double least, double most = schema::kHuge) {
  if (!(value >= least && value <= most)) [[unlikely]] {
    schema::refuse_range(schema::top_level(table) / name, value, least, most);
  }
}

[[gnu::always_inline]] inline void check_size(const char* table, const char* name,
                                              const std::optional<double>& value) {
  if (value) check_within(table, name, *value, schema::kTiny);
}

inline void check_age(const schema::Key& key, double age) {
  schema::check_range(key, age, 0, schema::kHuge);
}

[[gnu::always_inline]] inline void check_ages(std::span<const double> ages) {
  for (const double& age : ages) {
    if (!(age >= 0 && age <= schema::kHuge)) [[unlikely]] {
      check_age(schema::item("ages", &age - ages.data()), age);
    }
  }
}

[[gnu::always_inline]] inline void check_strengths(const char* table, Model model, double fck,
                                                   const std::optional<double>& fcm) {
  // Below 10 MPa the formula for autogenous shrinkage changes sign.
  check_within(table, "fck", fck, model == Model::pisanty ? 10 / 0.7 : 10);
  if (fcm) check_within(table, "fcm", *fcm, fck);
}

void check_history(const char* table, std::span<const Period> history);

[[gnu::always_inline]] inline void check_air(const char* table, double humidity,
                                             const std::vector<Period>& history) {
  check_within(table, "relative_humidity", humidity, schema::kTiny, 100);
  if (!history.empty()) check_history(table, history);
}

[[gnu::always_inline]] inline void check_member(Model model, const Concrete& concrete,
                                                const Section& section, const Environment& air) {
  check_strengths("concrete", model, concrete.fck, concrete.fcm);
  check_size("concrete", "modulus", concrete.modulus);
  check_size("section", "area", section.area);
  check_size("section", "exposed_perimeter", section.exposed_perimeter);
  check_size("section", "notional_size", section.notional_size);
  if (!section.notional_size && !(section.area && section.exposed_perimeter)) {
    schema::refuse(schema::top_level("section") / (section.area ? "exposed_perimeter" : "area"),
                   "is missing, and is needed without a notional_size");
  }
  check_air("environment", air.relative_humidity, air.temperature_history);
  check_within("environment", "drying_start", air.drying_start, 0);
}

/// What the warnings look at, and the tables in which a case holds it.
struct Screened {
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
/// fctm from fck, by EN 1992-1-1:2004, Table 3.1.
[[nodiscard]] inline double tensile_strength(double fck) {
  return fck <= 50 ? 0.3 * std::cbrt(fck * fck) : 2.12 * std::log(1 + (fck + 8) / 10);
}

inline constexpr double kWidestMargin = 40;  ///< Of the mean strength over the characteristic.

void add_warnings(const Screened& input, std::vector<Warning>& warnings);

[[gnu::always_inline]] inline void warn(const Screened& input, std::vector<Warning>& warnings) {
  const double strength = to_cylinder(input.model) * input.fck;
  if (strength < kWeakest || strength > kStrongest || input.humidity < kDriest ||
      input.mean_strength > strength + kWidestMargin ||
      !schema::likely::kNotionalSize.holds(input.notional_size) || !input.history.empty()) {
    add_warnings(Screened(input), warnings);  // With a copy, most rows never build it.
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
