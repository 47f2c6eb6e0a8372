id: TC_I_01_CS
name: Show EV Driver running total cost during charging - costUpdatedRequest
purpose: A station shows the running cost that CostUpdated gives it.
source: {edition: 2025-12-03, page: 309}
use_cases: [I02]
requirements: [I02.FR.02]
certification:
  profile: core
  when: feature("UI-0")
prerequisites:
  applies:
    - that: var("TariffCostCtrlr.Available[Cost]") != false
      says: the station can show a cost

configure:
  TariffCostCtrlr.Enabled[Cost]: {value: true, if: writable}
  TariffCostCtrlr.Enabled[Tariff]: {value: true, if: writable}
  SampledDataCtrlr.Enabled: {value: true, if: writable}
  SampledDataCtrlr.TxUpdatedInterval: "{{ values.tx_updated_interval }}"
  SampledDataCtrlr.TxUpdatedMeasurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("SampledDataCtrlr.TxUpdatedMeasurands")

before:
  - let:
      tariff: {format: "{{ 'ASCII' if 'ASCII' in display_supports('format') else 'UTF8' }}", content: 0.25 per kWh}
  # A cable lock may keep the EV from being connected first.
  - when: not feature_is("AQ-2", true)
    use: EVConnectedPreSession

main:
  - step: 1-4
    use: Authorized
    with: {info: {status: Accepted, personalMessage: "{{ tariff }}"}}
  - step: 5
    use: EnergyTransferStarted
  - for_each: "[1.25, 2.75]"
    steps:
      - step: 6-7
        use: NextEventAnswered
        with: {tariff: "{{ tariff }}"}
      - step: 8-9
        send: CostUpdated
        with: {totalCost: "{{ item }}", transactionId: "{{ tx.id }}"}
      - step: 9
        use: CostShown
        with: {cost: "{{ item }}"}
