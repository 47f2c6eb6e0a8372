state: IdleMeterValuesReported
purpose: An idle station has sent clock-aligned meter values, in at least three messages and for at least two moments.
source: {edition: 2025-12-03, page: 314}

main:
  - let: {watched_until: "{{ now() + 2 * values.aligned_interval + timeouts.tolerance }}"}
  - step: 1-2
    expect: MeterValues
    where:
      meterValue[0].sampledValue[0].context: {not: Other}  # J01.FR.01: a station may send more of its own accord
    within: "{{ 2 * values.aligned_interval }}"  # a sample may be sent some time after it was taken
    until: index >= 2 and now() > watched_until
    check:
      meterValue[*].sampledValue[0].context: Sample.Clock
    save: samples
  - wait: "{{ timeouts.tolerance }}"  # for the rest of a sample that is split over messages
  - step: 1
    when: samples
    verify: samples
    check:
      meterValue:
        holds: not missing_measurands(message, "Sample.Clock", var("AlignedDataCtrlr.Measurands"))
        says: also {{ missing_measurands(message, "Sample.Clock", var("AlignedDataCtrlr.Measurands")) }}
        proved_by: measurand-never-sampled
  - step: 1
    when: samples
    assert: silent_evses(samples, "Sample.Clock") == []
    says: every EVSE reports at every interval
    requirement: J01.FR.14
    proved_by: aligned-values-skip-last-evse
