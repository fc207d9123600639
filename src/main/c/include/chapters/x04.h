/* NAG_ALLOC, NAG_REALLOC and NAG_FREE as functions, with sizes in bytes. They mix freely with malloc and free. */
Pointer x04bbc(size_t size);
Pointer x04bcc(Pointer block, size_t size);
void x04bdc(Pointer *block);
