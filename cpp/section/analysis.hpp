#pragma once

#include "batch/batch.hpp"
#include "section/keys.hpp"
#include "section/solver.hpp"

namespace ductilis::section {

struct Analysis {
  using Case = section::Case;
  using Result = section::Result;
  using Solver = section::Solver;

  static void validate(const Case& input) { section::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    section::shape_result(input, result);
  }
  [[nodiscard]] static Wanted wanted(const batch::Asked& asked);
};

}  // namespace ductilis::section
