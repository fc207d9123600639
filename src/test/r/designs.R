# Random problems for categorical_glm, ancovar, anova_nested, anova_balanced and g04dac. An argument sets their number.
source("src/test/r/common.R")
start("designs")
sets <- as.integer(c(commandArgs(TRUE), 12)[1])
put("sets", sets)

# The log-likelihoods as defined. R differentiates them, and Newton's method polishes the result of optim.
binomial_with <- function(log_p, log_q) bquote(y * .(log_p) + (N - y) * .(log_q))
log_p <- quote(-log1p(exp(-eta)))
log_q <- quote(-log1p(exp(eta)))
kernels <- list(quote(y * (eta + log(N)) - N * exp(eta)), bquote(N * .(log_p) + y * .(log_q)),
  bquote(y * .(log_q) - log(log1p(exp(-eta)))), binomial_with(log_p, log_q),
  binomial_with(quote(log(pnorm(eta))), quote(log(pnorm(-eta)))),
  binomial_with(quote(log(-expm1(-exp(eta)))), quote(-exp(eta))))
for (set in 1:sets) {
  model <- (set - 1) %% 6
  repeat {
    n <- sample(14:24, 1)
    class <- sample(rep(c(-1, 2, 7), length = n))
    z <- round(rnorm(n), 1)
    N <- sample(3:12, n, TRUE)
    f <- sample(c(1, 1, 2, 0.5), n, TRUE)
    offset <- round(rnorm(n, sd = 0.2), 2)
    X <- cbind(1, class == -1, class == 2, z)
    eta <- drop(X %*% rnorm(4, sd = 0.5)) + offset
    theta <- function(eta) switch(max(1, model - 2), plogis(eta), pnorm(eta), -expm1(-exp(eta)))
    y <- switch(min(model, 3) + 1, rpois(n, N * exp(eta)), rnbinom(n, N, plogis(eta)),
      sapply(plogis(1 - eta), function(q) sample(500, 1, prob = q^(1:500) / 1:500)), rbinom(n, N, theta(eta)))
    inside <- y > (model == 2) & (model < 3 | y < N)
    if (qr(X[inside, , drop = FALSE])$rank == 4) break
  }
  rows <- deriv3(kernels[[model + 1]], "eta", c("eta", "y", "N"))
  at <- function(b) rows(drop(X %*% b) + offset, y, N)
  b <- optim(rep(0, 4), function(b) -sum(f * at(b)) / sum(f * (N + y)), method = "BFGS",
    control = list(reltol = 1e-14, maxit = 1000))$par
  for (step in 1:8) {
    g <- drop(attr(at(b), "gradient"))
    h <- -drop(attr(at(b), "hessian"))
    V <- solve(crossprod(X, f * h * X))
    b <- b + drop(V %*% crossprod(X, f * g))
  }
  eta <- drop(X %*% b) + offset
  p <- theta(eta)
  criterion <- switch(min(model, 3) + 1, dpois(y, N * exp(eta), log = TRUE), dnbinom(y, N, p, log = TRUE),
    log((1 - p)^y / (-y * log(p))), dbinom(y, N, p, log = TRUE))
  fitted <- switch(min(model, 3) + 1, N * exp(eta), N * (1 - p) / p, (1 - p) / (-p * log(p)), p)
  se <- sqrt(diag(V))
  root <- suppressWarnings(sqrt(h))
  name <- function(part) paste0("glm", set, part)
  put(name("x"), cbind(class, z, y, N, f, offset))
  put(name("statistics"), cbind(b, se, b / se, 2 * pnorm(-abs(b / se))))
  put(name("cov"), V)
  put(name("criterion"), sum(f * criterion))
  put(name("means"), apply(X[, -1], 2, weighted.mean, f * if (model >= 3) N else 1))
  put(name("cases"), cbind(fitted, g, root, h * rowSums((X %*% V) * X), g / root))
}

for (set in 1:sets) {
  groups <- sample(2:4, 1)
  p <- sample(1:3, 1)
  ni <- sample((p + 2):8, groups, TRUE)
  g <- factor(rep(1:groups, ni))
  x <- matrix(round(rnorm(sum(ni) * p, 20 + as.integer(g), 3), 1), ncol = p)
  y <- round(rnorm(sum(ni), rowSums(x) + as.integer(g)), 1)
  fit <- lm(y ~ 0 + g + x)
  tests <- drop1(lm(y ~ g + x), test = "F")[-1, ]
  apart <- anova(fit, lm(y ~ g * x))
  at_means <- cbind(diag(groups), matrix(colMeans(x), groups, p, TRUE))
  R <- qr.R(fit$qr)
  name <- function(part) paste0("ancovar", set, part)
  put(name("ni"), ni)
  put(name("x"), x)
  put(name("y"), y)
  put(name("F"), summary(lm(y ~ g + x))$fstatistic[1])
  put(name("IMSLS_ADJ_ANOVA"), unlist(tests[c(1, 2, 5, 6)]))
  put(name("IMSLS_PARALLEL_TESTS"), with(apart, c(Df[2], rev(Res.Df), `Sum of Sq`[2], rev(RSS),
    `Sum of Sq`[2] / Df[2], RSS[2] / Res.Df[2], F[2], `Pr(>F)`[2])))
  put(name("IMSLS_XYMEAN"), rbind(cbind(ni, rowsum(cbind(x, y), g) / ni, at_means %*% coef(fit)),
    c(sum(ni), colMeans(x), mean(y), mean(y))))
  put(name("IMSLS_COEF"), coef(summary(fit)))
  put(name("IMSLS_COV_COEF"), vcov(fit))
  put(name("IMSLS_COV_MEANS"), at_means %*% vcov(fit) %*% t(at_means))
  put(name("IMSLS_R_MATRIX"), R * sign(diag(R)))
  own <- lapply(levels(g), function(level) summary(lm(y ~ x, subset = g == level)))
  put(name("IMSLS_COEF_TABLES"), do.call(rbind, lapply(own, coef)))
  put(name("ownF"), sapply(own, function(s) s$fstatistic[1]))
}

