#include "section/input_warnings.hpp"

#include <algorithm>
#include <cmath>

#include "schema/checks.hpp"

namespace ductilis::section {

Strengths strengths_of(const Section& section, const Concrete& concrete, const Steel& steel) {
  Strengths found;
  const auto add = [&](bool is_design) { (is_design ? found.design : found.mean) = true; };
  add(concrete.fcd.has_value());
  for (const Region& region : section.regions) {
    if (region.concrete) add(region.concrete->fcd.has_value());
  }
  for (const Bar& bar : section.bars) add(bar.fyd || (!bar.fy && steel.fyd));
  return found;
}

void require_bars(const Section& section) {
  if (section.bars.empty())
    schema::refuse(schema::top_level("section.bars"), "needs at least one bar");
}

void warn_of_mean_strengths(Strengths strengths, std::vector<Warning>& warnings) {
  if (!strengths.mean) return;
  warnings.push_back({"mean-strength",
                      "the verdict rests on a mean strength (fc or fy), so it has no safety factor "
                      "and does not show that the code is met"});
}

std::optional<std::string> unreal_ending(const Profile& profile, Plane ultimate) {
  // Beyond what the best confined cores and the most ductile bars are relied on for.
  constexpr double kMostCrush = 0.1;
  constexpr double kMostStretch = 0.2;
  const auto ending = [](const char* what, double strain, const char* advice) {
    return std::string("ends with ") + what + schema::text(strain, 3) +
           ", which no real section reaches, so its ductility is overstated; " + advice;
  };
  double crush = 0;
  for (const Bound& bound : profile.crushing) crush = std::max(crush, ultimate.at(bound.u));
  if (crush > kMostCrush * (1 + 1e-6)) {
    return ending("concrete at a strain of ", crush, "give it or its confinement a lower eps_cu");
  }
  const double stretch = -ultimate.at(profile.farthest_bar);
  if (stretch > kMostStretch * (1 + 1e-6)) {
    return ending("a bar stretched by ", stretch, "give the steel an ultimate_strain below 0.2");
  }
  return std::nullopt;
}

}  // namespace ductilis::section
