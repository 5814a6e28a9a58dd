#pragma once

#include <atomic>

#include "ductilis/hoop_field.hpp"

namespace ductilis::confinement {

/// The costly parts of a result, which a batch may leave out.
struct FieldWanted {
  bool uniform_radius = true;
  bool points = true;
};

/// As `solve`, into a result that is used again. Setting `*interrupt` ends a long solve early.
void solve_field(const HoopField& input, HoopFieldResult& result, const FieldWanted& wanted = {},
                 const std::atomic<bool>* interrupt = nullptr);

}  // namespace ductilis::confinement
