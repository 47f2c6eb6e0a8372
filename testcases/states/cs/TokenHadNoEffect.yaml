state: TokenHadNoEffect
purpose: A token that was to be refused has authorized nothing, and an EV gets no energy. Call it with `since`.
params:
  token: "{{ values.invalid_idtoken }}"

main:
  - absent: TransactionEvent
    where: {triggerReason: Authorized}
    during: "{{ values.transaction_duration }}"
  # With a later start point, only a cable shows whether the token was taken. A cable lock lets none in.
  - when: >-
      not (reached("EVConnectedPreSession") or starts_at("ParkingBayOccupancy", "Authorized")
      or feature_is("AQ-2", true))
    use: EVConnectedPreSession
  - absent: TransactionEvent
    where: {transactionInfo.chargingState: {one_of: [Charging, SuspendedEV]}}
    during: "{{ values.transaction_duration }}"
  - absent: TransactionEvent
    where: {eventType: Started, idToken.idToken: "{{ token.idToken }}"}
