#pragma once

#include <pybind11/pybind11.h>

#include <atomic>

#include "batch.hpp"
#include "interrupt.hpp"
#include "values.hpp"

namespace ductilis::bindings {

/// Adds a submodule with what every analysis offers; see `Analysis` in _core.pyi.
template <class Analysis>
py::module_ bind_analysis(py::module_& parent, const char* name, const char* analysis = nullptr) {
  using Case = typename Analysis::Case;
  using Result = typename Analysis::Result;
  py::module_ module = parent.def_submodule(name);
  if (analysis != nullptr) parent.attr("analyses")[analysis] = module;

  module.def("validate", [](py::handle input) { Analysis::validate(from_python<Case>(input)); });

  module.def("solve", [](py::handle input) {
    const auto parsed = from_python<Case>(input);
    Result result;
    run_interruptibly([&](const std::atomic<bool>* interrupt) {
      // Setting up a solver's memory takes longer than a quick solve.
      thread_local typename Analysis::Solver solver;
      solver.solve(parsed, result, {}, interrupt);
    });
    return to_python(result);
  });

  module.def("batch", [](py::handle input, py::handle arrays) {
    const auto base = from_python<Case>(input);
    return run_batch(arrays,
                     [&](const batch::Job& job) { return batch::run<Analysis>(base, job); });
  });

  module.def("key_tables", [] {
    return py::make_tuple(outline(schema::type_of<Case>()), outline(schema::type_of<Result>()));
  });
  return module;
}

}  // namespace ductilis::bindings
