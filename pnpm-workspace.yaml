packages:
  - packages/*
  - apps/*
  - examples

allowBuilds:
  esbuild: true
  # An optional native speed-up of BullMQ, which works without it.
  msgpackr-extract: false
