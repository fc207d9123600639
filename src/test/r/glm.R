# Hard sets for every family and link, with their maximum-likelihood estimates. An argument sets how many of each.
source("src/test/r/common.R")
start("glm")
wanted <- as.integer(c(commandArgs(TRUE), 8)[1])
powers <- c(Nag_Expo = 1 / 3, Nag_Iden = 1, Nag_Log = 0, Nag_Sqrt = 0.5, Nag_Reci = -1)
tails <- c(Nag_Logistic = "logit", Nag_Probit = "probit", Nag_Compl = "cloglog")

regressor <- function(n) signif(switch(sample(6, 1), rnorm(n), exp(rnorm(n, 0, 2)), rcauchy(n), rexp(n), 1:n,
  sample(rep_len(0:1, n))), 3)

# Strong effects, heavy tails, and responses that are tiny or nearly all on the boundary.
simulate <- function(family, link) {
  n <- sample(c(6, 8, 12, 20, 30), 1)
  x <- cbind(1, replicate(sample(if (n < 12) 1 else 3, 1), regressor(n)))
  b <- c(0, rnorm(ncol(x) - 1) * sample(c(0.3, 1, 4), 1) / apply(x[, -1, drop = FALSE], 2, function(v) IQR(v) + 0.1))
  b[1] <- rnorm(1) - median(x %*% b)
  trials <- rep(if (family == "binomial") sample(c(1, 5, 20, 1000), 1) else 1, n)
  if (family == "binomial") {
    y <- rbinom(n, trials, make.link(tails[link])$linkinv(drop(x %*% b)))
    return(list(x = x, y = y, trials = trials, b = b))
  }
  power <- powers[[link]]
  size <- sample(if (family == "poisson") c(0.3, 3, 1000) else c(1e-3, 1, 100), 1)
  if (power == 0) {
    b <- b / max(1, max(abs(x %*% b)) / 8) + c(log(size), 0 * b[-1])
  } else {
    b[1] <- b[1] - min(x %*% b) + runif(1, 0.1, 1)
    b <- b * size^power
  }
  mu <- meanOf(drop(x %*% b), power)
  shape <- sample(c(0.5, 2, 20), 1)
  y <- switch(family, poisson = as.numeric(suppressWarnings(rpois(n, mu))),
    Gamma = signif(mu * rgamma(n, shape, shape), 4), gaussian = signif(mu + median(mu) * rnorm(n) / shape, 4))
  list(x = x, y = y, trials = trials, b = b)
}

meanOf <- function(eta, power) if (power == 0) exp(eta) else eta^(1 / power)

# Each row's log-likelihood and score. glm clamps its links in the tails, so its estimate is polished on these.
likelihood <- function(family, link, set) function(eta) {
  y <- set$y
  if (family == "binomial") {
    logs <- switch(link,
      Nag_Logistic = list(plogis(eta, log.p = TRUE), plogis(-eta, log.p = TRUE), dlogis(eta, log = TRUE)),
      Nag_Probit = list(pnorm(eta, log.p = TRUE), pnorm(-eta, log.p = TRUE), dnorm(eta, log = TRUE)),
      Nag_Compl = list(ifelse(eta < -40, eta, pexp(exp(eta), log.p = TRUE)), -exp(eta), eta - exp(eta)))
    times <- function(count, term) ifelse(count == 0, 0, count * term)
    no <- set$trials - y
    return(list(value = times(y, logs[[1]]) + times(no, logs[[2]]),
      score = times(y, exp(logs[[3]] - logs[[1]])) - times(no, exp(logs[[3]] - logs[[2]]))))
  }
  power <- powers[[link]]
  if (power != 0 && !(family == "gaussian" && abs(power) == 1)) eta[eta <= 0] <- NaN
  mu <- meanOf(eta, power)
  rate <- if (power == 0) 1 else 1 / (power * eta)
  switch(family, gaussian = list(value = -(y - mu)^2 / 2, score = (y - mu) * mu * rate),
    poisson = list(value = dpois(y, mu, log = TRUE), score = (y - mu) * rate),
    Gamma = list(value = -log(mu) - y / mu, score = (y / mu - 1) * rate))
}

