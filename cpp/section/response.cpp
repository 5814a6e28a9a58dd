/// Forces and tangent about both axes, straight from the outlines.

#include <cmath>

#include "schema/ranges.hpp"
#include "section/keys.hpp"
#include "section/profile.hpp"
#include "section/unused_keys.hpp"

namespace ductilis::section {
namespace {

/// Integrals of the stress times 1, u and w, and of its slope times their products. w runs across.
template <class Number>
struct Integrals {
  std::array<Number, 3> stress{};
  std::array<Number, 6> slope{};  ///< 1, u, w, uu, uw, ww

  /// For a cut at u with the integrals `area`, `first` and `second` of 1, w and w^2.
  [[gnu::always_inline]] void add(const Number& u, const Number& sigma, const Number& tangent,
                                  const Number& area, const Number& first, const Number& second) {
    stress[0] += sigma * area;
    stress[1] += sigma * area * u;
    stress[2] += sigma * first;
    slope[0] += tangent * area;
    slope[1] += tangent * area * u;
    slope[2] += tangent * first;
    slope[3] += tangent * area * u * u;
    slope[4] += tangent * first * u;
    slope[5] += tangent * second;
  }
};

void add_figure(const PlaneShape& figure, double sign, const StressLaw& law, Direction direction,
                Plane plane, Integrals<Lanes>& sums) {
  if (figure.is_circle()) {
    const double w = direction.across(figure.centre);
    integrate_circle(law, plane, direction.along(figure.centre), figure.radius,
                     [&](const GaussPoints& at, const Lanes& chord) {
                       const Lanes area = sign * at.weight * chord;
                       sums.add(at.u, at.stress, at.slope, area, area * w,
                                area * (w * w + chord * chord / 12));
                     });
  }
  figure.for_each_edge([&](Point a, Point b) {
    const double from = direction.along(a);
    const double to = direction.along(b);
    if (from == to) return;
    const double flare = direction.across(b - a) / (to - from);
    integrate_band(law, plane, std::min(from, to), std::max(from, to), [&](const GaussPoints& at) {
      const Lanes w = direction.across(a) + flare * (at.u - from);
      const Lanes area = (to > from ? sign : -sign) * at.weight * w;
      sums.add(at.u, at.stress, at.slope, area, area * w / 2, area * w * w / 3);
    });
  });
}

std::optional<Limit> limit_passed(const Model& model, Direction direction, Plane plane) {
  std::optional<Limit> cause;
  double most = 0;
  const auto consider = [&](const Bound& bound) {
    const double excess = bound.excess(plane) / std::abs(bound.strain);
    if (excess > most) cause = bound.cause;
    most = std::max(most, excess);
  };
  for (const TensionLimit& limit : model.tension_limits) {
    consider({direction.along(limit.at), limit.strain, limit.cause});
  }
  const double depth = model.outline().extent(direction).length();
  for (std::size_t i = 0; i < model.materials.size(); ++i) {
    const auto reach = model.extent(i, direction);
    if (reach) for_each_crushing_bound(model.materials[i], *reach, depth, consider);
  }
  return cause;
}

}  // namespace

Response respond(const Model& model, Direction direction, Plane plane, double bar_scale) {
  Integrals<Lanes> concrete;
  for (std::size_t i = 0; i < model.materials.size(); ++i) {
    model.for_each_figure(i, [&](const PlaneShape& figure, double sign) {
      add_figure(figure, sign, model.materials[i].law, direction, plane, concrete);
    });
  }
  Integrals<double> sums;
  for (std::size_t i = 0; i < sums.stress.size(); ++i) sums.stress[i] = total(concrete.stress[i]);
  for (std::size_t i = 0; i < sums.slope.size(); ++i) sums.slope[i] = total(concrete.slope[i]);
  for (const Fibre& fibre : model.fibres) {
    const double u = direction.along(fibre.at);
    const double w = direction.across(fibre.at);
    double stress = 0;
    double slope = 0;
    fibre.evaluate(plane.at(u), stress, slope);
    const double area = fibre.is_bar ? fibre.area * bar_scale : fibre.area;
    sums.add(u, stress, slope, area, area * w, area * w * w);
  }

  // y = c u - s w and x = s u + c w.
  const auto [c, s] = direction;
  const auto [one, u, w, uu, uw, ww] = sums.slope;
  const double y = c * u - s * w;
  const double x = s * u + c * w;
  const double xy = c * s * (uu - ww) + (c * c - s * s) * uw;
  Response response;
  response.forces = {sums.stress[0], c * sums.stress[1] - s * sums.stress[2],
                     s * sums.stress[1] + c * sums.stress[2]};
  response.tangent = {{{one, y, x},
                       {y, c * c * uu - 2 * c * s * uw + s * s * ww, xy},
                       {x, xy, s * s * uu + 2 * c * s * uw + c * c * ww}}};
  return response;
}

CrossSection::CrossSection(const Section& section, const Concrete& concrete, const Steel& steel) {
  schema::check_ranges(section, schema::top_level("section"));
  schema::check_ranges(concrete, schema::top_level("concrete"));
  schema::check_ranges(steel, schema::top_level("steel"));
  auto model = std::make_shared<Model>();
  model->build(section, concrete, steel);
  warn_of_unused_keys({section, concrete, steel, *model, false, false},
                      schema::UnusedKeys(model->warnings));
  model_ = std::move(model);
}

Response CrossSection::at(const Deformation& deformation) const noexcept {
  const double curvature = std::hypot(deformation.curvature_x, deformation.curvature_y);
  const Direction direction = curvature > 0 ? Direction{deformation.curvature_x / curvature,
                                                        deformation.curvature_y / curvature}
                                            : kUp;
  const Plane plane{deformation.axial_strain, curvature};
  Response response = respond(*model_, direction, plane);
  response.exceeded = limit_passed(*model_, direction, plane);
  return response;
}

std::array<double, 2> CrossSection::centroid() const noexcept {
  return {model_->centroid.x, model_->centroid.y};
}

const std::vector<Warning>& CrossSection::warnings() const noexcept { return model_->warnings; }

}  // namespace ductilis::section
