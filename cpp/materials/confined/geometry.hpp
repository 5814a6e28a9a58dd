#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ductilis/confined_column.hpp"

namespace ductilis::confinement {

[[nodiscard]] inline double circle_area(double diameter) {
  return std::numbers::pi / 4 * diameter * diameter;
}

/// A side of a rectangular core. Concrete arches between the bars that legs hold, which are taken
/// to be spread as evenly as the bars allow.
struct Side {
  double bars = 2;
  double legs = 2;
  double length = 0;  ///< Between the centres of the corner bars.

  /// The sum of the squares of the arches' spans, each less `bar_size`.
  [[nodiscard]] double squared_spans(double bar_size) const {
    const double spacing = length / (bars - 1);
    const double arches = legs - 1;
    const double spaces = legs == bars ? 1 : std::floor((bars - 1) / arches);
    const double longer = bars - 1 - spaces * arches;  // So many arches span one space more.
    const double span = spaces * spacing - bar_size;
    return (arches - longer) * span * span + longer * (span + spacing) * (span + spacing);
  }

  /// Of the held bars, centre to centre. Unequal spans count by their lengths.
  [[nodiscard]] double tie_spacing() const {
    return legs == bars ? length / (bars - 1) : squared_spans(0) / length;
  }
};

/// The sizes and steel ratios of a checked case that has a core. A circle's sides are its diameter.
struct Geometry {
  bool circle;
  double width;
  double depth;
  bool spiral = false;
  double hoop_diameter = 0;
  double pitch = 0;
  double bar_diameter = 0;
  double bar_count = 0;
  Side along_width;
  Side along_depth;
  double ratio_x = 0;  ///< Hoop legs along the width, over the area that they cross.
  double ratio_y = 0;

  explicit Geometry(const ConfinedColumn& input)
      : circle(input.core->radius.has_value()),
        width(circle ? 2 * *input.core->radius : *input.core->width),
        depth(circle ? width : *input.core->depth) {
    if (const auto& bars = input.longitudinal) {
      bar_diameter = bars->bar_diameter;
      along_width.legs = along_width.bars = static_cast<double>(bars->along_width.value_or(2));
      along_depth.legs = along_depth.bars = static_cast<double>(bars->along_depth.value_or(2));
      bar_count = circle ? static_cast<double>(*bars->count)
                         : 2 * (along_width.bars + along_depth.bars) - 4;
    }
    if (const auto& hoops = input.hoops) {
      spiral = hoops->spiral;
      hoop_diameter = *hoops->bar_diameter;
      pitch = *hoops->pitch;
      if (hoops->legs) {
        along_width.legs = static_cast<double>(value_at(*hoops->legs, 0));
        along_depth.legs = static_cast<double>(value_at(*hoops->legs, 1));
      }
      ratio_x = along_depth.legs * circle_area(hoop_diameter) / (pitch * depth);
      ratio_y = along_width.legs * circle_area(hoop_diameter) / (pitch * width);
    }
    along_width.length = width - hoop_diameter - bar_diameter;
    along_depth.length = depth - hoop_diameter - bar_diameter;
  }

  /// Of the core, with both sides longer by `extra`.
  [[nodiscard]] double area(double extra = 0) const {
    return circle ? circle_area(width + extra) : (width + extra) * (depth + extra);
  }
  [[nodiscard]] double bar_area() const { return bar_count * circle_area(bar_diameter); }
  [[nodiscard]] double bar_ratio() const { return bar_area() / area(); }
  [[nodiscard]] double volumetric_ratio() const { return ratio_x + ratio_y; }
  [[nodiscard]] double mean_ratio() const {
    return (ratio_x * depth + ratio_y * width) / (width + depth);
  }

  /// The share of the core inside arches that span `gap` between hoops, and the held bars' spacing
  /// less `bar_size`.
  [[nodiscard]] double arching(double gap, double bar_size) const {
    const double across_width = std::max(0.0, 1 - gap / (2 * width));
    if (circle) return spiral ? across_width : across_width * across_width;
    const double squares =
        2 * (along_width.squared_spans(bar_size) + along_depth.squared_spans(bar_size));
    return std::max(0.0, 1 - squares / (6 * area())) * across_width *
           std::max(0.0, 1 - gap / (2 * depth));
  }

  /// Mander's ke.
  [[nodiscard]] double effectiveness() const {
    return arching(pitch - hoop_diameter, bar_diameter) / (1 - bar_ratio());
  }
};

}  // namespace ductilis::confinement
