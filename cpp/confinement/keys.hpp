#pragma once

/// The key tables of the hoop field and the confined column.

#include "confinement/column.hpp"
#include "hoop_field/hoop_field.hpp"
#include "hoop_field/keys.hpp"
#include "materials/confined/models.hpp"
#include "schema/table.hpp"

namespace ductilis::confinement {

void describe(schema::Spellings<Model>& word);
void describe(schema::Table<Hoops>& key);
void describe(schema::Table<Jacket>& key);
void describe(schema::Table<Longitudinal>& key);
void describe(schema::Table<ConfinedColumn>& key);
void describe(schema::Table<ColumnPoint>& key);
void describe(schema::Table<ColumnResult>& key);

}  // namespace ductilis::confinement
