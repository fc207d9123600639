/* Redirects the calls that one loaded library makes to another, by rewriting its table of imported addresses. */
#include "host.h"

#include <dlfcn.h>
#include <link.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#if defined __x86_64__
#define IS_IMPORT(type) ((type) == R_X86_64_JUMP_SLOT || (type) == R_X86_64_GLOB_DAT)
#elif defined __aarch64__
#define IS_IMPORT(type) ((type) == R_AARCH64_JUMP_SLOT || (type) == R_AARCH64_GLOB_DAT)
#else
#define IS_IMPORT(type) false
#endif

struct search {
    const char *file;
    const struct import *imports;
    size_t count;
    bool found;
};

struct object {
    uintptr_t base;
    const Elf64_Dyn *dynamic;
    /* The pages that the loader made read-only once it had filled them. */
    uintptr_t sealed_from, sealed_to;
};

static uintptr_t page_of(uintptr_t address)
{
    return address & -(uintptr_t) getpagesize();
}

static uintptr_t dynamic_value(const struct object *object, Elf64_Sxword tag)
{
    for (const Elf64_Dyn *entry = object->dynamic; entry->d_tag != DT_NULL; entry++) {
        if (entry->d_tag == tag) {
            return entry->d_un.d_val;
        }
    }
    return 0;
}

/* Some loaders relocate these entries, and some do not. */
static const void *dynamic_table(const struct object *object, Elf64_Sxword tag)
{
    uintptr_t address = dynamic_value(object, tag);
    return (const void *) (address < object->base ? object->base + address : address);
}

static void overwrite(const struct object *object, uintptr_t slot, void *replacement)
{
    bool sealed = slot >= object->sealed_from && slot < object->sealed_to;
    if (sealed && mprotect((void *) page_of(slot), 1, PROT_READ | PROT_WRITE) != 0) {
        give_up("the system forbids the change of memory protection that the JVM needs: %m.");
    }
    *(void **) slot = replacement;
    if (sealed) {
        mprotect((void *) page_of(slot), 1, PROT_READ);
    }
}

static void search_table(const struct object *object, Elf64_Sxword table, Elf64_Sxword size, struct search *search)
{
    const Elf64_Rela *relocations = dynamic_table(object, table);
    const Elf64_Sym *symbols = dynamic_table(object, DT_SYMTAB);
    const char *names = dynamic_table(object, DT_STRTAB);
    size_t count = dynamic_value(object, size) / sizeof *relocations;
    /* The relative relocations come first, and libjvm.so has a hundred thousand. */
    for (size_t i = table == DT_RELA ? dynamic_value(object, DT_RELACOUNT) : 0; i < count; i++) {
        const Elf64_Sym *symbol = &symbols[ELF64_R_SYM(relocations[i].r_info)];
        if (!IS_IMPORT(ELF64_R_TYPE(relocations[i].r_info)) || symbol->st_shndx != SHN_UNDEF) {
            continue;
        }
        for (const struct import *import = search->imports; import < search->imports + search->count; import++) {
            if (strcmp(names + symbol->st_name, import->name) == 0) {
                search->found = true;
                if (import->replacement) {
                    overwrite(object, object->base + relocations[i].r_offset, import->replacement);
                }
            }
        }
    }
}

static int search_object(struct dl_phdr_info *info, size_t size, void *data)
{
    (void) size;
    struct search *search = data;
    struct object object = {.base = info->dlpi_addr};
    for (const Elf64_Phdr *segment = info->dlpi_phdr; segment < info->dlpi_phdr + info->dlpi_phnum; segment++) {
        uintptr_t start = object.base + segment->p_vaddr;
        if (segment->p_type == PT_DYNAMIC) {
            object.dynamic = (const Elf64_Dyn *) start;
        } else if (segment->p_type == PT_GNU_RELRO) {
            object.sealed_from = page_of(start);
            object.sealed_to = page_of(start + segment->p_memsz);
        }
    }
    bool ours = object.dynamic == _DYNAMIC;
    if (object.dynamic && !ours && (!search->file || strcmp(basename(info->dlpi_name), search->file) == 0)) {
        search_table(&object, DT_JMPREL, DT_PLTRELSZ, search);
        search_table(&object, DT_RELA, DT_RELASZ, search);
    }
    return 0;
}

void redirect_imports(const char *file, const struct import imports[], size_t count)
{
    dl_iterate_phdr(search_object, &(struct search) {file, imports, count, false});
}

bool has_import(const char *file, const char *name)
{
    struct search search = {file, &(struct import) {name, NULL}, 1, false};
    dl_iterate_phdr(search_object, &search);
    return search.found;
}

void *find_export(void *library, const char *name)
{
    struct link_map *map;
    if (dlinfo(library, RTLD_DI_LINKMAP, &map) != 0) {
        return NULL;
    }
    struct object object = {.base = map->l_addr, .dynamic = map->l_ld};
    if (!dynamic_value(&object, DT_GNU_HASH)) {
        return NULL;
    }
    const struct { uint32_t buckets, first_symbol, filter_words, shift; uint64_t filter[]; } *table =
        dynamic_table(&object, DT_GNU_HASH);
    const uint32_t *buckets = (const uint32_t *) (table->filter + table->filter_words), *chains = buckets + table->buckets;
    const Elf64_Sym *symbols = dynamic_table(&object, DT_SYMTAB);
    const char *names = dynamic_table(&object, DT_STRTAB);
    uint32_t hash = 5381;
    for (const char *letter = name; *letter; letter++) {
        hash = 33 * hash + (unsigned char) *letter;
    }
    /* An odd entry ends a chain. */
    for (uint32_t k = buckets[hash % table->buckets]; k; k = chains[k - table->first_symbol] & 1 ? 0 : k + 1) {
        if (strcmp(names + symbols[k].st_name, name) == 0) {
            return (void *) (object.base + symbols[k].st_value);
        }
    }
    return NULL;
}
