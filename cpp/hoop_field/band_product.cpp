#include "hoop_field/band_product.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "simd/dispatch.hpp"
#include "simd/lanes.hpp"

namespace ductilis::confinement {
namespace {

template <class Vector>
constexpr std::size_t kVectorSize = sizeof(Vector) / sizeof(double);

template <class Vector>
struct FieldSums {
  Vector radial;
  Vector hoop;
  Vector axial;
  Vector shear;
  Vector shortening;
};

template <class Vector>
[[gnu::always_inline]] inline void store_reversed(double* target, const Vector& v) {
  Vector reversed;
  if constexpr (kVectorSize<Vector> == 4) {
    reversed = __builtin_shufflevector(v, v, 3, 2, 1, 0);
  } else {
    reversed = __builtin_shufflevector(v, v, 7, 6, 5, 4, 3, 2, 1, 0);
  }
  std::memcpy(target, &reversed, sizeof reversed);
}

/// Writes `Blocks` blocks of one row. They have as many shapes each.
template <class Vector, std::size_t Blocks>
[[gnu::always_inline]] inline void write_blocks(const BandProduct& product, const BandRow& row,
                                                double radial_scale, const BandColumns* blocks) {
  constexpr std::size_t kSize = kVectorSize<Vector>;
  constexpr std::size_t kParts = kBlock / kSize;
  std::array<FieldSums<Vector>, Blocks * kParts> sums;
#pragma GCC unroll 2
  for (auto& sum : sums) sum.radial = sum.hoop = sum.axial = sum.shear = sum.shortening = Vector{};

  const std::size_t run = row.stride();
  const std::size_t count = std::min(row.term_count(), blocks->shape_count);
  for (std::size_t n = 0; n < count; ++n) {
    const double* term = row.terms + n;
#pragma GCC unroll 2
    for (std::size_t i = 0; i < sums.size(); ++i) {
      const Shape& shape = blocks[i / kParts].shapes[n];
      Vector even;
      Vector odd;
      std::memcpy(&even, &shape.even[i % kParts * kSize], sizeof even);
      std::memcpy(&odd, &shape.odd[i % kParts * kSize], sizeof odd);
      sums[i].radial += term[0] * even;
      sums[i].hoop += term[run] * even;
      sums[i].axial += term[2 * run] * even;
      sums[i].shear += term[3 * run] * odd;
      sums[i].shortening += term[4 * run] * odd;
    }
  }

  const auto& [out, width, mirrored, concrete, radius, axial_stress] = product;
  const std::size_t start = row.index * width;
#pragma GCC unroll 2
  for (std::size_t i = 0; i < sums.size(); ++i) {
    Vector z;
    std::memcpy(&z, &blocks[i / kParts].heights[i % kParts * kSize], sizeof z);
    const Vector radial = sums[i].radial;
    const Vector hoop = sums[i].hoop;
    const Vector axial = sums[i].axial + axial_stress;
    const Vector shear = sums[i].shear;
    const Vector outward = radial_scale * (hoop - concrete.poisson_ratio * (radial + axial));
    const Vector along = -radius / concrete.modulus * (sums[i].shortening + axial_stress * z);
    const std::size_t column = blocks[i / kParts].first + i % kParts * kSize;
    if (mirrored) {
      const std::size_t image = start + width - kSize - column;
      store_reversed(out.radial + image, radial);
      store_reversed(out.hoop + image, hoop);
      store_reversed(out.axial + image, axial);
      store_reversed<Vector>(out.shear + image, -shear);
      store_reversed(out.radial_displacement + image, outward);
      store_reversed<Vector>(out.axial_displacement + image, -along);
    }
    std::memcpy(out.radial + start + column, &radial, sizeof z);
    std::memcpy(out.hoop + start + column, &hoop, sizeof z);
    std::memcpy(out.axial + start + column, &axial, sizeof z);
    std::memcpy(out.shear + start + column, &shear, sizeof z);
    std::memcpy(out.radial_displacement + start + column, &outward, sizeof z);
    std::memcpy(out.axial_displacement + start + column, &along, sizeof z);
  }
}

/// Most rows take longer to store than to sum, unless their memory is already on its way.
[[gnu::always_inline]] inline void fetch_block(const BandProduct& product, const BandRow& row,
                                               const BandColumns& block) {
  const FieldArrays& out = product.out;
  const std::size_t start = row.index * product.width;
#pragma GCC unroll 6
  for (const double* field : {out.radial, out.hoop, out.axial, out.shear, out.radial_displacement,
                              out.axial_displacement}) {
    __builtin_prefetch(field + start + block.first, 1, 3);
    if (product.mirrored) __builtin_prefetch(field + start + product.width - 1 - block.first, 1, 3);
  }
}

/// `product` and the rows are copied, so that the compiler knows that no store touches them.
template <class Vector>
[[gnu::always_inline]] inline void write_tile(const BandProduct product,
                                              std::span<const BandRow> rows,
                                              std::span<const BandColumns> tile) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const BandRow row = rows[i];
    const BandRow next = rows[std::min(i + 1, rows.size() - 1)];
    const double radial_scale = -row.r / product.concrete.modulus;
    for (std::size_t block = 0; block < tile.size(); ++block) {
      fetch_block(product, next, tile[block]);
      // Two vectors of each sum keep the processor busy, and fit its registers.
      if constexpr (kVectorSize<Vector> == kBlock) {
        if (block + 1 < tile.size() && tile[block].shape_count == tile[block + 1].shape_count) {
          write_blocks<Vector, 2>(product, row, radial_scale, &tile[block]);
          fetch_block(product, next, tile[++block]);
          continue;
        }
      }
      write_blocks<Vector, 1>(product, row, radial_scale, &tile[block]);
    }
  }
}

/// The same operations on a whole block at once, and so the same bits.
using WholeBlock = double __attribute__((vector_size(sizeof(Block))));

template <class Vector>
void write_in(const BandProduct& product, std::span<const BandRow> rows,
              std::span<const BandColumns> tile) {
  write_tile<Vector>(product, rows, tile);
}

}  // namespace

void BandProduct::write(std::span<const BandRow> rows, std::span<const BandColumns> tile) const {
  constexpr auto kInLanes = &write_in<simd::Lanes>;
  if (rows.size() > 1) {
    simd::run_widest<kInLanes, kInLanes, &write_in<WholeBlock>>(*this, rows, tile);
  } else {
    simd::run<kInLanes>(*this, rows, tile);  // A few points would not repay AVX-512.
  }
}

}  // namespace ductilis::confinement
