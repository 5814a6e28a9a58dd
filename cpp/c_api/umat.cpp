#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "c_api/boundary.hpp"
#include "c_api/properties.hpp"
#include "materials/plasticity/constants.hpp"

namespace ductilis::c_api {
namespace {

using confinement::ConcretePoint;
using confinement::PointState;
using confinement::Tangent;
using confinement::Voigt;
using confinement::detail::Constants;

constexpr int kHistorySize = 3;
constexpr double kMostFreeParts = 1000;
constexpr double kStepCut = 0.25;

/// An element has the first `direct` normal components and the first `shears` shear components.
/// It has no stress in the other normal ones, and by symmetry none in the other shear ones.
struct Components {
  int direct;
  int shears;

  [[nodiscard]] bool is_known(int count) const {
    const bool shears_known = shears == 0 || shears == 1 || (shears == 3 && direct == 3);
    return direct >= 1 && direct <= 3 && shears_known && count == direct + shears;
  }
  [[nodiscard]] int count() const { return direct + shears; }
  /// The place among all six of the element's component i.
  [[nodiscard]] int operator[](int i) const { return i < direct ? i : 3 + i - direct; }
};

/// Eliminates the normal strains that the element does not have, by holding their stresses. Gives
/// the change in those strains that would take the `stress` there to zero, and corrects the rest of
/// `stress` for it.
Voigt condense(int direct, Tangent& tangent, Voigt& stress) {
  Voigt change{};
  for (int k = 2; k >= direct; --k) {
    // Fully softened concrete has no stiffness, and then any strain will do.
    if (tangent[k][k] == 0) continue;
    for (int i = 0; i < 6; ++i) {
      if (i >= k && i < 3) continue;
      const double factor = tangent[i][k] / tangent[k][k];
      for (int j = 0; j < 6; ++j) tangent[i][j] -= factor * tangent[k][j];
      stress[i] -= factor * stress[k];
    }
  }
  for (int k = direct; k < 3; ++k) {
    if (tangent[k][k] == 0) continue;
    change[k] = -(stress[k] + (k == 2 ? tangent[2][1] * change[1] : 0)) / tangent[k][k];
  }
  return change;
}

/// The strain across a free face, were the concrete elastic.
double swelling_of(const Constants& concrete, int direct, const Voigt& increment) {
  const double nu = concrete.poisson_ratio;
  return -nu * (direct == 1 ? increment[0] : (increment[0] + increment[1]) / (1 - nu));
}

double largest_of(const Voigt& strain) {
  double most = 0;
  for (const double component : strain) most = std::max(most, std::abs(component));
  return most;
}

/// For plane stress and bars: Newton's method, with steps halved until the misfit falls, finds the
/// strains that leave the missing stresses zero. `increment` comes with a guess at them.
PointStatus update_with_free_faces(const ConcretePoint& point, const Constants& concrete,
                                   int direct, const PointState& old, Voigt& increment,
                                   PointState& next, Tangent& tangent) {
  constexpr int kMostUpdates = 60;
  // At large strains, fully softened concrete has no stress either. Short steps avoid that root.
  const double reach = 2 * largest_of(increment) + 1e-7;

  // The update can jump where the last face comes under pressure, so aim at a trace of tension.
  const double aim = 1e-7 * concrete.fc;
  Voigt change{};
  double share = 1;
  double least_misfit = std::numeric_limits<double>::infinity();
  for (int updates = 0; updates < kMostUpdates; ++updates) {
    Voigt trial = increment;
    for (int k = direct; k < 3; ++k) trial[k] += share * change[k];
    const PointStatus status = point.update(old, trial, next, &tangent);
    if (status != PointStatus::ok && updates == 0) return status;
    Voigt excess{};
    for (int k = direct; k < 3; ++k) excess[k] = next.stress[k] - aim;
    const double misfit = std::max(std::abs(excess[1]), std::abs(excess[2]));
    if (status != PointStatus::ok || !(misfit < least_misfit)) {
      share /= 2;
      continue;
    }
    if (misfit <= 1.01 * aim) {
      condense(direct, tangent, next.stress);
      increment = trial;
      return PointStatus::ok;
    }
    change = condense(direct, tangent, excess);
    increment = trial;
    least_misfit = misfit;
    share = std::min(1.0, reach / largest_of(change));
  }
  return PointStatus::smaller_step;
}

double work_between(const PointState& from, const PointState& to, const Voigt& increment) {
  double work = 0;
  for (int i = 0; i < 6; ++i) work += (from.stress[i] + to.stress[i]) / 2 * increment[i];
  return work;
}

/// A point whose stress-free strains are found anew in every substep, since their rate varies.
struct FreePoint {
  const ConcretePoint& point;
  const Constants& concrete;
  Components components;
  double substep;

