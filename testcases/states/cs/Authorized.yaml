state: Authorized
purpose: A token is accepted for the EVSE, presented at the station or sent by the CSMS.
source: {edition: 2025-12-03, page: 590}
params:
  how: "{{ values.authorization }}"
  token: "{{ values.valid_idtoken }}"
  cached: false  # the station knows the token, so it need not ask
  from_cache: false  # it is not to ask; the caller proves that
  info: {status: Accepted}  # the idTokenInfo that the token gets
  group: null  # the groupIdToken of a remote start
  lapses: false  # no EV will come, so no later event has to name the token
leaves: [StopAuthorized, EVConnectedPostSession]

before:
  - when: not reached("EVConnectedPreSession")
    use: ParkingBayOccupied
    unless_reached: true

main:
  - let:
      was_started: "{{ tx.ongoing }}"
      event_is_due: >-
        {{ tx.ongoing or starts_at('Authorized') or (starts_at('PowerPathClosed') and reached('EVConnectedPreSession')) }}
      asks: "{{ var('AuthCtrlr.Enabled') != false and token.type != 'NoAuthorization' and not from_cache }}"
  - answer: Authorize
    where: {idToken.idToken: "{{ token.idToken }}"}
    reply: {idTokenInfo: "{{ info }}"}
  - answer: TransactionEvent
    where: {idToken.idToken: "{{ token.idToken }}"}
    reply: {idTokenInfo: "{{ info }}"}

  - when: how == "local"
    steps:
      - manual: present_token
        with: {token: "{{ token }}"}
      - step: 1-2
        when: asks
        optional: cached
        expect: Authorize
        check:
          idToken.idToken: "{{ token.idToken }}"
          idToken.type: "{{ token.type }}"
        reply: {idTokenInfo: "{{ info }}"}
      - step: 3-4
        when: event_is_due
        expect: TransactionEvent
        check:
          eventType: "{{ 'Updated' if was_started else 'Started' }}"
          triggerReason: Authorized
          idToken.idToken: "{{ token.idToken }}"
          idToken.type: "{{ token.type }}"

  - when: how == "remote"
    steps:
      - let: {remote_start_id: "{{ new_id() }}"}
      - step: 1-2
        send: RequestStartTransaction
        with:
          idToken: "{{ token }}"
          groupIdToken: "{{ group }}"
          evseId: "{{ connector.evse_id }}"
          remoteStartId: "{{ remote_start_id }}"
        check:
          status: Accepted
          transactionId: {is: "{{ tx.id }}", when: was_started}
      - step: 3-4
        when: asks and var("AuthCtrlr.AuthorizeRemoteStart")
        optional: cached
        expect: Authorize
        check:
          idToken.idToken: "{{ token.idToken }}"
          idToken.type: "{{ token.type }}"
        reply: {idTokenInfo: "{{ info }}"}
      - step: 5-6
        when: event_is_due
        expect: TransactionEvent
        check:
          eventType: "{{ 'Updated' if was_started else 'Started' }}"
          triggerReason: RemoteStart
          transactionInfo.remoteStartId: "{{ remote_start_id }}"
          idToken.idToken: "{{ token.idToken }}"
          idToken.type: "{{ token.type }}"
      # Part 6, 2.1: otherwise the first event that does come says so.
      - when: not (event_is_due or lapses)
        upcoming: TransactionEvent
        overrule: true
        check:
          triggerReason: RemoteStart
          transactionInfo.remoteStartId: "{{ remote_start_id }}"

  - when: not (event_is_due or lapses)
    upcoming: TransactionEvent
    check:
      idToken.idToken: "{{ token.idToken }}"
      idToken.type: "{{ token.type }}"
  # No event shows when the station has acted on the token, and an automated operator would overtake it.
  - when: not event_is_due
    wait: "{{ values.reaction_time }}"
