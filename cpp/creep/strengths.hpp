#pragma once

/// The cylinder strengths that the formulas take.

#include <optional>

#include "codes/en1992/concrete.hpp"
#include "codes/en1992/creep.hpp"
#include "codes/pisanty.hpp"

namespace ductilis::creep {

namespace en1992 = codes::en1992;

[[nodiscard]] inline double to_cylinder(Model model) {
  return model == Model::pisanty ? codes::pisanty::kCylinderOverCube : 1;
}

/// Of the mean strength over the characteristic one, by default.
[[nodiscard]] inline double mean_margin(Model model) {
  return model == Model::pisanty ? codes::pisanty::kMeanOverCharacteristic
                                 : en1992::kMeanOverCharacteristic;
}

[[nodiscard]] inline en1992::Strengths strengths(Model model, double fck,
                                                 const std::optional<double>& fcm) {
  return {to_cylinder(model) * fck, to_cylinder(model) * fcm.value_or(fck + mean_margin(model))};
}

}  // namespace ductilis::creep
