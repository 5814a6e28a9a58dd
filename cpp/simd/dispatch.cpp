#include "simd/dispatch.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdlib>
#include <cstring>

namespace ductilis::simd {
namespace {

constexpr std::array kNames{"baseline", "avx2", "avx512"};

InstructionSet widest_supported() {
#ifdef __x86_64__
  __builtin_cpu_init();  // This may run before the runtime's own constructors.
  if (__builtin_cpu_supports("avx512f")) return InstructionSet::avx512;
  if (__builtin_cpu_supports("avx2")) return InstructionSet::avx2;
#endif
  return InstructionSet::baseline;
}

}  // namespace

const char* name_of(InstructionSet set) { return kNames.at(static_cast<std::size_t>(set)); }

void cap(InstructionSet widest) { detail::chosen = std::min(widest, widest_supported()); }

InstructionSet detail::first_choice() noexcept {
  const char* asked = std::getenv("DUCTILIS_SIMD");
  for (std::size_t i = 0; asked != nullptr && i < kNames.size(); ++i) {
    if (std::strcmp(asked, kNames[i]) == 0) {
      return std::min(static_cast<InstructionSet>(i), widest_supported());
    }
  }
  return widest_supported();
}

}  // namespace ductilis::simd
