/// Checks an outline's keys, and turns it into a figure.

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>

#include "schema/checks.hpp"
#include "section/plane_shape.hpp"

namespace ductilis::section {
namespace {

void check_sizes(const Outline& outline) {
  const Shape shape = outline.shape;
  const auto size = [](const char* name, const std::optional<double>& value, bool needed,
                       const char* shapes) {
    schema::check_given_only_if(schema::top_level(name), value, needed, shapes);
  };
  const bool flanged = shape == Shape::tee || shape == Shape::i;
  const char* boxed = R"(shape "rectangle", "T" or "I")";
  size("width", outline.width, flanged || shape == Shape::rectangle, boxed);
  size("height", outline.height, flanged || shape == Shape::rectangle, boxed);
  size("diameter", outline.diameter, shape == Shape::circle, R"(shape "circle")");
  size("web_width", outline.web_width, flanged, R"(shape "T" or "I")");
  size("flange_thickness", outline.flange_thickness, flanged, R"(shape "T" or "I")");
  const auto of_an_i = [&](const char* name, const std::optional<double>& value) {
    size(name, value, shape == Shape::i && value, R"(shape "I")");
  };
  of_an_i("bottom_flange_width", outline.bottom_flange_width);
  of_an_i("bottom_flange_thickness", outline.bottom_flange_thickness);
  if (shape != Shape::polygon && !outline.vertices.empty()) {
    schema::refuse(schema::top_level("vertices"), R"(is used only by shape "polygon")");
  }
}

void draw_flanged(const Outline& outline, std::vector<Point>& corners) {
  const double top = *outline.height / 2;
  const double flange = *outline.width / 2;
  const double web = *outline.web_width / 2;
  const bool two = outline.shape == Shape::i;
  const double foot = two ? outline.bottom_flange_width.value_or(*outline.width) / 2 : web;
  const double thickness = *outline.flange_thickness;
  const double foot_thickness = two ? outline.bottom_flange_thickness.value_or(thickness) : 0;
  if (web > std::min(flange, foot)) {
    schema::refuse(schema::top_level("web_width"), 2 * web,
                   "is wider than a flange (" + schema::text(2 * std::min(flange, foot)) + " mm)");
  }
  if (thickness + foot_thickness > 2 * top) {
    schema::refuse(schema::top_level("flange_thickness"), thickness,
                   "leaves no web in a height of " + schema::text(2 * top) + " mm");
  }
  const double under = top - thickness;
  const double over = foot_thickness - top;
  corners = {{foot, -top}, {foot, over}, {web, over}, {web, under}, {flange, under}, {flange, top}};
  for (std::size_t i = corners.size(); i-- > 0;) corners.push_back({-corners[i].x, corners[i].y});
}

bool edges_meet(Point a, Point b, Point c, Point d) {
  if (std::max(a.x, b.x) < std::min(c.x, d.x) || std::max(c.x, d.x) < std::min(a.x, b.x)) {
    return false;
  }
  const auto side = [](Point from, Point to, Point p) {
    return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
  };
  return side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) <= 0;
}

/// Sweeps upward, so that only edges at the same height are compared.
void check_simple(const std::vector<Point>& corners, Point shift) {
  const std::size_t count = corners.size();
  const auto end_of = [&](std::size_t edge) { return corners[(edge + 1) % count]; };
  const auto foot = [&](std::size_t edge) { return std::min(corners[edge].y, end_of(edge).y); };
  std::vector<std::size_t> edges(count);
  std::iota(edges.begin(), edges.end(), 0);
  std::ranges::sort(edges, {}, foot);
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t first = edges[i];
    const double head = std::max(corners[first].y, end_of(first).y);
    for (std::size_t j = i + 1; j < count && foot(edges[j]) <= head; ++j) {
      const std::size_t second = edges[j];
      if ((first + 1) % count == second || (second + 1) % count == first) continue;
      if (!edges_meet(corners[first], end_of(first), corners[second], end_of(second))) continue;
      const auto shown = [&](std::size_t edge) {
        const Point start = corners[edge] - shift;
        return std::string("[").append(schema::text(start.x)) + ", " + schema::text(start.y) + "]";
      };
      schema::refuse(schema::top_level("vertices"),
                     "must not cross or touch itself, but the edges that start at " + shown(first) +
                         " and " + shown(second) + " do");
    }
  }
}

/// Also points that repeat to rounding, as the last of a ring drawn with sines and cosines does.
void drop_repeats(PlaneShape& figure) {
  std::vector<Point>& corners = figure.corners;
  if (corners.empty()) return;
  const double rounding =
      1e-8 * std::max(figure.extent(kUp).length(), figure.extent(kRight).length());
  const auto repeats = [&](Point a, Point b) {
    return std::abs(a.x - b.x) <= rounding && std::abs(a.y - b.y) <= rounding;
  };
  corners.erase(std::ranges::unique(corners, repeats).begin(), corners.end());
  if (corners.size() > 1 && repeats(corners.front(), corners.back())) corners.pop_back();
}

void draw_polygon(const Outline& outline, Point shift, PlaneShape& figure) {
  const schema::Key key = schema::top_level("vertices");
  for (const auto [x, y] : outline.vertices) figure.corners.push_back(Point{x, y} + shift);
  drop_repeats(figure);
  if (figure.corners.size() < 3) schema::refuse(key, "needs at least 3 different points");
  check_simple(figure.corners, shift);
  const double area = figure.moments().area;
  const double size = std::max(figure.extent(kUp).length(), figure.extent(kRight).length());
  if (!(std::abs(area) > 1e-9 * size * size)) schema::refuse(key, "encloses no area");
  if (size < 1e-3 || size > 1e7) schema::refuse(key, "must span from 0.001 to 1e7 mm");
  if (area < 0) std::ranges::reverse(figure.corners);
}

}  // namespace

void PlaneShape::draw(const Outline& outline, Point shift) {
  check_sizes(outline);
  corners.clear();
  centre = {};
  radius = 0;
  switch (outline.shape) {
    case Shape::polygon:
      return draw_polygon(outline, shift, *this);
    case Shape::circle:
      radius = *outline.diameter / 2;
      break;
    case Shape::rectangle: {
      const double x = *outline.width / 2;
      const double y = *outline.height / 2;
      corners = {{x, -y}, {x, y}, {-x, y}, {-x, -y}};
      break;
    }
    case Shape::tee:
    case Shape::i:
      draw_flanged(outline, corners);
      drop_repeats(*this);
      break;
  }
  move(shift);
}

Point middle_of(const Outline& outline) {
  Point low{schema::kHuge, schema::kHuge};
  Point high{-schema::kHuge, -schema::kHuge};
  for (const auto [x, y] : outline.vertices) {
    low = {std::min(low.x, x), std::min(low.y, y)};
    high = {std::max(high.x, x), std::max(high.y, y)};
  }
  return {(low.x + high.x) / 2, (low.y + high.y) / 2};
}

}  // namespace ductilis::section
