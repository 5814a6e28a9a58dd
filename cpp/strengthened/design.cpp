#include "strengthened/design.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "numerics/golden_section.hpp"
#include "schema/checks.hpp"

namespace ductilis::strengthened {
namespace {

using numerics::Sample;

/// A yield stress that no adhesive reaches, with which the utilisation gives the elastic shear.
constexpr double kNeverYields = 1e12;
/// Of a yield stress: how closely the ends of its range are found.
constexpr double kStressPrecision = 2e-3;
/// Likewise for that of the greatest load, near which the load hardly changes.
constexpr double kPeakPrecision = 10 * kStressPrecision;

/// Actual yield stresses, at one shear modulus.
struct StressRange {
  double yields_before_failure = 0;
  double yields_at_target = 0;
  double greatest_load = 0;
  bool reaches_target = false;
  bool ends_debond = false;  ///< With an adhesive that never yields.
  double low = 0;
  double high = 0;
  double protects_strip = 0;  ///< Zero if none does.
};

class YieldStressSearch {
 public:
  YieldStressSearch(Structure& structure, LoadPath& path, double stiffness_factor,
                    const std::atomic<bool>* interrupt)
      : structure_(&structure),
        path_(&path),
        interrupt_(interrupt),
        target_(structure.input->design->load_factor),
        strips_(structure.input->strips) {
    for (Strip& strip : strips_) {
      strip.adhesive = adhesive::made_to_yield(strip.adhesive);
      strip.adhesive.shear_modulus *= stiffness_factor;
    }
  }

  StressRange find() {
    StressRange range;
    load(kNeverYields, target_);
    range.yields_at_target = kNeverYields * path_->most_adhesive_utilisation;
    load(kNeverYields);
    const double elastic_shear =
        (1 - kStressPrecision) * kNeverYields * path_->most_adhesive_utilisation;
    range.yields_before_failure = elastic_shear;
    range.ends_debond = path_->failure == Mode::end_debonding;
    if (!(elastic_shear > 0)) return range;

    // The failure load need not rise with the yield stress, since slip also relieves the strip.
    std::vector<Sample> surplus;
    for (int i = 0; i <= kSamples; ++i) {
      const double stress =
          elastic_shear * std::pow(kLeastShare, 1 - static_cast<double>(i) / kSamples);
      surplus.push_back({stress, surplus_at(stress)});
      protects_.at(i) = protects_strip();
    }
    range.protects_strip = last_protecting(surplus);
    auto best = std::ranges::max_element(surplus, {}, &Sample::value);
    if (best->value < 0 && best != surplus.begin()) {
      const double high = (best + 1 < surplus.end() ? best + 1 : best)->at;
      const Sample peak =
          numerics::golden_section_maximum([&](double stress) { return surplus_at(stress); },
                                           (best - 1)->at, high, kPeakPrecision * high);
      if (peak.value > best->value)
        best = surplus.insert(peak.at < best->at ? best : best + 1, peak);
    }
    range.greatest_load = target_ + best->value;
    range.reaches_target = best->value >= 0;
    if (!range.reaches_target) return range;
    auto low = best;
    auto high = best;
    while (low != surplus.begin() && (low - 1)->value >= 0) --low;
    while (high + 1 != surplus.end() && (high + 1)->value >= 0) ++high;
    range.low = low == surplus.begin() ? low->at : range_end(*low, *(low - 1));
    range.high = high + 1 == surplus.end() ? high->at : range_end(*high, *(high + 1));
    return range;
  }

 private:
  // The first trials are spaced geometrically, from this share of the elastic shear up to it.
  static constexpr int kSamples = 14;
  static constexpr double kLeastShare = 2e-3;

  void load(double yield_stress, double until = section::kInfinity) {
    for (Strip& strip : strips_) strip.adhesive.yield_stress = yield_stress;
    structure_->attach(strips_);
    path_->run(*structure_, until, interrupt_);
  }

  /// The failure load factor less the target.
  double surplus_at(double yield_stress) {
    load(yield_stress);
    return path_->load_factor() - target_;
  }

  [[nodiscard]] bool protects_strip() const {
    return path_->failure < Mode::strip_rupture || path_->failure == Mode::collapse;
  }

  /// The yield stress between two trials that just reaches the target.
  double range_end(Sample inside, Sample outside) {
    double found = inside.at;
    const auto surplus = [&](double stress) {
      const double value = surplus_at(stress);
      if (value >= 0) found = stress;
      return value;
    };
    std::ignore = numerics::root_between(surplus, inside, outside, kStressPrecision * inside.at);
    return found;
  }

  double last_protecting(const std::vector<Sample>& tried) {
    const auto count =
        static_cast<std::size_t>(std::ranges::find(protects_, false) - protects_.begin());
    if (count == 0) return 0;
    double low = tried[count - 1].at;
    for (double high = count < tried.size() ? tried[count].at : low;
         high > low * (1 + 2 * kStressPrecision);) {
      const double middle = (low + high) / 2;
      load(middle);
      (protects_strip() ? low : high) = middle;
    }
    return low;
  }

  Structure* structure_;
  LoadPath* path_;
  const std::atomic<bool>* interrupt_;
  double target_;
  std::vector<Strip> strips_;
  std::array<bool, kSamples + 1> protects_{};
};

}  // namespace

DesignResult design_adhesive(Structure& structure, LoadPath& path, std::vector<Warning>& warnings,
                             const std::atomic<bool>* interrupt) {
  const Design& design = *structure.input->design;
  const StressRange soft =
      YieldStressSearch(structure, path, design.lower_factor, interrupt).find();
  const StressRange stiff =
      design.upper_factor == design.lower_factor
          ? soft
          : YieldStressSearch(structure, path, design.upper_factor, interrupt).find();
  structure.attach({});
  const auto nominal_most = [&](double StressRange::* member) {
    const double stress = std::min(soft.*member, stiff.*member) / design.upper_factor;
    return stress > 0 ? std::optional(stress) : std::nullopt;
  };

  if (soft.ends_debond || stiff.ends_debond) {
    warnings.push_back({"lower-bound",
                        "the design is limited by end debonding, whose models are lower bounds; "
                        "anchored strips are not checked for it"});
  }
  DesignResult result;
  result.max_to_protect_strip = nominal_most(&StressRange::protects_strip);
  if (!soft.reaches_target || !stiff.reaches_target) {
    result.message = "no adhesive that yields before failure reaches a load factor of " +
                     schema::text(design.load_factor, 4) + "; the most is " +
                     schema::text(std::min(soft.greatest_load, stiff.greatest_load), 4);
    return result;
  }
  const double low = std::max(soft.low, stiff.low) / design.lower_factor;
  const double high = *nominal_most(&StressRange::high);
  result.feasible = low <= high;
  if (result.feasible) {
    result.min_yield_stress = low;
    result.max_yield_stress = high;
    const double most = std::min(high, nominal_most(&StressRange::yields_at_target).value_or(0));
    if (most >= low) result.max_to_yield_at_target = most;
  } else {
    result.message =
        "the adhesive's bounds are too wide: its yield stress would have to be at least " +
        schema::text(low, 3) + " MPa and at most " + schema::text(high, 3) + " MPa";
  }
  return result;
}

}  // namespace ductilis::strengthened
