# cython: auto_pickle=False, cdivision=True
"""The materials of the C API as objects, and the ufuncs that update their points."""

cimport numpy as np
cimport ductilis._c_api as c
from cpython.exc cimport PyErr_CheckSignals
from cpython.object cimport PyObject
from libc.math cimport NAN
from libc.string cimport memset
from posix.time cimport CLOCK_MONOTONIC, clock_gettime, timespec

from ductilis._base._errors import InputError, SolveError

cdef extern from "<fenv.h>" nogil:
    int FE_ALL_EXCEPT
    int feclearexcept(int)

np.import_array()
np.import_ufunc()


cdef list checked(c.ductilis_status status, const char* message):
    """The warnings of a call that succeeded."""
    text = message.decode(errors="replace")
    if status == c.DUCTILIS_OK:
        return text.splitlines()
    if status == c.DUCTILIS_BAD_INPUT:
        key, _, complaint = text.partition(" ")
        raise InputError(key, complaint)
    if status == c.DUCTILIS_OUT_OF_MEMORY:
        raise MemoryError
    raise SolveError("not-converged", text)


cdef class Case:
    cdef c.ductilis_case* handle

    def __cinit__(self, bytes analysis, dict entries):
        cdef char[c.DUCTILIS_MESSAGE_SIZE] message
        checked(c.ductilis_case_create(analysis, &self.handle, message), message)
        for path, value in entries.items():
            path = path.encode()
            if isinstance(value, str):
                word = value.encode()
                checked(c.ductilis_case_set_text(self.handle, path, word, message), message)
            else:
                checked(c.ductilis_case_set(self.handle, path, value, message), message)

    def __dealloc__(self):
        c.ductilis_case_destroy(self.handle)


cdef void require_new(const void* handle) except *:
    # Another thread may be using the material.
    if handle != NULL:
        raise TypeError("a material cannot be changed; make another")


cdef class Concrete:
    cdef c.ductilis_concrete* handle

    def _create(self, double fc, double modulus, double poisson_ratio, double substep):
        cdef char[c.DUCTILIS_MESSAGE_SIZE] message
        cdef c.ductilis_concrete_properties given = [
            sizeof(c.ductilis_concrete_properties), fc, modulus, poisson_ratio, substep
        ]
        require_new(self.handle)
        return checked(c.ductilis_concrete_create(&given, &self.handle, message), message)

    def __dealloc__(self):
        c.ductilis_concrete_destroy(self.handle)


cdef class Adhesive:
    cdef c.ductilis_adhesive* handle

    def _create(self, int law, double modulus, double reference, double limit, double hardening):
        cdef char[c.DUCTILIS_MESSAGE_SIZE] message
        cdef c.ductilis_adhesive_properties given = [
            sizeof(c.ductilis_adhesive_properties), law, modulus, reference, limit, hardening
        ]
        require_new(self.handle)
        return checked(c.ductilis_adhesive_create(&given, &self.handle, message), message)

    def __dealloc__(self):
        c.ductilis_adhesive_destroy(self.handle)


cdef class Uniaxial:
    cdef c.ductilis_uniaxial* handle

    def _create(self, dict entries):
        cdef char[c.DUCTILIS_MESSAGE_SIZE] message
        cdef Case case = Case(b"confined-column", entries)
        require_new(self.handle)
        return checked(c.ductilis_uniaxial_create(case.handle, &self.handle, message), message)

    def __dealloc__(self):
        c.ductilis_uniaxial_destroy(self.handle)


cdef class Section:
    cdef c.ductilis_section* handle

    def _create(self, dict entries):
        cdef char[c.DUCTILIS_MESSAGE_SIZE] message
        cdef Case case = Case(b"section", entries)
        require_new(self.handle)
        return checked(c.ductilis_section_create(case.handle, &self.handle, message), message)

    @property
    def centroid(self):
        """x and y of the gross concrete's centroid."""
        cdef double[2] point = [NAN, NAN]
        c.ductilis_section_centroid(self.handle, point)
        return point[0], point[1]

    def __dealloc__(self):
        c.ductilis_section_destroy(self.handle)


include "ufuncs.pxi"
