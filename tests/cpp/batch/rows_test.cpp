// The row runner, on an analysis that is small enough to check by hand.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include "batch/analysis_of.hpp"
#include "checks.hpp"
#include "numerics/interrupt.hpp"
#include "schema/ranges.hpp"

namespace {

using namespace ductilis;

struct Tie {
  double force = 1;
  double area = 1;
  std::int64_t bars = 1;
  bool never_ends = false;
};

struct TieResult {
  double stress = 0;
  std::optional<double> overstress;
  std::vector<Warning> warnings;
};

void describe(schema::Table<Tie>& key) {
  key("force", &Tie::force, "N", "");
  key("area", &Tie::area, "mm^2", "").positive();
  key("bars", &Tie::bars, "", "").range(1, 100);
}

void describe(schema::Table<TieResult>& key) {
  key("stress", &TieResult::stress, "MPa", "");
  key("overstress", &TieResult::overstress, "MPa", "");
}

struct TieAnalysis {
  using Case = Tie;
  using Result = TieResult;
  struct Wanted {};

  struct Solver {
    static void solve(const Tie& tie, TieResult& result, Wanted /*wanted*/,
                      const std::atomic<bool>* interrupt) {
      validate(tie);
      while (tie.never_ends) {
        numerics::throw_if_interrupted(interrupt);
        std::this_thread::yield();
      }
      result = {tie.force / tie.area / static_cast<double>(tie.bars), {}, {}};
      if (result.stress > 600) throw SolveError(Failure::collapse, "the tie breaks");
      if (result.stress > 500) result.overstress = result.stress - 500;
      if (result.overstress) result.warnings.push_back({"yielded", ""});
      if (result.stress < 0) result.warnings.push_back({"compressed", ""});
    }
  };

  static void validate(const Tie& tie) { schema::check_ranges(tie); }
  static Wanted wanted(const batch::Asked& /*asked*/) { return {}; }
};

/// The same, with the forces taken from what a group was prepared with.
struct GroupedTieAnalysis : TieAnalysis {
  static constexpr std::size_t kGroup = 5;

  struct Solver : TieAnalysis::Solver {
    void prepare(std::span<const Tie> ties) {
      std::ranges::transform(ties, forces.begin(), &Tie::force);
    }
    void finish(std::size_t slot, Tie tie, TieResult& result, Wanted wanted) const {
      tie.force = forces.at(slot);
      solve(tie, result, wanted, nullptr);
    }

    std::array<double, kGroup> forces{};
  };
};

struct Table {
  Table(std::vector<std::size_t> shape, std::size_t rows, std::size_t threads)
      : stress(rows), overstress(rows), status(rows), warnings(rows) {
    job.shape = std::move(shape);
    job.outputs = {{"stress", stress.data()}, {"overstress", overstress.data()}};
    job.status = status.data();
    job.warnings = warnings.data();
    job.threads = threads;
  }

  [[nodiscard]] bool warns(std::size_t row, const char* code) const {
    const auto bit = std::ranges::find(report.warning_codes, code) - report.warning_codes.begin();
    return (warnings[row] >> bit & 1) != 0;
  }

  std::vector<double> stress;
  std::vector<double> overstress;
  std::vector<batch::Status> status;
  std::vector<std::uint32_t> warnings;
  batch::Job job;
  batch::Report report;
};

/// Areas down and forces across, each broadcast along the other axis.
void check_grid(Checks& check, const batch::Analysis& analysis, std::size_t threads) {
  constexpr std::size_t kForces = 203;
  const std::array<float, 3> areas{2, -1, 4};
  std::array<std::int32_t, kForces> forces{};
  for (std::size_t i = 0; i < kForces; ++i) forces[i] = static_cast<std::int32_t>(i) - 20;
  Table table({areas.size(), kForces}, areas.size() * kForces, threads);
  table.job.inputs = {{"area", areas.data(), batch::Element::float32, {4, 0}, 1},
                      {"force", forces.data(), batch::Element::int32, {0, 4}, 10}};
  const Tie base;
  table.report = analysis.run(&base, table.job);

  std::size_t failed = 0;
  for (std::size_t row = 0; row < table.stress.size(); ++row) {
    const double area = areas[row / kForces];
    const double stress = 10.0 * forces[row % kForces] / area;
    const std::string what = "row " + std::to_string(row) + " of " + analysis.name();
    if (area < 0 || stress > 600) {
      const auto status = area < 0 ? batch::Status::bad_input : batch::Status::collapse;
      check.that(table.status[row] == status && std::isnan(table.stress[row]), what + " fails");
      ++failed;
      continue;
    }
    check.that(table.status[row] == batch::Status::ok && table.stress[row] == stress, what);
    check.that(std::isnan(table.overstress[row]) == (stress <= 500), what + " may be empty");
    check.that(table.warns(row, "yielded") == (stress > 500) &&
                   table.warns(row, "compressed") == (stress < 0),
               what + " has its own warnings");
  }
  for (const batch::Reasons& part : table.report.reasons) failed -= part.rows.size();
  check.that(failed == 0, "each failed row has one reason");
  check.that(table.report.units == std::vector<std::string_view>{"MPa", "MPa"}, "the units");
}

void check_whole_numbers(Checks& check, const batch::Analysis& analysis) {
  const std::array<double, 3> bars{2, 2.5, 4};
  Table table({3}, 3, 1);
  table.job.inputs = {{"bars", bars.data(), batch::Element::float64, {8}, 1}};
  const Tie base;
  const batch::Reasons reasons = analysis.run(&base, table.job).reasons.at(0);
  check.that(table.stress[0] == 0.5 && table.stress[2] == 0.25, "the rows beside a fraction");
  check.that(reasons.rows == std::vector<std::int64_t>{1} &&
                 std::string(reasons.text.begin(), reasons.text.end()) ==
                     "bars = 2.5 must be a whole number",
             "a fraction of a bar is refused");
}

void check_cancelling(Checks& check, const batch::Analysis& analysis) {
  Table table({8}, 8, 3);
  table.job.watch = [] { throw std::domain_error("cancelled"); };
  const Tie base{.never_ends = true};
  bool cancelled = false;
  try {
    table.report = analysis.run(&base, table.job);
  } catch (const std::domain_error&) {
    cancelled = true;
  }
  check.that(cancelled, "what the watch throws stops the rows and reaches the caller");
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): that fails the test.
  Checks check;
  const batch::Analysis& plain = batch::analysis_of<TieAnalysis>("tie");
  for (const auto* analysis : {&plain, &batch::analysis_of<GroupedTieAnalysis>("grouped-tie")}) {
    check_grid(check, *analysis, 1);
    check_grid(check, *analysis, 4);
    check_whole_numbers(check, *analysis);
  }
  check_cancelling(check, plain);
  return check.exit_code();
}
