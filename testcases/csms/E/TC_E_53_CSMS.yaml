id: TC_E_53_CSMS
name: Reset Sequence Number - CSMS accepting seqNo = 0 at start of transaction
purpose: A CSMS takes two transactions in a row that both count their events from 0.
source: {edition: 2025-12-03, page: 710}
use_cases: [E01]
requirements: [E01.FR.07]
certification: {profile: core}

main:
  # The played station begins every transaction with seqNo 0.
  - step: 1
    use: EnergyTransferStarted
  - step: 2
    use: EVDisconnected
  - step: 3
    use: EnergyTransferStarted
  - step: 4
    use: EVDisconnected
