// Chen and Teng's formulas as users call them, with their input checked.

#include "codes/chen_teng.hpp"
#include "ductilis/strengthened.hpp"
#include "schema/checks.hpp"

namespace ductilis::strengthened {

namespace {

void check_materials(double fc, double modulus, double thickness) {
  schema::check_positive(schema::top_level("fc"), fc);
  schema::check_positive(schema::top_level("modulus"), modulus);
  schema::check_positive(schema::top_level("thickness"), thickness);
}

}  // namespace

double anchorage_length(double fc, double modulus, double thickness) {
  check_materials(fc, modulus, thickness);
  return codes::chen_teng::effective_bond_length(fc, modulus, thickness);
}

double bond_strength(const Joint& joint) {
  check_materials(joint.fc, joint.modulus, joint.thickness);
  schema::check_positive(schema::top_level("concrete_width"), joint.concrete_width);
  schema::check_positive(schema::top_level("width"), joint.width);
  schema::check_positive(schema::top_level("length"), joint.length);
  return codes::chen_teng::bond_strength(joint);
}

}  // namespace ductilis::strengthened
