id: TC_C_53_CS
name: Authorization using Contract Certificates 15118 - Online - Central contract validation fails
purpose: A contract that the station passes on, and the CSMS calls revoked, starts nothing.
source: {edition: 2025-12-03, page: 155}
use_cases: [C07]
certification:
  profile: iso-15118
  when: feature("ISO-5")

before:
  - use: PlugAndChargePrepared
    with: {central: true}
  - answer: Authorize
    reply: {idTokenInfo: {status: Invalid}, certificateStatus: CertificateRevoked}
  - use: EVConnectedPreSession

main:
  - step: 1-2
    expect: Authorize
    within: "{{ values.ev_start_time }}"
    check:
      idToken.type: eMAID
      certificate: {holds: read_certificate(value) != null, says: the contract's chain in PEM}
    reply: {idTokenInfo: {status: Invalid}, certificateStatus: CertificateRevoked}

post:
  - absent: TransactionEvent
    since: before
    where: {triggerReason: Authorized}
    during: "{{ timeouts.message }}"
  - absent: TransactionEvent
    since: before
    where: {transactionInfo.chargingState: Charging}
