#include "batch/batch.hpp"

#include <cmath>
#include <cstring>
#include <limits>
#include <mutex>
#include <numeric>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "numerics/threads.hpp"
#include "schema/ranges.hpp"

namespace ductilis::batch {
namespace {

constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();
/// Columns run along the last axis, so a shorter one gains nothing from them.
constexpr std::size_t kShortestColumn = 8;
/// A row's warnings are the bits of one number.
constexpr std::size_t kMostWarningCodes = std::numeric_limits<std::uint32_t>::digits;

/// Copies the bytes, because an array's elements need not be aligned.
template <class Number>
double load_as(const std::byte* place) {
  Number value;
  std::memcpy(&value, place, sizeof value);
  return static_cast<double>(value);
}

double load(Element element, const std::byte* place) {
  switch (element) {
    case Element::float32:
      return load_as<float>(place);
    case Element::int64:
      return load_as<std::int64_t>(place);
    case Element::int32:
      return load_as<std::int32_t>(place);
    default:
      return load_as<double>(place);
  }
}

double load_output(schema::Kind kind, const std::byte* place) {
  if (kind == schema::Kind::number) return load_as<double>(place);
  return kind == schema::Kind::integer ? load_as<std::int64_t>(place)
                                       : load_as<std::uint8_t>(place);
}

std::int64_t whole_number(const schema::Path& path, double value) {
  if (std::abs(value) < 0x1p53 && value == std::trunc(value)) {
    return static_cast<std::int64_t>(value);
  }
  std::ostringstream complaint;
  complaint << "= " << value << " must be a whole number";
  throw InputError(path.text(), complaint.str());
}

/// Gives each warning code a bit, in the order in which any thread meets them.
class WarningBits {
 public:
  /// `known` is the calling thread's copy of the codes, so that only a new one takes the lock.
  std::uint32_t bit(const std::string& code, std::vector<std::string>& known) {
    if (std::ranges::find(known, code) == known.end()) {
      const std::scoped_lock lock(mutex_);
      if (std::ranges::find(codes_, code) == codes_.end()) codes_.push_back(code);
      if (codes_.size() > kMostWarningCodes)
        throw std::length_error("a batch can keep 32 kinds of warning");
      known = codes_;
    }
    return std::uint32_t{1} << (std::ranges::find(known, code) - known.begin());
  }

  [[nodiscard]] const std::vector<std::string>& codes() const { return codes_; }

 private:
  std::mutex mutex_;
  std::vector<std::string> codes_;
};

/// What all threads share.
struct Shared {
  const Job& job;
  const std::vector<schema::Path>& inputs;
  const std::vector<schema::Path>& outputs;
  WarningBits warning_bits{};
  std::atomic<bool> stop{false};
};

std::vector<void*> cases_of(RowSolver& solver) {
  std::vector<void*> cases;
  cases.reserve(solver.slots());
  for (std::size_t slot = 0; slot < solver.slots(); ++slot) cases.push_back(solver.input(slot));
  return cases;
}

/// Solves the rows of one thread.
class Worker {
 public:
  Worker(Shared& shared, std::unique_ptr<RowSolver> solver)
      : shared_(shared),
        job_(shared.job),
        solver_(std::move(solver)),
        varied_(cases_of(*solver_), shared.inputs),
        index_(job_.shape.size()) {
    for (std::size_t slot = 0; slot < solver_->slots(); ++slot) {
      for (const schema::Path& path : shared.inputs) {
        places_.push_back(path.claim(solver_->input(slot)));
      }
    }
    if (!job_.shape.empty() && job_.shape.back() >= kShortestColumn) {
      columns_ = solver_->columns(std::span(places_).first(job_.inputs.size()), shared.outputs);
    }
  }

  void solve(numerics::WorkQueue::Chunk chunk) {
    if (!columns_) {
      solve_rows(chunk);
      return;
    }
    for (std::size_t row = chunk.begin; row < chunk.end && !shared_.stop;) {
      seek(row);
      const std::size_t count =
          std::min({columns_->most_rows, chunk.end - row, job_.shape.back() - index_.back()});
      solve_columns(row, count);
      row += count;
    }
  }

