id: TC_C_50_CS
name: Authorization using Contract Certificates 15118 - Online - Local contract certificate validation - Accepted
purpose: A station that can validate a contract has it authorized, and charges.
source: {edition: 2025-12-03, page: 152}
use_cases: [C07]
requirements: [C07.FR.01, C07.FR.02]
certification: {profile: iso-15118}

before:
  - use: PlugAndChargePrepared
  - use: EVConnectedPreSession

main:
  - step: 1-2
    expect: Authorize
    within: "{{ values.ev_start_time }}"
    check:
      idToken.type: eMAID
      iso15118CertificateHashData: present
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
