# The C API for Cython: `from ductilis.cython_api cimport ductilis_concrete_update`.
#
# The names and arguments are those of ductilis/ductilis.h. The functions are found when your module
# is imported, so there is nothing to link.

from ductilis._c_api cimport (
    DUCTILIS_OK,
    DUCTILIS_BAD_INPUT,
    DUCTILIS_SMALLER_STEP,
    DUCTILIS_NOT_CONVERGED,
    DUCTILIS_COLLAPSE,
    DUCTILIS_NO_VALUE,
    DUCTILIS_OUT_OF_MEMORY,
    DUCTILIS_INTERNAL_ERROR,
    DUCTILIS_MESSAGE_SIZE,
    DUCTILIS_CONCRETE_STATE_SIZE,
    DUCTILIS_ADHESIVE_STATE_SIZE,
    DUCTILIS_LAW_LINEAR,
    DUCTILIS_LAW_CUBIC,
    DUCTILIS_LAW_ELASTOPLASTIC,
    DUCTILIS_LAW_BILINEAR,
    DUCTILIS_UNIAXIAL_STATE_SIZE,
    DUCTILIS_KIND_NUMBER,
    DUCTILIS_KIND_INTEGER,
    DUCTILIS_KIND_FLAG,
    DUCTILIS_KIND_CHOICE,
    DUCTILIS_KIND_TEXT,
    DUCTILIS_KIND_TABLE,
    DUCTILIS_KIND_LIST,
    ductilis_status,
    ductilis_case,
    ductilis_result,
    ductilis_concrete,
    ductilis_adhesive,
    ductilis_uniaxial,
    ductilis_section,
    ductilis_hoop_fields,
    ductilis_beam_fields,
    ductilis_strip_fields,
    ductilis_concrete_properties,
    ductilis_adhesive_properties,
    ductilis_key,
    ductilis_batch,
    ductilis_batch_job,
)

cdef const char* (*ductilis_version)() noexcept nogil
cdef const char* (*ductilis_status_message)(ductilis_status status) noexcept nogil
cdef ductilis_status (*ductilis_case_create)(
    const char* analysis, ductilis_case** created, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_case_copy)(
    const ductilis_case* case, ductilis_case** created, char* message
) noexcept nogil
cdef void (*ductilis_case_destroy)(ductilis_case* case) noexcept nogil
cdef ductilis_status (*ductilis_case_set)(
    ductilis_case* case, const char* path, double value, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_case_set_text)(
    ductilis_case* case, const char* path, const char* value, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_case_unset)(
    ductilis_case* case, const char* path, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_solve)(
    const ductilis_case* case, ductilis_result** created, char* message
) noexcept nogil
cdef void (*ductilis_result_destroy)(ductilis_result* result) noexcept nogil
cdef ductilis_status (*ductilis_result_get)(
    const ductilis_result* result, const char* path, double* value, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_result_get_text)(
    const ductilis_result* result, const char* path, const char** value, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_result_count)(
    const ductilis_result* result, const char* path, size_t* count, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_hoop_fields_at)(
    const ductilis_result* result, double r, double z, ductilis_hoop_fields* fields, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_beam_fields_at)(
    const ductilis_result* result, size_t step, double x, ductilis_beam_fields* fields,
    char* message
) noexcept nogil
cdef ductilis_status (*ductilis_strip_fields_at)(
    const ductilis_result* result, size_t step, size_t strip, double x,
    ductilis_strip_fields* fields, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_concrete_create)(
    const ductilis_concrete_properties* properties, ductilis_concrete** created, char* message
) noexcept nogil
cdef void (*ductilis_concrete_destroy)(ductilis_concrete* concrete) noexcept nogil
cdef ductilis_status (*ductilis_concrete_update)(
    const ductilis_concrete* concrete, const double* state, const double* strain_increment,
    double* next, double* tangent
) noexcept nogil
cdef ductilis_status (*ductilis_concrete_update_many)(
    const ductilis_concrete* concrete, size_t count, const double* states,
    const double* strain_increments, double* next, double* tangents, size_t* done
) noexcept nogil
cdef ductilis_status (*ductilis_adhesive_create)(
    const ductilis_adhesive_properties* properties, ductilis_adhesive** created, char* message
) noexcept nogil
cdef void (*ductilis_adhesive_destroy)(ductilis_adhesive* adhesive) noexcept nogil
cdef ductilis_status (*ductilis_adhesive_update)(
    const ductilis_adhesive* adhesive, const double* state, double strain_increment, double* next,
    double* tangent
) noexcept nogil
cdef ductilis_status (*ductilis_adhesive_update_many)(
    const ductilis_adhesive* adhesive, size_t count, const double* states,
    const double* strain_increments, double* next, double* tangents, size_t* done
) noexcept nogil
cdef ductilis_status (*ductilis_uniaxial_create)(
    const ductilis_case* column, ductilis_uniaxial** created, char* message
) noexcept nogil
cdef void (*ductilis_uniaxial_destroy)(ductilis_uniaxial* uniaxial) noexcept nogil
cdef ductilis_status (*ductilis_uniaxial_update)(
    const ductilis_uniaxial* uniaxial, const double* state, double strain_increment, double* next,
    double* tangent
) noexcept nogil
cdef ductilis_status (*ductilis_section_create)(
    const ductilis_case* case, ductilis_section** created, char* message
) noexcept nogil
cdef void (*ductilis_section_destroy)(ductilis_section* section) noexcept nogil
cdef ductilis_status (*ductilis_section_centroid)(
    const ductilis_section* section, double* centroid
) noexcept nogil
cdef ductilis_status (*ductilis_section_forces)(
    const ductilis_section* section, const double* deformation, double* forces,
    double* tangent, int* exceeded
) noexcept nogil
cdef ductilis_status (*ductilis_case_set_table)(
    ductilis_case* case, const char* path, char* message
) noexcept nogil
cdef const char* (*ductilis_analysis_name)(size_t index) noexcept nogil
cdef ductilis_status (*ductilis_case_key)(
    const char* analysis, size_t index, ductilis_key* key, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_result_key)(
    const char* analysis, size_t index, ductilis_key* key, char* message
) noexcept nogil
cdef ductilis_status (*ductilis_batch_solve)(
    const ductilis_case* case, const ductilis_batch_job* job, ductilis_batch** created,
    char* message
) noexcept nogil
cdef void (*ductilis_batch_destroy)(ductilis_batch* batch) noexcept nogil
cdef ductilis_status (*ductilis_batch_reason)(
    const ductilis_batch* batch, size_t row, char* message
) noexcept nogil
cdef const char* (*ductilis_batch_warning_code)(
    const ductilis_batch* batch, size_t bit
) noexcept nogil
