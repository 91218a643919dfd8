# Declarations only: prefetch.py is the interpreted twin, and is not compiled.
cdef extern from *:
    """
    #if defined(__GNUC__) || defined(__clang__)
    #define jampar_prefetch_address(item) __builtin_prefetch(item)
    #elif defined(_M_X64)
    #include <xmmintrin.h>
    #define jampar_prefetch_address(item) _mm_prefetch((const char*)(item), _MM_HINT_T0)
    #else
    #define jampar_prefetch_address(item) ((void)0)
    #endif
    #define jampar_prefetch(cells, at) jampar_prefetch_address((cells) + (at))
    """
    void prefetch "jampar_prefetch"(int* cells, Py_ssize_t at) noexcept nogil
    void prefetch_byte "jampar_prefetch"(const signed char* cells, Py_ssize_t at) noexcept nogil
    void prefetch_short "jampar_prefetch"(short* cells, Py_ssize_t at) noexcept nogil
