# Declarations only: octets.py is the interpreted twin, and is not compiled.
from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_GET_SIZE
from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_DecodeUTF8, PyUnicode_DecodeUTF16, PyUnicode_FromKindAndData
from libc.string cimport memcpy

cdef inline str utf8_text(unsigned char* octets, Py_ssize_t start, Py_ssize_t stop):
    return PyUnicode_DecodeUTF8(<char*>octets + start, stop - start, "replace")

cdef inline str utf16_text(unsigned char* octets, Py_ssize_t start, Py_ssize_t stop):
    cdef int little_endian = -1
    return PyUnicode_DecodeUTF16(<char*>octets + start, stop - start, "replace", &little_endian)

cdef inline str coded_text(int* codes, Py_ssize_t start, Py_ssize_t stop):
    return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, codes + start, stop - start)

cdef inline void copy_octets(unsigned char* target, Py_ssize_t at, bytes source) noexcept:
    memcpy(target + at, PyBytes_AS_STRING(source), PyBytes_GET_SIZE(source))
