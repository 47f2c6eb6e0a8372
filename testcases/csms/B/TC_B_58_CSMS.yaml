id: TC_B_58_CSMS
name: WebSocket Subprotocol validation
purpose: A CSMS agrees to no subprotocol that it does not speak, and picks its own from a list.
source: {edition: 2025-12-03, page: 654}
certification: {profile: core}

before:
  # A refusal proves nothing unless the usual offer gets in.
  - use: Connected

main:
  - step: 1
    use: ConnectionAttempted
    with: {subprotocols: [ocpp0.1]}
    save: tried
  # Part 6 has it refuse the upgrade. Part 4, 3.2 has it upgrade without a subprotocol, and close at once.
  - step: 2
    assert: not tried.attempt.accepted and tried.attempt.status != 101
    says: the CSMS turns away a station that offers only ocpp0.1
    proved_by: takes-any-subprotocol
  # The harness takes a connection only if the answer names ocpp2.0.1.
  - step: 3-4
    use: Connected
    with: {subprotocols: [ocpp0.1, ocpp2.0.1]}
