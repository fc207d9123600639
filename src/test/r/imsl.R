source("src/test/r/common.R")
suppressMessages({ library(car); library(leaps) })
start("imsl")
sequential <- function(fit) head(as.matrix(anova(fit))[, c(1, 2, 4, 5), drop = FALSE], -1)

# Weighted rows of an unbalanced factor with all its dummies, two covariates, and three responses.
n <- 23
g <- factor(rep(1:4, c(3, 8, 5, 7)))
z <- matrix(round(rnorm(2 * n, 5, 2), 1), n)
x <- cbind(model.matrix(~ 0 + g), z)
y <- round(cbind(as.numeric(g) + z[, 1], z[, 2], as.numeric(g == 2)) + rnorm(3 * n), 2)
w <- round(runif(n, 0.3, 3), 1)
put("x", x); put("y", y); put("w", w)
fit <- lm(y[, 2] ~ x[, 1] + x[, 2] + x[, 3] + x[, 5] + x[, 6], weights = w)
put("tTests", summary(fit)$coefficients); put("sequential", sequential(fit))
put("vif", c(sum(w) * summary(fit)$cov.unscaled[1, 1], vif(fit))); put("covariances", vcov(fit))

# All three dummies are 0.5 against the fourth, on two contrasts of the responses; and on all three against 0.
u <- cbind(c(1, -1, 0), c(0, 1, -1))
all <- lm(y ~ x[, -4], weights = w)
tests <- function(name, P, rhs) {
  h <- linearHypothesis(all, cbind(0, diag(3), 0, 0), rhs = rhs, P = P)
  roots <- Re(eigen(qr.coef(qr(h$SSPE), h$SSPH))$values)
  rows <- sapply(list(stats:::Wilks, stats:::Roy, stats:::Pillai), function(test) {
    s <- test(roots, h$df, h$df.residual)
    c(s[1], pf(s[2], s[3], s[4], lower.tail = FALSE))
  })
  # R has Pillai and Samson's F for the Hotelling trace. This is McKeon's, in the form that SAS documents.
  p <- length(roots); q <- h$df; m <- (h$df.residual - p - 1) / 2
  b <- (p + 2 * m) * (q + 2 * m) / (2 * (2 * m + 1) * (m - 1)); df <- 4 + (p * q + 2) / (b - 1)
  f <- sum(roots) / ((2 + (p * q + 2) / (b - 1)) / (2 * m)) * df / (p * q)
  put(paste0(name, "Scph"), h$SSPH); put(paste0(name, "Tests"), c(rows, sum(roots), pf(f, p * q, df, lower.tail = FALSE)))
}
tests("contrast", u, matrix(0.5, 3, 2)); tests("plain", diag(3), matrix(0, 3, 3))

# Correlated candidates, for selection.
k <- 14; n <- 60
cx <- round(matrix(rnorm(n * k), n) + rnorm(n), 2)
cx[, 5] <- round(cx[, 1] + cx[, 2] + rnorm(n, 0, 0.8), 2)
cy <- round(cx[, 1] + cx[, 2] + 0.3 * cx[, 9] + rnorm(n, 0, 0.7), 2)
cw <- round(runif(n, 0.5, 2), 1)
put("candidates", cx); put("response", cy); put("candidateWeights", cw)
subsets <- summary(regsubsets(cx, cy, weights = cw, nbest = 3, nvmax = k))
put("subsets", unlist(apply(subsets$which[, -1], 1, which)))
put("rSquared", 100 * subsets$rsq); put("adjusted", 100 * subsets$adjr2); put("cp", subsets$cp)
table <- function(chosen) summary(lm(cy ~ cx[, chosen], weights = cw))$coefficients[-1, , drop = FALSE]
chosen <- which(subsets$which[which.min(subsets$cp), -1])
put("bestByCp", cbind(chosen, table(chosen)))
stepwise <- function(name, chosen, adds, removes) {
  history <- replace(numeric(k + 1), chosen, 0.5)
  for (step in 1:99) {
    inside <- if (removes && length(chosen)) table(chosen)[, 4] else 0
    others <- setdiff(1:k, chosen)
    outside <- if (adds) sapply(others, function(j) table(c(j, chosen))[1, 4]) else 1
    if (max(inside) > 0.10) {
      history[chosen[which.max(inside)]] <- -step; chosen <- chosen[-which.max(inside)]
    } else if (min(outside) < 0.05) {
      history[others[which.min(outside)]] <- step; chosen <- c(chosen, others[which.min(outside)])
    } else break
  }
  put(paste0(name, "History"), history)
  put(paste0(name, "Tests"), t(sapply(1:k, function(j) table(union(j, chosen))[1, ])))
}
stepwise("IMSLS_FORWARD", c(), TRUE, FALSE); stepwise("IMSLS_BACKWARD", 1:k, FALSE, TRUE)
stepwise("IMSLS_STEPWISE", c(), TRUE, TRUE)

