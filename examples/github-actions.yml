# Save it as .github/workflows/conformance.yml, for a self-hosted runner that the charger can reach.
# The repository holds octt.toml and known-failures.toml. OCTT_PASSWORD is a secret, and OCTT_SOURCE
# (what pip installs: a wheel, or git+URL) a variable.
# A checkout deletes untracked files: set station.journal_folder and station.pki to folders outside the workspace.
name: conformance

on:
  workflow_dispatch:
  push:
    branches: [main]

concurrency: charger-bench  # one run at a time on the hardware

jobs:
  core:
    runs-on: [self-hosted, charger-bench]
    timeout-minutes: 480
    env:
      OCTT_PASSWORD: ${{ secrets.OCTT_PASSWORD }}
      OCTT_SOURCE: ${{ vars.OCTT_SOURCE }}
    steps:
      - uses: actions/checkout@v4
      - name: Install
        run: python3 -m venv .venv && .venv/bin/pip install "$OCTT_SOURCE"
      - name: Run Core
        # With exec, the signal of a cancelled job reaches the run and not its shell.
        run: >-
          exec .venv/bin/octt run --config octt.toml --profile core
          --report-dir report --known-failures known-failures.toml
      - name: Put back what a cancelled run has left
        if: cancelled()
        run: .venv/bin/octt restore --config octt.toml
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: conformance-report
          path: report/
