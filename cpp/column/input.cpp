#include <algorithm>
#include <cmath>

#include "column/rules.hpp"
#include "schema/checks.hpp"
#include "section/profile.hpp"

namespace ductilis::section {
namespace {

void check_restraints(const ColumnMember& column, const schema::Key& key) {
  if (column.effective_length_factor) return;
  const char* missing = "is missing; give it, or an effective_length_factor";
  if (column.restraint_top.index() == 0) schema::refuse(key / "restraint_top", missing);
  if (column.restraint_bottom.index() == 0) schema::refuse(key / "restraint_bottom", missing);
}

/// A section that is its own mirror image answers opposite curvatures with mirrored forces.
bool is_symmetric(const Model& model) {
  const double depth = model.outline().extent(kUp).length();
  const double strain = model.materials[0].peak_strain;
  const double allowed = 1e-5 * model.gross_area * model.materials[0].strength;
  for (const Plane plane : {Plane{0.3 * strain, strain / depth}, Plane{-strain, 9 * strain / depth},
                            Plane{-10 * strain, 30 * strain / depth}}) {
    const auto up = respond(model, kUp, plane).forces;
    const auto down = respond(model, kDown, plane).forces;
    if (std::abs(up[0] - down[0]) > allowed || std::abs(up[1] + down[1]) > allowed * depth ||
        std::abs(up[2] - down[2]) > allowed * depth) {
      return false;
    }
  }
  if (model.tension_limits.empty()) return true;
  Profile up;
  Profile down;
  up.orient(model, kUp);
  down.orient(model, kDown);
  return std::ranges::equal(up.breaking, down.breaking, [&](const Bound& a, const Bound& b) {
    return std::abs(a.u - b.u) <= 1e-4 * depth;
  });
}

void check_stress_block(const Column& input, const Model& model) {
  const schema::Key key = schema::top_level("stress_block");
  const Section& section = input.section;
  if (section.shape != Shape::rectangle || model.areas.size() > 1 || !section.strips.empty()) {
    schema::refuse(key, "needs a rectangle with no holes, regions or strips");
  }
  if (section.bars.empty()) schema::refuse(key, "needs bars, to give it their strength");
  for (const Fibre& bar : model.fibres) {
    if (bar.law.tension_yield == model.fibres[0].law.tension_yield) continue;
    schema::refuse(key, "needs bars of one strength");
  }
  const double edge = input.stress_block->edge_distance;
  constexpr double kShortOfMiddle = 0.499;
  if (edge > kShortOfMiddle * *section.height) {
    schema::refuse(
        key / "edge_distance", edge,
        "must be less than half the height (" + schema::text(*section.height / 2) + " mm)");
  }
  schema::check_range(key / "compression_area", input.stress_block->compression_area, 0,
                      model.gross_area);
}

}  // namespace

void check_column(const Column& input, const Model& model) {
  check_restraints(input.column, schema::top_level("column"));
  if (input.column.other_axis) {
    check_restraints(about_other_axis(input.column), schema::top_level("column.other_axis"));
  }
  if (input.stress_block) check_stress_block(input, model);
  if (input.creep) {
    if (input.column.creep_coefficient) {
      schema::refuse(schema::top_level("column.creep_coefficient"),
                     "cannot be given beside the table creep, which finds it");
    }
    creep::validate(*input.creep, "creep");
  }
  if (input.method == ColumnMethod::approximate) {
    if (input.concrete.fcd) return;
    schema::refuse(schema::top_level("concrete.fcd"), R"(is needed by method "approximate")");
  }
  if (!is_symmetric(model)) {
    schema::refuse(
        schema::top_level("section"),
        R"(must be symmetric about x, in its outline and its bars, for method "general")");
  }
}

}  // namespace ductilis::section
