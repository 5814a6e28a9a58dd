#pragma once

/// Solutions v exp(+-rate x) of a region's homogeneous equations. With mu = rate^2,
///
///     (D4 mu^2 - D2 mu + K) v = 0,    D4 = diag(a, d),    D2 = diag(c / (G b), 0).
///
/// Where an adhesive is ideally plastic its strip's N is linear in x, and drops out of v.

#include <array>
#include <memory>
#include <vector>

#include "bonded/model/model.hpp"
#include "bonded/segment/eigenproblem.hpp"

namespace ductilis::bonded {

/// The slope of each slot's shear law. Zero means ideally plastic.
using Moduli = std::array<double, kSlots>;

struct Mode {
  Complex rate;
  bool paired = false;  ///< Stands for itself and its conjugate.
  /// The state that goes with exp(+rate x). For exp(-rate x) the odd quantities change sign.
  std::array<Complex, state::kMost> shape;
  /// An extra shear strain g(x) in a slot adds Re[weight shape Y'] to the even quantities and
  /// Re[weight shape rate Y] to the odd ones, where Y'' - mu Y = g.
  std::array<Complex, kSlots> weight;
};

struct Modes {
  int region = 0;
  Moduli moduli{};
  int count = 0;
  std::array<Mode, kMostModes> modes;
  /// The inverse of K over the stress functions that remain, with zeros for the rest.
  std::array<std::array<double, kMostFunctions>, kMostFunctions> stiffness{};
};

/// Finds each set of modes once. References stay valid until `reset`.
class ModeCache {
 public:
  void reset(const Model& model);
  [[nodiscard]] const Modes& find(const Model& model, int region, const Moduli& moduli);

 private:
  struct Entry {
    Modes modes;
    const Entry* next_in_region = nullptr;
  };
  std::vector<std::unique_ptr<Entry>> pool_;
  std::size_t used_ = 0;
  std::vector<const Entry*> first_in_region_;
  Eigensolution scratch_;
};

}  // namespace ductilis::bonded
