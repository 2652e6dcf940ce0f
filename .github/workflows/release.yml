# After CI passes on main, this keeps a "Version packages" pull request open. Merging that one publishes.
# It stays off until the repository has the variable PUBLISH set to "true". CONTRIBUTING.md has the setup.
name: Release

on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]

concurrency: release

permissions: {}

jobs:
  version:
    if: >-
      vars.PUBLISH == 'true' &&
      github.event.workflow_run.event == 'push' &&
      github.event.workflow_run.conclusion == 'success' &&
      github.event.workflow_run.head_sha == github.sha
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    outputs:
      is-agreed: ${{ steps.agreement.outputs.is-agreed }}
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile
      - id: changesets
        uses: changesets/action@v1
        with:
          title: Version packages
          commit: Version packages
          version: pnpm release:version
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
      # Only the pull request writes a changelog, so without one no version has been agreed on.
      - id: agreement
        if: steps.changesets.outputs.hasChangesets == 'false' && hashFiles('packages/core/CHANGELOG.md') != ''
        run: echo "is-agreed=true" >> "$GITHUB_OUTPUT"

  publish:
    needs: version
    if: needs.version.outputs.is-agreed == 'true'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      # npm takes this job's identity in place of a token.
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      # pnpm publishes through npm, which must be 11.5.1 or later. Node 24 comes with one.
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile
      - name: Name this repository in each package, as npm demands
        run: |
          for folder in packages/*; do
            (cd "$folder" && npm pkg set repository.type=git \
              "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git" "repository.directory=$folder")
          done
      - uses: changesets/action@v1
        with:
          publish: pnpm release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
