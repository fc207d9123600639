source("src/test/r/common.R")
start("nag")
packed <- function(m) m[upper.tri(m, diag = TRUE)]

# Weighted rows, one of weight 0, of an unbalanced factor with all its dummies and two covariates.
n <- 30
g <- factor(rep(1:3, c(6, 14, 10)))
z <- matrix(round(runif(2 * n, 1, 3), 2), n)
x <- cbind(model.matrix(~ 0 + g), z)
y <- round(as.numeric(g) + z[, 1] + rnorm(n, 0, 0.5), 2)
w <- replace(round(runif(n, 0.5, 3), 1), 9, 0)
put("x", x); put("y", y); put("w", w)

moments <- cov.wt(cbind(z, y), w, cor = TRUE, method = "ML")
put("means", moments$center); put("correlations", moments$cor); put("covariances", moments$cov * sum(w) / (sum(w) - 1))
put("sums", packed(moments$cov * sum(w))); put("rawSums", packed(crossprod(sqrt(w) * cbind(z, y))))

# Frequencies are repeated rows.
f <- rep(c(1, 0, 3, 2, 1), 6); put("frequencies", f)
long <- data.frame(x = rep(z[, 1], f), y = rep(y, f))
line <- lm(y ~ x, long); origin <- lm(y ~ 0 + x, long)
put("line", c(summary(line)$coefficients[, 1:2], summary(line)$r.squared, deviance(line), line$df.residual))
put("origin", c(0, coef(origin), 0, summary(origin)$coefficients[2], summary(origin)$r.squared, deviance(origin), origin$df.residual))
put("meanUpper", predict(line, data.frame(x = z[, 1]), interval = "confidence", level = 0.9)[, 3])
put("newLower", predict(line, data.frame(x = z[, 1]), interval = "prediction", level = 0.99)[, 2])

# The constraint that the last dummy is 0, and the difference of the first two.
fit <- lm(y ~ x[, -3], weights = w)
put("constrained", append(coef(fit), 0, 3)); put("constrainedErrors", append(sqrt(diag(vcov(fit))), 0, 3))
put("rss", deviance(fit)); contrast <- c(0, 1, -1, 0, 0)
put("difference", c(sum(contrast * coef(fit)), sqrt(contrast %*% vcov(fit) %*% contrast)))
h <- hatvalues(fit); h <- h[h > 0]
put("influence", cbind(rstandard(fit), rstudent(fit), cooks.distance(fit), rstudent(fit) * sqrt(24 / 5 * h / (1 - h))))

# Durbin-Watson, by Imhof's integral.
imhof <- function(l) 0.5 - integrate(Vectorize(function(u) sin(sum(atan(l * u)) / 2) / (u * prod(1 + (l * u)^2)^0.25)), 0, Inf, rel.tol = 1e-13)$value / pi
watson <- function(e, p) {
  d <- sum(diff(e)^2) / sum(e^2); l <- 2 * (1 - cos(pi * seq_len(length(e) - 1) / length(e))) - d
  c(d, imhof(head(l, length(e) - p)), imhof(tail(l, length(e) - p)))
}
for (size in c(8, 30, 400)) {
  e <- round(rnorm(size), 2); put(paste0("serial", size), e); put(paste0("watson", size), watson(e - mean(e), 3))
}

# Every subset of x2, x4 and x5, with x1 forced; and forward selection with x5 forced.
rss <- function(columns, mean = TRUE) deviance(if (mean) lm(y ~ x[, columns], weights = w) else lm(y ~ 0 + x[, columns], weights = w))
subsets <- function(mean) unlist(lapply(0:3, function(k) sort(combn(c(2, 4, 5), k, function(s) rss(c(1, s), mean)), TRUE)))
put("subsets", subsets(TRUE)); put("subsetsWithoutMean", subsets(FALSE))
chosen <- 5; trace <- c()
for (step in 1:3) {
  others <- setdiff(1:5, chosen); left <- sapply(others, function(j) rss(c(chosen, j)))
  before <- rss(chosen); chosen <- c(chosen, others[which.min(round(left, 9))])
  trace <- c(trace, before - min(left), (before - min(left)) / min(left) * (28 - length(chosen)))
}
put("forward", trace); put("forwardModel", chosen); put("forwardFit", coef(lm(y ~ x[, chosen], weights = w)))
put("selected", summary(lm(y ~ x[, c(1, 3, 4)], weights = w))$coefficients[, 1:2])

# Generalized linear models, run to convergence, without the third dummy.
offset <- round(runif(n, 0, 0.1), 2); trials <- sample(1:12, n, TRUE)
responses <- list(gaussian = y, binomial = rbinom(n, trials, plogis(z[, 1] - 2)), poisson = rpois(n, y), Gamma = round(rgamma(n, 6, 6 / y), 2))
put("offset", offset); put("trials", trials)
for (name in names(responses)) put(name, responses[[name]])
links <- list(Nag_Expo = power(1 / 3), Nag_Iden = "identity", Nag_Log = "log", Nag_Sqrt = "sqrt", Nag_Reci = "inverse",
              Nag_Logistic = "logit", Nag_Probit = "probit", Nag_Compl = "cloglog")
