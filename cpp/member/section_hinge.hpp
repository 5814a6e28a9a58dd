#pragma once

/// What a hinge takes from the moment-curvature curve of its section.

#include <optional>
#include <vector>

#include "ductilis/member.hpp"
#include "schema/checks.hpp"
#include "section/moment_curvature.hpp"

namespace ductilis::member {

/// The tension steel is every bar beyond the centroid, seen from the compressed face.
struct SectionHinge {
  double effective_depth = 0;  ///< To the centroid of the tension steel.
  Strains strains;             ///< If no bar yields, those at yield are the ultimate ones.
  double moment = 0;     ///< At the ultimate curvature, so a hinge that softens still holds it.
  double stiffness = 0;  ///< The secant to first yield.
  double steel_area = 0;
  bool has_mean_strength = false;            ///< In any concrete or bar of the section.
  std::optional<double> design_steel_force;  ///< If each of the bars has an `fyd`.
  std::optional<double> hardening_ratio;     ///< The least, if each of the bars has one.

  /// Where no moment is asked of the section, it is not bent.
  [[nodiscard]] bool is_unused() const { return effective_depth == 0; }
};

/// Keeps its memory from one section to the next.
class SectionReader {
 public:
  /// Throws InputError with keys under `key`. `input` must outlive the calls of `bend`.
  void read(const ReinforcedSection& input, const schema::Key& key, std::vector<Warning>& warnings);

  /// Whether a bar lies above the centroid.
  [[nodiscard]] bool has_top_bars() const;

  /// Throws SolveError, or InputError if the axial force leaves no hinge.
  [[nodiscard]] SectionHinge bend(Sense sense, double axial_force, std::vector<Warning>& warnings);

  [[nodiscard]] const section::Model& model() const { return model_; }

 private:
  /// Fills in all that depends on the tension steel alone, and gives the height of its centroid.
  double sum_tension_steel(double sign, SectionHinge& hinge) const;

  const ReinforcedSection* input_ = nullptr;
  schema::Key key_;
  bool is_unsymmetric_ = false;  ///< Whether a warning has said so of this section.
  section::Model model_;
  section::Profile profile_;
  section::MomentCurvature bending_;
};

/// Throws InputError with keys under `key`.
void validate(const ReinforcedSection& input, const schema::Key& key);

}  // namespace ductilis::member
