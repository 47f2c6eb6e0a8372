# For a runner that the charger can reach. The repository holds octt.toml and known-failures.toml;
# OCTT_PASSWORD and OCTT_SOURCE (what pip installs: a wheel, or git+URL) are CI variables.
# A checkout deletes untracked files: set station.journal_folder and station.pki to folders outside the workspace.
conformance:
  tags: [charger-bench]
  resource_group: charger-bench  # one run at a time on the hardware
  timeout: 8h
  cache:
    key: conformance-baseline
    paths: [baseline/]
  script:
    - python3 -m venv .venv && . .venv/bin/activate
    - pip install "$OCTT_SOURCE"
    - octt run --config octt.toml --profile core --report-dir report --known-failures known-failures.toml
    - if [ -f baseline/results.json ]; then octt diff baseline report; fi
    - if [ "$CI_COMMIT_BRANCH" = "$CI_DEFAULT_BRANCH" ]; then mkdir -p baseline && cp report/results.json baseline/; fi
  artifacts:
    when: always
    paths: [report/]
    reports:
      junit: report/junit.xml
