#pragma once

#include "ductilis/member.hpp"
#include "keys/unused_keys.hpp"
#include "member/beam_checks.hpp"

namespace ductilis::member {

void warn_of_unused_keys(const PlasticHinge& input, HingeResult& result);

void warn_of_unused_keys(const ContinuousBeam& input, const PlacedSections& sections,
                         const keys::UnusedKeys& unused);

}  // namespace ductilis::member
