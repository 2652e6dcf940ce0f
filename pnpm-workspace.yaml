packages:
  - packages/*
  - apps/*
  - tools
  - tests

# A script installs first when it has to, so a fresh clone needs no step before `pnpm start`.
verifyDepsBeforeRun: install

# npm rejects `workspace:` ranges when it installs this repository from git, so packages use plain ones.
linkWorkspacePackages: true

# The root's `file:` dependencies are for that same install. pnpm would copy them before they are built.
overrides:
  "inoue-ai-sdk>@inoue-ai/cli": "workspace:*"
  "inoue-ai-sdk>@inoue-ai/core": "workspace:*"
  "inoue-ai-sdk>@inoue-ai/fetch-adapter": "workspace:*"
  "inoue-ai-sdk>@inoue-ai/nest-module": "workspace:*"
  "inoue-ai-sdk>@inoue-ai/node-adapter": "workspace:*"
  "inoue-ai-sdk>@inoue-ai/queues": "workspace:*"
  "inoue-ai-sdk>@inoue-ai/stores": "workspace:*"
  "inoue-ai-sdk>@inoue-ai/testing": "workspace:*"

# BullMQ's optional native add-on comes prebuilt.
ignoredBuiltDependencies:
  - msgpackr-extract

onlyBuiltDependencies:
  - esbuild
