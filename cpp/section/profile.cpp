#include "section/profile.hpp"

#include <algorithm>
#include <utility>

#include "numerics/bracket.hpp"
#include "simd/dispatch.hpp"

namespace ductilis::section {
namespace {

/// Of bounds in tension at the same strain, only the lowest can govern.
void add_lowest(std::vector<Bound>& bounds, const Bound& bound) {
  const auto same = std::ranges::find(bounds, bound.strain, &Bound::strain);
  if (same == bounds.end()) {
    bounds.push_back(bound);
  } else if (bound.u < same->u) {
    *same = bound;
  }
}

/// Sorts the items from `first` on by `key`, and lets `join` fold each into the one before it.
template <class Item, class Key, class Join>
void merge_alike(std::vector<Item>& items, std::size_t first, const Key& key, const Join& join) {
  std::ranges::sort(items.begin() + static_cast<std::ptrdiff_t>(first), items.end(), {}, key);
  std::size_t count = first;
  for (std::size_t i = first; i < items.size(); ++i) {
    if (count == first || !join(items[count - 1], items[i])) items[count++] = items[i];
  }
  items.resize(count);
}

}  // namespace

void Profile::orient(const Model& model, Direction direction, double bar_scale) {
  for (auto* bounds : {&crushing, &breaking, &yielding, &cracking}) bounds->clear();
  bands_.clear();
  discs_.clear();
  extent = model.outline().extent(direction);
  peak_strain = kInfinity;
  residual_ratio = model.residual_ratio;
  is_simple = model.materials.size() == 1 && !model.materials[0].softens;
  for (std::size_t i = 0; i < model.materials.size(); ++i) add_concrete(model, i, direction);
  add_fibres(model, direction, bar_scale);
}

void Profile::add_concrete(const Model& model, std::size_t material, Direction direction) {
  const auto reach = model.extent(material, direction);
  if (!reach) return;
  const ConcreteMaterial& concrete = model.materials[material];
  peak_strain = std::min(peak_strain, concrete.peak_strain);
  for_each_crushing_bound(concrete, *reach, extent.length(),
                          [&](const Bound& bound) { crushing.push_back(bound); });
  if (concrete.cracking_strain) cracking.push_back({reach->low, -*concrete.cracking_strain});

  // By Green's theorem each edge is a band, as wide as its distance across.
  const std::size_t first = bands_.size();
  model.for_each_figure(material, [&](const PlaneShape& figure, double sign) {
    if (figure.is_circle()) {
      discs_.push_back({direction.along(figure.centre), figure.radius, sign, &concrete.law});
    }
    figure.for_each_edge([&](Point a, Point b) {
      const bool rises = direction.along(b) > direction.along(a);
      if (!rises) std::swap(a, b);
      const double low = direction.along(a);
      const double high = direction.along(b);
      if (low == high) return;
      const double side = rises ? sign : -sign;
      bands_.push_back({low, high, side * direction.across(a),
                        side * direction.across(b - a) / (high - low), &concrete.law});
    });
  });
  const auto ends = [](const Band& band) { return std::pair(band.low, band.high); };
  merge_alike(bands_, first, ends, [&](Band& band, const Band& next) {
    if (ends(band) != ends(next)) return false;
    band.width += next.width;
    band.flare += next.flare;
    return true;
  });
}

void Profile::add_fibres(const Model& model, Direction direction, double bar_scale) {
  layers_.clear();
  farthest_bar = kInfinity;
  for (Fibre fibre : model.fibres) {
    fibre.at = {0, direction.along(fibre.at)};
    if (fibre.is_bar) {
      fibre.area *= bar_scale;
      farthest_bar = std::min(farthest_bar, fibre.at.y);
      add_lowest(yielding, {fibre.at.y, -fibre.law.tension_yield / fibre.law.modulus});
    }
    layers_.push_back(fibre);
  }
  if (farthest_bar == kInfinity) farthest_bar = extent.low;
  const auto level = [](const Fibre& fibre) { return fibre.at.y; };
  merge_alike(layers_, 0, level, [](Fibre& layer, const Fibre& next) {
    if (layer.at != next.at || layer.law != next.law || layer.displaced != next.displaced) {
      return false;
    }
    layer.area += next.area;
    return true;
  });
  for (const TensionLimit& limit : model.tension_limits) {
    if (bar_scale == 0 && limit.cause == Limit::steel) continue;
    add_lowest(breaking, {direction.along(limit.at), limit.strain, limit.cause});
  }
}

Forces Profile::forces(Plane plane) const { return simd::run<&Profile::integrate>(*this, plane); }

Forces Profile::integrate(Plane plane) const {
  Lanes axial{};
  Lanes moment{};
  Lanes axial_stiffness{};
  Lanes coupling{};
  Lanes bending_stiffness{};
  const auto add = [&](const GaussPoints& points, const Lanes& width)
                       __attribute__((always_inline)) {
                         const Lanes area = points.weight * width;
                         const Lanes lever = area * points.u;
                         axial += points.stress * area;
                         moment += points.stress * lever;
                         axial_stiffness += points.slope * area;
                         coupling += points.slope * lever;
                         bending_stiffness += points.slope * (lever * points.u);
                       };
  for (const Band& band : bands_) {
    integrate_band(*band.law, plane, band.low, band.high,
                   [&](const GaussPoints& points) __attribute__((always_inline)) {
                     add(points, band.width + band.flare * (points.u - band.low));
                   });
  }
  for (const Disc& disc : discs_) {
    integrate_circle(*disc.law, plane, disc.centre, disc.radius,
                     [&](const GaussPoints& points, const Lanes& chord)
                         __attribute__((always_inline)) { add(points, disc.sign * chord); });
  }
  Forces sums;
  for (const Fibre& layer : layers_) {
    const double u = layer.at.y;
    double stress = 0;
    double slope = 0;
    layer.evaluate(plane.at(u), stress, slope);
    const double lever = layer.area * u;
    sums.axial += stress * layer.area;
    sums.moment += stress * lever;
    sums.axial_stiffness += slope * layer.area;
    sums.coupling += slope * lever;
    sums.bending_stiffness += slope * (lever * u);
  }
  return {sums.axial + total(axial), sums.moment + total(moment),
          sums.axial_stiffness + total(axial_stiffness), sums.coupling + total(coupling),
          sums.bending_stiffness + total(bending_stiffness)};
}

AxialRange Profile::axial_range() const {
  AxialRange range;
  range.is_plain = layers_.empty() && !cracking.empty();
  double least = -1e6;
  for (const Bound& bound : breaking) least = std::max(least, bound.strain);
  for (const Fibre& layer : layers_) {
    double stress = 0;
    double slope = 0;
    layer.law.evaluate(least, stress, slope);
    range.tension += stress * layer.area;
    range.tension_moment += stress * layer.area * layer.at.y;
  }

  const auto consider = [&](double strain) {
    const Forces found = forces({strain, 0});
    if (found.axial > range.squash * (1 + 1e-12)) {
      range.squash = found.axial;
      range.squash_moment = found.moment;
      range.squash_strain = strain;
    }
    return found.axial_stiffness;
  };
  const double most = std::ranges::min(crushing, {}, &Bound::strain).strain;
  // The force can have a hump before the cover spalls and another after.
  numerics::Sample last{0, 1};
  while (last.at < most) {
    const double step = is_simple ? most : 0.1 * std::max(peak_strain, last.at);
    const double strain = std::min(most, last.at + step);
    const numerics::Sample next{strain, consider(strain)};
    if (!is_simple && last.value > 0 && next.value < 0) {
      consider(numerics::root_between(consider, last, next, 1e-9 * strain));
    }
    last = next;
  }
  return range;
}

}  // namespace ductilis::section
