#pragma once

/// Limits on the lengths of lists. docs/guide/limits.md has them all.

#include <cstddef>
#include <string>

#include "schema/checks.hpp"

namespace ductilis::schema {

[[noreturn, gnu::noinline]] inline void refuse_length(const Key& key, std::size_t count,
                                                      std::size_t most, const char* things) {
  refuse(key, "has " + std::to_string(count) + " " + things + ", and may have at most " +
                  std::to_string(most));
}

/// Call it before any work on the items. A list that passes builds neither key nor text.
[[gnu::always_inline]] inline void check_length(const Key& key, std::size_t count, std::size_t most,
                                                const char* things = "items") {
  if (count > most) [[unlikely]] {
    refuse_length(Key(key), count, most, things);
  }
}

}  // namespace ductilis::schema