  /// Whole substeps and a remainder, so that the stress is continuous in the increment. `tangent`
  /// is that of the last.
  PointStatus take_substeps(const PointState& old, const Voigt& increment, PointState& next,
                            Tangent& tangent, double& work) const {
    const int direct = components.direct;
    const double parts = largest_of(increment) / substep;
    if (!std::isfinite(parts)) return PointStatus::bad_input;
    if (parts > kMostFreeParts) return PointStatus::smaller_step;
    Voigt rate = increment;
    for (int k = direct; k < 3; ++k) rate[k] = swelling_of(concrete, direct, increment);
    next = old;
    work = 0;
    for (int part = 0; part == 0 || part < parts; ++part) {
      const double share = parts > 1 ? std::min(1.0, parts - part) / parts : 1;
      Voigt step;
      for (int i = 0; i < 6; ++i) step[i] = share * rate[i];
      const PointState from = next;
      const PointStatus status =
          update_with_free_faces(point, concrete, direct, from, step, next, tangent);
      if (status != PointStatus::ok) return status;
      work += work_between(from, next, step);
      for (int k = direct; k < 3; ++k) rate[k] = step[k] / share;
    }
    return PointStatus::ok;
  }

  PointStatus update(const PointState& old, const Voigt& increment, PointState& next,
                     Tangent& tangent, double& work) const {
    const PointStatus status = take_substeps(old, increment, next, tangent, work);
    const bool flows = next.plastic_strain != old.plastic_strain;
    if (status != PointStatus::ok || !flows || largest_of(increment) <= substep) return status;
    // The slope through all the substeps, by differences.
    const double nudge = 1e-4 * substep;
    for (int j = 0; j < components.count(); ++j) {
      std::array<PointState, 2> ends;
      for (int side = 0; side < 2; ++side) {
        Voigt nudged = increment;
        nudged[components[j]] += side == 0 ? -nudge : nudge;
        Tangent unused;
        double unused_work = 0;
        if (take_substeps(old, nudged, ends[side], unused, unused_work) != PointStatus::ok) {
          return PointStatus::smaller_step;
        }
      }
      for (int i = 0; i < 6; ++i) {
        tangent[i][components[j]] = (ends[1].stress[i] - ends[0].stress[i]) / (2 * nudge);
      }
    }
    return PointStatus::ok;
  }
};

double elastic_energy(const Constants& concrete, const Voigt& stress) {
  double squares = 0;
  for (int i = 0; i < 6; ++i) squares += (i < 3 ? 1 : 2) * stress[i] * stress[i];
  const double trace = stress[0] + stress[1] + stress[2];
  const double nu = concrete.poisson_ratio;
  return ((1 + nu) * squares - nu * trace * trace) / (2 * concrete.modulus);
}

/// The arguments of a UMAT that the concrete reads or writes.
struct UserMaterial {
  Components components;
  double* stress;
  double* history;
  double* slopes;  ///< By columns.
  double* elastic;
  double* dissipated;
  const double* strain_increment;

