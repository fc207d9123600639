source("src/test/r/common.R")
start("linear")
random <- function(m, n) matrix(round(rnorm(m * n), 2), m)
largestPositive <- function(v) apply(v, 2, function(x) x * sign(x[which.max(abs(x))]))

# More than one panel of the elimination.
a <- random(19, 19); b <- round(rnorm(19), 2)
put("a", a); put("b", b); put("x", solve(a, b)); put("xTransposed", solve(t(a), b)); put("inverse", solve(a))
put("condition", norm(a, "O") * norm(solve(a), "O"))

s <- crossprod(random(9, 6))
put("s", s); put("sX", solve(s, b[1:6])); put("sRoot", chol(s)); put("sInverse", solve(s))

tall <- random(7, 4)
f <- qr(tall, LAPACK = TRUE)
put("tall", tall); put("pivot", f$pivot); put("qr", f$qr); put("qraux", f$qraux); put("q", qr.Q(f, complete = TRUE))
put("tallX", qr.coef(f, b[1:7])); put("residual", resid(lm(b[1:7] ~ tall - 1)))

d <- svd(tall)
signs <- colSums(largestPositive(d$v) * d$v)
put("d", d$d); put("u", d$u %*% diag(signs)); put("v", largestPositive(d$v))
lowRank <- random(4, 2) %*% random(2, 6)
put("lowRank", lowRank); put("pseudoInverse", MASS::ginv(lowRank))

indefinite <- s - 8 * diag(6)
e <- eigen(indefinite, symmetric = TRUE)
byMagnitude <- order(-abs(e$values))
put("indefinite", indefinite); put("values", e$values[byMagnitude]); put("vectors", largestPositive(e$vectors[, byMagnitude]))

wide <- random(7, 9)
put("wide", wide); put("product", t(tall) %*% wide); put("form", t(b[1:7]) %*% tall %*% b[1:4])
