#include "strengthened/debonding.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "codes/crack_debonding.hpp"
#include "schema/checks.hpp"

namespace ductilis::strengthened {

double anchorage_length(double fc, double modulus, double thickness) {
  schema::check_positive(schema::top_level("fc"), fc);
  schema::check_positive(schema::top_level("modulus"), modulus);
  schema::check_positive(schema::top_level("thickness"), thickness);
  return codes::effective_bond_length(fc, modulus, thickness);
}

double bond_strength(const Joint& joint) {
  const double effective = anchorage_length(joint.fc, joint.modulus, joint.thickness);
  schema::check_positive(schema::top_level("concrete_width"), joint.concrete_width);
  schema::check_positive(schema::top_level("width"), joint.width);
  schema::check_positive(schema::top_level("length"), joint.length);
  const double share = std::sin(std::numbers::pi / 2 * std::min(1.0, joint.length / effective));
  return 0.427 * codes::width_factor(joint) * share * std::sqrt(joint.fc) * joint.width * effective;
}

double concrete_shear_resistance(double fc, double web_width, double depth, double bar_area) {
  const double size_factor = 1.1 * std::max(1.6 - depth / 1000, 1.0);
  const double area = web_width * depth;
  return size_factor * area * std::cbrt(bar_area / area * std::min(fc, 64.0));
}

}  // namespace ductilis::strengthened
