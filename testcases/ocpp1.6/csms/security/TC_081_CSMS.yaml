id: TC_081_CSMS
name: Secure Firmware Update - Invalid Signature
purpose: The central system copes with a charge point that finds the signature invalid.
source: {edition: "2026-02", page: 166}
profile: security
prerequisites:
  applies:
    - that: feature("FirmwareManagement")
      says: the central system has the feature profile FirmwareManagement

main:
  - let: {offer: "{{ firmware(installDateTime=null, signature=firmware_signature('invalid')) }}"}
  - request: SignedUpdateFirmware
    with: {requestId: "{{ new_id() }}", firmware: "{{ offer }}"}
  - step: 1-2
    expect: SignedUpdateFirmware
    reply: {status: Accepted}
    check:
      firmware.location: "{{ offer.location }}"
      firmware.signature: "{{ offer.signature }}"
    save: order
  - step: 3-4
    send: SignedFirmwareStatusNotification
    with: {status: Downloading, requestId: "{{ order.requestId }}"}
  - step: 5-6
    send: SignedFirmwareStatusNotification
    with: {status: Downloaded, requestId: "{{ order.requestId }}"}
  - step: 7-8
    send: SignedFirmwareStatusNotification
    with: {status: InvalidSignature, requestId: "{{ order.requestId }}"}
  # A charge point owes this event too (L01.FR.03).
  - send: SecurityEventNotification
    requirement: A04.FR.03
    with: {type: InvalidFirmwareSignature}
