#include "c_api/cases.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "analyses/list.hpp"

namespace ductilis::c_api {
namespace {

/// The analyses whose required keys a released program may leave unset. No new one joins them.
constexpr std::array<std::string_view, 4> kDefaultsForRequiredKeys{"bonded-beam", "hoop-field",
                                                                   "confined-column", "section"};

[[noreturn]] void refuse_missing(const std::string& path) { throw InputError(path, "is missing"); }

batch::Record solve_case(const ductilis_case& input) {
  // The case keeps a solver. A thread that finds it in use takes another.
  const std::unique_lock lock(input.solver_mutex, std::try_to_lock);
  std::unique_ptr<batch::CaseSolver> spare;
  std::unique_ptr<batch::CaseSolver>& solver = lock ? input.solver : spare;
  if (!solver) solver = input.analysis.make_solver();
  return solver->solve(input.input.get(), nullptr);
}

template <class Change>
ductilis_status change_case(ductilis_case* input, const char* path, char* message,
                            const Change& change) noexcept {
  return guarded(message, [&] {
    const Entry root = required("input", input)->root();
    const std::string text = required("path", path);
    input->given.add(text, [&] { change(root, text); });
  });
}

}  // namespace

void require_keys(const ductilis_case& input) {
  const std::vector<std::string>& missing = input.given.missing(input.root());
  if (!missing.empty()) refuse_missing(missing.front());
}

std::vector<Warning> require_or_warn_of_keys(const ductilis_case& input) {
  const std::vector<std::string>& missing = input.given.missing(input.root());
  if (missing.empty()) return {};
  if (std::ranges::count(kDefaultsForRequiredKeys, input.analysis.name()) == 0) {
    refuse_missing(missing.front());
  }
  std::string text = missing.front() + " is missing, and is taken as zero or as its first choice";
  if (missing.size() == 2) text += "; so is " + missing.back();
  if (missing.size() > 2) text += "; so are " + std::to_string(missing.size() - 1) + " other keys";
  return {{"missing-key", std::move(text)}};
}

void rethrow_or_name_missing_key(const ductilis_case& input, const InputError& error) {
  if (std::ranges::count(input.given.missing(input.root()), error.key()) > 0) {
    refuse_missing(error.key());
  }
  throw;
}

}  // namespace ductilis::c_api

namespace c_api = ductilis::c_api;
using c_api::Entry;
using c_api::guarded;
using c_api::required;

ductilis_status ductilis_case_create(const char* analysis, ductilis_case** created, char* message) {
  return c_api::create(created, message, [&] {
    return std::make_unique<ductilis_case>(
        ductilis::analyses::named(required("analysis", analysis)));
  });
}

ductilis_status ductilis_case_copy(const ductilis_case* input, ductilis_case** created,
                                   char* message) {
  return c_api::create(created, message,
                       [&] { return std::make_unique<ductilis_case>(*required("input", input)); });
}

void ductilis_case_destroy(ductilis_case* input) { delete input; }

ductilis_status ductilis_case_set(ductilis_case* input, const char* path, double value,
                                  char* message) {
  return c_api::change_case(input, path, message, [&](Entry root, const std::string& text) {
    c_api::set_number(root, text, value);
  });
}

ductilis_status ductilis_case_set_text(ductilis_case* input, const char* path, const char* value,
                                       char* message) {
  return c_api::change_case(input, path, message, [&](Entry root, const std::string& text) {
    c_api::set_word(root, text, required("value", value));
  });
}

ductilis_status ductilis_case_set_table(ductilis_case* input, const char* path, char* message) {
  return c_api::change_case(input, path, message, c_api::add_table);
}

ductilis_status ductilis_case_unset(ductilis_case* input, const char* path, char* message) {
  // The path itself counts as given, as an empty list does in a case file.
  return c_api::change_case(input, path, message, [&](Entry root, const std::string& text) {
    c_api::unset(root, text);
    input->given.forget_below(text);
  });
}

ductilis_status ductilis_solve(const ductilis_case* input, ductilis_result** created,
                               char* message) {
  return c_api::create(created, message, [&] {
    return c_api::using_case(*required("input", input), [&](const auto& missing) {
      auto solved = std::make_unique<ductilis_result>(*input, c_api::solve_case(*input));
      std::vector<ductilis::Warning>& warnings = input->analysis.warnings(solved->result.get());
      warnings.insert(warnings.end(), missing.begin(), missing.end());
      c_api::report_warnings(warnings, message);
      return solved;
    });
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
