#pragma once

/// Warnings of valid input that was probably written in other units.

#include <vector>

#include "ductilis/creep.hpp"

namespace ductilis::creep {

struct Screened;

void warn_of_units(const Screened& input, std::vector<Warning>& warnings);
void warn_of_units(const Creep& input, std::vector<Warning>& warnings);
void warn_of_units(const LongTermColumn& input, double greatest, std::vector<Warning>& warnings);

}  // namespace ductilis::creep
