#include "confinement/column_load.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "materials/confined/geometry.hpp"
#include "numerics/golden_section.hpp"
#include "schema/checks.hpp"

namespace ductilis::confinement {

ColumnLoad::ColumnLoad(const ConfinedColumn& input, double modulus, double unconfined_strain)
    : bar_modulus_(input.hoops ? input.hoops->modulus : Hoops{}.modulus) {
  const Geometry geometry(input);
  bar_area_ = geometry.bar_area();
  core_area_ = geometry.area() - bar_area_;
  if (const auto& bars = input.longitudinal) bar_yield_ = bars->fy ? *bars->fy : input.hoops->fy;
  if (!input.cover) return;

  cover_area_ =
      geometry.area(geometry.hoop_diameter + 2 * input.cover->thickness) - geometry.area();
  const Concrete& concrete = input.concrete;
  const double elastic_strain = concrete.fc / modulus;
  double peak_strain = unconfined_strain;
  // For strong concrete a law's defaults put the peak above the elastic line. Such a cover is
  // nearly straight up to fc, and then brittle.
  if (!concrete.modulus && !concrete.peak_strain) {
    constexpr double kJustPastElastic = 1.01;
    peak_strain = std::max(peak_strain, kJustPastElastic * elastic_strain);
  }
  if (!(modulus > concrete.fc / peak_strain)) {
    schema::refuse(schema::top_level("cover"),
                   "has no curve: give a concrete.peak_strain above " +
                       schema::text(elastic_strain, 6) + ", or a concrete.modulus above " +
                       schema::text(concrete.fc / peak_strain, 6) + " MPa");
  }
  cover_ = {.peak_stress = concrete.fc,
            .peak_strain = peak_strain,
            .fall = Law::Fall::popovics,
            .modulus = modulus};
  cover_.fit_popovics();
  spalling_strain_ = input.cover->spalling_strain.value_or(3 * peak_strain);
  if (spalling_strain_ <= 2 * peak_strain) {
    schema::refuse(
        schema::top_level("cover.spalling_strain"), spalling_strain_,
        "must exceed twice the unconfined peak strain (" + schema::text(2 * peak_strain, 4) + ")");
  }
}

double ColumnLoad::cover_stress(double strain) const {
  if (cover_area_ == 0 || strain >= spalling_strain_) return 0;
  const double bend = 2 * cover_.peak_strain;
  if (strain <= bend) return cover_.stress(strain);
  return cover_.stress(bend) * (spalling_strain_ - strain) / (spalling_strain_ - bend);
}

double ColumnLoad::at(double strain, double core_stress) const {
  return core_area_ * core_stress + cover_area_ * cover_stress(strain) +
         bar_area_ * std::clamp(bar_modulus_ * strain, -bar_yield_, bar_yield_);
}

double ColumnLoad::follow(double strain, double greatest, double core_stress) {
  const double bar_stress =
      std::clamp(bar_modulus_ * (strain - bar_plastic_strain_), -bar_yield_, bar_yield_);
  bar_plastic_strain_ = strain - bar_stress / bar_modulus_;
  const double cover = std::max(0.0, cover_stress(greatest) - cover_.modulus * (greatest - strain));
  return core_area_ * core_stress + cover_area_ * cover + bar_area_ * bar_stress;
}

numerics::Sample ColumnLoad::peak(const std::function<double(double)>& core_stress,
                                  double core_peak_strain, double end_strain) const {
  const auto load = [&](double strain) { return at(strain, core_stress(strain)); };
  if (cover_area_ == 0 && bar_area_ == 0) return {core_peak_strain, load(core_peak_strain)};

  // The load can have a hump before the cover spalls and another after, so all are searched.
  std::array corners{core_peak_strain,       bar_yield_ / bar_modulus_, cover_.peak_strain,
                     2 * cover_.peak_strain, spalling_strain_,          end_strain};
  std::ranges::sort(corners);
  constexpr int kParts = 8;
  numerics::Sample best{0, 0};
  const auto keep = [&](numerics::Sample top) {
    if (top.value > best.value * (1 + 1e-12)) best = top;
  };
  double before = 0;
  numerics::Sample last{0, 0};
  bool rising = true;
  for (const double corner : corners) {
    const double from = last.at;
    const double to = std::min(corner, end_strain);
    for (int part = kParts - 1; part >= 0 && to > from * (1 + 1e-9); --part) {
      const double strain = to - (to - from) * part / kParts;
      const numerics::Sample next{strain, load(strain)};
      if (std::exchange(rising, next.value > last.value) && !rising) {
        keep(last);
        keep(numerics::golden_section_maximum(load, before, strain, 1e-9 * strain));
      }
      before = std::exchange(last, next).at;
    }
  }
  if (rising) {
    keep(last);
    keep(numerics::golden_section_maximum(load, before, last.at, 1e-9 * last.at));
  }
  return best;
}

}  // namespace ductilis::confinement
