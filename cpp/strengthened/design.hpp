#pragma once

#include <atomic>

#include "strengthened/load_path.hpp"

namespace ductilis::strengthened {

/// Searches the adhesive's yield stress, by loading the beam many times. `structure` is left with
/// no strips.
[[nodiscard]] DesignResult design_adhesive(Structure& structure, LoadPath& path,
                                           std::vector<Warning>& warnings,
                                           const std::atomic<bool>* interrupt);

}  // namespace ductilis::strengthened
