id: TC_C_52_CS
name: Authorization using Contract Certificates 15118 - Online - Central contract certificate validation - Accepted
purpose: A station without the MO root passes the contract to the CSMS, and charges.
source: {edition: 2025-12-03, page: 154}
use_cases: [C07]
requirements: [C07.FR.01, C07.FR.02, C07.FR.06]
certification:
  profile: iso-15118
  when: feature("ISO-5")

before:
  - use: PlugAndChargePrepared
    with: {central: true}
  - use: EVConnectedPreSession

main:
  - step: 1-2
    expect: Authorize
    within: "{{ values.ev_start_time }}"
    check:
      idToken.type: eMAID
      certificate: {holds: read_certificate(value) != null, says: the contract's chain in PEM}
    reply: {idTokenInfo: {status: Accepted}, certificateStatus: Accepted}
    save: asked
  - step: 3-4
    expect: TransactionEvent
    check:
      triggerReason: Authorized
      # Part 6, 2.1
      idToken.idToken: "{{ asked.idToken.idToken }}"
      idToken.type: eMAID
    reply: {idTokenInfo: {status: Accepted}}
  - reached: Authorized
  - step: 5
    use: EnergyTransferStarted
