/* Statport's stand-in for the header of NAG's chapter X02, machine constants. */
#ifndef STATPORT_NAGX02_H
#define STATPORT_NAGX02_H

#include "nag.h"

#include <float.h>

#define X02AHC 9007199254740992.0
#define nag_max_sine_argument X02AHC
#define nag_machine_sinarg_max X02AHC

#define X02AJC 1.1102230246251565404e-16
#define nag_machine_precision X02AJC

#define X02AKC DBL_MIN
#define nag_real_smallest_number X02AKC
#define nag_machine_real_smallest X02AKC

#define X02ALC DBL_MAX
#define nag_real_largest_number X02ALC
#define nag_machine_real_largest X02ALC

#define X02AMC 2.2250738585072018772e-308
#define nag_real_safe_small_number X02AMC
#define nag_machine_real_safe X02AMC

#define X02ANC X02AMC
#define nag_complex_safe_small_number X02ANC
#define nag_machine_complex_safe X02ANC

#define X02BBC 2147483647L
#define nag_max_integer X02BBC
#define nag_machine_integer_max X02BBC

#define X02BEC 15L
#define nag_decimal_digits X02BEC
#define nag_machine_decimal_digits X02BEC

#define X02BHC 2L
#define nag_real_base X02BHC
#define nag_machine_model_base X02BHC

#define X02BJC 53L
#define nag_real_base_digits X02BJC
#define nag_machine_model_digits X02BJC

#define X02BKC (-1021L)
#define nag_real_min_exponent X02BKC
#define nag_machine_model_minexp X02BKC

#define X02BLC 1024L
#define nag_real_max_exponent X02BLC
#define nag_machine_model_maxexp X02BLC

#ifdef __cplusplus
extern "C" {
#endif

double x02ahc(void);
double x02ajc(void);
double x02akc(void);
double x02alc(void);
double x02amc(void);

#ifdef __cplusplus
}
#endif

#endif
