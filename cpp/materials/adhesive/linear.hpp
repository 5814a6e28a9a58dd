#pragma once

#include <array>

#include "materials/adhesive/interface.hpp"

namespace ductilis::adhesive {

/// gamma = tau / G.
struct Linear {
  static constexpr Law kLaw = Law::linear;
  static constexpr const char* kName = "linear";
  static constexpr std::array<const Parameter*, 0> kParameters{};

  [[nodiscard]] static Behaviour behaviour(const Adhesive& /*adhesive*/) { return {}; }
  static void prepare(const Adhesive& /*adhesive*/, PointLaw& /*law*/) {}
  static void respond(const PointLaw& /*law*/, Response& /*trial*/) {}
};

}  // namespace ductilis::adhesive