# By definition: a source is a projection P, and a component with covariance C adds tr(P C) / df to its mean square.
same <- function(labels) outer(labels, labels, "==") * 1
components <- function(name, y, labels, covariances, random, against = NULL) {
  n <- length(y)
  X <- matrix(1, n)
  hats <- list(matrix(1 / n, n, n))
  for (label in labels) {
    X <- cbind(X, outer(label, unique(label), "=="))
    hats <- c(hats, list(tcrossprod(with(svd(X), u[, d > 1e-8]))))
  }
  P <- Map(`-`, c(hats[-1], list(diag(n))), hats)
  k <- length(P)
  random <- c(random, TRUE)
  df <- round(sapply(P, function(p) sum(diag(p))))
  ms <- sapply(P, function(p) sum((p %*% y)^2)) / df
  E <- sapply(c(covariances, list(diag(n))), function(C) sapply(P, function(p) sum(p * C)) / df)
  E[abs(E) < 1e-9 | (!random[col(E)] & row(E) != col(E))] <- 0
  exact <- sapply(1:k, function(i) c(which(colSums(abs(t(E) - replace(E[i, ], i, 0))) < 1e-9), NA)[1])
  if (is.null(against)) against <- exact
  estimate <- ifelse(random, solve(E, ms), NA)
  limit <- function(q) {
    excess <- ms - c((qf(q, df, df[exact]) * ms[exact])[-k], 0)
    ifelse(random, pmax(0, excess) * df / diag(E) / qchisq(q, df), NA)
  }
  f <- ms / ms[against]
  put(name("y"), y)
  put(name("components"), cbind(df, ms * df, ms, f, pf(f, df, df[against], lower.tail = FALSE), estimate,
    100 * pmax(0, estimate) / sum(pmax(0, estimate), na.rm = TRUE), limit(0.95), limit(0.05)))
  put(name("ems"), unlist(lapply(1:k, function(i) E[i, k:i])))
}

for (set in 1:sets) {
  factors <- sample(2:4, 1)
  blocks <- list(sample(2:3, 1))
  for (depth in 2:factors) blocks[[depth]] <- sample(c(2, sample(1:3, sum(blocks[[depth - 1]]) - 1, TRUE)))
  labels <- list()
  for (block in blocks[-1]) labels <- lapply(c(labels, list(seq_along(block))), rep, block)
  y <- round(rnorm(length(labels[[1]]), 3 * sin(labels[[1]]) + 2 * cos(labels[[factors - 1]])), 2)
  name <- function(part) paste0("nested", set, part)
  put(name("levels"), unlist(blocks))
  put(name("factors"), factors)
  put(name("means"), c(mean(y), unlist(lapply(labels, function(label) tapply(y, label, mean)))))
  components(name, y, labels, lapply(labels, same), rep(TRUE, factors - 1), c(2:factors, NA))
}

# Each effect is its factors; those with a minus sign are the ones that it is nested in.
layouts <- list(list(1, 2, 3, 1:2, c(1, 3), 2:3, 1:3), list(1, c(-1, 2), 3, c(1, 3), c(-1, 2, 3)),
  list(1, c(-1, 2), c(-1, -2, 3)), list(1, 2, 1:2, 3, 2:3), list(2, 1, 1:2, c(-1, -2, 3)), list(1:2 * -1, c(-1, 3)))
for (set in 1:(2 * sets)) {
  effects <- layouts[[(set - 1) %/% 2 %% 6 + 1]]
  model <- set %% 2
  levels <- c(sample(2:3, 3, TRUE), 2)
  cells <- rev(expand.grid(lapply(rev(levels), seq_len)))
  random <- sort(sample(3, sample(1:3, 1)))
  is_random <- sapply(effects, function(e) any(abs(e) %in% random))
  labels <- lapply(effects, function(e) as.integer(interaction(cells[abs(e)])))
  covariances <- lapply(effects, function(e) Reduce(`*`, lapply(e, function(j)
    same(cells[[abs(j)]]) - (model == 1 && j > 0 && !j %in% random) / levels[abs(j)])))
  y <- round(rnorm(nrow(cells), rowSums(sapply(labels, function(label) rnorm(max(label))[label]))), 2)
  name <- function(part) paste0("balanced", set, part)
  put(name("levels"), levels)
  put(name("random"), random)
  put(name("sizes"), lengths(effects))
  put(name("factors"), abs(unlist(effects)))
  components(name, y, labels, covariances, is_random)
}

# A balanced incomplete block design: the contrast's test after blocks needs the adjusted totals.
block <- factor(rep(1:4, each = 3))
treatment <- factor(c(1, 2, 3, 1, 2, 4, 1, 3, 4, 2, 3, 4))
y <- round(rnorm(12, as.integer(block) + as.integer(treatment)), 1)
fit <- lm(y ~ block + treatment)
tests <- anova(lm(y ~ block + contr.helmert(4)[treatment, 1] + contr.helmert(4)[treatment, 2] +
  contr.helmert(4)[treatment, 3]))
put("contrastMeans", 10 + c(0, tail(coef(fit), 3)))
put("contrastTotals", tapply(resid(lm(y ~ block)), treatment, mean))
put("contrastError", c(tests[5, 3], tests[5, 1]))
put("contrastTable", tests[2:4, ])
