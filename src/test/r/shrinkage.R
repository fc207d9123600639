# Ridge regression by its definition, the lasso by glmnet, and partial least squares by pls.
source("src/test/r/common.R")
suppressMessages({library(glmnet); library(pls)})
start("shrinkage")
data <- function(n, p) round(matrix(rnorm(n * p), n) %*% diag(1 + 1:p %% 3) + rnorm(n) + 5, 2)
unit <- function(x) scale(x) / sqrt(nrow(x) - 1)

# The last column depends on the first two.
n <- 14; x <- data(n, 4); x <- cbind(x, x[, 1] + x[, 2]); y <- round(x[, 1] - x[, 3] / 2 + 2 * rnorm(n), 2)
z <- unit(x); put("ridge.x", x); put("ridge.y", y)
ridge <- function(h) {
  inverse <- if (h == 0) MASS::ginv(crossprod(z)) else solve(crossprod(z) + h * diag(5))
  slopes <- inverse %*% crossprod(z, y)
  res <- y - mean(y) - z %*% slopes
  g <- 1 + sum(diag(z %*% inverse %*% t(z))); s <- sum(res^2)
  deleted <- sapply(1:n, function(i) {
    a <- cbind(1, z)
    y[i] - a[i, ] %*% MASS::ginv(crossprod(a[-i, ]) + diag(c(0, rep(h, 5)))) %*% crossprod(a[-i, ], y[-i])
  })
  list(slopes = slopes, res = res, nep = g, vif = diag(inverse %*% crossprod(z) %*% inverse),
       errors = c(n * s / (n - g)^2, s / (n - g), (s + c(2, log(n)) * g * s / (n - g)) / n, mean(deleted^2)))
}
for (h in c(0, 0.3)) for (part in c("slopes", "nep", "vif", "errors")) put(paste0("ridge.", part, h), ridge(h)[[part]])
best <- sapply(1:4, function(k) optimize(function(h) ridge(h)$errors[k], c(1e-4, 5), tol = 1e-10)$minimum)
put("ridge.best", best)
fit <- ridge(best[1]); slopes <- fit$slopes / apply(x, 2, sd) / sqrt(n - 1)
put("ridge.b", c(mean(y) - sum(slopes * colMeans(x)), slopes)); put("ridge.res", fit$res)

# More columns than rows. Each row of b is at the norm of the same place in lasso.norms.
x <- data(12, 20); y <- round(x[, 1] - x[, 2] + x[, 7] + rnorm(12), 2)
put("lasso.x", t(x)); put("lasso.y", y)
for (lower in c(-Inf, 0)) {
  b <- t(as.matrix(glmnet(unit(x), y, lambda = c(0.3, 0.1, 0.03, 0.01), standardize = FALSE, lower.limits = lower,
                          thresh = 1e-22, maxit = 1e7)$beta))
  name <- if (lower == 0) "positive" else "lasso"
  put(paste0(name, ".norms"), rowSums(abs(b))); put(paste0(name, ".b"), t(t(b) / apply(x, 2, sd) / sqrt(11)))
}

for (name in c("wide", "tall")) {
  n <- if (name == "wide") 9 else 41; p <- if (name == "wide") 12 else 5
  x <- data(n, p)
  if (name == "tall") { x[, 5] <- x[, 1] - x[, 2]; x[7, 3] <- 90 }
  y <- round(cbind(x[, 1] + x[, 3], x[, 2] - x[, 4]) + 2 * rnorm(2 * n), 2)
  save <- function(part, values) put(paste0(name, ".", part), values)
  save("x", x); save("y", y)
  fit <- oscorespls.fit(scale(x), scale(y), 3, tol = 1e-13, maxit = 10000)
  sign <- apply(unclass(fit$Yloadings), 2, function(c) sign(c[which.max(abs(c))]))
  length <- sqrt(colSums(fit$scores^2))
  save("w", unclass(fit$loading.weights) %*% diag(sign)); save("t", unclass(fit$scores) %*% diag(sign / length))
  save("p", unclass(fit$loadings) %*% diag(sign * length)); save("c", unclass(fit$Yloadings) %*% diag(sign * length))
  save("b", fit$coefficients[, , 3]); save("xcv", 100 * cumsum(fit$Xvar) / fit$Xtotvar)
  ycv <- t(100 - 100 * apply(fit$residuals^2, 2:3, sum) / (n - 1)); save("ycv", ycv)
  save("yres", fit$residuals[, , 3]); save("xres", scale(x) - fit$scores %*% t(fit$loadings))
  save("yhat", t(t(fit$fitted.values[, , 3]) * apply(y, 2, sd) + colMeans(y)))
  gains <- apply(rbind(0, ycv), 2, diff); gains <- cbind(gains, rowMeans(gains))
  vip <- sqrt(p * t(t(unclass(fit$loading.weights)^2 %*% gains) / colSums(gains)))
  save("vip", vip[, 1:2]); save("meanVip", vip[, 3])

  for (scaled in 0:1) {
    raw <- function(rows, a) {
      sx <- if (scaled) apply(x[rows, ], 2, sd) else rep(1, p); sy <- if (scaled) apply(y[rows, ], 2, sd) else c(1, 1)
      b <- simpls.fit(scale(x[rows, ], scale = sx), scale(y[rows, ], scale = sy), a)$coefficients[, , a]
      b <- t(t(b / sx) * sy)
      rbind(colMeans(y[rows, ]) - colMeans(x[rows, ]) %*% b, b)
    }
    b <- raw(1:n, 3)
    save(paste0("intercepts", scaled), b[1, ]); save(paste0("predicted", scaled), cbind(1, x) %*% b)
    save(paste0("se", scaled), sqrt((n - 1) / n * Reduce(`+`, lapply(1:n, function(i) (raw(-i, 3) - b)[-1, ]^2))))
    folds <- split(1:n, (1:n - 1) %/% ceiling(n / 5))
    save(paste0("press", scaled), t(sapply(1:3, function(a) Reduce(`+`, lapply(folds, function(out)
      colSums((y[out, , drop = FALSE] - cbind(1, x)[out, , drop = FALSE] %*% raw(-out, a))^2))))))
  }
  fit <- simpls.fit(x, y, 3)
  sign <- diag(apply(unclass(fit$Yloadings), 2, function(c) sign(c[which.max(abs(c))])))
  save("simpls.b", fit$coefficients[, , 3]); save("simpls.r", fit$projection %*% sign)
  save("simpls.t", unclass(fit$scores) %*% sign); save("simpls.p", unclass(fit$loadings) %*% sign)
  save("simpls.q", unclass(fit$Yloadings) %*% sign)
  save("simpls.u", scale(y, scale = FALSE) %*% unclass(fit$Yloadings) %*% sign)
}
