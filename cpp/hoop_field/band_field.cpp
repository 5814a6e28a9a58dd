#include "hoop_field/band_field.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <utility>
#include <vector>

#include "hoop_field/band_product.hpp"
#include "hoop_field/contour.hpp"

namespace ductilis::confinement {
namespace {

/// Shapes are kept for a tile of columns at a time: few enough for the cache.
constexpr std::size_t kTileShapes = 640;
constexpr std::size_t kTileBlocks = 32;
static_assert(kTileShapes > kHarmonics && kTileShapes > 2 * std::size_t{kNodes});

/// Rows with no more harmonics than this go together, so that their tiles and writes are long.
constexpr int kFewHarmonics = 19;

std::array<double*, 6> field_starts(const FieldArrays& a) {
  return {a.radial, a.hoop, a.axial, a.shear, a.radial_displacement, a.axial_displacement};
}

/// For an error of exp(-enough) of the pressure. Harmonic n weighs at most 2/(nπ), and has decayed
/// by exp(-t), t = n first_decay. Its amplitudes are below (2 + t) exp(3 depth - t), where the
/// depth allows for their focusing on the axis. So it and all later ones sum to less than (1 +
/// first_decay) exp(3 depth - t).
int harmonics_needed(double first_decay, double depth, double enough) {
  if (enough < kNegligible) enough += std::log(1 + first_decay) + 3 * depth;
  return static_cast<int>(std::min(enough, kNegligible) / first_decay);
}

/// Whether the heights read backward are their own negatives, to within `slack`.
bool is_mirrored(std::span<const double> z, double slack) {
  return std::equal(z.begin(), z.end(), z.rbegin(),
                    [&](double a, double b) { return std::abs(a + b) <= slack; });
}

}  // namespace

BandField::BandField(BandPattern pattern, const ElasticConcrete& concrete, double radius,
                     double axial_stress)
    : pattern_(std::move(pattern)),
      concrete_(concrete),
      radius_(radius),
      axial_stress_(axial_stress) {}

/// The rows are of one kind. `out` has rows of at least a block.
void BandField::sweep(std::span<const BandRow> rows, std::span<const double> z, bool mirrored,
                      const FieldArrays& out) const {
  if (rows.empty()) return;
  const std::size_t width = std::max<std::size_t>(z.size(), kBlock);
  const int used = static_cast<int>(std::min<std::size_t>(z.size(), kBlock));
  const std::size_t blocks = ((mirrored ? (width + 1) / 2 : width) + kBlock - 1) / kBlock;
  const BandRow longest = std::ranges::max(rows, {}, &BandRow::reach);
  const std::size_t run = longest.term_count();
  const std::size_t at_once = std::min({kTileShapes / run, kTileBlocks, blocks});

  const BandProduct product{out, width, mirrored, concrete_, radius_, axial_stress_};
  const auto shapes = std::make_unique_for_overwrite<Shape[]>(at_once * run);
  std::array<BandColumns, kTileBlocks> tile;
  for (std::size_t done = 0; done < blocks; done += at_once) {
    const std::size_t count = std::min(at_once, blocks - done);
    for (std::size_t block = 0; block < count; ++block) {
      Shape* const own = &shapes[block * run];
      BandColumns& columns = tile[block];
      // The last block overlaps the one before it, rather than overrun the row.
      columns = {{}, std::min((done + block) * kBlock, width - kBlock), own, run};
      for (int i = 0; i < used; ++i) columns.heights[i] = z[columns.first + i] / radius_;
      if (longest.by_series) {
        pattern_.series_shapes(columns.heights, longest.reach, own);
      } else {
        columns.shape_count = pattern_.contour_shapes(columns.heights, used, longest.reach, own);
      }
    }
    product.write(rows, std::span(tile).first(count));
  }
}

void BandField::grid(std::span<const double> r, std::span<const double> z, const FieldArrays& out,
                     double tolerance) const {
  if (r.empty() || z.empty()) return;
  const double enough = tolerance > 0 ? -std::log(tolerance) : kNegligible;
  std::vector<BandRow> rows(r.size());
  std::size_t term_count = 0;
  int nodes = 0;  // That any height needs.
  // Stresses vary over lengths like the depth, so a height may move by this much unnoticed.
  double slack = 1e-13;
  for (std::size_t i = 0; i < r.size(); ++i) {
    double depth = (radius_ - r[i]) / radius_;
    if (depth < 1e-12) depth = 0;
    if (depth > 0) slack = std::min(slack, 1e-10 * depth);
    const double first_decay = pattern_.fundamental() * depth;
    BandRow& row = rows[i];
    row = {i, r[i], depth, first_decay * kHarmonics > kNegligible, 0, nullptr};
    if (row.by_series) {
      row.reach = harmonics_needed(first_decay, depth, enough);
    } else {
      if (nodes == 0) {
        for (const double at : z) nodes = std::max(nodes, pattern_.nodes_at_height(at / radius_));
      }
      row.reach = std::min(nodes, contour().nodes_at_depth(depth));
    }
    term_count += row.stride();
  }

  const auto terms = std::make_unique_for_overwrite<double[]>(kAmplitudes * term_count);
  double* next = terms.get();
  for (BandRow& row : rows) row.terms = std::exchange(next, next + kAmplitudes * row.stride());

  const std::span<BandRow> near_surface = std::ranges::partition(rows, &BandRow::by_series);
  const auto series = std::span(rows).first(rows.size() - near_surface.size());
  const std::span<BandRow> shallow =
      std::ranges::partition(series, [](const BandRow& row) { return row.reach <= kFewHarmonics; });
  const auto deep = series.first(series.size() - shallow.size());
  fill_series_terms(series, pattern_, concrete_.poisson_ratio);
  fill_contour_terms(near_surface, concrete_.poisson_ratio);

  if (z.size() >= kBlock) {
    const bool mirrored = is_mirrored(z, slack * radius_);
    for (const auto kind : {near_surface, shallow, deep}) sweep(kind, z, mirrored, out);
    return;
  }
  const std::size_t size = r.size() * kBlock;
  const auto padded = std::make_unique_for_overwrite<double[]>(6 * size);
  const auto part = [&](std::size_t field) { return &padded[field * size]; };
  for (const auto kind : {near_surface, shallow, deep}) {
    sweep(kind, z, false, {part(0), part(1), part(2), part(3), part(4), part(5)});
  }
  const auto targets = field_starts(out);
  for (std::size_t field = 0; field < targets.size(); ++field) {
    for (std::size_t i = 0; i < r.size(); ++i) {
      std::copy_n(part(field) + i * kBlock, z.size(), targets[field] + i * z.size());
    }
  }
}

FieldPoint BandField::at(double r, double z) const {
  FieldPoint p{.r = r, .z = z};
  grid({&r, 1}, {&z, 1},
       {&p.radial, &p.hoop, &p.axial, &p.shear, &p.radial_displacement, &p.axial_displacement});
  return p;
}

}  // namespace ductilis::confinement
