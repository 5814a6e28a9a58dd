#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "ductilis/section.hpp"
#include "materials/concrete_law.hpp"
#include "materials/steel.hpp"
#include "section/plane_shape.hpp"

namespace ductilis::section {

/// The outline, a region or a hole. What lies inside its `parent` is taken away from that.
struct Area {
  PlaneShape figure;
  std::optional<std::size_t> parent;
};

/// A bar, or half of a strip.
struct Fibre {
  Point at;
  double area = 0;
  FibreLaw law;
  const StressLaw* displaced = nullptr;
  bool is_bar = true;

  [[gnu::always_inline]] void evaluate(double strain, double& stress, double& slope) const {
    law.evaluate(strain, stress, slope);
    if (displaced == nullptr) return;
    double concrete_stress = 0;
    double concrete_slope = 0;
    displaced->piece_at(strain)->evaluate(strain, concrete_stress, concrete_slope);
    stress -= concrete_stress;
    slope -= concrete_slope;
  }
};

/// A point that fails when the section's strain there falls to `strain`.
struct TensionLimit {
  Point at;
  double strain = 0;
  Limit cause = Limit::steel;
  /// For a strip that names no debonding limit, the strain that a verdict allows it.
  std::optional<double> debonding_strain = std::nullopt;
};

/// A checked section, with its centroid at the origin. Keeps its memory from one to the next.
class Model {
 public:
  Model() = default;
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;
  ~Model() = default;

  /// The tables are within their ranges. Throws InputError, with keys under `section`, `concrete`
  /// and `steel`.
  void build(const Section& section, const Concrete& concrete, const Steel& steel);

  /// Multiplies the concrete's strains.
  void creep(double factor);

  /// Holds each strip that names no debonding limit to the least published one, as a verdict must.
  /// Says whether that changes anything.
  bool assume_debonding();

  /// Cuts the strains of strong concrete back to those of EN 1992-1-1, for a verdict that cites it.
  /// The tables are those that it was built from. Says whether that changes anything.
  bool assume_tabled_strains(const Section& section, const Concrete& concrete);

  /// Of the gross concrete, for bending in `direction`.
  [[nodiscard]] double second_moment_toward(Direction direction) const;

  /// Calls `visit(figure, sign)` for the figures whose signed sum is the concrete of a material.
  template <class Visit>
  [[gnu::always_inline]] void for_each_figure(std::size_t material, const Visit& visit) const {
    visit(areas[material].figure, 1.0);
    for (const Area& other : areas) {
      if (other.parent == material) visit(other.figure, -1.0);
    }
  }

  /// How far the concrete of a material reaches. Empty if other areas cover all of it.
  [[nodiscard]] std::optional<Extent> extent(std::size_t material, Direction direction) const;

  [[nodiscard]] const PlaneShape& outline() const { return areas[0].figure; }

  /// The outline, the regions and then the holes. Area i has material i.
  std::vector<Area> areas;
  std::vector<ConcreteMaterial> materials;
  std::vector<Fibre> fibres;  ///< The bars come first, in the case's order.
  std::vector<TensionLimit> tension_limits;
  std::vector<Warning> warnings;

  Point centroid;  ///< In the case's coordinates.
  double gross_area = 0;
  double second_moment = 0;  ///< Of the gross concrete, about x.
  double second_moment_y = 0;
  double product_moment = 0;
  double bar_area = 0;
  double residual_ratio = 0;

 private:
  void draw(const Section& section);
  void nest(const Section& section);
  void centre();
  void define_concrete(const Section& section, const Concrete& concrete);
  void place_bars(const Section& section, const Steel& steel);
  void place_strips(const Section& section);
  void warn_of_untried_confinement(const Section& section);

  /// From the case's coordinates, in two steps that each keep their digits.
  [[nodiscard]] Point local(Point given) const { return given - middle_ - offset_; }

  Point middle_;
  Point offset_;
};

}  // namespace ductilis::section
