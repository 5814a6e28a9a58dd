#include "batch.hpp"

#include <pybind11/numpy.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "interrupt.hpp"

namespace ductilis::bindings {

namespace py = pybind11;

namespace {

batch::Element element_of(py::handle array) {
  if (py::isinstance<py::array_t<double>>(array)) return batch::Element::float64;
  if (py::isinstance<py::array_t<float>>(array)) return batch::Element::float32;
  if (py::isinstance<py::array_t<std::int64_t>>(array)) return batch::Element::int64;
  if (py::isinstance<py::array_t<std::int32_t>>(array)) return batch::Element::int32;
  throw py::type_error("a batch input must be an array of 32- or 64-bit numbers");
}

py::array with_shape(py::handle source, const batch::Job& job) {
  auto array = py::reinterpret_borrow<py::array>(source);
  if (!std::equal(job.shape.begin(), job.shape.end(), array.shape(), array.shape() + array.ndim(),
                  [](auto a, auto b) { return std::cmp_equal(a, b); })) {
    throw py::type_error("the arrays of a batch must have one shape");
  }
  return array;
}

template <class Number>
void* writable(py::handle array, const batch::Job& job) {
  if (!py::isinstance<py::array_t<Number, py::array::c_style>>(array)) {
    throw py::type_error("a batch output has the wrong type or layout");
  }
  return with_shape(array, job).mutable_data();
}

batch::Job make_job(py::handle arrays) {
  batch::Job job;
  job.shape = arrays.attr("shape").cast<std::vector<std::size_t>>();
  for (const auto& [path, column] : arrays.attr("inputs").cast<py::dict>()) {
    const auto [values, scale] = column.cast<std::pair<py::object, double>>();
    const batch::Element element = element_of(values);
    const py::array array = with_shape(values, job);
    job.inputs.push_back({.path = path.cast<std::string>(),
                          .data = array.data(),
                          .element = element,
                          .strides = {array.strides(), array.strides() + array.ndim()},
                          .scale = scale});
  }
  for (const auto& [path, array] : arrays.attr("outputs").cast<py::dict>()) {
    job.outputs.push_back(
        {path.cast<std::string>(), static_cast<double*>(writable<double>(array, job))});
  }
  job.status = static_cast<batch::Status*>(writable<std::uint8_t>(arrays.attr("status"), job));
  job.warnings = static_cast<std::uint32_t*>(writable<std::uint32_t>(arrays.attr("warnings"), job));
  job.threads = arrays.attr("threads").cast<std::size_t>();
  job.watch = [] {
    const py::gil_scoped_acquire locked;
    handle_signals();
  };
  return job;
}

/// Hands the vector's memory to NumPy, without a copy.
template <class Number>
py::array_t<Number> adopt(std::vector<Number> values) {
  auto owned = std::make_unique<std::vector<Number>>(std::move(values));
  const py::capsule owner(owned.get(),
                          [](void* vector) { delete static_cast<std::vector<Number>*>(vector); });
  const std::vector<Number>* kept = owned.release();
  return py::array_t<Number>(static_cast<py::ssize_t>(kept->size()), kept->data(), owner);
}

}  // namespace

BatchReport run_batch(const batch::Analysis& analysis, const void* base, py::handle arrays) {
  const batch::Job job = make_job(arrays);
  batch::Report report;
  {
    const py::gil_scoped_release unlocked;
    report = analysis.run(base, job);
  }
  std::vector<BatchReasons> reasons;
  reasons.reserve(report.reasons.size());
  for (batch::Reasons& part : report.reasons) {
    reasons.emplace_back(adopt(std::move(part.rows)), adopt(std::move(part.ends)),
                         adopt(std::move(part.text)));
  }
  return {std::move(report.units), std::move(report.warning_codes), std::move(reasons)};
}

}  // namespace ductilis::bindings
