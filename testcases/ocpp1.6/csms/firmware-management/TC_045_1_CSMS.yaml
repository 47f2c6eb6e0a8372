id: TC_045_1_CSMS
name: Get Diagnostics
purpose: The central system asks for diagnostics, and follows the upload.
source: {edition: "2026-02", page: 141}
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
    with: {status: Uploaded}
