#include "confinement/design.hpp"

#include <algorithm>
#include <cmath>
#include <exception>
#include <numbers>
#include <tuple>
#include <utility>

#include "materials/confined/models.hpp"
#include "numerics/bracket.hpp"
#include "schema/checks.hpp"

namespace ductilis::confinement {
namespace {

struct Search {
  std::optional<double>& size;
  const char* name;
  double lightest;
  double heaviest;
};

Search search_of(Vary vary, ConfinedColumn& column) {
  const Core& core = *column.core;
  const double side = core.radius ? 2 * *core.radius : std::min(*core.width, *core.depth);
  if (vary == Vary::jacket_thickness) {
    return {column.jacket->thickness, "jacket.thickness", side / 20000, side / 20};
  }
  Hoops& hoops = *column.hoops;
  if (vary == Vary::pitch) return {hoops.pitch, "hoops.pitch", side, *hoops.bar_diameter};
  const double thickest = std::min(*hoops.pitch, side / 8);
  return {hoops.bar_diameter, "hoops.bar_diameter", thickest / 100, thickest};
}

/// The target that a result is furthest from.
struct Margin {
  const char* target = nullptr;
  double reached = 0;
  double ratio = kUnbounded;  ///< Reached over wanted.
};

Margin margin_of(const Design& design, const ColumnResult& result, bool has_end) {
  Margin least;
  const auto compare = [&](const char* target, const std::optional<double>& wanted,
                           double reached) {
    if (wanted && reached / *wanted < least.ratio) least = {target, reached, reached / *wanted};
  };
  // A curve that ends without the event has held on at least that long.
  const double end = has_end ? result.end_strain : 1;
  compare("peak_stress", design.peak_stress, result.peak_stress);
  compare("strain_85", design.strain_85,
          std::min(result.strain_85.value_or(end), result.ultimate_strain.value_or(kUnbounded)));
  compare("ultimate_strain", design.ultimate_strain, result.ultimate_strain.value_or(end));
  return least;
}

/// The bottom of a dip at `low` between two higher samples, or the first negative value met.
template <class Function>
numerics::Sample golden_section_dip(const Function& function, double one, numerics::Sample low,
                                    double other) {
  constexpr double kShare = 2 - std::numbers::phi;
  while (low.value > 0 && std::abs(other - one) > 1e-5 * low.at) {
    if (std::abs(one - low.at) > std::abs(other - low.at)) std::swap(one, other);
    const double at = low.at + kShare * (other - low.at);
    const numerics::Sample next{at, function(at)};
    if (next.value < low.value) {
      one = std::exchange(low, next).at;
    } else {
      other = at;
    }
  }
  return low;
}

}  // namespace

Sizing find_size(const Design& design, ConfinedColumn& column,
                 const std::function<const ColumnResult&()>& solve) {
  const Search search = search_of(design.vary, column);
  std::optional<Margin> margin;  // Of the last size tried, if it has a curve.
  std::exception_ptr refusal;
  double enough = 0;  // The last size that met the targets.
  const auto surplus = [&](double size) {
    search.size = size;
    margin.reset();
    try {
      margin = margin_of(design, solve(), !is_closed_form(column.model));
      if (margin->ratio >= 1) enough = size;
      return margin->ratio >= 1 ? margin->ratio - 1 + 1e-300 : margin->ratio - 1;
    } catch (const InputError&) {  // A size at which the model has no curve meets nothing.
      refusal = std::current_exception();
    } catch (const SolveError&) {
      refusal = std::current_exception();
    }
    return -1.0;
  };
  const auto edge = [&](numerics::Sample meets, numerics::Sample misses) {
    enough = meets.at;
    std::ignore = numerics::root_between(surplus, misses, meets, 1e-9 * meets.at);
    search.size = enough;
    return Sizing{enough, false};
  };
  constexpr int kTrials = 24;
  const auto sample = [&](int trial) {
    const double size =
        search.heaviest * std::pow(search.lightest / search.heaviest, 1.0 * trial / kTrials);
    return numerics::Sample{size, surplus(size)};
  };

  // A strain can rise again as confinement is removed, so the search stops at the first miss from
  // the heavy end.
  int trial = 0;
  numerics::Sample last = sample(trial);
  while (!margin && trial < kTrials) last = sample(++trial);
  if (!margin) std::rethrow_exception(refusal);
  if (last.value < 0) {
    schema::refuse(schema::top_level("design") / margin->target,
                   std::string("is out of reach: the heaviest confinement with a curve, ") +
                       search.name + " = " + schema::text(last.at, 4) + " mm, gives " +
                       schema::text(margin->reached, 4));
  }
  numerics::Sample before = last;
  while (trial < kTrials) {
    const numerics::Sample next = sample(++trial);
    if (next.value < 0) return edge(last, next);
    if (last.value < before.value && last.value < next.value) {  // A miss may hide between trials.
      const numerics::Sample bottom = golden_section_dip(surplus, before.at, last, next.at);
      if (bottom.value < 0) return edge(before, bottom);
    }
    before = std::exchange(last, next);
  }
  search.size = last.at;
  return {last.at, true};
}

}  // namespace ductilis::confinement
