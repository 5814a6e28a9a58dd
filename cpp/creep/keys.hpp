#pragma once

/// The key tables of creep and the long-term column.

#include "codes/checks.hpp"
#include "creep/free_member.hpp"
#include "creep/long_term.hpp"
#include "creep/member_columns.hpp"
#include "schema/table.hpp"

namespace ductilis::creep {

void describe(schema::Table<Conditions>& key);
void describe(schema::Table<Creep>& key);
void describe(schema::Table<CreepResult>& key);
void describe(schema::Table<LongTermColumn>& key);
void describe(schema::Table<LongTermResult>& key);

}  // namespace ductilis::creep
