#include <algorithm>
#include <cmath>

#include "c_api/cases.hpp"
#include "ductilis/section.hpp"
#include "schema/checks.hpp"

namespace c_api = ductilis::c_api;

struct ductilis_section {
  ductilis::section::CrossSection model;
};

ductilis_status ductilis_section_create(const ductilis_case* input, ductilis_section** created,
                                        char* message) {
  return c_api::create(created, message, [&] {
    const auto& keys = c_api::case_of<ductilis::section::Case>("input", input, "section");
    return c_api::using_case(*input, [&](const auto& missing) {
      const ductilis::section::CrossSection model(keys.section, keys.concrete, keys.steel);
      c_api::report_warnings(model.warnings(), message);
      c_api::report_warnings(missing, message);
      return std::make_unique<ductilis_section>(ductilis_section{model});
    });
  });
}

void ductilis_section_destroy(ductilis_section* section) { delete section; }

ductilis_status ductilis_section_centroid(const ductilis_section* section, double* centroid) {
  if (c_api::any_null(section, centroid)) return DUCTILIS_BAD_INPUT;
  std::ranges::copy(section->model.centroid(), centroid);
  return DUCTILIS_OK;
}

ductilis_status ductilis_section_forces(const ductilis_section* section, const double* deformation,
                                        double* forces, double* tangent, int* exceeded) {
  if (c_api::any_null(section, deformation, forces) ||
      !(std::abs(deformation[0]) + std::abs(deformation[1]) + std::abs(deformation[2]) <=
        ductilis::schema::kHuge)) {
    return DUCTILIS_BAD_INPUT;
  }
  const auto response = section->model.at({deformation[0], deformation[1], deformation[2]});
  std::ranges::copy(response.forces, forces);
  for (int row = 0; row < 3 && tangent != nullptr; ++row) {
    std::ranges::copy(response.tangent[row], tangent + 3 * row);
  }
  if (exceeded != nullptr) *exceeded = response.exceeded ? 1 : 0;
  return DUCTILIS_OK;
}
