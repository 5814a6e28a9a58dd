#pragma once

/// A continuous beam by the force method. The unknowns are the moments X at the supports, and
/// compatibility is F X + factor D + the hinges' kinks = 0. F is tridiagonal.

#include <array>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include "member/collapse.hpp"
#include "member/span.hpp"

namespace ductilis::member {

/// Where a hinge can form: at a support, or in a length of span whose moment has a single peak.
struct HingeLocation {
  Sense sense = Sense::hogging;
  bool at_support = false;  ///< Then it hogs.
  std::size_t index = 0;    ///< Of the support or the span.
  double capacity = 0;
  std::size_t first_piece = 0;
  std::size_t last_piece = 0;
  /// Locations of one span and sense make one hinge, unless a load of the other sense parts them.
  std::size_t hinge = 0;
};

/// The moment that strains a location is `left X[span] + right X[span + 1] + factor free_moment`.
struct Influence {
  std::size_t span = 0;
  double left = 0;
  double right = 0;
  double free_moment = 0;

  [[nodiscard]] double moment(double factor, std::span<const double> supports) const {
    return left * supports[span] + right * supports[span + 1] + factor * free_moment;
  }
  bool operator==(const Influence&) const = default;
};

/// When and where a location first reached its capacity.
struct Formation {
  double factor;
  double x;
};

/// One row of the factors of F, which give all of its full inverse. Each stiffness is zero at a
/// support that is not redundant.
struct FlexibilityFactor {
  double carry_over = 0;  ///< The share of its moment that reaches the next support on the right.
  double stiffness = 0;   ///< Against a kink here, if the support on its left were a hinge.
  double whole_stiffness = 0;  ///< Likewise in the whole beam: the diagonal of the inverse.
};

struct Structure {
  std::vector<Span> spans;
  std::vector<double> stiffness;     ///< For each span.
  std::vector<double> sagging;       ///< For each span.
  std::vector<double> hogging;       ///< For each support; zero at a pinned or a free end.
  std::vector<double> span_hogging;  ///< For each span, where its load acts upward.
  std::vector<char> redundant;       ///< For each support, whether statics leaves its moment open.
  std::array<End, 2> ends{};

  // `analyse` finds the rest from the above.
  std::vector<double> elastic;             ///< X under a factor of 1.
  std::vector<FlexibilityFactor> factors;  ///< The factors of F.
  std::vector<HingeLocation> locations;    ///< From left to right, by `find_hinge_locations`.
  double first_hinge_factor = 0;
  double collapse_factor = 0;
  std::size_t collapse_span = 0;
  std::size_t last_collapse_span = 0;
  double moment_scale = 0;  ///< The size of the moments at collapse.

  /// Sizes the lists that `analyse` reads, but for `spans`.
  void resize(std::size_t span_count);

  /// Throws InputError if the loads cancel, and SolveError.
  void analyse();

  /// Only the history needs them. The collapse factor must be above 0.
  void find_hinge_locations();

  /// The collapse factor if no span had a hogging capacity of its own.
  [[nodiscard]] double factor_without_span_hogging();

  [[nodiscard]] bool is_redundant(std::size_t support) const { return redundant[support] != 0; }

  /// With downward loads and no overhang, one span fails alone, and both its supports yield.
  [[nodiscard]] bool fails_in_one_span() const { return fails_in_one_span_; }

  [[nodiscard]] bool has_no_capacity(const HingeLocation& location) const {
    return location.sense == Sense::hogging &&
           (location.at_support ? hogging : span_hogging)[location.index] == 0;
  }

  [[nodiscard]] std::size_t supports() const { return hogging.size(); }

  /// A span adds this times [2 1; 1 2] to F. Zero off the beam.
  [[nodiscard]] double coupling(std::size_t span) const {
    return span < spans.size() ? spans[span].length / (6 * stiffness[span]) : 0;
  }

  /// Turns kinks at the supports into the moments that they take from there: the inverse of F.
  void moments_from_kinks(std::span<double> kinks) const;

  [[nodiscard]] Influence influence(const HingeLocation& location, double factor,
                                    std::span<const double> moments) const;

  /// From the left end of the beam.
  [[nodiscard]] double position(const Influence& influence) const {
    const Span& span = spans[influence.span];
    return span.origin + std::abs(influence.right) * span.length;
  }

 private:
  void solve_elastic();
  void find_collapse();
  void find_first_hinge();
  void add_span_locations(std::size_t span, Sense sense);

  CollapseSearch search_;
  double static_moment_ = 0;  ///< Of the moments that statics alone gives under a factor of 1.
  bool fails_in_one_span_ = true;
};

}  // namespace ductilis::member
