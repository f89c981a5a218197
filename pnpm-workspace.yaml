packages:
  - packages/*
  - benchmarks
  - examples
  - compatibility

# Any script installs what is missing first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

# `pnpm -r pack` then begins with the root package, which builds all the others before their turn.
workspaceConcurrency: 1

# Their binaries ship inside their packages; the install scripts only check them.
ignoredBuiltDependencies:
  - esbuild
  - koffi
  - nx
