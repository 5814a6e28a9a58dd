// Counts the library's allocations, and makes them fail.

#include <cstddef>
#include <cstdlib>
#include <new>
#include <string>

#include "c_handles.hpp"
#include "checks.hpp"

namespace {

long allocated = 0;
long alive = 0;
long refused_from = -1;  ///< From this count on there is no memory; never, if negative.

}  // namespace

// Out of line, lest the compiler pair one with the other's malloc or free.
[[gnu::noinline]] void* operator new(std::size_t size) {
  void* memory = refused_from >= 0 && allocated >= refused_from ? nullptr : std::malloc(size + 1);
  if (memory == nullptr) throw std::bad_alloc();
  ++allocated;
  ++alive;
  return memory;
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
  if (memory != nullptr) --alive;
  std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
  operator delete(memory);
}

// A sanitizer has its own of these two, which would not call those above.
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  try {
    return operator new(size);
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

void operator delete(void* memory, const std::nothrow_t& /*tag*/) noexcept {
  operator delete(memory);
}

namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr long kMillion = 2000;  // The sanitizer finds a single leak, and is slow.
#else
constexpr long kMillion = 1000000;
#endif

template <class Cycle>
void check_cycles(Checks& check, const std::string& what, long count, const Cycle& cycle) {
  cycle();
  const long alive_before = alive;
  const long allocated_before = allocated;
  for (long i = 0; i < count; ++i) cycle();
  const bool steady = alive == alive_before;
  const bool counted = allocated >= allocated_before + count;
  check.that(steady && counted, what + " gives back all that it took");
}

void check_no_memory(Checks& check, const Owned<ductilis_case>& input) {
  ductilis_result* result = nullptr;
  long refusals = 0;
  for (long allowed = 0; result == nullptr; allowed += 1 + allowed / 4) {
    const long before = alive;
    auto fresh = made(ductilis_case_copy, ductilis_case_destroy, input.get());
    refused_from = allocated + allowed;
    const ductilis_status status = ductilis_solve(fresh.get(), &result, nullptr);
    refused_from = -1;
    fresh.reset();
    if (status == DUCTILIS_OK) break;
    const bool clean = status == DUCTILIS_OUT_OF_MEMORY && alive == before;
    check.that(clean, "a solve without memory says so, and leaks nothing");
    ++refusals;
  }
  ductilis_result_destroy(result);
  check.that(refusals > 1, "memory was refused");
}

}  // namespace

int main() {
  Checks check;
  const Materials materials(30);
  const long before = allocated;
  const double sum = materials.exercise();
  const bool none = allocated == before;
  check.that(none && std::isfinite(sum), "updates allocate nothing");

  const auto column = column_case();
  const auto section = section_case();
  const auto beam = beam_case();
  const auto hoops = hoop_case();
  const auto law = column_case();
  must(ductilis_case_set_text(law.get(), "model", "modified-kent-park", nullptr));
  check_cycles(check, "concrete", kMillion, [] { concrete_of(30); });
  check_cycles(check, "an adhesive", kMillion, [] { adhesive_of(360); });
  check_cycles(check, "a case", kMillion, [] { case_with("section", {{"loads.0.moment", 1}}); });
  check_cycles(check, "a fibre of a law", kMillion, [&] { uniaxial_of(law); });
  check_cycles(check, "a section", kMillion, [&] { section_of(section); });
  // These take longer, and the count would show a single block.
  check_cycles(check, "a fibre", kMillion / 100, [&] { uniaxial_of(column); });
  for (const auto* input : {&column, &section, &beam, &hoops}) {
    check_cycles(check, "a result", kMillion / 1000, [&] { solved(*input); });
    check_no_memory(check, *input);
  }
  return check.exit_code();
}
