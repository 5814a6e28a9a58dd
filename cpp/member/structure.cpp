#include "member/structure.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "schema/checks.hpp"

namespace ductilis::member {
namespace {

/// Load factors or moments this close are equal but for rounding.
constexpr double kTie = 1e-12;

}  // namespace

void Structure::resize(std::size_t span_count) {
  for (auto* by_span : {&stiffness, &sagging, &span_hogging}) by_span->resize(span_count);
  redundant.resize(span_count + 1);
  hogging.resize(span_count + 1);
}

void Structure::analyse() {
  solve_elastic();
  find_collapse();
  if (collapse_factor == 0) return;
  find_first_hinge();
}

void Structure::solve_elastic() {
  factors.assign(supports(), {});
  for (std::size_t j = supports(); j-- > 0;) {
    if (!is_redundant(j)) continue;
    const double before = j > 0 ? coupling(j - 1) : 0;
    factors[j].stiffness = 1 / (2 * before + (2 + factors[j].carry_over) * coupling(j));
    if (j > 0) factors[j - 1].carry_over = -before * factors[j].stiffness;
  }
  double carried = 0;
  for (FlexibilityFactor& support : factors) {
    support.whole_stiffness = support.stiffness + carried;
    carried = support.carry_over * support.carry_over * support.whole_stiffness;
  }

  elastic.assign(supports(), 0);
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const std::array slopes = spans[i].end_slopes();
    elastic[i] -= slopes[0] / stiffness[i];
    elastic[i + 1] -= slopes[1] / stiffness[i];
  }
  // An overhang's moment is a load on the span behind it.
  const std::size_t last = spans.size() - 1;
  const double left = ends[0] == End::free ? spans[0].cantilever_moments[1] : 0;
  const double right = ends[1] == End::free ? spans[last].cantilever_moments[0] : 0;
  if (last > 0) {
    elastic[2] -= coupling(1) * left;
    elastic[last - 1] -= coupling(last - 1) * right;
  }
  moments_from_kinks(elastic);
  elastic[1] += left;
  elastic[last] += right;
}

void Structure::moments_from_kinks(std::span<double> kinks) const {
  for (std::size_t j = spans.size(); j-- > 0;) kinks[j] += factors[j].carry_over * kinks[j + 1];
  double carried = 0;
  for (std::size_t j = 0; j < supports(); ++j) {
    kinks[j] = factors[j].stiffness * kinks[j] + carried;
    carried = factors[j].carry_over * kinks[j];
  }
}

void Structure::find_collapse() {
  fails_in_one_span_ =
      std::ranges::count(ends, End::free) == 0 && std::ranges::none_of(spans, &Span::has_uplift);
  static_moment_ = 0;
  bool loaded = false;
  for (const Span& span : spans) {
    static_moment_ = std::max(static_moment_, span.peak({1, 0, 0}).free_moment);
    if (const auto trough = span.trough({1, 0, 0})) {
      static_moment_ = std::max(static_moment_, -trough->free_moment);
    }
    loaded = loaded || std::ranges::any_of(span.pieces, [](const Piece& piece) {
               return piece.load != 0 || piece.force != 0;
             });
  }
  for (std::size_t j = 0; j < supports(); ++j) {
    if (is_redundant(j)) continue;
    static_moment_ = std::max(static_moment_, std::abs(elastic[j]));
    loaded = loaded || elastic[j] != 0;
  }
  if (!loaded)
    schema::refuse(schema::top_level("loads"), "cancel each other, and do not bend the beam");

  if (fails_in_one_span_) {
    collapse_factor = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < spans.size(); ++i) {
      const double factor = spans[i].collapse_factor(sagging[i], hogging[i], hogging[i + 1]);
      if (factor < collapse_factor * (1 - kTie)) collapse_span = last_collapse_span = i;
      collapse_factor = std::min(collapse_factor, factor);
    }
  } else {
    const Mechanism mechanism = search_.find(*this, static_moment_, true);
    collapse_factor = mechanism.factor;
    collapse_span = mechanism.first_span;
    last_collapse_span = mechanism.last_span;
  }
  moment_scale = collapse_factor * static_moment_;
}

