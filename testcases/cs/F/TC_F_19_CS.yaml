id: TC_F_19_CS
name: Trigger message - FirmwareStatusNotification - Downloading
purpose: Asked for its firmware status during a download, a station says Downloading.
source: {edition: 2025-12-03, page: 248}
use_cases: [F06]
requirements: [F06.FR.04, F06.FR.05, F06.FR.10, L01.FR.26]
certification:
  profile: core
  when: feature("C-29.4")
prerequisites:
  applies:
    - that: feature("C-29.4")
      says: FirmwareStatusNotification can be triggered
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with its signature or a key

main:
  - let: {update: "{{ new_id() }}"}
  - step: 1-2
    send: UpdateFirmware
    with:
      requestId: "{{ update }}"
      firmware: >-
        {{ firmware(location=firmware_url('slow'), signature=firmware_signature('invalid'), installDateTime=null) }}
    check:
      status: Accepted
  - step: 3-4
    expect: FirmwareStatusNotification
    check:
      status: Downloading
      requestId: "{{ update }}"  # Part 6, 2.1
  - step: 5-6
    send: TriggerMessage
    with: {requestedMessage: FirmwareStatusNotification}
    check:
      status: Accepted
  - step: 7-8
    expect: FirmwareStatusNotification
    after_answer: true
    check:
      status: Downloading
      requestId: "{{ update }}"  # Part 6, 2.1
  # Steps 9 to 14 are not judged: the clean-up waits for the invalid signature to end the update.
