#pragma once

/// What lies behind the handles of cases and results.

#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "batch/analysis.hpp"
#include "c_api/boundary.hpp"
#include "c_api/entries.hpp"
#include "c_api/given_keys.hpp"

struct ductilis_case {
  explicit ductilis_case(const ductilis::batch::Analysis& of)
      : analysis(of), input(of.make_case()) {}
  ductilis_case(const ductilis_case& other)
      : analysis(other.analysis),
        input(analysis.copy_case(other.input.get())),
        given(other.given) {}

  [[nodiscard]] ductilis::c_api::Entry root() const { return {&analysis.case_type(), input.get()}; }

  const ductilis::batch::Analysis& analysis;
  ductilis::batch::Record input;
  ductilis::c_api::GivenKeys given;

  mutable std::mutex solver_mutex;
  mutable std::unique_ptr<ductilis::batch::CaseSolver> solver;
};

struct ductilis_result {
  ductilis_result(const ductilis_case& solved, ductilis::batch::Record found)
      : analysis(solved.analysis),
        input(analysis.copy_case(solved.input.get())),
        result(std::move(found)) {}

  [[nodiscard]] ductilis::c_api::Entry root() const {
    return {&analysis.result_type(), result.get()};
  }

  const ductilis::batch::Analysis& analysis;
  ductilis::batch::Record input;
  ductilis::batch::Record result;

  /// What gives the fields at any point. It takes a second solve, so it is made when first needed.
  mutable std::mutex solution_mutex;
  mutable std::shared_ptr<const void> solution;
};

namespace ductilis::c_api {

/// The case behind `handle`, which must be of the analysis `wanted`.
template <class Case, class Handle>
[[nodiscard]] const Case& case_of(const char* name, const Handle* handle, std::string_view wanted) {
  const std::string_view found = required(name, handle)->analysis.name();
  if (found != wanted) {
    throw InputError(name, "is of the analysis \"" + std::string(found) + "\", not \"" +
                               std::string(wanted) + "\"");
  }
  return *static_cast<const Case*>(handle->input.get());
}

/// Throws InputError if a required key was never set.
void require_keys(const ductilis_case& input);

/// Likewise, but for the analyses that release 0.2 offered: it promised such a key its default, so
/// there the key gets the warning that this returns.
[[nodiscard]] std::vector<Warning> require_or_warn_of_keys(const ductilis_case& input);

/// Inside a handler of `error`: throws it again, or says that the key which it names was never set.
[[noreturn]] void rethrow_or_name_missing_key(const ductilis_case& input, const InputError& error);

/// Calls `use(warnings)`, where `warnings` are those of the keys that `input` lacks.
template <class Use>
[[nodiscard]] auto using_case(const ductilis_case& input, const Use& use) {
  const std::vector<Warning> warnings = require_or_warn_of_keys(input);
  try {
    return use(warnings);
  } catch (const InputError& error) {
    rethrow_or_name_missing_key(input, error);
  }
}

}  // namespace ductilis::c_api
