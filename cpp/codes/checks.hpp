#pragma once

/// Builds the `checks` of a result. They hold text, so a batch builds them only if asked.

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "ductilis/check.hpp"
#include "schema/table.hpp"

namespace ductilis {

void describe(schema::Table<Check>& key);

namespace codes {

/// Appends the check `value <= limit`.
inline void at_most(std::vector<Check>& checks, std::string name, double value, double limit,
                    const char* unit, const char* clause, const char* edition) {
  const auto utilisation = limit > 0 ? std::optional(value / limit) : std::nullopt;
  checks.push_back(
      {std::move(name), value, limit, unit, utilisation, value <= limit, clause, edition});
}

/// Appends the check `value >= limit`.
inline void at_least(std::vector<Check>& checks, std::string name, double value, double limit,
                     const char* unit, const char* clause, const char* edition) {
  const auto utilisation = limit > 0 && value > 0 ? std::optional(limit / value) : std::nullopt;
  checks.push_back(
      {std::move(name), value, limit, unit, utilisation, value >= limit, clause, edition});
}

}  // namespace codes
}  // namespace ductilis
