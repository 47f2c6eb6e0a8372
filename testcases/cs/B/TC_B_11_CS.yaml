id: TC_B_11_CS
name: Set Variables - invalidly formatted values
purpose: A station rejects a value that does not have its variable's data type.
source: {edition: 2025-12-03, page: 43}
use_cases: [B05]
requirements: [B05.FR.07]
certification: {profile: core}

main:
  - let:
      samples:
        - {type: integer, text: "{{ values.offline_threshold }}"}
        - {type: decimal, text: "{{ values.offline_threshold + 0.1 }}"}
        - {type: boolean, text: "true"}
        - {type: dateTime, text: "{{ now() }}"}
        - {type: string, text: abc}
  # Part 6 has the validations of steps 4 and 6 the wrong way round.
  - for_each: samples
    steps:
      - step: 1-2
        send: SetVariables
        with:
          setVariableData: ["{{ ref('OCPPCommCtrlr.OfflineThreshold', attributeValue=item.text) }}"]
        check:
          setVariableResult[0].attributeStatus: "{{ 'Accepted' if item.type == 'integer' else 'Rejected' }}"
          setVariableResult[0].attributeType: Actual
          setVariableResult[0].component.name: OCPPCommCtrlr
          setVariableResult[0].variable.name: OfflineThreshold
          setVariableResult[0].attributeStatusInfo.reasonCode:
            {is: InvalidValue, or_absent: true, warn: true, when: "item.type != 'integer'"}
      - use: VariableReadBack
        requirement: B05.FR.07
      # A well-formed number may be out of this variable's range (B05.FR.08).
      - step: 3-4
        when: implemented("SmartChargingCtrlr.LimitChangeSignificance")
        send: SetVariables
        with:
          setVariableData: ["{{ ref('SmartChargingCtrlr.LimitChangeSignificance', attributeValue=item.text) }}"]
        check:
          setVariableResult[0].attributeStatus:
            one_of: "{{ ['Accepted', 'Rejected'] if item.type in ['integer', 'decimal'] else ['Rejected'] }}"
          setVariableResult[0].attributeType: Actual
          setVariableResult[0].component.name: SmartChargingCtrlr
          setVariableResult[0].variable.name: LimitChangeSignificance
          setVariableResult[0].attributeStatusInfo.reasonCode:
            {is: InvalidValue, or_absent: true, warn: true, when: "item.type not in ['integer', 'decimal']"}
      - step: 5-6
        when: writable("AuthCtrlr.AuthorizeRemoteStart")
        send: SetVariables
        with:
          setVariableData: ["{{ ref('AuthCtrlr.AuthorizeRemoteStart', attributeValue=item.text) }}"]
        check:
          setVariableResult[0].attributeStatus: "{{ 'Accepted' if item.type == 'boolean' else 'Rejected' }}"
          setVariableResult[0].attributeType: Actual
          setVariableResult[0].component.name: AuthCtrlr
          setVariableResult[0].variable.name: AuthorizeRemoteStart
          setVariableResult[0].attributeStatusInfo.reasonCode:
            {is: InvalidValue, or_absent: true, warn: true, when: "item.type != 'boolean'"}
      - when: writable("AuthCtrlr.AuthorizeRemoteStart")
        use: VariableReadBack
        requirement: B05.FR.07
        with: {variable: AuthCtrlr.AuthorizeRemoteStart}
      # The time is past when it arrives, so it too may be out of range.
      - step: 7-8
        when: implemented("ClockCtrlr.NextTimeOffsetTransitionDateTime")
        send: SetVariables
        with:
          setVariableData: ["{{ ref('ClockCtrlr.NextTimeOffsetTransitionDateTime', attributeValue=item.text) }}"]
        check:
          setVariableResult[0].attributeStatus:
            one_of: "{{ ['Accepted', 'Rejected'] if item.type == 'dateTime' else ['Rejected'] }}"
          setVariableResult[0].attributeType: Actual
          setVariableResult[0].component.name: ClockCtrlr
          setVariableResult[0].variable.name: NextTimeOffsetTransitionDateTime
          setVariableResult[0].attributeStatusInfo.reasonCode:
            {is: InvalidValue, or_absent: true, warn: true, when: "item.type != 'dateTime'"}
