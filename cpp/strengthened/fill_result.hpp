#pragma once

#include "strengthened/loading.hpp"

namespace ductilis::strengthened {

/// The curve, events and margins of a loading that ended in failure.
void describe_response(const Structure& structure, const Loading& loading, Response& response);

/// The beam and its strips, at the loading's last point.
void describe_state(const Structure& structure, const Loading& loading, Result& result);

/// The loading's points from `first` on, with the deflection at `x`.
void describe_curve(const Structure& structure, const Loading& loading, std::size_t first, double x,
                    Curve& curve);

}  // namespace ductilis::strengthened
