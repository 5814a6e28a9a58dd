#pragma once

/// Applies the rules of the code that need no section analysis.

#include "codes/si466/columns.hpp"
#include "ductilis/column.hpp"
#include "section/model.hpp"

namespace ductilis::section {

namespace si466 = codes::si466;

/// Checks all but the section, of which `model` has been built.
void check_column(const Column& input, const Model& model);

/// The member as it is held for bending about y.
[[nodiscard]] ColumnMember about_other_axis(const ColumnMember& column);

[[nodiscard]] double effective_length_factor(const ColumnMember& column);

/// Effective length, slenderness and the imperfection, for bending in `direction`.
void measure(const ColumnMember& column, const Model& model, Direction direction,
             ColumnResult& result);

/// Of the top, middle and bottom, as magnitudes.
[[nodiscard]] std::array<double, 3> first_order_moments(const ColumnLoad& load);

/// The eccentricities, design force and design moment of the approximate method.
void add_eccentricities(const ColumnMember& column, const ColumnLoad& load, const Model& model,
                        Direction direction, ColumnResult& result);

[[nodiscard]] StressBlockDesign design_stress_block(const Column& input, const Model& model,
                                                    double force, double eccentricity);

/// For a rectangle or a circle. Adds to `checks` unless that is null.
[[nodiscard]] Detailing detail(const Column& input, const Model& model, std::vector<Check>* checks);

}  // namespace ductilis::section
