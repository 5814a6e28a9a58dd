#include "creep/keys.hpp"
#include "creep/range_checks.hpp"
#include "creep/strengths.hpp"
#include "ductilis/creep.hpp"
#include "schema/ranges.hpp"

namespace ductilis::creep {

void validate(const Conditions& input, const char* table) {
  const schema::Key key = schema::top_level(table);
  schema::check_ranges(input, key);
  check_strengths(table, input.model, input.fck, input.fcm);
  check_history(table, input.temperature_history);
  schema::check_range(key / "age", input.age, input.loading_age, schema::kHuge);
}

double coefficient(const Conditions& input, double own_notional_size, const char* table,
                   std::vector<Warning>& warnings) {
  validate(input, table);
  const double size = input.notional_size.value_or(own_notional_size);
  schema::check_positive(schema::top_level(table) / "notional_size", size);
  const double mean = strengths(input.model, input.fck, input.fcm).mean;
  warn({table, table, table, input.model, input.fck, mean, size, input.relative_humidity,
        input.temperature_history},
       warnings);
  warn_of_loading_age(schema::top_level(table) / "loading_age", input.loading_age, warnings);
  const en1992::CreepLaw phi(mean, input.cement_class, input.relative_humidity, size,
                             input.temperature_history);
  return phi(input.age, input.loading_age);
}

}  // namespace ductilis::creep
