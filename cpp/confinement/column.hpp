#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "confinement/column_load.hpp"
#include "confinement/plasticity_integrator.hpp"
#include "materials/confined/law.hpp"

namespace ductilis::confinement {

/// What the curve is for, which decides the keys that count. A section warns of its regions' keys.
enum class Use : std::uint8_t { column, fibre, region };

/// The costly parts of a result, which a batch may leave out.
struct ColumnWanted {
  bool points = true;
  bool peak_load = true;
  Use use = Use::column;
};

/// Solves columns one after another, and keeps its memory between them.
class ColumnSolver {
 public:
  /// No solve lasts long enough to need the flag that interrupts it.
  void solve(const ConfinedColumn& input, ColumnResult& result, const ColumnWanted& wanted = {},
             const std::atomic<bool>* interrupt = nullptr);

  /// Integrates those of `inputs` that it can in SIMD lanes. `finish` then does what `solve` would.
  void prepare(std::span<const ConfinedColumn> inputs);
  void finish(std::size_t slot, const ConfinedColumn& input, ColumnResult& result,
              const ColumnWanted& wanted);

  /// On the monotonic curve of the last solve, which was of `input`.
  [[nodiscard]] ColumnPoint point(const ConfinedColumn& input, double strain) const;

  /// The stress on that curve at `strain`, if `greatest` was the greatest strain before.
  [[nodiscard]] double stress_after(double greatest, double strain, double& slope) const;

 private:
  void find_curve(const ConfinedColumn& input);
  void summarise(const ConfinedColumn& input, ColumnResult& result) const;
  /// `input` is the case as `given`, with the size that a design has found.
  void complete(const ConfinedColumn& given, const ConfinedColumn& input, ColumnResult& result,
                const ColumnWanted& wanted);
  void follow_strains(const ConfinedColumn& input, ColumnResult& result);
  [[nodiscard]] ColumnPoint point_of(const CoreState& state) const;

  PlasticityIntegrator integrator_;
  PiecewiseCurve drucker_prager_;
  Law law_;
  const PiecewiseCurve* curve_ = nullptr;  ///< Null for a closed-form law.
  std::optional<ColumnLoad> load_;

  std::vector<PlasticityIntegrator> group_;
  std::vector<PlasticityIntegrator*> running_;
  std::vector<bool> prepared_;
};

}  // namespace ductilis::confinement
