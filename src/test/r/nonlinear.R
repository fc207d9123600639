# Expected values for the nonlinear fits, from nls with exact derivatives, and for the nearest correlation matrix.
source("src/test/r/common.R")
start("nonlinear")

record <- function(name, formula, data, guess) {
  model <- deriv(formula[[3]], names(guess), c(names(guess), setdiff(names(data), "y")))
  call <- as.call(c(quote(model), lapply(names(formals(model)), as.name)))
  fit <- nls(eval(bquote(y ~ .(call))), data, guess, nls.control(tol = 1e-7, maxiter = 200))
  put(paste0(name, ".x"), data[names(data) != "y"])
  put(paste0(name, ".y"), data$y)
  put(paste0(name, ".theta"), coef(fit))
  put(paste0(name, ".sse"), deviance(fit))
  put(paste0(name, ".covariance"), vcov(fit))
  put(paste0(name, ".r"), chol(crossprod(fit$m$gradient())))
}

record("decay", y ~ a * exp(b * x), data.frame(x = c(2, 5, 7, 10, 14, 19, 26, 31, 34, 38, 45, 52, 53, 60, 65),
  y = c(54, 50, 45, 37, 35, 25, 20, 16, 18, 13, 8, 11, 8, 4, 6)), list(a = 60, b = -0.03))

# Tied doses, and a second variable.
treated <- with(Puromycin, data.frame(conc, treated = as.numeric(state == "treated"), y = rate))
record("enzyme", y ~ (a + b * treated) * conc / (k + conc), treated, list(a = 160, b = 40, k = 0.05))

# Higham's alternating projections, which share nothing with Newton's method on the dual.
nearest <- function(name, g) {
  put(paste0(name, ".g"), g)
  g <- (g + t(g)) / 2
  diag(g) <- 1
  fit <- Matrix::nearPD(g, corr = TRUE, do2eigen = FALSE, eig.tol = 1e-14, conv.tol = 1e-14, maxit = 1e5)
  put(paste0(name, ".x"), as.matrix(fit$mat))
}

gaps <- matrix(rnorm(12 * 9), 12)
gaps[sample(length(gaps), 25)] <- NA
nearest("pairwise", round(cor(gaps, use = "pairwise"), 2))
nearest("uneven", matrix(round(runif(64, -3, 3), 1), 8))
