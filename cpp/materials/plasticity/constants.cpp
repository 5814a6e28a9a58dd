#include "materials/plasticity/constants.hpp"

#include "schema/checks.hpp"

namespace ductilis::confinement::plasticity {

void check(const Concrete& concrete) {
  const schema::Key key = schema::top_level("concrete");
  schema::check_range(key / "fc", concrete.fc, 15, 120);
  schema::check_range(key / "poisson_ratio", concrete.poisson_ratio, 0.05, 0.3);
  if (concrete.modulus) schema::check_range(key / "modulus", *concrete.modulus, 5000, 100000);
}

detail::Constants constants_of(const Concrete& concrete) {
  const double fc = concrete.fc;
  const double nu = concrete.poisson_ratio;
  const double modulus = concrete.modulus.value_or(5000 * std::sqrt(fc));
  const double mean_dilation = kDilationStart + kDilationRate / 2;
  const double peak_strain =
      fc / modulus + kPeakFlow * (kAxialFlow - mean_dilation * kInverseRoot3);
  return {
      .fc = fc,
      .inverse_fc = 1 / fc,
      .modulus = modulus,
      .inverse_modulus = 1 / modulus,
      .poisson_ratio = nu,
      .flow_gain = 7.3023 - 1.653 * fc / 30,
      .inverse_t = 1 / (2.3903 + 0.627 * fc / 30),
      .residual_progress = 8.1 * std::pow(fc / 30, 0.95),
      .peak_strain = peak_strain,
      .cracking_strain = std::sqrt(4 * peak_strain * kPeakContraction / (1 - 2 * nu)) - peak_strain,
      .cracking_slope = (1 - nu) / (nu * modulus),
  };
}

}  // namespace ductilis::confinement::plasticity
