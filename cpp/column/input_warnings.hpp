#pragma once

/// Warnings of a column's keys that are probably in other units, or that do nothing.

#include "ductilis/column.hpp"
#include "section/unit_warnings.hpp"
#include "section/unused_keys.hpp"

namespace ductilis::section {

/// Of all but the section, which `model` has been built from.
void warn_of_units(const Column& input, const Model& model, std::vector<Warning>& warnings);

void warn_of_unused_keys(const Column& input, const Model& model, const schema::UnusedKeys& unused);

}  // namespace ductilis::section
