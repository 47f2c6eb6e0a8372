id: TC_001_CSMS
name: Cold Boot Charge Point
purpose: The central system accepts a boot, the statuses that follow, and heartbeats.
source: {edition: "2024-04", page: 100}
profile: core
main:
  - step: 1-4
    use: Booted
    save: booted
  - for_each: range(2)
    steps:
      # Its own interval may be hours.
      - wait: "{{ min(max(booted.registered.interval or 1, 1), values.judged_heartbeat_interval) }}"
      - step: 5-6
        send: Heartbeat
        check:
          currentTime: {is: "{{ now() }}", warn: true}
