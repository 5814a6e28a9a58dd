#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

#include <algorithm>
#include <cstddef>
#include <span>

#include "confinement/column.hpp"
#include "confinement/keys.hpp"
#include "grid_memory.hpp"
#include "hoop_field/hoop_field.hpp"
#include "hoop_field/keys.hpp"
#include "interrupt.hpp"
#include "subjects.hpp"
#include "values.hpp"

namespace ductilis::bindings {
namespace confined {
namespace {

using namespace ductilis::confinement;

std::span<const double> all(const Numbers& array) {
  return {array.data(), static_cast<std::size_t>(array.size())};
}

Keys field_points(const HoopSolution& solution, const Numbers& r, const Numbers& z,
                  double tolerance) {
  if (r.size() != z.size()) throw py::type_error("r and z must have one shape");
  solution.grid({}, {}, {}, tolerance);  // Points gain nothing from it, but a bad one is refused.
  FieldPoint point;
  return tabulate(schema::type_of<FieldPoint>(), &point, r,
                  [&](std::size_t i) { point = solution.at(r.data()[i], z.data()[i]); });
}

/// The arrays of `FieldPoint`'s members, in their order, each with a row for each r.
py::typing::Tuple<py::array_t<double>, py::ellipsis> field_grid(const HoopSolution& solution,
                                                                const Numbers& r, const Numbers& z,
                                                                double tolerance) {
  const std::size_t columns = z.size();
  const std::size_t size = r.size() * columns;
  const GridMemory memory(6 * size + r.size() + columns);
  double* const first = memory.numbers();
  // A slab at a time, so that Ctrl-C is noticed.
  const std::size_t slab = std::clamp<std::size_t>(4000000 / (columns + 1), 1, 4096);
  for (std::size_t row = 0; row < all(r).size(); row += slab) {
    handle_signals();
    const py::gil_scoped_release unlocked;
    double* const at = first + row * columns;
    solution.grid(all(r).subspan(row, std::min(slab, all(r).size() - row)), all(z),
                  {at, at + size, at + 2 * size, at + 3 * size, at + 4 * size, at + 5 * size},
                  tolerance);
  }

  constexpr py::ssize_t kStep = sizeof(double);
  const auto view = [&](const double* start, py::ssize_t down, py::ssize_t across) {
    return py::array_t<double>({r.size(), z.size()}, {down, across}, start, memory.owner());
  };
  const auto field = [&](std::size_t i) { return view(first + i * size, z.size() * kStep, kStep); };
  // These repeat one copy of each coordinate, so a write would change a whole row or column.
  const auto spread = [&](const Numbers& values, double* copy, py::ssize_t down) {
    std::ranges::copy(all(values), copy);
    auto array = view(copy, down, kStep - down);
    array.attr("setflags")(false);
    return array;
  };
  return py::tuple(py::make_tuple(spread(r, first + 6 * size, kStep),
                                  spread(z, first + 6 * size + r.size(), 0), field(0), field(1),
                                  field(2), field(3), field(4), field(5)));
}

Keys curve(const ColumnSolution& solution, const Numbers& strain) {
  ColumnPoint point = solution.at(0);
  return tabulate(schema::type_of<ColumnPoint>(), &point, strain,
                  [&](std::size_t i) { point = solution.at(strain.data()[i]); });
}

}  // namespace
}  // namespace confined

void bind_confinement(py::module_& module) {
  using namespace ductilis::confinement;

  py::class_<HoopSolution>(module, "HoopFieldSolution")
      .def(py::init([](const Keys& input) { return HoopSolution(from_python<HoopField>(input)); }))
      .def("points", &confined::field_points)
      .def("grid", &confined::field_grid);

  py::class_<ColumnSolution>(module, "ConfinedColumnSolution")
      .def(py::init(
          [](const Keys& input) { return ColumnSolution(from_python<ConfinedColumn>(input)); }))
      .def("curve", &confined::curve);
}

}  // namespace ductilis::bindings
