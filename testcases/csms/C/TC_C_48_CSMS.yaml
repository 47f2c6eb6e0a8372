id: TC_C_48_CSMS
name: Stop Transaction with a Master Pass - With UI - With UI - Specific transactions
purpose: A CSMS knows a master pass, which stops one of two transactions.
source: {edition: 2025-12-03, page: 669}
use_cases: [C16]
requirements: [C16.FR.01]
certification: {profile: core}
prerequisites:
  needs:
    - that: second_connector != null
      says: csms.connectors has a second EVSE

before:
  - use: EnergyTransferStarted
  - use: EnergyTransferStarted
    at: "{{ second_connector }}"
    with: {token: "{{ values.valid_idtoken2 }}"}

main:
  # Part 6 sends the valid token here, and validates the group of the master pass.
  - step: 1-2
    send: Authorize
    with: {idToken: "{{ values.masterpass_idtoken }}"}
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.masterpass_group_idtoken.idToken }}"
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: StopAuthorized
      idToken: "{{ values.masterpass_idtoken }}"
      transactionInfo: {stoppedReason: MasterPass}
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.masterpass_group_idtoken.idToken }}"
