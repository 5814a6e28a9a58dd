#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace ductilis::simd {

template <class Value>
struct CacheLineAllocator {
  using value_type = Value;
  static constexpr std::align_val_t kLine{64};

  [[nodiscard]] Value* allocate(std::size_t count) {
    return static_cast<Value*>(::operator new(count * sizeof(Value), kLine));
  }
  void deallocate(Value* values, std::size_t /*count*/) { ::operator delete(values, kLine); }

  bool operator==(const CacheLineAllocator&) const = default;
};

/// Lanes that straddle two cache lines take twice as long to load or store.
using AlignedVector = std::vector<double, CacheLineAllocator<double>>;

}  // namespace ductilis::simd
