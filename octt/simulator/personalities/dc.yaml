description: A DC station with fixed cables, two of them on its first EVSE.
evses: [[cCCS2, cG105], [cCCS1]]
variables:
  SmartChargingCtrlr.RateUnit: {value: W}
  EVSE.SupplyPhases: {value: "0"}
  Connector.SupplyPhases: {value: "0"}
  TxCtrlr.TxStartPoint: {value: PowerPathClosed}
  TxCtrlr.TxStopPoint: {value: "EVConnected,Authorized"}
  EVSE.AllowReset: {value: "false"}
  OCPPCommCtrlr.FileTransferProtocols: {value: FTP}
  DisplayMessageCtrlr.SupportedFormats: {value: "ASCII,UTF8"}
  DisplayMessageCtrlr.SupportedPriorities: {value: "InFront,NormalCycle"}
  DisplayMessageCtrlr.SupportedStates: {value: "Charging,Idle,Unavailable"}
features:
  AQ-10: false
  AQ-7: false
  AQ-9: false
  AQ-18: false
  C-57: false
  C-60: false
traits:
  batches_monitor_events: true
  ends_with_empty_part: true
  monitored: [EVSE.Power]
  monitors_own_state: true
  monitors_per_part: 1
  welcome_message: Welcome
  aligned_in_meter_values: true
  firmware_install: in_bootloader
  hangs_up_when_rejected: true
  log_upload: post
  priority_needs_reboot: true
  reports_each_attempt: true
  splits_samples: true
