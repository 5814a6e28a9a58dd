/// The published closed-form laws of confined concrete.
///
/// None of the papers was opened: the laws come from Dancygier and Eid's review (2004) and from
/// recall. The manual's page on these laws says how sure each part of each one is.

#include <algorithm>
#include <cmath>

#include "codes/en1992/concrete.hpp"
#include "materials/confined/geometry.hpp"
#include "materials/confined/law.hpp"
#include "materials/confined/models.hpp"
#include "schema/checks.hpp"

namespace ductilis::confinement {
namespace {

using Fall = Law::Fall;
using Rise = Law::Rise;
using std::pow;
using std::sqrt;

struct Column : Geometry {
  const ConfinedColumn& input;
  double fc;
  double fy;
  double steel_modulus;

  explicit Column(const ConfinedColumn& given)
      : Geometry(given),
        input(given),
        fc(given.concrete.fc),
        fy(given.hoops ? given.hoops->fy : 0),
        steel_modulus(given.hoops ? given.hoops->modulus : 0) {}
};

/// A law with the unconfined concrete filled in: the case's values, or else the model's.
Law start(const Concrete& concrete, double modulus, double peak_strain) {
  return {.strength = concrete.fc,
          .modulus = concrete.modulus.value_or(modulus),
          .unconfined_strain = concrete.peak_strain.value_or(peak_strain)};
}

/// Likewise, for hoops that yield.
Law start(const Column& c, double modulus, double peak_strain) {
  Law law = start(c.input.concrete, modulus, peak_strain);
  law.hoop_stress = c.fy;
  return law;
}

double usual_modulus(double fc) { return 5000 * sqrt(fc); }
double high_strength_modulus(double fc) { return 3320 * sqrt(fc) + 6900; }

/// A decay that halves the stress at `strain_50`.
void decay_through_half(Law& law, double strain_50, double power) {
  law.fall = Fall::decay;
  law.fall_power = power;
  law.strain_85 = law.peak_strain + (strain_50 - law.peak_strain) *
                                        pow(-std::log(0.85) / std::numbers::ln2, 1 / power);
}

/// Dancygier and Eid (2004): a fit to their plasticity model. It gives three points, and no curve.
Law eid_dancygier(const Column& c) {
  const double fc = c.fc;
  const double ratio = c.volumetric_ratio();
  Law law = start(c, usual_modulus(fc), 1.5e-5 * fc + 0.0016);
  const double a1 = (2.55e-7 * fc - 4e-5) * fc + 5.71e-3;
  const double a2 = (-0.00232 * fc + 0.522) * fc - 34.7;
  const double divisor = a1 * fc / ratio + a2;
  if (divisor > 0) law.hoop_stress = std::min(c.fy, fc / ratio / divisor);

  const double omega = ratio * *law.hoop_stress / fc;
  const double grade = pow(c.fy, 0.2);
  const double b1 = (0.0036 * fc - 0.63) * fc + 37;
  const double b2 = (-0.00085 * fc + 0.0714) * fc + 2.48;
  const double base = 0.47 * omega - 0.021;
  law.lateral_pressure = 0.47 * omega * fc;
  law.peak_stress = fc * (base + sqrt(1.043 + 4.97 * omega));
  law.peak_strain =
      law.unconfined_strain * (base + sqrt(1.043 + b1 * pow(omega, 0.85))) * grade / 3.31;
  law.strain_85 = (6.16e-5 * fc + 0.00136) * (1 + b2 * grade * ratio * c.fy / fc);
  return law;
}

/// Richart, Brandtzaeg and Brown (1928).
Law richart(const Column& c) {
  Law law = start(c, usual_modulus(c.fc), 0.002);
  const double pressure = c.mean_ratio() * c.fy;
  law.lateral_pressure = pressure;
  law.peak_stress = c.fc + 4.1 * pressure;
  law.peak_strain = law.unconfined_strain * (1 + 20.5 * pressure / c.fc);
  law.rise = Rise::none;
  law.fall = Fall::none;
  return law;
}

/// Kent and Park (1971); `modified` by Park, Priestley and Gill (1982).
Law kent_park(const Column& c, bool modified) {
  schema::check_range(schema::top_level("concrete.fc"), c.fc, 7, schema::kHuge);  // ε50 has a pole.
  Law law = start(c, usual_modulus(c.fc), 0.002);
  const double ratio = c.volumetric_ratio() * c.area() / c.area(c.hoop_diameter);
  const double outside = std::min(c.width, c.depth) + c.hoop_diameter;
  const double gain = modified ? 1 + ratio * c.fy / c.fc : 1;
  const double strain_50 =
      (3 + 0.29 * c.fc) / (145 * c.fc - 1000) + 0.75 * ratio * sqrt(outside / c.pitch);
  law.peak_stress = gain * c.fc;
  law.peak_strain = 0.002 * gain;
  law.strain_85 = law.peak_strain + 0.3 * (strain_50 - law.peak_strain);
  law.rise = Rise::parabola;
  return law;
}

/// Fafitis and Shah (1985), whose constants are in psi.
Law fafitis_shah(const Column& c) {
  constexpr double kPsi = 145.0377;  // In one MPa.
  const double fc = kPsi * c.fc;
  const double pressure = kPsi * c.mean_ratio() * c.fy;
  const double plain_strain = 1.027e-7 * fc + 0.00195;
  Law law = start(c, 33 * pow(145, 1.5) * sqrt(fc) / kPsi, plain_strain);
  law.lateral_pressure = pressure / kPsi;
  law.peak_stress = (fc + (1.15 + 3048 / fc) * pressure) / kPsi;
  law.peak_strain = plain_strain + 0.0296 * pressure / fc;
  law.rise = Rise::parabola;
  law.rise_power = law.modulus * law.peak_strain / law.peak_stress;
  law.fall = Fall::decay;
  law.fall_power = 1.15;
  const double rate = 0.17 * fc * std::exp(-0.01 * pressure);
  law.strain_85 = law.peak_strain + pow(-std::log(0.85) / rate, 1 / law.fall_power);
  return law;
}

/// Sheikh and Uzumeri (1982), with no factor of 0.85 on fc.
Law sheikh_uzumeri(const Column& c) {
  Law law = start(c, usual_modulus(c.fc), 0.0022);
  const double b = c.width;
  const double spacing = c.along_width.tie_spacing();
  const double ratio = c.volumetric_ratio();
  const double squash_kn = c.fc * b * b * (1 - c.bar_ratio()) / 1000;
  const double in_plan = std::max(0.0, 1 - 4 * c.along_width.squared_spans(0) / (5.5 * b * b));
  const double in_height = std::max(0.0, 1 - c.pitch / (2 * b));
  const double gain =
      1 + b * b / (140 * squash_kn) * in_plan * in_height * in_height * sqrt(ratio * c.fy);
  const double plateau = 248 / spacing * (1 - 5 * pow(c.pitch / b, 2)) * ratio * c.fy / sqrt(c.fc);
  law.peak_stress = gain * c.fc;
  law.peak_strain = 0.0022 * gain;
  law.fall_start = std::max(law.peak_strain, law.unconfined_strain * (1 + plateau));
  law.strain_85 = law.fall_start + 0.225 * ratio * sqrt(b / c.pitch);
  law.rise = Rise::parabola;
  law.floor = 0.3;
  return law;
}

/// Chang and Mander's (1994) fit to the chart for unequal pressures, which are over fc.
double rectangle_gain(double px, double py) {
  const double p = (px + py) / 2;
  if (p == 0) return 1;
  const double q = std::min(px, py) / std::max(px, py);
  const double a = 6.8886 - (0.6069 + 17.275 * q) * std::exp(-4.989 * q);
  const double b = 4.5 / (5 / a * (0.9849 - 0.6306 * std::exp(-3.8939 * q)) - 0.1) - 5;
  return 1 + a * p * (0.1 + 0.9 / (1 + b * p));
}

/// Mander, Priestley and Park (1988). The curve ends when the core has absorbed the energy that
/// breaks a hoop.
Law mander(const Column& c) {
  Law law = start(c, usual_modulus(c.fc), 0.002);
  law.effectiveness = c.effectiveness();
  const double px = *law.effectiveness * c.ratio_x * c.fy / c.fc;
  const double py = *law.effectiveness * c.ratio_y * c.fy / c.fc;
  if (px + py > 2 * 2.39) {  // Where the circle's formula turns down.
    schema::refuse(schema::top_level("hoops"),
                   "press with more than 2.39 fc, beyond the reach of " + named(Model::mander));
  }
  const double gain =
      c.circle ? -1.254 + 2.254 * sqrt(1 + 7.94 * px) - 2 * px : rectangle_gain(px, py);
  law.lateral_pressure = c.fc * (px + py) / 2;
  law.peak_stress = gain * c.fc;
  law.peak_strain = law.unconfined_strain * (1 + 5 * (gain - 1));
  law.fall = Fall::popovics;
  law.fit_popovics();
  law.strain_85 = law.popovics_strain_85();

  const double bar_fy = c.input.longitudinal ? c.input.longitudinal->fy.value_or(c.fy) : 0;
  law.ultimate_strain =
      law.strain_at_energy(110 * c.volumetric_ratio() + 0.017 * sqrt(c.fc), c.bar_ratio() * bar_fy,
                           c.bar_ratio() * c.steel_modulus);
  if (law.ultimate_strain && *law.ultimate_strain < law.peak_strain) {
    schema::refuse(schema::top_level("hoops"),
                   "break before the peak, by the energy balance of " + named(Model::mander));
  }
  return law;
}

Law start_paultre(const Column& c) {
  Law law = start(c, high_strength_modulus(c.fc), 0.0005 * pow(c.fc, 0.4));
  law.effectiveness = c.effectiveness();
  return law;
}

/// Cusson and Paultre (1995).
Law cusson_paultre(const Column& c) {
  Law law = start_paultre(c);
  const double ratio = *law.effectiveness * c.mean_ratio();
  // There can be several roots. Substitution from fy finds the largest.
  for (int iteration = 0; iteration < 100000 && *law.hoop_stress > 0; ++iteration) {
    const double stress = *law.hoop_stress;
    const double index = ratio * stress / c.fc;
    law.lateral_pressure = ratio * stress;
    law.peak_stress = c.fc * (1 + 2.1 * pow(index, 0.7));
    law.peak_strain = law.unconfined_strain + 0.21 * pow(index, 1.7);
    const double hoop_strain = law.peak_strain / 2 * (1 - ratio * stress / law.peak_stress);
    law.hoop_stress = std::min(c.fy, c.steel_modulus * hoop_strain);
    if (std::abs(*law.hoop_stress - stress) <= 1e-13 * stress) {
      decay_through_half(law, 0.004 + 0.15 * pow(index, 1.1), 0.58 + 16 * pow(index, 1.4));
      return law;
    }
  }
  throw SolveError(Failure::not_converged,
                   "the hoop stress of " + named(Model::cusson_paultre) + " did not settle");
}

/// Légeron and Paultre (2003).
Law legeron_paultre(const Column& c) {
  Law law = start_paultre(c);
  const double ratio = *law.effectiveness * c.mean_ratio();
  const double plain_stress = c.steel_modulus * law.unconfined_strain;
  // ρe (κ - 10), which stays finite where ρe is zero.
  const double margin = c.fc / plain_stress - 10 * ratio;
  if (margin > 0) {
    law.hoop_stress = std::min(c.fy, std::max(0.25 * c.fc / margin, 0.43 * plain_stress));
  }
  law.lateral_pressure = ratio * *law.hoop_stress;
  const double index = *law.lateral_pressure / c.fc;
  const double index_50 = ratio * c.fy / c.fc;
  law.peak_stress = c.fc * (1 + 2.4 * pow(index, 0.7));
  law.peak_strain = law.unconfined_strain * (1 + 35 * pow(index, 1.2));
  decay_through_half(law, 0.004 * (1 + 60 * index_50), 1 + 25 * index_50 * index_50);
  return law;
}

/// Razvi and Saatcioglu (1999).
Law razvi_saatcioglu(const Column& c) {
  const auto uniformity = [&](double side, double spacing) {
    return c.circle ? 1 : std::min(1.0, 0.15 * side / sqrt(c.pitch * spacing));
  };
  const double sides = c.width + c.depth;
  const double share_b = uniformity(c.width, c.along_width.tie_spacing()) * c.width / sides;
  const double share_h = uniformity(c.depth, c.along_depth.tie_spacing()) * c.depth / sides;
  const double k2 = share_b + share_h;
  const double k3 = std::min(1.0, 40 / c.fc);
  const double k4 = std::max(1.0, c.fy / 500);

  Law law = start(c, high_strength_modulus(c.fc), 0.0028 - 0.0008 * k3);
  law.hoop_stress =
      std::min(c.fy, c.steel_modulus * (0.0025 + 0.04 * std::cbrt(k2 * c.mean_ratio() / c.fc)));
  law.lateral_pressure = *law.hoop_stress * (share_b * c.ratio_y + share_h * c.ratio_x);
  law.peak_stress = c.fc + 6.7 * pow(*law.lateral_pressure, 0.83);
  law.peak_strain = law.unconfined_strain * (1 + 5 * k3 * (law.peak_stress / c.fc - 1));
  law.strain_85 = 260 * k3 * c.mean_ratio() * law.peak_strain * (1 + 0.5 * k2 * (k4 - 1)) +
                  law.unconfined_strain + 0.0018 * k3 * k3;
  return law;
}

/// EN 1992-1-1:2004, 3.1.9. Without a given pressure, that of EN 1998-1, 5.4.3.2.2.
Law en1992(const ConfinedColumn& input) {
  const double fc = input.concrete.fc;
  const codes::en1992::Parabola plain = codes::en1992::parabola(fc);
  const double plain_strain = plain.eps_c2;
  Law law = start(input.concrete, usual_modulus(fc), plain_strain);
  law.lateral_pressure = input.lateral_pressure;
  if (!input.lateral_pressure) {
    const Column c(input);
    law.hoop_stress = c.fy;
    law.effectiveness = c.arching(c.pitch, 0);
    law.lateral_pressure = 0.5 * *law.effectiveness * c.volumetric_ratio() * c.fy;
  }
  const double p = *law.lateral_pressure / fc;
  const double gain = p <= 0.05 ? 1 + 5 * p : 1.125 + 2.5 * p;
  law.peak_stress = gain * fc;
  law.peak_strain = plain_strain * gain * gain;
  // At C90 the unrounded formulas put εc2 a hair above εcu2; the standard's table has them equal.
  law.ultimate_strain = std::max(plain_strain, plain.eps_cu) + 0.2 * p;
  law.rise = Rise::parabola;
  law.rise_power = plain.exponent;
  law.fall = Fall::none;
  return law;
}

/// Lam and Teng (2003), for a wrapped circle.
Law lam_teng(const ConfinedColumn& input) {
  const double fc = input.concrete.fc;
  const Jacket& jacket = *input.jacket;
  Law law = start(input.concrete, 4730 * sqrt(fc), 0.002);
  law.hoop_stress = jacket.modulus * *jacket.rupture_strain;
  law.lateral_pressure = *law.hoop_stress * *jacket.thickness / *input.core->radius;
  const double p = *law.lateral_pressure / fc;
  law.peak_stress = p >= 0.07 ? fc * (1 + 3.3 * p) : fc;
  law.peak_strain = law.unconfined_strain *
                    (1.75 + 12 * p * pow(*jacket.rupture_strain / law.unconfined_strain, 0.45));
  law.ultimate_strain = law.peak_strain;
  law.rise = Rise::wrapped;
  law.fall = Fall::none;
  const double least_modulus = (law.peak_stress + fc) / law.peak_strain;
  if (law.modulus < least_modulus) {
    schema::refuse(schema::top_level("concrete.modulus"),
                   "(" + schema::text(law.modulus, 6) + " MPa) must be at least " +
                       schema::text(least_modulus, 6) +
                       " MPa for the curve to reach its straight part");
  }
  // With no gain the line is level, and the peak is first reached where the parabola ends.
  if (law.peak_stress == fc) law.peak_strain = 2 * fc / law.modulus;
  return law;
}

Law chosen_law(const ConfinedColumn& input) {
  if (input.model == Model::en1992) return en1992(input);
  if (input.model == Model::lam_teng) return lam_teng(input);
  const Column column(input);
  switch (input.model) {
    case Model::eid_dancygier:
      return eid_dancygier(column);
    case Model::richart:
      return richart(column);
    case Model::fafitis_shah:
      return fafitis_shah(column);
    case Model::sheikh_uzumeri:
      return sheikh_uzumeri(column);
    case Model::mander:
      return mander(column);
    case Model::cusson_paultre:
      return cusson_paultre(column);
    case Model::legeron_paultre:
      return legeron_paultre(column);
    case Model::razvi_saatcioglu:
      return razvi_saatcioglu(column);
    default:
      return kent_park(column, input.model == Model::modified_kent_park);
  }
}

}  // namespace

Law law_of(const ConfinedColumn& input) {
  Law law = chosen_law(input);
  law.fall_start = std::max(law.fall_start, law.peak_strain);
  if (law.rise == Rise::popovics) law.fit_popovics();
  const auto end = law.strain_85 ? law.strain_85 : law.ultimate_strain;
  if (end && !(law.strain_85 ? *end > law.fall_start : *end >= law.fall_start)) {
    schema::refuse(schema::top_level("model"),
                   std::string("= \"") + traits(input.model).name + "\" has no curve here: its " +
                       (law.strain_85 ? "strain_85" : "ultimate_strain") + " (" +
                       schema::text(*end, 4) + ") is not beyond the peak (" +
                       schema::text(law.fall_start, 4) + ")");
  }
  if (end && !std::isfinite(*end)) {  // A decay so slow that it has underflowed.
    law.strain_85.reset();
    law.fall = Fall::none;
  }
  return law;
}

}  // namespace ductilis::confinement
