#include "section/confined_concrete.hpp"

#include <algorithm>
#include <string>

#include "confinement/column.hpp"
#include "schema/nested.hpp"

namespace ductilis::section {
namespace {

confinement::ConfinedColumn column_of(const Concrete& concrete, const Region& region) {
  const Confinement& given = *region.confinement;
  confinement::ConfinedColumn column;
  column.model = given.model;
  column.max_strain = std::max(column.max_strain, given.eps_cu.value_or(0));
  column.lateral_pressure = given.lateral_pressure;
  column.concrete.fc = *concrete.fc;
  column.concrete.modulus = concrete.modulus;
  column.concrete.peak_strain = concrete.peak_strain;
  column.hoops = given.hoops;
  column.jacket = given.jacket;
  column.longitudinal = given.longitudinal;
  if (region.shape == Shape::circle) {
    column.core = {*region.diameter / 2, std::nullopt, std::nullopt};
  } else if (region.shape == Shape::rectangle) {
    column.core = {std::nullopt, region.width, region.height};
  } else if (given.hoops || given.jacket) {
    schema::refuse(schema::top_level("shape"),
                   R"(must be "rectangle" or "circle" to be confined by hoops or a jacket)");
  }
  return column;
}

/// An error of the confined column, under the key that the region has for it.
[[noreturn]] void refuse_in_region(const InputError& error) {
  const std::string& key = error.key();
  if (key.starts_with("core") || key.starts_with("concrete")) {
    throw InputError("confinement", std::string("cannot be solved: ") + error.what());
  }
  throw InputError("confinement." + key, schema::complaint_of(error));
}

}  // namespace

void confine(ConcreteMaterial& material, const Concrete& concrete, const Region& region,
             std::vector<Warning>& warnings) {
  using schema::top_level;
  const Confinement& given = *region.confinement;
  if (!concrete.fc) {
    schema::refuse(top_level("concrete.fc"),
                   "is needed: confined laws start from a mean strength, and not from fcd");
  }
  if (given.model == confinement::Model::richart) {
    schema::refuse(top_level("confinement.model"), R"(= "richart" has no curve)");
  }
  if (!given.hoops && !given.jacket && !given.lateral_pressure) {
    schema::refuse(top_level("confinement"), "needs hoops, a jacket or a lateral_pressure");
  }
  // The unconfined concrete gives the side in tension.
  schema::under(top_level("concrete"), [&] { material.define(concrete, false); });
  begin_in_tension(concrete, material);

  const confinement::ConfinedColumn column = column_of(concrete, region);
  confinement::ColumnSolver solver;
  confinement::ColumnResult found;
  try {
    solver.solve(column, found,
                 {.points = false, .peak_load = false, .use = confinement::Use::region});
  } catch (const InputError& error) {
    refuse_in_region(error);
  }
  warnings.insert(warnings.end(), found.warnings.begin(), found.warnings.end());
  const auto own_end = found.ultimate_strain ? found.ultimate_strain : found.strain_85;
  if (!given.eps_cu && !own_end) {
    schema::refuse(top_level("confinement.eps_cu"),
                   "is missing, and the model gives this core no ultimate strain");
  }
  const double end = given.eps_cu ? *given.eps_cu : *own_end;
  if (found.ultimate_strain && end > *found.ultimate_strain) {
    schema::refuse(top_level("confinement.eps_cu"), end,
                   "is past the model's ultimate strain (" + schema::text(*own_end, 6) + ")");
  }

  const auto stress = [&](double strain) { return *solver.point(column, strain).stress; };
  const double tolerance = kFitTolerance * found.peak_stress;
  const double peak = std::min(found.peak_strain, end);
  material.law.fit(stress, 0, peak, tolerance);
  material.law.fit(stress, peak, end, tolerance);
  material.law.add(end, {stress(end)});
  material.crushing_strain = end;
  material.uniform_strain.reset();
  material.softens = material.confined = true;
}

}  // namespace ductilis::section
