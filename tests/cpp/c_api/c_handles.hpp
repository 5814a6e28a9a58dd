#pragma once

/// Cases and materials of the C API, for tests.

#include <ductilis/ductilis.h>

#include <array>
#include <cstdlib>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "checks.hpp"

using Message = std::array<char, DUCTILIS_MESSAGE_SIZE>;
template <class Object>
using Owned = std::unique_ptr<Object, void (*)(Object*)>;

inline void must(ductilis_status status) {
  if (status != DUCTILIS_OK) std::abort();
}

template <class Object, class Source>
Owned<Object> made(ductilis_status (*create)(const Source*, Object**, char*),
                   void (*destroy)(Object*), const Source* source) {
  Object* object = nullptr;
  must(create(source, &object, nullptr));
  return {object, destroy};
}

inline Owned<ductilis_case> case_with(const char* analysis,
                                      std::initializer_list<std::pair<const char*, double>> keys) {
  auto input = made(ductilis_case_create, ductilis_case_destroy, analysis);
  for (const auto& [path, value] : keys) must(ductilis_case_set(input.get(), path, value, nullptr));
  return input;
}

inline Owned<ductilis_result> solved(const Owned<ductilis_case>& input) {
  return made(ductilis_solve, ductilis_result_destroy, input.get());
}

struct Outcomes : Checks {
  Message text{};

  [[nodiscard]] char* message() { return text.data(); }

  void says(ductilis_status status, ductilis_status expected, const std::string& words) {
    that(status == expected && std::string_view(message()).find(words) != std::string_view::npos,
         "'" + words + "' in status " + std::to_string(status) + ", '" + message() + "'");
  }
  void refuses(ductilis_status status, const std::string& words) {
    says(status, DUCTILIS_BAD_INPUT, words);
  }
};

inline double number(const Owned<ductilis_result>& result, const char* path) {
  double value = 0;
  must(ductilis_result_get(result.get(), path, &value, nullptr));
  return value;
}

inline Owned<ductilis_case> column_case(double fc = 29) {
  return case_with("confined-column", {{"concrete.fc", fc},
                                       {"core.radius", 219},
                                       {"hoops.bar_diameter", 12},
                                       {"hoops.pitch", 41},
                                       {"hoops.fy", 340}});
}

inline Owned<ductilis_case> section_case(double fcd = 20) {
  return case_with("section", {{"section.width", 300},
                               {"section.height", 500},
                               {"section.bars.0.y", -200},
                               {"section.bars.0.area", 1000},
                               {"concrete.fcd", fcd},
                               {"concrete.eps_c2", 0.002},
                               {"concrete.eps_cu", 0.0035},
                               {"steel.fyd", 435},
                               {"loads.0.axial_force", 0},
                               {"curve_points", 5},
                               {"diagram_points", 3},
                               {"contour_points", 4}});
}

inline Owned<ductilis_case> hoop_case(double pressure = 1) {
  return case_with("hoop-field", {{"concrete.modulus", 30000},
                                  {"concrete.poisson_ratio", 0.2},
                                  {"core.radius", 100},
                                  {"hoops.width", 10},
                                  {"hoops.thickness", 5},
                                  {"hoops.pitch", 40},
                                  {"load.pressure", pressure}});
}

inline Owned<ductilis_case> beam_case(double load = 50) {
  auto input = case_with("bonded-beam", {{"beam.spans.0", 3000},
                                         {"beam.axial_stiffness", 4.5e8},
                                         {"beam.bending_stiffness", 3e12},
                                         {"beam.to_bottom", 230},
                                         {"strips.0.start", 150},
                                         {"strips.0.end", 2850},
                                         {"strips.0.width", 100},
                                         {"strips.0.thickness", 1.2},
                                         {"strips.0.modulus", 160000},
                                         {"strips.0.adhesive.thickness", 5},
                                         {"strips.0.adhesive.modulus", 1000},
                                         {"strips.0.adhesive.shear_modulus", 360},
                                         {"strips.0.adhesive.yield_stress", 0.6},
                                         {"loads.0.value", load}});
  must(ductilis_case_set_text(input.get(), "strips.0.adhesive.law", "elastoplastic", nullptr));
  must(ductilis_case_set_text(input.get(), "strips.0.adhesive.edge", "fillet", nullptr));
  return input;
}

inline Owned<ductilis_concrete> concrete_of(double fc) {
  const ductilis_concrete_properties properties{sizeof properties, fc, 0, 0, 0};
  return made(ductilis_concrete_create, ductilis_concrete_destroy, &properties);
}

inline Owned<ductilis_adhesive> adhesive_of(double modulus) {
  const ductilis_adhesive_properties properties{
      sizeof properties, DUCTILIS_LAW_BILINEAR, modulus, 0, 0.6, 0.1};
  return made(ductilis_adhesive_create, ductilis_adhesive_destroy, &properties);
}

inline Owned<ductilis_uniaxial> uniaxial_of(const Owned<ductilis_case>& column) {
  return made(ductilis_uniaxial_create, ductilis_uniaxial_destroy, column.get());
}

inline Owned<ductilis_section> section_of(const Owned<ductilis_case>& input) {
  return made(ductilis_section_create, ductilis_section_destroy, input.get());
}

/// One of each material.
struct Materials {
  explicit Materials(double strength)
      : concrete(concrete_of(strength)),
        adhesive(adhesive_of(10 * strength)),
        uniaxial(uniaxial_of(column_case(strength))),
        section(section_of(section_case(strength))) {}

  /// A sum of stresses and slopes along a path that loads and unloads each.
  [[nodiscard]] double exercise() const {
    std::array<double, DUCTILIS_CONCRETE_STATE_SIZE> solid{};
    std::array<double, DUCTILIS_ADHESIVE_STATE_SIZE> shear{};
    std::array<double, DUCTILIS_UNIAXIAL_STATE_SIZE> fibre{};
    std::array<double, 36> tangent{};
    std::array<double, 3> forces{};
    double sum = 0;
    for (int step = 0; step < 40; ++step) {
      const double change = step % 4 == 3 ? -2e-4 : 3e-4;
      const std::array<double, 6> increment{change / 3, change / 4, -change, change / 5, 0, 0};
      must(ductilis_concrete_update(concrete.get(), solid.data(), increment.data(), solid.data(),
                                    tangent.data()));
      must(ductilis_adhesive_update(adhesive.get(), shear.data(), change, shear.data(),
                                    &tangent[1]));
      must(ductilis_uniaxial_update(uniaxial.get(), fibre.data(), change, fibre.data(),
                                    &tangent[2]));
      const std::array<double, 3> deformation{1e-4, 1e-7 * step, 1e-6};
      must(ductilis_section_forces(section.get(), deformation.data(), forces.data(), &tangent[3],
                                   nullptr));
      sum += solid[2] + shear[0] + fibre[0] + 1e-5 * forces[0] +
             1e-3 * (tangent[0] + tangent[1] + tangent[2]);
    }
    return sum;
  }

  Owned<ductilis_concrete> concrete;
  Owned<ductilis_adhesive> adhesive;
  Owned<ductilis_uniaxial> uniaxial;
  Owned<ductilis_section> section;
};
