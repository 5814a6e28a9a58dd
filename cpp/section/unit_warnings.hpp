#pragma once

/// Warnings of valid input that was probably written in other units.

#include <vector>

#include "ductilis/section.hpp"

namespace ductilis::section {

/// Roughly what a section carries, which its loads are judged against.
struct Scale {
  double squash_load = 0;
  double moment = 0;
  double depth = 0;
  double width = 0;
};

[[nodiscard]] Scale scale_of(const Model& model);

/// Of the section that `model` has been built from.
void warn_of_units(const Section& section, const Concrete& concrete, const Steel& steel,
                   const Model& model, std::vector<Warning>& warnings);

/// Of all but the section.
void warn_of_units(const Case& input, const Model& model, std::vector<Warning>& warnings);

}  // namespace ductilis::section
