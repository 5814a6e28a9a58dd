#pragma once

/// Makes an `Analysis` from a subject's own types. Only a subject's analysis.cpp includes this.
///
/// The subject describes the analysis by a struct with:
///
/// - `Case` and `Result`, which have key tables. A result has `std::vector<Warning> warnings`.
/// - `static void validate(const Case&)`, which throws InputError.
/// - `static Wanted wanted(const Asked&)`: the parts of the result that a batch's outputs need.
///   `Wanted` is any struct whose default asks for everything, and may be empty.
/// - `Solver`, with `solve(case, result, wanted, interrupt)`. This validates the case too, and
///   overwrites all that an earlier row left in the result.
///
/// It may add:
///
/// - `static void shape_result(const Case&, Result&)`, which gives the result's lists the lengths
///   that the case fixes, so that a batch can check the indices in its outputs' paths.
/// - `kGroup`, the most rows that the solver works on at once. The solver then also has
///   `prepare(cases)` and `finish(slot, case, result, wanted)`.
/// - `Columns`, for rows that take only nanoseconds; see creep/member_columns.hpp.

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "batch/analysis.hpp"

namespace ductilis::batch {
namespace detail {

template <class Value, class... Arguments>
Record make_record(const Arguments&... arguments) {
  return {new Value(arguments...), [](void* value) { delete static_cast<Value*>(value); }};
}

template <class Description>
class CaseSolverOf final : public CaseSolver {
 public:
  [[nodiscard]] Record solve(const void* input, const std::atomic<bool>* interrupt) override {
    Record result = make_record<Result>();
    solver_.solve(*static_cast<const typename Description::Case*>(input),
                  *static_cast<Result*>(result.get()), {}, interrupt);
    return result;
  }

 private:
  using Result = typename Description::Result;
  typename Description::Solver solver_;
};

template <class Description>
class RowSolverOf final : public RowSolver {
 public:
  RowSolverOf(const typename Description::Case& base, const Asked& asked)
      : wanted_(Description::wanted(asked)) {
    cases_.fill(base);
  }

  [[nodiscard]] std::size_t slots() const override { return kSlots; }
  [[nodiscard]] void* input(std::size_t slot) override { return &cases_[slot]; }
  void prepare([[maybe_unused]] std::size_t count) override {
    if constexpr (kSlots > 1) solver_.prepare(std::span(cases_).first(count));
  }
  [[nodiscard]] const void* result() const override { return &result_; }
  [[nodiscard]] std::optional<Columns> columns(
      [[maybe_unused]] std::span<void* const> inputs,
      [[maybe_unused]] std::span<const schema::Path> outputs) override {
    if constexpr (requires { typename Description::Columns; }) {
      const auto own = std::make_shared<typename Description::Columns>(cases_[0]);
      Columns found{own->kRows,
                    {},
                    {},
                    [own](std::size_t rows) { return own->solve(rows); },
                    own->warnings()};
      for (const void* place : inputs) found.inputs.push_back(own->input(place));
      for (const schema::Path& path : outputs) found.outputs.push_back(own->output(path));
      const auto complete = [](const auto& all) { return std::ranges::count(all, nullptr) == 0; };
      if (own->usable() && complete(found.inputs) && complete(found.outputs)) return found;
    }
    return std::nullopt;
  }
  const std::vector<Warning>& solve(std::size_t slot, const std::atomic<bool>& stop) override {
    if constexpr (kSlots > 1) {
      solver_.finish(slot, cases_[slot], result_, wanted_);
    } else {
      solver_.solve(cases_[0], result_, wanted_, &stop);
    }
    return result_.warnings;
  }

 private:
  static constexpr std::size_t kSlots = [] {
    if constexpr (requires { Description::kGroup; }) return Description::kGroup;
    return std::size_t{1};
  }();

  std::array<typename Description::Case, kSlots> cases_;
  decltype(Description::wanted(Asked{})) wanted_;
  typename Description::Solver solver_;
  typename Description::Result result_;
};

template <class Description>
class AnalysisOf final : public Analysis {
 public:
  using Analysis::Analysis;

  [[nodiscard]] const schema::Type& case_type() const override { return schema::type_of<Case>(); }
  [[nodiscard]] const schema::Type& result_type() const override {
    return schema::type_of<Result>();
  }
  [[nodiscard]] Record make_case() const override { return make_record<Case>(); }
  [[nodiscard]] Record copy_case(const void* input) const override {
    return make_record<Case>(case_at(input));
  }
  void validate(const void* input) const override { Description::validate(case_at(input)); }
  [[nodiscard]] std::unique_ptr<CaseSolver> make_solver() const override {
    return std::make_unique<CaseSolverOf<Description>>();
  }
  [[nodiscard]] std::vector<Warning>& warnings(void* result) const override {
    return static_cast<Result*>(result)->warnings;
  }

 private:
  using Case = typename Description::Case;
  using Result = typename Description::Result;

  static const Case& case_at(const void* input) { return *static_cast<const Case*>(input); }

  [[nodiscard]] Record shaped_result([[maybe_unused]] const void* input) const override {
    Record result = make_record<Result>();
    if constexpr (requires { &Description::shape_result; }) {
      Description::shape_result(case_at(input), *static_cast<Result*>(result.get()));
    }
    return result;
  }
  [[nodiscard]] std::unique_ptr<RowSolver> make_row_solver(const void* base,
                                                           const Asked& asked) const override {
    return std::make_unique<RowSolverOf<Description>>(case_at(base), asked);
  }
};

}  // namespace detail

/// `name` is the one that case files use.
template <class Description>
[[nodiscard]] const Analysis& analysis_of(const char* name) {
  static const detail::AnalysisOf<Description> analysis(name);
  return analysis;
}

}  // namespace ductilis::batch
