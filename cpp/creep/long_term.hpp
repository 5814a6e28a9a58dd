#pragma once

#include <atomic>
#include <cstddef>
#include <utility>
#include <vector>

#include "creep/stress_history.hpp"
#include "ductilis/creep.hpp"

namespace ductilis::creep {

struct LongTermWanted {
  bool step_by_step = true;
  bool checks = true;
};

/// Keeps its memory between cases, and no numbers.
class LongTermSolver {
 public:
  /// Throws InputError, or SolveError if interrupted.
  void solve(const LongTermColumn& input, LongTermResult& result, const LongTermWanted& wanted,
             const std::atomic<bool>* interrupt);

 private:
  /// The same whether or not the step-by-step method is wanted.
  void warn_of_yield(const LongTermColumn& input, const Column& column, LongTermResult& result,
                     const std::atomic<bool>* interrupt);

  std::vector<Load> loads_;                            ///< In order of age, one for each.
  std::vector<std::size_t> order_;                     ///< The indices of the ages, youngest first.
  std::vector<std::pair<double, double>> near_yield_;  ///< Ages, and the bars' stress.
  StressHistory history_;
};

}  // namespace ductilis::creep
