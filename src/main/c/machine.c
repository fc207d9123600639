/* The machine constants that NAG has as functions too. They need no Java. */
#include <nagx02.h>

double x02ahc(void) { return X02AHC; }
double x02ajc(void) { return X02AJC; }
double x02akc(void) { return X02AKC; }
double x02alc(void) { return X02ALC; }
double x02amc(void) { return X02AMC; }
