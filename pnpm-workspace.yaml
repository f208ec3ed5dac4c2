packages:
  - shared
  - client
  - ui
  - server
  - extension
  - e2e

# Lets `npx pnpm start` and `npx pnpm test` install what they need.
verifyDepsBeforeRun: install

allowBuilds:
  better-sqlite3: true
  esbuild: true
  spawn-sync: false

patchedDependencies:
  yjs@13.6.33: patches/yjs.patch
