"""Hands the functions of the C API to the Cython modules that cimport this one."""

cimport ductilis._c_api as c

ductilis_version = c.ductilis_version
ductilis_status_message = c.ductilis_status_message
ductilis_case_create = c.ductilis_case_create
ductilis_case_copy = c.ductilis_case_copy
ductilis_case_destroy = c.ductilis_case_destroy
ductilis_case_set = c.ductilis_case_set
ductilis_case_set_text = c.ductilis_case_set_text
ductilis_case_unset = c.ductilis_case_unset
ductilis_solve = c.ductilis_solve
ductilis_result_destroy = c.ductilis_result_destroy
ductilis_result_get = c.ductilis_result_get
ductilis_result_get_text = c.ductilis_result_get_text
ductilis_result_count = c.ductilis_result_count
ductilis_hoop_fields_at = c.ductilis_hoop_fields_at
ductilis_beam_fields_at = c.ductilis_beam_fields_at
ductilis_strip_fields_at = c.ductilis_strip_fields_at
ductilis_concrete_create = c.ductilis_concrete_create
ductilis_concrete_destroy = c.ductilis_concrete_destroy
ductilis_concrete_update = c.ductilis_concrete_update
ductilis_concrete_update_many = c.ductilis_concrete_update_many
ductilis_adhesive_create = c.ductilis_adhesive_create
ductilis_adhesive_destroy = c.ductilis_adhesive_destroy
ductilis_adhesive_update = c.ductilis_adhesive_update
ductilis_adhesive_update_many = c.ductilis_adhesive_update_many
ductilis_uniaxial_create = c.ductilis_uniaxial_create
ductilis_uniaxial_destroy = c.ductilis_uniaxial_destroy
ductilis_uniaxial_update = c.ductilis_uniaxial_update
ductilis_section_create = c.ductilis_section_create
ductilis_section_destroy = c.ductilis_section_destroy
ductilis_section_centroid = c.ductilis_section_centroid
ductilis_section_forces = c.ductilis_section_forces
ductilis_case_set_table = c.ductilis_case_set_table
ductilis_analysis_name = c.ductilis_analysis_name
ductilis_case_key = c.ductilis_case_key
ductilis_result_key = c.ductilis_result_key
ductilis_batch_solve = c.ductilis_batch_solve
ductilis_batch_destroy = c.ductilis_batch_destroy
ductilis_batch_reason = c.ductilis_batch_reason
ductilis_batch_warning_code = c.ductilis_batch_warning_code
