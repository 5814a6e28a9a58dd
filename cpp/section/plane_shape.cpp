#include "section/plane_shape.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace ductilis::section {
namespace {

/// The area that two polygons share. Each is a signed sum of the trapezoids under its edges.
double shared_area(const PlaneShape& first, const PlaneShape& second) {
  double area = 0;
  first.for_each_edge([&](Point a, Point b) {
    second.for_each_edge([&](Point c, Point d) {
      const double left = std::max(std::min(a.x, b.x), std::min(c.x, d.x));
      const double right = std::min(std::max(a.x, b.x), std::max(c.x, d.x));
      if (left >= right) return;
      const auto gap = [&](double x) {
        return a.y + (b.y - a.y) * ((x - a.x) / (b.x - a.x)) -
               (c.y + (d.y - c.y) * ((x - c.x) / (d.x - c.x)));
      };
      // The lower of two lines is their mean less half their gap, and the means cancel in the sum.
      const double start = gap(left);
      const double end = gap(right);
      const double sum = std::abs(start) + std::abs(end);
      const double mean_gap = start * end >= 0 ? sum / 2 : (start * start + end * end) / (2 * sum);
      area += ((b.x > a.x) == (d.x > c.x) ? -0.5 : 0.5) * mean_gap * (right - left);
    });
  });
  return area;
}

}  // namespace

Direction Direction::from_degrees(double angle) {
  int quarters = 0;
  const double rest = std::remquo(angle, 90.0, &quarters) * (std::numbers::pi / 180);
  Direction direction{std::cos(rest), std::sin(rest)};
  for (int turn = 0; turn < (quarters & 3); ++turn) direction = {-direction.sine, direction.cosine};
  return direction;
}

void PlaneShape::move(Point shift) {
  for (Point& corner : corners) corner = corner + shift;
  centre = centre + shift;
}

Extent PlaneShape::extent(Direction direction) const {
  if (is_circle()) return {direction.along(centre) - radius, direction.along(centre) + radius};
  Extent extent{direction.along(corners[0]), direction.along(corners[0])};
  for (const Point corner : corners) {
    extent.low = std::min(extent.low, direction.along(corner));
    extent.high = std::max(extent.high, direction.along(corner));
  }
  return extent;
}

AreaMoments PlaneShape::moments() const {
  if (is_circle()) {
    const double area = std::numbers::pi * radius * radius;
    return {area,
            area * centre.x,
            area * centre.y,
            area * (radius * radius / 4 + centre.y * centre.y),
            area * (radius * radius / 4 + centre.x * centre.x),
            area * centre.x * centre.y};
  }
  AreaMoments sums;
  for_each_edge([&](Point a, Point b) {
    const double twice = a.x * b.y - b.x * a.y;
    sums.area += twice;
    sums.x += twice * (a.x + b.x);
    sums.y += twice * (a.y + b.y);
    sums.yy += twice * (a.y * a.y + a.y * b.y + b.y * b.y);
    sums.xx += twice * (a.x * a.x + a.x * b.x + b.x * b.x);
    sums.xy += twice * (a.x * (2 * a.y + b.y) + b.x * (a.y + 2 * b.y));
  });
  return {sums.area / 2, sums.x / 6, sums.y / 6, sums.yy / 12, sums.xx / 12, sums.xy / 24};
}

double PlaneShape::perimeter() const {
  double length = 2 * std::numbers::pi * radius;
  for_each_edge([&](Point a, Point b) { length += std::hypot(b.x - a.x, b.y - a.y); });
  return length;
}

double PlaneShape::width_at(Direction direction, double level) const {
  const double off = level - direction.along(centre);
  double width = 2 * std::sqrt(std::max(0.0, radius * radius - off * off));
  for_each_edge([&](Point a, Point b) {
    const double from = direction.along(a);
    const double to = direction.along(b);
    if ((from > level) == (to > level)) return;
    const double share = (level - from) / (to - from);
    width += (to > from ? 1 : -1) * std::lerp(direction.across(a), direction.across(b), share);
  });
  return width;
}

double PlaneShape::depth_of(Point point) const {
  const auto square = [](Point p) { return p.x * p.x + p.y * p.y; };
  if (is_circle()) return radius - std::sqrt(square(point - centre));
  double nearest = std::numeric_limits<double>::infinity();
  bool inside = false;
  for_each_edge([&](Point a, Point b) {
    const Point edge = b - a;
    const Point to = point - a;
    const double share = std::clamp((edge.x * to.x + edge.y * to.y) / square(edge), 0.0, 1.0);
    nearest = std::min(nearest, square({to.x - share * edge.x, to.y - share * edge.y}));
    const bool to_the_left = edge.x * to.y > edge.y * to.x;
    if ((a.y > point.y) != (b.y > point.y) && to_the_left == (edge.y > 0)) inside = !inside;
  });
  return inside ? std::sqrt(nearest) : -std::sqrt(nearest);
}

Place PlaneShape::place_of(const PlaneShape& other) const {
  // Wide enough for coordinates that were rounded a long way from the origin.
  constexpr double kSlack = 1e-7;
  if (other.is_circle()) {
    const double depth = depth_of(other.centre);
    if (std::abs(depth) < other.radius * (1 - kSlack)) return Place::crossing;
    return depth > 0 ? Place::inside : Place::outside;
  }
  if (is_circle()) {
    const auto within = [&](Point corner) { return depth_of(corner) >= -kSlack * radius; };
    if (std::ranges::all_of(other.corners, within)) return Place::inside;
    return other.depth_of(centre) <= -radius * (1 - kSlack) ? Place::outside : Place::crossing;
  }
  const double share = shared_area(*this, other) / other.moments().area;
  if (share > 1 - kSlack) return Place::inside;
  return share < kSlack ? Place::outside : Place::crossing;
}

}  // namespace ductilis::section
