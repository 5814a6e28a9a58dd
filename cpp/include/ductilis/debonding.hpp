#pragma once

/// What the debonding models of sections and of strengthened beams share.

#include <cstdint>

namespace ductilis::strengthened {

/// For debonding at an intermediate crack. Each limits the strip's strain.
enum class CrackModel : std::uint8_t {
  blend,  ///< The mean of the next two.
  said_wu,
  gb_50608,
  aci_440,
  hong_kong,
  none,
};

/// A strip glued to concrete and pulled along its length.
struct Joint {
  double fc = 0;
  double concrete_width = 0;
  double modulus = 0;
  double thickness = 0;
  double width = 0;
  double length = 0;
};

}  // namespace ductilis::strengthened
