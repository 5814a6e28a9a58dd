#include <type_traits>

#include "bonded/unit_warnings.hpp"
#include "c_api/cases.hpp"
#include "c_api/properties.hpp"
#include "confinement/input.hpp"
#include "ductilis/uniaxial_point.hpp"
#include "materials/adhesive/laws.hpp"

namespace bonded = ductilis::bonded;
namespace c_api = ductilis::c_api;
namespace confinement = ductilis::confinement;

struct ductilis_concrete {
  confinement::ConcretePoint point;
};

struct ductilis_adhesive {
  ductilis::adhesive::PointLaw law;
};

struct ductilis_uniaxial {
  confinement::UniaxialPoint point;
};

namespace ductilis::c_api {
namespace {

/// The caller's `Count` numbers as a struct of as many, without the time that a copy would take.
template <class Struct, std::size_t Count, class Number>
auto* viewed(Number* numbers) {
  static_assert(sizeof(Struct) == Count * sizeof(double) && std::is_standard_layout_v<Struct>);
  return reinterpret_cast<std::conditional_t<std::is_const_v<Number>, const Struct, Struct>*>(
      numbers);
}

bonded::Adhesive adhesive_of(const ductilis_adhesive_properties& from) {
  static_assert(static_cast<int>(bonded::Law::cubic) == DUCTILIS_LAW_CUBIC &&
                static_cast<int>(bonded::Law::elastoplastic) == DUCTILIS_LAW_ELASTOPLASTIC &&
                static_cast<int>(bonded::Law::bilinear) == DUCTILIS_LAW_BILINEAR);
  schema::check_range(schema::top_level("adhesive.law"), from.law, DUCTILIS_LAW_LINEAR,
                      DUCTILIS_LAW_BILINEAR);
  bonded::Adhesive adhesive;
  adhesive.law = static_cast<bonded::Law>(from.law);
  adhesive.shear_modulus = from.shear_modulus;
  adhesive.reference_stress = given(from.reference_stress);
  adhesive.yield_stress = given(from.yield_stress);
  adhesive.hardening_ratio = given(from.hardening_ratio);
  // In C a zero stands for an absent key, except where the law takes it as a value.
  if (adhesive::takes(adhesive.law, adhesive::kHardeningRatio)) {
    adhesive.hardening_ratio = from.hardening_ratio + 0.0;
  }
  return adhesive;
}

}  // namespace
}  // namespace ductilis::c_api

ductilis_status ductilis_concrete_create(const ductilis_concrete_properties* properties,
                                         ductilis_concrete** created, char* message) {
  return c_api::create(created, message, [&] {
    const auto known = c_api::read_struct("properties", properties);
    auto concrete = std::make_unique<ductilis_concrete>(ductilis_concrete{c_api::point_of(known)});
    if (message != nullptr) c_api::report_warnings(warnings_of(c_api::concrete_of(known)), message);
    return concrete;
  });
}

void ductilis_concrete_destroy(ductilis_concrete* concrete) { delete concrete; }

ductilis_status ductilis_concrete_update(const ductilis_concrete* concrete, const double* state,
                                         const double* strain_increment, double* next,
                                         double* tangent) {
  using c_api::viewed;
  if (c_api::any_null(concrete, state, strain_increment, next)) return DUCTILIS_BAD_INPUT;
  return c_api::status_of(
      concrete->point.update(*viewed<confinement::PointState, DUCTILIS_CONCRETE_STATE_SIZE>(state),
                             *viewed<confinement::Voigt, 6>(strain_increment),
                             *viewed<confinement::PointState, DUCTILIS_CONCRETE_STATE_SIZE>(next),
                             viewed<confinement::Tangent, 36>(tangent)));
}

ductilis_status ductilis_concrete_update_many(const ductilis_concrete* concrete, size_t count,
                                              const double* states, const double* strain_increments,
                                              double* next, double* tangents, size_t* done) {
  ductilis_status status = DUCTILIS_OK;
  std::size_t point = 0;
  for (; point < count; ++point) {
    const std::size_t at = point * DUCTILIS_CONCRETE_STATE_SIZE;
    status =
        ductilis_concrete_update(concrete, states + at, strain_increments + 6 * point, next + at,
                                 tangents != nullptr ? tangents + 36 * point : nullptr);
    if (status != DUCTILIS_OK) break;
  }
  if (done != nullptr) *done = point;
  return status;
}

