#pragma once

#include <cstdint>
#include <vector>

#include "ductilis/section.hpp"

namespace ductilis::section {

struct Point {
  double x = 0;
  double y = 0;

  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend bool operator==(Point a, Point b) = default;
};

/// The way in which strain grows: toward the top, turned by an angle toward the right.
struct Direction {
  double cosine = 1;
  double sine = 0;

  /// Exact at right angles.
  [[nodiscard]] static Direction from_degrees(double angle);

  [[nodiscard]] double along(Point p) const { return p.y * cosine + p.x * sine; }
  [[nodiscard]] double across(Point p) const { return p.x * cosine - p.y * sine; }
  [[nodiscard]] Direction reversed() const { return {-cosine, 0.0 - sine}; }
};

inline constexpr Direction kUp{1, 0};
inline constexpr Direction kDown{-1, 0};
inline constexpr Direction kRight{0, 1};

struct Extent {
  double low = 0;
  double high = 0;

  [[nodiscard]] double length() const { return high - low; }
};

/// Integrals of 1, x, y and their products over a figure.
struct AreaMoments {
  double area = 0;
  double x = 0;
  double y = 0;
  double yy = 0;
  double xx = 0;
  double xy = 0;
};

enum class Place : std::uint8_t { inside, outside, crossing };

/// A simple polygon, anticlockwise, or a circle.
struct PlaneShape {
  std::vector<Point> corners;
  Point centre;
  double radius = 0;

  /// Takes `outline`, moved by `shift`. Throws InputError, with a key inside the outline's table.
  void draw(const Outline& outline, Point shift);
  void move(Point shift);

  [[nodiscard]] bool is_circle() const { return radius > 0; }
  [[nodiscard]] Extent extent(Direction direction) const;
  [[nodiscard]] AreaMoments moments() const;
  [[nodiscard]] double perimeter() const;

  /// The length of the cut at `level`.
  [[nodiscard]] double width_at(Direction direction, double level) const;

  /// The distance to the boundary; negative outside.
  [[nodiscard]] double depth_of(Point point) const;

  /// Where `other` lies. Boundaries may touch. One that surrounds this figure is crossing it.
  [[nodiscard]] Place place_of(const PlaneShape& other) const;

  template <class Visit>
  [[gnu::always_inline]] void for_each_edge(const Visit& visit) const {
    for (std::size_t i = 0, last = corners.size() - 1; i < corners.size(); last = i++) {
      visit(corners[last], corners[i]);
    }
  }
};

/// A point near the outline that does not depend on the order of its vertices. Working from there
/// keeps the digits of a section in survey coordinates.
[[nodiscard]] Point middle_of(const Outline& outline);

}  // namespace ductilis::section
