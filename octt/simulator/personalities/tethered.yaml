description: An AC station with fixed cables, one reader and no screen. It has an authorization cache, and no local list.
like: ac
evses: [[cType2], [cType2]]
variables:
  SmartChargingCtrlr.Available: {value: "false"}
  SmartChargingCtrlr.Enabled: null
  SmartChargingCtrlr.Entries[ChargingProfiles]: null
  SmartChargingCtrlr.ExternalControlSignalsEnabled: null
  SmartChargingCtrlr.NotifyChargingLimitWithSchedules: null
  SmartChargingCtrlr.PeriodsPerSchedule: null
  SmartChargingCtrlr.ProfileStackLevel: null
  SmartChargingCtrlr.RateUnit: null
  ReservationCtrlr.NonEvseSpecific: null
  LocalAuthListCtrlr.Available: null
  LocalAuthListCtrlr.DisablePostAuthorize: null
  LocalAuthListCtrlr.Enabled: null
  LocalAuthListCtrlr.Entries: null
  LocalAuthListCtrlr.ItemsPerMessage: null
  LocalAuthListCtrlr.BytesPerMessage: null
  AuthCtrlr.OfflineTxForUnknownIdEnabled: null
  DisplayMessageCtrlr.Available: {value: "false"}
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
  MonitoringCtrlr.OfflineQueuingSeverity: null
features: {AQ-5: false, AQ-6: false, AQ-10: false, AQ-2: true, AQ-8: false, AQ-18: false, C-07: false, C-08: true, R-1: false}
traits: {monitored: [], waits_for_unplugging: true, shared_reader: true, values: {shared_token_reader: true}}
