id: TC_K_38_CS
name: Remote start transaction with charging profile - Ignore chargingProfile
purpose: A station without smart charging ignores the profile in a remote start, and charges.
source: {edition: 2025-12-03, page: 371}
use_cases: [F01]
requirements: [F01.FR.12, F01.FR.13]
certification:
  profile: core
  when: not feature("SC")

before:
  - use: EVConnectedPreSession

main:
  - let:
      was_started: "{{ tx.ongoing }}"
      # With the cable in, the authorization also closes the power path.
      event_is_due: "{{ tx.ongoing or starts_at('Authorized', 'PowerPathClosed') }}"
  - step: 1-2
    send: RequestStartTransaction
    with:
      idToken: "{{ values.valid_idtoken }}"
      evseId: "{{ connector.evse_id }}"
      chargingProfile:
        id: 1
        stackLevel: 0
        chargingProfilePurpose: TxProfile
        chargingProfileKind: Relative
        chargingSchedule:
          - id: 1
            chargingRateUnit: "{{ values.charging_rate_unit }}"
            chargingSchedulePeriod:
              - startPeriod: 0
                numberPhases: "{{ values.number_phases }}"
                limit: "{{ 6 if values.charging_rate_unit == 'A' else 6 * 230 * values.number_phases }}"
    check:
      status: Accepted
      transactionId: {is: "{{ tx.id }}", when: was_started}
  - step: 3-4
    when: >-
      var("AuthCtrlr.AuthorizeRemoteStart") and var("AuthCtrlr.Enabled") != false
      and values.valid_idtoken.type != "NoAuthorization"
    expect: Authorize
    check:
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
  - step: 5-6
    when: event_is_due
    expect: TransactionEvent
    check:
      triggerReason: RemoteStart
      transactionInfo.remoteStartId: present
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
  # Part 6, 2.1: otherwise the first event that does come says so.
  - when: not event_is_due
    upcoming: TransactionEvent
    overrule: true
    check:
      triggerReason: RemoteStart
      transactionInfo.remoteStartId: present
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
  - reached: Authorized
  - step: 7
    use: EnergyTransferStarted
