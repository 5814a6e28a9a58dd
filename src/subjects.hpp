#pragma once

/// What Python needs of a subject beyond its analyses, such as a result's fields at any point.

#include <pybind11/pybind11.h>

namespace ductilis::bindings {

void bind_bonded(pybind11::module_& module);
void bind_confinement(pybind11::module_& module);
void bind_section(pybind11::module_& module);
void bind_strengthened(pybind11::module_& module);
void bind_member(pybind11::module_& module);

}  // namespace ductilis::bindings
