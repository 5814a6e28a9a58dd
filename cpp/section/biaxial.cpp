#include "section/biaxial.hpp"

#include <array>
#include <cmath>
#include <numbers>

#include "numerics/golden_section.hpp"
#include "section/symmetry.hpp"

namespace ductilis::section {

void BiaxialCapacity::start(const Model& model, const AxialRange& range, double force,
                            double bar_scale) {
  bar_scale_ = bar_scale;
  model_ = &model;
  range_ = range;
  force_ = force;
  aspect_ = model.outline().extent(kUp).length() / model.outline().extent(kRight).length();
}

Biaxial BiaxialCapacity::at(double turn) {
  const Direction squeezed = Direction::from_degrees(turn);
  const double length = std::hypot(squeezed.cosine, aspect_ * squeezed.sine);
  const Direction direction{squeezed.cosine / length, aspect_ * squeezed.sine / length};
  profile_.orient(*model_, direction, bar_scale_);
  bending_.start(profile_, range_, force_, hint_);
  hint_ = bending_.ultimate().curvature;
  const auto forces = respond(*model_, direction, bending_.peak(), bar_scale_).forces;
  const double angle = std::atan2(direction.sine, direction.cosine) * (180 / std::numbers::pi);
  return {std::hypot(forces[1], forces[2]), forces[1], forces[2],
          angle < -180 + 1e-7 ? 180 : angle + 0.0,
          depth_of_neutral_axis(profile_, bending_.peak())};
}

void BiaxialCapacity::trace(std::size_t points, Contour& contour) {
  hint_ = 0;
  contour.moment_x.resize(points);
  contour.moment_y.resize(points);
  contour.neutral_axis_angle.resize(points);
  for (std::size_t i = 0; i < points; ++i) {
    const Biaxial point = at(360.0 * static_cast<double>(i) / static_cast<double>(points));
    contour.moment_x[i] = point.moment_x;
    contour.moment_y[i] = point.moment_y;
    contour.neutral_axis_angle[i] = point.neutral_axis_angle;
  }
}

BiaxialCapacity::Crossings BiaxialCapacity::along(double degrees, double across) {
  hint_ = 0;
  const Direction ray = Direction::from_degrees(degrees);
  const auto off_ray = [&](const Biaxial& point) {
    const double off = point.moment_y * ray.cosine - point.moment_x * ray.sine - across;
    return std::abs(off) <= 1e-12 * point.moment ? 0 : off;
  };
  const auto aside = [&](double turn) { return off_ray(at(turn)); };
  Crossings crossings;
  const auto cross = [&](numerics::Sample a, numerics::Sample b) {
    const double turn = numerics::root_between(aside, a, b, 1e-8);
    Biaxial point = at(turn);
    // Where the peak moves from one hump of the curve to another, a chord closes the contour.
    for (const double nudge : {-1e-7, 1e-7}) {
      const double off = off_ray(point);
      if (std::abs(off) <= 1e-6 * point.moment) break;
      const Biaxial other = at(turn + nudge);
      if (off * off_ray(other) > 0) continue;
      const double share = off / (off - off_ray(other));
      point.moment_x = std::lerp(point.moment_x, other.moment_x, share);
      point.moment_y = std::lerp(point.moment_y, other.moment_y, share);
    }
    point.moment = point.moment_x * ray.cosine + point.moment_y * ray.sine;
    const MomentRange known = crossings.range.value_or(MomentRange{kInfinity, -kInfinity});
    crossings.range = {std::min(known.least, point.moment), std::max(known.most, point.moment)};
    if (point.moment > (crossings.far ? crossings.far->moment : 0)) crossings.far = point;
  };

  // The contour need not be convex nor surround the origin, so all of it is searched.
  constexpr int kTurns = 24;
  constexpr double kStep = 360.0 / kTurns;
  std::array<double, kTurns> offs{};
  for (int i = 0; i < kTurns; ++i) offs[i] = aside(i * kStep);
  for (int i = 0; i < kTurns; ++i) {
    const numerics::Sample before{(i - 1) * kStep, offs[(i + kTurns - 1) % kTurns]};
    const numerics::Sample here{i * kStep, offs[i]};
    const numerics::Sample after{(i + 1) * kStep, offs[(i + 1) % kTurns]};
    const double side = here.value > 0 ? 1 : -1;
    if (here.value == 0 || side * after.value < 0) {
      cross(here, after);
    } else if (side * here.value < std::min(side * before.value, side * after.value) ||
               (here.value == after.value && side * here.value < side * before.value)) {
      // It comes close to the ray here, and may dip across it.
      const auto nearness = [&](double turn) { return -side * aside(turn); };
      const numerics::Sample top =
          numerics::golden_section_maximum(nearness, before.at, after.at, 1e-4);
      if (top.value < 0) continue;
      cross(before, {top.at, -side * top.value});
      cross({top.at, -side * top.value}, after);
    }
  }
  return crossings;
}

MomentRange BiaxialCapacity::held(double degrees) {
  const auto peak = [&](Direction direction) {
    profile_.orient(*model_, direction, bar_scale_);
    bending_.start(profile_, range_, force_);
    return bending_.peak().moment;
  };
  const Direction direction = Direction::from_degrees(degrees);
  return {-peak(direction.reversed()), peak(direction)};
}

std::optional<MomentRange> BiaxialCapacity::free(double degrees) {
  if (is_mirrored(*model_, Direction::from_degrees(degrees))) return held(degrees);
  return along(degrees).range;
}

}  // namespace ductilis::section
