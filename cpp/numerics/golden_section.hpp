#pragma once

#include <numbers>
#include <utility>

#include "numerics/bracket.hpp"

namespace ductilis::numerics {

/// The top of a function with one hump between `low` and `high`, to within `width`, by golden
/// sections. The hump may be a corner.
template <class Function>
[[nodiscard]] Sample golden_section_maximum(const Function& function, double low, double high,
                                            double width) {
  constexpr double kShare = std::numbers::phi - 1;
  const auto sample = [&](double at) { return Sample{at, function(at)}; };
  Sample left = sample(high - kShare * (high - low));
  Sample right = sample(low + kShare * (high - low));
  while (high - low > width) {
    if (left.value >= right.value) {
      high = right.at;
      right = std::exchange(left, sample(high - kShare * (high - low)));
    } else {
      low = left.at;
      left = std::exchange(right, sample(low + kShare * (high - low)));
    }
  }
  return left.value >= right.value ? left : right;
}

}  // namespace ductilis::numerics
