#include "section/unit_warnings.hpp"

#include <algorithm>
#include <cmath>

#include "keys/unit_warnings.hpp"
#include "section/model.hpp"
#include "section/profile.hpp"

namespace ductilis::section {
namespace {

void warn_of_concrete(const Concrete& concrete, const keys::Key& parent,
                      std::vector<Warning>& warnings) {
  const bool nested = parent.index.has_value();
  const auto key = [&](const char* in_region) {
    return parent / (nested ? in_region : in_region + std::size("concrete"));
  };
  const keys::Doubts doubts(warnings);
  doubts.modulus(key("concrete.modulus"), concrete.modulus);
  doubts.strain(key("concrete.eps_c2"), concrete.eps_c2, 0.02);
  doubts.strain(key("concrete.peak_strain"), concrete.peak_strain, 0.02);
  doubts.strain(key("concrete.eps_cu"), concrete.eps_cu, 0.1);
  doubts.large(key("concrete.fcd"), concrete.fcd, 200, "plain stresses are in MPa");
}

void warn_of_steel(const Steel& steel, const keys::Key& key, std::vector<Warning>& warnings) {
  const keys::Doubts doubts(warnings);
  doubts.yield_stress(key / "fyd", steel.fyd);
  doubts.yield_stress(key / "fy", steel.fy);
  doubts.modulus(key / "modulus", steel.modulus);
  doubts.strain(key / "ultimate_strain", steel.ultimate_strain, 0.5);
}

void doubt_force(const keys::Key& key, double force, double squash,
                 std::vector<Warning>& warnings) {
  if (force == 0 || std::abs(force) > 1e-3 * squash) return;
  keys::Doubts(warnings).add(key, force,
                             "is next to nothing for this section: plain forces are in N");
}

void doubt_moment(const keys::Key& key, double moment, double squash_times_depth,
                  std::vector<Warning>& warnings) {
  if (moment == 0 || std::abs(moment) > 1e-5 * squash_times_depth) return;
  keys::Doubts(warnings).add(key, moment,
                             "is next to nothing for this section: plain moments are in N*mm");
}

}  // namespace

void warn_of_units(const Section& section, const Concrete& concrete, const Steel& steel,
                   const Model& model, std::vector<Warning>& warnings) {
  const keys::Doubts doubts(warnings);
  const double size =
      std::max(model.outline().extent(kUp).length(), model.outline().extent(kRight).length());
  if (size < 20) {
    warnings.push_back({"unlikely-input", "section is only " + keys::text(size, 4) +
                                              " mm across: plain lengths are in mm"});
  }
  warn_of_concrete(concrete, keys::top_level("concrete"), warnings);
  for (std::size_t i = 0; i < section.regions.size(); ++i) {
    const auto& own = section.regions[i].concrete;
    if (own) warn_of_concrete(*own, keys::item("section.regions", i), warnings);
  }
  warn_of_steel(steel, keys::top_level("steel"), warnings);
  for (std::size_t i = 0; i < section.bars.size(); ++i) {
    const keys::Key key = keys::item("section.bars", i);
    warn_of_steel(section.bars[i], key, warnings);
    doubts.length(key / "diameter", section.bars[i].diameter, 1);
  }
  for (std::size_t i = 0; i < section.strips.size(); ++i) {
    doubts.modulus(keys::item("section.strips", i) / "modulus", section.strips[i].modulus);
  }
}

void warn_of_units(const Case& input, const Model& model, std::vector<Warning>& warnings) {
  const double crushing = model.gross_area * model.materials[0].strength;
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    const keys::Key key = keys::item("loads", i);
    doubt_force(key / "axial_force", input.loads[i].axial_force, crushing, warnings);
    doubt_moment(key / "moment", input.loads[i].moment.value_or(0),
                 crushing * model.outline().extent(kUp).length(), warnings);
  }
}

void warn_of_units(const Column& input, const Model& model, std::vector<Warning>& warnings) {
  keys::Doubts(warnings).length(keys::top_level("column.clear_length"), input.column.clear_length,
                                100);
  const keys::Key load = keys::top_level("load");
  const double crushing = model.gross_area * model.materials[0].strength;
  doubt_force(load / "axial_force", input.load.axial_force, crushing, warnings);
  for (const auto& [name, moment] :
       {std::pair("moment_top", input.load.moment_top),
        std::pair("moment_bottom", input.load.moment_bottom),
        std::pair("moment_middle", input.load.moment_middle.value_or(0))}) {
    doubt_moment(load / name, moment, crushing * model.outline().extent(kUp).length(), warnings);
  }
}

}  // namespace ductilis::section