for (name in names(responses)) for (link in names(links)[if (name == "binomial") 6:8 else 1:5]) {
  r <- responses[[name]]; chosenLink <- links[[link]]; family <- get(name)(link = chosenLink)
  model <- glm((if (name == "binomial") cbind(r, trials - r) else r) ~ x[, -3], family, weights = w, offset = offset,
               control = glm.control(1e-300, 200)) |> suppressWarnings()
  s <- suppressWarnings(summary(model)); mu <- fitted(model); size <- if (name == "binomial") trials else 1
  measure <- if (name == "Gamma") 2 * sum(w * (log(mu) + r / mu)) else deviance(model)
  residuals <- switch(name, gaussian = r - mu, Gamma = 3 * ((r / mu)^(1 / 3) - 1), resid(model)) * (w > 0)
  key <- paste(name, link, sep = ".")
  put(key, c(measure, s$dispersion, model$df.residual, t(s$coefficients[, 1:2])))
  put(paste0(key, ".cases"), cbind(size * mu, residuals, replace(0 * w, w > 0, hatvalues(model)[hatvalues(model) > 0]))[c(1, 9, 20), ])
  p <- suppressWarnings(predict(model, type = "response", se.fit = TRUE))
  put(paste0(key, ".errors"), sqrt((size * p$se.fit)^2 + s$dispersion * size * family$variance(mu) / 2)[1:3])
}

# An unbalanced incomplete block design; two replicates of 3 rows by 4 columns; a blocked factorial with replicates.
table <- function(fit) as.matrix(anova(fit))
block <- gl(8, 3); it <- factor(c(1, 2, 3, 1, 1, 4, 2, 5, 3, 4, 5, 1, 2, 2, 4, 3, 1, 5, 1, 4, 3, 2, 1, 5))
dy <- round(as.numeric(it) + as.numeric(block) / 3 + rnorm(24), 1)
put("treatments", as.numeric(it)); put("plots", dy)
design <- function(name, fit) {
  effects <- c(0, tail(coef(fit), 4)); v <- rbind(0, cbind(0, tail(vcov(fit), c(4, 4))))
  put(paste0(name, "Table"), head(table(fit), -1)); put(paste0(name, "Residuals"), resid(fit))
  put(paste0(name, "Means"), effects + mean(dy - effects[it])); put(paste0(name, "Errors"), sqrt(v[5, 5] + diag(v) - 2 * v[5, ])[1:4])
}
design("block", lm(dy ~ block + it))
incidence <- unclass(base::table(it, block))
put("efficiencies", sort(eigen(diag(rowSums(incidence)) - tcrossprod(incidence) / 3)$values)[-1] / (24 / 5))
replicate <- gl(2, 12); row <- gl(6, 4); column <- interaction(gl(4, 1, 24), replicate)
rows <- model.matrix(~ row)[, c(2, 3, 5, 6)]; columns <- model.matrix(~ column)[, c(2:4, 6:8)]
design("rowColumn", lm(dy ~ replicate + rows + columns + it))
d <- expand.grid(copy = 1:2, B = factor(1:3), A = factor(1:2), block = factor(1:2))
factorial <- aov(dy ~ block + A * B, d)
put("factorialTable", head(table(factorial), -1)); effects <- model.tables(factorial)$tables
put("factorialEffects", c(effects$A, effects$B, t(effects$`A:B`)))

# The fit that updates arrive at: without the third dummy and rows 2 and 3, with row 9 at weight 2. And a new response.
updated <- summary(lm(y ~ x[, -3], weights = replace(w, c(2, 3, 9), c(0, 0, 2))))
put("updated", updated$coefficients[, 1:2])
other <- lm(responses$Gamma ~ x[, -3], weights = w)
put("newResponse", c(deviance(other), sqrt(w) * resid(other)))

# R-squared and Cp of the subsets with x1 forced.
criteria <- leaps::leaps(x[w > 0, -3], y[w > 0], w[w > 0], method = "Cp", nbest = 6)
shares <- leaps::leaps(x[w > 0, -3], y[w > 0], w[w > 0], method = "r2", nbest = 6)
put("total", deviance(lm(y ~ 1, weights = w)))
put("cp", criteria$Cp[criteria$which[, 1]]); put("rSquared", shares$r2[shares$which[, 1]])

# Codings of the unequally replicated treatments.
spacing <- c(0.5, 1, 2, 7, 20); put("spacing", spacing)
put("codingP", poly(spacing[it], 4)); put("codingC", model.matrix(~ 0 + it))
put("codingF", contr.treatment(5)[it, ]); put("codingL", contr.SAS(5)[it, ])
