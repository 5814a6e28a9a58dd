#pragma once

#include "numerics/complex.hpp"
#include "simd/lanes.hpp"

namespace ductilis::numerics {

/// Two complex numbers, worked on together. Without `Imaginary` they are known to be real.
template <bool Imaginary>
struct ComplexPair {
  simd::Pair real;
  simd::Pair imaginary;

  [[nodiscard]] ComplexPair operator+(const ComplexPair& other) const {
    return {real + other.real, Imaginary ? imaginary + other.imaginary : simd::Pair{}};
  }
  [[nodiscard]] ComplexPair operator*(simd::Pair factors) const {
    return {real * factors, Imaginary ? imaginary * factors : simd::Pair{}};
  }
  [[nodiscard]] simd::Pair real_product(Complex factor) const {
    return Imaginary ? factor.real() * real - factor.imag() * imaginary : factor.real() * real;
  }
  [[nodiscard]] ComplexPair operator*(Complex factor) const {
    return {real_product(factor),
            Imaginary ? factor.real() * imaginary + factor.imag() * real : simd::Pair{}};
  }
  [[nodiscard]] Complex first() const { return {real[0], imaginary[0]}; }
  [[nodiscard]] Complex second() const { return {real[1], imaginary[1]}; }
};

}  // namespace ductilis::numerics
