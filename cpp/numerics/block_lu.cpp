#include "numerics/block_lu.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "numerics/row_kernels.hpp"
#include "simd/dispatch.hpp"

namespace ductilis::numerics {
namespace {

using simd::load;
using simd::padded;
using simd::store;

/// If no local row has a pivot this large, the other rows are searched too.
constexpr double kLeastLocalPivot = 1e-6;

/// A local row keeps its place, with no search, if its pivot is this large: Newton's matrix for the
/// stages of a propagator is near the identity.
constexpr double kSafeLocalPivot = 0.5;

constexpr std::array<double, 2 * kLanes - 1> kRightOfColumn{0, 0, 0, 0, 1, 1, 1};

/// One step of Crout's elimination. The pivot's row is divided by the pivot, right of it, and taken
/// from the rows below. Their entries up to the pivot's column stay, as the lower factor.
struct Sweep {
  double* pivot;
  int column;  ///< Counted from `pivot`, which is the start of its lanes.
  std::ptrdiff_t rows_below;
  std::ptrdiff_t stride;

  /// The pivot's row is held in registers, `Count` lanes at a time.
  template <int Count>
  [[gnu::always_inline]] void run(int from, double reciprocal) const {
    std::array<Lanes, Count> held;  // NOLINT(*-member-init)
#pragma GCC unroll 8
    for (int j = 0; j < Count; ++j) {
      Lanes entries;
      load(entries, pivot + from + j * kLanes);
      held[j] = entries * reciprocal;
      if (from == 0 && j == 0) {
        Lanes flags;
        load(flags, &kRightOfColumn[kLanes - 1 - column]);
        const auto right = flags > 0;
        store(pivot, right ? held[0] : entries);
        held[0] = right ? held[0] : Lanes{};
      } else {
        store(pivot + from + j * kLanes, held[j]);
      }
      held[j] = -held[j];
    }
    for (double* row = pivot; row != pivot + rows_below * stride;) {
      row += stride;
      const double multiplier = row[column];
#pragma GCC unroll 8
      for (int j = 0; j < Count; ++j) {
        Lanes entries;
        load(entries, row + from + j * kLanes);
        store(row + from + j * kLanes, entries + multiplier * held[j]);
      }
    }
  }

