#include "ductilis/strengthened.hpp"

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

#include "subjects.hpp"
#include "values.hpp"

namespace ductilis::bindings {

void bind_strengthened(py::module_& module) {
  module.def("anchorage_length", py::vectorize(&strengthened::anchorage_length));
  module.def(
      "bond_strength", py::vectorize([](double fc, double concrete_width, double modulus,
                                        double thickness, double width, double length) {
        return strengthened::bond_strength({fc, concrete_width, modulus, thickness, width, length});
      }));
}

}  // namespace ductilis::bindings
