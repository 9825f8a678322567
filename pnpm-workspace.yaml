packages:
  - packages/*

allowBuilds:
  # spin-wheel, a peer in the benchmark, asks for this only for its own tests.
  canvas: false
  esbuild: false
  # Storybook and Vitest need a newer Node than 20. This package puts one on every script's path.
  node: true
