#pragma once

#include <array>
#include <functional>
#include <limits>
#include <vector>

namespace ductilis::section {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// Stress as a continuous function of strain, in polynomial pieces, so that it can be integrated
/// exactly over an outline.
class StressLaw {
 public:
  static constexpr int kTerms = 6;

  /// Lasts to the start of the next.
  struct Piece {
    double start = 0;
    double origin = 0;
    std::array<double, kTerms> terms{};  ///< In ascending powers of the strain less `origin`.
    bool carries = false;                ///< False where the stress is zero.

    /// For a number or for lanes.
    template <class Number>
    [[gnu::always_inline]] void evaluate(const Number& strain, Number& stress,
                                         Number& slope) const {
      const Number t = strain - origin;
      const Number square = t * t;
      stress = (terms[0] + terms[1] * t) +
               square * ((terms[2] + terms[3] * t) + square * (terms[4] + terms[5] * t));
      slope = (terms[1] + (2 * terms[2]) * t) +
              square * ((3 * terms[3] + (4 * terms[4]) * t) + square * (5 * terms[5]));
    }
  };

  /// Starts anew, with a stress of `modulus` times the strain from minus infinity on.
  void begin(double modulus = 0);
  /// A piece whose origin is its start. Pieces are added in ascending order.
  void add(double start, const std::array<double, kTerms>& terms);
  /// Pieces that follow `stress` to within `tolerance`.
  void fit(const std::function<double(double)>& stress, double from, double to, double tolerance);
  /// Multiplies all strains.
  void stretch(double factor);

  /// The piece after it is always there, and the last starts at infinity.
  [[nodiscard]] const Piece* piece_at(double strain) const {
    const Piece* piece = pieces_.data();
    while (piece[1].start <= strain && piece[1].start < kInfinity) ++piece;
    return piece;
  }

  /// Of the piece added last, which need not reach so far.
  [[nodiscard]] double last_stress(double strain) const;

 private:
  std::vector<Piece> pieces_;
};

}  // namespace ductilis::section
