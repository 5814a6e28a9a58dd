#include "c_api/cases.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "bonded/analysis.hpp"
#include "confinement/analysis.hpp"
#include "hoop_field/analysis.hpp"
#include "schema/suggest.hpp"
#include "section/analysis.hpp"

namespace ductilis::c_api {
namespace {

/// Stands for the solution of an analysis that has no fields.
struct NoFields {};

template <class Analysis, class Solution>
struct ResultOf final : ResultWith<typename Analysis::Case, Solution> {
  using ResultWith<typename Analysis::Case, Solution>::ResultWith;
  using Result = typename Analysis::Result;

  [[nodiscard]] Entry root() const override {
    return {&schema::type_of<Result>(), const_cast<Result*>(&result)};
  }
  [[nodiscard]] std::span<const Warning> warnings() const override { return result.warnings; }

  Result result;
};

template <class Analysis, class Solution = NoFields>
class CaseOf final : public CaseWith<typename Analysis::Case> {
 public:
  using CaseWith<typename Analysis::Case>::CaseWith;

  [[nodiscard]] static std::unique_ptr<ductilis_case> make(std::string_view name) {
    return std::make_unique<CaseOf>(name);
  }

  [[nodiscard]] Entry root() override {
    return {&schema::type_of<typename Analysis::Case>(), &this->input};
  }

  [[nodiscard]] std::unique_ptr<ductilis_case> copy() const override {
    auto twin = std::make_unique<CaseOf>(this->analysis);
    twin->input = this->input;
    return twin;
  }

  [[nodiscard]] std::unique_ptr<ductilis_result> solve() const override {
    auto solved = std::make_unique<ResultOf<Analysis, Solution>>(this->analysis, this->input);
    // Setting up a solver's memory takes longer than a quick solve, so the case keeps one. A thread
    // that finds it in use takes another.
    const std::unique_lock lock(mutex_, std::try_to_lock);
    std::unique_ptr<Solver> spare;
    std::unique_ptr<Solver>& solver = lock ? solver_ : spare;
    if (!solver) solver = std::make_unique<Solver>();
    solver->solve(this->input, solved->result, {}, nullptr);
    return solved;
  }

 private:
  using Solver = typename Analysis::Solver;
  mutable std::mutex mutex_;
  mutable std::unique_ptr<Solver> solver_;
};

struct Offered {
  std::string_view name;
  std::unique_ptr<ductilis_case> (*make)(std::string_view name);
};

constexpr std::array kAnalyses{
    Offered{"bonded-beam", CaseOf<bonded::Analysis, bonded::Solution>::make},
    Offered{"hoop-field", CaseOf<confinement::FieldAnalysis, confinement::HoopSolution>::make},
    Offered{"confined-column", CaseOf<confinement::ScalarColumnAnalysis>::make},
    Offered{"section", CaseOf<section::Analysis>::make},
};

std::unique_ptr<ductilis_case> case_of(std::string_view analysis) {
  std::array<std::string_view, kAnalyses.size()> names;
  for (std::size_t i = 0; i < names.size(); ++i) {
    names[i] = kAnalyses[i].name;
    if (names[i] == analysis) return kAnalyses[i].make(names[i]);
  }
  throw InputError("analysis", "= \"" + std::string(analysis) + "\" is not in the C API; " +
                                   schema::suggest(analysis, names));
}

}  // namespace
}  // namespace ductilis::c_api

namespace c_api = ductilis::c_api;
using c_api::guarded;
using c_api::required;

ductilis_status ductilis_case_create(const char* analysis, ductilis_case** created, char* message) {
  return c_api::create(created, message,
                       [&] { return c_api::case_of(required("analysis", analysis)); });
}

ductilis_status ductilis_case_copy(const ductilis_case* input, ductilis_case** created,
                                   char* message) {
  return c_api::create(created, message, [&] { return required("input", input)->copy(); });
}

void ductilis_case_destroy(ductilis_case* input) { delete input; }

ductilis_status ductilis_case_set(ductilis_case* input, const char* path, double value,
                                  char* message) {
  return guarded(message, [&] {
    c_api::set_number(required("input", input)->root(), required("path", path), value);
  });
}

ductilis_status ductilis_case_set_text(ductilis_case* input, const char* path, const char* value,
                                       char* message) {
  return guarded(message, [&] {
    c_api::set_word(required("input", input)->root(), required("path", path),
                    required("value", value));
  });
}

ductilis_status ductilis_case_unset(ductilis_case* input, const char* path, char* message) {
  return guarded(message,
                 [&] { c_api::unset(required("input", input)->root(), required("path", path)); });
}

ductilis_status ductilis_solve(const ductilis_case* input, ductilis_result** created,
                               char* message) {
  return c_api::create(created, message, [&] {
    auto result = required("input", input)->solve();
    c_api::report_warnings(result->warnings(), message);
    return result;
  });
}

void ductilis_result_destroy(ductilis_result* result) { delete result; }

ductilis_status ductilis_result_get(const ductilis_result* result, const char* path, double* value,
                                    char* message) {
  return guarded(message, [&] {
    *required("value", value) = std::numeric_limits<double>::quiet_NaN();
    *value = c_api::number_at(required("result", result)->root(), required("path", path));
  });
}

ductilis_status ductilis_result_get_text(const ductilis_result* result, const char* path,
                                         const char** value, char* message) {
  return guarded(message, [&] {
    *required("value", value) = "";
    *value = c_api::text_at(required("result", result)->root(), required("path", path));
  });
}

ductilis_status ductilis_result_count(const ductilis_result* result, const char* path,
                                      size_t* count, char* message) {
  return guarded(message, [&] {
    *required("count", count) = 0;
    *count = c_api::length_at(required("result", result)->root(), required("path", path));
  });
}