# A weighted cubic with unequal replication.
px <- rep(c(1, 2, 4, 5, 7, 10), c(3, 1, 2, 4, 2, 3))
py <- round(sin(px / 2) + rnorm(15, 0, 0.2), 2); pw <- round(runif(15, 0.5, 2), 1)
put("px", px); put("py", py); put("pw", pw)
cubic <- lm(py ~ px + I(px^2) + I(px^3), weights = pw); cells <- lm(py ~ factor(px), weights = pw)
put("cubic", coef(cubic)); put("cubicTerms", sequential(cubic)); put("cubicResiduals", resid(cubic))
put("lackOfFit", t(sapply(1:3, function(d) unlist(anova(lm(py ~ poly(px, d), weights = pw), cells)[2, 3:6]))))
put("polyScalars", c(weighted.mean(px, pw), sum(pw * (px - weighted.mean(px, pw))^2) / 14, cells$df.residual, deviance(cells)))
put("cubicCooks", cooks.distance(cubic))
put("cubicUpper", predict(cubic, data.frame(px = c(0, 3.5)), interval = "confidence")[, 3])

# One way, unbalanced. ptukey and qtukey can be off in the fifth digit, so the range is integrated here.
oy <- y[, 1]; oneway <- lm(oy ~ g); df <- oneway$df.residual; means <- tapply(oy, g, mean)
put("oneway", sequential(oneway)); put("groupMeans", c(means)); put("groupDeviations", c(tapply(oy, g, sd)))
range <- function(alpha, k, df) {
  within <- function(f, from, to) integrate(Vectorize(f), from, to, rel.tol = 1e-13, abs.tol = 1e-15)$value
  below <- function(w) within(function(z) k * dnorm(z) * (pnorm(z) - pnorm(z - w))^(k - 1), -9, 9)
  s <- sqrt(qchisq(c(1e-17, 1 - 1e-16), df) / df)
  above <- function(q) within(function(s) 2 * df * s * dchisq(df * s^2, df) * (1 - below(q * s)), s[1], s[2])
  uniroot(function(q) above(q) - alpha, c(1, 12), tol = 1e-13)$root
}
pairs <- t(combn(4, 2)); d <- means[pairs[, 1]] - means[pairs[, 2]]
se <- sigma(oneway) * sqrt(rowSums(matrix(1 / tabulate(g)[pairs], 6)))
multipliers <- c(IMSLS_TUKEY = range(0.08, 4, df) / sqrt(2), IMSLS_BONFERRONI = qt(1 - 0.04 / 6, df),
                 IMSLS_DUNN_SIDAK = qt((1 + 0.92^(1 / 6)) / 2, df), IMSLS_SCHEFFE = sqrt(3 * qf(0.92, 3, df)),
                 IMSLS_ONE_AT_A_TIME = qt(0.96, df))
for (m in names(multipliers)) put(m, cbind(pairs, d, d - multipliers[m] * se, d + multipliers[m] * se))
grid <- expand.grid(alpha = c(0.01, 0.5), k = c(3, 10, 60), df = c(8, 45, 1000))
put("ranges", cbind(grid, mapply(range, grid$alpha, grid$k, grid$df)))

# A 2 by 3 by 4 factorial with two replicates.
d <- expand.grid(r = factor(1:2), C = factor(1:4), B = factor(1:3), A = factor(1:2))
d$y <- round(as.numeric(d$A) * as.numeric(d$C) + rnorm(48), 1)
put("factorial", d$y); put("fullEffects", sequential(lm(y ~ (A + B + C)^3, d)))
put("pooledEffects", sequential(lm(y ~ (A + B + C + r)^2, d)))
terms <- list("A", "B", "C", c("B", "A"), c("C", "A"), c("C", "B"), c("C", "B", "A"))
put("factorialMeans", c(mean(d$y), unlist(lapply(terms, function(term) c(tapply(d$y, d[term], mean))))))

# Maximal runs of sorted means whose range is within the critical one, at level 0.05 on 20 df with standard error 1.
ranked <- c(0, 2.9, 3.5, 4.3, 6.5, 7.6, 11); put("ranked", ranked)
critical <- list(IMSLS_SNK = function(size) range(0.05, size, 20), IMSLS_TUKEY = function(size) range(0.05, 7, 20),
                 IMSLS_LSD = function(size) sqrt(2) * qt(0.975, 20),
                 IMSLS_BONFERRONI = function(size) sqrt(2) * qt(1 - 0.025 / 21, 20))
for (m in names(critical)) {
  limits <- c(0, sapply(2:7, critical[[m]]))
  ends <- sapply(1:6, function(i) i - 1 + max(which(ranked[i:7] - ranked[i] <= limits[1:(8 - i)])))
  put(paste0(m, "Runs"), ifelse(ends > pmax(1:6, c(0, cummax(ends)[1:5])), ends - 1:6 + 1, 0))
}
