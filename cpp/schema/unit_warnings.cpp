#include "schema/unit_warnings.hpp"

namespace ductilis::schema {

void UnitWarnings::add(const Key& key, double value, const std::string& complaint) const {
  // One slip may run through thousands of bars or loads.
  constexpr std::ptrdiff_t kMostWarnings = 10;
  constexpr const char* kCode = "unlikely-input";
  if (std::ranges::count(*warnings_, kCode, &Warning::code) >= kMostWarnings) return;
  warnings_->push_back({kCode, key.path() + " = " + text(value, 8) + " " + complaint});
}

void UnitWarnings::outside(const Key& key, double value, const Likely& likely) const {
  const bool small = std::abs(value) < likely.least;
  add(key, value,
      std::string(small ? "is below " : "is above ")
          .append(text(small ? likely.least : likely.most, 4))
          .append(value < 0 ? " in size" : "")
          .append(", which is unlikely for ")
          .append(likely.what)
          .append(": ")
          .append(likely.advice));
}

void UnitWarnings::near_origin(const Key& key, double value, double reach) const {
  add(key, value,
      std::string("is next to 0, where it could be up to ")
          .append(text(reach, 6))
          .append(": ")
          .append(likely::kInMm));
}

}  // namespace ductilis::schema
