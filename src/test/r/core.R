source("src/test/r/common.R")
start("core")

# Rows of: numerator df, denominator df, F, lower tail, upper tail.
grid <- expand.grid(d1 = c(1, 2, 5, 50), d2 = c(1, 3, 8.5, 100, 1e6, 1e8), f = c(1e-8, 0.3, 1, 3.84, 25))
grid <- rbind(grid, c(1, 4, 1e30), c(3, 50, 1e4), c(1000, 1e6, 1.1))
put("f", with(grid, cbind(d1, d2, f, pf(f, d1, d2), pf(f, d1, d2, lower.tail = FALSE))))

# A weighted fit of two responses, and the case statistics of the second.
n <- 15
x <- matrix(round(rnorm(n * 3, 10, 3), 1), n)
y <- round(cbind(x %*% c(1, -2, 0.5), x %*% c(0, 1, 1)) + rnorm(n * 2), 2)
w <- round(runif(n, 0.3, 3), 1)
put("x", x); put("y", y); put("w", w)
both <- lm(y ~ x, weights = w)
put("coefficients", t(coef(both))); put("residuals", resid(both)); put("scpe", crossprod(sqrt(w) * resid(both)))
put("means", apply(x, 2, weighted.mean, w))
fit <- lm(y[, 2] ~ x, weights = w)
put("covariances", rbind(vcov(lm(y[, 1] ~ x, weights = w)), vcov(fit)))
put("leverage", hatvalues(fit)); put("standardized", rstandard(fit)); put("deleted", rstudent(fit))
put("cooks", cooks.distance(fit)); put("dffits", rstudent(fit) * sqrt(hatvalues(fit) / (1 - hatvalues(fit))))
mean <- predict(fit, interval = "confidence", level = 0.9, se.fit = TRUE)
put("fitted", mean$fit[, 1]); put("meanLower", mean$fit[, 2])
put("newUpper", suppressWarnings(predict(fit, interval = "prediction", level = 0.9, weights = w))[, 3])
put("scheffeUpper", mean$fit[, 1] + sqrt(4 * qf(0.9, 4, n - 4)) * mean$se.fit)
