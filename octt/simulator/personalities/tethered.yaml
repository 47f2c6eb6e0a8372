description: An AC station with fixed cables, one reader and no screen. It has an authorization cache, and no local list.
like: ac
evses: [[cType2], [cType2]]
variables:
  ReservationCtrlr.NonEvseSpecific: null
  LocalAuthListCtrlr.Available: null
  LocalAuthListCtrlr.DisablePostAuthorize: null
  LocalAuthListCtrlr.Enabled: null
  LocalAuthListCtrlr.Entries: null
  LocalAuthListCtrlr.ItemsPerMessage: null
  LocalAuthListCtrlr.BytesPerMessage: null
  AuthCtrlr.OfflineTxForUnknownIdEnabled: null
features: {AQ-2: true, AQ-8: false, AQ-18: false, C-07: false, C-08: true, R-1: false}
traits: {shared_reader: true, values: {shared_token_reader: true}}
