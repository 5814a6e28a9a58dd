#include "ductilis/uniaxial_point.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "confinement/column.hpp"
#include "materials/confined/models.hpp"
#include "schema/checks.hpp"

namespace ductilis::confinement {

struct UniaxialPoint::Data {
  ColumnSolver solver;
  ColumnResult result;
  double known_to = 1;  ///< Unless it breaks.
};

UniaxialPoint::UniaxialPoint(const ConfinedColumn& column) {
  if (column.model == Model::richart) {
    schema::refuse(schema::top_level("model"), "= \"richart\" has no curve");
  }
  ConfinedColumn input = column;
  input.strains.clear();
  auto data = std::make_shared<Data>();
  data->solver.solve(input, data->result, {.use = Use::fibre});
  // Increments that add up to the last strain may pass it by rounding.
  if (!is_closed_form(input.model)) data->known_to = data->result.end_strain * (1 + 1e-9);
  data_ = std::move(data);
}

const ColumnResult& UniaxialPoint::result() const { return data_->result; }

PointStatus UniaxialPoint::update(const UniaxialState& old, double strain_increment,
                                  UniaxialState& next, double* tangent) const noexcept {
  const auto& ultimate = data_->result.ultimate_strain;
  const double strain = old.strain + strain_increment;
  const double before = std::max(old.greatest_strain, old.strain);
  if (!(std::abs(strain) + std::abs(old.stress) + before <= schema::kHuge) ||
      !(old.greatest_strain >= 0) || (!ultimate && before > data_->known_to)) {
    return PointStatus::bad_input;
  }
  if (!ultimate && strain > data_->known_to) return PointStatus::smaller_step;

  const double greatest = std::max(before, strain);
  const bool broken = ultimate && greatest > *ultimate;
  double slope = 0;
  next = {broken ? 0 : data_->solver.stress_after(before, strain, slope), strain, greatest};
  if (tangent != nullptr) *tangent = slope;
  return PointStatus::ok;
}

}  // namespace ductilis::confinement
