#pragma once

/// The one way to pick an instruction set.
///
/// A kernel is an ordinary function, called as `simd::run<kernel>(...)`, or a member function,
/// called as `simd::run<&Class::kernel>(object, ...)`. It is inlined into one wrapper for each
/// instruction set, and the wrapper that suits this processor is called. That needs only two
/// attributes of GCC and Clang, and no help from the loader. No version fuses multiplication with
/// addition or reorders a sum, so all give the same bits.
///
/// Define a kernel in the folder that runs it. GCC inlines all that it calls too, but Clang only
/// what is small or marked `always_inline`; the rest keeps to the baseline. Pass lanes by
/// reference, since their calling convention differs between the versions.

#include <atomic>
#include <cstdint>
#include <utility>

namespace ductilis::simd {

/// The baseline is what the compiler may assume everywhere: SSE2 on x86-64, and NEON on AArch64.
enum class InstructionSet : std::uint8_t { baseline, avx2, avx512 };

/// "baseline", "avx2" or "avx512".
[[nodiscard]] const char* name_of(InstructionSet set);

/// From now on, kernels use nothing wider than `widest`, nor than the processor has. At first the
/// cap is the name in the environment variable DUCTILIS_SIMD, if there is one.
void cap(InstructionSet widest);

namespace detail {

[[nodiscard]] InstructionSet first_choice() noexcept;

// A kernel that runs before this is initialised finds zero, which is the baseline.
inline std::atomic<InstructionSet> chosen{first_choice()};

/// The wrappers take the kernel's own parameters, so that numbers arrive in registers.
template <auto Kernel, class Signature = decltype(Kernel)>
struct Versions;

template <auto Kernel, class Result, class... Parameters>
struct Versions<Kernel, Result (*)(Parameters...)> {
  [[gnu::flatten, gnu::noinline]] static Result baseline(Parameters... values) {
    return Kernel(values...);
  }
#ifdef __x86_64__
  [[gnu::flatten, gnu::target("avx2")]] static Result avx2(Parameters... values) {
    return Kernel(values...);
  }
  [[gnu::flatten, gnu::target("avx512f")]] static Result avx512(Parameters... values) {
    return Kernel(values...);
  }
#endif
};

template <auto Kernel, class Result, class Object, class... Parameters>
[[gnu::flatten]] Result call_member(Object& object, Parameters... values) {
  return (object.*Kernel)(values...);
}

template <auto Kernel, class Result, class Object, class... Parameters>
struct Versions<Kernel, Result (Object::*)(Parameters...)>
    : Versions<&call_member<Kernel, Result, Object, Parameters...>> {};

template <auto Kernel, class Result, class Object, class... Parameters>
struct Versions<Kernel, Result (Object::*)(Parameters...) const>
    : Versions<&call_member<Kernel, Result, const Object, Parameters...>> {};

}  // namespace detail

/// The widest that kernels use at present.
[[nodiscard]] inline InstructionSet in_use() {
  return detail::chosen.load(std::memory_order_relaxed);
}

/// Runs `Kernel` with AVX2 if it can. A second kernel, if one is named, takes its place there.
template <auto Kernel, auto ForAvx2 = Kernel, class... Arguments>
[[gnu::always_inline]] inline auto run(Arguments&&... arguments) {
#ifdef __x86_64__
  if (in_use() >= InstructionSet::avx2) [[likely]] {
    return detail::Versions<ForAvx2>::avx2(std::forward<Arguments>(arguments)...);
  }
#endif
  return detail::Versions<Kernel>::baseline(std::forward<Arguments>(arguments)...);
}

/// Likewise with AVX-512, which suits long loops of much arithmetic. Some processors slow down for
/// a while after it, and a short kernel would not repay that.
template <auto Kernel, auto ForAvx2 = Kernel, auto ForAvx512 = ForAvx2, class... Arguments>
[[gnu::always_inline]] inline auto run_widest(Arguments&&... arguments) {
#ifdef __x86_64__
  if (in_use() == InstructionSet::avx512) {
    return detail::Versions<ForAvx512>::avx512(std::forward<Arguments>(arguments)...);
  }
#endif
  return run<Kernel, ForAvx2>(std::forward<Arguments>(arguments)...);
}

}  // namespace ductilis::simd
