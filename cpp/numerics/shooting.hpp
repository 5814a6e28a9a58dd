#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "numerics/block_bidiagonal.hpp"
#include "numerics/levenberg_marquardt.hpp"

namespace ductilis::numerics {

/// A boundary-value problem cut into segments, for multiple shooting.
///
/// A propagator carries each segment's unknowns to the states at its two ends. The unknowns may be
/// the state at its start, or for a stiff problem the amplitudes of modes that decay from either
/// end; an implicit propagator adds its stage values. The conditions at joint j match segment
/// j - 1 to segment j, and those at the first and last joints are the boundary conditions.
/// Levenberg-Marquardt drives all their defects to zero at once.
class ShootingProblem : public LeastSquaresProblem {
 public:
  /// The numbers of conditions and unknowns, joint by joint. Its entries are not read.
  [[nodiscard]] virtual const BlockBidiagonal& structure() const = 0;

  /// `unknowns` holds those of the segment before the joint, then those of the segment after it.
  virtual void match(int joint, std::span<const double> unknowns, std::span<double> defects) = 0;

  /// Writes the derivatives of the defects by the unknowns, in rows `stride` apart, with zeros up
  /// to the next row.
  virtual void differentiate(int joint, std::span<const double> unknowns, double* rows,
                             int stride) = 0;

  [[nodiscard]] int residual_count() const final { return structure().rows(); }
  void residuals(std::span<const double> x, std::span<double> values) final;
  [[nodiscard]] const BlockBidiagonal& jacobian(std::span<const double> x) final;
  [[nodiscard]] bool factorise(std::span<const double> x, BlockLu& lu) final;

 private:
  BlockBidiagonal jacobian_;
};

/// Chooses the steps of a continuation parameter from 0 to 1: longer after a success, shorter
/// after a failure.
class Continuation {
 public:
  explicit Continuation(double first_step) { resize(first_step); }

  [[nodiscard]] bool finished() const { return reached_ == 1; }
  [[nodiscard]] double reached() const { return reached_; }
  [[nodiscard]] double target() const { return target_; }
  [[nodiscard]] double step() const { return target_ - reached_; }

  void accept(double growth = 2) {
    const double taken = step();
    reached_ = target_;
    resize(taken * growth);
  }

  /// Shortens the step, but not below `shortest`. False if it is about that short already.
  [[nodiscard]] bool retreat(double shrinkage, double shortest) {
    if (step() <= 1.2 * shortest) return false;
    resize(std::max(step() * shrinkage, shortest));
    return true;
  }

  /// A step that would end just short of 1 goes all the way.
  void resize(double step) { target_ = reached_ + 1.1 * step >= 1 ? 1 : reached_ + step; }

 private:
  double reached_ = 0;
  double target_ = 0;
};

}  // namespace ductilis::numerics
