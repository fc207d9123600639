/*
 * However a NagError was made, its code is the one that this file's headers name. .ci/compatibility compiles the file
 * against the release's headers too, and links the two kinds into one program; -DPART leaves out main for that.
 */
#include <assert.h>
#include <nag.h>
#include <string.h>

static int handled;

static void handle(char *message, int code, char *name)
{
    (void) message, (void) name;
    handled = code;
}

static void assert_code(NagError *fail, int code, const char *name)
{
    assert(fail->code == code && !strncmp(fail->message, name, strlen(name)));
    assert(!fail->handler || handled == code);
}

static void provoke(NagError *fail)
{
    double x[] = {1, 2, 3, 4}, y[] = {-1, -2, -3, -5}, out[64], b[2], se[2], cov[3], scale = 0, rss, df;
    Integer levels[] = {1, 2}, sx[] = {1}, rank;
    g04eac((Nag_DummyType) 0, 2, 2, levels, out, 2, NULL, b, fail);
    assert_code(fail, NE_BAD_PARAM, "NE_BAD_PARAM:");
    g02gac(Nag_Sqrt, Nag_MeanInclude, 4, x, 1, 1, sx, 2, y, NULL, NULL, &scale, 0, &rss, &df, b, &rank, se, cov, out, 8,
           0, 0, 0, NULL, 0, fail);
    assert_code(fail, NE_VALUE_AT_BOUNDARY_A, "NE_VALUE_AT_BOUNDARY_A:");
    g04eac(Nag_AllLevels, 2, 1, levels, out, 2, NULL, b, fail);
    assert_code(fail, NE_INT_ARG_LT, "NE_INT_ARG_LT:");
    g04eac(Nag_AllLevels, 2, 2, levels, out, 2, NULL, b, fail);
    assert(fail->code == NE_NOERROR);
}

static void initialised(void)
{
    NagError fail;
    INIT_FAIL(fail);
    fail.handler = handle;
    provoke(&fail);
}

#ifdef PART
void other_part(void)
{
    initialised();
}
#else
void other_part(void) __attribute__((weak));

int main(void)
{
    static NagError zeroed;
    NagError wild;
    initialised();
    zeroed.handler = handle;
    provoke(&zeroed);
    memset(&wild, 0xab, sizeof wild);
    provoke(&wild);
    if (other_part) {
        other_part();
    }
    return 0;
}
#endif
