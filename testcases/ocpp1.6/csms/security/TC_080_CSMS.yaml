id: TC_080_CSMS
name: Secure Firmware Update
purpose: The central system sends signed firmware, and follows the update to its end.
source: {edition: "2026-02", page: 164}
profile: security
prerequisites:
  applies:
    - that: feature("FirmwareManagement")
      says: the central system has the feature profile FirmwareManagement

main:
  - let: {offer: "{{ firmware(installDateTime=null) }}"}
  - request: SignedUpdateFirmware
    with: {requestId: "{{ new_id() }}", firmware: "{{ offer }}"}
  - step: 1-2
    expect: SignedUpdateFirmware
    reply: {status: Accepted}
    check:
      firmware.location: "{{ offer.location }}"
      firmware.signature: "{{ offer.signature }}"
      firmware.signingCertificate:
        holds: same_certificate(value, offer.signingCertificate)
        says: the configured firmware signing certificate
    save: order
  - step: 3-4
    send: SignedFirmwareStatusNotification
    with: {status: Downloading, requestId: "{{ order.requestId }}"}
  - step: 5-6
    send: SignedFirmwareStatusNotification
    with: {status: Downloaded, requestId: "{{ order.requestId }}"}
  - step: 7-8
    send: SignedFirmwareStatusNotification
    with: {status: SignatureVerified, requestId: "{{ order.requestId }}"}
  - use: ConnectorsReported
    with: {status: Unavailable}
  - step: 9-10
    send: SignedFirmwareStatusNotification
    with: {status: Installing, requestId: "{{ order.requestId }}"}
  - step: 11-12
    send: SignedFirmwareStatusNotification
    with: {status: InstallRebooting, requestId: "{{ order.requestId }}"}
  - use: Reconnected
  - step: 13-14
    send: BootNotification
    check:
      status: Accepted
  - step: 15-16
    send: SecurityEventNotification
    with: {type: FirmwareUpdated}
  - step: 17-18
    use: ConnectorsReported
  - step: 19-20
    send: SignedFirmwareStatusNotification
    with: {status: Installed, requestId: "{{ order.requestId }}"}
