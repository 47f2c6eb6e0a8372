id: TC_C_17_CS
name: Authorization through authorization cache - StopTxOnInvalidId = false
purpose: Without StopTxOnInvalidId or an allowance, a refused token suspends the energy of its transaction.
source: {edition: 2025-12-03, page: 107, errata: [6.2.4]}
use_cases: [C12]
requirements: [C12.FR.02, C12.FR.04, C15.FR.06]
certification:
  profile: core
  when: >-
    feature("C-49") and ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71")) or
    (feature("C-32") and feature("C-72")))
prerequisites:
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCacheCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: true
  AuthCtrlr.OfflineTxForUnknownIdEnabled: {value: true, if: writable}
  TxCtrlr.StopTxOnInvalidId: false
  TxCtrlr.MaxEnergyOnInvalidId: {value: 0, if: implemented}

before:
  - use: IdTokenKnownOffline
  - use: EVConnectedPreSession

main:
  - answer: TransactionEvent
    where: {idToken: present}
    reply: {idTokenInfo: {status: Invalid}}
  - step: 1
    link: offline
  - wait: "{{ values.reaction_time }}"
  - manual: present_token
  - wait: 5
  - step: 2
    link: online
  - step: 3-4
    expect: TransactionEvent
    queue: true
    check:
      offline: true
    save: queued
  - step: 3
    verify: queued
    some:
      # With a later start point, the event that names the token has that point's reason.
      triggerReason: {is: Authorized, when: 'starts_at("ParkingBayOccupancy", "EVConnected", "Authorized")'}
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
  - {step: 5-6, use: EnergyTransferWithheld}
