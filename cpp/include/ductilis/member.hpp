#pragma once

/// Plastic hinges: the collapse of continuous beams, and the rotation that a hinge can supply.
///
/// Units are N, mm, MPa and radians. Loads are positive downward and moments positive sagging.
/// Capacities, rotations and a hinge's strains are magnitudes. Spans and supports count from 0 at
/// the left, and a rotation is the whole kink, on both sides of the hinge.

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "ductilis/check.hpp"
#include "ductilis/either.hpp"
#include "ductilis/section.hpp"
#include "ductilis/status.hpp"

namespace ductilis::member {

enum class Sense : std::uint8_t { sagging, hogging };

/// With z the distance to zero moment: Mattock's 0.5 d + 0.05 z, or Corley's 0.5 d + z / sqrt(d).
enum class LengthFormula : std::uint8_t { mattock, corley };

/// The three tables of a `section` case.
struct ReinforcedSection {
  ductilis::section::Section section;
  ductilis::section::Concrete concrete;
  ductilis::section::Steel steel;
};

/// The mechanical ratio needs `width` and `steel_area`, with `fcd` and `fyd`.
struct HingeSection {
  std::optional<double> effective_depth;
  std::optional<double> width;
  std::optional<double> steel_area;  ///< In tension.
  double maximum_mechanical_ratio = 0.4;
};

struct HingeRegion {
  double zero_moment_distance = 0;
  LengthFormula length_formula = LengthFormula::mattock;
  std::optional<double> span;         ///< Simply supported, with the hinge under a central load.
  std::optional<Sense> sense;         ///< Of a cross-section; by default sagging.
  std::optional<double> axial_force;  ///< On a cross-section; positive in compression.
};

/// Of the compressed face and the tension steel, at first yield and at the ultimate curvature.
struct Strains {
  double concrete_at_yield = 0;
  double steel_yield = 0;
  double concrete_ultimate = 0.0035;
  double steel_ultimate = 0;
};

struct Concrete {
  std::optional<double> fck;  ///< Of cylinders.
  std::optional<double> fcd;
};

struct Steel {
  std::optional<double> fyd;
  std::optional<double> hardening_ratio;  ///< Tensile over yield strength.
};

struct Demand {
  std::optional<double> plastic_rotation;
  std::optional<double> redistribution;  ///< The share taken off the elastic moment.
};

/// Has either `strains` and an effective depth, or a `cross_section` that gives them.
struct PlasticHinge {
  std::optional<ReinforcedSection> cross_section;
  HingeSection section;
  HingeRegion hinge;
  std::optional<Strains> strains;
  Concrete concrete;
  Steel steel;
  Demand demand;
};

/// What the case does not define is empty.
struct HingeResult {
  double effective_depth = 0;  ///< Of a cross-section: to the centroid of its tension steel.
  Strains strains;
  std::optional<double> steel_area;
  std::optional<double> plastic_moment;  ///< Of a cross-section, at its ultimate curvature.
  double yield_curvature = 0;
  double ultimate_curvature = 0;
  double curvature_ductility = 0;
  double neutral_axis_ratio = 0;  ///< Its depth over the effective depth, at the ultimate.
  double hinge_length = 0;
  double rotation_capacity = 0;
  std::optional<double> elastic_rotation;
  std::optional<double> total_rotation;
  std::optional<bool> rotation_ok;
  std::optional<bool> seismic_steel_ok;
  std::optional<double> redistribution_limit;
  std::optional<bool> redistribution_ok;
  std::optional<double> mechanical_ratio;
  std::optional<bool> under_reinforced;
  std::optional<bool> within_three_quarters;
  std::vector<Check> checks;
  std::vector<Warning> warnings;
};

/// Throws InputError.
void validate(const PlasticHinge& input);

/// Throws InputError or SolveError.
[[nodiscard]] HingeResult solve(const PlasticHinge& input);

/// A free end makes its span an overhang. It still counts as a support, with no moment.
enum class End : std::uint8_t { pinned, fixed, free };
enum class LoadKind : std::uint8_t { uniform, point };

/// On rigid supports. The cross-sections give what it leaves out.
struct Beam {
  std::vector<double> spans;
  std::array<End, 2> ends{End::pinned, End::pinned};
  std::optional<OneOrEach<double>> bending_stiffness;       ///< By span.
  std::optional<OneOrEach<double>> sagging_plastic_moment;  ///< By span.
  std::optional<OneOrEach<double>> hogging_plastic_moment;  ///< By support; unused where pinned.
  /// Indices of cross-sections, needed if there are several.
  std::optional<OneOrEach<std::int64_t>> span_sections;
  std::optional<OneOrEach<std::int64_t>> support_sections;
  /// By span, wherever its load acts upward. By default the lesser of its supports' capacities, if
  /// those are given, and else that of its cross-section.
  std::optional<OneOrEach<double>> span_hogging_plastic_moment;
};

/// Positions are from the left end of the beam.
struct Load {
  LoadKind kind = LoadKind::uniform;
  double value = 0;
  std::optional<double> at;     ///< Of a point load.
  std::optional<double> start;  ///< Of a uniform load, which by default covers the beam.
  std::optional<double> end;
};

/// How a beam's hinges are checked.
struct Ductility {
  LengthFormula length_formula = LengthFormula::mattock;
  std::optional<double> fck;  ///< Brings the neutral axis into the redistribution limit.
  std::optional<double> hardening_ratio;  ///< By default that of each support's tension steel.
};

/// All loads grow with one factor. The beam is elastic between its hinges.
struct ContinuousBeam {
  Beam beam;
  std::vector<Load> loads;
  std::vector<ReinforcedSection> cross_sections;
  Ductility ductility;
};

/// All rotation of one sense in one span counts as one hinge, unless a load parts it: an upward
/// load parts sagging hinges, and a downward one hogging hinges.
struct Hinge {
  Sense sense = Sense::sagging;
  std::optional<std::int64_t> support;  ///< If it hogs at a support,
  std::optional<std::int64_t> span;     ///< and otherwise this.
  double x = 0;                         ///< Where it first formed.
  double load_factor = 0;               ///< When it first formed.
  double plastic_rotation = 0;          ///< At collapse.
  double zero_moment_distance = 0;      ///< To the nearest such point, at collapse.
  // These need cross-sections.
  std::optional<double> hinge_length;
  std::optional<double> rotation_capacity;
  std::optional<bool> rotation_ok;
};

struct BeamResult {
  // As given, or from the cross-sections.
  std::vector<double> bending_stiffnesses;
  std::vector<double> sagging_plastic_moments;
  std::vector<double> hogging_plastic_moments;

