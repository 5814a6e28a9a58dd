#pragma once

/// The 35 problems of More, Garbow and Hillstrom, "Testing unconstrained optimization software",
/// ACM Trans. Math. Software 7 (1981), with their starting points and least sums of squares.
/// Residuals take complex numbers, so that an imaginary step gives their exact derivatives.

#include <array>
#include <cmath>
#include <complex>
#include <functional>
#include <numbers>
#include <numeric>
#include <vector>

namespace mgh {

using Number = std::complex<double>;
using Point = std::vector<Number>;

struct Problem {
  const char* name;
  std::vector<double> start;
  int residuals;
  std::vector<double> minima;                         ///< Any of these counts.
  std::function<Number(const Point&, int)> residual;  ///< Counted from 1, as in the paper.
};

inline Number square(Number a) { return a * a; }
inline Number sum(const Point& x) { return std::accumulate(x.begin(), x.end(), Number{}); }

/// The sum over j = 1..n of term(j, x_j).
template <class Term>
Number sum_of(const Point& x, Term term) {
  Number total;
  for (int j = 1; j <= std::ssize(x); ++j) total += term(static_cast<double>(j), x[j - 1]);
  return total;
}

template <class Value>
std::vector<double> listed(int n, Value value) {
  std::vector<double> values(n);
  for (int j = 1; j <= n; ++j) values[j - 1] = value(static_cast<double>(j));
  return values;
}

/// x_j, and zero beyond the ends.
inline Number padded(const Point& x, int j) { return j < 1 || j > std::ssize(x) ? 0 : x[j - 1]; }

inline Number rosenbrock(const Point& x, int i) {
  return i % 2 == 1 ? 10.0 * (x[i] - square(x[i - 1])) : 1.0 - x[i - 2];
}

inline Number powell_singular(const Point& x, int i) {
  const Number* y = &x[(i - 1) / 4 * 4];
  return std::array{y[0] + 10.0 * y[1], std::sqrt(5.0) * (y[2] - y[3]), square(y[1] - 2.0 * y[2]),
                    std::sqrt(10.0) * square(y[0] - y[3])}[(i - 1) % 4];
}

// clang-format off
inline constexpr std::array kBard{.14, .18, .22, .25, .29, .32, .35, .39, .37, .58, .73, .96, 1.34,
    2.10, 4.39};
inline constexpr std::array kGaussian{.0009, .0044, .0175, .0540, .1295, .2420, .3521, .3989};
inline constexpr std::array kMeyer{34780., 28610., 23650., 19630., 16370., 13720., 11540., 9744.,
    8261., 7030., 6005., 5147., 4427., 3820., 3307., 2872.};
inline constexpr std::array kKowalikY{.1957, .1947, .1735, .1600, .0844, .0627, .0456, .0342, .0323,
    .0235, .0246};
inline constexpr std::array kKowalikU{4., 2., 1., .5, .25, .167, .125, .1, .0833, .0714, .0625};
inline constexpr std::array kOsborne1{.844, .908, .932, .936, .925, .908, .881, .850, .818, .784,
    .751, .718, .685, .658, .628, .603, .580, .558, .538, .522, .506, .490, .478, .467, .457, .448,
    .438, .431, .424, .420, .414, .411, .406};
// NOLINTBEGIN(modernize-use-std-numbers): these are measurements.
inline constexpr std::array kOsborne2{1.366, 1.191, 1.112, 1.013, .991, .885, .831, .847, .786, .725,
    .746, .679, .608, .655, .616, .606, .602, .626, .651, .724, .649, .649, .694, .644, .624, .661,
    .612, .558, .533, .495, .500, .423, .395, .375, .372, .391, .396, .405, .428, .429, .523, .562,
    .607, .653, .672, .708, .633, .668, .645, .632, .591, .559, .597, .625, .739, .710, .729, .720,
    .636, .581, .428, .292, .162, .098, .054};
// NOLINTEND(modernize-use-std-numbers)

inline std::vector<Problem> problems() {
  using X = const Point&;
  const auto parabola = listed(10, [](double j) { return j / 11 * (j / 11 - 1); });
  return {
  {"Rosenbrock", {-1.2, 1}, 2, {0}, rosenbrock},
  {"Freudenstein and Roth", {0.5, -2}, 2, {0, 48.9842}, [](X x, int i) {
    return i == 1 ? x[0] - 13.0 + ((5.0 - x[1]) * x[1] - 2.0) * x[1]
                  : x[0] - 29.0 + ((x[1] + 1.0) * x[1] - 14.0) * x[1]; }},
  {"Powell badly scaled", {0, 1}, 2, {0}, [](X x, int i) {
    return i == 1 ? 1e4 * x[0] * x[1] - 1.0 : exp(-x[0]) + exp(-x[1]) - 1.0001; }},
  {"Brown badly scaled", {1, 1}, 3, {0}, [](X x, int i) {
    return std::array{x[0] - 1e6, x[1] - 2e-6, x[0] * x[1] - 2.0}[i - 1]; }},
  {"Beale", {1, 1}, 3, {0}, [](X x, int i) {
    const std::array powers{x[1], square(x[1]), square(x[1]) * x[1]};
    return std::array{1.5, 2.25, 2.625}[i - 1] - x[0] * (1.0 - powers[i - 1]); }},
  {"Jennrich and Sampson", {0.3, 0.4}, 10, {124.362}, [](X x, double i) {
    return 2 + 2 * i - exp(i * x[0]) - exp(i * x[1]); }},
  {"helical valley", {-1, 0, 0}, 3, {0}, [](X x, int i) {
    const Number turn = atan(x[1] / x[0]) / (2 * std::numbers::pi) + (x[0].real() < 0 ? 0.5 : 0.0);
    const Number radius = sqrt(square(x[0]) + square(x[1]));
    return std::array{10.0 * (x[2] - 10.0 * turn), 10.0 * (radius - 1.0), x[2]}[i - 1]; }},
  {"Bard", {1, 1, 1}, 15, {8.21487e-3}, [](X x, int i) {
    const double u = i;
    return kBard[i - 1] - x[0] - u / ((16 - u) * x[1] + std::min(u, 16 - u) * x[2]); }},
  {"Gaussian", {0.4, 1, 0}, 15, {1.12793e-8}, [](X x, int i) {
    return x[0] * exp(-0.5 * x[1] * square((8 - i) / 2.0 - x[2])) - kGaussian[7 - std::abs(8 - i)]; }},
  {"Meyer", {0.02, 4000, 250}, 16, {87.9458}, [](X x, int i) {
    return x[0] * exp(x[1] / (45 + 5.0 * i + x[2])) - kMeyer[i - 1]; }},
  {"Gulf", {5, 2.5, 0.15}, 10, {0}, [](X x, int i) {
    const double t = i / 100.0;
    const Number gap = 25 + std::pow(-50 * std::log(t), 2.0 / 3) - x[1];
    return exp(-pow(square(gap), 0.5 * x[2]) / x[0]) - t; }},
  {"Box", {0, 10, 20}, 10, {0}, [](X x, int i) {
    const double t = 0.1 * i;
    return exp(-t * x[0]) - exp(-t * x[1]) - x[2] * (std::exp(-t) - std::exp(-10 * t)); }},
  {"Powell singular", {3, -1, 0, 1}, 4, {0}, powell_singular},
  {"Wood", {-3, -1, -3, -1}, 6, {0}, [](X x, int i) {
    return std::array{10.0 * (x[1] - square(x[0])), 1.0 - x[0],
                      std::sqrt(90.0) * (x[3] - square(x[2])), 1.0 - x[2],
                      std::sqrt(10.0) * (x[1] + x[3] - 2.0), (x[1] - x[3]) / std::sqrt(10.0)}[i - 1]; }},
  {"Kowalik and Osborne", {0.25, 0.39, 0.415, 0.39}, 11, {3.07505e-4}, [](X x, int i) {
    const double u = kKowalikU[i - 1];
    return kKowalikY[i - 1] - x[0] * u * (u + x[1]) / (u * (u + x[2]) + x[3]); }},
  {"Brown and Dennis", {25, 5, -5, -1}, 20, {85822.2}, [](X x, int i) {
    const double t = i / 5.0;
    return square(x[0] + t * x[1] - std::exp(t)) + square(x[2] + x[3] * std::sin(t) - std::cos(t)); }},
  {"Osborne 1", {0.5, 1.5, -1, 0.01, 0.02}, 33, {5.46489e-5}, [](X x, int i) {
    const double t = 10.0 * (i - 1);
    return kOsborne1[i - 1] - x[0] - x[1] * exp(-t * x[3]) - x[2] * exp(-t * x[4]); }},
  {"Biggs EXP6", {1, 2, 1, 1, 1, 1}, 13, {0, 5.65565e-3}, [](X x, int i) {
    const double t = 0.1 * i;
    const double y = std::exp(-t) - 5 * std::exp(-10 * t) + 3 * std::exp(-4 * t);
    return x[2] * exp(-t * x[0]) - x[3] * exp(-t * x[1]) + x[5] * exp(-t * x[4]) - y; }},
  {"Osborne 2", {1.3, 0.65, 0.65, 0.7, 0.6, 3, 5, 7, 2, 4.5, 5.5}, 65, {4.01377e-2}, [](X x, int i) {
    const double t = (i - 1) / 10.0;
    Number rest = kOsborne2[i - 1] - x[0] * exp(-t * x[4]);
    for (int k = 1; k <= 3; ++k) rest -= x[k] * exp(-square(t - x[7 + k]) * x[4 + k]);
    return rest; }},
  {"Watson", std::vector<double>(9), 31, {1.39976e-6}, [](X x, int i) {
    if (i >= 30) return i == 30 ? x[0] : x[1] - square(x[0]) - 1.0;
    const double t = i / 29.0;
    return sum_of(x, [&](double j, Number c) { return (j - 1) * c * std::pow(t, j - 2); }) -
           square(sum_of(x, [&](double j, Number c) { return c * std::pow(t, j - 1); })) - 1.0; }},
  {"extended Rosenbrock", {-1.2, 1, -1.2, 1, -1.2, 1, -1.2, 1}, 8, {0}, rosenbrock},
  {"extended Powell", {3, -1, 0, 1, 3, -1, 0, 1}, 8, {0}, powell_singular},
  {"penalty I", listed(10, [](double j) { return j; }), 11, {7.08765e-5}, [](X x, int i) {
    return i <= 10 ? std::sqrt(1e-5) * (x[i - 1] - 1.0)
                   : sum_of(x, [](double, Number c) { return c * c; }) - 0.25; }},
  {"penalty II", {0.5, 0.5, 0.5, 0.5}, 8, {9.37629e-6}, [](X x, int i) {
    if (i == 1) return x[0] - 0.2;
    if (i == 8) return sum_of(x, [](double j, Number c) { return (5 - j) * c * c; }) - 1.0;
    if (i > 4) return std::sqrt(1e-5) * (exp(x[i - 4] / 10.0) - std::exp(-0.1));
    const double y = std::exp(i / 10.0) + std::exp((i - 1) / 10.0);
    return std::sqrt(1e-5) * (exp(x[i - 1] / 10.0) + exp(x[i - 2] / 10.0) - y); }},
  {"variably dimensioned", listed(10, [](double j) { return 1 - j / 10; }), 12, {0}, [](X x, int i) {
    const Number weighted = sum_of(x, [](double j, Number c) { return j * (c - 1.0); });
    return i <= 10 ? x[i - 1] - 1.0 : i == 11 ? weighted : square(weighted); }},
  {"trigonometric", std::vector<double>(5, 0.2), 5, {0}, [](X x, int i) {
    return 5.0 - sum_of(x, [](double, Number c) { return cos(c); }) +
           1.0 * i * (1.0 - cos(x[i - 1])) - sin(x[i - 1]); }},
  {"Brown almost linear", std::vector<double>(10, 0.5), 10, {0, 1}, [](X x, int i) {
    return i < 10 ? x[i - 1] + sum(x) - 11.0
                  : std::accumulate(x.begin(), x.end(), Number{1}, std::multiplies{}) - 1.0; }},
  {"discrete boundary value", parabola, 10, {0}, [](X x, int i) {
    const Number y = x[i - 1] + i / 11.0 + 1.0;
    return 2.0 * x[i - 1] - padded(x, i - 1) - padded(x, i + 1) + y * y * y / 242.0; }},
  {"discrete integral equation", parabola, 10, {0}, [](X x, int i) {
    return x[i - 1] + sum_of(x, [t = i / 11.0](double j, Number c) {
      const double s = j / 11;
      return std::min(s, t) * (1 - std::max(s, t)) * square(c + s + 1.0) * (c + s + 1.0); }) / 22.0; }},
  {"Broyden tridiagonal", std::vector<double>(10, -1), 10, {0}, [](X x, int i) {
    return (3.0 - 2.0 * x[i - 1]) * x[i - 1] - padded(x, i - 1) - 2.0 * padded(x, i + 1) + 1.0; }},
  {"Broyden banded", std::vector<double>(10, -1), 10, {0}, [](X x, int i) {
    return x[i - 1] * (2.0 + 5.0 * square(x[i - 1])) + 1.0 - sum_of(x, [i](double j, Number c) {
      return j != i && j >= i - 5 && j <= i + 1 ? c * (1.0 + c) : 0; }); }},
  {"linear, full rank", std::vector<double>(5, 1), 10, {5}, [](X x, int i) {
    return padded(x, i) - 0.2 * sum(x) - 1.0; }},
  {"linear, rank 1", std::vector<double>(5, 1), 10, {90.0 / 42}, [](X x, double i) {
    return i * sum_of(x, [](double j, Number c) { return j * c; }) - 1.0; }},
  {"linear, rank 1 with zeros", std::vector<double>(5, 1), 10, {124.0 / 34}, [](X x, int i) {
    return (i == 10 ? 0.0 : i - 1.0) * (2.0 * x[1] + 3.0 * x[2] + 4.0 * x[3]) - 1.0; }},
  {"Chebyquad", listed(8, [](double j) { return j / 9; }), 8, {3.51687e-3}, [](X x, int i) {
    return (i % 2 == 0 ? 1 / (i * i - 1.0) : 0.0) + sum_of(x, [i](double, Number c) {
      std::array<Number, 2> last{1.0, 2.0 * c - 1.0};
      for (int k = 1; k < i; ++k) last = {last[1], (4.0 * c - 2.0) * last[1] - last[0]};
      return last[1]; }) / 8.0; }},
  };
}
// clang-format on

}  // namespace mgh