double Structure::factor_without_span_hogging() {
  return search_.find(*this, static_moment_, false).factor;
}

void Structure::find_first_hinge() {
  first_hinge_factor = collapse_factor;
  const auto limit = [&](double moment, double capacity) {
    if (moment > kTie * static_moment_)
      first_hinge_factor = std::min(first_hinge_factor, capacity / moment);
  };
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const Span& span = spans[i];
    const SpanState state{1, elastic[i], elastic[i + 1]};
    limit(span.moment(span.peak(state), state), sagging[i]);
    if (const auto trough = span.trough(state))
      limit(-span.moment(*trough, state), span_hogging[i]);
  }
  for (std::size_t j = 0; j < supports(); ++j) limit(-elastic[j], hogging[j]);
  if (first_hinge_factor > collapse_factor * (1 - kTie)) first_hinge_factor = collapse_factor;
}

void Structure::add_span_locations(std::size_t span, Sense sense) {
  // Along a straight piece both ends can yield at once, so it parts two locations. So does a piece
  // whose load hardly bends it, where a hinge would travel too fast to follow.
  constexpr double kStraight = 1e-6;
  // A hinge that travels has no place at a factor of 0, so it needs some capacity, however little.
  constexpr double kLeastCapacity = 1e-9;
  const bool sags = sense == Sense::sagging;
  const double sign = sags ? 1 : -1;
  const double capacity =
      sags ? sagging[span] : std::max(span_hogging[span], kLeastCapacity * moment_scale);
  const std::vector<Piece>& pieces = spans[span].pieces;
  const double length = spans[span].length;
  const double least_load = 8 * kStraight * capacity / (collapse_factor * length * length);
  const auto bends = [&](std::size_t i) {
    return i < pieces.size() && sign * pieces[i].load > least_load;
  };
  const auto is_under_uplift = [&](std::size_t i) {
    return (i > 0 && pieces[i - 1].load < 0) ||
           (i < pieces.size() && (pieces[i].load < 0 || pieces[i].force < 0));
  };
  std::size_t hinge = locations.size();
  for (std::size_t first = 0; first <= pieces.size();) {
    std::size_t last = first;
    // A force against the line load has a peak on each side.
    while (bends(last) && (last == first || sign * pieces[last].force >= 0)) ++last;
    if (sags || is_under_uplift(first))
      locations.push_back({sense, false, span, capacity, first, last, hinge});
    if (last < pieces.size() && (sign * pieces[last].load < 0 || sign * pieces[last].force < 0)) {
      hinge = locations.size();
    }
    first = bends(last) ? last : last + 1;
  }
}

void Structure::find_hinge_locations() {
  locations.clear();
  for (std::size_t i = 0; i < supports(); ++i) {
    if (hogging[i] > 0 || is_redundant(i)) {
      locations.push_back({Sense::hogging, true, i, hogging[i], 0, 0, locations.size()});
    }
    if (i == spans.size()) break;
    if (sagging[i] > 0) add_span_locations(i, Sense::sagging);
    if (spans[i].has_uplift) add_span_locations(i, Sense::hogging);
  }
}

Influence Structure::influence(const HingeLocation& location, double factor,
                               std::span<const double> moments) const {
  const std::size_t i = location.index;
  if (location.at_support) {
    return i < spans.size() ? Influence{i, -1, 0, 0} : Influence{i - 1, 0, -1, 0};
  }
  const double sign = location.sense == Sense::sagging ? 1 : -1;
  const Place place = spans[i].extreme({factor, moments[i], moments[i + 1]}, sign,
                                       location.first_piece, location.last_piece);
  const double share = place.x / spans[i].length;
  return {i, sign * (1 - share), sign * share, sign * place.free_moment};
}

}  // namespace ductilis::member
