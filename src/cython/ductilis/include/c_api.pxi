# The declarations of ductilis.h. This file lies beside the headers, which is how cythonize finds
# them. Use ductilis.cython_api, whose functions need no linking.

from libc.stdint cimport uint32_t

cdef extern from "ductilis/ductilis.h" nogil:
    ctypedef int ductilis_status

    enum:
        DUCTILIS_OK
        DUCTILIS_BAD_INPUT
        DUCTILIS_SMALLER_STEP
        DUCTILIS_NOT_CONVERGED
        DUCTILIS_COLLAPSE
        DUCTILIS_NO_VALUE
        DUCTILIS_OUT_OF_MEMORY
        DUCTILIS_INTERNAL_ERROR
        DUCTILIS_MESSAGE_SIZE
        DUCTILIS_CONCRETE_STATE_SIZE
        DUCTILIS_ADHESIVE_STATE_SIZE
        DUCTILIS_LAW_LINEAR
        DUCTILIS_LAW_CUBIC
        DUCTILIS_LAW_ELASTOPLASTIC
        DUCTILIS_LAW_BILINEAR
        DUCTILIS_UNIAXIAL_STATE_SIZE
        DUCTILIS_KIND_NUMBER
        DUCTILIS_KIND_INTEGER
        DUCTILIS_KIND_FLAG
        DUCTILIS_KIND_CHOICE
        DUCTILIS_KIND_TEXT
        DUCTILIS_KIND_TABLE
        DUCTILIS_KIND_LIST

    ctypedef struct ductilis_case
    ctypedef struct ductilis_result
    ctypedef struct ductilis_concrete
    ctypedef struct ductilis_adhesive
    ctypedef struct ductilis_uniaxial
    ctypedef struct ductilis_section
    ctypedef struct ductilis_batch

    ctypedef struct ductilis_key:
        size_t size
        const char* path
        const char* unit
        const char* help
        int kind
        int required
        int optional
        int one_for_all
        double least
        double most
        size_t most_items
        double default_value
        const char* default_text
        size_t choice_count
        const char* const* choices

    ctypedef struct ductilis_batch_job:
        size_t size
        size_t rows
        size_t input_count
        const char* const* input_paths
        const double* const* inputs
        size_t output_count
        const char* const* output_paths
        double* const* outputs
        ductilis_status* statuses
        uint32_t* warnings
        size_t threads

    ctypedef struct ductilis_hoop_fields:
        size_t size
        double radial
        double hoop
        double axial
        double shear
        double radial_displacement
        double axial_displacement

    ctypedef struct ductilis_beam_fields:
        size_t size
        double deflection
        double slope
        double axial_displacement
        double beam_force
        double beam_shear_force
        double beam_moment
        double total_shear_force
        double total_moment

    ctypedef struct ductilis_strip_fields:
        size_t size
        double force
        double shear_force
        double moment
        double deflection
        double axial_displacement
        double shear
        double shear_strain
        double plastic_strain
        double peel_concrete
        double peel_strip

    ctypedef struct ductilis_concrete_properties:
        size_t size
        double fc
        double modulus
        double poisson_ratio
        double substep

    ctypedef struct ductilis_adhesive_properties:
        size_t size
        int law
        double shear_modulus
        double reference_stress
        double yield_stress
        double hardening_ratio

    const char* ductilis_version()
    const char* ductilis_status_message(ductilis_status status)
    ductilis_status ductilis_case_create(
        const char* analysis, ductilis_case** created, char* message
    )
    ductilis_status ductilis_case_copy(
        const ductilis_case* case, ductilis_case** created, char* message
    )
    void ductilis_case_destroy(ductilis_case* case)
    ductilis_status ductilis_case_set(
        ductilis_case* case, const char* path, double value, char* message
    )
    ductilis_status ductilis_case_set_text(
        ductilis_case* case, const char* path, const char* value, char* message
    )
    ductilis_status ductilis_case_unset(ductilis_case* case, const char* path, char* message)
    ductilis_status ductilis_solve(
        const ductilis_case* case, ductilis_result** created, char* message
    )
    void ductilis_result_destroy(ductilis_result* result)
    ductilis_status ductilis_result_get(
        const ductilis_result* result, const char* path, double* value, char* message
    )
    ductilis_status ductilis_result_get_text(
        const ductilis_result* result, const char* path, const char** value, char* message
    )
    ductilis_status ductilis_result_count(
        const ductilis_result* result, const char* path, size_t* count, char* message
    )
    ductilis_status ductilis_hoop_fields_at(
        const ductilis_result* result, double r, double z, ductilis_hoop_fields* fields,
        char* message
    )
    ductilis_status ductilis_beam_fields_at(
        const ductilis_result* result, size_t step, double x, ductilis_beam_fields* fields,
        char* message
    )
    ductilis_status ductilis_strip_fields_at(
        const ductilis_result* result, size_t step, size_t strip, double x,
        ductilis_strip_fields* fields, char* message
    )
    ductilis_status ductilis_concrete_create(
        const ductilis_concrete_properties* properties, ductilis_concrete** created, char* message
    )
    void ductilis_concrete_destroy(ductilis_concrete* concrete)
    ductilis_status ductilis_concrete_update(
        const ductilis_concrete* concrete, const double* state, const double* strain_increment,
        double* next, double* tangent
    )
    ductilis_status ductilis_concrete_update_many(
        const ductilis_concrete* concrete, size_t count, const double* states,
        const double* strain_increments, double* next, double* tangents, size_t* done
    )
    ductilis_status ductilis_adhesive_create(
        const ductilis_adhesive_properties* properties, ductilis_adhesive** created, char* message
    )
    void ductilis_adhesive_destroy(ductilis_adhesive* adhesive)
    ductilis_status ductilis_adhesive_update(
        const ductilis_adhesive* adhesive, const double* state, double strain_increment,
        double* next, double* tangent
    )
    ductilis_status ductilis_adhesive_update_many(
        const ductilis_adhesive* adhesive, size_t count, const double* states,
        const double* strain_increments, double* next, double* tangents, size_t* done
    )
    ductilis_status ductilis_uniaxial_create(
        const ductilis_case* column, ductilis_uniaxial** created, char* message
    )
    void ductilis_uniaxial_destroy(ductilis_uniaxial* uniaxial)
    ductilis_status ductilis_uniaxial_update(
        const ductilis_uniaxial* uniaxial, const double* state, double strain_increment,
        double* next, double* tangent
    )
    ductilis_status ductilis_section_create(
        const ductilis_case* case, ductilis_section** created, char* message
    )
    void ductilis_section_destroy(ductilis_section* section)
    ductilis_status ductilis_section_centroid(const ductilis_section* section, double* centroid)
    ductilis_status ductilis_section_forces(
        const ductilis_section* section, const double* deformation, double* forces,
        double* tangent, int* exceeded
    )
    ductilis_status ductilis_case_set_table(
        ductilis_case* case, const char* path, char* message
    )
    const char* ductilis_analysis_name(size_t index)
    ductilis_status ductilis_case_key(
        const char* analysis, size_t index, ductilis_key* key, char* message
    )
    ductilis_status ductilis_result_key(
        const char* analysis, size_t index, ductilis_key* key, char* message
    )
    ductilis_status ductilis_batch_solve(
        const ductilis_case* case, const ductilis_batch_job* job, ductilis_batch** created,
        char* message
    )
    void ductilis_batch_destroy(ductilis_batch* batch)
    ductilis_status ductilis_batch_reason(
        const ductilis_batch* batch, size_t row, char* message
    )
    const char* ductilis_batch_warning_code(
        const ductilis_batch* batch, size_t bit
    )
