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

BeamUnitWarnings::BeamUnitWarnings(std::vector<Warning>& warnings, std::span<const double> spans,
                                   bool free_left, bool free_right)
    : UnitWarnings(warnings), spans_(static_cast<double>(spans.size())) {
  for (const double span : spans) {
    length_ += span;
    longest_ = std::max(longest_, span);
    shortest_ = std::min(shortest_, span);
  }
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const Key key = item("beam.spans", i);
    const bool overhangs = (i == 0 && free_left) || (i + 1 == spans.size() && free_right);
    spans_are_likely_ &= check(key, spans[i], likely::kLength) &&
                         (overhangs || check(key, spans[i], likely::kShortSpan.times(longest_)));
  }
}

}  // namespace ductilis::schema
