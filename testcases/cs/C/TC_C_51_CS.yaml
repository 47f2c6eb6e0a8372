id: TC_C_51_CS
name: Authorization using Contract Certificates 15118 - Online - Local contract certificate validation - Rejected
purpose: A contract that the CSMS calls cancelled starts nothing.
source: {edition: 2025-12-03, page: 153}
use_cases: [C07]
requirements: [C07.FR.01, C07.FR.02]
certification: {profile: iso-15118}

before:
  - use: PlugAndChargePrepared
  - answer: Authorize
    reply: {idTokenInfo: {status: Invalid}, certificateStatus: ContractCancelled}
  - use: EVConnectedPreSession

main:
  - step: 1-2
    expect: Authorize
    within: "{{ values.ev_start_time }}"
    check:
      idToken.type: eMAID
      iso15118CertificateHashData: present
    reply: {idTokenInfo: {status: Invalid}, certificateStatus: ContractCancelled}

post:
  - absent: TransactionEvent
    since: before
    where: {triggerReason: Authorized}
    during: "{{ timeouts.message }}"
  - absent: TransactionEvent
    since: before
    where: {transactionInfo.chargingState: Charging}
