package worker

// These serve the tests that import store/dump, which imports this package.
var Contents, CopyOf = contents, copyOf
