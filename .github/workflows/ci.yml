name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

# The jobs that run the project's code can only read. Those that write run none of it.
permissions:
  contents: read

# Runs on main queue, since each adds to the history.
concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

env:
  HISTORY_BRANCH: verification-history

defaults:
  run:
    shell: bash

jobs:
  test:
    runs-on: ubuntu-24.04
    # .ci/run installs Debian's packages; Ubuntu's chromium is a snap.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Trust the checkout, which the container's user does not own
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: screenshots
          path: results/screenshots
          if-no-files-found: ignore

  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    outputs:
      reported: ${{ steps.report.outcome == 'success' }}
      built: ${{ steps.site.outcome == 'success' }}
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # brings the history's branch too
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          cache: npm
      - run: npm ci --ignore-scripts --no-audit --no-fund
      - name: Unpack the history
        run: |
          mkdir "$RUNNER_TEMP/history"
          if git rev-parse --quiet --verify "origin/$HISTORY_BRANCH"; then
            git archive "origin/$HISTORY_BRANCH" | tar -x -C "$RUNNER_TEMP/history"
          fi
      - name: Run the quick benchmarks
        continue-on-error: true # a shared runner's timings decide nothing
        timeout-minutes: 10
        run: npm run bench -- start-up chaboche-step beton-rag-step law-steps water-steam crack-path reinforcement rotor-scaling
      - name: Verify
        run: npm run verify -- --history "$RUNNER_TEMP/history"

      # A red verification has failed this job. What follows still runs, so that it is published red.
      - name: Keep the dashboard
        id: report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: verification
          path: verification/dist
          if-no-files-found: error
      - name: Hand over the history
        if: ${{ !cancelled() && steps.report.outcome == 'success' && github.ref == 'refs/heads/main' }}
        uses: actions/upload-artifact@v4
        with:
          name: history
          path: ${{ runner.temp }}/history
          retention-days: 1
      - name: Build the manual around the dashboard
        id: manual
        if: ${{ !cancelled() && steps.report.outcome == 'success' }}
        env:
          DOCS_BASE: ${{ vars.DOCS_BASE || format('/{0}/', github.event.repository.name) }}
        run: |
          npm run docs:build
          test -f docs/dist/verification/index.html
      - name: Hand over the site
        id: site
        if: ${{ !cancelled() && steps.manual.outcome == 'success' && github.ref == 'refs/heads/main' }}
        uses: actions/upload-pages-artifact@v4
        with:
          path: docs/dist

  history:
    needs: verify
    if: ${{ !cancelled() && needs.verify.outputs.reported == 'true' && github.ref == 'refs/heads/main' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - name: Switch to the history's branch, or start it
        run: git switch "$HISTORY_BRANCH" || git switch --orphan "$HISTORY_BRANCH"
      - uses: actions/download-artifact@v5
        with:
          name: history
          path: ${{ runner.temp }}/history
      - name: Add the report
        run: |
          cp "$RUNNER_TEMP"/history/*.json .
          git add -- '*.json'
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git diff --cached --quiet || git commit --message "Add the report of $GITHUB_SHA"
          git push origin "$HISTORY_BRANCH"

  publish:
    needs: verify
    if: ${{ !cancelled() && needs.verify.outputs.built == 'true' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
