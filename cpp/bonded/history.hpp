#pragma once

#include <algorithm>

#include "bonded/fill_result.hpp"
#include "bonded/unit_warnings.hpp"
#include "bonded/unused_keys.hpp"

namespace ductilis::bonded {

/// Validates a case and takes `path` through its history, calling `at_step` at each load factor.
template <class AtStep>
void follow_history(const Case& input, const Wanted& wanted, const std::atomic<bool>* interrupt,
                    LoadPath& path, Result& result, AtStep at_step) {
  validate(input);
  shape_result(input, result);
  result.warnings.clear();
  warn_of_units(input, result.warnings);
  warn_of_unused_keys(input, schema::UnusedKeys(result.warnings));
  Summary& summary = result.summary = {};
  path.start(input, wanted, interrupt);
  for (std::size_t i = 0; i < input.history.size(); ++i) {
    path.go_to(input.history[i]);
    result.steps[i].load_factor = input.history[i];
    fill_result(path, wanted, result.steps[i], result.warnings);
    summary.segments =
        std::max<std::int64_t>(summary.segments, std::ssize(path.segmentation().segments()));
    if (wanted.residual) summary.residual = std::max(summary.residual, path.residual());
    at_step();
  }
  summary.method = path.by_shooting() ? Method::shooting : Method::closed_form;
  summary.stop = path.exact() ? Stop::exact : Stop::converged;
  summary.iterations = path.iterations();
  summary.load_steps = path.load_steps();
}

}  // namespace ductilis::bonded