  [[nodiscard]] Reasons take_reasons() { return std::move(reasons_); }

 private:
  void solve_columns(std::size_t first_row, std::size_t count) {
    read_along_last_axis(count, [&](std::size_t input) {
      return [column = columns_->inputs[input]](std::size_t slot) { return column + slot; };
    });
    const std::span<const double> left_over = columns_->solve(count);
    for (std::size_t i = 0; i < job_.outputs.size(); ++i) {
      std::copy_n(columns_->outputs[i], count, job_.outputs[i].data + first_row);
    }
    for (const Warning& warning : columns_->warnings) {
      const std::uint32_t bit = shared_.warning_bits.bit(warning.code, known_codes_);
      for (std::size_t i = 0; i < count; ++i) {
        job_.warnings[first_row + i] |= left_over[i] == 0 ? bit : 0;
      }
    }
    for (std::size_t begin = 0; begin < count; ++begin) {
      std::size_t end = begin;
      while (end < count && left_over[end] != 0) ++end;
      if (end > begin) solve_rows({first_row + begin, first_row + end});
      begin = end;
    }
  }

  void solve_rows(numerics::WorkQueue::Chunk chunk) {
    const std::size_t slots = solver_->slots();
    // Reading a whole number can throw, so it is read just before its own row is solved.
    const bool read_each_row =
        slots == 1 || std::ranges::any_of(shared_.inputs, &schema::Path::is_integer);
    std::size_t slot = 0;
    seek(chunk.begin);
    for (std::size_t row = chunk.begin; row < chunk.end && !shared_.stop; ++row, advance()) {
      if (slots > 1 && slot == 0) prepare(row, std::min(slots, chunk.end - row), read_each_row);
      try {
        if (read_each_row) read_inputs(slot);
        const std::vector<Warning>& warnings = solver_->solve(slot, shared_.stop);
        write_outputs(row);
        for (const Warning& warning : warnings) {
          job_.warnings[row] |= shared_.warning_bits.bit(warning.code, known_codes_);
        }
      } catch (const InputError& error) {
        fail(row, Status::bad_input, error.what());
      } catch (const SolveError& error) {
        const bool collapsed = error.reason() == Failure::collapse;
        fail(row, collapsed ? Status::collapse : Status::not_converged, error.what());
      }
      if (++slot == slots) slot = 0;
    }
  }

  void prepare(std::size_t first_row, std::size_t count, bool read_each_row) {
    if (!read_each_row && !index_.empty() && index_.back() + count <= job_.shape.back()) {
      read_along_last_axis(count, [&](std::size_t input) {
        return [first = &places_[input], step = job_.inputs.size()](std::size_t slot) {
          return static_cast<double*>(first[slot * step]);
        };
      });
      solver_->prepare(count);
      return;
    }
    for (std::size_t slot = 0; slot < count; ++slot, advance()) {
      try {
        read_inputs(slot);
      } catch (const InputError&) {
        continue;  // The row is read again when it is solved, and fails then.
      }
    }
    solver_->prepare(count);
    seek(first_row);
  }

  void seek(std::size_t row) {
    for (std::size_t axis = index_.size(); axis-- > 0;) {
      index_[axis] = static_cast<std::ptrdiff_t>(row % job_.shape[axis]);
      row /= job_.shape[axis];
    }
  }

  void advance() {
    for (std::size_t axis = index_.size(); axis-- > 0;) {
      if (std::cmp_less(++index_[axis], job_.shape[axis])) return;
      index_[axis] = 0;
    }
  }