  [[gnu::always_inline]] void operator()(int width, double reciprocal) const {
    switch (width / kLanes) {
      case 1:
        run<1>(0, reciprocal);
        break;
      case 2:
        run<2>(0, reciprocal);
        break;
      case 3:
        run<3>(0, reciprocal);
        break;
      case 4:
        run<4>(0, reciprocal);
        break;
      case 5:
        run<5>(0, reciprocal);
        break;
      default:
        run<6>(0, reciprocal);
    }
    for (int from = 6 * kLanes; from < width; from += kLanes) run<1>(from, reciprocal);
    pivot[column] = reciprocal;
  }
};

[[gnu::always_inline]] inline int largest_in_column(const double* entry, std::ptrdiff_t count,
                                                    std::ptrdiff_t stride) {
  int best = 0;
  double largest = 0;
  for (int i = 0; i < count; ++i, entry += stride) {
    const double size = std::abs(*entry);
    best = size > largest ? i : best;
    largest = std::max(size, largest);
  }
  return best;
}

[[gnu::always_inline]] inline void swap_rows(double* first, double* second, int width) {
  for (int j = 0; j < width; j += kLanes) {
    Lanes one;
    Lanes other;
    load(one, first + j);
    load(other, second + j);
    store(first + j, other);
    store(second + j, one);
  }
}

/// Eliminates the first `pivots` columns of a panel. Pivots are left as reciprocals, and `local` as
/// the number of them that came from local rows.
bool eliminate(double* panel, std::ptrdiff_t rows, int pivots, int& local, std::ptrdiff_t stride,
               int* pivot_rows) {
  for (int k = 0; k < pivots; ++k) {
    double* row = panel + k * stride;
    int best = 0;
    if (!(std::abs(row[k]) > kSafeLocalPivot)) best = largest_in_column(row + k, local - k, stride);
    if (k >= local || !(std::abs(row[best * stride + k]) > kLeastLocalPivot)) {
      local = std::min(local, k);
      best = largest_in_column(row + k, rows - k, stride);
      if (!(std::abs(row[best * stride + k]) > 0)) return false;
    }
    pivot_rows[k] = k + best;
    const double reciprocal = 1 / row[best * stride + k];
    const int end = k < local ? padded(pivots) : static_cast<int>(stride);
    if (best != 0) swap_rows(row, row + best * stride, end);
    const int column = k % kLanes;
    Sweep{row + k - column, column, rows - k - 1, stride}(end - (k - column), reciprocal);
  }
  return true;
}

/// Calls `work` with 0, kLanes, 2 kLanes... below `count`, unrolled if that is a small constant.
template <class Work>
[[gnu::always_inline]] inline void in_blocks(bool constant, int count, Work work) {
  if (constant) {
#pragma GCC unroll 5
    for (int first = 0; first < count; first += kLanes) work(first);
    return;
  }
  for (int first = 0; first < count; first += kLanes) work(first);
}

using Shape = BlockLu::Shape;

/// Calls `work` with the shape as a constant if it is a common one, so that its loops unroll.
template <class Work>
[[gnu::always_inline]] inline void with_shape(const Shape& shape, Work work) {
  constexpr Shape kPlain{.rows = 12, .pivots = 8, .carried = 4, .width = 16};
  constexpr Shape kWithStages{
      .rows = 20, .pivots = 16, .local = 8, .local_pivots = 8, .carried = 4, .width = 32};
  if (shape == kWithStages) {
    work(kWithStages, true);
  } else if (shape == kPlain) {
    work(kPlain, true);
  } else {
    work(shape, false);
  }
}

void substitute_forward(const Shape& given, const double* panel, const int* pivot_rows,
                        double* part) {
  with_shape(given, [&](const Shape shape, bool constant) __attribute__((always_inline)) {
    const std::ptrdiff_t stride = padded(shape.width);
    for (int k = 0; k < shape.traded(); ++k) std::swap(part[k], part[shape.traded_for(k)]);
    for (int k = 0; k < shape.pivots; ++k) std::swap(part[k], part[pivot_rows[k]]);
    in_blocks(constant, shape.rows, [&](int first) __attribute__((always_inline)) {
      const int count = shape.rows - first;
      const double* rows = panel + first * stride;
      Lanes known;
      row_products(rows, count, stride, part, std::min(first, shape.pivots), known);
      std::array<double, kLanes> found{};
#pragma GCC unroll 4
      for (int i = 0; i < kLanes; ++i) {
        if (i >= count) break;
        const double* entries = rows + i * stride + first;
        found[i] = part[first + i] - known[i];
#pragma GCC unroll 4
        for (int j = 0; j < i; ++j) {
          if (first + j < shape.pivots) found[i] -= entries[j] * found[j];
        }
        if (first + i < shape.pivots) found[i] *= entries[i];
      }
      store_first(count, part + first, Lanes{found[0], found[1], found[2], found[3]});
    });
  });
}

void substitute_back(const Shape& given, const double* panel, double* part) {
  with_shape(given, [&](const Shape shape, bool constant) __attribute__((always_inline)) {
    const std::ptrdiff_t stride = padded(shape.width);
    in_blocks(constant, shape.pivots, [&](int done) __attribute__((always_inline)) {
      const int first = padded(shape.pivots) - kLanes - done;
      const int count = std::min(kLanes, shape.pivots - first);
      const int last = first + count;
      const double* rows = panel + first * stride;
      Lanes known;
      row_products<true>(rows + last, count, stride, part + last,
                         (last <= shape.local_pivots ? shape.pivots : shape.width) - last, known);
      std::array<double, kLanes> found{};
#pragma GCC unroll 4
      for (int i = kLanes - 1; i >= 0; --i) {
        if (i >= count) continue;
        found[i] = part[first + i] - known[i];
#pragma GCC unroll 4
        for (int j = kLanes - 1; j > i; --j) {
          if (j < count) found[i] -= rows[i * stride + first + j] * found[j];
        }
      }
      store_first(count, part + first, Lanes{found[0], found[1], found[2], found[3]});
    });
  });
}

/// Puts the rows that the last panel left over in their places.
void carry(const Shape& shape, const double* source, int source_stride, double* panel) {
  const int stride = padded(shape.width);
  for (int i = 0; i < shape.carried; ++i, source += source_stride) {
    double* target = panel + i * stride;
    if (i < shape.traded()) {
      target = panel + shape.traded_for(i) * stride;
      swap_rows(target, panel + i * stride, stride);
    }
    write_row(shape.pivots, 0, stride, 1, source, nullptr, target);
  }
}

}  // namespace

bool BlockLu::factorise(const BlockBidiagonal& matrix) {
  return factorise(matrix, [&](int index, double* rows) {
    const auto& joint = matrix.joints()[index];
    std::copy_n(matrix.row(joint, 0), joint.rows * joint.stride, rows);
  });
}

bool BlockLu::lay_out(const BlockBidiagonal& matrix) {
  if (matrix.rows() != matrix.columns()) return false;
  panels_.clear();
  int carried = 0;
  int size = 0;
  for (const auto& joint : matrix.joints()) {
    const int rows = carried + joint.rows;
    if (rows < joint.before) return false;
    panels_.push_back(
        {{rows, joint.before, joint.local, joint.local, carried, joint.before + joint.after},
         joint.first_column,
         size});
    size += rows * joint.stride;
    carried = rows - joint.before;
  }
  if (std::ssize(values_) < size) values_.resize(size);
  pivot_rows_.resize(matrix.rows());
  return true;
}

bool BlockLu::eliminate_panel(int joint) {
  Panel& panel = panels_[joint];
  const int stride = padded(panel.width);
  double* entries = values_.data() + panel.offset;
  if (panel.carried > 0) {
    const Panel& last = panels_[joint - 1];
    simd::run<carry>(panel,
                     values_.data() + last.offset + last.pivots * padded(last.width) + last.pivots,
                     padded(last.width), entries);
  }
  return simd::run<eliminate>(entries, panel.rows, panel.pivots, panel.local_pivots, stride,
                              pivot_rows_.data() + panel.first);
}

void BlockLu::solve(std::span<double> values) const {
  const auto count = static_cast<int>(panels_.size());
  solve_forward(0, count, values);
  solve_backward(0, count, values);
}

void BlockLu::solve_forward(int first, int last, std::span<double> values) const {
  for (int index = first; index < last; ++index) {
    const Panel& panel = panels_[index];
    simd::run<substitute_forward>(panel, values_.data() + panel.offset,
                                  pivot_rows_.data() + panel.first, values.data() + panel.first);
  }
}

void BlockLu::solve_backward(int first, int last, std::span<double> values) const {
  for (int index = last; index-- > first;) {
    const Panel& panel = panels_[index];
    simd::run<substitute_back>(panel, values_.data() + panel.offset, values.data() + panel.first);
  }
}

}  // namespace ductilis::numerics
