#pragma once

/// What every function of the C API does at its boundary.

#include <cstddef>
#include <memory>
#include <span>
#include <string_view>

#include "ductilis/ductilis.h"
#include "ductilis/point_status.hpp"
#include "ductilis/status.hpp"

namespace ductilis::c_api {

/// Inside a handler: the status of the exception, whose text goes to `message`.
[[nodiscard]] ductilis_status report_exception(char* message) noexcept;

/// Inside `guarded`: adds a line to `message` for each.
void report_warnings(std::span<const Warning> warnings, char* message) noexcept;

template <class Body>
[[nodiscard]] ductilis_status guarded(char* message, const Body& body) noexcept {
  if (message != nullptr) message[0] = '\0';
  try {
    body();
    return DUCTILIS_OK;
  } catch (...) {
    return report_exception(message);
  }
}

/// A key of a result that is empty for this case.
class NoValue : public InputError {
 public:
  using InputError::InputError;
};

template <class Value>
Value* required(const char* name, Value* pointer) {
  if (pointer == nullptr) throw InputError(name, "is NULL");
  return pointer;
}

template <class... Values>
[[nodiscard]] bool any_null(const Values*... pointers) {
  return ((pointers == nullptr) || ...);
}

/// `make` gives a unique_ptr.
template <class Object, class Make>
[[nodiscard]] ductilis_status create(Object** created, char* message, const Make& make) noexcept {
  return guarded(message, [&] {
    *required("created", created) = nullptr;
    *created = make().release();
  });
}

[[nodiscard]] constexpr ductilis_status status_of(PointStatus status) {
  static_assert(static_cast<int>(PointStatus::bad_input) == DUCTILIS_BAD_INPUT &&
                static_cast<int>(PointStatus::smaller_step) == DUCTILIS_SMALLER_STEP);
  return static_cast<ductilis_status>(status);
}

// The caller's struct may be of an older or a newer version than ours.
void read_sized(const char* name, const void* theirs, void* ours, std::size_t our_size);
void write_sized(const char* name, const void* ours, std::size_t our_size, void* theirs);

template <class Struct>
[[nodiscard]] Struct read_struct(const char* name, const Struct* theirs) {
  Struct ours{};
  read_sized(name, theirs, &ours, sizeof ours);
  return ours;
}

template <class Struct>
void write_struct(const char* name, const Struct& ours, Struct* theirs) {
  write_sized(name, &ours, sizeof ours, theirs);
}

}  // namespace ductilis::c_api
