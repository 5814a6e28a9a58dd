#pragma once

/// The key tables of the column.

#include "column/solver.hpp"
#include "creep/keys.hpp"
#include "section/keys.hpp"

namespace ductilis::section {

void describe(schema::Table<Column>& key);
void describe(schema::Table<ColumnResult>& key);

}  // namespace ductilis::section
