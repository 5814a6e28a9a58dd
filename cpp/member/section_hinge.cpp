#include "member/section_hinge.hpp"

#include <algorithm>
#include <span>
#include <string>

#include "schema/nested.hpp"
#include "section/biaxial.hpp"
#include "section/input_warnings.hpp"
#include "section/symmetry.hpp"
#include "section/unused_keys.hpp"

namespace ductilis::member {

void SectionReader::read(const ReinforcedSection& input, const schema::Key& key,
                         std::vector<Warning>& warnings) {
  input_ = &input;
  key_ = key;
  is_unsymmetric_ = false;
  schema::under(key, [&] {
    model_.build(input.section, input.concrete, input.steel);
    section::require_bars(input.section);
  });
  const bool debonds = model_.assume_debonding();
  if (debonds) {
    warnings.push_back(
        {"unchecked",
         key.path() +
             R"( has a strip that names no debonding limit, so its hinges end at the lowest )"
             R"(published one. Give it a debonding_strain or a crack_model, which is "none" if it )"
             "cannot debond"});
  }
  for (const Warning& warning : model_.warnings) {
    // The section's own warning says that its curve goes on to rupture, which a hinge's does not.
    if (debonds && warning.code == "unchecked") continue;
    warnings.push_back({warning.code, "in " + key.path() + ", " + warning.message});
  }
  const schema::UnusedKeys unused(warnings);
  warn_of_unused_keys(section::SectionKeys{input.section, input.concrete, input.steel, model_},
                      unused.in(key));
}

bool SectionReader::has_top_bars() const {
  const auto bars = std::span(model_.fibres).first(input_->section.bars.size());
  return std::ranges::any_of(bars, [](const section::Fibre& bar) { return bar.at.y > 0; });
}

double SectionReader::sum_tension_steel(double sign, SectionHinge& hinge) const {
  constexpr double kSameLevel = 1e-9;  // Of the depth.
  const double slack = kSameLevel * (profile_.extent.high - profile_.extent.low);
  const double highest = std::max(-slack, profile_.farthest_bar + slack);
  const section::Steel& steel = input_->steel;
  double first_moment = 0;
  hinge.design_steel_force = 0;
  hinge.hardening_ratio = schema::kHuge;
  for (std::size_t i = 0; i < input_->section.bars.size(); ++i) {
    const section::Bar& bar = input_->section.bars[i];
    const section::Fibre& fibre = model_.fibres[i];
    if (sign * fibre.at.y > highest) continue;
    hinge.steel_area += fibre.area;
    first_moment += fibre.area * sign * fibre.at.y;

    const std::optional<double>& fyd = bar.fyd || bar.fy ? bar.fyd : steel.fyd;
    if (!fyd) hinge.design_steel_force.reset();
    if (hinge.design_steel_force) *hinge.design_steel_force += fibre.area * *fyd;
    // An empty optional is less than any number, so it stays.
    hinge.hardening_ratio = std::min(
        hinge.hardening_ratio, bar.hardening_ratio ? bar.hardening_ratio : steel.hardening_ratio);
  }
  return first_moment / hinge.steel_area;
}

SectionHinge SectionReader::bend(Sense sense, double axial_force, std::vector<Warning>& warnings) {
  const bool sagging = sense == Sense::sagging;
  const auto name = [&] { return key_.path() + (sagging ? ", sagging," : ", hogging,"); };
  const schema::Key force_key = schema::top_level("hinge.axial_force");
  profile_.orient(model_, sagging ? section::kUp : section::kDown);
  const section::AxialRange range = profile_.axial_range();
  if (!range.holds(axial_force)) {
    schema::refuse(force_key, axial_force,
                   "is not between the tension capacity (" + schema::text(range.tension, 7) +
                       " N) and the squash load (" + schema::text(range.squash, 7) + " N)");
  }
  bending_.start(profile_, range, axial_force);
  const section::State ultimate = bending_.ultimate();
  const std::optional<section::State> first_yield = bending_.first_reaching(profile_.yielding);
  const section::State yield = first_yield.value_or(ultimate);
  if (!(yield.curvature > 0 && yield.moment > 0 && ultimate.moment > 0)) {
    if (axial_force != 0) schema::refuse(force_key, axial_force, "leaves the section no moment");
    schema::refuse(key_, sagging ? "holds no sagging moment" : "holds no hogging moment");
  }
  if (bending_.limit() == section::Limit::none) {
    schema::refuse(key_,
                   "reaches no strain limit, so its rotation has no end; give its steel an "
                   "ultimate_strain, or its core a lower eps_cu");
  }
  if (const auto ending = section::unreal_ending(profile_, ultimate)) {
    warnings.push_back({"outside-range", name() + " " + *ending});
  }
  if (!input_->section.held_sideways && !is_unsymmetric_) {
    is_unsymmetric_ = section::warn_of_level_axis(model_, sagging ? section::kUp : section::kDown,
                                                  ultimate, key_, warnings);
  }
  if (!first_yield) {
    warnings.push_back({"brittle", name() + " fails before a bar yields, and makes no hinge"});
  } else if (bending_.peaks_at_cracking()) {
    warnings.push_back({"brittle-cracking", name() + " is weaker once it has cracked"});
  }

  SectionHinge hinge;
  const double face = profile_.extent.high;
  const double steel = sum_tension_steel(sagging ? 1 : -1, hinge);
  hinge.effective_depth = face - steel;
  hinge.strains = {yield.at(face), -yield.at(steel), ultimate.at(face), -ultimate.at(steel)};
  hinge.moment = ultimate.moment;
  if (is_unsymmetric_) {
    // Nothing supplies the moment about y that a level neutral axis needs.
    section::BiaxialCapacity biaxial;
    biaxial.start(model_, range, axial_force);
    const auto free = biaxial.along(sagging ? 0 : 180).far;
    if (!free) schema::refuse(force_key, axial_force, "leaves the section no moment about x alone");
    hinge.moment *= std::min(1.0, free->moment / bending_.peak().moment);
  }
  hinge.stiffness = yield.moment / yield.curvature;
  hinge.has_mean_strength =
      section::strengths_of(input_->section, input_->concrete, input_->steel).mean;
  return hinge;
}

void validate(const ReinforcedSection& input, const schema::Key& key) {
  std::vector<Warning> ignored;
  SectionReader().read(input, key, ignored);
}

}  // namespace ductilis::member
