#pragma once

#include <string>

#include "ductilis/status.hpp"

/// The key that `call` refuses, or nothing if it throws no InputError.
template <class Call>
std::string refused_key(const Call& call) {
  try {
    call();
  } catch (const ductilis::InputError& error) {
    return error.key();
  }
  return "";
}
