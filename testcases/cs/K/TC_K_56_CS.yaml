id: TC_K_56_CS
name: Charging with load leveling based on High Level Communication - Offline
purpose: A station that goes offline while an EV waits for its schedule charges by its default profile.
source: {edition: 2025-12-03, page: 384}
use_cases: [K15, K17]
requirements: [K15.FR.15, K17.FR.15]
certification: {profile: iso-15118}

configure:
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"

before:
  - use: PlugAndChargePrepared
    with: {renews: false}
  - let:
      valid_to: "{{ now() + timeouts.tolerance + 401 }}"
      ends: "{{ schedule_start() + 400 - timeouts.tolerance }}"
  - use: SetChargingProfile
    with:
      profile: >-
        {{ charging_profile('TxDefaultProfile', 6, stackLevel=0, duration=400, validFrom=schedule_start(), validTo=valid_to) }}
  - use: EVConnectedPreSession
  - use: Authorized15118
    with: {limit: null}

main:
  - step: 1
    link: offline
  - when: tx.charging_state == "Charging"
    give_up: The station began to charge before the connection could be closed.
  - step: 2
    link: online
    after: 90
  - step: 5-6
    expect: TransactionEvent
    queue: true
    check:
      offline: true
    save: queued
  - step: 5
    verify: queued
    some:
      - {triggerReason: ChargingStateChanged, transactionInfo.chargingState: Charging}
  - step: 3-4
    expect: NotifyEVChargingSchedule
    optional: true
    since: 2
    check:
      evseId: "{{ connector.evse_id }}"
      chargingSchedule.chargingSchedulePeriod:
        where: {startPeriod: {max: "{{ max(ends - time(message.timeBase), 0) }}"}}
        each: {limit: {max: "{{ limit_of(6, message.chargingSchedule.chargingRateUnit) }}"}}
        requirement: K15.FR.15
    reply: {status: Accepted}
