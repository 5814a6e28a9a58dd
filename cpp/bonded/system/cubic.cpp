#include "bonded/system/cubic.hpp"

#include <algorithm>
#include <cmath>

#include "bonded/system/propagator.hpp"
#include "bonded/system/shear_lag.hpp"

namespace ductilis::bonded {
namespace {

/// The first mesh: how fast lengths grow from a joint, and how far toward the region's middle.
constexpr double kGrowth = 7.5;
constexpr double kOuter = 0.38;

double node_place(double start, double end, int node) {
  return std::min(end, start + 0.5 * (1 + kLobatto.nodes[node]) * (end - start));
}

/// Appends points at distances that grow from `first`, from a joint toward a region's middle.
void grade(double joint, double middle, double first, std::vector<double>& mesh) {
  // The last length is the one over which the shear changes sign, and cannot grow as much.
  const double last = kOuter * std::abs(middle - joint);
  if (first > 1.5 * last) return;
  const double count = std::ceil(std::log(last / first) / std::log(kGrowth) - 0.15);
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
    grade(joint.x, middle, sharp ? 2 * layer.edge_length : layer.transfer_length, mesh);
    return;
  }
  // Three segments cover the layer at a square end, which is thinner the more the adhesive softens.
  const double half = std::abs(middle - joint.x);
  const auto inside = [&](double distance) { return std::lerp(joint.x, middle, distance / half); };
  const double x = inside(std::min(2 * layer.edge_length, half));
  const Segment& segment = segmentation.find(x);
  const double shear = shear_at_equal_energy(
      layer, segment.at(x)[state::of(model.slot_of(segment.region, index), state::kShear)]);
  const double edge = layer.edge_length / std::sqrt(layer.law.cubic->modulus_ratio(shear * shear));
  for (const double depth : {1.5 * edge, 4.5 * edge}) {
    if (depth < 0.2 * half) mesh.push_back(inside(depth));
  }
  grade(joint.x, middle, std::min(16 * edge, kOuter * half), mesh);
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
      const auto count = std::min<std::ptrdiff_t>(numerics::kBunch, last - next);
      numerics::Bunch x{};
      for (int i = 0; i < numerics::kBunch; ++i) x[i] = places[std::min(next + i, last - 1)];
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
std::array<double, kNodes - 1> misses(const Layer& layer, const Segment& segment, int slot) {
  const auto midway = [](int node) {
    return 0.5 * (kLobatto.nodes[node] + kLobatto.nodes[node + 1]);
  };
  numerics::Bunch x{};
  x.fill(segment.end);
  for (int i = 0; i + 1 < kNodes; ++i) x[i] = segment.start + (1 + midway(i)) * segment.half();
  const numerics::Bunch shear = segment.profile(state::of(slot, state::kShear))(x);
  const Bond& bond = segment.bonds[slot];
  std::array<double, kNodes - 1> found{};
  for (int i = 0; i + 1 < kNodes; ++i) {
    const double soft = layer.law.cubic->modulus_ratio(shear[i] * shear[i]);
    const double strain = shear[i] / bond.modulus + bond.strain(midway(i));
    found[i] = std::abs(layer.shear_modulus * strain - shear[i] * (2 + soft) / 3) / soft;
  }
  return found;
}

/// False if even the strain's last two Chebyshev terms are well within what is allowed.
bool in_doubt(const Layer& layer, const Bond& bond, double allowed) {
  const auto& coefficients = bond.strain.coefficients;
  const double tail =
      (std::abs(coefficients[kNodes - 1]) + 2 * std::abs(coefficients[kNodes - 2])) /
      (1 << (kNodes - 2));
  const double least =
      std::abs(std::ranges::min(bond.stresses, {}, [](double tau) { return tau * tau; }));
  return tail * layer.shear_modulus > 0.2 * allowed * layer.law.cubic->modulus_ratio(least * least);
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
    // The floor is for a load of zero, where only rounding is left.
    double peak = 1e-6 * layer.law.cubic->reference_stress;
    for (const Segment& segment : segments) {
      peak = std::max(peak, segment.bonds[model.slot_of(segment.region, index)].largest_stress());
    }
    const double allowed = model.input->tolerance * peak;
    std::vector<double>& mesh = active_set.adhesives[index].mesh;
    for (const Segment& segment : segments) {
      const int slot = model.slot_of(segment.region, index);
      const Bond& bond = segment.bonds[slot];
      if (!in_doubt(layer, bond, allowed)) continue;
      const std::array miss = misses(layer, segment, slot);
      const double first = std::max(miss[0], miss[1]);
      const double last = std::max(miss[kNodes - 3], miss[kNodes - 2]);
      const double worst = std::ranges::max(miss);
      if (worst <= allowed) continue;
      // The miss falls with about the sixth power of the length.
      const int parts = worst > 500 * allowed ? 4 : worst > 30 * allowed ? 3 : 2;
      const double bias = first > 2 * last ? 1.6 : last > 2 * first ? 1 / 1.6 : 1;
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
