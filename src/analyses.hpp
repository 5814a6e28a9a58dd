#pragma once

#include <pybind11/pybind11.h>

namespace ductilis::bindings {

/// Adds `analyses`, which has an `Analysis` for each name in cpp/analyses/list.cpp.
void bind_analyses(pybind11::module_& module);

}  // namespace ductilis::bindings
