/* NAG's utilities and macros. members.h is made from nag.h by the test, with a MEMBER or CODE for each constant. */
#include "../scenes.h"

#include <nag.h>
#include <unistd.h>

/* The examples' own names, which the headers must leave free. */
int X, B, C, P, R, W, Z, order, mean, weight, std, lambda;

static void names(void)
{
#define MEMBER(name) assert(x04nac(#name) == name && !strcmp(x04nbc(name), #name) && x04ncc(#name) == -1);
#define CODE(name) assert(x04ncc(#name) == name && !strcmp(x04ndc(name), #name) && x04nac(#name) == -1);
#include "members.h"
    assert(x04nac("nag_true") == -1 && x04nac("") == -1 && x04nac(NULL) == -1 && x04ncc(NULL) == -1);
    assert(!nag_enum_value_to_name(-1) && !nag_code_to_error_name(-1));
    assert(x04nbc(Nag_Trans) == x04nbc(Nag_Trans));
}

static void x04ncc_example(void)
{
#define ROW(name) printf("%-17s %5d %12d\n", #name, name, nag_error_name_to_code(#name))
    printf("nag_error_name_to_code (x04ncc) Example Program Results\n\n");
    printf("   Error name     Value Returned Value\n----------------- ----- --------------\n");
    ROW(NE_BAD_PARAM), ROW(NE_INCOMPAT_PARAM), ROW(NE_COMPLEX_ZERO), ROW(NE_NOT_MONOTONIC), ROW(NE_TOO_MANY_ITER);
    ROW(NE_SINGULAR), ROW(NE_INITIALIZATION);
}

static void x04cbc_example(void)
{
    const char *rlabs[] = {"Uno", "Due", "Tre", "Quattro", "Cinque"};
    const char *clabs[] = {"Un", "Deux", "Trois", "Quatre", "Cinq"};
    double a[25];
    for (int k = 0; k < 25; k++) {
        a[k] = 10 * (k / 5) + k % 5 + 11;
    }
    printf("X04CBJ Example Program Results\n\n");
    nag_gen_real_mat_print(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 3, 5, a, 5, "Example 1", 0, 0);
    printf("\n");
    nag_gen_real_mat_print_comp(Nag_RowMajor, Nag_UpperMatrix, Nag_NonUnitDiag, 5, 5, a, 5, "%8.2f", "Example 2:",
                                Nag_CharacterLabels, rlabs, Nag_CharacterLabels, clabs, 80, 0, 0, 0);
}

/* The name is in UTF-8 and the text in Latin-1, and the folder changes after the JVM has started. */
static void files(void)
{
    const char *name = "r\xc3\xa9sultats 100%.txt";
    char text[99] = "";
    Nag_FileID id = -1;
    NagError fail;
    INIT_FAIL(fail);
    nag_open_file("", 1, &id, NAGERR_DEFAULT);
    printf("a\n");
    nag_write_line(id, "b  ");
    printf("c\n");
    nag_close_file(id, NAGERR_DEFAULT);
    assert(chdir(getenv("DIR")) == 0);
    nag_file_open(name, 1, &id, NAGERR_DEFAULT);
    x04bac(id, "caf\xe9");
    x04adc(id, NAGERR_DEFAULT);
    x04cbc(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 1, 2, x, 2, "%4.1f", "\xe9", Nag_NoLabels, 0, Nag_NoLabels,
           0, 0, 0, name, NAGERR_DEFAULT);
    FILE *file = fopen(name, "r");
    assert(file && fread(text, 1, sizeof text - 1, file) && !strcmp(text, "caf\xe9\n \xe9\n   1.0 2.0\n"));
    x04adc(id, &fail);
    assert(fail.code == NE_NOT_CLOSE_FILEID);
    x04cac(Nag_RowMajor, (Nag_MatrixType) x04nac("Nag_Misspelt"), Nag_NonUnitDiag, 1, 1, x, 1, "", 0, &fail);
    assert(fail.code == NE_BAD_PARAM);
    x04bac(id, "too late");
}

static void macros(void)
{
    Nag_User *user = NAGUSER_DEFAULT;
    Nag_Comm *comm = NAGCOMM_NULL;
    double (NAG_CALL *function)(double) = NULLDFN;
    assert(!user && !comm && !function && NAG_FILE_LEN == 512);
    assert(ABS(-2) == 2 && FABS(-.5) == .5 && SIGN(-3, 1) == 3 && SIGN(3, 0) == -3);
    assert(ROUND(2.5) == 3 && ROUND(-2.5) == -2 && DROUND(-2.6) == -3 && sizeof ROUND(1.) == sizeof(Integer));
    Pointer block = x04bbc(0);
    assert(block && (block = x04bcc(block, 100)));
    x04bdc(&block);
    assert(!block);
    x04bdc(&block);
    assert(a00acc() == Nag_TRUE);
    nag_implementation_details();
}

PLAY(SCENE(names), SCENE(x04ncc_example), SCENE(x04cbc_example), SCENE(files), SCENE(macros))
