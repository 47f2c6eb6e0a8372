id: TC_F_09_CS
name: Remote stop transaction - Rejected
purpose: A station refuses to stop a transaction that it does not have.
source: {edition: 2025-12-03, page: 238}
use_cases: [F03]
requirements: [F03.FR.08]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: RequestStopTransaction
    # The real id with another first character, so that it has the form that the station expects.
    with: {transactionId: "{{ ('2' if tx.id[:1] == '1' else '1') + tx.id[1:] }}"}
    check:
      status: Rejected

post:
  - use: StillCharging
