#include "simd/dispatch.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>

#include "checks.hpp"

namespace {

namespace simd = ductilis::simd;
using simd::InstructionSet;
using Numbers = std::array<double, 37>;

template <InstructionSet Set>
InstructionSet kernel_for() {
  return Set;
}

void square_less_one(const Numbers& x, Numbers& __restrict out) {
  for (std::size_t i = 0; i < x.size(); ++i) out[i] = x[i] * x[i] - 1;
}

struct Counter {
  void add(int more) { count += more; }
  [[nodiscard]] int times(int factor) const { return count * factor; }

  int count = 0;
};

void check_under(Checks& check, InstructionSet cap, InstructionSet supported) {
  simd::cap(cap);
  const InstructionSet set = std::min(cap, supported);
  const std::string under = std::string(" under a cap of ") + simd::name_of(cap);
  constexpr auto kBaseline = &kernel_for<InstructionSet::baseline>;
  constexpr auto kAvx2 = &kernel_for<InstructionSet::avx2>;
  constexpr auto kAvx512 = &kernel_for<InstructionSet::avx512>;
  check.that(simd::run_widest<kBaseline, kAvx2, kAvx512>() == set, "the widest kernel" + under);
  check.that(simd::run<kBaseline, kAvx2>() == std::min(set, InstructionSet::avx2),
             "the usual kernel" + under);

  // The square's last term, 2^-60, survives only in a fused multiply-add.
  Numbers x{};
  Numbers out{};
  x.fill(1 + 0x1p-30);
  simd::run_widest<square_less_one>(x, out);
  check.that(std::ranges::all_of(out, [](double value) { return value == 0x1p-29; }),
             "products are rounded before they are added" + under);

  Counter counter;
  simd::run<&Counter::add>(counter, 3);
  check.that(simd::run<&Counter::times>(counter, 5) == 15, "member functions" + under);
}

}  // namespace

int main() {
  Checks check;
  simd::cap(InstructionSet::avx512);
  const InstructionSet supported = simd::in_use();
#ifdef __x86_64__
  check.that((supported >= InstructionSet::avx2) == (__builtin_cpu_supports("avx2") != 0),
             "AVX2 is used where the processor has it");
#endif
  for (const auto cap : {InstructionSet::baseline, InstructionSet::avx2, InstructionSet::avx512}) {
    check_under(check, cap, supported);
  }
  return check.exit_code();
}
