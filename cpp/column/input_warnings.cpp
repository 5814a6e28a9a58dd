#include "column/input_warnings.hpp"

#include <algorithm>

#include "column/rules.hpp"
#include "schema/unit_warnings.hpp"

namespace ductilis::section {
namespace {

namespace likely = schema::likely;

void warn_of_unused_restraints(const Column& input, const schema::UnusedKeys& unused) {
  const bool general = input.method == ColumnMethod::general;
  const ColumnMember& about_x = input.column;
  const ColumnMember about_y = about_other_axis(about_x);
  const bool y_counts = !input.section.held_sideways;
  const OtherAxis own = about_x.other_axis.value_or(OtherAxis{});
  unused("column.other_axis", about_x.other_axis && !y_counts, "section.held_sideways is true");

  const char* why = "an effective_length_factor is given";
  const auto check_end = [&](const char* key_x, const char* key_y, const NumberOr<Restraint>& end_x,
                             const NumberOr<Restraint>& end_y) {
    const auto uses = [&](const ColumnMember& member, const NumberOr<Restraint>& end) {
      // The approximate method adds no eccentricity at a swaying column's pinned end.
      return !member.effective_length_factor ||
             (!general && !member.braced && std::holds_alternative<Restraint>(end));
    };
    const bool inherited = y_counts && end_y.index() == 0 && uses(about_y, end_x);
    unused(key_x, end_x.index() != 0 && !uses(about_x, end_x) && !inherited, why);
    unused(key_y, y_counts && end_y.index() != 0 && !uses(about_y, end_y), why);
  };
  check_end("column.restraint_top", "column.other_axis.restraint_top", about_x.restraint_top,
            own.restraint_top);
  check_end("column.restraint_bottom", "column.other_axis.restraint_bottom",
            about_x.restraint_bottom, own.restraint_bottom);
  unused("column.other_axis.braced",
         y_counts && own.braced.has_value() && general && own.effective_length_factor, why);
  const bool only_braced = own.braced == true && !own.clear_length &&
                           !own.effective_length_factor && own.restraint_top.index() == 0 &&
                           own.restraint_bottom.index() == 0;
  unused("column.other_axis.braced", y_counts && only_braced && about_x.braced,
         "the column is braced already, which only keeps its ends from swaying; if a wall holds it "
         "along its length, set section.held_sideways");

  const auto is_shortened = [](const ColumnMember& member) {
    return member.braced && !member.effective_length_factor;
  };
  unused("column.multistorey",
         about_x.multistorey && !is_shortened(about_x) && !(y_counts && is_shortened(about_y)),
         "it only limits the effective length that a braced column's restraints give");
}

}  // namespace

void warn_of_units(const Column& input, const Model& model, std::vector<Warning>& warnings) {
  const schema::UnitWarnings warn(warnings);
  const Scale scale = scale_of(model);
  const schema::Key column = schema::top_level("column");
  schema::Likely length = likely::kColumnLength.times(std::min(scale.width, scale.depth));
  length.least = std::max(length.least, likely::kLength.least);
  warn.check(column / "clear_length", input.column.clear_length, length);
  warn.check(column / "effective_length_factor", input.column.effective_length_factor,
             likely::kFactor);
  if (const auto& other = input.column.other_axis) {
    warn.check(column / "other_axis.clear_length", other->clear_length, length);
    warn.check(column / "other_axis.effective_length_factor", other->effective_length_factor,
               likely::kFactor);
  }
  warn.check(column / "slender_factor", input.column.slender_factor, likely::kFactor);
  warn.check(column / "creep_coefficient", input.column.creep_coefficient, likely::kFactor);

  const schema::Key load = schema::top_level("load");
  const schema::Likely moment = likely::kMoment.times(scale.squash_load * scale.depth);
  warn.load(load / "axial_force", input.load.axial_force,
            likely::kColumnForce.times(scale.squash_load));
  warn.load(load / "moment_top", input.load.moment_top, moment);
  warn.load(load / "moment_bottom", input.load.moment_bottom, moment);
  warn.load(load / "moment_middle", input.load.moment_middle.value_or(0), moment);
  if (const auto& block = input.stress_block) {
    const schema::Key key = schema::top_level("stress_block");
    warn.check(key / "edge_distance", block->edge_distance, likely::kBarToFace);
    warn.check(key / "compression_area", block->compression_area,
               likely::kSteelArea.times(model.gross_area));
  }
}

void warn_of_unused_keys(const Column& input, const Model& model,
                         const schema::UnusedKeys& unused) {
  warn_of_unused_keys({input.section, input.concrete, input.steel, model}, unused);
  const ColumnMember& column = input.column;
  const bool general = input.method == ColumnMethod::general;
  if (general) {
    const char* why = "it serves only method \"approximate\"";
    unused("stress_block", input.stress_block, why);
    unused("column.slender_factor", column.slender_factor != ColumnMember{}.slender_factor, why);
    unused("column.always_add_imperfection", column.always_add_imperfection,
           "method \"general\" always adds it");
  } else {
    const char* why = "only method \"general\" counts creep";
    unused("creep", input.creep, why);
    unused("column.creep_coefficient", column.creep_coefficient, why);
  }
  warn_of_unused_restraints(input, unused);
  const Shape shape = input.section.shape;
  unused("column.ductility",
         column.ductility && shape != Shape::rectangle && shape != Shape::circle,
         "only rectangles and circles are detailed");
}

}  // namespace ductilis::section
