#pragma once

/// The pressure along the surface, and the functions of z that its fields are sums of.
/// Lengths are over the radius.

#include <array>
#include <complex>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

namespace ductilis::confinement {

/// Heights are handled this many at a time.
inline constexpr int kBlock = 8;
using Block = std::array<double, kBlock>;

/// Endless bands have a Fourier series, which is used where it needs no more terms than this.
inline constexpr int kHarmonics = 320;

/// One function of z for the normal stresses, and its partner for shear and shortening.
struct alignas(64) Shape {
  Block even;
  Block odd;
};

class BandPattern {
 public:
  /// Endless bands under one pressure.
  BandPattern(double width, double pitch, double pressure);
  /// A group, whose pressures are symmetric about its middle.
  BandPattern(double width, double pitch, std::span<const double> pressures);

  /// The first wave number of the series, or zero for a group.
  [[nodiscard]] double fundamental() const { return fundamental_; }
  /// Of the first harmonics.
  void series_weights(std::span<double> out) const;

  /// The mean pressure and its integral; then cos kz and sin kz for `count` harmonics.
  void series_shapes(const Block& z, int count, Shape* out) const;

  /// The nodes of the contour that matter at a height.
  [[nodiscard]] int nodes_at_height(double z) const;

  /// The pressure and its integral; then two shapes for each of up to `count` nodes, which multiply
  /// the real and the imaginary part of a weighted amplitude. Only the first `used` heights are
  /// filled, and nodes that matter to none of them are left off. Returns the number of shapes.
  int contour_shapes(const Block& z, int used, int count, Shape* out) const;

 private:
  struct Place;

  void add_step(double at, double pressure_after);
  void sum_steps() const;
  [[nodiscard]] Place locate(double z) const;

  double width_;
  double pitch_;
  double fundamental_ = 0;
  double mean_ = 0;
  std::vector<double> steps_;   ///< Where the pressure jumps, ascending.
  std::vector<double> levels_;  ///< The pressure before each step, and after the last.
  std::vector<double> forces_;  ///< The integral of the pressure, from the first step to each.
  /// For each step and node, the sum of jump * exp(ik distance) over it and all steps before it.
  /// Found when first needed, since the series does without.
  mutable std::vector<std::complex<double>> sums_;
  std::unique_ptr<std::once_flag> summed_ = std::make_unique<std::once_flag>();
};

}  // namespace ductilis::confinement