  std::vector<double> elastic_support_moments;  ///< Under a load factor of 1.
  std::vector<double> collapse_support_moments;
  /// The share that is taken off each support's elastic moment at collapse; 0 unless that hogs.
  std::vector<double> redistribution;
  std::vector<double> support_rotations;  ///< Of the hogging hinges, and 0 without one.
  std::vector<double> span_rotations;     ///< Of the sagging hinges.
  double first_hinge_load_factor = 0;
  double collapse_load_factor = 0;
  std::int64_t collapse_span = 0;   ///< The first that fails, of one mechanism or of several.
  std::vector<Hinge> hinges;        ///< In order of formation, and then from left to right.
  std::optional<bool> rotation_ok;  ///< At every hinge; needs cross-sections.
  /// The greatest rotation over its capacity. Empty too if a hinge with no capacity must turn.
  std::optional<double> rotation_utilisation;
  std::optional<bool> redistribution_ok;  ///< At every support; needs a hardening ratio.
  std::vector<Check> checks;
  std::vector<Warning> warnings;
  std::vector<double> span_hogging_plastic_moments;  ///< 0 where no load acts upward.
  std::vector<double> span_hogging_rotations;
};

/// Throws InputError.
void validate(const ContinuousBeam& input);

/// Throws InputError or SolveError.
[[nodiscard]] BeamResult solve(const ContinuousBeam& input);

struct Moments {
  double x = 0;
  double elastic = 0;  ///< Under a load factor of 1.
  double collapse = 0;
};

/// A solved beam whose moments can be read anywhere. Safe to read from several threads.
class BeamSolution {
 public:
  /// Throws InputError or SolveError.
  explicit BeamSolution(const ContinuousBeam& input);

  [[nodiscard]] const BeamResult& result() const;

  /// Throws InputError if `x` is off the beam.
  [[nodiscard]] Moments at(double x) const;

  /// Where either diagram has a corner or a peak, from left to right.
  [[nodiscard]] std::vector<double> landmarks() const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

}  // namespace ductilis::member
