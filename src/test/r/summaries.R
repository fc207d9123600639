source("src/test/r/common.R")
start("summaries")
# Set CASES for a longer trial.
sizes <- rep_len(c(3, 4, 5, 6, 11, 12, 30, 120), as.integer(Sys.getenv("CASES", 8)))
put("cases", length(sizes))
packed <- function(m) m[upper.tri(m, diag = TRUE)]
pareto <- function(x, shape, scale) 1 - pmax(0, 1 + shape * x / scale)^(-1 / shape)

for (case in seq_along(sizes)) {
  save <- function(name, values) put(paste0(name, case), values)
  n <- sizes[case]
  x <- round(rbeta(n, 3, 5), 6)
  w <- c(1, 2, round(rexp(n - 2), 1))
  save("x", x); save("w", w)
  m <- weighted.mean(x, w); s <- sqrt(cov.wt(cbind(x), w)$cov[1]); d <- sum(w) - sum(w^2) / sum(w)
  save("moments", c(sum(w > 0), m, s, sum(w * (x - m)^3) / d / s^3, sum(w * (x - m)^4) / d / s^4 - 3, range(x[w > 0]), sum(w)))
  save("five", fivenum(x)); save("quantiles", quantile(x, c(0, 0.1, 0.5, 0.5, 0.73, 1)))
  save("shapiro", with(shapiro.test(x), c(statistic, p.value)))
  z <- sort(scale(x))
  save("anderson", c(mean(x), var(x), -n - mean((2 * seq_len(n) - 1) * (pnorm(z, log.p = TRUE) + pnorm(-rev(z), log.p = TRUE)))))

  # Each row: the estimates, then D+ and D-, and the one-sided p-values by R, exact up to 100 values.
  counts <- c(0, 1, rpois(n - 2, 3)); save("counts", counts)
  ks <- function(name, v, par, f) {
    test <- lapply(c("greater", "less"), function(side) suppressWarnings(ks.test(v, f, alternative = side, exact = n <= 100)))
    save(name, c(par, sapply(test, `[[`, "statistic"), sapply(test, `[[`, "p.value")))
  }
  m <- mean(x); v <- var(x); size <- m * (1 - m) / v - 1; k <- mean(counts); r <- m^2 / v
  ks("Uniform", x, range(x), function(q) punif(q, min(x), max(x)))
  ks("Normal", x, c(m, v), function(q) pnorm(q, m, sqrt(v)))
  ks("Gamma", x, c(r, v / m), function(q) pgamma(q, r, scale = v / m))
  ks("Beta", x, c(m, 1 - m) * size, function(q) pbeta(q, m * size, (1 - m) * size))
  ks("Exponential", x, c(1 / m, 0), function(q) pexp(q, 1 / m))
  ks("GenPareto", x, c(1 - r, m * (1 + r)) / 2, function(q) pareto(q, (1 - r) / 2, m * (1 + r) / 2))
  ks("Poisson", counts, c(k, 0), function(q) ppois(q, k))
  ks("Binomial", counts, c(20, k / 20), function(q) pbinom(q, 20, k / 20))
  ks("NegBinomial", counts, c(20, k / (k + 20)), function(q) pnbinom(q, 20, mu = k))

  bounds <- c(0.2, 0.35, 0.5); observed <- table(cut(x, c(-Inf, bounds, Inf), right = FALSE))
  save("observed", observed)
  chi <- function(name, p) save(paste0("chi", name), with(suppressWarnings(chisq.test(observed, p = diff(c(0, p, 1)))),
    c(statistic, pchisq(statistic, 2, lower.tail = FALSE), expected, residuals^2)))
  chi("Normal", pnorm(bounds, 0.1, sqrt(0.7))); chi("Uniform", punif(bounds, 0.1, 0.7)); chi("Exponential", pexp(bounds, 0.1))
  chi("ChiSquare", pchisq(bounds, 0.1)); chi("Gamma", pgamma(bounds, 0.1, scale = 0.7)); chi("UserProb", c(0.1, 0.3, 0.6))

  rows <- 9 + case %% 8
  a <- round(matrix(rnorm(5 * rows), rows) + rnorm(rows), 2); weights <- round(runif(rows, 0.1, 2), 1)
  tied <- round(a * 2)[-2, -3]
  both <- cor(tied, method = "spearman"); both[lower.tri(both)] <- cor(tied, method = "kendall")[lower.tri(both)]
  weighted <- cov.wt(a, weights, cor = TRUE, method = "ML")
  save("a", a); save("weights", weights); save("ranked", both); save("means", weighted$center)
  save("AboutMean", packed(weighted$cov * sum(weights))); save("AboutZero", packed(crossprod(a * sqrt(weights))))
  save("cor", packed(weighted$cor))
  partial <- cov(resid(lm(a[, c(1, 4)] ~ a[, c(2, 5)]))); partial[1, 2] <- cov2cor(partial)[1, 2]
  save("cov", cov(a)); save("partial", partial)
  save("sorted", sort(round(a[, 1]))); save("up", rank(round(a[, 1]), ties.method = "first") - 1)
  save("down", rank(-round(a[, 1]), ties.method = "first") - 1)
}

# Larger samples that the tests can form for themselves.
grid <- function(n, power) ((seq_len(n) - 0.5) / n)^power
put("shapiro5000", with(shapiro.test(qt(grid(5000, 1), 30)), c(statistic, p.value)))
put("twoSided", sapply(c(1.02, 1.1, 1.2, 1.6), function(power) ks.test(grid(400, power), "punif")$p.value))
z <- scale(c(rep(0, 2999), 1))
put("andersonOutlier", -3000 - mean((2 * seq_len(3000) - 1) * (pnorm(z, log.p = TRUE) + pnorm(-rev(z), log.p = TRUE))))
put("farClass", 10 * (pnorm(-20) - pnorm(-21)))
