#pragma once

/// Reinforced concrete sections under axial force and bending, by strain compatibility.
///
/// Units are N, mm and MPa, and compression is positive. x points right and y up. Moments are taken
/// about the centroid of the gross concrete: `moment_x` compresses the top and `moment_y` the
/// right. The materials are nonlinear elastic, so a state depends on its strains alone.

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "ductilis/check.hpp"
#include "ductilis/confined_column.hpp"
#include "ductilis/debonding.hpp"
#include "ductilis/status.hpp"

namespace ductilis::section {

enum class Shape : std::uint8_t { rectangle, circle, polygon, tee, i };

/// All shapes but a polygon are centred on the middle of their width and height.
struct Outline {
  Shape shape = Shape::rectangle;
  std::optional<double> width;  ///< Of a T or an I, that of the top flange.
  std::optional<double> height;
  std::optional<double> diameter;
  std::optional<double> web_width;
  std::optional<double> flange_thickness;
  std::optional<double> bottom_flange_width;  ///< By default as the top flange.
  std::optional<double> bottom_flange_thickness;
  std::vector<std::array<double, 2>> vertices;  ///< Either way round.
};

/// An outline moved by x and y.
struct Part : Outline {
  double x = 0;
  double y = 0;
};

enum class ConcreteLaw : std::uint8_t {
  parabola,  ///< Parabola and rectangle: EN 1992-1-1:2004, 3.1.7.
  mean,      ///< For nonlinear analysis: EN 1992-1-1:2004, 3.1.5, with tension.
  elastic,   ///< Linear up to the strength, and uncracked unless it has a tensile strength.
};

/// Has a design strength `fcd` or a mean strength `fc`, which choose the default law.
struct Concrete {
  std::optional<double> fcd;
  std::optional<double> fc;
  std::optional<ConcreteLaw> law;
  std::optional<double> eps_c2;    ///< Where the parabola ends.
  std::optional<double> exponent;  ///< Of the parabola; by default 2.
  std::optional<double> eps_cu;
  std::optional<double> modulus;
  std::optional<double> peak_strain;  ///< Of the mean law.
  std::optional<double> tensile_strength;
  /// The tensile strain at which no stress is left. By default a crack releases it at once.
  std::optional<double> softening_strain;
  /// Past `eps_cu` the stress falls to zero here, and the section lives on.
  std::optional<double> spalling_strain;
};

/// Has a design strength `fyd` or a mean strength `fy`.
struct Steel {
  std::optional<double> fyd;
  std::optional<double> fy;
  std::optional<double> modulus;           ///< By default 200000.
  std::optional<double> ultimate_strain;   ///< In tension; no limit if absent.
  std::optional<double> hardening_ratio;   ///< The stress at `ultimate_strain` over that at yield.
  std::optional<double> hardening_strain;  ///< Where hardening starts; by default at yield.
};

/// A point with an `area` or a `diameter`. What it leaves out is that of the section's steel.
struct Bar : Steel {
  double x = 0;
  double y = 0;
  std::optional<double> area;
  std::optional<double> diameter;
};

/// The tables of a confined column whose core is the region.
struct Confinement {
  confinement::Model model = confinement::Model::mander;
  std::optional<confinement::Hoops> hoops;
  std::optional<confinement::Jacket> jacket;
  std::optional<confinement::Longitudinal> longitudinal;
  std::optional<double> lateral_pressure;
  /// By default the model's ultimate strain, or else that at 85% of its peak.
  std::optional<double> eps_cu;
};

/// A part of the section with a law of its own.
struct Region : Part {
  std::optional<Concrete> concrete;  ///< By default the section's.
  std::optional<Confinement> confinement;
};

enum class Face : std::uint8_t { bottom, top, left, right };

/// A fully bonded strip, elastic in tension and slack in compression. Its strains are stretches.
struct Strip {
  Face face = Face::bottom;
  std::optional<double> x;  ///< Of its middle. By default it lies on the face, at the centroid.
  std::optional<double> y;
  double width = 0;
  double thickness = 0;
  double modulus = 0;
  double strength = 0;
  std::optional<double> debonding_strain;
  double initial_strain = 0;  ///< Of the concrete under it, when it was bonded.
  double prestrain = 0;       ///< Of the strip itself, when it was bonded.
  /// Finds the debonding strain. `none` says that the strip cannot debond.
  std::optional<strengthened::CrackModel> crack_model = std::nullopt;
  /// From this section to the strip's nearer end, for the crack model. By default it is long.
  std::optional<double> bond_length = std::nullopt;
};

struct Section : Outline {
  bool bars_displace_concrete = false;
  std::vector<Bar> bars;
  std::vector<Part> holes;
  std::vector<Region> regions;
  std::vector<Strip> strips;
  /// A softening section has failed once its moment is down to this share of the peak.
  double residual_ratio = 0.8;
  /// A slab or a wall keeps the member from bending about y, and takes the moment that this needs.
  bool held_sideways = false;
};

struct Load {
  double axial_force = 0;
  std::optional<double> direction;  ///< Degrees from `moment_x` toward `moment_y`.
  std::optional<double> moment;     ///< The demand: about x, or along `direction`.
  std::vector<double> curvatures;
  /// The demand by its two components, in place of `moment` and `direction`.
  std::optional<double> moment_x = std::nullopt;
  std::optional<double> moment_y = std::nullopt;
};

struct Case {
  std::int64_t curve_points = 100;
  std::int64_t diagram_points = 35;
  std::int64_t contour_points = 36;
  Section section;
  Concrete concrete;
  Steel steel;
  std::vector<Load> loads;
};

/// What ends a moment-curvature curve.
enum class Limit : std::uint8_t {
  concrete,   ///< Unconfined concrete crushes.
  core,       ///< Confined concrete reaches its ultimate strain.
  steel,      ///< A bar reaches its ultimate strain.
  strip,      ///< A strip ruptures or debonds.
  softening,  ///< The moment is down to `residual_ratio` of its peak.
  axial,      ///< The section can no longer carry the axial force.
  none,       ///< Nothing has, and the strains across the depth differ by 1.
};

/// A state in equilibrium with the axial force, with the neutral axis parallel to x.
struct CurvePoint {
  double curvature = 0;
  double moment = 0;
  double axial_strain = 0;                   ///< At the centroid.
  double concrete_strain = 0;                ///< At the most compressed face.
  double steel_strain = 0;                   ///< Of the bar farthest from that face.
  std::optional<double> neutral_axis_depth;  ///< From that face.
};

struct Curve {
  std::optional<CurvePoint> cracking;     ///< If the concrete has a tensile strength.
  std::optional<CurvePoint> steel_yield;  ///< Of a bar in tension.
  CurvePoint peak;
  CurvePoint ultimate;
  Limit limit = Limit::concrete;
  std::optional<double> curvature_ductility;
  double effective_depth = 0;  ///< From the compressed face to the farthest bar.
  // Evenly spaced from no curvature to the ultimate.
  std::vector<double> curvature;
  std::vector<double> moment;
  std::vector<double> axial_strain;
  bool peaks_at_cracking = false;  ///< The capacity then rests on the tensile strength.
};

struct Biaxial {
  double moment = 0;
  double moment_x = 0;
  double moment_y = 0;
  double neutral_axis_angle = 0;  ///< Degrees: 0 compresses the top, and 90 the right.
  std::optional<double> neutral_axis_depth;
};

struct Contour {
  std::vector<double> moment_x;
  std::vector<double> moment_y;
  std::vector<double> neutral_axis_angle;
};

/// All but `feasible` and `adequate` is empty if the section cannot carry the axial force.
struct LoadResult {
  bool feasible = false;
  std::optional<double> moment_capacity;  ///< The peak of the curve.
  std::optional<double> neutral_axis_depth;
  std::optional<double> ultimate_curvature;
  std::optional<double> negative_moment_capacity;
  std::optional<Biaxial> biaxial;
  std::vector<std::optional<double>> moments;  ///< Empty beyond the ultimate curvature.
  /// Empty for a load with no moment, unless its axial force alone is too much.
  std::optional<bool> adequate;
  std::optional<double> utilisation;
  std::optional<Curve> curve;
  std::optional<Curve> negative_curve;
  std::optional<Contour> contour;
};

/// Evenly spaced from the tension capacity to the squash load.
struct Diagram {
  std::vector<double> axial_force;
  std::vector<double> moment_capacity;
  std::vector<double> negative_moment_capacity;
};

struct Result {
  double area = 0;
  double centroid_x = 0;
  double centroid_y = 0;
  double squash_load = 0;
  double tension_capacity = 0;
  std::vector<LoadResult> loads;
  Diagram diagram;
  std::vector<Check> checks;
  std::vector<Warning> warnings;
};

/// Throws InputError.
void validate(const Case& input);

/// Throws InputError or SolveError.
[[nodiscard]] Result solve(const Case& input);

/// The strain at (x, y) is `axial_strain + curvature_x (y - yc) + curvature_y (x - xc)`.
struct Deformation {
  double axial_strain = 0;
  double curvature_x = 0;
  double curvature_y = 0;
};

struct Response {
  std::array<double, 3> forces{};  ///< Axial force, `moment_x` and `moment_y`.
  /// Slopes of the forces by the deformation. Symmetric.
  std::array<std::array<double, 3>, 3> tangent{};
  /// The strain limit that is passed by most, if any. The laws go on beyond their limits: concrete
  /// and bars at constant stress, and strips elastic.
  std::optional<Limit> exceeded;
};

class Model;

/// A section for another solver's inner loop. One serves any number of threads.
class CrossSection {
 public:
  /// Throws InputError or SolveError.
  CrossSection(const Section& section, const Concrete& concrete, const Steel& steel);

  /// Allocates nothing. The deformation must be finite.
  [[nodiscard]] Response at(const Deformation& deformation) const noexcept;

  [[nodiscard]] std::array<double, 2> centroid() const noexcept;
  [[nodiscard]] const std::vector<Warning>& warnings() const noexcept;

 private:
  std::shared_ptr<const Model> model_;
};

}  // namespace ductilis::section
