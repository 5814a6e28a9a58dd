"""Reference solvers and builders of cases, for the tests, the benchmarks and the validation."""
