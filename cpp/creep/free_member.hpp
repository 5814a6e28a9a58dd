#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <span>
#include <vector>

#include "ductilis/creep.hpp"

namespace ductilis::creep {

struct CreepWanted {};

/// Solves a group of members side by side. A single solve is a group of one, so it gives the
/// same bits as a batch row.
class CreepSolver {
 public:
  static constexpr std::size_t kGroup = 64;
  using Column = std::array<double, kGroup>;

  struct Members {
    Column strength, mean_strength, size, humidity, drying_start, loading_age;
    Column drying, drying_decay, hardening_power;  ///< Of the cement.
    Column adjusted_age;                           ///< It starts as the maturity.
    Column notional_creep, creep_half_time, final_drying, drying_half_time;
  };
  struct Ages {
    Column age, creep, autogenous, drying, shrinkage;
  };

  /// The cases have equally many ages, and need not be valid.
  void prepare(std::span<const Creep> cases);

  /// Throws InputError.
  void finish(std::size_t slot, const Creep& input, CreepResult& result,
              const CreepWanted& wanted) const;

  void solve(const Creep& input, CreepResult& result, const CreepWanted& wanted,
             const std::atomic<bool>* /*interrupt*/) {
    prepare({&input, 1});
    finish(0, input, result, wanted);
  }

 private:
  Members members_{};
  std::vector<Ages> ages_;
};

/// Fills the columns from `adjusted_age` on, for the first `count` members.
void evaluate_members(CreepSolver::Members& members, std::size_t count, bool any_other_cement);

void evaluate_ages(const CreepSolver::Members& members, CreepSolver::Ages& at, std::size_t count);

}  // namespace ductilis::creep
