#include "creep/range_checks.hpp"

#include <string>

#include "creep/unit_warnings.hpp"
#include "schema/lengths.hpp"

namespace ductilis::creep {
namespace {

constexpr double kColdest = -100;
constexpr double kHottest = 200;

std::string history_path(const char* table) { return std::string(table) + ".temperature_history"; }

void warn_outside(const schema::Key& key, double value, const std::string& range,
                  std::vector<Warning>& warnings) {
  warnings.push_back({"outside-range", key.path() + " = " + schema::text(value) +
                                           " is outside the range of the creep model: " + range});
}

}  // namespace

void check_history(const char* table, std::span<const Period> history) {
  schema::check_length(schema::top_level(table) / "temperature_history", history.size(), 10'000);
  for (std::size_t i = 0; i < history.size(); ++i) {
    const auto [duration, temperature] = history[i];
    if (duration >= 0 && duration <= schema::kHuge && temperature >= kColdest &&
        temperature <= kHottest) {
      continue;
    }
    const std::string list = history_path(table);
    const schema::Key period = schema::item(list.c_str(), i);
    check_age(period / "duration", duration);
    if (temperature > kHottest) {
      schema::refuse(period / "temperature", temperature,
                     "must be at most 200; plain temperatures are in degrees Celsius");
    }
    schema::check_range(period / "temperature", temperature, kColdest, kHottest);
  }
}

void add_warnings(const Screened& input, std::vector<Warning>& warnings) {
  warn_of_units(input, warnings);
  const double scale = to_cylinder(input.model);
  const double strength = scale * input.fck;
  const schema::Key concrete = schema::top_level(input.concrete_table);
  if (strength < kWeakest || strength > kStrongest) {
    const std::string range =
        schema::text(kWeakest / scale, 4) + " to " + schema::text(kStrongest / scale, 4) + " MPa";
    warn_outside(concrete / "fck", input.fck, range, warnings);
  }

  const schema::Key humidity = schema::top_level(input.air_table) / "relative_humidity";
  if (schema::likely::kHumidity.holds(input.humidity) && input.humidity < kDriest) {
    warn_outside(humidity, input.humidity, "40 to 100 %", warnings);
  }
  for (std::size_t i = 0; i < input.history.size(); ++i) {
    const double temperature = input.history[i].temperature;
    if (temperature >= 0 && temperature <= 80) continue;
    const std::string list = history_path(input.air_table);
    warn_outside(schema::item(list.c_str(), i) / "temperature", temperature,
                 "0 to 80 degrees Celsius", warnings);
  }
}

}  // namespace ductilis::creep
