#pragma once

/// Warnings about a section that is valid, but may not be what was meant.

#include <optional>
#include <string>
#include <vector>

#include "ductilis/section.hpp"
#include "schema/checks.hpp"
#include "section/profile.hpp"

namespace ductilis::section {

/// Which kinds the concretes and bars of a section have.
struct Strengths {
  bool design = false;
  bool mean = false;
};

[[nodiscard]] Strengths strengths_of(const Section& section, const Concrete& concrete,
                                     const Steel& steel);

/// For the analyses that cannot do without bars. Throws InputError.
void require_bars(const Section& section);

/// For a result with a code's verdict.
void warn_of_mean_strengths(Strengths strengths, std::vector<Warning>& warnings);

/// If no real section reaches these strains, the rest of a sentence that says so of a curve.
[[nodiscard]] std::optional<std::string> unreal_ending(const Profile& profile, Plane ultimate);

}  // namespace ductilis::section
