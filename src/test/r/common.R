# Shared by the scripts that write src/test/resources/r. Run each from the project's root: Rscript src/test/r/NAME.R
options(warn = 1)

# Starts a file of lines "name value value ...". Matrices are written by rows.
start <- function(name) {
  out <<- file.path("src/test/resources/r", paste0(name, ".txt"))
  cat(sprintf("# Written by src/test/r/%s.R with %s\n", name, R.version.string), file = out)
  set.seed(1)
}

put <- function(name, values) {
  if (is.matrix(values) || is.data.frame(values)) values <- t(as.matrix(values))
  text <- sprintf("%.17g", as.numeric(values))
  short <- sprintf("%.15g", as.numeric(values))
  text <- ifelse(!is.na(values) & suppressWarnings(as.numeric(short)) == as.numeric(values), short, text)
  cat(name, sub("^NA$", "NaN", sub("Inf", "Infinity", text)), file = out, append = TRUE)
  cat("\n", file = out, append = TRUE)
}
