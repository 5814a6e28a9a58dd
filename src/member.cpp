#include <pybind11/numpy.h>
#include <pybind11/stl.h>

#include "analysis.hpp"
#include "member/analysis.hpp"
#include "subjects.hpp"

namespace ductilis::bindings {
namespace hinged {
namespace {

py::object moments(const member::BeamSolution& solution,
                   const py::array_t<double, py::array::c_style | py::array::forcecast>& x) {
  member::Moments point;
  const double* places = x.data();
  return tabulate(schema::type_of<member::Moments>(), &point, x,
                  [&](std::size_t i) { point = solution.at(places[i]); });
}

}  // namespace
}  // namespace hinged

void bind_member(py::module_& parent) {
  bind_analysis<member::HingeAnalysis>(parent, "plastic_hinge", "plastic-hinge");
  const py::module_ beam =
      bind_analysis<member::BeamAnalysis>(parent, "continuous_beam", "continuous-beam");
  py::class_<member::BeamSolution>(beam, "Solution")
      .def(py::init([](const py::dict& input) {
        return member::BeamSolution(from_python<member::ContinuousBeam>(input));
      }))
      .def("moments", &hinged::moments)
      .def("landmarks", &member::BeamSolution::landmarks);
}

}  // namespace ductilis::bindings