ductilis_status ductilis_adhesive_create(const ductilis_adhesive_properties* properties,
                                         ductilis_adhesive** created, char* message) {
  return c_api::create(created, message, [&] {
    const auto adhesive = c_api::adhesive_of(c_api::read_struct("properties", properties));
    auto made = std::make_unique<ductilis_adhesive>(
        ductilis_adhesive{ductilis::adhesive::point_law_of(adhesive)});
    if (message != nullptr) c_api::report_warnings(warnings_of(adhesive), message);
    return made;
  });
}

void ductilis_adhesive_destroy(ductilis_adhesive* adhesive) { delete adhesive; }

ductilis_status ductilis_adhesive_update(const ductilis_adhesive* adhesive, const double* state,
                                         double strain_increment, double* next, double* tangent) {
  using c_api::viewed;
  if (c_api::any_null(adhesive, state, next)) return DUCTILIS_BAD_INPUT;
  return c_api::status_of(ductilis::adhesive::update(
      adhesive->law, *viewed<bonded::AdhesiveState, DUCTILIS_ADHESIVE_STATE_SIZE>(state),
      strain_increment, *viewed<bonded::AdhesiveState, DUCTILIS_ADHESIVE_STATE_SIZE>(next),
      tangent));
}

ductilis_status ductilis_adhesive_update_many(const ductilis_adhesive* adhesive, size_t count,
                                              const double* states, const double* strain_increments,
                                              double* next, double* tangents, size_t* done) {
  using c_api::viewed;
  if (done != nullptr) *done = 0;
  if (count == 0) return DUCTILIS_OK;
  if (c_api::any_null(adhesive, states, strain_increments, next)) return DUCTILIS_BAD_INPUT;
  // A copy, which no output can overlap, stays in registers.
  const ductilis::adhesive::PointLaw law = adhesive->law;
  const auto* from = viewed<bonded::AdhesiveState, DUCTILIS_ADHESIVE_STATE_SIZE>(states);
  auto* to = viewed<bonded::AdhesiveState, DUCTILIS_ADHESIVE_STATE_SIZE>(next);
  auto status = ductilis::PointStatus::ok;
  std::size_t point = 0;
  for (; point < count; ++point) {
    status = ductilis::adhesive::update(law, from[point], strain_increments[point], to[point],
                                        tangents != nullptr ? tangents + point : nullptr);
    if (status != ductilis::PointStatus::ok) break;
  }
  if (done != nullptr) *done = point;
  return c_api::status_of(status);
}

ductilis_status ductilis_uniaxial_create(const ductilis_case* column, ductilis_uniaxial** created,
                                         char* message) {
  return c_api::create(created, message, [&] {
    const auto& keys =
        c_api::case_of<confinement::ConfinedColumn>("column", column, "confined-column");
    return c_api::using_case(*column, [&](const auto& missing) {
      const confinement::UniaxialPoint point(keys);
      c_api::report_warnings(point.result().warnings, message);
      c_api::report_warnings(missing, message);
      return std::make_unique<ductilis_uniaxial>(ductilis_uniaxial{point});
    });
  });
}

void ductilis_uniaxial_destroy(ductilis_uniaxial* uniaxial) { delete uniaxial; }

ductilis_status ductilis_uniaxial_update(const ductilis_uniaxial* uniaxial, const double* state,
                                         double strain_increment, double* next, double* tangent) {
  using c_api::viewed;
  if (c_api::any_null(uniaxial, state, next)) return DUCTILIS_BAD_INPUT;
  return c_api::status_of(uniaxial->point.update(
      *viewed<confinement::UniaxialState, DUCTILIS_UNIAXIAL_STATE_SIZE>(state), strain_increment,
      *viewed<confinement::UniaxialState, DUCTILIS_UNIAXIAL_STATE_SIZE>(next), tangent));
}
