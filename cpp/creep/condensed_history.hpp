#pragma once

/// The stress added so far, as points in time, and the creep that it has caused by a later age.
///
/// Seen from afar, creep is a smooth function of the age at loading. The points in a cell of time
/// that lies at least its own width in the past can therefore give way to a few Chebyshev points,
/// which leaves a number that grows only as the logarithm of the history's length. Cells are halves
/// of halves, so each lies within a later one, and condensing it again adds up no errors.

#include <cstddef>
#include <vector>

namespace ductilis::creep {

class CondensedHistory {
 public:
  void clear();

  /// `final_creep` is the stress times its notional coefficient. Ages must not fall.
  void add(double age, double final_creep);

  /// The sum of stress times creep coefficient, at an age not before the last one added.
  [[nodiscard]] double creep_at(double age, double half_time) const;

 private:
  void condense();

  std::vector<double> ages_;  ///< In order.
  std::vector<double> final_creep_;
  std::size_t condensed_size_ = 0;
};

}  // namespace ductilis::creep
