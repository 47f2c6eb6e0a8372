state: LocalListCounted
purpose: The station has said how many tokens its list holds, which the rule `local-list-entries` judges.

main:
  - when: implemented("LocalAuthListCtrlr.Entries")
    send: GetVariables
    with: {getVariableData: ["{{ ref('LocalAuthListCtrlr.Entries') }}"]}
    requirement: D01.FR.12
    check:
      getVariableResult[0].attributeStatus: Accepted
