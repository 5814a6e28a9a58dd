#pragma once

/// The key tables of the plastic hinge and the continuous beam.

#include "codes/checks.hpp"
#include "member/beam.hpp"
#include "member/hinge.hpp"
#include "schema/table.hpp"
#include "section/keys.hpp"

namespace ductilis::member {

void describe(schema::Table<PlasticHinge>& key);
void describe(schema::Table<HingeResult>& key);
void describe(schema::Table<ContinuousBeam>& key);
void describe(schema::Table<BeamResult>& key);
void describe(schema::Table<Moments>& key);

}  // namespace ductilis::member
