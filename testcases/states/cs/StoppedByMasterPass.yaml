state: StoppedByMasterPass
purpose: The station reports the stop that the holder of a master pass has ordered.
leaves: [Authorized]

main:
  - step: 1-2
    expect: TransactionEvent
    check:
      idToken.idToken: {is: "{{ values.masterpass_idtoken.idToken }}", or_absent: true}
      idToken.type: {is: "{{ values.masterpass_idtoken.type }}", or_absent: true}
  - reached: StopAuthorized
