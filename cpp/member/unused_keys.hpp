#pragma once

#include "ductilis/member.hpp"
#include "member/beam_checks.hpp"
#include "schema/unused_keys.hpp"

namespace ductilis::member {

void warn_of_unused_keys(const PlasticHinge& input, HingeResult& result);

void warn_of_unused_keys(const ContinuousBeam& input, const PlacedSections& sections,
                         const schema::UnusedKeys& unused);

}  // namespace ductilis::member
