id: TC_E_15_CS
name: Stop transaction options - StopAuthorized - Local
purpose: With the stop point Authorized, presenting the token again ends the transaction.
source: {edition: 2025-12-03, page: 201}
use_cases: [E06(S3)]
requirements: [E06.FR.03, E06.FR.15]
certification:
  profile: core
  when: feature("C-10.2") and (feature("C-70") or feature("C-71") or feature("C-72") or feature("C-75"))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "Authorized")
      says: TxStopPoint supports Authorized
    - that: writable("TxCtrlr.TxStopPoint") or not stops_at("PowerPathClosed")
      says: TxStopPoint can be without an earlier stop point

configure:
  TxCtrlr.TxStopPoint: {contains: Authorized}

before:
  - {use: Authorized, with: {how: local}}  # the same token is to be presented again
  - use: EnergyTransferStarted

main:
  - wait: "{{ values.transaction_duration }}"
  - manual: present_token
  - step: 1-2
    expect: TransactionEvent
    check:
      eventType: Ended
      triggerReason: StopAuthorized
      transactionInfo.stoppedReason: Local

post:
  - use: StillStopped
