description: A DC station with fixed cables, two of them on its first EVSE.
evses: [[cCCS2, cG105], [cCCS2]]
variables:
  EVSE.SupplyPhases: {value: "0"}
  Connector.SupplyPhases: {value: "0"}
  TxCtrlr.TxStartPoint: {value: PowerPathClosed}
  TxCtrlr.TxStopPoint: {value: "EVConnected,Authorized"}
features: {AQ-9: false, AQ-18: false}
traits: {priority_needs_reboot: true}
