description: One socket, read-only start and stop points, and little that is optional.
evses: [[sType2]]
variables:
  TxCtrlr.TxStartPoint: {value: Authorized, mutability: ReadOnly}
  TxCtrlr.TxStopPoint: {value: "EVConnected,Authorized", mutability: ReadOnly}
  SampledDataCtrlr.SignReadings: null
  AlignedDataCtrlr.SignReadings: null
  OCPPCommCtrlr.PublicKeyWithSignedMeterValue: null
  OCPPCommCtrlr.ActiveNetworkProfile: null
  ChargingStation.AllowNewSessionsPendingFirmwareUpdate: null
  ClockCtrlr.NextTimeOffsetTransitionDateTime: null
  EVSE.AllowReset: null
  SmartChargingCtrlr.Available: null
  SmartChargingCtrlr.LimitChangeSignificance: null
features:
  C-13: false
  C-14: false
  C-43: true
traits:
  firmware_install: in_place
  log_upload: post
  reboots_for_priority: true
