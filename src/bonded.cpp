#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

#include <cstddef>
#include <memory>

#include "analysis.hpp"
#include "bonded/analysis.hpp"
#include "subjects.hpp"

namespace ductilis::bindings {
namespace bonded_beam {
namespace {

using bonded::Solution;
using Points = py::array_t<double, py::array::c_style | py::array::forcecast>;

std::unique_ptr<Solution> solve(const py::dict& input) {
  const auto parsed = from_python<bonded::Case>(input);
  std::unique_ptr<Solution> solution;
  run_interruptibly([&](const std::atomic<bool>* interrupt) {
    solution = std::make_unique<Solution>(parsed, interrupt);
  });
  return solution;
}

py::object fields(const Solution& solution, std::size_t step, const Points& x) {
  bonded::Fields point;
  point.strips.resize(solution.result().steps.at(step).strips.size());
  return tabulate(schema::type_of<bonded::Fields>(), &point, x,
                  [&](std::size_t i) { solution.fields(step, x.data()[i], point); });
}

py::object adhesive(const Solution& solution, std::size_t step, std::size_t strip, const Points& x,
                    const Points& depth) {
  if (depth.size() != x.size()) throw py::type_error("x and depth must have one shape");
  bonded::AdhesiveFields point;
  return tabulate(schema::type_of<bonded::AdhesiveFields>(), &point, x, [&](std::size_t i) {
    point = solution.adhesive(step, strip, x.data()[i], depth.data()[i]);
  });
}

}  // namespace
}  // namespace bonded_beam

void bind_bonded(py::module_& parent) {
  const py::module_ module = bind_analysis<bonded::Analysis>(parent, "bonded", "bonded-beam");
  py::class_<bonded::Solution>(module, "Solution")
      .def(py::init(&bonded_beam::solve))
      .def("fields", &bonded_beam::fields)
      .def("adhesive", &bonded_beam::adhesive);
}

}  // namespace ductilis::bindings
