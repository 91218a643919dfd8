# Declarations only: arena.py is the interpreted twin, and is not compiled.
from cpython.buffer cimport PyBUF_SIMPLE, PyBuffer_Release, PyObject_GetBuffer
from cpython.exc cimport PyErr_CheckSignals
from libc.stdlib cimport free, malloc
from libc.string cimport memset

cdef extern from *:
    """
    #define jampar_copy_struct(target, source) (*(target) = *(source))
    #ifndef JAMPAR_DEBUG
    #define JAMPAR_DEBUG 0
    #endif

    /* Python's source of whole pages. Unlike malloc, it always gives them back to the system. */
    static inline void* jampar_map(size_t size) {
        PyObjectArenaAllocator pages;
        PyObject_GetArenaAllocator(&pages);
        return pages.alloc(pages.ctx, size);
    }
    static inline void jampar_unmap(void* start, size_t size) {
        PyObjectArenaAllocator pages;
        PyObject_GetArenaAllocator(&pages);
        pages.free(pages.ctx, start, size);
    }
    """
    void* jampar_map(size_t size) noexcept nogil
    void jampar_unmap(void* start, size_t size) noexcept nogil
    void copy_struct "jampar_copy_struct"(void* target, void* source) noexcept nogil
    # Each item then has a block to itself, so that the address sanitiser knows its bounds.
    const bint JAMPAR_DEBUG
    void* set_no_memory "PyErr_NoMemory"()
    bint unlikely(bint condition) noexcept nogil

cdef enum:
    LARGEST_BLOCK = 1 << 22
    KEPT_BLOCKS = 8  # by an arena that is cleared

cdef struct Block:
    Block* next
    size_t size

cdef struct Arena:
    char* free
    char* end
    Block* first
    Block* current
    size_t growth  # the size of the next block

# A function that fails sets the error and returns NULL itself. With Cython's code for a traceback, the allocators
# would be too long to inline.
cdef inline void* out_of_memory() noexcept with gil:
    return set_no_memory()

cdef inline int check_signals() except -1 with gil:
    return PyErr_CheckSignals()

cdef inline Arena* open_arena(size_t size) except NULL nogil:
    cdef Arena* arena = <Arena*>malloc(sizeof(Arena))
    if not arena:
        return <Arena*>out_of_memory()
    memset(arena, 0, sizeof(Arena))
    arena.growth = min(size, <size_t>LARGEST_BLOCK)
    return arena

cdef inline bint is_mapped(size_t size) noexcept nogil:
    return size >= LARGEST_BLOCK and not JAMPAR_DEBUG

cdef inline Block* free_block(Block* block) noexcept nogil:
    cdef Block* following = block.next
    if is_mapped(block.size):
        jampar_unmap(block, sizeof(Block) + block.size)
    else:
        free(block)
    return following

cdef inline void free_blocks(Block* block) noexcept nogil:
    while block:
        block = free_block(block)

cdef inline bint holds(Block* block, void* item) noexcept nogil:
    return <size_t>item - <size_t>(block + 1) < block.size

cdef inline void free_between(Arena* arena, void* first, void* last) noexcept nogil:
    cdef Block* block = arena.first
    while not holds(block, first):
        block = block.next
    if not holds(block, last):
        while not holds(block.next, last):
            block.next = free_block(block.next)

cdef inline void clear_arena(Arena* arena) noexcept nogil:
    cdef Block** link = &arena.first
    cdef int kept = 0
    while link[0] and link[0].size <= LARGEST_BLOCK and kept < KEPT_BLOCKS and not JAMPAR_DEBUG:
        link = &link[0].next
        kept += 1
    free_blocks(link[0])
    link[0] = arena.current = NULL
    arena.free = arena.end = NULL

cdef inline void close_arena(Arena* arena) noexcept nogil:
    if arena:
        free_blocks(arena.first)
        free(arena)

cdef inline void* next_block(Arena* arena, size_t size) noexcept nogil:
    cdef Block** link = &arena.current.next if arena.current else &arena.first
    cdef Block* block = link[0]
    if not block or block.size < size:
        size = size if JAMPAR_DEBUG else max(size, arena.growth)
        block = <Block*>(jampar_map(sizeof(Block) + size) if is_mapped(size) else malloc(sizeof(Block) + size))
        if not block:
            return out_of_memory()
        block.next = link[0]
        block.size = size
        link[0] = block
        arena.growth = min(2 * arena.growth, <size_t>LARGEST_BLOCK)
    arena.current = block
    arena.free = <char*>(block + 1)
    arena.end = arena.free + block.size
    return block

cdef inline void* reserve(Arena* arena, size_t size) noexcept nogil:
    size = (size + 7) & ~<size_t>7
    if unlikely(size >= <size_t>(arena.end - arena.free)) and not next_block(arena, size):
        return NULL
    arena.free += size
    return arena.free - size

cdef inline void* allocate(Arena* arena, size_t size) noexcept nogil:
    cdef void* start = reserve(arena, size)
    return memset(start, 0, size) if start else NULL

cdef inline void* zeroed(void* start, size_t size) noexcept nogil:
    # In pieces, since for a larger one compilers choose a string instruction that is slow to start.
    if start:
        memset(start, 0, min(size, <size_t>64))
        if size > 64:
            memset(<char*>start + 64, 0, min(size - 64, <size_t>64))
        if size > 128:
            memset(<char*>start + 128, 0, size - 128)
    return start

cdef inline int* int_array(Arena* arena, size_t size) except NULL nogil:
    return <int*>allocate(arena, size * sizeof(int))

cdef inline int* padded_array(Arena* arena, size_t size, size_t margin) except NULL nogil:
    return int_array(arena, size + 2 * margin) + margin

cdef inline unsigned char* octets(object buffer) except? NULL:
    cdef Py_buffer view
    PyObject_GetBuffer(buffer, &view, PyBUF_SIMPLE)
    cdef void* start = view.buf
    PyBuffer_Release(&view)
    return <unsigned char*>start

cdef inline void* borrow(object owned) noexcept:
    return <void*>owned

cdef inline int* ints(object buffer) except? NULL:
    return <int*>octets(buffer)

cdef inline short* shorts(object buffer) except? NULL:
    return <short*>octets(buffer)
