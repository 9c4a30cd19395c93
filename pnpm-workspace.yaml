packages:
  - packages/*
  - apps/*
  - e2e

allowBuilds:
  # Its binary comes as an optional dependency, so its install script has nothing to do.
  esbuild: false
