#pragma once

#include <span>
#include <vector>

#include "simd/aligned.hpp"

namespace ductilis::numerics {

/// The matrix of a chain of segments. Each segment has its own unknowns, and the rows of joint j
/// involve only those of segments j - 1 and j. A dense matrix is a chain of one segment.
/// Time and memory are linear in the number of segments, and memory is kept between uses.
class BlockBidiagonal {
 public:
  struct Joint {
    int rows = 0;
    /// The first rows may belong to the segment before the joint alone, and settle as many of its
    /// first unknowns: the stages of an implicit propagator. They are eliminated more cheaply.
    int local = 0;
    int before = 0;  ///< Unknowns of the segment before the joint.
    int after = 0;
    int first_row = 0;
    int first_column = 0;  ///< That of the segment before the joint.
    int stride = 0;
    int offset = 0;
  };

  void clear();

  /// Appends a joint with zeroed rows, and the segment after it. The last has no such segment.
  void add_joint(int rows, int unknowns_after, int local_rows = 0);

  /// Takes the joints of another matrix, and leaves the entries unset.
  void shape_like(const BlockBidiagonal& other);

  /// Appends a zeroed row to the last joint. Earlier pointers to rows are no longer valid.
  [[nodiscard]] double* add_row();

  /// Appends the row `factor` * (before, -after). A null part stands for zeros.
  double* add_row(double factor, const double* before, const double* after);

  [[nodiscard]] int rows() const { return rows_; }
  [[nodiscard]] int columns() const { return columns_; }
  [[nodiscard]] const std::vector<Joint>& joints() const { return joints_; }

  /// The entries for the segment before the joint, followed by those for the segment after it.
  [[nodiscard]] double* row(const Joint& joint, int i) {
    return values_.data() + joint.offset + i * joint.stride;
  }
  [[nodiscard]] const double* row(const Joint& joint, int i) const {
    return values_.data() + joint.offset + i * joint.stride;
  }

  void multiply(std::span<const double> x, std::span<double> product) const;

  /// The rows of one joint alone, with the unknowns on both sides of it.
  void multiply(const Joint& joint, const double* x, double* product) const;

  /// Raises each of `norms` to the Euclidean norm of its column.
  void raise_to_column_norms(std::span<double> norms) const;

  /// The x that minimises |A x - b|^2 + damping |scales * x|^2, by orthogonal transformations.
  void solve_damped(std::span<const double> b, double damping, std::span<const double> scales,
                    std::span<double> x) const;

 private:
  double* grow(int count);

  std::vector<Joint> joints_;
  simd::AlignedVector values_;
  int used_ = 0;
  int rows_ = 0;
  int columns_ = 0;
};

}  // namespace ductilis::numerics
