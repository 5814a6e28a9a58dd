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

constexpr double kNeverYields = 1e12;
constexpr double kPrecision = 2e-3;

/// Actual yield stresses, at one shear modulus.
struct Window {
  double yields_before_failure = 0;
  double yields_at_target = 0;
  double greatest_load = 0;
  bool reaches_target = false;
  bool ends_debond = false;  ///< With an adhesive that never yields.
  double low = 0;
  double high = 0;
  double protects_strip = 0;  ///< Zero if none does.
};

class Search {
 public:
  Search(Structure& structure, Loading& loading, double stiffness_factor,
         const std::atomic<bool>* interrupt)
      : structure_(&structure),
        loading_(&loading),
        interrupt_(interrupt),
        target_(structure.input->design->load_factor),
        strips_(structure.input->strips) {
    for (Strip& strip : strips_) {
      strip.adhesive = adhesive::made_to_yield(strip.adhesive);
      strip.adhesive.shear_modulus *= stiffness_factor;
    }
  }

  Window find() {
    Window window;
    load(kNeverYields, target_);
    window.yields_at_target = kNeverYields * loading_->most_adhesive_usage;
    load(kNeverYields);
    const double top = (1 - kPrecision) * kNeverYields * loading_->most_adhesive_usage;
    window.yields_before_failure = top;
    window.ends_debond = loading_->failure == Mode::end_debonding;
    if (!(top > 0)) return window;

    // The failure load need not rise with the yield stress, since slip also relieves the strip.
    std::vector<Sample> spare;
    for (int i = 0; i <= kSamples; ++i) {
      const double stress = top * std::pow(kLeastShare, 1 - static_cast<double>(i) / kSamples);
      spare.push_back({stress, spare_at(stress)});
      protects_.at(i) = protects_strip();
    }
    window.protects_strip = last_protecting(spare);
    auto best = std::ranges::max_element(spare, {}, &Sample::value);
    if (best->value < 0 && best != spare.begin()) {
      const double high = (best + 1 < spare.end() ? best + 1 : best)->at;
      const Sample peak =
          numerics::golden_section_maximum([&](double stress) { return spare_at(stress); },
                                           (best - 1)->at, high, 10 * kPrecision * high);
      if (peak.value > best->value) best = spare.insert(peak.at < best->at ? best : best + 1, peak);
    }
    window.greatest_load = target_ + best->value;
    window.reaches_target = best->value >= 0;
    if (!window.reaches_target) return window;
    auto low = best;
    auto high = best;
    while (low != spare.begin() && (low - 1)->value >= 0) --low;
    while (high + 1 != spare.end() && (high + 1)->value >= 0) ++high;
    window.low = low == spare.begin() ? low->at : edge(*low, *(low - 1));
    window.high = high + 1 == spare.end() ? high->at : edge(*high, *(high + 1));
    return window;
  }

 private:
  static constexpr int kSamples = 14;
  static constexpr double kLeastShare = 2e-3;

  void load(double yield_stress, double until = section::kInfinity) {
    for (Strip& strip : strips_) strip.adhesive.yield_stress = yield_stress;
    structure_->attach(strips_);
    loading_->run(*structure_, until, interrupt_);
  }

  double spare_at(double yield_stress) {
    load(yield_stress);
    return loading_->load_factor() - target_;
  }

  [[nodiscard]] bool protects_strip() const {
    return loading_->failure < Mode::strip_rupture || loading_->failure == Mode::collapse;
  }

  /// On the side that reaches the target.
  double edge(Sample inside, Sample outside) {
    double found = inside.at;
    const auto spare = [&](double stress) {
      const double value = spare_at(stress);
      if (value >= 0) found = stress;
      return value;
    };
    std::ignore = numerics::root_between(spare, inside, outside, kPrecision * inside.at);
    return found;
  }

  double last_protecting(const std::vector<Sample>& tried) {
    const auto count =
        static_cast<std::size_t>(std::ranges::find(protects_, false) - protects_.begin());
    if (count == 0) return 0;
    double low = tried[count - 1].at;
    for (double high = count < tried.size() ? tried[count].at : low;
         high > low * (1 + 2 * kPrecision);) {
      const double middle = (low + high) / 2;
      load(middle);
      (protects_strip() ? low : high) = middle;
    }
    return low;
  }

  Structure* structure_;
  Loading* loading_;
  const std::atomic<bool>* interrupt_;
  double target_;
  std::vector<Strip> strips_;
  std::array<bool, kSamples + 1> protects_{};
};

}  // namespace

DesignResult design_adhesive(Structure& structure, Loading& loading, std::vector<Warning>& warnings,
                             const std::atomic<bool>* interrupt) {
  const Design& design = *structure.input->design;
  const Window soft = Search(structure, loading, design.lower_factor, interrupt).find();
  const Window stiff = design.upper_factor == design.lower_factor
                           ? soft
                           : Search(structure, loading, design.upper_factor, interrupt).find();
  structure.attach({});
  const auto nominal_most = [&](double Window::* member) {
    const double stress = std::min(soft.*member, stiff.*member) / design.upper_factor;
    return stress > 0 ? std::optional(stress) : std::nullopt;
  };

  if (soft.ends_debond || stiff.ends_debond) {
    warnings.push_back({"lower-bound",
                        "the design is limited by end debonding, whose models are lower bounds; "
                        "anchored strips are not checked for it"});
  }
  DesignResult result;
  result.max_to_protect_strip = nominal_most(&Window::protects_strip);
  if (!soft.reaches_target || !stiff.reaches_target) {
    result.message = "no adhesive that yields before failure reaches a load factor of " +
                     schema::text(design.load_factor, 4) + "; the most is " +
                     schema::text(std::min(soft.greatest_load, stiff.greatest_load), 4);
    return result;
  }
  const double low = std::max(soft.low, stiff.low) / design.lower_factor;
  const double high = *nominal_most(&Window::high);
  result.feasible = low <= high;
  if (result.feasible) {
    result.min_yield_stress = low;
    result.max_yield_stress = high;
    const double most = std::min(high, nominal_most(&Window::yields_at_target).value_or(0));
    if (most >= low) result.max_to_yield_at_target = most;
  } else {
    result.message =
        "the adhesive's bounds are too wide: its yield stress would have to be at least " +
        schema::text(low, 3) + " MPa and at most " + schema::text(high, 3) + " MPa";
  }
  return result;
}

}  // namespace ductilis::strengthened
