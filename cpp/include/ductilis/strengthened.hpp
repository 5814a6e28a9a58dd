#pragma once

/// A reinforced concrete beam with bonded strips, loaded to its first failure.
///
/// The section cracks and yields under the moment and the axial force that the strips leave in it,
/// while the adhesive follows its own law. Units are N, mm and MPa, and strengths are mean values.
/// Signs are the bonded beam's: loads and deflections downward, tension and sagging. Shear failure
/// is not checked.

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "ductilis/bonded.hpp"
#include "ductilis/debonding.hpp"
#include "ductilis/section.hpp"

namespace ductilis::strengthened {

struct Beam {
  std::vector<double> spans;
  std::array<bonded::End, 2> ends{bonded::End::pinned, bonded::End::pinned};
};

struct Strip : bonded::Strip {
  double strength = 0;
  /// Its ends are clamped or wrapped, so they do not debond. They still carry no force, but for one
  /// at a fixed end of the beam, which is taken to go on into the support.
  bool anchored = false;
};

enum class EndModel : std::uint8_t {
  shear_and_anchorage,
  shear,      ///< The shear force at the end reaches what the concrete alone resists.
  anchorage,  ///< The force one anchorage length from the end reaches the bond strength.
  none,
};

/// The factors multiply the models' limits: for safety, or as a model's uncertainty.
struct Debonding {
  CrackModel crack = CrackModel::blend;
  double crack_factor = 1;
  EndModel end = EndModel::shear_and_anchorage;
  double end_factor = 1;
};

/// Asks for the adhesive yield stresses that make the beam ductile and strong enough. The
/// adhesive's yield stress and shear modulus may each lie anywhere between the two bounds.
struct Design {
  double load_factor = 1;
  double lower_factor = 0.8;  ///< Over the nominal value.
  double upper_factor = 1.2;
};

struct Case {
  std::int64_t elements = 60;           ///< In each span, before the mesh is graded.
  std::optional<double> deflection_at;  ///< By default where it is greatest at failure.
  std::optional<double> unload_from;    ///< A load factor.
  Beam beam;
  section::Section section;
  section::Concrete concrete;
  section::Steel steel;
  std::vector<Strip> strips;
  std::vector<bonded::Load> loads;  ///< Forces and moments on the beam itself.
  Debonding debonding;
  std::optional<Design> design;
};

enum class Mode : std::uint8_t {
  concrete_crushing,
  steel_rupture,
  strip_rupture,
  crack_debonding,
  end_debonding,
  collapse,  ///< No greater load is carried, short of every limit: as when cracking leaves too
             ///< little.
};

/// A point of the curve. Moment and curvature are the greatest magnitudes along the beam.
struct Event {
  double load_factor = 0;  ///< Zero if the held loads alone bring it about.
  double deflection = 0;
  double moment = 0;
  double curvature = 0;
  double x = 0;             ///< Where it happens.
  double local_moment = 0;  ///< At `x`; positive sagging.
};

struct FirstFailure : Event {
  Mode mode = Mode::concrete_crushing;
  bool lower_bound = false;  ///< The governing model is meant to be safe, not to predict.
};

/// How near a mode is at the first failure.
struct Margin {
  double utilisation = 0;  ///< Strain or force over its limit.
  double margin = 0;       ///< 1 less that.
  double x = 0;
};

/// Empty for a mode that is not checked.
struct Margins {
  std::optional<Margin> concrete_crushing;
  std::optional<Margin> steel_rupture;
  std::optional<Margin> strip_rupture;
  std::optional<Margin> crack_debonding;
  std::optional<Margin> end_debonding;
};

struct Curve {
  std::vector<double> load_factor;
  std::vector<double> deflection;
  std::vector<double> moment;
  std::vector<double> curvature;
  std::vector<double> strip_force;  ///< The greatest in any strip.
};

struct Ductility {
  std::optional<double> deflection;  ///< At failure over that at steel yield; empty if none.
  std::optional<double> curvature;
  double energy = 0;  ///< The share of the growing loads' work that unloading does not give back.
};

/// The way from the held loads to failure.
struct Response {
  FirstFailure failure;
  Margins margins;
  std::optional<Event> cracking;
  std::optional<Event> steel_yield;
  std::optional<Event> adhesive_yield;
  Ductility ductility;
  double deflection_at = 0;
  Curve curve;
};

/// The beam at failure.
struct Along {
  std::vector<double> x;
  std::vector<double> deflection;
  std::vector<double> moment;
  std::vector<double> curvature;
};

/// A strip's limits, and its state at failure.
struct StripResult {
  std::optional<double> debonding_strain;
  double rupture_strain = 0;
  double anchorage_length = 0;  ///< Chen and Teng's effective bond length.
  double bond_strength = 0;     ///< Theirs, for half of the strip's length.
  /// The most that an ideally plastic adhesive anchors: yield stress x width x half the length.
  std::optional<double> force_limit;
  double max_force = 0;
  double max_strain = 0;
  double max_shear = 0;
  double plastic_length = 0;
  std::vector<double> x;
  std::vector<double> force;
  std::vector<double> shear;
};

struct Unloading {
  double deflection = 0;           ///< At `unload_from`.
  double residual_deflection = 0;  ///< Under the held loads alone.
  double min_strip_force = 0;      ///< Then; negative for compression.
  Curve curve;
};

/// Nominal yield stresses, for every strip's adhesive.
struct DesignResult {
  bool feasible = false;
  std::optional<double> min_yield_stress;  ///< Below it the target is not reached.
  std::optional<double> max_yield_stress;  ///< Above it the beam fails before the adhesive yields.
  std::optional<double> max_to_yield_at_target;
  std::optional<double> max_to_protect_strip;  ///< Up to it no strip ruptures or debonds.
  std::string message;                         ///< Why there is no range.
};

struct Result : Response {
  std::optional<Response> bare;  ///< Empty if it fails under the held loads.
  Along along;
  std::vector<StripResult> strips;
  std::optional<Unloading> unloading;
  std::optional<DesignResult> design;
  std::vector<Warning> warnings;
};

/// Throws InputError.
void validate(const Case& input);

/// Throws InputError or SolveError.
[[nodiscard]] Result solve(const Case& input);

/// sqrt(E t / sqrt(fc)): a longer bond is no stronger. Chen and Teng (2001). Throws InputError.
[[nodiscard]] double anchorage_length(double fc, double modulus, double thickness);

/// The mean force at debonding. Chen and Teng (2001). Throws InputError.
[[nodiscard]] double bond_strength(const Joint& joint);

}  // namespace ductilis::strengthened
