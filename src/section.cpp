#include <pybind11/pybind11.h>

#include <vector>

#include "analysis.hpp"
#include "column/analysis.hpp"
#include "confinement/keys.hpp"
#include "materials/concrete_law.hpp"
#include "materials/confined/law.hpp"
#include "section/analysis.hpp"
#include "section/confined_concrete.hpp"
#include "subjects.hpp"

namespace ductilis::bindings {
namespace section_materials {
namespace {

// What the solvers use for tables that a case has checked, so that a report can print it.

py::dict concrete(const py::dict& table, bool is_cover) {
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

double core_crushing_strain(const py::dict& table, const py::dict& region) {
  section::ConcreteMaterial material;
  std::vector<Warning> unread;
  section::confine(material, from_python<section::Concrete>(table),
                   from_python<section::Region>(region), unread);
  return material.crushing_strain.value_or(section::kInfinity);
}

py::tuple unconfined(const py::dict& column) {
  const auto law = confinement::law_of(from_python<confinement::ConfinedColumn>(column));
  return py::make_tuple(law.modulus, law.unconfined_strain);
}

}  // namespace
}  // namespace section_materials

void bind_section(py::module_& parent) {
  py::module_ module = bind_analysis<section::Analysis>(parent, "section", "section");
  module.def("concrete", &section_materials::concrete);
  module.def("core_crushing_strain", &section_materials::core_crushing_strain);
  module.def("unconfined", &section_materials::unconfined);
  bind_analysis<section::ColumnAnalysis>(parent, "column", "column");
}

}  // namespace ductilis::bindings
