#include <pybind11/pybind11.h>

#include <utility>
#include <vector>

#include "confinement/keys.hpp"
#include "materials/concrete_law.hpp"
#include "materials/confined/law.hpp"
#include "section/confined_concrete.hpp"
#include "section/keys.hpp"
#include "subjects.hpp"
#include "values.hpp"

namespace ductilis::bindings {
namespace section_materials {
namespace {

// What the solvers use for tables that a case has checked, so that a report can print it.

py::typing::Dict<py::str, py::float_> concrete(const Keys& table, bool is_cover) {
  section::ConcreteMaterial material;
  material.define(from_python<section::Concrete>(table), is_cover);
  py::dict used;
  used["initial_modulus"] = material.modulus;
  used["peak_strain"] = material.peak_strain;
  used["tensile_strength"] = material.tensile_strength;
  // The last piece of a law that spalls starts where no stress is left.
  used["last_strain"] =
      material.crushing_strain.value_or(material.law.piece_at(section::kInfinity)->start);
  return used;
}

double core_crushing_strain(const Keys& table, const Keys& region) {
  section::ConcreteMaterial material;
  std::vector<Warning> unread;
  section::confine(material, from_python<section::Concrete>(table),
                   from_python<section::Region>(region), unread);
  return material.crushing_strain.value_or(section::kInfinity);
}

std::pair<double, double> unconfined(const Keys& column) {
  const auto law = confinement::law_of(from_python<confinement::ConfinedColumn>(column));
  return {law.modulus, law.unconfined_strain};
}

}  // namespace
}  // namespace section_materials

void bind_section(py::module_& module) {
  module.def("section_concrete", &section_materials::concrete);
  module.def("core_crushing_strain", &section_materials::core_crushing_strain);
  module.def("unconfined_concrete", &section_materials::unconfined);
}

}  // namespace ductilis::bindings
