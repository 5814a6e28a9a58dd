#include "schema/checks.hpp"

#include <array>
#include <charconv>

#include "ductilis/status.hpp"

namespace ductilis::schema {

std::string Key::path() const {
  std::string joined = parent;
  if (index) joined.append(".").append(std::to_string(*index));
  if (name != nullptr) joined.append(".").append(name);
  return joined;
}

std::string text(double value, int digits) {
  std::array<char, 40> buffer{};
  const auto written = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                                     std::chars_format::general, digits);
  return {buffer.data(), written.ptr};
}

void refuse(const Key& key, const std::string& complaint) {
  throw InputError(key.path(), complaint);
}

void refuse(const Key& key, double value, const std::string& complaint) {
  refuse(key, std::string("= ").append(text(value)).append(" ").append(complaint));
}

void refuse_range(const Key& key, double value, double least, double most) {
  if (!std::isfinite(value)) refuse(key, value, "must be a finite number");
  if (least == kTiny && value <= 0) refuse(key, value, "must be greater than 0");
  if (value < least) refuse(key, value, "must be at least " + text(least));
  refuse(key, value, "must be at most " + text(most));
}

}  // namespace ductilis::schema
