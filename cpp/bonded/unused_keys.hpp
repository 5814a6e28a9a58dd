#pragma once

#include "ductilis/bonded.hpp"
#include "schema/unused_keys.hpp"

namespace ductilis::bonded {

void warn_of_unused_keys(const Case& input, const schema::UnusedKeys& unused);

}  // namespace ductilis::bonded
