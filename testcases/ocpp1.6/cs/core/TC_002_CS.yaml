id: TC_002_CS
name: Cold Boot Charge Point - Pending
purpose: A pending charge point can be read and configured, and boots again after the interval.
source: {edition: "2024-04", page: 4}
profile: core
configure:
  # Any other request would let it skip a heartbeat (4.6).
  ClockAlignedDataInterval: {value: 0, if: writable}
main:
  - manual: reboot
  - step: 1-2
    expect: BootNotification
    reply: {status: Pending, interval: "{{ values.judged_heartbeat_interval }}"}
  - step: 3-4
    send: GetConfiguration
  - step: 5-6
    send: ChangeConfiguration
    with: {key: MeterValueSampleInterval, value: "{{ values.sampled_interval }}"}
    check:
      status: Accepted
  - step: 7-8
    expect: BootNotification
    since: 1
    reply: {status: Accepted, interval: "{{ values.judged_heartbeat_interval }}"}
    within: "{{ values.judged_heartbeat_interval }}"
    timing: {since: 1, min: "{{ values.judged_heartbeat_interval }}", proved_by: ignores-boot-interval}
  - step: 9
    use: StatusesAfterBoot
  - step: 11-12
    expect: Heartbeat
    times: 3
    within: "{{ values.judged_heartbeat_interval }}"
    timing: {about: "{{ values.judged_heartbeat_interval }}", proved_by: heartbeat-too-fast}
post:
  - use: StaysIdle
    with: {status: [Available]}
