id: TC_021_CS
name: Change/set Configuration
purpose: A key that was changed reads back with its new value.
source: {edition: "2026-02", page: 29}
profile: core
configure:
  MeterValueSampleInterval: "{{ values.sampled_interval + 5 }}"
main:
  - step: 1-2
    send: ChangeConfiguration
    with: {key: MeterValueSampleInterval, value: "{{ values.sampled_interval }}"}
    check:
      status: Accepted
  - step: 3-4
    send: GetConfiguration
    with: {key: [MeterValueSampleInterval]}
    check:
      configurationKey: {some: {key: MeterValueSampleInterval, value: "{{ values.sampled_interval }}"}}
