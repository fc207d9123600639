/* A stand-in for a vendor's header. No value is Statport's. */
enum Imsls_keyword { IMSLS_RETURN_USER = 501, IMSLS_REGRESSION_INFO };

#define IMSLS_RANK_DEFICIENT 501
