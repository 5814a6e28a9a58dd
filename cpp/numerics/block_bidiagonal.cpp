#include "numerics/block_bidiagonal.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/row_kernels.hpp"
#include "simd/dispatch.hpp"

namespace ductilis::numerics {
namespace {

void multiply_rows(const BlockBidiagonal::Joint& joint, const double* rows, const double* x,
                   double* product) {
  for (int first = 0; first < joint.rows; first += kLanes) {
    const int width = joint.before + (first + kLanes <= joint.local ? 0 : joint.after);
    Lanes products;
    row_products(rows + first * joint.stride, joint.rows - first, joint.stride, x, width, products);
    store_first(joint.rows - first, product + first, products);
  }
}

void write_joint_row(const BlockBidiagonal::Joint& joint, double factor, const double* before,
                     const double* after, double* row) {
  write_row(joint.before, joint.after, joint.stride, factor, before, after, row);
}

/// Rotates `row` into the upper triangle `triangle`, whose rows also have `width` entries.
void absorb(double* triangle, int unknowns, int width, double* row) {
  for (int k = 0; k < unknowns; ++k) {
    double* target = triangle + k * width;
    const double radius = std::sqrt(target[k] * target[k] + row[k] * row[k]);
    if (radius == 0) continue;
    const double cosine = target[k] / radius;
    const double sine = row[k] / radius;
    for (int j = k; j < width; ++j) {
      const double above = target[j];
      target[j] = cosine * above + sine * row[j];
      row[j] = cosine * row[j] - sine * above;
    }
  }
}

}  // namespace

void BlockBidiagonal::clear() {
  joints_.clear();
  used_ = 0;
  rows_ = 0;
  columns_ = 0;
}

void BlockBidiagonal::add_joint(int rows, int unknowns_after, int local_rows) {
  const int before = joints_.empty() ? 0 : joints_.back().after;
  const int stride = simd::padded(before + unknowns_after);
  joints_.push_back(
      {rows, local_rows, before, unknowns_after, rows_, columns_ - before, stride, used_});
  if (rows > 0) grow(rows * stride);
  rows_ += rows;
  columns_ += unknowns_after;
}

void BlockBidiagonal::shape_like(const BlockBidiagonal& other) {
  joints_ = other.joints_;
  used_ = other.used_;
  rows_ = other.rows_;
  columns_ = other.columns_;
  if (std::ssize(values_) < used_) values_.resize(used_);
}

double* BlockBidiagonal::add_row() {
  ++joints_.back().rows;
  ++rows_;
  return grow(joints_.back().stride);
}

double* BlockBidiagonal::add_row(double factor, const double* before, const double* after) {
  Joint& joint = joints_.back();
  ++joint.rows;
  ++rows_;
  if (std::ssize(values_) < used_ + joint.stride) values_.resize(used_ + joint.stride);
  double* added = values_.data() + used_;
  used_ += joint.stride;
  simd::run<write_joint_row>(joint, factor, before, after, added);
  return added;
}

double* BlockBidiagonal::grow(int count) {
  if (std::ssize(values_) < used_ + count) values_.resize(used_ + count);
  double* added = values_.data() + used_;
  for (int i = 0; i < count; i += kLanes) simd::store(added + i, Lanes{});
  used_ += count;
  return added;
}

void BlockBidiagonal::multiply(std::span<const double> x, std::span<double> product) const {
  for (const Joint& joint : joints_) {
    multiply(joint, x.data() + joint.first_column, product.data() + joint.first_row);
  }
}

void BlockBidiagonal::multiply(const Joint& joint, const double* x, double* product) const {
  simd::run<multiply_rows>(joint, row(joint, 0), x, product);
}

void BlockBidiagonal::raise_to_column_norms(std::span<double> norms) const {
  std::vector<double> squares(columns_);
  for (const Joint& joint : joints_) {
    for (int i = 0; i < joint.rows; ++i) {
      const double* entries = row(joint, i);
      for (int j = 0; j < joint.before + joint.after; ++j) {
        squares[joint.first_column + j] += entries[j] * entries[j];
      }
    }
  }
  for (int j = 0; j < columns_; ++j) norms[j] = std::max(norms[j], std::sqrt(squares[j]));
}

void BlockBidiagonal::solve_damped(std::span<const double> b, double damping,
                                   std::span<const double> scales, std::span<double> x) const {
  // One triangle a joint, over the unknowns on both sides of it and the right-hand side. Its lower
  // rows involve only the segment after the joint, and start the next triangle.
  std::vector<std::vector<double>> triangles(joints_.size());
  std::vector<double> incoming;
  for (std::size_t index = 0; index < joints_.size(); ++index) {
    const Joint& joint = joints_[index];
    const int unknowns = joint.before + joint.after;
    const int width = unknowns + 1;
    std::vector<double>& triangle = triangles[index];
    triangle.resize(unknowns * width);
    for (int i = 0; i < joint.before; ++i) {
      const int skipped = joints_[index - 1].before;
      const double* carried =
          triangles[index - 1].data() + (skipped + i) * (skipped + joint.before + 1) + skipped;
      std::copy_n(carried, joint.before, triangle.data() + i * width);
      triangle[i * width + unknowns] = carried[joint.before];
    }
    for (int k = joint.before; k < unknowns; ++k) {
      triangle[k * width + k] = std::sqrt(damping) * scales[joint.first_column + k];
    }
    for (int i = 0; i < joint.rows; ++i) {
      incoming.assign(row(joint, i), row(joint, i) + unknowns);
      incoming.push_back(b[joint.first_row + i]);
      absorb(triangle.data(), unknowns, width, incoming.data());
    }
  }
  for (std::size_t index = joints_.size(); index-- > 0;) {
    const Joint& joint = joints_[index];
    const int unknowns = joint.before + joint.after;
    double* local = x.data() + joint.first_column;
    for (int k = joint.before - 1; k >= 0; --k) {
      const double* entries = triangles[index].data() + k * (unknowns + 1);
      const double rest =
          entries[unknowns] - simd::dot(entries + k + 1, local + k + 1, unknowns - k - 1);
      local[k] = entries[k] == 0 ? 0 : rest / entries[k];
    }
  }
}

}  // namespace ductilis::numerics
