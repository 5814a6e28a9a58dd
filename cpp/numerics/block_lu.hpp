#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "numerics/block_bidiagonal.hpp"

namespace ductilis::numerics {

/// Gaussian elimination with row pivoting, one segment at a time. Scale the rows first.
class BlockLu {
 public:
  /// False if the matrix is singular or not square.
  [[nodiscard]] bool factorise(const BlockBidiagonal& matrix);

  /// The same for a matrix with the joints of `structure`, whose rows `write(joint, rows)` gives,
  /// a stride apart. They go straight to where they are eliminated.
  template <class Write>
  [[nodiscard]] bool factorise(const BlockBidiagonal& structure, Write write) {
    if (!lay_out(structure)) return false;
    for (int joint = 0; joint < std::ssize(panels_); ++joint) {
      const Panel& panel = panels_[joint];
      if (panel.rows == 0) continue;
      write(joint,
            values_.data() + panel.offset + panel.carried * structure.joints()[joint].stride);
      if (!eliminate_panel(joint)) return false;
    }
    return true;
  }

  /// Replaces a right-hand side with its solution.
  void solve(std::span<double> values) const;

  /// The two halves of `solve`, for the joints from `first` to before `last` alone. Going forward,
  /// a joint takes `carried` values from the one before it, and going backward gives that one the
  /// unknowns between them. Both lie at the joint's first column.
  void solve_forward(int first, int last, std::span<double> values) const;
  void solve_backward(int first, int last, std::span<double> values) const;
  [[nodiscard]] int carried(int joint) const { return panels_[joint].carried; }

  /// Of the rows that are eliminated together: those of a joint, and those carried to it.
  struct Shape {
    int rows = 0;
    int pivots = 0;
    int local = 0;
    int local_pivots = 0;
    int carried = 0;
    int width = 0;

    /// Carried rows arrive first. This many trade places with the last local rows, to put those
    /// first.
    [[nodiscard]] int traded() const { return std::min(carried, local); }
    [[nodiscard]] int traded_for(int row) const { return std::max(carried, local) + row; }

    bool operator==(const Shape&) const = default;
  };

 private:
  struct Panel : Shape {
    int first = 0;
    int offset = 0;
  };

  [[nodiscard]] bool lay_out(const BlockBidiagonal& matrix);
  [[nodiscard]] bool eliminate_panel(int joint);

  std::vector<Panel> panels_;
  simd::AlignedVector values_;
  std::vector<int> pivot_rows_;
};

}  // namespace ductilis::numerics
