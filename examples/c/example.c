/* Each part of the C API in turn. It prints numbers, and fails if one is not as expected. */

#include <ductilis/ductilis.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char message[DUCTILIS_MESSAGE_SIZE];

static void check(ductilis_status status) {
  if (status == DUCTILIS_OK) return;
  fprintf(stderr, "%s\n%s\n", ductilis_status_message(status), message);
  exit(EXIT_FAILURE);
}

static void show(const char* what, double value, double expected) {
  printf("%-46s %12.5g\n", what, value);
  if (fabs(value / expected - 1) < 5e-3) return;
  fprintf(stderr, "expected %g\n", expected);
  exit(EXIT_FAILURE);
}

typedef struct {
  const char* path;
  double value;
} Key;

static ductilis_case* make_case(const char* analysis, const Key* keys) {
  ductilis_case* input;
  check(ductilis_case_create(analysis, &input, message));
  for (; keys->path != NULL; ++keys)
    check(ductilis_case_set(input, keys->path, keys->value, message));
  return input;
}

static void concrete(void) {
  const ductilis_concrete_properties properties = {.size = sizeof properties, .fc = 30};
  const double increment[6] = {0, 0, -0.005, 0, 0, 0};
  double state[DUCTILIS_CONCRETE_STATE_SIZE] = {0};
  double trial[DUCTILIS_CONCRETE_STATE_SIZE];
  double tangent[36];
  ductilis_concrete* material;
  check(ductilis_concrete_create(&properties, &material, message));
  check(ductilis_concrete_update(material, state, increment, trial, tangent));
  show("concrete: stress 33 with no lateral strain", trial[2], -91.9);
  ductilis_concrete_destroy(material);
}

static void adhesive(void) {
  const ductilis_adhesive_properties properties = {.size = sizeof properties,
                                                   .law = DUCTILIS_LAW_ELASTOPLASTIC,
                                                   .shear_modulus = 360,
                                                   .yield_stress = 0.6};
  double state[DUCTILIS_ADHESIVE_STATE_SIZE] = {0};
  ductilis_adhesive* material;
  check(ductilis_adhesive_create(&properties, &material, message));
  check(ductilis_adhesive_update(material, state, 0.01, state, NULL));
  check(ductilis_adhesive_update(material, state, -0.001, state, NULL));
  show("adhesive: stress after yielding and unloading", state[0], 0.6 - 360 * 0.001);
  ductilis_adhesive_destroy(material);
}

static void confined_fibre(void) {
  const Key keys[] = {{"concrete.fc", 29},
                      {"core.radius", 219},
                      {"hoops.bar_diameter", 12},
                      {"hoops.pitch", 41},
                      {"hoops.fy", 340},
                      {"hoops.modulus", 210000},
                      {NULL, 0}};
  ductilis_case* column = make_case("confined-column", keys);
  double state[DUCTILIS_UNIAXIAL_STATE_SIZE] = {0};
  ductilis_uniaxial* material;
  check(ductilis_uniaxial_create(column, &material, message));
  ductilis_case_destroy(column);
  check(ductilis_uniaxial_update(material, state, 0.00616, state, NULL));
  show("confined fibre: peak stress", state[0], 50.23);
  ductilis_uniaxial_destroy(material);
}

static void section(void) {
  const Key keys[] = {{"section.width", 300},
                      {"section.height", 500},
                      {"section.bars.0.x", 0},
                      {"section.bars.0.y", -200},
                      {"section.bars.0.area", 1000},
                      {"concrete.fcd", 20},
                      {"concrete.eps_c2", 0.002},
                      {"concrete.eps_cu", 0.0035},
                      {"steel.fyd", 435},
                      {NULL, 0}};
  ductilis_case* input = make_case("section", keys);
  const double deformation[3] = {0.001, 0, 0};
  double forces[3];
  double tangent[9];
  ductilis_section* model;
  check(ductilis_section_create(input, &model, message));
  check(ductilis_section_forces(model, deformation, forces, tangent, NULL));
  show("section: axial force at a strain of 0.001", forces[0], 15 * 300 * 500 + 200 * 1000);
  ductilis_section_destroy(model);
  ductilis_case_destroy(input);
}