# Newton's method with halving. It returns b only at a strict maximum inside the range.
polish <- function(b, x, rows, relative) {
  for (iteration in 1:60) {
    eta <- drop(x %*% b)
    unit <- if (relative) abs(eta) else 1
    at <- rows(eta)
    curvature <- (rows(eta - 1e-5 * unit)$score - rows(eta + 1e-5 * unit)$score) / (2e-5 * unit)
    root <- try(chol(crossprod(x, curvature * x)), silent = TRUE)
    strict <- is.matrix(root)
    if (!strict) root <- chol(crossprod(x, abs(curvature) * x))
    step <- drop(chol2inv(root) %*% crossprod(x, at$score))
    if (strict && all(abs(x %*% step) < 1e-9 * pmax(unit, abs(eta)))) {
      # Rounding also brings it to rest, at an eta of all but 0 or at a curvature that has all but vanished.
      inside <- all(unit > 1e-6 * median(unit)) && all(diag(root)^2 > 1e-12 * colSums(root^2))
      return(if (inside) b + step)
    }
    floor <- sum(at$value) - 1e-13 * sum(abs(at$value))
    halvings <- Find(function(k) isTRUE(sum(rows(drop(x %*% (b + step / 2^k)))$value) >= floor), 0:20)
    if (is.null(halvings)) return(NULL)
    b <- b + step / 2^halvings
  }
}

estimate <- function(family, link, set) {
  rLink <- if (family == "binomial") make.link(tails[link]) else
    if (link == "Nag_Reci") make.link("inverse") else power(powers[[link]])
  rows <- likelihood(family, link, set)
  attempt <- function(value) tryCatch(suppressWarnings(value), error = function(e) NULL)
  finish <- function(b) attempt(polish(b, set$x, rows, family != "binomial" && link != "Nag_Log"))
  fit <- attempt(glm.fit(set$x, set$y / set$trials, set$trials, set$b, family = get(family)(rLink))$coefficients)
  b <- finish(fit)
  if (is.null(b)) finish(set$b) else b
}

# With rows z signed towards their boundaries, the least sum of |z'd| for which those z'd sum to 1 is 1 if d separates.
separated <- function(set, binomial) {
  sign <- ifelse(set$y == 0, -1, ifelse(binomial & set$y == set$trials, 1, 0))
  z <- set$x / sqrt(rowSums(set$x^2))
  total <- colSums(sign * z)
  k <- which.max(abs(total))
  if (abs(total[k]) < 1e-12) return(FALSE)
  rest <- z[, -k, drop = FALSE] - outer(z[, k], total[-k] / total[k])
  sum(abs(suppressWarnings(quantreg::rq.fit.br(rest, z[, k] / total[k]))$residuals)) < 1 + 1e-11
}

for (family in c("gaussian", "poisson", "Gamma", "binomial")) {
  for (link in names(if (family == "binomial") tails else powers)) {
    separable <- family == "binomial" || (family == "poisson" && powers[[link]] <= 0)
    found <- c(fits = 0, separated = 0)
    while (found["fits"] < wanted || (separable && found["separated"] < min(wanted, 3))) {
      set <- simulate(family, link)
      if (anyNA(set$y) || qr(set$x)$rank < ncol(set$x)) next
      kind <- if (separable && separated(set, family == "binomial")) "separated" else "fits"
      b <- if (kind == "fits") estimate(family, link, set) else numeric(0)
      if (is.null(b) || found[kind] == wanted) next
      put(paste(family, link, kind, found[kind], sep = "."), c(dim(set$x), set$trials[1], t(set$x[, -1]), set$y, b))
      found[kind] <- found[kind] + 1
    }
    put(paste(family, link, sep = "."), found)
  }
}

girls <- MASS::menarche
put("age", girls$Age); put("girls", girls$Total); put("menarche", girls$Menarche)
put("menarcheFit", estimate("binomial", "Nag_Compl", list(x = cbind(1, girls$Age), y = girls$Menarche,
  trials = girls$Total, b = c(-13, 1))))
