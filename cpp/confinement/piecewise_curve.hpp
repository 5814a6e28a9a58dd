#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "confinement/constant_pressure_branch.hpp"
#include "confinement/sleeve.hpp"
#include "numerics/bracket.hpp"

namespace ductilis::confinement {

/// A quantity along one step, as a polynomial in the share of the step.
struct StepPolynomial {
  std::array<double, 5> c{};

  [[nodiscard]] double operator()(double s) const {
    return c[0] + s * (c[1] + s * (c[2] + s * (c[3] + s * c[4])));
  }
  [[nodiscard]] StepPolynomial slope() const { return {{c[1], 2 * c[2], 3 * c[3], 4 * c[4], 0}}; }

  /// For a slope, which is a cubic: ascending shares between which it only rises or only falls.
  [[nodiscard]] std::array<double, 4> monotone_bounds(double from, double to) const;

  /// Where it passes `level`; `from` if it is on one side throughout.
  [[nodiscard]] double crossing(double level, double from, double to) const {
    const auto excess = [&](double s) { return (*this)(s)-level; };
    const numerics::Sample first{from, excess(from)};
    const numerics::Sample last{to, excess(to)};
    return first.value * last.value > 0 ? from : numerics::root_between(excess, first, last, 1e-13);
  }
};

/// The monotonic curve of a core in a sleeve, as smooth pieces that can be read anywhere.
class PiecewiseCurve {
 public:
  struct Piece {
    StepPolynomial strain;
    StepPolynomial stress;
    StepPolynomial hoop_strain;
    Sleeve::Line line;
    double end;              ///< The share of the step that counts.
    bool past_peak = false;  ///< The stress is known not to rise, whatever its interpolant does.

    [[nodiscard]] CoreState at(double share) const {
      const double h = hoop_strain(share);
      return {strain(share), stress(share), line.pressure(h), h};
    }
  };

  /// Where the curve ends so far.
  struct End {
    std::size_t line = 0;  ///< Of the sleeve.
    double hoop_strain = 0;
  };

  /// Starts a new curve, and applies any constant pressure all round.
  [[nodiscard]] End start(const ConfinedColumn& input, double modulus);

  /// Adds a piece, cut short where the curve ends.
  void add(Piece piece);

  /// Ends the curve with a stable branch at constant pressure.
  void end_with(const ConstantPressureBranch& branch);

  /// Adds the straight pieces that `state(line, hoop_strain)` gives, up to the hoop strain
  /// `limit(line, hoop_strain)`.
  template <class State, class Limit>
  void add_straight(End& end_point, const State& state, const Limit& limit) {
    for (; !ended_; ++end_point.line) {
      const Sleeve::Line& line = sleeve_.lines[end_point.line];
      const double from = end_point.hoop_strain;
      end_point.hoop_strain = std::min(line.end, limit(line, from));
      add_between(state(line, from), state(line, end_point.hoop_strain), line);
      if (end_point.hoop_strain < line.end) return;
    }
  }

  /// The state of concrete that has not yielded.
  [[nodiscard]] CoreState elastic(const Sleeve::Line& line, double hoop_strain) const;

  [[nodiscard]] const Sleeve& sleeve() const { return sleeve_; }
  [[nodiscard]] const Piece& last_piece() const { return pieces_.back(); }
  [[nodiscard]] bool ended() const { return ended_; }
  [[nodiscard]] bool ruptured() const { return ruptured_; }
  [[nodiscard]] double end_strain() const { return end_strain_; }

  struct KeyPoints {
    CoreState peak;
    std::optional<double> strain_85;
    std::optional<CoreState> hoop_yield;
  };
  [[nodiscard]] KeyPoints key_points() const;

  /// For strains from zero to the end. `slope`, unless null, gets that of the stress.
  [[nodiscard]] CoreState at(double strain, double* slope = nullptr) const;

  /// At `strain`, after loading to `greatest`. All is elastic, and nothing pulls on the core.
  [[nodiscard]] CoreState unloaded(double greatest, double strain, double* slope = nullptr) const;

 private:
  void add_between(const CoreState& from, const CoreState& to, const Sleeve::Line& line);
  [[nodiscard]] std::optional<double> fall_to(double stress, std::size_t piece, double share) const;

  Sleeve sleeve_;
  std::vector<Piece> pieces_;
  std::optional<ConstantPressureBranch> last_branch_;
  double modulus_ = 0;
  double poisson_ratio_ = 0;
  double end_strain_ = 0;
  bool ended_ = false;
  bool ruptured_ = false;
};

/// Builds the curve of perfectly plastic Drucker-Prager concrete. Throws InputError.
void drucker_prager_curve(const ConfinedColumn& input, PiecewiseCurve& curve);

}  // namespace ductilis::confinement
