id: TC_045_2_CS
name: Get Diagnostics - Upload Failed
purpose: A charge point reports that it cannot upload its diagnostics, and carries on.
source: {edition: "2026-02", page: 59}
profile: firmware-management

main:
  # The case names a folder on the charge point's own loopback. One that the file server lacks fails as surely.
  - step: 1-2
    send: GetDiagnostics
    with: {location: "{{ log_url('missing') }}", retries: 0}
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
      status: {is: UploadFailed, when: message.status != "Uploading"}

post:
  - use: GetConfiguration  # it still answers
