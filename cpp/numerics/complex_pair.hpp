#pragma once

#include "numerics/complex.hpp"
#include "simd/lanes.hpp"

namespace ductilis::numerics {

/// Two complex numbers, worked on together. Without `Imaginary` they are known to be real.
template <bool Imaginary>
struct ComplexPair {
  Pair real;
  Pair imaginary;

  [[nodiscard]] ComplexPair operator+(const ComplexPair& other) const {
    return {real + other.real, Imaginary ? imaginary + other.imaginary : Pair{}};
  }
  [[nodiscard]] ComplexPair operator*(Pair factors) const {
    return {real * factors, Imaginary ? imaginary * factors : Pair{}};
  }
  [[nodiscard]] Pair real_product(Complex factor) const {
    return Imaginary ? factor.real() * real - factor.imag() * imaginary : factor.real() * real;
  }
  [[nodiscard]] ComplexPair operator*(Complex factor) const {
    return {real_product(factor),
            Imaginary ? factor.real() * imaginary + factor.imag() * real : Pair{}};
  }
  [[nodiscard]] Complex first() const { return {real[0], imaginary[0]}; }
  [[nodiscard]] Complex second() const { return {real[1], imaginary[1]}; }
};

}  // namespace ductilis::numerics
