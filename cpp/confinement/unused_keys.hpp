#pragma once

#include <optional>

#include "ductilis/confined_column.hpp"
#include "schema/unused_keys.hpp"

namespace ductilis::confinement {

/// The keys that a confined column and a section's region share.
struct ConfiningKeys {
  Model model;
  bool circle;
  bool gives_load;  ///< On bars and cover, and not only the core's stress.
  const std::optional<Hoops>& hoops;
  const std::optional<Longitudinal>& longitudinal;
  std::optional<double> lateral_pressure;
};

[[nodiscard]] bool core_uses_modulus(Model model);
[[nodiscard]] bool core_uses_peak_strain(Model model);

void warn_of_unused_keys(const ConfiningKeys& input, const schema::UnusedKeys& unused);

/// A fibre has the core's curve, and no load.
void warn_of_unused_keys(const ConfinedColumn& input, bool is_fibre, ColumnResult& result);

}  // namespace ductilis::confinement
