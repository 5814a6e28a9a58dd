#pragma once

/// Creep and shrinkage to EN 1992-1-1:2004, 3.1.4 and Annex B, and the stresses that they move
/// from the concrete of a column to its bars.
///
/// Units are N, mm, MPa, days from casting, °C, and percent for humidity. Compression and
/// shortening are positive.

#include <cstdint>
#include <optional>
#include <vector>

#include "ductilis/check.hpp"
#include "ductilis/status.hpp"

namespace ductilis::creep {

/// The same formulas, for cylinder strengths (`en1992`) or cube strengths (`pisanty`).
enum class Model : std::uint8_t { en1992, pisanty };

enum class CementClass : std::uint8_t { slow, normal, rapid };

struct Concrete {
  double fck = 0;
  std::optional<double> fcm;  ///< By default fck + 8 for cylinders, and fck + 11 for cubes.
  CementClass cement_class = CementClass::normal;
  std::optional<double> modulus;  ///< Tangent, at 28 days. Needed wherever a stress acts.
};

/// Needs `notional_size`, or else the area and the perimeter that give it as 2A/u.
struct Section {
  std::optional<double> area;  ///< Gross.
  std::optional<double> exposed_perimeter;
  std::optional<double> notional_size;
};

struct Period {
  double duration = 0;
  double temperature = 0;
};

struct Environment {
  double relative_humidity = 0;
  double drying_start = 0;
  /// Consecutive from casting; the last temperature continues. It changes only the maturity at
  /// loading, which without a history is the age itself.
  std::vector<Period> temperature_history;
};

struct Loading {
  double age = 0;
  std::optional<double> stress;
  std::optional<double> fck_at_loading;  ///< By default fck; needed for a stress before 28 days.
};

/// A member that is free to creep and shrink.
struct Creep {
  Model model = Model::en1992;
  std::vector<double> ages;
  Concrete concrete;
  Section section;
  Environment environment;
  Loading loading;
};

struct CreepAge {
  double age = 0;
  double creep_coefficient = 0;  ///< With the nonlinear factor.
  double autogenous_shrinkage = 0;
  double drying_shrinkage = 0;
  double shrinkage_strain = 0;
  std::optional<double> creep_strain;  ///< Under the loading's stress.
};

struct CreepResult {
  double notional_size = 0;
  double adjusted_loading_age = 0;
  double notional_creep_coefficient = 0;  ///< Without the nonlinear factor.
  double nonlinear_factor = 1;
  std::vector<CreepAge> ages;
  std::vector<Warning> warnings;
};

/// Throws InputError.
void validate(const Creep& input);

/// Throws InputError.
[[nodiscard]] CreepResult solve(const Creep& input);

struct ColumnSection {
  double area = 0;  ///< Gross.
  std::optional<double> exposed_perimeter;
  std::optional<double> notional_size;
  double steel_area = 0;
};

struct Steel {
  double modulus = 200000;
  /// Bars that pass it are warned of, and stay elastic. By default that of the weakest usual grade.
  std::optional<double> fy = std::nullopt;
};

/// A force that is added at an age, and stays. A negative one unloads.
struct Load {
  double age = 0;
  double force = 0;
};

/// A short, symmetrically reinforced column with elastic bars, linear creep and no cracks.
struct LongTermColumn {
  Model model = Model::en1992;
  std::vector<double> ages;
  double aging_coefficient = 0.8;  ///< Of the age-adjusted method.
  Concrete concrete;
  ColumnSection section;
  Steel steel;
  Environment environment;
  std::vector<Load> loads;
};

struct ColumnState {
  double strain = 0;
  double steel_stress = 0;
  double concrete_stress = 0;
};

/// At the age of a load, this is the state just before it.
struct ColumnAge {
  double age = 0;
  double axial_force = 0;
  double shrinkage_strain = 0;
  double free_creep_strain = 0;
  ColumnState elastic_restraint;  ///< The bars' restraint causes no creep.
  ColumnState age_adjusted;       ///< It acts on the modulus Ec / (1 + aging_coefficient * phi).
  ColumnState step_by_step;       ///< Each change of stress creeps from its own age.
};

struct LongTermResult {
  double notional_size = 0;
  double transformed_area = 0;
  bool linear_creep_exceeded = false;
  std::vector<ColumnAge> ages;
  std::vector<Check> checks;
  std::vector<Warning> warnings;
};

/// Throws InputError.
void validate(const LongTermColumn& input);

/// Throws InputError.
[[nodiscard]] LongTermResult solve(const LongTermColumn& input);

/// All that one linear creep coefficient needs, as a table in another analysis's case.
struct Conditions {
  Model model = Model::en1992;
  double fck = 0;
  std::optional<double> fcm;
  CementClass cement_class = CementClass::normal;
  std::optional<double> notional_size;  ///< By default the member's own.
  double relative_humidity = 0;
  double loading_age = 0;
  double age = 70 * 365.25;
  std::vector<Period> temperature_history;
};

/// Throws InputError, with keys under `table`, such as `creep.fck`.
void validate(const Conditions& input, const char* table);

/// phi(age, loading_age). Validates `input`, and adds to `warnings`.
[[nodiscard]] double coefficient(const Conditions& input, double own_notional_size,
                                 const char* table, std::vector<Warning>& warnings);

}  // namespace ductilis::creep
