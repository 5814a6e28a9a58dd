#pragma once

/// The key tables of the strengthened beam.

#include "bonded/keys.hpp"
#include "section/keys.hpp"
#include "strengthened/solver.hpp"

namespace ductilis::strengthened {

void describe(schema::Table<Case>& key);
void describe(schema::Table<Result>& key);

}  // namespace ductilis::strengthened
