#include "beam/axis.hpp"

#include <string>

namespace ductilis::beam {

using schema::refuse;
using schema::text;

void Axis::refuse_point(const schema::Key& key, double x) const {
  if (x < 0) refuse(key, x, "lies before the beam, which starts at 0");
  refuse(key, x, "lies beyond the beam (" + text(length_) + " mm)");
}

void Axis::refuse_order(const schema::Key& key, const Extent& extent) {
  refuse(key / "end", extent.end, "must be beyond its start (" + text(extent.start) + " mm)");
}

void Axis::refuse_overlap(const schema::Key& key, const Extent& extent,
                          const schema::Key& other_key, const Extent& other) {
  const bool by_start = extent.start >= other.start;
  refuse(key / (by_start ? "start" : "end"), by_start ? extent.start : extent.end,
         "overlaps " + other_key.path() + " (" + text(other.start) + " to " + text(other.end) +
             " mm)");
}

void Axis::refuse_places(const schema::Key& key, bool point, const std::optional<double>& at,
                         const std::optional<double>& start) {
  schema::check_given_only_if(key / "at", at, point, "a point load");
  refuse(key / (start ? "start" : "end"), "is used only by a load that is not a point load");
}

void refuse_no_spans() { refuse(schema::top_level("beam.spans"), "needs at least one span"); }

void refuse_mechanism() {
  refuse(schema::top_level("beam.ends"),
         "leave a mechanism: the beam needs two supports, or a fixed end. An overhang is a span "
         "of its own in beam.spans");
}

}  // namespace ductilis::beam
