#pragma once

/// The checks of strips and loads that the strengthened beam shares. They come after the tables'
/// ranges, and throw InputError.

#include <cstddef>
#include <vector>

#include "beam/axis.hpp"
#include "ductilis/bonded.hpp"

namespace ductilis::bonded {

void check_strip(const schema::Key& key, const Strip& strip, const beam::Axis& axis);

/// Also that no two overlap on one face. `AnyStrip` is `Strip`, or derives from it.
template <class AnyStrip>
void check_strips(const std::vector<AnyStrip>& strips, const beam::Axis& axis) {
  for (std::size_t i = 0; i < strips.size(); ++i) {
    const schema::Key key = schema::item("strips", i);
    check_strip(key, strips[i], axis);
    for (std::size_t j = 0; j < i; ++j) {
      if (strips[j].face != strips[i].face) continue;
      axis.check_apart(key, strips[i], schema::item("strips", j), strips[j]);
    }
  }
}

/// `extent` is the load's own, with its defaults filled in.
void check_load(const schema::Key& key, const Load& load, const beam::Extent& extent,
                const beam::Axis& axis);

}  // namespace ductilis::bonded
