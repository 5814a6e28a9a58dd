#pragma once

/// An analysis with its types hidden, so that Python and C serve all of them with the same code.
/// batch/analysis_of.hpp makes one, and analyses/list.cpp lists them.

#include <atomic>
#include <memory>
#include <string_view>
#include <vector>

#include "batch/batch.hpp"
#include "ductilis/status.hpp"
#include "schema/table.hpp"

namespace ductilis::batch {

/// A case or a result. Its analysis gives the key table that says what is in it.
using Record = std::unique_ptr<void, void (*)(void*)>;

/// Solves one case at a time, on one thread. Keep it between solves: setting up its memory takes
/// longer than a quick solve.
class CaseSolver {
 public:
  CaseSolver() = default;
  CaseSolver(const CaseSolver&) = delete;
  CaseSolver& operator=(const CaseSolver&) = delete;
  virtual ~CaseSolver() = default;

  /// Gives the whole result. Throws InputError or SolveError. `interrupt` may be null.
  [[nodiscard]] virtual Record solve(const void* input, const std::atomic<bool>* interrupt) = 0;
};

class Analysis {
 public:
  explicit Analysis(const char* name) : name_(name) {}
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;
  virtual ~Analysis() = default;

  /// As in case files: "bonded-beam".
  [[nodiscard]] const char* name() const { return name_; }

  [[nodiscard]] virtual const schema::Type& case_type() const = 0;
  [[nodiscard]] virtual const schema::Type& result_type() const = 0;

  /// With every key at its default.
  [[nodiscard]] virtual Record make_case() const = 0;
  [[nodiscard]] virtual Record copy_case(const void* input) const = 0;
  /// Throws InputError.
  virtual void validate(const void* input) const = 0;

  [[nodiscard]] virtual std::unique_ptr<CaseSolver> make_solver() const = 0;
  [[nodiscard]] virtual std::vector<Warning>& warnings(void* result) const = 0;

  /// Solves each row of `job`, on a valid `base` case. Throws InputError for a bad path, before any
  /// row is solved. A row that fails gets NaN in its outputs, a status and a reason.
  [[nodiscard]] Report run(const void* base, const Job& job) const;

 private:
  /// A result without numbers, whose lists have the lengths that a solve of `input` gives them.
  [[nodiscard]] virtual Record shaped_result(const void* input) const = 0;
  [[nodiscard]] virtual std::unique_ptr<RowSolver> make_row_solver(const void* base,
                                                                   const Asked& asked) const = 0;

  const char* name_;
};

}  // namespace ductilis::batch
