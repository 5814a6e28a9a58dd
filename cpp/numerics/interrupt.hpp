#pragma once

#include <atomic>

#include "ductilis/status.hpp"

namespace ductilis::numerics {

/// Throws SolveError if another thread has set the flag, which may be null.
inline void throw_if_interrupted(const std::atomic<bool>* interrupt) {
  if (interrupt != nullptr && interrupt->load(std::memory_order_relaxed)) {
    throw SolveError(Failure::interrupted, "the solve was interrupted");
  }
}

}  // namespace ductilis::numerics
