packages:
  - packages/*
  - apps/*
  - tooling

# .npmrc silences npm, not pnpm.
loglevel: info

# Their binaries arrive as optional dependencies, so no install script is needed.
ignoredBuiltDependencies:
  - esbuild
  - rs-module-lexer
