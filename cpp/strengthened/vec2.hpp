#pragma once

/// Vectors and matrices of two rows.

namespace ductilis::strengthened {

struct Vec2 {
  double a = 0;
  double b = 0;

  [[nodiscard]] double& operator[](int i) { return i == 0 ? a : b; }
  [[nodiscard]] double operator[](int i) const { return i == 0 ? a : b; }
  friend bool operator==(Vec2 x, Vec2 y) = default;
  friend Vec2 operator+(Vec2 x, Vec2 y) { return {x.a + y.a, x.b + y.b}; }
  friend Vec2 operator-(Vec2 x, Vec2 y) { return {x.a - y.a, x.b - y.b}; }
  friend Vec2 operator*(double factor, Vec2 x) { return {factor * x.a, factor * x.b}; }
  friend double dot(Vec2 x, Vec2 y) { return x.a * y.a + x.b * y.b; }
};

struct Mat2 {
  Vec2 a;  ///< The first row.
  Vec2 b;

  /// factor x x'
  [[nodiscard]] static Mat2 outer(double factor, Vec2 x) {
    return {factor * x.a * x, factor * x.b * x};
  }
  [[nodiscard]] static Mat2 diagonal(Vec2 x) { return {{x.a, 0}, {0, x.b}}; }

  [[nodiscard]] Mat2 transposed() const { return {{a.a, b.a}, {a.b, b.b}}; }
  [[nodiscard]] Mat2 inverse() const {
    const double scale = 1 / (a.a * b.b - a.b * b.a);
    return {scale * Vec2{b.b, -a.b}, scale * Vec2{-b.a, a.a}};
  }

  friend Mat2 operator+(const Mat2& x, const Mat2& y) { return {x.a + y.a, x.b + y.b}; }
  friend Mat2 operator-(const Mat2& x, const Mat2& y) { return {x.a - y.a, x.b - y.b}; }
  friend Mat2 operator*(double factor, const Mat2& x) { return {factor * x.a, factor * x.b}; }
  friend Vec2 operator*(const Mat2& x, Vec2 y) { return {dot(x.a, y), dot(x.b, y)}; }
  friend Mat2 operator*(const Mat2& x, const Mat2& y) {
    return {x.a.a * y.a + x.a.b * y.b, x.b.a * y.a + x.b.b * y.b};
  }
};

}  // namespace ductilis::strengthened
