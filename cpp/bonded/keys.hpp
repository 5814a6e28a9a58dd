#pragma once

/// The key tables of the bonded beam.

#include "ductilis/bonded.hpp"
#include "schema/table.hpp"

namespace ductilis::bonded {

void describe(schema::Spellings<End>& word);
void describe(schema::Table<Strip>& key);
void describe(schema::Table<Load>& key);
void describe(schema::Table<Case>& key);
void describe(schema::Table<Result>& key);
void describe(schema::Table<Fields>& key);
void describe(schema::Table<AdhesiveFields>& key);

}  // namespace ductilis::bonded
