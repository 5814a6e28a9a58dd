#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "batch/analysis.hpp"

namespace ductilis::bindings {

/// The members of a `batch::Reasons`, and of a `batch::Report`.
using BatchReasons = std::tuple<pybind11::array_t<std::int64_t>, pybind11::array_t<std::int64_t>,
                                pybind11::array_t<std::uint8_t>>;
using BatchReport =
    std::tuple<std::vector<std::string_view>, std::vector<std::string>, std::vector<BatchReasons>>;

/// Runs the arrays of a Python `_batch.Job` on the case `base`, with the GIL released.
[[nodiscard]] BatchReport run_batch(const batch::Analysis& analysis, const void* base,
                                    pybind11::handle arrays);

}  // namespace ductilis::bindings
