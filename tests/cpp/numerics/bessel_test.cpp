#include "numerics/bessel.hpp"

#include <complex>
#include <cstddef>
#include <iterator>
#include <string>
#include <vector>

#include "checks.hpp"

namespace {

using namespace ductilis::numerics;

template <class Number>
struct Values {
  Number z;
  Number i1_over_z;
  Number excess;
};

#include "bessel_values.inc"

template <class Number>
void compare(Checks& check, const ScaledBessel<Number>& found, const Values<Number>& exact,
             double tolerance) {
  const std::string where = " at |z| = " + std::to_string(std::abs(exact.z));
  check.near(std::abs(found.i1_over_z / exact.i1_over_z - 1.0), 0, tolerance,
             "the error of I1 / z" + where);
  check.near(std::abs(found.excess / exact.excess - 1.0), 0, tolerance,
             "the error of I0 - I1" + where);
}

/// In lanes, the number of terms depends on the neighbours, which `stride` mixes.
void compare_in_lanes(Checks& check, std::size_t stride) {
  const auto values_at = [&](std::size_t i) { return kReal[i * stride % std::size(kReal)]; };
  std::vector<double> z(std::size(kReal));
  for (std::size_t i = 0; i < z.size(); ++i) z[i] = values_at(i).z;
  std::vector<ScaledBessel<double>> found(z.size());
  scaled_bessel(z, found);
  for (std::size_t i = 0; i < z.size(); ++i) compare(check, found[i], values_at(i), 1e-13);
}

}  // namespace

int main() {
  Checks check;
  compare(check, scaled_bessel(0.0), {0, 0.5, 1}, 0);
  for (const auto& exact : kReal) compare(check, scaled_bessel(exact.z), exact, 1e-13);
  for (const auto& exact : kComplex) compare(check, scaled_bessel(exact.z), exact, 2e-11);
  compare_in_lanes(check, 1);
  compare_in_lanes(check, 37);
  return check.exit_code();
}
