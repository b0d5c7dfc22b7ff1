packages:
  - packages/*
  - apps/*

# Their binaries arrive as optional dependencies, so no install script is needed.
ignoredBuiltDependencies:
  - esbuild
  - rs-module-lexer
