id: TC_K_02_CSMS
name: Set Charging Profile - TxProfile without ongoing transaction on the specified EVSE
purpose: A CSMS that can send a TxProfile without a running transaction takes its rejection.
source: {edition: 2025-12-03, page: 765}
use_cases: [K01]
prerequisites:
  applies:
    - that: feature("SC")
      says: the CSMS has smart charging

main:
  # K01.FR.03 wants a transactionId in every TxProfile.
  - let:
      profile: >-
        {{ charging_profile('TxProfile', 7, chargingProfileKind='Relative',
        transactionId='UNKNOWN-TRANSACTION-ID') }}
  - request: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
  - step: 1-2
    expect: SetChargingProfile
    optional: true
    within: "{{ timeouts.message }}"
    reply: {status: Rejected}
    save: sent
  - when: sent == null
    give_up: The CSMS did not send the request. Part 6 has this case only for one that can send a TxProfile without a transaction.
  - step: 1
    use: ChargingProfileJudged
    with: {request: "{{ sent }}", profile: "{{ profile }}"}
