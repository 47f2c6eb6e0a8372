id: TC_L_13_CSMS
name: Secure Firmware Update - Unable to download/install firmware with ongoing transaction -
  AllowNewSessionsPendingFirmwareUpdate is false
purpose: A CSMS follows a firmware update that waits for the end of a transaction.
source: {edition: 2025-12-03, page: 817}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.11]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - let: {offer: "{{ firmware(installDateTime=null) }}"}
  - request: UpdateFirmware
    with: {requestId: "{{ new_id() }}", firmware: "{{ offer }}"}
  - step: 1-2
    expect: UpdateFirmware
    check:
      firmware.signingCertificate:
        holds: same_certificate(value, offer.signingCertificate)
        says: the configured firmware signing certificate
    reply: {status: Accepted}
    save: update
  - step: 3-4
    send: FirmwareStatusNotification
    with: {status: DownloadScheduled, requestId: "{{ update.requestId }}"}
  - step: 5-6
    report_status: {of: other_connectors, is: Unavailable}
  # StopAuthorized begins with the wait that Part 6 prescribes here.
  - step: 7
    use: StopAuthorized
  - step: 8
    use: EVConnectedPostSession
  - step: 9
    use: EVDisconnected
  - wait: "{{ min(time(update.firmware.retrieveDateTime) - now(), timeouts.operator) }}"
  - step: 10-11
    send: FirmwareStatusNotification
    with: {status: Downloading, requestId: "{{ update.requestId }}"}
  - step: 12-13
    send: FirmwareStatusNotification
    with: {status: Downloaded, requestId: "{{ update.requestId }}"}
  - step: 14-15
    send: FirmwareStatusNotification
    with: {status: SignatureVerified, requestId: "{{ update.requestId }}"}
  - step: 16-17
    send: FirmwareStatusNotification
    with: {status: Installing, requestId: "{{ update.requestId }}"}
  - step: 18-19
    send: FirmwareStatusNotification
    with: {status: InstallRebooting, requestId: "{{ update.requestId }}"}
  # Part 6 lists the validation of the boot under step 19.
  - step: 20
    use: Connected
  - step: 20-21
    send: BootNotification
    with: {reason: FirmwareUpdate}
    check:
      status: Accepted
  - step: 22-23
    report_status: {of: all_connectors, is: Available}
  - step: 24-25
    send: FirmwareStatusNotification
    with: {status: Installed, requestId: "{{ update.requestId }}"}
