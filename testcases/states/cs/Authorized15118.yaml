state: Authorized15118
purpose: The EV's contract is accepted, and the station has passed on its charging needs.
source: {edition: 2025-12-03, page: 592}
params:
  needs: Accepted  # the answer to the charging needs
  limit: 16  # amperes of the TxProfile that such an answer promises (K15.FR.07); null if the caller sees to that
leaves: [StopAuthorized, EVConnectedPostSession]

main:
  - step: 1-2
    expect: Authorize
    within: "{{ values.ev_start_time }}"
    check:
      idToken.type: eMAID
      iso15118CertificateHashData: present
      # Part 6 wants it whenever central validation is allowed; C07.FR.06 only where the root is missing.
      certificate: {present: false, when: var("ISO15118Ctrlr.CentralContractValidationAllowed") != true}
    reply: {idTokenInfo: {status: Accepted}, certificateStatus: Accepted}
    save: asked
  # K15.FR.16 only recommends this order.
  - any_order:
      - step: 3-4
        expect: TransactionEvent
        check:
          eventType: "{{ 'Updated' if tx.ongoing else 'Started' }}"
          triggerReason: Authorized
          idToken.idToken: "{{ asked.idToken.idToken }}"
          idToken.type: eMAID
      - step: 5-6
        expect: NotifyEVChargingNeeds
        within: "{{ values.ev_start_time }}"
        check:
          evseId: "{{ connector.evse_id }}"
          chargingNeeds.acChargingParameters: {present: true, when: message.chargingNeeds.dcChargingParameters == null}
        reply: {status: "{{ needs }}"}
  - reached: Authorized
  - when: needs == "Accepted" and limit != null
    use: SetChargingProfile
    with: {profile: "{{ charging_profile('TxProfile', limit, transactionId=tx.id) }}"}
