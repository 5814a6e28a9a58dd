#pragma once

#include "ductilis/strengthened.hpp"
#include "section/unused_keys.hpp"

namespace ductilis::strengthened {

void warn_of_unused_keys(const Case& input, const section::Model& model,
                         const schema::UnusedKeys& unused);

}  // namespace ductilis::strengthened
