#pragma once

/// Warnings of input that is valid, but was probably written in other units.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "ductilis/status.hpp"
#include "schema/checks.hpp"
#include "schema/likely.hpp"

namespace ductilis::schema {

/// Adds `unlikely-input` warnings. A value that passes costs a few comparisons, and builds no key
/// and no text. Each check says whether it passed, so that no value is judged against a slip.
class UnitWarnings {
 public:
  explicit UnitWarnings(std::vector<Warning>& warnings) : warnings_(&warnings) {}

  [[gnu::always_inline]] bool check(const Key& key, double value, const Likely& likely) const {
    if (likely.holds(value)) [[likely]] {
      return true;
    }
    // With copies made here, a value that passes never stores the originals.
    outside(Key(key), value, Likely(likely));
    return false;
  }
  [[gnu::always_inline]] bool check(const Key& key, const std::optional<double>& value,
                                    const Likely& likely) const {
    return !value || check(key, *value, likely);
  }

  /// For a force or a moment, which may be zero but for rounding.
  [[gnu::always_inline]] bool load(const Key& key, double value, const Likely& likely) const {
    return std::abs(value) < kRounding * likely.least || check(key, value, likely);
  }

  /// In metres, a coordinate of up to `reach` would be within a thousandth of that from 0.
  [[nodiscard]] static bool is_near_origin(double value, double reach) {
    const double size = std::abs(value);
    return size <= kMetres * reach && size > kMetres * kMetres * reach;
  }

  [[gnu::always_inline]] bool place(const Key& key, const std::optional<double>& value,
                                    double reach) const {
    if (!value || !is_near_origin(*value, reach)) [[likely]] {
      return true;
    }
    near_origin(Key(key), *value, reach);
    return false;
  }

  /// For the places at which results are asked. A fine grid may start as near 0 as it likes.
  template <class Places, class Coordinate>
  void places(const char* list, const char* name, const Places& all, double reach,
              const Coordinate& coordinate) const {
    std::optional<std::size_t> last_near;
    double near = 0;
    double next = likely::kAny;
    for (std::size_t i = 0; i < all.size(); ++i) {
      const double size = std::abs(coordinate(all[i]));
      if (size > kMetres * reach) {
        next = std::min(next, size);
      } else if (size > near) {
        near = size;
        last_near = i;
      }
    }
    if (last_near && next > kGridStep * near) {
      place(item(list, *last_near) / name, coordinate(all[*last_near]), reach);
    }
  }

  /// "<path> = <value> <complaint>", for what no range describes.
  [[gnu::cold]] void add(const Key& key, double value, const std::string& complaint) const;

 private:
  static constexpr double kRounding = 1e-9;
  static constexpr double kMetres = 1.0000001e-3;
  static constexpr double kGridStep = 10;

  [[gnu::cold]] void outside(const Key& key, double value, const Likely& likely) const;
  [[gnu::cold]] void near_origin(const Key& key, double value, double reach) const;

  std::vector<Warning>* warnings_;
};

}  // namespace ductilis::schema
