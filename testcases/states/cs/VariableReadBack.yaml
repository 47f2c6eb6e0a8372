state: VariableReadBack
purpose: A variable has been read after an attempt to set it. The general rule `variable-kept` judges the value of a setting.
params:
  variable: OCPPCommCtrlr.OfflineThreshold

main:
  - send: GetVariables
    with:
      getVariableData: ["{{ ref(variable) }}"]
    check:
      getVariableResult[0].attributeStatus: Accepted
