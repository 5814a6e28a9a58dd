#pragma once

#include <atomic>
#include <optional>

#include "codes/en1992/concrete.hpp"
#include "ductilis/member.hpp"
#include "member/section_hinge.hpp"

namespace ductilis::member {

inline constexpr const char* kPisanty = "Pisanty, Reinforced Concrete";
inline constexpr const char* kEurocode = codes::en1992::kEdition;

struct Curvatures {
  double yield = 0;
  double ultimate = 0;
  double neutral_axis_ratio = 0;  ///< At the ultimate.
};

/// Pisanty (6.17) and (6.18).
[[nodiscard]] Curvatures curvatures_of(const Strains& strains, double effective_depth);

/// Pisanty (6.15) and (6.16).
[[nodiscard]] double hinge_length(LengthFormula formula, double effective_depth,
                                  double zero_moment_distance);

/// Pisanty (6.14).
[[nodiscard]] inline double rotation_capacity(const Curvatures& section, double hinge_length) {
  return (section.ultimate - section.yield) * hinge_length;
}

/// EN 1992-1-1:2004, 5.5(4), with its recommended values. Without `fck` only the steel counts.
[[nodiscard]] double redistribution_limit(double hardening_ratio, std::optional<double> fck,
                                          double neutral_axis_ratio);

[[nodiscard]] inline const char* redistribution_clause(const std::optional<double>& fck) {
  return fck ? "5.5(4)" : "5.5(4), for the steel alone";
}

struct HingeWanted {
  bool checks = true;
};

class HingeSolver {
 public:
  /// Throws InputError or SolveError.
  void solve(const PlasticHinge& input, HingeResult& result, const HingeWanted& wanted,
             const std::atomic<bool>* interrupt);

 private:
  SectionReader reader_;
};

}  // namespace ductilis::member
