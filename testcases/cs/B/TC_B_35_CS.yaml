id: TC_B_35_CS
name: Set Variables - Unknown component
purpose: Told to set a variable of a component that it lacks, a station says so.
source: {edition: 2025-12-03, page: 40}
use_cases: [B05]
requirements: [B05.FR.04]
certification: {profile: core}

main:
  - step: 1-2
    send: SetVariables
    with:
      setVariableData:
        - component: {name: UnknownComponent}
          variable: {name: OfflineThreshold}
          attributeValue: "300"
    check:
      setVariableResult[0].attributeStatus: UnknownComponent
      setVariableResult[0].component.name: UnknownComponent
      setVariableResult[0].variable.name: OfflineThreshold
