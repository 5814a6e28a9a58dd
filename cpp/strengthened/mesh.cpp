#include "strengthened/mesh.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "beam/loads.hpp"
#include "beam/spans.hpp"
#include "schema/checks.hpp"

namespace ductilis::strengthened {
namespace {

using bonded::End;
using bonded::LoadKind;

constexpr double kAnySize = std::numeric_limits<double>::infinity();

/// Of the beam's length: places that are closer share a node.
constexpr double kNodeTolerance = 1e-7;
/// In those tolerances: no element and no hinge is shorter.
constexpr double kShortestElement = 10;
/// Elements grow by kLeastGrowth + kCoarseGrowth / elements from one to the next.
constexpr double kLeastGrowth = 1.3;
constexpr double kCoarseGrowth = 12;
/// A span counts as at least the longest over this, so that a short one is not meshed too finely.
constexpr double kMostSpanRatio = 4;
/// Of the way to the next peak of moment: the most that a hinge reaches.
constexpr double kMostHingeReach = 0.4;
/// Of a node's length inside a hinge, what goes to the hinge's ends. With all, it would be
/// singular.
constexpr double kMovedToHinge = 0.99;
/// A share of a load or a length that only rounding leaves.
constexpr double kRoundingShare = 1e-9;

/// What the loads left of a section do to it, with no reactions.
struct LoadEffect {
  double axial = 0;  ///< Their sum toward +x.
  double shear = 0;  ///< Upward.
  double moment = 0;
};

/// A point load acts if it lies at or before `reach`.
LoadEffect effect_of(const bonded::Load& load, double x, double reach, double length) {
  const auto [start, end] = beam::extent_of(load, {0, length});
  const double covered = std::max(0.0, std::min(x, end) - start);
  const double sum = load.at ? (start <= reach ? load.value : 0) : load.value * covered;
  const beam::Actions acting = beam::actions_of(load.kind, sum);
  return {acting.axial, -acting.transverse,
          acting.couple - acting.transverse * (x - start - covered / 2)};
}

bool makes_a_jump(const bonded::Load& load) { return load.at && load.kind != LoadKind::point; }

void check_is_loaded(const Case& input, const std::vector<Mesh::Node>& nodes) {
  const double length = nodes.back().x;
  double given = 0;
  for (const bonded::Load& load : input.loads) {
    if (load.stage != bonded::Stage::scaled) continue;
    const LoadEffect whole = effect_of(load, length, kAnySize, length);
    given += (std::abs(whole.axial) + std::abs(whole.shear)) * length + std::abs(whole.moment);
  }
  for (const Mesh::Node& node : nodes) {
    const Vec2 forces = node.loads[index_of(bonded::Stage::scaled)];
    if (std::abs(forces.a) * length + std::abs(forces.b) > kRoundingShare * given) return;
  }
  schema::refuse(schema::top_level("loads"), "that grow cancel, or go straight into the supports");
}

}  // namespace

void Mesh::build(const Case& input, std::span<const KeyPoint> key_points, double longest,
                 double hinge_length) {
  const std::vector<double>& spans = input.beam.spans;
  const auto [left, right] = input.beam.ends;
  const double length = beam::total_length(input.beam);
  tolerance_ = kNodeTolerance * length;
  const auto count = static_cast<double>(input.elements);
  const auto size_at = [&](double x) {
    std::size_t span = 0;
    for (double end = spans[0]; end < x && span + 1 < spans.size();) end += spans[++span];
    return std::min(longest,
                    std::max(spans[span], std::ranges::max(spans) / kMostSpanRatio) / count);
  };
  const auto add_peak = [&](double x) { key_points_.push_back({x, kAnySize, kAnySize, true}); };
  const auto add_node = [&](double x) { key_points_.push_back({x, kAnySize, kAnySize}); };

  key_points_.assign(key_points.begin(), key_points.end());
  supports.clear();
  beam::for_each_support(input.beam, [&](std::size_t index, const beam::Support& support) {
    if (support.holds_deflection) supports.push_back(support.x);
    beam::holds_moment(input.beam, index) ? add_peak(support.x) : add_node(support.x);
  });
  first_redundant = left == End::fixed ? 0 : 1;
  end_redundant = std::max(first_redundant, supports.size() - (right == End::fixed ? 0 : 1));
  for (const bonded::Load& load : input.loads) {
    if (load.at) add_peak(*load.at);
    for (const auto& end : {load.start, load.end}) {
      if (end) add_node(*end);
    }
  }

  merge_key_points();
  add_hinges(hinge_length, longest, length);
  merge_key_points();
  key_points_.front().x = 0;
  key_points_.back().x = length;

  nodes.assign(1, {});
  for (std::size_t i = 1; i < key_points_.size(); ++i) {
    const double middle = (key_points_[i - 1].x + key_points_[i].x) / 2;
    const auto covers = [&](const Hinge& hinge) {
      return (middle > hinge.peak) != (middle > hinge.edge);
    };
    if (std::ranges::any_of(hinges_, covers)) {
      nodes.push_back({.x = key_points_[i].x, .share = {}});
    } else {
      divide(key_points_[i - 1], key_points_[i], size_at(middle),
             kLeastGrowth + kCoarseGrowth / count);
    }
    const auto jumps_here = [&](const bonded::Load& load) {
      return makes_a_jump(load) && std::abs(*load.at - key_points_[i].x) <= tolerance_;
    };
    if (i + 1 < key_points_.size() && std::ranges::any_of(input.loads, jumps_here)) {
      nodes.push_back(nodes.back());
    }
  }
  find_tributary_lengths();
  apply_loads(input);
  check_is_loaded(input, nodes);
}

void Mesh::merge_key_points() {
  std::ranges::sort(key_points_, {}, &KeyPoint::x);
  std::size_t kept = 0;
  for (const KeyPoint& point : key_points_) {
    if (point.x - key_points_[kept].x > tolerance_) key_points_[++kept] = point;
    key_points_[kept].before = std::min(key_points_[kept].before, point.before);
    key_points_[kept].after = std::min(key_points_[kept].after, point.after);
    key_points_[kept].is_peak = key_points_[kept].is_peak || point.is_peak;
  }
  key_points_.resize(kept + 1);
}

void Mesh::add_hinges(double hinge_length, double longest, double length) {
  hinges_.clear();
  KeyPoint last;
  const auto add_between = [&](const KeyPoint& next) {
    const double size = std::min(hinge_length, kMostHingeReach * (next.x - last.x));
    if (size > kShortestElement * tolerance_ && last.is_peak)
      hinges_.push_back({last.x, last.x + size});
    if (size > kShortestElement * tolerance_ && next.is_peak)
      hinges_.push_back({next.x, next.x - size});
    last = next;
  };
  for (const KeyPoint& point : key_points_) {
    if (point.is_peak) add_between(point);
  }
  add_between({.x = length});
  for (const Hinge& hinge : hinges_) {
    const double size = hinge_length < longest ? hinge_length : kAnySize;
    key_points_.push_back({hinge.edge, size, size});
  }
}

void Mesh::find_tributary_lengths() {
  for (std::size_t i = 0; i + 1 < nodes.size(); ++i) {
    for (const std::size_t end : {i, i + 1}) nodes[end].tributary_length += length(i) / 2;
  }
  // A strip or a load that ends inside a hinge needs a node there, which must not shorten it.
  for (const Hinge& hinge : hinges_) {
    std::size_t first = nearest(std::min(hinge.peak, hinge.edge));
    const std::size_t last = nearest(std::max(hinge.peak, hinge.edge));
    if (length(first) == 0) ++first;
    for (std::size_t i = first + 1; i < last; ++i) {
      const double moved = kMovedToHinge * nodes[i].tributary_length;
      const double share = (nodes[i].x - nodes[first].x) / (nodes[last].x - nodes[first].x);
      nodes[i].tributary_length -= moved;
      nodes[first].tributary_length += (1 - share) * moved;
      nodes[last].tributary_length += share * moved;
    }
  }
}

/// Elements grow from both ends until they meet, and are then shrunk to fit.
void Mesh::divide(const KeyPoint& from, const KeyPoint& to, double longest, double growth) {
  const double length = to.x - from.x;
  double left =
      std::max(from.after < kAnySize ? from.after : longest, kShortestElement * tolerance_);
  double right =
      std::max(to.before < kAnySize ? to.before : longest, kShortestElement * tolerance_);
  sizes_.clear();
  std::ptrdiff_t middle = 0;
  double total = 0;
  const auto take = [&](double& size) {
    sizes_.insert(sizes_.begin() + middle, size);
    total += size;
    size = std::min(growth * size, longest);
  };
  if (right > longest) take(right);
  if (left > longest) {
    take(left);
    ++middle;
  }
  while (total < length * (1 - kRoundingShare)) {
    const bool from_left = left <= right;
    if (right <= left) take(right);
    if (!from_left) continue;
    take(left);
    ++middle;
  }
  double done = 0;
  for (const double size : sizes_)
    nodes.push_back({.x = from.x + length * ((done += size) / total), .share = {}});
  nodes.back().x = to.x;
}

void Mesh::apply_loads(const Case& input) {
  const double length = nodes.back().x;
  const double first = supports.front();
  const double last = supports.back();
  for (Node& node : nodes) {
    if (supports.size() == 1 || node.x < first - tolerance_ || node.x > last + tolerance_) continue;
    const auto next = std::upper_bound(supports.begin() + 1, supports.end() - 1, node.x);
    node.support = static_cast<std::size_t>(next - supports.begin()) - 1;
    const double share = std::clamp((node.x - *(next - 1)) / (*next - *(next - 1)), 0.0, 1.0);
    node.share = {1 - share, share};
  }

  const bool fixed_right = input.beam.ends[1] == End::fixed;
  for (const bonded::Load& load : input.loads) {
    const LoadEffect whole = effect_of(load, length, kAnySize, length);
    // Right of the last support, the reactions are what leaves the end free.
    const auto from_the_right = [&](double x) { return whole.shear * (length - x) - whole.moment; };
    const auto reactions_at = [&](std::size_t support) {
      const double x = supports[support];
      if (support >= first_redundant && support < end_redundant) {
        return -effect_of(load, x, x, length).moment;
      }
      return support == 0 ? 0 : from_the_right(x);
    };
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      Node& node = nodes[i];
      const bool before = i + 1 == nodes.size() || nodes[i + 1].x == node.x;
      const LoadEffect own =
          effect_of(load, node.x, node.x + (before ? -tolerance_ : tolerance_), length);
      double reactions = 0;
      if (node.share.a + node.share.b > 0) {
        reactions = dot(node.share, {reactions_at(node.support), reactions_at(node.support + 1)});
      } else if (node.x >= last && !fixed_right) {
        reactions = from_the_right(node.x);
      }
      const bool held = first < length && node.x >= first - tolerance_;
      Vec2& forces = node.loads[index_of(load.stage)];
      forces = forces + Vec2{own.axial - (held ? whole.axial : 0), own.moment + reactions};
    }
  }
}

