#include "analyses.hpp"

#include <atomic>
#include <functional>
#include <memory>
#include <unordered_map>

#include "analyses/list.hpp"
#include "batch.hpp"
#include "interrupt.hpp"
#include "values.hpp"

namespace ductilis::bindings {
namespace any_analysis {
namespace {

using batch::Analysis;

batch::Record read_case(const Analysis& analysis, const Keys& keys) {
  batch::Record input = analysis.make_case();
  read(analysis.case_type(), keys, input.get());
  return input;
}

batch::CaseSolver& solver_of_this_thread(const Analysis& analysis) {
  thread_local std::unordered_map<const Analysis*, std::unique_ptr<batch::CaseSolver>> solvers;
  std::unique_ptr<batch::CaseSolver>& solver = solvers[&analysis];
  if (!solver) solver = analysis.make_solver();
  return *solver;
}

void validate(const Analysis& analysis, const Keys& keys) {
  analysis.validate(read_case(analysis, keys).get());
}

Keys solve(const Analysis& analysis, const Keys& keys) {
  const batch::Record input = read_case(analysis, keys);
  batch::CaseSolver& solver = solver_of_this_thread(analysis);
  batch::Record result(nullptr, nullptr);
  const auto run = [&](const std::atomic<bool>* interrupt) {
    result = solver.solve(input.get(), interrupt);
  };
  run_interruptibly(std::cref(run));  // A copy would be allocated.
  return write(analysis.result_type(), result.get());
}

BatchReport solve_batch(const Analysis& analysis, const Keys& keys, const py::object& job) {
  return run_batch(analysis, read_case(analysis, keys).get(), job);
}

py::typing::Tuple<Keys, Keys> key_tables(const Analysis& analysis) {
  return py::make_tuple(outline(analysis.case_type()), outline(analysis.result_type()));
}

}  // namespace
}  // namespace any_analysis

void bind_analyses(py::module_& module) {
  py::class_<batch::Analysis>(module, "Analysis")
      .def("validate", &any_analysis::validate)
      .def("solve", &any_analysis::solve)
      .def("batch", &any_analysis::solve_batch)
      .def("key_tables", &any_analysis::key_tables);

  const py::dict by_name;
  for (const batch::Analysis* analysis : analyses::all()) {
    by_name[analysis->name()] = py::cast(analysis, py::return_value_policy::reference);
  }
  module.attr_with_type_hint<py::typing::Dict<py::str, batch::Analysis>>("analyses") = by_name;
}

}  // namespace ductilis::bindings
