#include "bonded/system/cubic.hpp"

#include <algorithm>
#include <cmath>

#include "bonded/system/propagator.hpp"
#include "bonded/system/shear_lag.hpp"

namespace ductilis::bonded {
namespace {

/// The first mesh grades from each joint toward its region's middle. Lengths grow by up to this
/// factor, over which the nodes of one segment can still follow a decaying shear,
constexpr double kMeshGrowth = 7.5;
/// and by a little more where that saves a segment: this share of one, on a logarithmic scale.
constexpr double kMeshGrowthSlack = 0.15;
/// Grading ends at this share of the way to the middle. The last length is the one over which the
/// shear changes sign, and cannot grow as much.
constexpr double kGradedShare = 0.38;
/// A region is not graded if the first length would be this many times all that is graded.
constexpr double kTooShortToGrade = 1.5;

/// At a strip's end or a hinge the shear has peaked within about this many edge lengths.
constexpr double kPeakDepth = 2;
/// Three segments cover the boundary layer at a square end. They end at these multiples of its
/// thickness; the first two are left out where they would pass a share of the way to the middle.
constexpr std::array kInnerLayerDepths{1.5, 4.5};
constexpr double kOuterLayerDepth = 16;
constexpr double kMostInnerLayerShare = 0.2;

/// The last Chebyshev terms only estimate the error, so a segment is passed on them alone only if
/// they are below this share of what is allowed.
constexpr double kSafeTailShare = 0.2;
/// At no load only rounding is left, so the peak counts as at least this share of the reference
/// stress.
constexpr double kLeastPeakShare = 1e-6;
/// The error falls with about the sixth power of the length. So a segment is cut in two, or in
/// three or four once its error is this many times what is allowed.
constexpr double kErrorForThreeParts = 30;
constexpr double kErrorForFourParts = 500;
/// Where the error at one end is this many times that at the other, the cuts crowd toward that end
/// by a power law with this exponent.
constexpr double kLopsidedError = 2;
constexpr double kCrowdingExponent = 1.6;

double node_place(double start, double end, int node) {
  return std::min(end, start + 0.5 * (1 + kLobatto.nodes[node]) * (end - start));
}

/// Appends points at distances that grow from `first`, from a joint toward a region's middle.
void grade(double joint, double middle, double first, std::vector<double>& mesh) {
  const double last = kGradedShare * std::abs(middle - joint);
  if (first > kTooShortToGrade * last) return;
  const double count = std::ceil(std::log(last / first) / std::log(kMeshGrowth) - kMeshGrowthSlack);
  const double ratio = count > 0 ? std::pow(first / last, 1 / count) : 1;
  double distance = last;
  for (int i = 0; i <= count; ++i, distance *= ratio) {
    mesh.push_back(joint + std::copysign(distance, middle - joint));
  }
}

void mesh_from_joint(const Model& model, const Segmentation& segmentation, int index,
                     const Joint& joint, double middle, std::vector<double>& mesh) {
  const Layer& layer = model.layers[index];
  const bool at_edge = joint.x == layer.start || joint.x == layer.end;
  if (!at_edge || layer.edge == Edge::fillet) {
    const bool sharp = at_edge || joint.hinge != kNone;
    grade(joint.x, middle, sharp ? kPeakDepth * layer.edge_length : layer.transfer_length, mesh);
    return;
  }
  // The boundary layer at a square end is thinner the more the adhesive softens.
  const double half = std::abs(middle - joint.x);
  const auto inside = [&](double distance) { return std::lerp(joint.x, middle, distance / half); };
  const double x = inside(std::min(kPeakDepth * layer.edge_length, half));
  const Segment& segment = segmentation.find(x);
  const double shear = shear_at_equal_energy(
      layer, segment.at(x)[state::of(model.slot_of(segment.region, index), state::kShear)]);
  const double edge = layer.edge_length / std::sqrt(layer.law.cubic->modulus_ratio(shear * shear));
  for (const double depth : kInnerLayerDepths) {
    if (depth * edge < kMostInnerLayerShare * half) mesh.push_back(inside(depth * edge));
  }
  grade(joint.x, middle, std::min(kOuterLayerDepth * edge, kGradedShare * half), mesh);
}

void first_mesh(const Model& model, const Segmentation& segmentation, int index, double end,
                std::vector<double>& mesh) {
  for (std::size_t i = 0; i < model.regions.size(); ++i) {
    const Region& region = model.regions[i];
    if (region.slot_of(index) == kNone || region.start >= end) continue;
    const double middle = region.middle();
    mesh.push_back(middle);
    mesh_from_joint(model, segmentation, index, model.joints[i], middle, mesh);
    if (region.end > end) break;
    mesh.push_back(region.end);
    mesh_from_joint(model, segmentation, index, model.joints[i + 1], middle, mesh);
  }
  std::ranges::sort(mesh);
}

void first_guess(const Model& model, const Segmentation& segmentation, int index,
                 ActiveSet::Adhesive& adhesive) {
  const Layer& layer = model.layers[index];
  std::vector<double> places{layer.start};
  places.reserve(adhesive.mesh.size() * kNodes);
  for (const double end : adhesive.mesh) {
    const double start = places.back();
    for (int i = 1; i < kNodes; ++i)
      places.push_back(i + 1 < kNodes ? node_place(start, end, i) : end);
  }
  std::vector<double> shear(places.size());
  std::ptrdiff_t next = 0;
  for (const Segment& segment : segmentation.between(layer.start, layer.end)) {
    const numerics::ExponentialSum elastic =
        segment.profile(state::of(model.slot_of(segment.region, index), state::kShear));
    const auto last = std::ranges::upper_bound(places, segment.end) - places.begin();
    while (next < last) {
      const auto count = std::min<std::ptrdiff_t>(numerics::kPointGroup, last - next);
      numerics::PointGroup x{};
      for (int i = 0; i < numerics::kPointGroup; ++i) x[i] = places[std::min(next + i, last - 1)];
      std::copy_n(elastic(x).begin(), count, &shear[next]);
      next += count;
    }
  }
  soften_by_shear_lag(layer, places, shear);
  adhesive.shear.clear();
  for (std::size_t i = 0; i + 1 < places.size(); i += kNodes - 1) {
    adhesive.shear.push_back({places[i], places[i + kNodes - 1], {}});
    std::copy_n(&shear[i], kNodes, adhesive.shear.back().values.begin());
  }
}

/// How far the shear is from the law, midway between each node and the next.
std::array<double, kNodes - 1> errors_between_nodes(const Layer& layer, const Segment& segment,
                                                    int slot) {
  const auto midway = [](int node) {
    return 0.5 * (kLobatto.nodes[node] + kLobatto.nodes[node + 1]);
  };
  numerics::PointGroup x{};
  x.fill(segment.end);
  for (int i = 0; i + 1 < kNodes; ++i) x[i] = segment.start + (1 + midway(i)) * segment.half();
  const numerics::PointGroup shear = segment.profile(state::of(slot, state::kShear))(x);
  const Bond& bond = segment.bonds[slot];
  std::array<double, kNodes - 1> found{};
  for (int i = 0; i + 1 < kNodes; ++i) {
    const double modulus_ratio = layer.law.cubic->modulus_ratio(shear[i] * shear[i]);
    const double strain = shear[i] / bond.modulus + bond.strain(midway(i));
    found[i] =
        std::abs(layer.shear_modulus * strain - shear[i] * (2 + modulus_ratio) / 3) / modulus_ratio;
  }
  return found;
}

/// False if even the strain's last two Chebyshev terms are well within what is allowed.
bool needs_checking(const Layer& layer, const Bond& bond, double allowed) {
  const auto& coefficients = bond.strain.coefficients;
  const double tail =
      (std::abs(coefficients[kNodes - 1]) + 2 * std::abs(coefficients[kNodes - 2])) /
      (1 << (kNodes - 2));
  const double least =
      std::abs(std::ranges::min(bond.stresses, {}, [](double tau) { return tau * tau; }));
  return tail * layer.shear_modulus >
         kSafeTailShare * allowed * layer.law.cubic->modulus_ratio(least * least);
}

}  // namespace

void start_collocation(const Layer& layer, const std::vector<NodalShear>& shear,
                       const Segment& segment, Bond& bond) {
  auto piece = numerics::first_beyond(shear, segment.start);
  double squares = 0;
  const bool same = piece->start == segment.start && piece->end == segment.end;
  for (int i = 0; i < kNodes; ++i) {
    bond.stresses[i] = piece->values[i];
    if (!same) {
      const double x = node_place(segment.start, segment.end, i);
      while (piece->end < x) ++piece;
      bond.stresses[i] =
          numerics::Piece{piece->start, piece->end, kLobatto(piece->values.data())}(x);
    }
    squares += bond.stresses[i] * bond.stresses[i];
  }
  // Rounded to a power of two, so that neighbours share their modes.
  bond.modulus = std::ldexp(layer.shear_modulus,
                            -std::ilogb(layer.law.cubic->modulus_ratio(squares / kNodes)));
}

bool mesh_cubic_adhesives(const Model& model, const Segmentation& segmentation, double end,
                          ActiveSet& active_set) {
  bool meshed = false;
  for (int index = 0; index < std::ssize(model.layers); ++index) {
    ActiveSet::Adhesive& adhesive = active_set.adhesives[index];
    if (!model.layers[index].law.cubic || !adhesive.mesh.empty()) continue;
    first_mesh(model, segmentation, index, end, adhesive.mesh);
    first_guess(model, segmentation, index, adhesive);
    meshed = true;
  }
  return meshed;
}

void keep_cubic_shear(const Model& model, const Segmentation& segmentation, ActiveSet& active_set) {
  for (int index = 0; index < std::ssize(model.layers); ++index) {
    const Layer& layer = model.layers[index];
    if (!layer.law.cubic) continue;
    std::vector<NodalShear>& shear = active_set.adhesives[index].shear;
    shear.clear();
    for (const Segment& segment : segmentation.between(layer.start, layer.end)) {
      const Bond& bond = segment.bonds[model.slot_of(segment.region, index)];
      shear.push_back({segment.start, segment.end, bond.stresses});
    }
  }
}

bool refine_cubic_meshes(const Model& model, const Segmentation& segmentation,
                         ActiveSet& active_set) {
  bool refined = false;
  for (int index = 0; index < std::ssize(model.layers); ++index) {
    const Layer& layer = model.layers[index];
    if (!layer.law.cubic) continue;
    const std::span<const Segment> segments = segmentation.between(layer.start, layer.end);
    double peak = kLeastPeakShare * layer.law.cubic->reference_stress;
    for (const Segment& segment : segments) {
      peak = std::max(peak, segment.bonds[model.slot_of(segment.region, index)].largest_stress());
    }
    const double allowed = model.input->tolerance * peak;
    std::vector<double>& mesh = active_set.adhesives[index].mesh;
    for (const Segment& segment : segments) {
      const int slot = model.slot_of(segment.region, index);
      const Bond& bond = segment.bonds[slot];
      if (!needs_checking(layer, bond, allowed)) continue;
      const std::array errors = errors_between_nodes(layer, segment, slot);
      const double first = std::max(errors[0], errors[1]);
      const double last = std::max(errors[kNodes - 3], errors[kNodes - 2]);
      const double worst = std::ranges::max(errors);
      if (worst <= allowed) continue;
      const int parts = worst > kErrorForFourParts * allowed    ? 4
                        : worst > kErrorForThreeParts * allowed ? 3
                                                                : 2;
      const double bias = first > kLopsidedError * last   ? kCrowdingExponent
                          : last > kLopsidedError * first ? 1 / kCrowdingExponent
                                                          : 1;
      for (int part = 1; part < parts; ++part) {
        const double before = std::pow(static_cast<double>(part) / parts, std::max(bias, 1.0));
        const double after =
            std::pow(1 - static_cast<double>(part) / parts, std::max(1 / bias, 1.0));
        mesh.push_back(std::lerp(segment.start, segment.end, bias >= 1 ? before : 1 - after));
      }
      refined = true;
    }
    std::ranges::sort(mesh);
  }
  return refined;
}

}  // namespace ductilis::bonded
