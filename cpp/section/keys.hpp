#pragma once

/// The key tables of the section.

#include "codes/checks.hpp"
#include "codes/keys.hpp"
#include "confinement/keys.hpp"
#include "schema/table.hpp"
#include "section/solver.hpp"

namespace ductilis::section {

void describe(schema::Table<Steel>& key);
void describe(schema::Table<Concrete>& key);
void describe(schema::Table<Region>& key);
void describe(schema::Table<Section>& key);
void describe(schema::Table<Case>& key);
void describe(schema::Table<Result>& key);

}  // namespace ductilis::section
