source("src/test/r/common.R")
start("statistics")
# Set CASES for a longer trial.
cases <- as.integer(Sys.getenv("CASES", 6))
put("cases", cases)
limits <- function(s2, df, miss) s2 * df / qchisq(c(1 - miss / 2, miss / 2), df)
expected <- function(r, n) integrate(function(z) z * dbeta(pnorm(z), r, n - r + 1) * dnorm(z),
  qnorm(qbeta(1e-20, r, n - r + 1)), -qnorm(qbeta(1e-20, n - r + 1, r)), rel.tol = 1e-13, abs.tol = 1e-14)$value

for (case in seq_len(cases)) {
  save <- function(name, values) put(paste0(name, case), values)
  n <- sample(14:25, 1)
  x <- round(cbind(rexp(n), rnorm(n, 50, 9), runif(n, -3, 1), rnorm(n)) + rnorm(n), 1)
  w <- round(runif(n, 0.2, 3), 1)
  f <- sample(0:3, n, TRUE, c(1, 4, 2, 2))
  gaps <- x
  gaps[cbind(sample(n, 5), c(1, 1, 2, 2, 4))] <- NA
  save("x", x); save("gaps", gaps); save("w", w); save("f", f)

  # Frequencies by repeating rows; the mean, its limits and the variance from a weighted fit to a constant.
  long <- gaps[rep(seq_len(n), f), ]
  longW <- rep(w, f)
  describe <- function(v, used) {
    u <- longW[used]; v <- v[used]; k <- length(v)
    fit <- lm(v ~ 1, weights = u)
    m <- coef(fit); s <- sigma(fit); moment <- function(p) sum(u * (v - m)^p) / k
    c(m, s^2, s, moment(3) / moment(2)^1.5, moment(4) / moment(2)^2 - 3, range(v), diff(range(v)), s / m, k,
      confint(fit, level = 0.9), limits(s^2, k - 1, 0.01), median(v), mad(v, constant = 1), mad(v, constant = 1 / qnorm(0.75)))
  }
  whole <- complete.cases(long)
  save("listwise", apply(long, 2, function(v) describe(v, whole)))
  save("elementwise", apply(long, 2, function(v) describe(v, !is.na(v))))

  weighted <- cov.wt(long[whole, ], longW[whole], cor = TRUE, method = "ML")
  save("means", weighted$center); save("sscp", weighted$cov * sum(longW[whole])); save("cor", weighted$cor)
  save("counts", c(sum(whole), sum(longW[whole]), sum(f > 0 & !complete.cases(gaps))))
  pairs <- crossprod(!is.na(long))
  means <- colMeans(long, na.rm = TRUE)
  scale <- tcrossprod(apply(long, 2, sd, na.rm = TRUE))
  raw <- (crossprod(ifelse(is.na(long), 0, long)) - pairs * tcrossprod(means)) / (pairs - 1)
  centred <- cov(long, use = "pairwise")
  save("pairs", pairs); save("allMeans", means)
  save("cov1-", raw); save("cov2-", centred); save("cov3-", centred)
  save("cor1-", raw / scale); save("cor2-", centred / scale); save("cor3-", cor(long, use = "pairwise"))

  # Columns 1 and 3 given 2 and 4, from the residuals of the data.
  residuals <- resid(lm(x[, c(1, 3)] ~ x[, c(2, 4)]))
  save("cov", cov(x)); save("partial", cov(residuals)); save("partialCor", cor(residuals))
  save("partialP", summary(lm(x[, 1] ~ x[, c(3, 2, 4)]))$coefficients[2, 4])

  v <- round(x[, 1] * 2)
  first <- rank(v, ties.method = "first")
  save("tied", v); save("average", rank(v)); save("highest", rank(v, ties.method = "max"))
  save("lowest", rank(v, ties.method = "min"))
  save("scores", ave(qnorm(ppoints(n, 3 / 8))[first], v))
  save("tukey", ave(qnorm(ppoints(n, 1 / 3))[first], v)); save("waerden", ave(qnorm(ppoints(n, 0))[first], v))
  save("savage", ave(cumsum(1 / (n:1))[first], v)); save("expected", ave(sapply(first, expected, n), v))

  keys <- round(x[, c(3, 1)] / 2) + 0
  cells <- xtabs(f ~ keys[, 1] + keys[, 2])
  save("keys", keys); save("up", order(keys[, 2], keys[, 1]) - 1); save("down", order(-keys[, 1], -keys[, 2]) - 1)
  save("levels", dim(cells)); save("values", unlist(dimnames(cells))); save("table", t(unclass(cells))[TRUE])

  a <- gaps[, 1]; b <- head(x[, 3], 9)
  tTest <- function(...) with(t.test(..., mu = 0.5, conf.level = 0.9), c(parameter, statistic, p.value, conf.int))
  chi <- function(s2, df) c(df, df * s2 / 2, pchisq(df * s2 / 2, df, lower.tail = FALSE), limits(s2, df, 0.01))
  s2 <- c(var(a, na.rm = TRUE), var(b)); df <- c(n - 3, 8); pooled <- sum(s2 * df) / sum(df); big <- order(-s2)
  save("one", c(tTest(a), chi(s2[1], df[1]), mean(a, na.rm = TRUE), sqrt(s2[1])))
  save("two", c(tTest(a, b, var.equal = TRUE), tTest(a, b), chi(pooled, sum(df)), df[big], max(s2) / min(s2),
    min(1, 2 * pf(max(s2) / min(s2), df[big[1]], df[big[2]], lower.tail = FALSE)),
    var.test(a, b, conf.level = 0.99)$conf.int, pooled, mean(a, na.rm = TRUE), mean(b), sqrt(s2)))
}
put("expectedOf20000", sapply(c(1, 2, 7, 100, 9000), expected, 20000))
weigh <- function(m) colSums(as.matrix(m) * seq_len(NROW(m)))
put("set3", weigh(cbind(as.numeric(iris$Species), iris[, 1:4]))); put("set4", weigh(as.numeric(AirPassengers)))
put("set5", weigh(MASS::cement))
