id: TC_088_CSMS
name: WebSocket Subprotocol negotiation
purpose: The central system agrees to no subprotocol that it does not speak, and picks its own from a list.
source: {edition: "2026-02", page: 172}
profile: security

main:
  - step: 1
    use: ConnectionTried
    with: {how: {subprotocols: [ocpp0.1]}}
    save: unknown
  # The case has it refuse the upgrade. OCPP-J 1.6, 3.2 has it upgrade without a subprotocol, and close at once.
  - step: 2
    assert: not unknown.attempt.accepted and unknown.attempt.status != 101
    says: the central system turns away a charge point that offers only ocpp0.1
    proved_by: takes-any-subprotocol
  # The harness takes a connection only if the answer names ocpp1.6.
  - step: 3-4
    use: Admitted
    with: {how: {subprotocols: [ocpp0.1, ocpp1.6]}}