double Mesh::value_at(double x, std::span<const double> values) const {
  const auto after = std::ranges::upper_bound(nodes.begin() + 1, nodes.end() - 1, x, {}, &Node::x);
  const auto i = static_cast<std::size_t>(after - nodes.begin()) - 1;
  return std::lerp(values[i], values[i + 1], (x - nodes[i].x) / length(i));
}

std::optional<std::size_t> Mesh::hinge_around(double x) const {
  for (const Hinge& hinge : hinges_) {
    if (std::abs(x - hinge.peak) < std::abs(hinge.edge - hinge.peak) - tolerance_)
      return nearest(hinge.peak);
  }
  return std::nullopt;
}

std::size_t Mesh::nearest(double x) const {
  const auto distance = [&](const Node& node) { return std::abs(node.x - x); };
  return static_cast<std::size_t>(std::ranges::min_element(nodes, {}, distance) - nodes.begin());
}

void Mesh::deflect(std::span<const Vec2> planes, std::span<double> deflections) const {
  double slope = 0;
  deflections[0] = 0;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    slope -= nodes[i].tributary_length * planes[i].b;
    if (i + 1 < nodes.size()) deflections[i + 1] = deflections[i] + slope * length(i);
  }
  const std::size_t first = nearest(supports.front());
  const std::size_t last = nearest(supports.back());
  const double offset = deflections[first];
  double tilt = first == 0 ? 0 : slope;  // Of a cantilever.
  if (last > first) tilt = (deflections[last] - offset) / (nodes[last].x - nodes[first].x);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    deflections[i] -= offset + tilt * (nodes[i].x - nodes[first].x);
  }
}

}  // namespace ductilis::strengthened
