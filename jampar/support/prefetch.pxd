# Declarations only: prefetch.py is the interpreted twin, and is not compiled.
cdef extern from *:
    """
    #ifdef __GNUC__
    #define jampar_prefetch(cells, at) __builtin_prefetch((cells) + (at))
    #else
    #define jampar_prefetch(cells, at) ((void)0)
    #endif
    """
    void prefetch "jampar_prefetch"(int* cells, Py_ssize_t at) noexcept nogil
