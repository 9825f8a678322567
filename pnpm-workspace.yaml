packages:
  - packages/*

allowBuilds:
  esbuild: false
  # Storybook and Vitest need a newer Node than 20. This package puts one on every script's path.
  node: true
