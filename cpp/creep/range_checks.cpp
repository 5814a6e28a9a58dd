#include "creep/range_checks.hpp"

#include <string>

#include "creep/unit_warnings.hpp"

namespace ductilis::creep {
namespace {

constexpr double kHottest = 200;

std::string history_path(const char* table) { return std::string(table) + ".temperature_history"; }

void warn_outside(const schema::Key& key, double value, const std::string& range,
                  std::vector<Warning>& warnings) {
  warnings.push_back({"outside-range", key.path() + " = " + schema::text(value) +
                                           " is outside the range of the creep model: " + range});
}

}  // namespace

void check_history(const char* table, std::span<const Period> history) {
  for (std::size_t i = 0; i < history.size(); ++i) {
    if (history[i].temperature <= kHottest) continue;
    const std::string list = history_path(table);
    schema::refuse(schema::item(list.c_str(), i) / "temperature", history[i].temperature,
                   "must be at most 200; plain temperatures are in degrees Celsius");
  }
}

void add_warnings(const ModelInputs& input, std::vector<Warning>& warnings) {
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
