id: TC_045_1_CS
name: Get Diagnostics
purpose: A charge point uploads its diagnostics, and reports the start and the end.
source: {edition: "2026-02", page: 58}
profile: firmware-management

main:
  - step: 1-2
    send: GetDiagnostics
    with: {location: "{{ log_url() }}"}
    check:
      fileName: {present: true, requirement: "OCPP 1.6, 5.9"}
  - step: 3-4
    expect: DiagnosticsStatusNotification
    within: "{{ values.transfer_time }}"
    check:
      status: Uploading
  - step: 5-6
    expect: DiagnosticsStatusNotification
    until: message.status != "Uploading"
    within: "{{ values.transfer_time }}"
    check:
      status: {is: Uploaded, when: message.status != "Uploading"}

post:
  - assert: len(uploads()) > 0
    says: the file has reached the file server
    proved_by: log-is-not-uploaded
