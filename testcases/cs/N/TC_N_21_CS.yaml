id: TC_N_21_CS
name: Alert Event - Caused by hardwired trigger
purpose: A station reports an event that its firmware raises by itself as a HardWiredNotification.
source: {edition: 2025-12-03, page: 484}
use_cases: [N07]
certification:
  profile: core
  when: feature("DM-0") and feature("AQ-5")

configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

before:
  - let:
      began_at: "{{ now() }}"

main:
  - manual: cause_notification
  - step: 1-2
    expect: NotifyEvent
    where:
      eventData: {some: {eventNotificationType: HardWiredNotification}}
    check:
      generatedAt: {min: "{{ began_at }}", max: "{{ arrived(message) }}"}
      seqNo: "{{ part_number(message) }}"
