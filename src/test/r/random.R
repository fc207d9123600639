# The vendors' streams, from their recurrences and R's quantile functions; and classes for tests of fit.
source("src/test/r/common.R")
start("random")
n <- 100

# IMSL: x <- c x mod (2^31 - 1), with the product in two parts that are exact in doubles.
lehmer31 <- function(c, count, x = 123457, m = 2^31 - 1) {
  sapply(seq_len(count), function(i) (x <<- (((c %/% 65536 * x) %% m) * 65536 + c %% 65536 * x) %% m) / m)
}
put("option3", lehmer31(397204094, n))
put("option5", lehmer31(950706376, n))
u <- lehmer31(16807, n)
put("uniform", u)
put("normal", qnorm(u, 3, 2))
put("exponential", qexp(u, lower.tail = FALSE))
put("weibull", qweibull(u, 3, 2, lower.tail = FALSE))
put("uniform_discrete", ceiling(1000 * u))
put("binomial", qbinom(u, 100, 0.1))
put("binomial_likely", qbinom(u, 10, 0.9))
put("poisson", qpois(u, 14.5))
put("geometric", qgeom(u, 0.3, lower.tail = FALSE) + 1)
put("hypergeometric", qhyper(u, 12, 8, 11))
put("neg_binomial", qnbinom(u, 4.5, 1 - 0.9))
plog <- function(q, a) cumsum(a^(1:max(q)) / (1:max(q)))[q] / -log1p(-a)
put("logarithmic", findInterval(u, plog(1:500, 0.9)) + 1)
order <- 1:n
for (m in n:2) order[c(m, floor(m * u[n + 1 - m]) + 1)] <- order[c(floor(m * u[n + 1 - m]) + 1, m)]
put("permutation", order)

# Option 8 is R's own generator, once that is seeded as its authors do. So R's Kinderman-Ramage can draw on it.
twister <- function(word = 123457) {
  words <- word
  for (i in 1:623) {
    word <- word %/% 4 * 4 + bitwXor(word %% 4, word %/% 2^30)
    word <- (((27655 * word) %% 65536) * 65536 + 35173 * word + i) %% 2^32  # 1812433253 = 27655 * 65536 + 35173
    words <- c(words, word)
  }
  set.seed(1, "Mersenne-Twister", "Kinderman-Ramage")
  .Random.seed[-1] <<- as.integer(c(624, ifelse(words >= 2^31, words - 2^32, words)))
}
twister(); put("option8", runif(2000)[seq(20, 2000, 20)])
twister(); put("kinderman_ramage_sums", colSums(matrix(rnorm(1000 * n), 1000)))
twister(); put("lognormal", rlnorm(n, 1, 0.5))
covariances <- matrix(c(4, 2, -1, 2, 3, 0.5, -1, 0.5, 2), 3)
put("covariances", covariances)
twister(); put("normal_multivariate", matrix(rnorm(60), 20, byrow = TRUE) %*% chol(covariances))

# NAG: z <- 13^13 z mod 2^59, in three digits of base 2^20.
lehmer59 <- function(seed, count) {
  digits <- function(x) x %/% 2^c(0, 20, 40) %% 2^20
  a <- digits(13^13)
  z <- digits(2 * seed + 1)
  sapply(0:count, function(i) {
    p <- c(a[1] * z[1], sum(a[1:2] * z[2:1]), sum(a * z[3:1]))
    p[2] <- p[2] + p[1] %/% 2^20
    p[3] <- p[3] + p[2] %/% 2^20
    z <<- p %% 2^c(20, 20, 19)
    sum(z * 2^c(-59, -39, -19))
  })[-1]
}
r <- lehmer59(1762543, n)
put("g05cac", r)
put("g05dac", qunif(r, -2, 5))
put("g05dyc", ceiling(101 * r) - 51)
put("g05sac", 1 - r)
put("g05sqc", qunif(r, -2, 5, lower.tail = FALSE))
put("g05skc", qnorm(r, 3, 2, lower.tail = FALSE))
put("g05sfc", qexp(r, 1 / 4))
put("g05tlc", 51 - ceiling(101 * r))
order <- 1:n
for (m in 2:n) order[c(m, ceiling(m * (1 - r[m - 1])))] <- order[c(ceiling(m * (1 - r[m - 1])), m)]
put("g05ncc", order)

# Tests of fit: the upper ends of classes, and the cdf at each.
levels <- c(0.001, 0.01, 0.05, 1:9 / 10, 0.95, 0.99, 0.999)
classes <- function(name, ends, cdf) {
  ends <- unique(ends)
  ends <- ends[cdf(ends) < 0.9995]
  put(paste0(name, ".ends"), ends)
  put(paste0(name, ".cdf"), cdf(ends))
}
family <- function(name, stem, ..., at = levels) {
  classes(name, get(paste0("q", stem))(at, ...), function(q) get(paste0("p", stem))(q, ...))
}
family("uniform", "unif")
family("normal", "norm")
family("cauchy", "cauchy")
classes("triangular", levels[3:13], function(q) ifelse(q < 0.5, 2 * q^2, 1 - 2 * (1 - q)^2))
for (p in c(0.3, 1.5, 2)) {
  classes(paste0("mix_", p), qexp(levels[3:14], 0.5), function(q) p * pexp(q, 1 / 2) + (1 - p) * pexp(q))
}
for (a in c("0.02", "0.5", "1", "3", "1e12")) family(paste0("gamma_", a), "gamma", as.numeric(a))
for (df in c("0.05", "1", "2", "7.5", "1e9")) {
  family(paste0("chi_squared_", df), "chisq", as.numeric(df))
  family(paste0("student_t_", df), "t", as.numeric(df))
}
family("beta_3_2", "beta", 3, 2)
family("beta_0.5_0.5", "beta", 0.5, 0.5)
family("beta_0.02_40", "beta", 0.02, 40)
family("beta_1e9_3e9", "beta", 1e9, 3e9)
classes("beta_0.001_0.002", c(1e-200, 1e-50, 1e-5, 0.5, 1 - 1e-9), function(q) pbeta(q, 0.001, 0.002))
for (theta in c("15", "40.5", "1e4", "2e9")) family(paste0("poisson_", theta), "pois", as.numeric(theta))
family("binomial_21_0.5", "binom", 21, 0.5)
family("binomial_30_0.9", "binom", 30, 0.9)
family("binomial_1000_0.3", "binom", 1000, 0.3)
family("binomial_2e9_0.4", "binom", 2e9, 0.4)
family("binomial_2e9_1e-8", "binom", 2e9, 1e-8)
family("hypergeometric_30_40_100", "hyper", 40, 60, 30)
family("hypergeometric_900_950_1000", "hyper", 950, 50, 900)
classes("hypergeometric_1e9_5e8_2e9", 2.5e8 + 5000 * (-5:5), function(q) phyper(q, 5e8, 1.5e9, 1e9))
family("neg_binomial_50_0.8", "nbinom", 50, 1 - 0.8)
family("neg_binomial_0.005_0.9999", "nbinom", 0.005, 1 - 0.9999)
for (a in c(0.95, 0.9999)) classes(paste0("logarithmic_", a), 2^(0:14), function(q) plog(q, a))
