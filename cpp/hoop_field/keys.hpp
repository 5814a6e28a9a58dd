#pragma once

/// The key tables of the hoop field.

#include "ductilis/hoop_field.hpp"
#include "schema/table.hpp"

namespace ductilis::confinement {

void describe(schema::Table<HoopField>& key);
void describe(schema::Table<FieldPoint>& key);
void describe(schema::Table<HoopFieldResult>& key);

}  // namespace ductilis::confinement
