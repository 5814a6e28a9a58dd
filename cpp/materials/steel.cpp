#include "materials/steel.hpp"

namespace ductilis::section {

void check_steel(const Steel& steel, const schema::Key& key) {
  if (steel.fyd && steel.fy) schema::refuse(key / "fy", "cannot be given beside fyd");
}

FibreLaw law_of(const Bar& bar, const Steel& steel, const schema::Key& key) {
  using Value = std::optional<double> Steel::*;
  const auto value = [&](Value member) { return bar.*member ? bar.*member : steel.*member; };
  const auto source = [&](Value member, const char* name) {
    return (bar.*member ? key : schema::top_level("steel")) / name;
  };
  const Steel& strong = bar.fyd || bar.fy ? bar : steel;
  if (!strong.fyd && !strong.fy) {
    schema::refuse(schema::top_level("steel.fyd"), "is missing; give it, or the mean strength fy");
  }
  FibreLaw law;
  law.modulus = value(&Steel::modulus).value_or(kSteelModulus);
  law.compression_yield = law.tension_yield = strong.fyd ? *strong.fyd : *strong.fy;
  const double ratio = value(&Steel::hardening_ratio).value_or(1);
  if (ratio == 1) return law;

  const auto end = value(&Steel::ultimate_strain);
  if (!end) {
    schema::refuse(source(&Steel::hardening_ratio, "ultimate_strain"),
                   "is missing, and is needed by a hardening_ratio above 1");
  }
  const double yield_strain = law.tension_yield / law.modulus;
  law.hardening_strain = std::max(yield_strain, value(&Steel::hardening_strain).value_or(0));
  law.hardening_gain = (ratio - 1) * law.tension_yield;
  const double least = law.hardening_strain + law.hardening_gain / law.modulus;
  if (*end < least) {
    schema::refuse(source(&Steel::ultimate_strain, "ultimate_strain"), *end,
                   "leaves no room to harden; it must be at least " + schema::text(least, 4));
  }
  law.hardening_modulus = law.hardening_gain / (*end - law.hardening_strain);
  return law;
}

}  // namespace ductilis::section
