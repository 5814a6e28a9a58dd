#pragma once

#include "bonded/system/segmentation.hpp"

namespace ductilis::bonded {

/// Whether statics gives the beam's moments, and each strip is a single segment of its own.
[[nodiscard]] bool has_separate_strips(const Model& model);

/// Solves such a beam with linear adhesives, the commonest row of a batch. A strip's two ends have
/// the same conditions, so its eight equations split into a symmetric and an antisymmetric four,
/// and there is no joint system to assemble. Returns the largest relative defect.
double solve_separate_strips(const Model& model, const Loading& loading,
                             Segmentation& segmentation);

}  // namespace ductilis::bonded
