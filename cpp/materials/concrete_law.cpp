#include "materials/concrete_law.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "codes/en1992/concrete.hpp"

namespace ductilis::section {
namespace {

constexpr double kSpallingStrain = 0.006;
constexpr double kTableRounding = 1.03;   ///< Table 3.1 prints two digits.
constexpr double kExponentMargin = 1.15;  ///< Within it, capacities change by about 1%.

namespace en1992 = codes::en1992;

ConcreteLaw law_named(const Concrete& concrete) {
  return concrete.law.value_or(concrete.fcd ? ConcreteLaw::parabola : ConcreteLaw::mean);
}

/// With the recommended factors, which may not be the case's.
double characteristic_strength(const Concrete& concrete) {
  return concrete.fcd ? en1992::kConcreteFactor * *concrete.fcd
                      : *concrete.fc - en1992::kMeanOverCharacteristic;
}

void check_concrete(const Concrete& concrete) {
  using schema::top_level;
  if (concrete.fcd && concrete.fc) schema::refuse(top_level("fc"), "cannot be given beside fcd");
  if (!concrete.fcd && !concrete.fc) {
    schema::refuse(top_level("fcd"), "is missing; give it, or the mean strength fc");
  }
  if (concrete.tensile_strength) {
    schema::check_range(top_level("tensile_strength"), *concrete.tensile_strength, 0,
                        concrete.fc ? *concrete.fc : *concrete.fcd);
  }

  const ConcreteLaw law = law_named(concrete);
  const bool parabola = law == ConcreteLaw::parabola;
  const char* by_parabola = R"(law "parabola", the default with fcd)";
  const auto only = [](const char* name, const auto& value, bool used, const char* user) {
    if (!used) schema::check_given_only_if(top_level(name), value, false, user);
  };
  schema::check_given_only_if(top_level("eps_c2"), concrete.eps_c2, parabola, by_parabola);
  if (parabola)
    schema::check_given_only_if(top_level("eps_cu"), concrete.eps_cu, true, by_parabola);
  only("exponent", concrete.exponent, parabola, by_parabola);
  only("modulus", concrete.modulus, !parabola, R"(laws "mean" and "elastic")");
  only("peak_strain", concrete.peak_strain, law == ConcreteLaw::mean, R"(law "mean")");
  if (law == ConcreteLaw::mean && concrete.fcd) {
    schema::refuse(top_level("fcd"),
                   R"(does not suit law "mean", which takes the mean strength fc)");
  }
}

/// Each of these gives the crushing strain.
double define_parabola(const Concrete& concrete, ConcreteMaterial& material) {
  const double strength = material.strength;
  const double exponent = concrete.exponent.value_or(2);
  // For C90 the formulas of Table 3.1 put eps_c2 0.02% past eps_cu.
  if (*concrete.eps_c2 > 1.001 * *concrete.eps_cu) {
    schema::refuse(schema::top_level("eps_cu"), *concrete.eps_cu,
                   "must be at least eps_c2 (" + schema::text(*concrete.eps_c2, 6) + ")");
  }
  const double peak = material.peak_strain = std::min(*concrete.eps_c2, *concrete.eps_cu);
  material.modulus = exponent * strength / peak;
  material.uniform_strain = peak;
  begin_in_tension(concrete, material);
  if (exponent == 2) {
    material.law.add(0, {0, material.modulus, -strength / (peak * peak)});
  } else {
    const auto stress = [&](double e) { return strength * (1 - std::pow(1 - e / peak, exponent)); };
    material.law.fit(stress, 0, peak, kFitTolerance * strength);
  }
  material.law.add(peak, {strength});
  return *concrete.eps_cu;
}

double define_mean(const Concrete& concrete, ConcreteMaterial& material) {
  const double fc = material.strength;
  const double usual_modulus = en1992::secant_modulus(fc);
  const double modulus = concrete.modulus.value_or(usual_modulus);
  material.modulus = 1.05 * modulus;
  // A modulus given alone keeps the curve's shape.
  const double peak = material.peak_strain =
      concrete.peak_strain.value_or(en1992::mean_peak_strain(fc) * usual_modulus / modulus);
  const double k = material.modulus * peak / fc;
  if (k < 1.01) {
    schema::refuse(schema::top_level("peak_strain"),
                   "(" + schema::text(peak, 4) + ") must exceed fc over the initial modulus (" +
                       schema::text(1.01 * peak / k, 4) + "); give a larger one");
  }
  // The curve is back at zero stress at k times the peak strain.
  const double crushing = concrete.eps_cu.value_or(
      std::clamp(en1992::mean_crushing_strain(fc), peak, (1 + 0.9 * (k - 1)) * peak));
  if (crushing >= k * peak) {
    schema::refuse(schema::top_level("eps_cu"), crushing,
                   "must be below " + schema::text(k * peak, 4) + ", where no stress is left");
  }
  begin_in_tension(concrete, material);
  const auto stress = [&](double strain) {
    const double x = strain / peak;
    return fc * (k * x - x * x) / (1 + (k - 2) * x);
  };
  material.law.fit(stress, 0, crushing, kFitTolerance * fc);
  material.softens = material.softens || crushing > peak;
  return crushing;
}

double define_elastic(const Concrete& concrete, ConcreteMaterial& material) {
  if (concrete.fcd && !concrete.modulus) {
    schema::refuse(schema::top_level("modulus"), R"(is missing, and is needed by law "elastic")");
  }
  material.modulus = concrete.modulus.value_or(en1992::secant_modulus(material.strength));
  material.peak_strain = concrete.eps_cu.value_or(material.strength / material.modulus);
  begin_in_tension(concrete, material);
  material.law.add(0, {0, material.modulus});
  return material.peak_strain;
}

}  // namespace

void begin_in_tension(const Concrete& concrete, ConcreteMaterial& material) {
  const ConcreteLaw law = law_named(concrete);
  const double strength = concrete.tensile_strength.value_or(
      law == ConcreteLaw::mean ? en1992::mean_tensile_strength(material.strength) : 0);
  const bool uncracked = law == ConcreteLaw::elastic && !concrete.tensile_strength;
  material.tensile_strength = strength;
  material.cracking_strain.reset();
  material.law.begin(uncracked ? material.modulus : 0);
  const schema::Key softening = schema::top_level("softening_strain");
  if (strength < 1e-9 * material.strength) {
    if (concrete.softening_strain) schema::refuse(softening, "needs a tensile_strength above 0");
    return;
  }
  const double cracking = strength / material.modulus;
  // A steep line in place of a jump keeps the tangent true.
  const double soonest = 1.001 * cracking;
  if (concrete.softening_strain && *concrete.softening_strain < cracking) {
    schema::refuse(softening, *concrete.softening_strain,
                   "is below the cracking strain (" + schema::text(cracking, 4) + ")");
  }
  const double released = std::max(soonest, concrete.softening_strain.value_or(0));
  material.law.add(-released, {0, -strength / (released - cracking)});
  material.law.add(-cracking, {-strength, material.modulus});
  material.cracking_strain = cracking;
  material.softens = true;
}

void ConcreteMaterial::define(const Concrete& concrete, bool is_cover) {
  check_concrete(concrete);
  strength = concrete.fc ? *concrete.fc : *concrete.fcd;
  softens = confined = false;
  uniform_strain.reset();
  const ConcreteLaw kind = law_named(concrete);
  const double crushing = kind == ConcreteLaw::parabola ? define_parabola(concrete, *this)
                          : kind == ConcreteLaw::mean   ? define_mean(concrete, *this)
                                                        : define_elastic(concrete, *this);
  const double last = law.last_stress(crushing);
  if (!is_cover && !concrete.spalling_strain) {
    crushing_strain = crushing;
    if (kind != ConcreteLaw::parabola) law.add(crushing, {last});
    return;
  }
  const double gone = concrete.spalling_strain.value_or(std::max(kSpallingStrain, 1.5 * crushing));
  if (gone <= crushing) {
    schema::refuse(schema::top_level("spalling_strain"), gone,
                   "must exceed eps_cu (" + schema::text(crushing, 4) + ")");
  }
  law.add(crushing, {last, -last / (gone - crushing)});
  law.add(gone, {});
  crushing_strain = uniform_strain = std::nullopt;
  softens = true;
}

void ConcreteMaterial::stretch(double factor) {
  law.stretch(factor);
  modulus /= factor;
  peak_strain *= factor;
  for (auto* strain : {&crushing_strain, &uniform_strain, &cracking_strain}) {
    if (*strain) **strain *= factor;
  }
}

std::optional<Concrete> within_table(const Concrete& concrete) {
  if (!concrete.fcd || law_named(concrete) != ConcreteLaw::parabola) return std::nullopt;
  const double fck = characteristic_strength(concrete);
  if (fck <= en1992::kStrongestOrdinary) return std::nullopt;
  const en1992::Parabola tabled = en1992::parabola(fck);
  const double exponent = concrete.exponent.value_or(2);
  if (kTableRounding * *concrete.eps_c2 >= tabled.eps_c2 &&
      *concrete.eps_cu <= kTableRounding * tabled.eps_cu &&
      exponent <= kExponentMargin * tabled.exponent) {
    return std::nullopt;
  }
  Concrete cut = concrete;
  cut.eps_cu = std::min(*concrete.eps_cu, tabled.eps_cu);
  cut.eps_c2 = std::min(std::max(*concrete.eps_c2, tabled.eps_c2), *cut.eps_cu);
  cut.exponent = std::min(exponent, tabled.exponent);
  // A lower modulus cracks later.
  cut.softening_strain.reset();
  return cut;
}

void warn_of_concrete_range(const Concrete& concrete, const schema::Key& parent,
                            std::vector<Warning>& warnings) {
  const bool nested = parent.index.has_value();
  const auto key = [&](const char* in_region) {
    return parent / (nested ? in_region : in_region + std::size("concrete"));
  };
  const ConcreteLaw law = law_named(concrete);
  if (law == ConcreteLaw::mean && (*concrete.fc < 20 || *concrete.fc > 98)) {
    warnings.push_back({"outside-range", key("concrete.fc").path() + " = " +
                                             schema::text(*concrete.fc) +
                                             " is outside the mean strengths of EN 1992-1-1:2004, "
                                             "Table 3.1 (20 to 98 MPa)"});
  }

  // Strong concrete is brittle, and its strains and its parabola are not those of a template.
  const double fck = characteristic_strength(concrete);
  if (law == ConcreteLaw::elastic || fck <= en1992::kStrongestOrdinary) return;
  const auto compare = [&](const char* name, double given, double tabled, bool unsafe_above) {
    if (unsafe_above ? given <= kTableRounding * tabled : kTableRounding * given >= tabled) return;
    warnings.push_back(
        {"outside-range", key(name).path() + " = " + schema::text(given) +
                              " overstates the capacity of concrete this strong: for fck = " +
                              schema::text(fck, 3) + (concrete.fcd ? " (1.5 fcd)" : " (fc - 8)") +
                              ", Table 3.1 of EN 1992-1-1:2004 gives " + schema::text(tabled, 3)});
  };
  if (law == ConcreteLaw::mean) {
    compare("concrete.eps_cu", concrete.eps_cu.value_or(0),
            en1992::mean_crushing_strain(*concrete.fc), true);
    return;
  }
  const en1992::Parabola tabled = en1992::parabola(fck);
  compare("concrete.eps_c2", *concrete.eps_c2, tabled.eps_c2, false);
  compare("concrete.eps_cu", *concrete.eps_cu, tabled.eps_cu, true);
  const double exponent = concrete.exponent.value_or(2);
  if (exponent > kExponentMargin * tabled.exponent) {
    compare("concrete.exponent", exponent, tabled.exponent, true);
  }
}

}  // namespace ductilis::section
