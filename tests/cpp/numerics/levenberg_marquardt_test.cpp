#include "numerics/levenberg_marquardt.hpp"

#include <algorithm>
#include <limits>

#include "checks.hpp"
#include "more_garbow_hillstrom.hpp"

namespace {

using namespace ductilis::numerics;
using Stop = LevenbergMarquardt::Stop;

class Dense final : public LeastSquaresProblem {
 public:
  explicit Dense(const mgh::Problem& problem) : problem_(problem) {
    matrix_.add_joint(problem.residuals, static_cast<int>(problem.start.size()));
    matrix_.add_joint(0, 0);
  }

  [[nodiscard]] int residual_count() const override { return problem_.residuals; }

  void residuals(std::span<const double> x, std::span<double> values) override {
    const mgh::Point point(x.begin(), x.end());
    for (int i = 0; i < problem_.residuals; ++i) values[i] = problem_.residual(point, i + 1).real();
  }

  const BlockBidiagonal& jacobian(std::span<const double> x) override {
    constexpr double kStep = 1e-30;
    for (std::size_t j = 0; j < x.size(); ++j) {
      mgh::Point point(x.begin(), x.end());
      point[j].imag(kStep);
      for (int i = 0; i < problem_.residuals; ++i) {
        matrix_.row(matrix_.joints().front(), i)[j] =
            problem_.residual(point, i + 1).imag() / kStep;
      }
    }
    return matrix_;
  }

  [[nodiscard]] double sum_of_squares(std::span<const double> x) {
    std::vector<double> values(problem_.residuals);
    residuals(x, values);
    return std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
  }

 private:
  const mgh::Problem& problem_;
  BlockBidiagonal matrix_;
};

void reaches_a_published_minimum(const mgh::Problem& problem, int patience, Checks& check) {
  Dense dense(problem);
  std::vector<double> x = problem.start;
  const auto summary =
      LevenbergMarquardt().solve(dense, x, {.max_iterations = 1000, .patience = patience});
  const double found = dense.sum_of_squares(x);
  const double nearest =
      std::ranges::min(problem.minima, {}, [&](double known) { return std::abs(known - found); });
  // The paper cuts its minima off at six digits.
  check.near(found, nearest, 1e-5 * nearest + 1e-18, problem.name);
  check.that(summary.stop == (nearest == 0 ? Stop::residual : Stop::minimum),
             std::string(problem.name) + " stops for the right reason");
}

}  // namespace

int main() {
  Checks check;
  const std::vector<mgh::Problem> problems = mgh::problems();
  check.that(problems.size() == 35, "the set is whole");
  for (const mgh::Problem& problem : problems) {
    reaches_a_published_minimum(problem, 0, check);
    reaches_a_published_minimum(problem, 3, check);
  }

  Dense rosenbrock(problems.front());
  std::vector<double> x = problems.front().start;
  const double at_start = rosenbrock.sum_of_squares(x);
  check.that(LevenbergMarquardt().solve(rosenbrock, x, {.max_iterations = 2}).stop ==
                 Stop::iteration_limit,
             "running out of iterations is reported");
  check.that(rosenbrock.sum_of_squares(x) < at_start, "the best point so far is kept");
  x[0] = std::numeric_limits<double>::quiet_NaN();
  check.that(LevenbergMarquardt().solve(rosenbrock, x, {}).stop == Stop::not_finite,
             "a start that is not finite is reported");
  return check.exit_code();
}