static void hoop_field(void) {
  const Key keys[] = {{"concrete.modulus", 30000},
                      {"concrete.poisson_ratio", 0.2},
                      {"core.radius", 100},
                      {"hoops.width", 10},
                      {"hoops.thickness", 5},
                      {"hoops.pitch", 40},
                      {"hoops.modulus", 210000},
                      {"load.pressure", 1},
                      {NULL, 0}};
  ductilis_case* input = make_case("hoop-field", keys);
  ductilis_hoop_fields fields = {.size = sizeof fields};
  ductilis_result* result;
  double thickness;
  check(ductilis_solve(input, &result, message));
  check(ductilis_result_get(result, "sleeve_thickness", &thickness, message));
  check(ductilis_hoop_fields_at(result, 90, 0, &fields, message));
  show("hoop field: thickness of the equivalent sleeve", thickness, 1.2165);
  show("hoop field: radial stress under a hoop", fields.radial, 0.56987);
  ductilis_result_destroy(result);
  ductilis_case_destroy(input);
}

static void bonded_beam(void) {
  const Key keys[] = {{"beam.spans.0", 3000},
                      {"beam.axial_stiffness", 4.5e8},
                      {"beam.bending_stiffness", 3e12},
                      {"beam.to_bottom", 230},
                      {"strips.0.start", 150},
                      {"strips.0.end", 2850},
                      {"strips.0.width", 100},
                      {"strips.0.thickness", 1.2},
                      {"strips.0.modulus", 160000},
                      {"strips.0.adhesive.thickness", 5},
                      {"strips.0.adhesive.modulus", 1000},
                      {"strips.0.adhesive.shear_modulus", 360},
                      {"strips.0.adhesive.yield_stress", 0.6},
                      {"loads.0.value", 50},
                      {NULL, 0}};
  ductilis_case* input = make_case("bonded-beam", keys);
  ductilis_strip_fields strip = {.size = sizeof strip};
  ductilis_result* result;
  double deflection;
  check(ductilis_case_set_text(input, "loads.0.kind", "uniform", message));
  check(ductilis_case_set_text(input, "strips.0.adhesive.law", "elastoplastic", message));
  check(ductilis_case_set_text(input, "strips.0.adhesive.edge", "fillet", message));
  check(ductilis_solve(input, &result, message));
  check(ductilis_result_get(result, "steps.0.max_deflection", &deflection, message));
  check(ductilis_strip_fields_at(result, 0, 0, 1500, &strip, message));
  show("bonded beam: deflection", deflection, 13.497);
  show("bonded beam: force in the strip at midspan", strip.force, 60570);
  ductilis_result_destroy(result);
  ductilis_case_destroy(input);
}

/* A form or a spreadsheet can be built from the keys, with no list of its own. */
static void keys_of_creep(void) {
  ductilis_key key = {.size = sizeof key};
  for (size_t i = 0; ductilis_case_key("creep", i, &key, message) == DUCTILIS_OK; ++i) {
    if (strcmp(key.path, "environment.relative_humidity") != 0) continue;
    show("keys: the most that the humidity may be", key.most, 100);
  }
}

static void batch_of_creep(void) {
  const Key keys[] = {{"ages.0", 1e9},
                      {"concrete.fck", 25},
                      {"section.notional_size", 125},
                      {"environment.relative_humidity", 50},
                      {"environment.drying_start", 7},
                      {"loading.age", 32},
                      {NULL, 0}};
  ductilis_case* input = make_case("creep", keys);
  const double humidity[3] = {50, 80, 120};
  double creep[3];
  ductilis_status statuses[3];
  const ductilis_batch_job job = {.size = sizeof job,
                                  .rows = 3,
                                  .input_count = 1,
                                  .input_paths = (const char*[]){"environment.relative_humidity"},
                                  .inputs = (const double*[]){humidity},
                                  .output_count = 1,
                                  .output_paths = (const char*[]){"ages.0.creep_coefficient"},
                                  .outputs = (double*[]){creep},
                                  .statuses = statuses};
  ductilis_batch* batch;
  check(ductilis_batch_solve(input, &job, &batch, message));
  for (size_t row = 0; row < job.rows; ++row) {
    /* EN 1992-1-1:2004, B.2 to B.5. */
    const double by_hand = (1 + (1 - humidity[row] / 100) / 0.5) * 16.8 / sqrt(33) / 2.1;
    if (statuses[row] == DUCTILIS_OK) {
      show("batch: final creep coefficient", creep[row], by_hand);
    } else {
      check(ductilis_batch_reason(batch, row, message));
      printf("batch: %s\n", message);
    }
  }
  ductilis_batch_destroy(batch);
  ductilis_case_destroy(input);
}

int main(void) {
  printf("ductilis %s\n", ductilis_version());
  concrete();
  adhesive();
  confined_fibre();
  section();
  hoop_field();
  bonded_beam();
  keys_of_creep();
  batch_of_creep();
  return EXIT_SUCCESS;
}
