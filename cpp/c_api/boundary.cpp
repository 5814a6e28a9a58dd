#include "c_api/boundary.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <exception>
#include <new>
#include <string>

namespace ductilis::c_api {
namespace {

/// Writes as much of `text` as fits after the first `used` characters, and gives the new length.
std::size_t append(char* message, std::size_t used, std::string_view text) {
  std::size_t length = std::min(text.size(), DUCTILIS_MESSAGE_SIZE - 1 - used);
  // No character of UTF-8 is cut in two.
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;
  std::copy_n(text.begin(), length, message + used);
  message[used + length] = '\0';
  return used + length;
}

std::size_t size_of(const char* name, const void* theirs) {
  constexpr std::size_t kLongest = 1024;
  std::size_t size = 0;
  std::memcpy(&size, required(name, theirs), sizeof size);
  if (size <= sizeof size || size > kLongest || size % sizeof size != 0) {
    throw InputError(std::string(name) + ".size",
                     "= " + std::to_string(size) + " must be the sizeof of its struct");
  }
  return size;
}

}  // namespace

ductilis_status report_exception(char* message) noexcept {
  const auto report = [&](ductilis_status status, const char* text) {
    if (message != nullptr) append(message, 0, text);
    return status;
  };
  try {
    throw;
  } catch (const NoValue& error) {
    return report(DUCTILIS_NO_VALUE, error.what());
  } catch (const InputError& error) {
    return report(DUCTILIS_BAD_INPUT, error.what());
  } catch (const SolveError& error) {
    const bool collapsed = error.reason() == Failure::collapse;
    return report(collapsed ? DUCTILIS_COLLAPSE : DUCTILIS_NOT_CONVERGED, error.what());
  } catch (const std::bad_alloc&) {
    return report(DUCTILIS_OUT_OF_MEMORY, ductilis_status_message(DUCTILIS_OUT_OF_MEMORY));
  } catch (const std::exception& error) {
    return report(DUCTILIS_INTERNAL_ERROR, error.what());
  } catch (...) {
    return report(DUCTILIS_INTERNAL_ERROR, ductilis_status_message(DUCTILIS_INTERNAL_ERROR));
  }
}

void report_warnings(std::span<const Warning> warnings, char* message) noexcept {
  if (message == nullptr) return;
  std::size_t used = std::strlen(message);
  for (const Warning& warning : warnings) {
    if (used > 0) used = append(message, used, "\n");
    used = append(message, used, warning.message);
  }
}

void read_sized(const char* name, const void* theirs, void* ours, std::size_t our_size) {
  const std::size_t size = size_of(name, theirs);
  const std::size_t shared = std::min(size, our_size);
  const auto* bytes = static_cast<const unsigned char*>(theirs);
  if (std::any_of(bytes + shared, bytes + size, [](unsigned char byte) { return byte != 0; })) {
    throw InputError(name, "sets a member that version " DUCTILIS_VERSION " does not have");
  }
  std::memcpy(ours, theirs, shared);
}

void write_sized(const char* name, const void* ours, std::size_t our_size, void* theirs) {
  const std::size_t shared = std::min(size_of(name, theirs), our_size);
  std::memcpy(theirs, ours, shared);
  std::memcpy(theirs, &shared, sizeof shared);
}

}  // namespace ductilis::c_api

const char* ductilis_version() { return DUCTILIS_VERSION; }

const char* ductilis_status_message(ductilis_status status) {
  static constexpr std::array kMessages{
      "success",
      "bad input: a pointer is NULL, or a value is missing, not finite or out of range",
      "the strain increment is too large; try a smaller step",
      "the solver did not converge",
      "the structure cannot carry its load",
      "the result has no such value for this case",
      "out of memory",
      "an internal error",
  };
  const auto index = static_cast<std::size_t>(status);
  return index < kMessages.size() ? kMessages[index] : "an unknown status";
}
