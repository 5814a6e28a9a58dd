#pragma once

/// Warnings of valid input that was probably written in other units.

#include <vector>

#include "ductilis/member.hpp"
#include "member/structure.hpp"

namespace ductilis::member {

void warn_of_units(const PlasticHinge& input, std::vector<Warning>& warnings);

/// `structure` has been analysed.
void warn_of_units(const ContinuousBeam& input, const Structure& structure,
                   std::vector<Warning>& warnings);

}  // namespace ductilis::member
