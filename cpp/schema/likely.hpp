#pragma once

/// What real members have, by kind of quantity. A value outside is valid, but was probably written
/// in other units. The bounds take in the smallest laboratory specimens and the rarest materials.
/// docs/guide/unit-warnings.md lists them.

#include <algorithm>
#include <limits>

namespace ductilis::schema {

/// The magnitudes that a quantity is likely to have, besides zero.
struct Likely {
  double least;
  double most;
  const char* what;    ///< Completes "unlikely for ...".
  const char* advice;  ///< Says what a plain number means.

  /// For bounds that are shares of another quantity.
  [[nodiscard]] constexpr Likely times(double reference) const {
    return {least * reference, most * reference, what, advice};
  }
  [[nodiscard]] constexpr bool holds(double value) const {
    const double size = value < 0 ? -value : value;
    return size <= most && (size >= least || size == 0);
  }
};

namespace likely {

inline constexpr double kAny = std::numeric_limits<double>::infinity();

inline constexpr const char* kInMm = "plain lengths are in mm";
inline constexpr const char* kInMm2 = "plain areas are in mm^2";
inline constexpr const char* kInMpa = "plain stresses and moduli are in MPa";
inline constexpr const char* kInN = "plain forces are in N";
inline constexpr const char* kInNmm = "plain moments are in N*mm";
inline constexpr const char* kInNmm2 = "plain bending stiffnesses are in N*mm^2";
inline constexpr const char* kInDays = "plain ages are in days";
inline constexpr const char* kNoPercent = "plain strains and ratios are not in %";

// Concrete.
inline constexpr Likely kConcreteStrength{6.5, 200, "the strength of concrete", kInMpa};
inline constexpr Likely kDesignStrength{4, 125, "the design strength of concrete", kInMpa};
inline constexpr Likely kTensileStrength{0.05, 15, "the tensile strength of concrete", kInMpa};
inline constexpr Likely kConcreteModulus{5000, 1e5, "the modulus of concrete", kInMpa};
inline constexpr Likely kConcreteStress{0.2, 200, "a stress in concrete", kInMpa};
inline constexpr Likely kHoopPressure{0.05, 100, "the pressure under a hoop", kInMpa};
inline constexpr Likely kPeakStrain{0, 0.02, "a strain at the peak or at yield", kNoPercent};
inline constexpr Likely kCrushingStrain{0, 0.1, "a crushing strain", kNoPercent};
inline constexpr Likely kSofteningStrain{0, 0.04, "a tensile strain of concrete", kNoPercent};
inline constexpr Likely kConfinedStrain{0, 0.25, "a strain of confined concrete", kNoPercent};
inline constexpr Likely kFrictionAngle{1.6, kAny, "an angle of friction or dilation",
                                       "plain angles are in degrees"};
// These are shares of the characteristic or unconfined strength.
inline constexpr Likely kOtherStrength{0.1, 2, "this concrete at another age", kInMpa};
inline constexpr Likely kConfinedStrength{0.2, 8, "this concrete when confined", kInMpa};
inline constexpr Likely kPressure{0.0012, 1.5, "a pressure on this concrete", kInMpa};
inline constexpr Likely kSustainedStress{0.002, kAny, "a stress on this concrete", kInMpa};

// Bars and hoops. The moduli take in bars of glass and of carbon.
inline constexpr Likely kYieldStress{110, 2000, "the strength of steel", kInMpa};
inline constexpr Likely kBarModulus{31000, 6e5, "the modulus of a bar", kInMpa};
inline constexpr Likely kHardeningStrain{0, 0.1, "the start of hardening", kNoPercent};
inline constexpr Likely kSteelStrain{0, 0.4, "a strain of steel", kNoPercent};
inline constexpr Likely kHingeStrain{0, 0.2, "the steel in a hinge", kNoPercent};
inline constexpr Likely kHoopDiameter{2, 60, "the bar of a hoop", kInMm};
inline constexpr Likely kPitch{1.55, kAny, "the pitch of hoops of this bar", kInMm};  // Diameters.
inline constexpr Likely kSteelArea{5e-4, 0.25, "the steel in this section",
                                   kInMm2};  // Of its area.
inline constexpr Likely kTensionSteel{5e-4, 0.1, "the tension steel in a section of this size",
                                      "plain lengths are in mm, and areas in mm^2"};  // Of b d.

/// Stands in for the yield stress where only the rough size of a capacity counts.
inline constexpr double kUsualYieldStress = 400;

/// Wire of 3 mm is found only in specimens, and a member larger than this has bars of 4 mm or more.
inline constexpr double kSpecimenArea = 1.2e5;
[[nodiscard]] constexpr Likely bar_area(double concrete_area) {
  return {concrete_area < kSpecimenArea ? 6.5 : 19, kAny, "a bar in this section", kInMm2};
}
[[nodiscard]] constexpr Likely bar_diameter(double concrete_area) {
  return {concrete_area < kSpecimenArea ? 2.9 : 3.9, kAny, "a bar in this section", kInMm};
}

// Strips and wraps, of fibres or of steel.
inline constexpr Likely kStripModulus{2000, 7e5, "the modulus of a strip or wrap", kInMpa};
inline constexpr Likely kMatrixModulus{500, 3e5, "a modulus across the fibres", kInMpa};
inline constexpr Likely kStripStrength{50, 7000, "the strength of a strip", kInMpa};
inline constexpr Likely kStripThickness{0.025, 60, "the thickness of a strip or wrap", kInMm};
inline constexpr Likely kStripWidth{8, kAny, "the width of a strip", kInMm};
inline constexpr Likely kBondLength{15, kAny, "the bonded length of a strip", kInMm};
inline constexpr Likely kBandWidth{1, kAny, "the width of flat hoops", kInMm};
inline constexpr Likely kWrapStrain{0, 0.15, "the rupture strain of a wrap", kNoPercent};
inline constexpr Likely kDebondingStrain{0, 0.05, "a debonding strain", kNoPercent};
inline constexpr Likely kBondingStrain{0, 0.02, "a strain at bonding", kNoPercent};
/// Of A t^2, where a solid strip has a twelfth.
inline constexpr Likely kStripBending{0.002, 0.25, "a strip of this thickness and axial stiffness",
                                      kInNmm2};

// Adhesives, from the softest polyurethane to a filled epoxy or a mortar.
inline constexpr Likely kAdhesiveModulus{2, 40000, "the modulus of an adhesive", kInMpa};
inline constexpr Likely kAdhesiveShearModulus{0.8, 16000, "the shear modulus of an adhesive",
                                              kInMpa};
inline constexpr Likely kShearOverModulus{
    0.06, 2, "an adhesive of this modulus, of which a solid has a third to a half", kInMpa};
inline constexpr Likely kAdhesiveStrength{0.05, 60, "the shear strength of an adhesive", kInMpa};
inline constexpr Likely kAdhesiveThickness{0.05, 50, "the thickness of an adhesive", kInMm};

// Sizes.
inline constexpr Likely kSectionSize{70, 1e5, "the greatest size of a section", kInMm};
inline constexpr Likely kWidth{45, 1e5, "the width or height of a member", kInMm};
inline constexpr Likely kEffectiveDepth{55, 1e5, "an effective depth", kInMm};
inline constexpr Likely kRadius{24, 5e4, "the radius of a core", kInMm};
inline constexpr Likely kWeb{35, kAny, "the width of a web", kInMm};
inline constexpr Likely kFlange{20, kAny, "the thickness of a flange", kInMm};
inline constexpr Likely kPart{10, kAny, "a part of a section", kInMm};
inline constexpr Likely kCover{5.5, kAny, "a cover", kInMm};
inline constexpr Likely kBarToFace{8, kAny, "the distance from a bar's centre to the face", kInMm};
inline constexpr Likely kConcreteArea{2500, kAny, "the area of a member", kInMm2};
inline constexpr Likely kNotionalSize{25, 20000, "a notional size",
                                      "plain lengths are in mm, and areas in mm^2"};
inline constexpr Likely kLength{100, 5e5, "the length of a member", kInMm};
inline constexpr Likely kGaugeLength{40, kAny, "the length of a column", kInMm};
// These are shares of the depth.
inline constexpr Likely kColumnLength{0.95, kAny, "a column of this section", kInMm};
inline constexpr Likely kShearSpan{0.5, kAny, "a member of this depth", kInMm};
inline constexpr Likely kSpan{1.8, kAny, "the span of so deep or stiff a beam", kInMm};
// These are shares of the longest span, and of the first.
inline constexpr Likely kShortSpan{0.11, kAny, "a span beside the longest", kInMm};
inline constexpr Likely kStripEnd{0.1, kAny, "the far end of a strip on this beam", kInMm};

// Stiffnesses and capacities of beams.
inline constexpr Likely kAxialStiffness{1e7, kAny, "the axial stiffness of a beam", kInN};
inline constexpr Likely kBendingStiffness{1e9, kAny, "the bending stiffness of a beam", kInNmm2};
inline constexpr Likely kPlasticMoment{1e5, kAny, "the plastic moment of a beam", kInNmm};
/// Stiffness over plastic moment: the radius at yield, which is some 300 to 5000 depths.
inline constexpr Likely kYieldRadius{5e3, 5e7, "a beam of these plastic moments",
                                     "plain stiffnesses are in N*mm^2, and moments in N*mm"};
/// Of the radius of gyration. A rectangle has 1.7.
inline constexpr Likely kToFace{0.4, 20, "a beam of these stiffnesses",
                                "plain lengths are in mm, and stiffnesses in N and N*mm^2"};
/// A stiffness or a capacity, as a share of that elsewhere in the beam.
[[nodiscard]] constexpr Likely beside(double elsewhere, const char* advice) {
  return Likely{0.01, 100, "a part of this beam, beside the rest", advice}.times(elsewhere);
}

// Loads on a section, as shares of its squash load, and of that times its depth.
inline constexpr Likely kAxialForce{1.3e-3, kAny, "a force on this section", kInN};
inline constexpr Likely kColumnForce{5e-3, kAny, "the force on this column", kInN};
inline constexpr Likely kMoment{2e-4, 5, "a moment on this member", kInNmm};
/// Of 1 over the depth.
inline constexpr Likely kCurvature{0, 0.4, "a curvature of this section",
                                   "plain curvatures are in 1/mm"};

/// On a beam that carries point loads from `weakest`, in its longest span, to `strongest`.
/// Half a kilonewton is a real load only on a model, and five are one on any beam.
[[nodiscard]] constexpr Likely point_load(double weakest, double strongest) {
  return {std::clamp(5e-3 * weakest, std::min(500.0, 0.03 * weakest), 5000.0), 50 * strongest,
          "a point load on this beam", kInN};
}
/// Likewise for line loads. The lower bound stays below the weight of a beam that carries `moment`.
[[nodiscard]] constexpr Likely line_load(double weakest, double strongest, double moment) {
  return {std::min(0.01 * weakest, moment < 1e8 ? 0.14 : 0.5), 15 * strongest,
          "a line load on this beam", "plain line loads are in N/mm, which is kN/m"};
}
/// Of the moment that the beam carries.
inline constexpr Likely kBeamMoment{3e-3, 50, "a moment on this beam", kInNmm};

// Time and climate.
inline constexpr Likely kLoadingAge{0.25, 1e5, "an age at loading", kInDays};
inline constexpr Likely kDryingAge{0, 1e5, "the start of drying", kInDays};
inline constexpr Likely kHumidity{1.5, 100, "a relative humidity", "plain humidities are in %"};
inline constexpr Likely kTemperatureChange{0, 200, "a change of temperature",
                                           "it counts in K from the temperature at bonding"};
inline constexpr Likely kTemperatureGradient{0, 2, "a gradient of temperature",
                                             "plain gradients are in K/mm"};
inline constexpr Likely kThermalExpansion{0, 3e-4, "a thermal expansion",
                                          "plain expansions are in 1/K"};

// Pure numbers.
inline constexpr Likely kRotation{0, 0.2, "a plastic rotation", "plain rotations are in radians"};
inline constexpr Likely kShare{0, 0.9, "this ratio", kNoPercent};
inline constexpr Likely kFactor{0, 10, "this factor", kNoPercent};

}  // namespace likely
}  // namespace ductilis::schema
