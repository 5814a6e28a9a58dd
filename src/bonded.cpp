#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

#include <cstddef>
#include <memory>

#include "bonded/keys.hpp"
#include "interrupt.hpp"
#include "subjects.hpp"
#include "values.hpp"

namespace ductilis::bindings {
namespace bonded_beam {
namespace {

using bonded::Solution;

std::unique_ptr<Solution> solve(const Keys& input) {
  const auto parsed = from_python<bonded::Case>(input);
  std::unique_ptr<Solution> solution;
  run_interruptibly([&](const std::atomic<bool>* interrupt) {
    solution = std::make_unique<Solution>(parsed, interrupt);
  });
  return solution;
}

Keys fields(const Solution& solution, std::size_t step, const Numbers& x) {
  bonded::Fields point;
  point.strips.resize(solution.result().steps.at(step).strips.size());
  return tabulate(schema::type_of<bonded::Fields>(), &point, x,
                  [&](std::size_t i) { solution.fields(step, x.data()[i], point); });
}

Keys adhesive(const Solution& solution, std::size_t step, std::size_t strip, const Numbers& x,
              const Numbers& depth) {
  if (depth.size() != x.size()) throw py::type_error("x and depth must have one shape");
  bonded::AdhesiveFields point;
  return tabulate(schema::type_of<bonded::AdhesiveFields>(), &point, x, [&](std::size_t i) {
    point = solution.adhesive(step, strip, x.data()[i], depth.data()[i]);
  });
}

}  // namespace
}  // namespace bonded_beam

void bind_bonded(py::module_& module) {
  py::class_<bonded::Solution>(module, "BondedBeamSolution")
      .def(py::init(&bonded_beam::solve))
      .def("fields", &bonded_beam::fields)
      .def("adhesive", &bonded_beam::adhesive);
}

}  // namespace ductilis::bindings
