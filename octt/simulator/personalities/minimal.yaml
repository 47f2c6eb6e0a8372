description: One socket, read-only start and stop points, and little that is optional.
evses: [[sType2]]
variables:
  TxCtrlr.TxStartPoint: {value: Authorized, mutability: ReadOnly}
  TxCtrlr.TxStopPoint: {value: "EVConnected,Authorized", mutability: ReadOnly}
  SampledDataCtrlr.SignReadings: null
  AlignedDataCtrlr.SignReadings: null
  OCPPCommCtrlr.PublicKeyWithSignedMeterValue: null
  OCPPCommCtrlr.ActiveNetworkProfile: null
traits: {reboots_for_priority: true}
