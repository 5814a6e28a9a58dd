#pragma once

/// The product of rows' terms and columns' shapes, written straight into a grid.

#include <cstddef>
#include <span>

#include "ductilis/hoop_field.hpp"
#include "hoop_field/band_terms.hpp"

namespace ductilis::confinement {

/// `kBlock` neighbouring columns of a grid.
struct BandColumns {
  Block heights;  ///< Over the radius.
  std::size_t first;
  const Shape* shapes;
  std::size_t shape_count;
};

struct BandProduct {
  FieldArrays out;
  std::size_t width;  ///< Of a row of `out`.
  /// Whether each column also gives the one as far from the row's other end, which is at -z.
  bool mirrored;
  ElasticConcrete concrete;
  double radius;
  double axial_stress;

  void write(std::span<const BandRow> rows, std::span<const BandColumns> tile) const;
};

}  // namespace ductilis::confinement
