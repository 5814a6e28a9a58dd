#include <pybind11/numpy.h>
#include <pybind11/stl.h>

#include "member/beam.hpp"
#include "member/keys.hpp"
#include "subjects.hpp"
#include "values.hpp"

namespace ductilis::bindings {
namespace continuous_beam {
namespace {

Keys moments(const member::BeamSolution& solution, const Numbers& x) {
  member::Moments point;
  const double* places = x.data();
  return tabulate(schema::type_of<member::Moments>(), &point, x,
                  [&](std::size_t i) { point = solution.at(places[i]); });
}

}  // namespace
}  // namespace continuous_beam

void bind_member(py::module_& module) {
  py::class_<member::BeamSolution>(module, "ContinuousBeamSolution")
      .def(py::init([](const Keys& input) {
        return member::BeamSolution(from_python<member::ContinuousBeam>(input));
      }))
      .def("moments", &continuous_beam::moments)
      .def("landmarks", &member::BeamSolution::landmarks);
}

}  // namespace ductilis::bindings
