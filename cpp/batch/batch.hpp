#pragma once

/// Solves one case many times, with some of its numbers changed in each row.

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ductilis/status.hpp"
#include "schema/path.hpp"
#include "schema/table.hpp"

namespace ductilis::batch {

enum class Element : std::uint8_t { float64, float32, int64, int32 };

/// An array that is read where it lies.
struct Input {
  std::string path;
  const void* data = nullptr;
  Element element = Element::float64;
  std::vector<std::ptrdiff_t> strides;  ///< In bytes, along each axis; zero to broadcast.
  double scale = 1;                     ///< To the key's unit.
};

struct Output {
  std::string path;
  double* data = nullptr;  ///< One value a row: 0 or 1 for a flag, and the index of a choice.
};

enum class Status : std::uint8_t { ok, bad_input, collapse, not_converged };

/// Rows are the points of `shape`, in C order. The caller owns every array.
struct Job {
  std::vector<std::size_t> shape;
  std::vector<Input> inputs;
  std::vector<Output> outputs;
  /// One a row each, and zeroed. Only rows with something to report are written to, so threads
  /// seldom share a cache line of them and untouched pages cost no memory.
  Status* status = nullptr;
  std::uint32_t* warnings = nullptr;  ///< Bit i stands for `Report::warning_codes[i]`.
  std::size_t threads = 0;            ///< Zero for all usable cores.
  std::function<void()> watch;        ///< Called often on the caller's thread; throws to cancel.
};

/// The messages of the rows that failed on one thread, packed end to end.
struct Reasons {
  std::vector<std::int64_t> rows;  ///< Ascending.
  std::vector<std::int64_t> ends;  ///< Of each row's message in `text`.
  std::vector<std::uint8_t> text;
};

struct Report {
  std::vector<std::string_view> units;  ///< Of the outputs.
  std::vector<std::string> warning_codes;
  std::vector<Reasons> reasons;
};

/// The outputs of a job, from which an analysis tells what it can leave out.
struct Asked {
  std::vector<schema::Path> paths;

  /// Whether any output lies under `keys`, a path without indices.
  [[nodiscard]] bool operator()(std::string_view keys) const {
    return std::ranges::any_of(paths,
                               [&](const schema::Path& path) { return path.is_under(keys); });
  }

  /// Each index that an output under `keys` has in the `list`th list on its way.
  [[nodiscard]] std::vector<std::size_t> items(std::string_view keys, std::size_t list) const;
};

/// A solver's own arrays for a run of rows, in the order of the job's inputs and outputs.
struct Columns {
  std::size_t most_rows = 0;
  std::vector<double*> inputs;
  std::vector<const double*> outputs;
  /// Gives a number for each row. Unless that is zero, the row must be solved in the usual way.
  std::function<std::span<const double>(std::size_t rows)> solve;
  std::vector<Warning> warnings;  ///< Those of every other row, such as of an unused key.
};

/// One thread's own case, solver and result.
class RowSolver {
 public:
  RowSolver() = default;
  RowSolver(const RowSolver&) = delete;
  RowSolver& operator=(const RowSolver&) = delete;
  virtual ~RowSolver() = default;

  /// How many cases it holds.
  [[nodiscard]] virtual std::size_t slots() const = 0;
  [[nodiscard]] virtual void* input(std::size_t slot) = 0;
  /// With more than one slot: the work that the first `count` cases share, before each is solved.
  virtual void prepare(std::size_t count) = 0;
  [[nodiscard]] virtual const void* result() const = 0;
  /// Empty unless it has a column for each input, by its place in the first case, and each output.
  [[nodiscard]] virtual std::optional<Columns> columns(std::span<void* const> /*inputs*/,
                                                       std::span<const schema::Path> /*outputs*/) {
    return std::nullopt;
  }
  /// Throws InputError or SolveError.
  virtual const std::vector<Warning>& solve(std::size_t slot, const std::atomic<bool>& stop) = 0;
};

/// Shares the rows of `job` among threads, each of which calls `make_solver` once.
[[nodiscard]] Report run_rows(const Job& job, const std::vector<schema::Path>& inputs,
                              const std::vector<schema::Path>& outputs,
                              const std::function<std::unique_ptr<RowSolver>()>& make_solver);

}  // namespace ductilis::batch