  /// Throws InputError. Unless it gives `ok`, it has written only an elastic tangent.
  [[nodiscard]] PointStatus advance(const ductilis_concrete_properties& properties) const {
    const ConcretePoint point = point_of(properties);
    const auto concrete = confinement::plasticity::constants_of(concrete_of(properties));
    PointState old{{}, history[0], history[1], history[2]};
    Voigt increment{};
    for (int i = 0; i < components.count(); ++i) {
      old.stress[components[i]] = stress[i];
      increment[components[i]] = strain_increment[i];
    }
    PointState next;
    Tangent tangent{};
    double work = 0;
    const FreePoint free{point, concrete, components,
                         given(properties.substep).value_or(ConcretePoint::kSubstep)};
    const bool solid = components.direct == 3;
    const PointStatus status = solid ? point.update(old, increment, next, &tangent)
                                     : free.update(old, increment, next, tangent, work);
    if (status == PointStatus::ok) {
      if (solid) work = work_between(old, next, increment);
      *elastic = elastic_energy(concrete, next.stress);
      *dissipated += work - (*elastic - elastic_energy(concrete, old.stress));
      for (int i = 0; i < components.count(); ++i) stress[i] = next.stress[components[i]];
      std::ranges::copy(std::array{next.plastic_strain, next.progress, next.confinement}, history);
    } else if (point.update({}, {}, next, &tangent) == PointStatus::ok) {
      condense(components.direct, tangent, next.stress);
    }
    for (int j = 0; j < components.count(); ++j) {
      for (int i = 0; i < components.count(); ++i) {
        slopes[j * components.count() + i] = tangent[components[i]][components[j]];
      }
    }
    return status;
  }
};

}  // namespace
}  // namespace ductilis::c_api

// NOLINTBEGIN(readability-non-const-parameter): the signature is that of Abaqus.
void ductilis_umat_(double* stress, double* statev, double* ddsdde, double* sse, double* spd,
                    double* /*scd*/, double* /*rpl*/, double* /*ddsddt*/, double* /*drplde*/,
                    double* /*drpldt*/, const double* /*stran*/, const double* dstran,
                    const double* /*time*/, const double* /*dtime*/, const double* /*temp*/,
                    const double* /*dtemp*/, const double* /*predef*/, const double* /*dpred*/,
                    const char* /*cmname*/, const int* ndi, const int* nshr, const int* ntens,
                    const int* nstatv, const double* props, const int* nprops,
                    const double* /*coords*/, const double* /*drot*/, double* pnewdt,
                    const double* /*celent*/, const double* /*dfgrd0*/, const double* /*dfgrd1*/,
                    const int* /*noel*/, const int* /*npt*/, const int* /*layer*/,
                    const int* /*kspt*/, const int* /*jstep*/, const int* /*kinc*/,
                    size_t /*cmname_length*/) {
  namespace c_api = ductilis::c_api;
  const c_api::UserMaterial material{{*ndi, *nshr}, stress, statev, ddsdde, sse, spd, dstran};
  const auto property = [&](int i) { return i < *nprops ? props[i] : 0; };
  const ductilis_concrete_properties properties{0, property(0), property(1), property(2),
                                                property(3)};

  ductilis_status status = DUCTILIS_BAD_INPUT;
  bool usable =
      material.components.is_known(*ntens) && *nstatv >= c_api::kHistorySize && *nprops <= 4;
  usable = usable && DUCTILIS_OK == c_api::guarded(nullptr, [&] {
                       status = c_api::status_of(material.advance(properties));
                     });
  if (*nstatv > c_api::kHistorySize) statev[c_api::kHistorySize] = status;
  // Abaqus enters with a large ratio, or that which another point has asked for. CalculiX enters
  // with -1, and acts only on a positive one.
  const bool asked_already = *pnewdt > 0 && *pnewdt < c_api::kStepCut;
  if (status != DUCTILIS_OK && !asked_already) *pnewdt = c_api::kStepCut;
  // No smaller step will help, and a host that ignores PNEWDT must not go on as if all were well.
  if (!usable) {
    for (int i = 0; i < *ntens; ++i) stress[i] = std::numeric_limits<double>::quiet_NaN();
  }
}
// NOLINTEND(readability-non-const-parameter)
