state: StartedWithChargingProfile
purpose: The station has taken a remote start that has a charging profile.
params:
  profile: "{{ charging_profile('TxProfile', 6, chargingProfileKind='Relative') }}"

before:
  - when: not reached("EVConnectedPreSession")
    use: ParkingBayOccupied
    unless_reached: true

main:
  - let:
      was_started: "{{ tx.ongoing }}"
      # With the cable in, the authorization also closes the power path.
      event_is_due: >-
        {{ tx.ongoing or starts_at('Authorized') or (starts_at('PowerPathClosed') and reached('EVConnectedPreSession')) }}
  - step: 1-2
    send: RequestStartTransaction
    with:
      idToken: "{{ values.valid_idtoken }}"
      evseId: "{{ connector.evse_id }}"
      chargingProfile: "{{ profile }}"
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
  # No event shows when the station has acted on the token, and an automated operator would overtake it.
  - when: not event_is_due
    wait: "{{ values.reaction_time }}"
  - reached: Authorized
