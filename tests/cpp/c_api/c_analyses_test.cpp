// What the C API offers for every analysis: its keys, the check of required keys, and batches.

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "c_handles.hpp"

namespace {

void check_key_lists(Outcomes& check) {
  for (std::size_t i = 0; ductilis_analysis_name(i) != nullptr; ++i) {
    const char* name = ductilis_analysis_name(i);
    for (const auto list : {ductilis_case_key, ductilis_result_key}) {
      ductilis_key key{};
      key.size = sizeof key;
      std::size_t count = 0;
      for (; list(name, count, &key, nullptr) == DUCTILIS_OK; ++count) {
        const bool has_words = key.choice_count > 0 && *key.choices[key.choice_count - 1] != '\0';
        check.that(*key.path != '\0' && (key.kind != DUCTILIS_KIND_CHOICE || has_words), key.path);
      }
      check.that(count > 3, std::string(name) + " has keys");
      check.says(list(name, count, &key, check.message()), DUCTILIS_NO_VALUE, "past the end");
    }
    ductilis_result* result = nullptr;
    check.refuses(ductilis_solve(case_with(name, {}).get(), &result, check.message()), " ");
  }
  check.refuses(ductilis_case_key("crep", 0, nullptr, check.message()), "did you mean creep?");
  check.refuses(ductilis_case_key("creep", 0, nullptr, check.message()), "key is NULL");
}

Owned<ductilis_case> creep_case() {
  return case_with("creep", {{"ages.0", 1e12},
                             {"concrete.fck", 25},
                             {"section.notional_size", 125},
                             {"environment.relative_humidity", 50},
                             {"environment.drying_start", 7},
                             {"loading.age", 32}});
}

void check_required_keys(Outcomes& check) {
  char* const message = check.message();
  ductilis_result* result = nullptr;
  const auto input = creep_case();
  must(ductilis_case_set(input.get(), "environment.temperature_history.0.duration", 3, message));
  const std::string missing = "environment.temperature_history.0.temperature is missing";
  check.refuses(ductilis_solve(input.get(), &result, message), missing);
  const auto twin = made(ductilis_case_copy, ductilis_case_destroy, input.get());
  check.refuses(ductilis_solve(twin.get(), &result, message), missing);

  // What was set in a list that has been emptied since does not count.
  must(
      ductilis_case_set(input.get(), "environment.temperature_history.0.temperature", 20, message));
  solved(input);
  must(ductilis_case_unset(input.get(), "environment.temperature_history", message));
  must(ductilis_case_set(input.get(), "environment.temperature_history.0.duration", 3, message));
  check.refuses(ductilis_solve(input.get(), &result, message), missing);

  // These two leave out a key, as programs written for release 0.2 may.
  check.says(ductilis_solve(beam_case().get(), &result, message), DUCTILIS_OK,
             "loads.0.kind is missing");
  ductilis_result_destroy(result);
  ductilis_section* section = nullptr;
  check.says(ductilis_section_create(section_case().get(), &section, message), DUCTILIS_OK,
             "so is section.bars.0.x");
  ductilis_section_destroy(section);
  check.refuses(ductilis_solve(case_with("confined-column", {}).get(), &result, message),
                "concrete.fc is missing");
}

void check_batch(Outcomes& check, std::size_t threads) {
  char* const message = check.message();
  constexpr std::size_t kRows = 700;
  std::vector<double> humidity(kRows);
  for (std::size_t row = 0; row < kRows; ++row) humidity[row] = static_cast<double>(30 + row % 75);
  std::vector<double> creep(kRows);
  std::vector<ductilis_status> statuses(kRows, -1);
  std::vector<std::uint32_t> warnings(kRows, 99);
  std::array<const char*, 2> input_paths{"environment.relative_humidity", nullptr};
  const std::array<const double*, 2> inputs{humidity.data(), humidity.data()};
  const char* output_path = "ages.0.creep_coefficient";
  double* const output = creep.data();
  ductilis_batch_job job{sizeof job, kRows,        1,       input_paths.data(), inputs.data(),
                         1,          &output_path, &output, statuses.data(),    warnings.data(),
                         0};
  job.threads = threads;

  const auto input = creep_case();
  ductilis_batch* created = nullptr;
  const auto run = [&] { return ductilis_batch_solve(input.get(), &job, &created, message); };
  check.says(run(), DUCTILIS_OK, "36 of 700 rows failed; row 71: environment.relative_humidity");
  const Owned<ductilis_batch> batch(created, ductilis_batch_destroy);
  for (std::size_t row = 0; row < kRows; ++row) {
    const std::string what = "row " + std::to_string(row);
    must(ductilis_batch_reason(batch.get(), row, message));
    if (humidity[row] > 100) {
      check.refuses(statuses[row], "= " + std::to_string(30 + row % 75));
      check.that(std::isnan(creep[row]), what + " has no number");
      continue;
    }
    // EN 1992-1-1:2004, B.2 to B.5.
    const double by_hand = (1 + (1 - humidity[row] / 100) / 0.5) * 16.8 / std::sqrt(33) / 2.1;
    check.near(creep[row], by_hand, 1e-8, what);
    check.that(statuses[row] == DUCTILIS_OK && message[0] == '\0', what + " has no reason");
    check.that(warnings[row] == (humidity[row] < 40 ? 1U : 0U), what + " warns only of dry air");
  }
  check.that(std::string_view(ductilis_batch_warning_code(batch.get(), 0)) == "outside-range" &&
                 ductilis_batch_warning_code(batch.get(), 1) == nullptr,
             "the codes of the warnings");
  check.refuses(ductilis_batch_reason(batch.get(), kRows, message), "row = 700");

  job.input_count = 2;
  check.refuses(run(), "job.input_paths.1 is NULL");
  input_paths[1] = input_paths[0];
  check.refuses(run(), "is given twice");
  job.input_count = 1;
  output_path = "ages.1.creep_coefficient";
  check.refuses(run(), "past the end");
  job.statuses = nullptr;
  check.refuses(run(), "job.statuses is NULL");
  job.threads = static_cast<std::size_t>(-1);
  check.refuses(run(), "job.threads");
  check.that(created == nullptr, "a refused batch gives no object");

  ductilis_batch_job no_rows{};
  no_rows.size = sizeof no_rows;
  must(ductilis_batch_solve(input.get(), &no_rows, &created, message));
  ductilis_batch_destroy(created);
  check.refuses(ductilis_batch_solve(beam_case().get(), &no_rows, &created, message),
                "loads.0.kind is missing");
  const char* in_absent_table = "cover.thickness";
  no_rows.input_count = 1;
  no_rows.input_paths = &in_absent_table;
  check.refuses(ductilis_batch_solve(column_case().get(), &no_rows, &created, message),
                "needs the table cover");
}

}  // namespace

int main() {
  Outcomes check;
  check_key_lists(check);
  check_required_keys(check);
  check_batch(check, 1);
  check_batch(check, 3);
  return check.exit_code();
}
