#pragma once

/// Warnings of input that is valid, but was probably written in other units.

#include <numbers>
#include <optional>
#include <string>
#include <vector>

#include "ductilis/status.hpp"
#include "keys/checks.hpp"

namespace ductilis::keys {

/// Adds `unlikely-input` warnings. A value that raises no doubt builds no text.
class Doubts {
 public:
  using Value = std::optional<double>;

  explicit Doubts(std::vector<Warning>& warnings) : warnings_(&warnings) {}

  /// "<path> = <value> <why>".
  void add(const Key& key, double value, const std::string& why) const {
    warnings_->push_back({"unlikely-input", key.path() + " = " + text(value) + " " + why});
  }

  /// Zero is the same in every unit.
  void small(const Key& key, Value value, double least, const char* why) const {
    if (value && *value > 0 && *value < least) {
      add(key, *value, "is below " + text(least, 3) + ": " + why);
    }
  }
  void large(const Key& key, Value value, double most, const char* why) const {
    if (value && *value > most) add(key, *value, "is above " + text(most, 3) + ": " + why);
  }

  void modulus(const Key& key, Value value) const {
    small(key, value, 1000, "plain moduli are in MPa");
  }
  void yield_stress(const Key& key, Value value) const {
    small(key, value, 100, "plain stresses are in MPa");
  }
  void length(const Key& key, Value value, double least) const {
    small(key, value, least, "plain lengths are in mm");
  }
  void angle(const Key& key, Value value) const {
    small(key, value, std::numbers::pi / 2, "plain angles are in degrees");
  }
  void strain(const Key& key, Value value, double most) const {
    large(key, value, most, "plain strains are not in %");
  }

 private:
  std::vector<Warning>* warnings_;
};

}  // namespace ductilis::keys
