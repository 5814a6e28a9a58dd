#pragma once

/// The key tables of the section, and what a batch needs to run it.

#include "batch/batch.hpp"
#include "codes/checks.hpp"
#include "codes/keys.hpp"
#include "confinement/keys.hpp"
#include "schema/table.hpp"
#include "section/solver.hpp"

namespace ductilis::section {

void describe(schema::Table<Steel>& key);
void describe(schema::Table<Concrete>& key);
void describe(schema::Table<Region>& key);
void describe(schema::Table<Section>& key);
void describe(schema::Table<Case>& key);
void describe(schema::Table<Result>& key);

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
