state: PlugAndChargePrepared
purpose: The station has what Plug and Charge needs, and the EV is set to use its contract.
params:
  central: false  # the station lacks the MO root, and leaves the contract to the CSMS
  renews: true  # otherwise a V2G certificate that it has is kept
  ev: use  # or `install` or `update`: what the EV does about its contract

configure:
  TxCtrlr.TxStartPoint:
    contains: [PowerPathClosed, Authorized, EVConnected, ParkingBayOccupancy]
    when: not starts_at("PowerPathClosed", "Authorized", "EVConnected", "ParkingBayOccupancy")
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}
  ISO15118Ctrlr.CentralContractValidationAllowed: {value: "{{ central }}", if: implemented}
  ISO15118Ctrlr.ContractCertificateInstallationEnabled: {value: true, if: implemented}
  ISO15118Ctrlr.PnCEnabled: {value: true, if: implemented}

main:
  - use: Iso15118RootInstalled
  - when: not central
    use: Iso15118RootInstalled
    with: {type: MORootCertificate}
  - when: central
    use: CertificatesRemoved
    with: {type: MORootCertificate}
  - use: RenewV2GChargingStationCertificate
    with: {if_missing: "{{ not renews }}"}
  - answer: Authorize
    where: {idToken.type: eMAID}
    reply: {idTokenInfo: {status: Accepted}, certificateStatus: Accepted}
  # Unless a step says otherwise no profile will follow, and the EV is not to wait for one (K15.FR.04).
  - answer: NotifyEVChargingNeeds
    reply: {status: Rejected}
  - {when: ev == "use", manual: ev_use_contract}
  - {when: ev == "install", manual: ev_install_contract}
  - {when: ev == "update", manual: ev_update_contract}
