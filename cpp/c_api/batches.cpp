#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "c_api/cases.hpp"
#include "schema/path.hpp"

struct ductilis_batch {
  std::vector<ductilis::batch::Status> statuses;
  ductilis::batch::Report report;
};

namespace ductilis::c_api {
namespace {

/// More is a mistake, such as a negative number.
constexpr std::size_t kMostThreads = 4096;

ductilis_status status_of_row(batch::Status status) {
  static constexpr std::array<ductilis_status, 4> kStatuses{
      DUCTILIS_OK, DUCTILIS_BAD_INPUT, DUCTILIS_COLLAPSE, DUCTILIS_NOT_CONVERGED};
  return kStatuses.at(static_cast<std::size_t>(status));
}

template <class Item>
Item required_item(const char* name, const Item* array, std::size_t index) {
  if (required(name, array)[index] == nullptr) {
    throw InputError(std::string(name) + "." + std::to_string(index), "is NULL");
  }
  return array[index];
}

batch::Job job_from(const ductilis_case& input, const ductilis_batch_job& given) {
  if (given.threads > kMostThreads) {
    throw InputError("job.threads", "= " + std::to_string(given.threads) + " must be at most " +
                                        std::to_string(kMostThreads));
  }
  batch::Job job;
  job.shape = {given.rows};
  job.threads = given.threads;
  // With no rows the paths are still checked, and the columns are not looked at.
  const bool has_rows = given.rows > 0;
  if (has_rows) required("job.statuses", given.statuses);
  for (std::size_t i = 0; i < given.input_count; ++i) {
    const schema::Path path(input.analysis.case_type(), input.input.get(),
                            required_item("job.input_paths", given.input_paths, i));
    require_tables(input.root(), path.text());
    if (std::ranges::count(job.inputs, path.text(), &batch::Input::path) > 0) {
      throw InputError(path.text(), "is given twice");
    }
    job.inputs.push_back({.path = path.text(),
                          .data = has_rows ? required_item("job.inputs", given.inputs, i) : nullptr,
                          .strides = {sizeof(double)}});
  }
  for (std::size_t i = 0; i < given.output_count; ++i) {
    job.outputs.push_back({required_item("job.output_paths", given.output_paths, i),
                           has_rows ? required_item("job.outputs", given.outputs, i) : nullptr});
  }
  return job;
}

/// Empty for a row that did not fail.
std::string reason_of_row(const batch::Report& report, std::size_t row) {
  for (const batch::Reasons& part : report.reasons) {
    const auto found = std::ranges::lower_bound(part.rows, static_cast<std::int64_t>(row));
    if (found == part.rows.end() || *found != static_cast<std::int64_t>(row)) continue;
    const auto place = found - part.rows.begin();
    return {part.text.begin() + (place > 0 ? part.ends[place - 1] : 0),
            part.text.begin() + part.ends[place]};
  }
  return {};
}

/// A line for the rows that failed, and one for each kind of warning.
std::vector<Warning> summary_of(const ductilis_batch& solved, const batch::Job& job) {
  const std::size_t rows = solved.statuses.size();
  const auto share = [&](std::ptrdiff_t count) {
    return std::to_string(count) + " of " + std::to_string(rows) + " rows";
  };
  std::vector<Warning> lines;
  const auto failed = [](batch::Status status) { return status != batch::Status::ok; };
  const std::size_t first = std::ranges::find_if(solved.statuses, failed) - solved.statuses.begin();
  if (first < rows) {
    lines.push_back({"", share(std::ranges::count_if(solved.statuses, failed)) + " failed; row " +
                             std::to_string(first) + ": " + reason_of_row(solved.report, first)});
  }
  for (std::size_t bit = 0; bit < solved.report.warning_codes.size(); ++bit) {
    const auto count = std::count_if(job.warnings, job.warnings + rows,
                                     [&](std::uint32_t bits) { return (bits >> bit & 1) != 0; });
    lines.push_back({"", solved.report.warning_codes[bit] + " in " + share(count)});
  }
  return lines;
}

std::unique_ptr<ductilis_batch> solve_batch(const ductilis_case& input,
                                            const ductilis_batch_job& given, char* message) {
  require_keys(input);
  input.analysis.validate(input.input.get());
  batch::Job job = job_from(input, given);

  auto solved = std::make_unique<ductilis_batch>();
  if (given.rows > solved->statuses.max_size() / sizeof(double)) {
    throw InputError("job.rows", "= " + std::to_string(given.rows) + " is more than memory holds");
  }
  solved->statuses.resize(given.rows);
  std::vector<std::uint32_t> warnings(given.rows);
  job.status = solved->statuses.data();
  job.warnings = warnings.data();
  solved->report = input.analysis.run(input.input.get(), job);

  std::ranges::transform(solved->statuses, given.statuses, status_of_row);
  if (given.warnings != nullptr) std::ranges::copy(warnings, given.warnings);
  if (message != nullptr) report_warnings(summary_of(*solved, job), message);
  return solved;
}

}  // namespace
}  // namespace ductilis::c_api

namespace c_api = ductilis::c_api;

ductilis_status ductilis_batch_solve(const ductilis_case* input, const ductilis_batch_job* job,
                                     ductilis_batch** created, char* message) {
  return c_api::create(created, message, [&] {
    const ductilis_case& base = *c_api::required("input", input);
    return c_api::solve_batch(base, c_api::read_struct("job", job), message);
  });
}

void ductilis_batch_destroy(ductilis_batch* batch) { delete batch; }

ductilis_status ductilis_batch_reason(const ductilis_batch* batch, size_t row, char* message) {
  return c_api::guarded(message, [&] {
    const std::size_t rows = c_api::required("batch", batch)->statuses.size();
    if (row >= rows) {
      throw ductilis::InputError("row", "= " + std::to_string(row) +
                                            " is out of range: there are " + std::to_string(rows) +
                                            ", counted from 0");
    }
    const ductilis::Warning line{"", c_api::reason_of_row(batch->report, row)};
    c_api::report_warnings({&line, 1}, message);
  });
}

const char* ductilis_batch_warning_code(const ductilis_batch* batch, size_t bit) {
  if (batch == nullptr || bit >= batch->report.warning_codes.size()) return nullptr;
  return batch->report.warning_codes[bit].c_str();
}
