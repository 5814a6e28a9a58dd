#pragma once

#include "ductilis/bonded.hpp"
#include "keys/unused_keys.hpp"

namespace ductilis::bonded {

void warn_of_unused_keys(const Case& input, const keys::UnusedKeys& unused);

}  // namespace ductilis::bonded
