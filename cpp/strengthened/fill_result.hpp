#pragma once

#include "strengthened/load_path.hpp"

namespace ductilis::strengthened {

/// The curve, events and margins of a load path that ended in failure.
void fill_response(const Structure& structure, const LoadPath& path, Response& response);

/// The beam and its strips, at the load path's last point.
void fill_state(const Structure& structure, const LoadPath& path, Result& result);

/// The load path's points from `first` on, with the deflection at `x`.
void fill_curve(const Structure& structure, const LoadPath& path, std::size_t first, double x,
                Curve& curve);

}  // namespace ductilis::strengthened
