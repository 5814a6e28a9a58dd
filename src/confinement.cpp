#include <pybind11/complex.h>
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

#include <algorithm>
#include <complex>
#include <cstddef>
#include <span>
#include <vector>

#include "analysis.hpp"
#include "confinement/analysis.hpp"
#include "grid_memory.hpp"
#include "hoop_field/analysis.hpp"
#include "numerics/bessel.hpp"
#include "subjects.hpp"

namespace ductilis::bindings {
namespace confined {
namespace {

using namespace ductilis::confinement;
using Numbers = py::array_t<double, py::array::c_style | py::array::forcecast>;

std::span<const double> all(const Numbers& array) {
  return {array.data(), static_cast<std::size_t>(array.size())};
}

py::object field_points(const HoopSolution& solution, const Numbers& r, const Numbers& z,
                        double tolerance) {
  if (r.size() != z.size()) throw py::type_error("r and z must have one shape");
  solution.grid({}, {}, {}, tolerance);  // Points gain nothing from it, but a bad one is refused.
  FieldPoint point;
  return tabulate(schema::type_of<FieldPoint>(), &point, r,
                  [&](std::size_t i) { point = solution.at(r.data()[i], z.data()[i]); });
}

/// The arrays of `FieldPoint`'s members, in their order, each with a row for each r.
py::tuple field_grid(const HoopSolution& solution, const Numbers& r, const Numbers& z,
                     double tolerance) {
  const std::size_t columns = z.size();
  const std::size_t size = r.size() * columns;
  const GridMemory memory(6 * size + r.size() + columns);
  double* const first = memory.numbers();
  // A slab at a time, so that Ctrl-C is heeded.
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
  return py::make_tuple(spread(r, first + 6 * size, kStep),
                        spread(z, first + 6 * size + r.size(), 0), field(0), field(1), field(2),
                        field(3), field(4), field(5));
}

py::object curve(const ColumnSolution& solution, const Numbers& strain) {
  ColumnPoint point = solution.at(0);
  return tabulate(schema::type_of<ColumnPoint>(), &point, strain,
                  [&](std::size_t i) { point = solution.at(strain.data()[i]); });
}

template <class Number>
py::tuple bessel(Number z) {
  const auto [i1_over_z, excess] = numerics::scaled_bessel(z);
  return py::make_tuple(i1_over_z, excess);
}

/// A row of the same two for each z.
Numbers bessel_in_lanes(const Numbers& z) {
  std::vector<numerics::ScaledBessel<double>> values(z.size());
  numerics::scaled_bessel(all(z), values);
  Numbers out({z.size(), py::ssize_t{2}});
  for (py::ssize_t i = 0; i < z.size(); ++i) {
    out.mutable_at(i, 0) = values[i].i1_over_z;
    out.mutable_at(i, 1) = values[i].excess;
  }
  return out;
}

}  // namespace
}  // namespace confined

void bind_confinement(py::module_& parent) {
  using namespace ductilis::confinement;

  py::module_ field = bind_analysis<FieldAnalysis>(parent, "hoop_field", "hoop-field");
  py::class_<HoopSolution>(field, "Solution")
      .def(py::init(
          [](const py::dict& input) { return HoopSolution(from_python<HoopField>(input)); }))
      .def("points", &confined::field_points)
      .def("grid", &confined::field_grid);
  field.def("bessel", &confined::bessel<double>);
  field.def("bessel_in_lanes", &confined::bessel_in_lanes);
  field.def("complex_bessel", &confined::bessel<std::complex<double>>);

  py::module_ column = bind_analysis<ColumnAnalysis>(parent, "confined_column", "confined-column");
  py::class_<ColumnSolution>(column, "Solution")
      .def(py::init(
          [](const py::dict& input) { return ColumnSolution(from_python<ConfinedColumn>(input)); }))
      .def("curve", &confined::curve);
  bind_analysis<ScalarColumnAnalysis>(parent, "scalar_column");
}

}  // namespace ductilis::bindings
