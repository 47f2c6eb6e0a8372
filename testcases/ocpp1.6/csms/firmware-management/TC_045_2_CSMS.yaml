id: TC_045_2_CSMS
name: Get Diagnostics - Upload Failed
purpose: The central system copes with an upload of diagnostics that fails.
source: {edition: "2026-02", page: 142}
profile: firmware-management

main:
  - request: GetDiagnostics
    with: {location: "{{ log_url() }}"}
  - step: 1-2
    expect: GetDiagnostics
    reply: {fileName: diagnostics.txt}
  - step: 3-4
    send: DiagnosticsStatusNotification
    with: {status: Uploading}
  - step: 5-6
    send: DiagnosticsStatusNotification
    with: {status: UploadFailed}