  /// Input by input, which for the quickest rows is several times faster than row by row.
  /// `targets_of(input)(slot)` says where a value goes.
  template <class Targets>
  void read_along_last_axis(std::size_t rows, const Targets& targets_of) {
    for (std::size_t i = 0; i < job_.inputs.size(); ++i) {
      const auto target = targets_of(i);
      const Input& input = job_.inputs[i];
      const auto* first = std::inner_product(index_.begin(), index_.end(), input.strides.begin(),
                                             static_cast<const std::byte*>(input.data));
      const std::ptrdiff_t stride = input.strides.back();
      const Element element = input.element;
      const double scale = input.scale;
      for (std::size_t slot = 0; slot < rows; ++slot) {
        const std::byte* place = first + static_cast<std::ptrdiff_t>(slot) * stride;
        __builtin_prefetch(place + static_cast<std::ptrdiff_t>(rows) * stride);  // The next group.
        *target(slot) = load(element, place) * scale;
      }
    }
  }

  void read_inputs(std::size_t slot) {
    const std::size_t count = job_.inputs.size();
    void* const* places = places_.data() + slot * count;
    for (std::size_t i = 0; i < count; ++i) {
      const Input& input = job_.inputs[i];
      const auto* place = std::inner_product(index_.begin(), index_.end(), input.strides.begin(),
                                             static_cast<const std::byte*>(input.data));
      const double value = load(input.element, place) * input.scale;
      if (shared_.inputs[i].is_integer()) {
        *static_cast<std::int64_t*>(places[i]) = whole_number(shared_.inputs[i], value);
      } else {
        *static_cast<double*>(places[i]) = value;
      }
    }
  }

  void write_outputs(std::size_t row) {
    const void* result = solver_->result();
    for (std::size_t i = 0; i < job_.outputs.size(); ++i) {
      const schema::Path& path = shared_.outputs[i];
      double value = kNaN;
      if (const auto* place = static_cast<const std::byte*>(path.find(result))) {
        value = load_output(path.kind(), place);
      }
      job_.outputs[i].data[row] = value;
    }
  }

  void fail(std::size_t row, Status status, std::string_view message) {
    for (const Output& output : job_.outputs) output.data[row] = kNaN;
    job_.status[row] = status;
    reasons_.text.insert(reasons_.text.end(), message.begin(), message.end());
    reasons_.rows.push_back(static_cast<std::int64_t>(row));
    reasons_.ends.push_back(static_cast<std::int64_t>(reasons_.text.size()));
  }

  Shared& shared_;
  const Job& job_;
  std::unique_ptr<RowSolver> solver_;
  schema::VariedNumbers varied_;
  std::vector<std::ptrdiff_t> index_;  ///< Of the current row, along each axis.
  std::vector<void*> places_;          ///< Where each input goes in each of the solver's cases.
  std::optional<Columns> columns_;
  std::vector<std::string> known_codes_;
  Reasons reasons_;
};

}  // namespace

std::vector<std::size_t> Asked::items(std::string_view keys, std::size_t list) const {
  std::vector<std::size_t> found;
  for (const schema::Path& path : paths) {
    if (path.is_under(keys) && std::ranges::count(found, path.index(list)) == 0) {
      found.push_back(path.index(list));
    }
  }
  return found;
}

Report run_rows(const Job& job, const std::vector<schema::Path>& inputs,
                const std::vector<schema::Path>& outputs,
                const std::function<std::unique_ptr<RowSolver>()>& make_solver) {
  const std::size_t rows =
      std::accumulate(job.shape.begin(), job.shape.end(), std::size_t{1}, std::multiplies{});
  const std::size_t threads =
      std::min(rows, job.threads > 0 ? job.threads : numerics::usable_cores());
  numerics::WorkQueue queue(rows, threads);
  Shared shared{job, inputs, outputs};
  Report report;
  report.reasons.resize(threads);

  const auto work = [&](std::size_t thread) {
    // Built on its own thread, so that its memory is not next to another worker's.
    Worker worker(shared, make_solver());
    numerics::WorkQueue::Consumer consumer(queue);
    for (auto chunk = consumer.next(); chunk && !shared.stop; chunk = consumer.next()) {
      worker.solve(*chunk);
    }
    report.reasons[thread] = worker.take_reasons();
  };
  numerics::run_threads(threads, work, job.watch, shared.stop);

  for (const schema::Path& path : outputs) report.units.push_back(path.unit());
  report.warning_codes = shared.warning_bits.codes();
  return report;
}

}  // namespace ductilis::batch
