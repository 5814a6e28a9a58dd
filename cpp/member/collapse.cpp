#include "member/collapse.hpp"

#include <algorithm>
#include <cmath>

#include "member/structure.hpp"
#include "schema/checks.hpp"

namespace ductilis::member {
namespace {

constexpr double kRounding = 1e-13;   ///< Of the moments' size.
constexpr double kSameShare = 1e-9;   ///< Places this close in a span are one.
constexpr double kJustBeyond = 1e-9;  ///< Mechanisms whose factors are this close are a tie.
constexpr int kMostRounds = 200;

}  // namespace

bool CollapseSearch::add_limits(std::size_t span, double factor, double slack) {
  const Structure& beam = *structure_;
  const Span& own = beam.spans[span];
  const SpanState state{factor, moments_[span], moments_[span + 1]};
  const auto add = [&](std::vector<Limit>& limits, const Place& place, double moment) {
    const double share = place.x / own.length;
    const auto is_here = [&](const Limit& old) { return std::abs(old.share - share) < kSameShare; };
    if (std::ranges::any_of(limits, is_here)) return false;
    const bool inside = share > 0 && share < 1;
    limits.push_back(
        {share, {moment, -place.free_moment, inside ? std::optional(span) : std::nullopt}});
    return true;
  };
  bool added = false;
  const Place peak = own.peak(state);
  if (own.moment(peak, state) - beam.sagging[span] > slack) {
    added = add(limits_[span].upper, peak, beam.sagging[span]);
  }
  const double capacity = spans_hog_ ? beam.span_hogging[span] : 0;
  const std::optional<Place> trough = own.trough(state);
  if (trough && -own.moment(*trough, state) - capacity > slack) {
    added = add(limits_[span].lower, *trough, -capacity) || added;
  }
  return added;
}

CollapseSearch::Interval CollapseSearch::right_interval(std::size_t span, double factor) const {
  const SpanLimits& limits = limits_[span];
  Interval next{{-structure_->hogging[span + 1], 0, {}}, {schema::kHuge, 0, {}}};
  // A line through an upper and a lower limit is the steepest that the two allow.
  const auto pair = [&](const Limit& upper, const Limit& lower) {
    if (upper.share == lower.share) return;
    const bool rises = upper.share > lower.share;
    const Bound& far = rises ? upper.bound : lower.bound;
    const Bound& near = rises ? lower.bound : upper.bound;
    const double lever =
        (1 - std::max(upper.share, lower.share)) / std::abs(upper.share - lower.share);
    const Bound end{far.base + lever * (far.base - near.base),
                    far.rate + lever * (far.rate - near.rate),
                    lever > 0 && near.first_span ? near.first_span : far.first_span};
    if (rises && end.at(factor) < next.high.at(factor)) next.high = end;
    if (!rises && end.at(factor) > next.low.at(factor)) next.low = end;
  };
  for (const Limit& lower : limits.lower) pair({0, intervals_[span].high}, lower);
  for (const Limit& upper : limits.upper) {
    pair(upper, {0, intervals_[span].low});
    for (const Limit& lower : limits.lower) pair(upper, lower);
  }
  return next;
}

std::optional<Mechanism> CollapseSearch::sweep(double factor) {
  const Structure& beam = *structure_;
  const std::size_t spans = beam.spans.size();
  for (std::size_t j = 0; j <= spans; ++j) {
    Interval& here = intervals_[j];
    here = j > 0 ? right_interval(j - 1, factor)
                 : Interval{{-beam.hogging[0], 0, {}}, {schema::kHuge, 0, {}}};
    const auto narrow = [&](const Bound& low, const Bound& high) {
      if (low.at(factor) > here.low.at(factor)) here.low = low;
      if (high.at(factor) < here.high.at(factor)) here.high = high;
    };
    if (j < spans) {
      narrow(here.low, {beam.sagging[j], 0, {}});
      for (const Limit& lower : limits_[j].lower) {
        if (lower.share == 0) narrow(lower.bound, here.high);
      }
    }
    const Bound known{0, beam.elastic[j], {}};
    if (!beam.is_redundant(j)) narrow(known, known);

    const double closing_rate = here.low.rate - here.high.rate;
    const double gap = here.high.base - here.low.base;
    if (factor * closing_rate - gap > kRounding * (factor * static_moment_ + gap)) {
      const std::size_t overhang = j <= 1 && beam.ends[0] == End::free ? 0 : spans - 1;
      const std::size_t first =
          std::min(here.low.first_span.value_or(spans), here.high.first_span.value_or(spans));
      const double lower = std::max(gap, 0.0) / closing_rate;
      return first < spans ? Mechanism{lower, first, j - 1} : Mechanism{lower, overhang, overhang};
    }
    if (!beam.is_redundant(j)) here = {known, known};
  }
  return std::nullopt;
}

/// From the right, each support moment is put in the middle of the interval that is left to it.
/// That keeps the diagram away from its capacities, so that few new limits are needed.
void CollapseSearch::choose_moments(double factor) {
  for (std::size_t j = intervals_.size(); j-- > 0;) {
    const double least = intervals_[j].low.at(factor);
    const double most = intervals_[j].high.at(factor);
    double low = least;
    double high = most;
    if (j < limits_.size()) {
      const auto here = [&](const Limit& limit) {
        return (limit.bound.at(factor) - limit.share * moments_[j + 1]) / (1 - limit.share);
      };
      for (const Limit& upper : limits_[j].upper) {
        if (upper.share < 1) high = std::min(high, here(upper));
      }
      for (const Limit& lower : limits_[j].lower) {
        if (lower.share < 1) low = std::max(low, here(lower));
      }
    }
    moments_[j] = std::max(least, std::min(0.5 * (low + high), most));
  }
}

Mechanism CollapseSearch::find(const Structure& structure, double static_moment, bool spans_hog) {
  structure_ = &structure;
  static_moment_ = static_moment;
  spans_hog_ = spans_hog;
  const std::size_t spans = structure.spans.size();
  limits_.resize(spans);
  intervals_.resize(spans + 1);
  moments_.assign(spans + 1, 0);

  // No span holds a free moment above twice the greatest capacity, so twice that is past collapse.
  double factor =
      4 *
      std::max({std::ranges::max(structure.sagging), std::ranges::max(structure.hogging),
                std::ranges::max(structure.span_hogging)}) /
      static_moment;
  for (std::size_t i = 0; i < spans; ++i) {
    limits_[i].upper.assign(1, {1, {structure.sagging[i], 0, {}}});
    limits_[i].lower.clear();
    add_limits(i, factor, 0);
  }
  Mechanism found;
  for (int round = 0; round < kMostRounds; ++round) {
    while (const std::optional<Mechanism> lower = sweep(factor)) {
      found = *lower;
      factor = found.factor;
      if (factor == 0) return found;
    }
    choose_moments(factor);
    bool added = false;
    for (std::size_t i = 0; i < spans; ++i) {
      added = add_limits(i, factor, kRounding * factor * static_moment) || added;
    }
    if (added) continue;
    found = sweep(factor * (1 + kJustBeyond)).value_or(found);
    found.factor = factor;
    return found;
  }
  throw SolveError(Failure::not_converged, "the collapse mechanism could not be found");
}

}  // namespace ductilis::member
