#include "section/symmetry.hpp"

#include <algorithm>
#include <cmath>

namespace ductilis::section {

bool is_mirrored(const Model& model, Direction direction) {
  // Each part is compared with every other.
  constexpr std::size_t kMostParts = 200;
  const double rounding = 1e-7 * std::sqrt(model.gross_area);
  const auto mirror = [&](Point a, Point b) {
    return std::abs(direction.along(a - b)) <= rounding &&
           std::abs(direction.across(a + b)) <= rounding;
  };
  const auto figure_is_mirrored = [&](const Area& area) {
    const PlaneShape& figure = area.figure;
    if (figure.is_circle()) return mirror(figure.centre, figure.centre);
    const std::vector<Point>& corners = figure.corners;
    const std::size_t count = corners.size();
    // The image runs the other way round, from the image of the first corner.
    const auto image =
        std::ranges::find_if(corners, [&](Point p) { return mirror(corners[0], p); });
    if (image == corners.end()) return false;
    const auto first = static_cast<std::size_t>(image - corners.begin());
    for (std::size_t i = 1; i < count; ++i) {
      if (!mirror(corners[i], corners[(first + count - i) % count])) return false;
    }
    return true;
  };
  const auto fibre_is_mirrored = [&](const Fibre& fibre) {
    // Bars of a bundle may share a place.
    double here = 0;
    double opposite = 0;
    for (const Fibre& other : model.fibres) {
      if (std::abs(direction.along(other.at - fibre.at)) > rounding) continue;
      if (other.law != fibre.law || other.displaced != fibre.displaced) continue;
      if (std::abs(direction.across(other.at - fibre.at)) <= rounding) here += other.area;
      if (mirror(fibre.at, other.at)) opposite += other.area;
    }
    return std::abs(here - opposite) <= 1e-9 * here;
  };
  const auto limit_is_mirrored = [&](const TensionLimit& limit) {
    return std::ranges::any_of(model.tension_limits, [&](const TensionLimit& other) {
      return other.strain == limit.strain && mirror(limit.at, other.at);
    });
  };
  return model.fibres.size() <= kMostParts &&
         std::ranges::all_of(model.areas, figure_is_mirrored) &&
         std::ranges::all_of(model.fibres, fibre_is_mirrored) &&
         std::ranges::all_of(model.tension_limits, limit_is_mirrored);
}

bool warn_of_level_axis(const Model& model, Direction direction, Plane state,
                        const schema::Key& what, std::vector<Warning>& warnings) {
  if (is_mirrored(model, direction)) return false;
  const auto [force, about_x, about_y] = respond(model, direction, state).forces;
  constexpr double kSlightMoment = 0.02;
  constexpr double kRounding = 1e-6;
  // As lever arms, so that a wide slab with a bar a little off its middle does not count.
  const double depth = model.outline().extent(kUp).length();
  const double width = model.outline().extent(kRight).length();
  if (std::abs(about_y) / width <=
      kSlightMoment * std::abs(about_x) / depth + kRounding * std::abs(force)) {
    return false;
  }
  warnings.push_back(
      {"unsymmetric-section",
       what.path() + " is bent with a level neutral axis, which needs a moment about y of " +
           schema::text(about_y, 4) + " N*mm beside the " + schema::text(about_x, 4) +
           " N*mm about x. A member that is free to bend sideways carries less; if a slab or a "
           "wall holds it, say so with held_sideways = true in its section"});
  return true;
}

}  // namespace ductilis::section
