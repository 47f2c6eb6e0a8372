id: TC_N_63_CS
name: Clear Customer Information - Clear and report - customerCertificate
purpose: A station clears what it holds on a contract certificate, and then has nothing to report.
source: {edition: 2025-12-03, page: 500}
use_cases: [N10]
requirements: [N10.FR.09]
certification:
  profile: iso-15118
  when: feature("ISO-4")

before:
  - use: PlugAndChargePrepared
    with: {renews: false}
  - use: EVConnectedPreSession
  - use: Authorized15118
    save: session
  - use: EnergyTransferStarted

main:
  - manual: ev_stop_session
  - expect: TransactionEvent
    until: message.triggerReason == "StopAuthorized" or message.eventType == "Ended"
  # As the station itself named it, so by its own algorithm (N10.FR.09).
  - let: {contract: "{{ contract_in(session.asked.iso15118CertificateHashData) }}"}
  - let: {clearing: "{{ new_id() }}"}
  - step: 1-2
    send: CustomerInformation
    with: {requestId: "{{ clearing }}", report: true, clear: true, customerCertificate: "{{ contract }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: NotifyCustomerInformation
    where: {requestId: "{{ clearing }}"}
    until: not message.tbc
  - let: {asking: "{{ new_id() }}"}
  - step: 5-6
    send: CustomerInformation
    with: {requestId: "{{ asking }}", report: true, clear: false, customerCertificate: "{{ contract }}"}
    check:
      status: Accepted
  - step: 7-8
    expect: NotifyCustomerInformation
    where: {requestId: "{{ asking }}"}
    until: not message.tbc
    check:
      data: {matches: "", says: empty}
