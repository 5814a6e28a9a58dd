#pragma once

#include <string>
#include <string_view>

#include "ductilis/status.hpp"
#include "schema/checks.hpp"

namespace ductilis::schema {

/// What follows the key in an error's message.
[[nodiscard]] inline std::string complaint_of(const InputError& error) {
  return std::string(std::string_view(error.what()).substr(error.key().size() + 1));
}

/// Calls `check`, whose errors name keys inside the table `parent`.
template <class Check>
decltype(auto) under(const Key& parent, const Check& check) {
  try {
    return check();
  } catch (const InputError& error) {
    throw InputError(parent.path() + "." + error.key(), complaint_of(error));
  }
}

}  // namespace ductilis::schema
