description: One socket, read-only start and stop points, and little that is optional.
evses: [[sType2]]
variables:
  TxCtrlr.TxStartPoint: {value: Authorized, mutability: ReadOnly}
  TxCtrlr.TxStopPoint: {value: "EVConnected,Authorized", mutability: ReadOnly}
  AlignedDataCtrlr.SendDuringIdle: null
  AlignedDataCtrlr.SignReadings: null
  AuthCacheCtrlr.Available: null
  AuthCacheCtrlr.DisablePostAuthorize: null
  AuthCacheCtrlr.Enabled: null
  AuthCacheCtrlr.LifeTime: null
  AuthCtrlr.DisableRemoteAuthorization: null
  AuthCtrlr.MasterPassGroupId: null
  AuthCtrlr.OfflineTxForUnknownIdEnabled: null
  ChargingStation.AllowNewSessionsPendingFirmwareUpdate: null
  ClockCtrlr.NextTimeOffsetTransitionDateTime: null
  EVSE.AllowReset: null
  LocalAuthListCtrlr.Available: null
  LocalAuthListCtrlr.BytesPerMessage: null
  LocalAuthListCtrlr.DisablePostAuthorize: null
  LocalAuthListCtrlr.Enabled: null
  LocalAuthListCtrlr.Entries: null
  LocalAuthListCtrlr.ItemsPerMessage: null
  OCPPCommCtrlr.PublicKeyWithSignedMeterValue: null
  ReservationCtrlr.Enabled: null
  ReservationCtrlr.NonEvseSpecific: {mutability: ReadOnly}
  SampledDataCtrlr.SignReadings: null
  SmartChargingCtrlr.Available: null
  SmartChargingCtrlr.LimitChangeSignificance: null
  SmartChargingCtrlr.Enabled: null
  SmartChargingCtrlr.Entries[ChargingProfiles]: null
  SmartChargingCtrlr.ExternalControlSignalsEnabled: null
  SmartChargingCtrlr.NotifyChargingLimitWithSchedules: null
  SmartChargingCtrlr.PeriodsPerSchedule: null
  SmartChargingCtrlr.ProfileStackLevel: null
  SmartChargingCtrlr.RateUnit: null
  TxCtrlr.MaxEnergyOnInvalidId: null
  DisplayMessageCtrlr.Available: null
  DisplayMessageCtrlr.Enabled: null
  DisplayMessageCtrlr.DisplayMessages: null
  DisplayMessageCtrlr.SupportedFormats: null
  DisplayMessageCtrlr.SupportedPriorities: null
  DisplayMessageCtrlr.SupportedStates: null
  TariffCostCtrlr.Available[Cost]: null
  TariffCostCtrlr.Available[Tariff]: null
  TariffCostCtrlr.Enabled[Cost]: null
  TariffCostCtrlr.Enabled[Tariff]: null
  TariffCostCtrlr.Currency: null
  TariffCostCtrlr.TariffFallbackMessage: null
  TariffCostCtrlr.TotalCostFallbackMessage: null
  MonitoringCtrlr.Available: null
  MonitoringCtrlr.Enabled: null
  MonitoringCtrlr.ItemsPerMessage[SetVariableMonitoring]: null
  MonitoringCtrlr.BytesPerMessage[SetVariableMonitoring]: null
  MonitoringCtrlr.OfflineQueuingSeverity: null
  MonitoringCtrlr.ActiveMonitoringBase: null
  MonitoringCtrlr.ActiveMonitoringLevel: null
features:
  C-56: false
  AQ-5: false
  AQ-6: false
  AQ-10: false
  C-07: false
  C-13: false
  C-14: false
  C-43: true
traits:
  firmware_install: in_place
  log_upload: post
  main_meter: false
  reboots_for_priority: true
