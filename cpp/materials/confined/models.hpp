#pragma once

/// What each model of a confined column applies to, and where it has been tried.

#include <array>
#include <limits>
#include <string>

#include "ductilis/confined_column.hpp"

namespace ductilis::confinement {

inline constexpr double kUnbounded = std::numeric_limits<double>::infinity();

struct ModelTraits {
  const char* name;
  bool circle;
  bool rectangle;
  // The range that its authors give, in MPa.
  double least_fc = 0;
  double most_fc = kUnbounded;
  double most_fy = kUnbounded;
  bool most_fy_included = false;
};

/// In the order of `Model`.
inline constexpr std::array<ModelTraits, 14> kModels{{
    {"plasticity", true, false, 25, 72, 1000},
    {"drucker-prager", true, false},
    {"eid-dancygier", true, false, 25, 73, 1000},
    {"richart", true, false},
    {"kent-park", true, true, 0, 50},
    {"modified-kent-park", true, true, 0, 50},
    {"fafitis-shah", true, false},
    {"sheikh-uzumeri", false, true},
    {"mander", true, true, 0, 60, 500},
    {"cusson-paultre", true, true, 60, 120},
    {"legeron-paultre", true, true},
    {"razvi-saatcioglu", true, true, 30, 130, 1400, true},
    {"en1992", true, true},
    {"lam-teng", true, false},
}};

/// The confinement for which a model was made; docs/theory/confined-laws.md cites each one.
struct Tried {
  double least;
  double most;
};
// The lateral pressure at the peak, over fc.
inline constexpr Tried kPlasticityPressure{0, 0.22};
inline constexpr Tried kManderPressure{0, 0.3};
inline constexpr Tried kLamTengPressure{0.07, kUnbounded};
inline constexpr Tried kFafitisShahPressure{0, 3};  ///< In MPa.
// The hoops' bar diameter, and the gap between them, over the radius.
inline constexpr Tried kEidDancygierBar{0.04, 0.09};
inline constexpr Tried kEidDancygierGap{0.1, 2};

[[nodiscard]] constexpr const ModelTraits& traits(Model model) {
  return kModels[static_cast<std::size_t>(model)];
}

[[nodiscard]] constexpr bool is_closed_form(Model model) { return model > Model::drucker_prager; }

/// The model as a message names it.
[[nodiscard]] inline std::string named(Model model) {
  return std::string("model \"") + traits(model).name + "\"";
}

}  // namespace ductilis::confinement
