/* The C API of ductilis, for C99 and C++. Units are N, mm and MPa.
 *
 * Nothing here prints, throws or keeps anything between calls but in the objects that it hands out.
 * Any number of threads may use an object at once through pointers to const.
 *
 * Messages. A last argument `message` is NULL, or has room for DUCTILIS_MESSAGE_SIZE characters. It
 * gets the reason for a failure, which starts with the key at fault if there is one. On success it
 * gets the warnings, one a line, and so is mostly empty.
 *
 * Structs. Each starts with `size`, which the caller sets to its sizeof. Members are only ever
 * added at the end, and zero means the default, so a program needs no rebuild for a newer library.
 *
 * Objects. A function that creates one sets it to NULL if it fails. Destroying NULL does nothing.
 * No object refers to the one that it was made from.
 *
 * Material points. The caller owns each point's state: an array of doubles, all zero at first, that
 * starts with the stress. An update reads `state` and writes `next`, which may be the same array,
 * and `tangent` unless that is NULL. It writes nothing if it fails, and never allocates.
 * The sizes and layouts of states are fixed for good: a model that needs more is a new material. */

#ifndef DUCTILIS_H
#define DUCTILIS_H

/* NOLINTBEGIN(modernize-*): this is C. */

#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif
#ifdef __cplusplus
extern "C" {
#endif

/* Such as "0.2.0". */
const char* ductilis_version(void);

typedef int ductilis_status;
enum {
  DUCTILIS_OK = 0,
  DUCTILIS_BAD_INPUT = 1,
  DUCTILIS_SMALLER_STEP = 2,  /* A material point needs a smaller increment. */
  DUCTILIS_NOT_CONVERGED = 3, /* The input is valid, but the solver found no result. */
  DUCTILIS_COLLAPSE = 4,      /* The structure cannot carry its load. */
  DUCTILIS_NO_VALUE = 5,      /* The result has this key, but it is empty for this case. */
  DUCTILIS_OUT_OF_MEMORY = 6,
  DUCTILIS_INTERNAL_ERROR = 7
};

enum { DUCTILIS_MESSAGE_SIZE = 1024 };

/* What a status means. Never NULL, and never to be freed. */
const char* ductilis_status_message(ductilis_status status);

/* Cases and results --------------------------------------------------------------------------- */

/* They have the keys of case files and their results, named by paths such as "strips.0.end". */
typedef struct ductilis_case ductilis_case;
typedef struct ductilis_result ductilis_result;

/* `analysis` is a name that ductilis_analysis_name gives, such as "bonded-beam". */
ductilis_status ductilis_case_create(const char* analysis, ductilis_case** created, char* message);
ductilis_status ductilis_case_copy(const ductilis_case* input, ductilis_case** created,
                                   char* message);
void ductilis_case_destroy(ductilis_case* input);

/* Sets a number, a whole number, or a flag to 0 or 1. An index just past the end of a list adds an
 * item. A call that fails leaves the case as it was. Ranges are checked when the case is used. */
ductilis_status ductilis_case_set(ductilis_case* input, const char* path, double value,
                                  char* message);
/* Likewise for a choice, such as "strips.0.adhesive.law" and "cubic". */
ductilis_status ductilis_case_set_text(ductilis_case* input, const char* path, const char* value,
                                       char* message);
/* Adds an optional table, or an item to a list of tables, with its keys at their defaults. Setting
 * a key adds its table too, so this serves only a table of which no key is set. */
ductilis_status ductilis_case_set_table(ductilis_case* input, const char* path, char* message);
/* Takes away an optional key or table, or all the items of a list. */
ductilis_status ductilis_case_unset(ductilis_case* input, const char* path, char* message);

/* A required key that was never set is an error. In "bonded-beam", "hoop-field", "confined-column"
 * and "section" it is instead zero or its first choice, with the warning "missing-key". */
ductilis_status ductilis_solve(const ductilis_case* input, ductilis_result** created,
                               char* message);
void ductilis_result_destroy(ductilis_result* result);

/* A number, a whole number or a flag. `*value` is NaN after a failure. */
ductilis_status ductilis_result_get(const ductilis_result* result, const char* path, double* value,
                                    char* message);
/* A choice or a text, such as "warnings.0.code". It lasts as long as the result. */
ductilis_status ductilis_result_get_text(const ductilis_result* result, const char* path,
                                         const char** value, char* message);
/* The length of a list, such as "warnings". */
ductilis_status ductilis_result_count(const ductilis_result* result, const char* path,
                                      size_t* count, char* message);

/* Fields of a result, at any point. If a struct is longer than this library knows, its `size` is
 * lowered to the part that was filled. */

/* Of a "hoop-field". Compression is positive. */
typedef struct ductilis_hoop_fields {
  size_t size;
  double radial;
  double hoop;
  double axial;
  double shear;
  double radial_displacement;
  double axial_displacement;
} ductilis_hoop_fields;

ductilis_status ductilis_hoop_fields_at(const ductilis_result* result, double r, double z,
                                        ductilis_hoop_fields* fields, char* message);

/* Of a "bonded-beam". Tension, sagging and downward deflection are positive. */
typedef struct ductilis_beam_fields {
  size_t size;
  double deflection;
  double slope;
  double axial_displacement;
  double beam_force;
  double beam_shear_force;
  double beam_moment;
  double total_shear_force;
  double total_moment;
} ductilis_beam_fields;

/* All zero where the strip is absent. */
typedef struct ductilis_strip_fields {
  size_t size;
  double force;
  double shear_force;
  double moment;
  double deflection;
  double axial_displacement;
  double shear;
  double shear_strain;
  double plastic_strain;
  double peel_concrete;
  double peel_strip;
} ductilis_strip_fields;

ductilis_status ductilis_beam_fields_at(const ductilis_result* result, size_t step, double x,
                                        ductilis_beam_fields* fields, char* message);
ductilis_status ductilis_strip_fields_at(const ductilis_result* result, size_t step, size_t strip,
                                         double x, ductilis_strip_fields* fields, char* message);

/* Analyses and their keys --------------------------------------------------------------------- */

/* The name of each analysis, counted from 0, and then NULL. It is never to be freed. */
const char* ductilis_analysis_name(size_t index);

enum {
  DUCTILIS_KIND_NUMBER = 0,
  DUCTILIS_KIND_INTEGER = 1,
  DUCTILIS_KIND_FLAG = 2,
  DUCTILIS_KIND_CHOICE = 3,
  DUCTILIS_KIND_TEXT = 4,
  DUCTILIS_KIND_TABLE = 5, /* Its keys follow it. */
  DUCTILIS_KIND_LIST = 6   /* Its item 0 follows it, and stands for the others. */
};

/* A key of a case, or a field of a result. No text is NULL, and none is to be freed. */
typedef struct ductilis_key {
  size_t size;
  const char* path; /* Such as "strips.0.end". */
  const char* unit; /* Empty for a pure number. */
  const char* help;
  int kind;
  int required;    /* A case that has this key's table must set it. */
  int optional;    /* It may have no value. */
  int one_for_all; /* A list that also takes one value for all, at its own path. */
  double least;    /* The range of a case's number. Rules across keys may narrow it. */
  double most;
  size_t most_items;        /* Of a list. */
  double default_value;     /* Of a choice its index, and of a list its length. NaN if none. */
  const char* default_text; /* The default choice, or in words what stands for an absent key. */
  size_t choice_count;      /* A number that has choices takes one of them in its place. */
  const char* const* choices;
} ductilis_key;

/* Each key of the analysis, counted from 0. Past the last, the status is DUCTILIS_NO_VALUE. */
ductilis_status ductilis_case_key(const char* analysis, size_t index, ductilis_key* key,
                                  char* message);
ductilis_status ductilis_result_key(const char* analysis, size_t index, ductilis_key* key,
                                    char* message);

/* Batches ------------------------------------------------------------------------------------- */

/* One case solved many times, with some of its numbers changed in each row. The caller owns every
 * array. A column has one value a row, and no output may overlap an input. */
typedef struct ductilis_batch_job {
  size_t size;
  size_t rows;
  size_t input_count;
  const char* const* input_paths; /* Of numbers and whole numbers in the case. */
  const double* const* inputs;    /* A column for each. */
  size_t output_count;
  const char* const* output_paths; /* Of numbers, flags and choices in the result. */
  /* A column for each. A choice gives its index. A failed row or an empty value gives NaN. */
  double* const* outputs;
  ductilis_status* statuses; /* A column, which gets each row's status. */
  uint32_t* warnings;        /* NULL, or a column that gets a bit for each kind of warning. */
  size_t threads;            /* By default, one for each core that the process may use. */
} ductilis_batch_job;

/* What a batch has to say about its rows. */
typedef struct ductilis_batch ductilis_batch;

/* `input` must be valid as it stands, with every required key set. A row that fails does not fail
 * the call: `message` then counts such rows, as it does the rows with each kind of warning. */
ductilis_status ductilis_batch_solve(const ductilis_case* input, const ductilis_batch_job* job,
                                     ductilis_batch** created, char* message);
void ductilis_batch_destroy(ductilis_batch* batch);

/* `message` gets the reason why a row failed, and is empty if it did not. */
ductilis_status ductilis_batch_reason(const ductilis_batch* batch, size_t row, char* message);
/* The code that a bit of `warnings` stands for in this batch, or NULL if that bit is not in use.
 * It lasts as long as the batch. */
const char* ductilis_batch_warning_code(const ductilis_batch* batch, size_t bit);

/* Concrete in three dimensions ---------------------------------------------------------------- */

/* Tension is positive. Components are 11, 22, 33, 12, 13 and 23, with engineering shear strains.
 * The state is six stresses, the plastic strain, the progress and the confinement. */
typedef struct ductilis_concrete ductilis_concrete;
enum { DUCTILIS_CONCRETE_STATE_SIZE = 9 };

typedef struct ductilis_concrete_properties {
  size_t size;
  double fc;
  double modulus;       /* By default 5000 sqrt(fc). */
  double poisson_ratio; /* By default 0.15. */
  double substep;       /* The strain in one part of an increment; by default 2e-5. */
} ductilis_concrete_properties;

ductilis_status ductilis_concrete_create(const ductilis_concrete_properties* properties,
                                         ductilis_concrete** created, char* message);
void ductilis_concrete_destroy(ductilis_concrete* concrete);

/* tangent[6 * i + j] is the slope of stress i by strain j. It is not symmetric. */
ductilis_status ductilis_concrete_update(const ductilis_concrete* concrete, const double* state,
                                         const double* strain_increment, double* next,
                                         double* tangent);

/* The same for `count` points that lie end to end in each array. It stops at the first that fails.
 * `*done`, unless NULL, gets that point's index, or else `count`. */
ductilis_status ductilis_concrete_update_many(const ductilis_concrete* concrete, size_t count,
                                              const double* states, const double* strain_increments,
                                              double* next, double* tangents, size_t* done);

/* Adhesive in shear --------------------------------------------------------------------------- */

/* The state is the stress, the strain, the plastic strain and the energy dissipated. */
typedef struct ductilis_adhesive ductilis_adhesive;
enum { DUCTILIS_ADHESIVE_STATE_SIZE = 4 };
enum {
  DUCTILIS_LAW_LINEAR = 0,
  DUCTILIS_LAW_CUBIC = 1,
  DUCTILIS_LAW_ELASTOPLASTIC = 2,
  DUCTILIS_LAW_BILINEAR = 3
};

typedef struct ductilis_adhesive_properties {
  size_t size;
  int law;
  double shear_modulus;
  double reference_stress; /* Cubic law. */
  double yield_stress;     /* Elastoplastic and bilinear laws. */
  double hardening_ratio;  /* Bilinear law: the second slope over the first. */
} ductilis_adhesive_properties;

ductilis_status ductilis_adhesive_create(const ductilis_adhesive_properties* properties,
                                         ductilis_adhesive** created, char* message);
void ductilis_adhesive_destroy(ductilis_adhesive* adhesive);
ductilis_status ductilis_adhesive_update(const ductilis_adhesive* adhesive, const double* state,
                                         double strain_increment, double* next, double* tangent);

/* As ductilis_concrete_update_many. These laws are so cheap that it saves much of their time. */
ductilis_status ductilis_adhesive_update_many(const ductilis_adhesive* adhesive, size_t count,
                                              const double* states, const double* strain_increments,
                                              double* next, double* tangents, size_t* done);

/* Confined concrete in one dimension ---------------------------------------------------------- */

/* The curve of a "confined-column", with elastic unloading and no tension. Compression is positive.
 * The state is the stress, the strain and the greatest strain so far. */
typedef struct ductilis_uniaxial ductilis_uniaxial;
enum { DUCTILIS_UNIAXIAL_STATE_SIZE = 3 };

ductilis_status ductilis_uniaxial_create(const ductilis_case* column, ductilis_uniaxial** created,
                                         char* message);
void ductilis_uniaxial_destroy(ductilis_uniaxial* uniaxial);
ductilis_status ductilis_uniaxial_update(const ductilis_uniaxial* uniaxial, const double* state,
                                         double strain_increment, double* next, double* tangent);

/* Sections ------------------------------------------------------------------------------------ */

/* The section, concrete and steel of a "section" case. Compression is positive, x points right and
 * y up. The materials are nonlinear elastic, so there is no state. */
typedef struct ductilis_section ductilis_section;

ductilis_status ductilis_section_create(const ductilis_case* input, ductilis_section** created,
                                        char* message);
void ductilis_section_destroy(ductilis_section* section);

/* `centroid` gets xc and yc, of the gross concrete. */
ductilis_status ductilis_section_centroid(const ductilis_section* section, double* centroid);

/* The strain at (x, y) is deformation[0] + deformation[1] (y - yc) + deformation[2] (x - xc).
 * `forces` gets the axial force, moment_x and moment_y. `tangent`, unless NULL, gets their nine
 * slopes. `*exceeded`, unless NULL, gets 1 if concrete, a bar or a strip is past its strain limit,
 * where its law goes on but the real section has failed. Like an update, it never allocates. */
ductilis_status ductilis_section_forces(const ductilis_section* section, const double* deformation,
                                        double* forces, double* tangent, int* exceeded);

/* Abaqus -------------------------------------------------------------------------------------- */

/* The concrete as a UMAT; in Fortran, `call ductilis_umat(...)`. umat.f, beside this file, gives it
 * the name UMAT. PROPS are fc and then, optionally, the other members of
 * ductilis_concrete_properties. STATEV needs 3 places; a fourth gets the status. */
void ductilis_umat_(double* stress, double* statev, double* ddsdde, double* sse, double* spd,
                    double* scd, double* rpl, double* ddsddt, double* drplde, double* drpldt,
                    const double* stran, const double* dstran, const double* time,
                    const double* dtime, const double* temp, const double* dtemp,
                    const double* predef, const double* dpred, const char* cmname, const int* ndi,
                    const int* nshr, const int* ntens, const int* nstatv, const double* props,
                    const int* nprops, const double* coords, const double* drot, double* pnewdt,
                    const double* celent, const double* dfgrd0, const double* dfgrd1,
                    const int* noel, const int* npt, const int* layer, const int* kspt,
                    const int* jstep, const int* kinc, size_t cmname_length);

#ifdef __cplusplus
}
#endif
#ifdef __GNUC__
#pragma GCC visibility pop
#endif

/* NOLINTEND(modernize-*) */

#endif
