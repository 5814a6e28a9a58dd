#pragma once

/// Range checks for every analysis. A check that passes builds no text.

#include <cmath>
#include <cstddef>
#include <optional>
#include <string>

namespace ductilis::schema {

/// The path of a key: `name`, `parent.name` or `parent.index.name`.
struct Key {
  const char* parent = nullptr;
  std::optional<std::size_t> index;
  const char* name = nullptr;

  [[nodiscard]] Key operator/(const char* child) const { return {parent, index, child}; }
  [[nodiscard]] std::string path() const;
};

[[nodiscard]] inline Key top_level(const char* name) { return {name, std::nullopt, nullptr}; }
[[nodiscard]] inline Key item(const char* list, std::size_t index) {
  return {list, index, nullptr};
}

/// A number as a message shows it.
[[nodiscard]] std::string text(double value, int digits = 12);

/// Throws InputError: "<path> <complaint>".
[[noreturn]] void refuse(const Key& key, const std::string& complaint);

/// Throws InputError: "<path> = <value> <complaint>".
[[noreturn]] void refuse(const Key& key, double value, const std::string& complaint);

[[noreturn]] void refuse_range(const Key& key, double value, double least, double most);

/// Beyond these sizes no input is physical, and products of inputs could overflow.
inline constexpr double kHuge = 1e30;
inline constexpr double kTiny = 1e-30;

inline void check_range(const Key& key, double value, double least, double most) {
  if (!(value >= least && value <= most)) refuse_range(key, value, least, most);
}

inline void check_finite(const Key& key, double value) { check_range(key, value, -kHuge, kHuge); }
inline void check_positive(const Key& key, double value) { check_range(key, value, kTiny, kHuge); }

inline void check_finite(const Key& key, const std::optional<double>& value) {
  if (value) check_finite(key, *value);
}
inline void check_positive(const Key& key, const std::optional<double>& value) {
  if (value) check_positive(key, *value);
}

/// `user` completes "is needed by ..." or "is used only by ...".
template <class T>
void check_given_only_if(const Key& key, const std::optional<T>& value, bool needed,
                         const char* user) {
  if (needed && !value) refuse(key, std::string("is missing, and is needed by ") + user);
  if (!needed && value) refuse(key, std::string("is used only by ") + user);
}

}  // namespace ductilis::schema
