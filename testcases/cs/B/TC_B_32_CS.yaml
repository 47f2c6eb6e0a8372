id: TC_B_32_CS
name: Get Variables - Unknown component
purpose: Asked for a variable of a component that it lacks, a station says so.
source: {edition: 2025-12-03, page: 35}
use_cases: [B06]
requirements: [B06.FR.06]
certification: {profile: core}

main:
  - step: 1-2
    send: GetVariables
    with:
      getVariableData:
        - component: {name: UnknownComponent}
          variable: {name: OfflineThreshold}
    check:
      getVariableResult[0].attributeStatus: UnknownComponent
      getVariableResult[0].component.name: UnknownComponent
      getVariableResult[0].variable.name: OfflineThreshold
