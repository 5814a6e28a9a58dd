#include "c_api/cases.hpp"
#include "ductilis/bonded.hpp"
#include "ductilis/hoop_field.hpp"

namespace ductilis::c_api {
namespace {

template <class Case, class Solution>
const Solution& solution_of(const ductilis_result* result, std::string_view analysis) {
  const Case& input = case_of<Case>("result", result, analysis);
  const std::scoped_lock lock(result->solution_mutex);
  if (!result->solution) result->solution = std::make_shared<const Solution>(input);
  return *static_cast<const Solution*>(result->solution.get());
}

confinement::FieldPoint hoop_fields(const ductilis_result* result, double r, double z) {
  return solution_of<confinement::HoopField, confinement::HoopSolution>(result, "hoop-field")
      .at(r, z);
}

bonded::Fields beam_fields(const ductilis_result* result, std::size_t step, double x) {
  bonded::Fields fields;
  solution_of<bonded::Case, bonded::Solution>(result, "bonded-beam").fields(step, x, fields);
  return fields;
}

}  // namespace
}  // namespace ductilis::c_api

namespace c_api = ductilis::c_api;

ductilis_status ductilis_hoop_fields_at(const ductilis_result* result, double r, double z,
                                        ductilis_hoop_fields* fields, char* message) {
  return c_api::guarded(message, [&] {
    const auto at = c_api::hoop_fields(result, r, z);
    c_api::write_struct(
        "fields",
        {0, at.radial, at.hoop, at.axial, at.shear, at.radial_displacement, at.axial_displacement},
        fields);
  });
}

ductilis_status ductilis_beam_fields_at(const ductilis_result* result, size_t step, double x,
                                        ductilis_beam_fields* fields, char* message) {
  return c_api::guarded(message, [&] {
    const auto at = c_api::beam_fields(result, step, x);
    c_api::write_struct(
        "fields",
        {0, at.deflection, at.slope, at.axial_displacement, at.beam_force, at.beam_shear_force,
         at.beam_moment, at.total_shear_force, at.total_moment},
        fields);
  });
}

ductilis_status ductilis_strip_fields_at(const ductilis_result* result, size_t step, size_t strip,
                                         double x, ductilis_strip_fields* fields, char* message) {
  return c_api::guarded(message, [&] {
    const auto all = c_api::beam_fields(result, step, x);
    if (strip >= all.strips.size()) {
      throw ductilis::InputError("strip",
                                 "= " + std::to_string(strip) + " is out of range: there are " +
                                     std::to_string(all.strips.size()) + ", counted from 0");
    }
    const auto& at = all.strips[strip];
    c_api::write_struct(
        "fields",
        {0, at.force, at.shear_force, at.moment, at.deflection, at.axial_displacement, at.shear,
         at.shear_strain, at.plastic_strain, at.peel_concrete, at.peel_strip},
        fields);
  });
}
