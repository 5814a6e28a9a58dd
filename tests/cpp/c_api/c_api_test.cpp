// The C API's promises: statuses, messages, structs that grow, and threads that share nothing.

#include <cmath>
#include <cstddef>
#include <limits>
#include <string>
#include <string_view>
#include <thread>

#include "c_handles.hpp"

namespace {

constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();

void check_keys(Outcomes& check) {
  char* const message = check.message();
  ductilis_case* none = nullptr;
  check.refuses(ductilis_case_create("bonded_beam", &none, message), "bonded-beam");
  check.refuses(ductilis_case_create(nullptr, &none, message), "analysis is NULL");
  check.refuses(ductilis_case_create("section", nullptr, message), "created is NULL");

  const auto beam = beam_case();
  const auto set = [&](const char* path, double value) {
    return ductilis_case_set(beam.get(), path, value, message);
  };
  check.refuses(set("strips.1.adhesive.modulous", 1), "did you mean modulus?");
  check.refuses(set("strips.2.start", 1), "whose length is 1");
  check.refuses(set("strips.-1.start", 1), "needs an index");
  check.refuses(set("hinges.0", 1), "needs one more key");
  check.refuses(set("beam.spans", 1), "is a list");
  check.refuses(set("beam.to_top.x", 1), "goes on past beam.to_top");
  check.refuses(set("loads.1.strip", 0.5), "whole number");
  check.refuses(set("loads.0.kind", 1), "as text");
  check.refuses(set("", 1), "unknown key");
  check.refuses(set(std::string(5000, 'x').c_str(), 1), "xxx");
  check.refuses(ductilis_case_set_text(beam.get(), "beam.ends.2", "fixed", message),
                "past the end");
  check.refuses(ductilis_case_set_text(beam.get(), "loads.1.kind", "pont", message),
                "did you mean point?");
  check.refuses(ductilis_case_set(column_case().get(), "hoops.spiral", 2, message), "0 or 1");
  check.refuses(ductilis_case_unset(beam.get(), "beam.ends", message), "always has a value");
  check.that(set("strips.0.adhesive.reference_stress", 1) == DUCTILIS_OK &&
                 ductilis_case_unset(beam.get(), "strips.0.adhesive.reference_stress", message) ==
                     DUCTILIS_OK,
             "a key that the law refuses can be taken away again");
  const char* deflection = "steps.0.max_deflection";
  check.near(number(solved(beam), deflection), 13.4968, 0.003, "the deflection after refusals");

  const auto twin = made(ductilis_case_copy, ductilis_case_destroy, beam.get());
  must(set("strips.0.end", 3200));
  ductilis_result* result = nullptr;
  check.refuses(ductilis_solve(beam.get(), &result, message), "strips.0.end = 3200 lies beyond");
  check.that(result == nullptr, "a failed solve gives no result");
  check.near(number(solved(twin), deflection), 13.4968, 0.003, "the deflection of a copy");

  const auto mechanism = case_with("bonded-beam", {{"beam.spans.0", 3000},
                                                   {"beam.axial_stiffness", 4.5e8},
                                                   {"beam.bending_stiffness", 3e12},
                                                   {"hinges.0.at", 1500},
                                                   {"hinges.0.moment", 1e6},
                                                   {"loads.0.value", 50}});
  check.says(ductilis_solve(mechanism.get(), &result, message), DUCTILIS_COLLAPSE, " ");
}

void check_results(Outcomes& check) {
  char* const message = check.message();
  const auto strong = column_case(90);
  ductilis_result* created = nullptr;
  check.says(ductilis_solve(strong.get(), &created, message), DUCTILIS_OK, "concrete.fc = 90");
  const Owned<ductilis_result> result(created, ductilis_result_destroy);
  const char* text = nullptr;
  std::size_t count = 0;
  double value = 0;
  must(ductilis_result_count(result.get(), "warnings", &count, message));
  must(ductilis_result_get_text(result.get(), "warnings.0.code", &text, message));
  check.that(count == 1 && std::string(text) == "outside-range", "the result keeps its warning");
  check.that(message[0] == '\0', "a success clears the message");
  check.that(number(result, "within_range") == 0, "a flag is a number");
  check.says(ductilis_result_get(result.get(), "ultimate_strain", &value, message),
             DUCTILIS_NO_VALUE, "ultimate_strain has no value");
  check.that(std::isnan(value), "an empty value is NaN");
  check.refuses(ductilis_result_get(result.get(), "warnings.0.code", &value, message), "as text");
  check.refuses(ductilis_result_count(result.get(), "peak_stress", &count, message), "not a list");

  const auto beam = solved(beam_case());
  must(ductilis_result_get_text(beam.get(), "summary.method", &text, message));
  check.that(std::string(text) == "shooting", "a choice is text");
  ductilis_beam_fields fields{};
  ductilis_strip_fields strip{};
  check.refuses(ductilis_beam_fields_at(beam.get(), 0, 1000, &fields, message), "fields.size = 0");
  fields.size = sizeof fields;
  strip.size = sizeof strip;
  must(ductilis_beam_fields_at(beam.get(), 0, 1000, &fields, message));
  check.near(fields.total_moment, 50.0 * 1000 * 2000 / 2, 1, "the moment of statics");
  check.near(fields.total_shear_force, 50.0 * 500, 0.01, "the shear force of statics");
  check.refuses(ductilis_beam_fields_at(beam.get(), 1, 0, &fields, message), "step");
  check.refuses(ductilis_beam_fields_at(beam.get(), 0, kNaN, &fields, message), "x = nan");
  check.refuses(ductilis_beam_fields_at(result.get(), 0, 0, &fields, message), "confined-column");
  check.refuses(ductilis_strip_fields_at(beam.get(), 0, 1, 0, &strip, message), "strip = 1");
}

void check_growth(Outcomes& check) {
  struct Newer {
    ductilis_concrete_properties known;
    double added;
  };
  const auto first_slope = [&](const void* properties) {
    const auto concrete = made(ductilis_concrete_create, ductilis_concrete_destroy,
                               static_cast<const ductilis_concrete_properties*>(properties));
    std::array<double, 36> numbers{};
    std::array<double, 36> tangent{};
    must(ductilis_concrete_update(concrete.get(), numbers.data(), numbers.data(), numbers.data(),
                                  tangent.data()));
    return tangent[0];
  };
  const double by_default = 5000 * 6 * 0.85 / (1.15 * 0.7);
  const ductilis_concrete_properties older{offsetof(ductilis_concrete_properties, modulus), 36, -1,
                                           -1, -1};
  check.near(first_slope(&older), by_default, 1e-6, "the slope from an older struct");
  Newer newer{{sizeof newer, 36, 0, 0, 0}, 0};
  check.near(first_slope(&newer), by_default, 1e-6, "the slope from a newer struct");
  newer.added = 1;
  ductilis_concrete* none = nullptr;
  check.refuses(ductilis_concrete_create(&newer.known, &none, check.message()), "does not have");

  const auto hoops = solved(hoop_case());
  ductilis_hoop_fields shorter{offsetof(ductilis_hoop_fields, hoop), 7, 7, 7, 7, 7, 7};
  must(ductilis_hoop_fields_at(hoops.get(), 90, 0, &shorter, nullptr));
  check.near(shorter.radial, 0.5698651, 2e-5, "the stress in an older struct");
  check.that(shorter.hoop == 7, "nothing is written past an older struct");
  std::array<ductilis_hoop_fields, 2> longer{};
  longer[0].size = sizeof longer;
  must(ductilis_hoop_fields_at(hoops.get(), 90, 0, longer.data(), nullptr));
  check.that(longer[0].size == sizeof longer[0], "a newer struct learns how much was filled");
}

void check_points(Outcomes& check) {
  char* const message = check.message();
  ductilis_concrete_properties weak{sizeof weak, 5, 0, 0, 0};
  ductilis_concrete* no_concrete = nullptr;
  check.refuses(ductilis_concrete_create(&weak, &no_concrete, message), "concrete.fc = 5");
  check.refuses(ductilis_concrete_create(nullptr, &no_concrete, message), "properties is NULL");
  ductilis_adhesive_properties glue{sizeof glue, DUCTILIS_LAW_CUBIC, 360, 0, 0, 0};
  ductilis_adhesive* no_adhesive = nullptr;
  check.refuses(ductilis_adhesive_create(&glue, &no_adhesive, message),
                "reference_stress is missing");
  glue.law = 256;
  check.refuses(ductilis_adhesive_create(&glue, &no_adhesive, message), "adhesive.law = 256");
  ductilis_uniaxial* no_fibre = nullptr;
  check.refuses(ductilis_uniaxial_create(hoop_case().get(), &no_fibre, message), "hoop-field");
  ductilis_section* no_section = nullptr;
  check.refuses(ductilis_section_create(section_case(-1).get(), &no_section, message), "fcd = -1");

  const Materials materials(30);
  const std::array<double, 27> rest{};
  std::array<double, 27> next{};
  std::array<double, 108> tangents{};
  std::array<double, 18> increments{};
  next.fill(7);
  tangents.fill(7);
  const auto untouched = [&](ductilis_status status, ductilis_status expected, const char* what) {
    check.that(status == expected && next[0] == 7 && tangents[0] == 7, what);
  };
  for (const bool null : {false, true}) {
    const double* state = null ? nullptr : rest.data();
    increments[0] = null ? 0 : kNaN;
    untouched(ductilis_concrete_update(materials.concrete.get(), state, increments.data(),
                                       next.data(), tangents.data()),
              DUCTILIS_BAD_INPUT, "bad input to concrete");
    untouched(ductilis_adhesive_update(materials.adhesive.get(), state, increments[0], next.data(),
                                       tangents.data()),
              DUCTILIS_BAD_INPUT, "bad input to an adhesive");
    untouched(ductilis_uniaxial_update(materials.uniaxial.get(), state, increments[0], next.data(),
                                       tangents.data()),
              DUCTILIS_BAD_INPUT, "bad input to a fibre");
    untouched(ductilis_section_forces(materials.section.get(), null ? nullptr : increments.data(),
                                      next.data(), tangents.data(), nullptr),
              DUCTILIS_BAD_INPUT, "bad input to a section");
  }
  untouched(ductilis_uniaxial_update(materials.uniaxial.get(), rest.data(), 0.07, next.data(),
                                     tangents.data()),
            DUCTILIS_SMALLER_STEP, "a fibre beyond its curve");

  increments[6 + 3] = 1e-6;
  increments[12] = 5;
  std::size_t done = 0;
  const auto status =
      ductilis_concrete_update_many(materials.concrete.get(), 3, rest.data(), increments.data(),
                                    next.data(), tangents.data(), &done);
  const double shear_modulus = 5000 * std::sqrt(30.0) / 2.3;
  check.that(status == DUCTILIS_SMALLER_STEP && done == 2 && next[18] == 7,
             "the failed point is named");
  check.near(next[9 + 3], shear_modulus * 1e-6, 1e-12, "the second point's shear stress");
  check.near(tangents[36 + 21], shear_modulus, 1e-6, "the second point's shear modulus");
}

/// Threads with models of their own, and with one in common, get the bits that one thread does.
void check_threads(Outcomes& check) {
  const Materials common(40);
  const auto common_case = beam_case();
  const auto work = [&](double strength, const Owned<ductilis_result>& common_result) {
    ductilis_beam_fields fields{};
    fields.size = sizeof fields;
    must(ductilis_beam_fields_at(common_result.get(), 0, strength, &fields, nullptr));
    return fields.deflection + number(solved(common_case), "steps.0.max_deflection") +
           common.exercise() + Materials(strength).exercise() +
           number(solved(beam_case(strength)), "steps.0.max_deflection") +
           number(solved(hoop_case(strength)), "hoop_stress") +
           number(solved(column_case(strength)), "peak_stress") +
           1e-6 * number(solved(section_case(strength)), "loads.0.moment_capacity");
  };
  const auto unread = solved(common_case);
  std::array<double, 3> together{};
  {
    std::array<std::jthread, 3> threads;
    for (int i = 0; i < 3; ++i)
      threads[i] = std::jthread([&, i] { together[i] = work(30 + 5 * i, unread); });
  }
  for (int i = 0; i < 3; ++i) {
    check.that(together[i] == work(30 + 5 * i, solved(common_case)), "threads disturb nothing");
  }
}

}  // namespace

int main() {
  Outcomes check;
  check_keys(check);
  check_results(check);
  check_growth(check);
  check_points(check);
  check_threads(check);
  for (const int status : {-1, 99}) {
    check.that(std::string(ductilis_status_message(status)) == "an unknown status", "no status");
  }
  return check.exit_code();
}
