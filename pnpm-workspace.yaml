packages:
  - packages/*
  - benchmarks
  - examples

# Any script installs what is missing first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

# Their binaries ship inside their packages; the install scripts only check them.
ignoredBuiltDependencies:
  - esbuild
  - koffi
  - nx
