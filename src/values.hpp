#pragma once

/// Conversions between structs with key tables and Python's dicts, lists and numbers.

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/typing.h>

#include <cstddef>
#include <functional>

#include "schema/table.hpp"

namespace ductilis::bindings {

namespace py = pybind11;

/// A struct with a key table, as Python has it. These types give `_core.pyi` its annotations.
using Keys = py::typing::Dict<py::str, py::object>;
using Numbers = py::array_t<double, py::array::c_style | py::array::forcecast>;

/// The Python classes have already checked what the user wrote, so a mismatch is a TypeError.
void read(const schema::Type& type, py::handle source, void* target);

[[nodiscard]] py::object write(const schema::Type& type, const void* source);

/// The key table itself, as nested dicts.
[[nodiscard]] Keys outline(const schema::Type& type);

/// Calls `evaluate(i)` for each element of `like`, with the GIL released; each call refills
/// `point`, whose lists keep their lengths. Gives `point` with an array in place of each number.
[[nodiscard]] Keys tabulate(const schema::Type& type, const void* point, const py::array& like,
                            const std::function<void(std::size_t)>& evaluate);

template <class Record>
[[nodiscard]] Record from_python(py::handle source) {
  Record record;
  read(schema::type_of<Record>(), source, &record);
  return record;
}

}  // namespace ductilis::bindings
