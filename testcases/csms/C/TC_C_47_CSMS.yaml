id: TC_C_47_CSMS
name: Stop Transaction with a Master Pass - With UI - All transactions
purpose: A CSMS copes with a master pass that stops every transaction, as chosen on the display.
source: {edition: 2025-12-03, page: 668}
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
  - step: 1-2
    send: Authorize
    with: {idToken: "{{ values.masterpass_idtoken }}"}
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.masterpass_group_idtoken.idToken }}"
  - for_each: "[connector, second_connector]"
    steps:
      - at: "{{ item }}"
        steps:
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
