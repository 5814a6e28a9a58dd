#pragma once

/// Warnings of valid input that was probably written in other units.

#include <vector>

#include "ductilis/member.hpp"
#include "member/structure.hpp"
#include "section/model.hpp"

namespace ductilis::member {

/// `model` is that of the cross-section, if the hinge has one.
void warn_of_units(const PlasticHinge& input, const section::Model& model,
                   std::vector<Warning>& warnings);

/// `structure` has been analysed.
void warn_of_units(const ContinuousBeam& input, const Structure& structure,
                   std::vector<Warning>& warnings);

}  // namespace ductilis::member
