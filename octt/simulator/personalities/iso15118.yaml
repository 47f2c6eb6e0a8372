description: An AC station with ISO 15118-2, Plug and Charge, and an EV that has a contract.
like: ac
variables:
  TxCtrlr.TxStopPoint: {value: "EVConnected,Authorized"}
  ISO15118Ctrlr.CentralContractValidationAllowed: {value: "true", type: boolean}
  ISO15118Ctrlr.ContractCertificateInstallationEnabled: {value: "false", type: boolean}
  ISO15118Ctrlr.ContractValidationOffline: {value: "false", type: boolean}
  ISO15118Ctrlr.CountryName: {value: DE, type: string}
  ISO15118Ctrlr.OrganizationName: {value: open-octt, type: string}
  ISO15118Ctrlr.PnCEnabled: {value: "false", type: boolean}
  ISO15118Ctrlr.SeccId: {value: DEOCTS00000000000000000000000000000001, type: string}
  ISO15118Ctrlr.V2GCertificateInstallationEnabled: {value: "false", type: boolean}
features: {ISO: true, ISO-4: true}
traits:
  values: {ev_start_time: 3}
