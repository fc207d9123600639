source("src/test/r/common.R")
start("robust")
suppressMessages(library(quantreg))

n <- 60
x <- cbind(1, round(rnorm(n), 2), round(rt(n, 3), 2))
y <- round(drop(x %*% c(2, 1, -1)) + rt(n, 2), 3)
w <- round(runif(n, 0.3, 3), 1)
f <- sample(1:3, n, TRUE)
put("x", x); put("y", y); put("w", w); put("f", f)

# Quantiles, by quantreg: three at which it gives no warning that the fit for the sparsity is one of several.
table <- function(tau) coef(summary(rq(y ~ x - 1, tau), se = "iid"))
taus <- Filter(function(tau) is.matrix(tryCatch(table(tau), warning = identity)), seq(11, 89, 2) / 100)
taus <- taus[c(1, length(taus) %/% 2, length(taus))]
tables <- lapply(taus, table)
put("tau", taus)
put("quantiles", sapply(tables, function(t) t[, 1])[TRUE])
put("halfWidths", qt(0.975, n - 3) * sapply(tables, function(t) t[, 2])[TRUE])

# Weighted Lp: by quantreg for p = 1, else by optim and then Newton's method.
put("lp1", coef(rq(y ~ x - 1, weights = f * sqrt(w))))
for (p in c(1.2, 1.5, 3, 10)) {
  e <- function(b) sqrt(w) * drop(y - x %*% b)
  norm <- function(b) sum(f * abs(e(b))^p)^(1 / p)
  b <- optim(qr.solve(x, y), norm, control = list(reltol = 1e-16, maxit = 1e4))$par
  for (k in 1:200) {
    weights <- f * w * abs(e(b))^(p - 2)
    b <- b + min(1, 1 / (p - 1)) * lm.wfit(x, y - x %*% b, weights)$coefficients
  }
  moment <- function(r) weighted.mean(abs(e(b))^r, f)
  put(paste0("lp", p), c(b, norm(b), moment(2 * p - 2) / ((p - 1) * moment(p - 2))^2))
}

# Huber's proposal 2, by MASS.
fit <- MASS::rlm(x, y, k = 1.5, scale.est = "Huber", k2 = 1.5, acc = 1e-13, maxit = 500)
put("rlm", c(coef(fit), fit$s))

# Every kind of M-estimate, straight from its definition.
psis <- list(
  Lsq = list(function(t) t, function(t) 1 + 0 * t),
  HuberFun = list(function(t) pmax(-1.5, pmin(1.5, t)), function(t) 1 * (abs(t) <= 1.5)),
  HampelFun = list(function(t) sign(t) * approx(c(0, 1.5, 3, 4.5), c(0, 1.5, 1.5, 0), abs(t), rule = 2)$y,
                   function(t) (abs(t) <= 1.5) - (abs(t) > 3 & abs(t) <= 4.5)),
  AndrewFun = list(function(t) sin(t) * (abs(t) <= pi), function(t) cos(t) * (abs(t) <= pi)),
  TukeyFun = list(function(t) t * (1 - t^2)^2 * (abs(t) <= 1), function(t) (1 - t^2) * (1 - 5 * t^2) * (abs(t) <= 1)))
g <- function(t) ifelse(t > 40, 1, t^2 + (1 - t^2) * (2 * pnorm(t) - 1) - 2 * t * dnorm(t))
distances <- function(u) {
  v <- diag(3)
  for (k in 1:2000) v <- crossprod(x, u(sqrt(mahalanobis(x, FALSE, v))) * x) / n
  sqrt(mahalanobis(x, FALSE, v))
}
one <- rep(1, n)
types <- list(Huber = list(s = one, m = one),
              Mallows = list(s = one, m = pmin(1, 2 / distances(function(t) pmin(1, 4 / t^2)))),
              Schweppe = list(s = 1 / distances(function(t) g(4 / t)), m = one))
for (type in names(types)) {
  s <- types[[type]]$s; m <- types[[type]]$m
  put(type, s * m)
  for (name in names(psis)) for (rule in c("Res", "Const", "Chi")) {
    psi <- psis[[name]][[1]]; slope <- psis[[name]][[2]]
    d <- if (name == "Lsq") Inf else 1.5
    beta <- switch(rule, Const = 0, Chi = mean(m * g(d * s)) / 2,
                   Res = uniroot(function(b) mean(pnorm(b / sqrt(m))) - 0.75, c(0.1, 1), tol = 1e-15)$root)
    b <- c(2, 1, -1); sigma <- 3
    for (k in 1:1000) {
      r <- drop(y - x %*% b)
      sigma <- switch(rule, Const = sigma, Res = median(sqrt(m) * abs(r)) / beta,
                      Chi = sigma * sqrt(sum(pmin((r / sigma / s)^2, d^2) / 2 * s^2 * m) / ((n - 3) * beta)))
      t <- r / sigma / s
      b <- lm.wfit(x, y, m * ifelse(t == 0, 1, psi(t) / t))$coefficients
    }
    sandwich <- function(D, P) {
      bread <- solve(crossprod(x, D * m * x))
      sigma^2 * bread %*% crossprod(x, P * (s * m)^2 * x) %*% bread
    }
    averaged <- function(h) sapply(s, function(own) mean(h(r / sigma / own)))
    covariances <- if (type == "Huber") {
      K <- 1 + 3 / n * mean((slope(t) - mean(slope(t)))^2) / mean(slope(t))^2
      rep(list(K^2 * sigma^2 * sum(psi(t)^2) / (n - 3) / mean(slope(t))^2 * solve(crossprod(x))), 2)
    } else list(sandwich(averaged(slope), averaged(function(t) psi(t)^2)), sandwich(slope(t), psi(t)^2))
    packed <- sapply(covariances, function(v) t(ifelse(upper.tri(v), cov2cor(v), v - diag(diag(v) - sqrt(diag(v))))))
    put(paste0("Nag_", type, "Reg.Nag_", name, ".Nag_Sigma", rule), signif(c(b, sigma, beta, packed), 12))
  }
}
