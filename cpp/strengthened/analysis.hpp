#pragma once

#include "batch/batch.hpp"
#include "strengthened/keys.hpp"
#include "strengthened/solver.hpp"

namespace ductilis::strengthened {

struct Analysis {
  using Case = strengthened::Case;
  using Result = strengthened::Result;
  using Solver = strengthened::Solver;

  static void validate(const Case& input) { strengthened::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    result.strips.resize(input.strips.size());
  }
  static Wanted wanted(const batch::Asked& asked) {
    return {.energy = asked("ductility.energy") || asked("bare.ductility.energy"),
            .bare = asked("bare"),
            .unloading = asked("unloading"),
            .design = asked("design")};
  }
};

}  // namespace ductilis::strengthened
