id: TC_B_08_CSMS
name: Get Variables - limit to maximum number of values
purpose: A CSMS splits a reading of five variables for a station that takes four at a time.
source: {edition: 2025-12-03, page: 637}
use_cases: [B06]
requirements: [B06.FR.05]

before:
  - answer: GetVariables
    reply: {getVariableResult: "{{ get_results(message, 'DeviceDataCtrlr.ItemsPerMessage[GetVariables]', 4) }}"}
  - request: GetVariables
    with:
      getVariableData:
        - {component: {name: DeviceDataCtrlr}, variable: {name: ItemsPerMessage, instance: GetVariables}}
  - expect: GetVariables
    where:
      getVariableData: {some: {variable.name: ItemsPerMessage, variable.instance: GetVariables}}
  - wait: 2  # an automated operator is quicker than a CSMS that stores the limit

main:
  - request: GetVariables
    with:
      getVariableData:
        - {component: {name: DeviceDataCtrlr}, variable: {name: ItemsPerMessage, instance: GetReport}}
        - {component: {name: DeviceDataCtrlr}, variable: {name: ItemsPerMessage, instance: GetVariables}}
        - {component: {name: DeviceDataCtrlr}, variable: {name: BytesPerMessage, instance: GetReport}}
        - {component: {name: DeviceDataCtrlr}, variable: {name: BytesPerMessage, instance: GetVariables}}
        - {component: {name: AuthCtrlr}, variable: {name: AuthorizeRemoteStart}}
  - step: 1-2
    expect: GetVariables
    where:
      getVariableData: {some: {variable.name: {one_of: [ItemsPerMessage, BytesPerMessage, AuthorizeRemoteStart]}}}
    times: 2
    save: first_two
  # Part 6 has four and one. Part 2 allows any split within the limit.
  - step: 1-2
    expect: GetVariables
    where:
      getVariableData: {some: {variable.name: {one_of: [ItemsPerMessage, BytesPerMessage, AuthorizeRemoteStart]}}}
    optional: true
    during: 2
    save: further
  - step: 1
    verify: first_two + further
    some:
      - getVariableData:
          some: {component.name: DeviceDataCtrlr, variable.name: ItemsPerMessage, variable.instance: GetReport}
      - getVariableData:
          some: {component.name: DeviceDataCtrlr, variable.name: ItemsPerMessage, variable.instance: GetVariables}
      - getVariableData:
          some: {component.name: DeviceDataCtrlr, variable.name: BytesPerMessage, variable.instance: GetReport}
      - getVariableData:
          some: {component.name: DeviceDataCtrlr, variable.name: BytesPerMessage, variable.instance: GetVariables}
      - getVariableData:
          some: {component.name: AuthCtrlr, variable.name: AuthorizeRemoteStart}

post:
  - assert: max([len(each.getVariableData) for each in first_two + further]) <= 4
    says: no request has more variables than ItemsPerMessage
    proved_by: ignores-items-per-message

cleanup:
  # The CSMS gets the usual limit back.
  - request: GetVariables
    with:
      getVariableData:
        - {component: {name: DeviceDataCtrlr}, variable: {name: ItemsPerMessage, instance: GetVariables}}
  - expect: GetVariables
    where:
      getVariableData: {some: {variable.name: ItemsPerMessage, variable.instance: GetVariables}}
