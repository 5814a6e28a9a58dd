#include "batch/analysis.hpp"

namespace ductilis::batch {

Report Analysis::run(const void* base, const Job& job) const {
  std::vector<schema::Path> inputs;
  inputs.reserve(job.inputs.size());
  for (const Input& input : job.inputs) inputs.emplace_back(case_type(), base, input.path);

  const Record shape = shaped_result(base);
  Asked asked;
  for (const Output& output : job.outputs) {
    asked.paths.emplace_back(result_type(), shape.get(), output.path,
                             schema::Path::To::number_or_choice);
  }
  return run_rows(job, inputs, asked.paths, [&] { return make_row_solver(base, asked); });
}

}  // namespace ductilis::batch
