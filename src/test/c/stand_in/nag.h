/* A stand-in for a vendor's header. No value is Statport's, and Integer has 32 bits. */
#ifdef NAG_ILP64
typedef long Integer;
#else
typedef int Integer;
#endif

typedef enum { Nag_Poly = 7, Nag_Helmert, Nag_FirstLevel, Nag_LastLevel, Nag_AllLevels } Nag_DummyType;
typedef enum { Nag_Basic = 31 } Nag_BaseRNG;

#define NE_NOERROR 0
#define NE_OF_THEIR_OWN (4000 + 1)

typedef struct {
    int code, print;
    char message[512];
} NagError;
